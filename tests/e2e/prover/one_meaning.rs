//! The prover warns of what the checker's `--strict` refuses, and `gsix fmt` keeps a claim a claim.

use crate::support::{misleading, programs::Scratch};

#[test]
fn a_misleading_line_gets_a_warning_and_an_ordinary_one_gets_none() {
    let scratch = Scratch::new();
    for (file, _) in misleading::refused() {
        let line = 1 + file.lines().position(|line| line.ends_with("# here")).unwrap();
        scratch.write("a.six", &file);
        for command in ["prove", "fmt"] {
            let run = scratch.gsix(&[command, "a.six", "--strict"]).exits(2).says("warning: ");
            run.says(&format!("a.six:{line}:")).says("--strict refuses the lines above");
        }
    }
    scratch.write("a.six", "values f, t; designated t\ndef g(t) := t\nnote: g(p) ≈ \"t\" // ⇒ p");
    assert_eq!(scratch.gsix(&["prove", "a.six", "--strict"]).exits(0).err, "");
}

#[test]
fn a_logics_header_counts_as_part_of_the_file() {
    let scratch = Scratch::new();
    let prove = |logic, claim| scratch.gsix(&["prove", "--strict", "--logic", logic, claim]);
    prove("mbc", "s, t => t").exits(2).says("`t` is read as a variable, not as the truth value");
    scratch.write("m.toml", "values = [0, 1]\ndesignated = [1]\n[connectives]\nN = [1, 0]");
    prove("m.toml", "Np =/> p").exits(2).says("`Np` is read as one variable");
}

#[test]
fn claims_that_are_read_in_parallel_count_as_following_their_matrix() {
    let scratch = Scratch::new();
    let filler = "#\n".repeat(1100);
    scratch.write("a.six", format!("p => p\nvalues f, t; designated t\n{filler}p => p"));
    assert_eq!(scratch.gsix(&["prove", "a.six", "--strict"]).exits(0).err, "");
}

#[test]
fn two_indices_are_not_taken_for_one() {
    let prove = |claim| Scratch::new().gsix(&["prove", "--strict", claim]);
    prove("x2_11, x21_1 => x2_11").exits(0);
    prove("x_2_1, x2_1 => x2_1").exits(2).says("look alike");
}

#[test]
fn a_claim_that_starts_like_another_kind_of_line_is_formatted_as_a_claim() {
    let scratch = Scratch::new();
    let matrix = "values x, ≈; designated x\ntable a ∨ b | x ≈\nx | x x\n≈ | x ≈\n\
        table a | b | x ≈\nx | x x\n≈ | x ≈\n";
    for (claim, formatted) in [
        ("(table ∨ p) ⇒ p", "(table) ∨ p ⇒ p"),
        ("table⇒p", "(table) ⇒ p"),
        ("(def | p) ⇒", "(def) | p ⇒"),
        ("(values | p) ⇒", "(values) | p ⇒"),
        ("(def ∨ p) ⇒", "def ∨ p ⇒"),
        ("n: (table ∨ p) ⇒", "n: table ∨ p ⇒"),
    ] {
        scratch.write("a.six", format!("{matrix}{claim}"));
        assert_eq!(scratch.gsix(&["fmt", "a.six"]).exits(0).out.lines().last(), Some(formatted));
    }
}

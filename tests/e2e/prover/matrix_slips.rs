//! Slips in a user's matrix file, and in claims about it.

use crate::support::programs::{Run, Scratch};

const TWO: &str = "values = ['F', 'T']\ndesignated = ['T']\n[connectives]\n";
const MEET: &str = " = [['F', 'F'], ['F', 'T']]\n";
const JOIN: &str = " = [['F', 'T'], ['T', 'T']]\n";

fn with(matrix: &str) -> Scratch {
    let scratch = Scratch::new();
    scratch.write("m", matrix);
    scratch
}

fn run(matrix: &str, arguments: &[&str]) -> Run {
    with(matrix).gsix(&[arguments, &["--logic", "m"]].concat())
}

#[test]
fn fmt_never_drops_a_matrix() {
    let scratch = with(
        "values = ['F', 'N', 'B', 'T']\ndesignated = ['T']\n[connectives]\n'¬' = ['T', 'N', 'B', 'F']",
    );
    scratch.write("c.six", scratch.gsix(&["fmt", "--logic", "m", "p, ~p =/> q"]).exits(0).out);
    scratch.gsix(&["prove", "c.six"]).exits(1).says("valid, NOT AS CLAIMED");
}

#[test]
fn every_view_has_the_users_values() {
    let scratch = with("values = [0, 1, 2]\ndesignated = [2]\n[connectives]\n'¬' = [2, 1, 0]");
    scratch.write("d.six", scratch.gsix(&["fmt", "--logic", "m", "d: p =/> ~p"]).exits(0).out);
    scratch.gsix(&["show", "d.six", "--logic", "m"]).exits(0).says("countermodel: p = 2\n");
    let halves =
        "values = ['0', '½', '1']\ndesignated = ['1']\n[connectives]\n'¬' = ['1', '½', '0']";
    let scratch = with(halves);
    scratch.write("d.six", "⇏ p, ¬p");
    let latex = scratch.gsix(&["show", "d.six", "--logic", "m", "--format", "latex"]).exits(0);
    assert!(!latex.says(r"\frac{1}{2}").out.contains("00BD"));
}

#[test]
fn a_variable_with_the_name_of_a_value_is_doubtful() {
    let three = "truth_values {f, u, t}.\rdesignated_truth_values {t}. % a note\r\
        operator(imp/2, table [f, u, t,  f, t, t, t,  u, u, t, t,  t, f, u, t]).\r";
    run(three, &["prove", "--strict", "p -> p = t"]).exits(2).says("for the value write `\"t\"`");
    run(three, &["prove", "--strict", "p -> p = \"t\"", "r, r -> s => s"]).exits(0);
}

#[test]
fn a_connective_binds_alike_by_its_name_and_by_its_symbol() {
    let scratch = with(&[TWO, "conj", MEET, "or", JOIN].concat());
    for options in [&["--logic", "m", "--strict"][..], &["--logic", "m", "--strict", "--tables"]] {
        let claims = ["a: r => p conj q or r", "b: r => p & q or r"];
        scratch.gsix(&[&["prove", "--out-dir", "out"], options, &claims].concat()).exits(0);
        let file = scratch.gsix(&[&["fmt"], options, &claims].concat()).exits(0);
        scratch.write("a.six", file.says("r ⇒ (p conj q) ∨ r").out);
        scratch.check(&["out", "--claims", "a.six", "--strict"]).exits(0);
    }
}

#[test]
fn a_connective_may_have_the_name_of_a_parameter() {
    let scratch = with(&[TWO, "a = ['T', 'F']\nb = 'T'\nconj", MEET].concat());
    let options = ["--logic", "m", "--tables", "p & b => a(a(p))"];
    scratch.gsix(&[&["prove", "--out-dir", "out"], &options[..]].concat()).exits(0);
    let file = scratch.gsix(&[&["fmt"], &options[..]].concat()).exits(0);
    scratch.write("a.six", file.says("def a' ∧ b' := a' conj b'").out);
    scratch.check(&["out", "--claims", "a.six", "--strict"]).exits(0);
}

#[test]
fn tables_in_another_order_get_a_warning() {
    let reversed = "values = [0, 0.5, 1]\ndesignated = [1]\n[connectives]\n'¬' = [0, 0.5, 1]\n\
        '∧' = [[1, 0.5, 0], [0.5, 0.5, 0], [0, 0, 0]]";
    run(reversed, &["prove", "p => p"]).exits(0).says("m: ¬ and ∧ are not classical on 0 and 1");
    let transposed = [TWO, "imp = [['T', 'F'], ['T', 'T']]"].concat();
    run(&transposed, &["prove", "p => p"]).exits(0).says("imp is not classical on F and T");
    assert_eq!(run(&[TWO, "conj", MEET].concat(), &["prove", "p => p"]).exits(0).err, "");
}

#[test]
fn a_slip_of_toml_gets_its_cause() {
    for (matrix, cause) in [
        ("values = [F, T]\ndesignated = [T]\n[connectives]", "values must be quoted, as in \"F\""),
        ("values = [0, 1/2, 1]", "values must be quoted, as in \"1/2\""),
        ("values = [0, 1]\n[connectives]\ndesignated = [1]", "move designated above [connectives]"),
        (&[TWO, "neg = ['{}', 'F']"].concat(), "at F: expected a cell that is not empty"),
        (&[TWO, "neg = ['{T, x}', 'F']"].concat(), "\"x\" is not among the values"),
    ] {
        run(matrix, &["prove", "p => p"]).exits(2).says(cause);
    }
}

#[test]
fn verdicts_have_the_users_own_symbols() {
    let matrix =
        [TWO, "'-' = ['T', 'F']\n'[]' = ['T', 'T']\n'&'", JOIN, "'∧'", MEET, "'|'", JOIN].concat();
    for options in [&[][..], &["--tables"]] {
        let run = |claim| run(&matrix, &[&["prove", claim], options].concat()).exits(0);
        run("c: -p & (q ∧ p) =/> q").says("invalid: -p & (q ∧ p) ⇏ q").says("    -p & (q ∧ p) = T");
        run("=> [](p | q)").says("valid: ⇒ [](p ∨ q)");
    }
}

#[test]
fn order_has_one_meaning_in_every_command() {
    let scratch = Scratch::new();
    for command in ["prove", "derive"] {
        scratch
            .gsix(&[command, "--logic", "pwk", "p & q </= p", "p <= p"])
            .exits(0)
            .says("p = 0, q = b");
    }
}

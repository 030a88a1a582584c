//! Claims and tables that the checker reads, but that may not say what their writers meant.

use crate::support::programs::Scratch;

const VALUES: &str = "values F, U, T; designated T\n";
const NEGATION: &str = "table ¬a\nF | T\nU | U\nT | F\n";
const NECESSITY: &str = "F | F\nU | F\nT | T\n";
const JOIN: &str = "table a ∨ b | F U T\nF | F U T\nU | U U T\nT | T T T\n";

#[test]
fn a_misread_file_gets_a_warning_which_strict_turns_into_a_refusal() {
    let scratch = Scratch::new();
    for (lines, warning) in [
        (format!("table L a\n{NECESSITY}Lp => p"), "`Lp`"),
        (format!("{NEGATION}table ∼a\nF | T\nU | T\nT | F\n=> p, ~p"), "`~`"),
        (format!("{JOIN}p ∨ T ≈ T"), "`T`"),
        (format!("{JOIN}def top1(a) := a ∨ T\n=> top1(p)"), "`T`"),
        (
            "table a → b | F U T\nF | T U F\nU | T U U\nT | T T T\np → q ⇒".into(),
            "→ is not classical on F and T",
        ),
        (
            format!("table Δa\n{NECESSITY}table □a\nF | F\nU | U\nT | T\n[]p => p"),
            "`[]` looks like □, but is read as Δ",
        ),
        (
            "table a ∧ b | F U T\nF | F F F\nU | F F U\nT | F U T\na ≤ a".into(),
            "no order here: U ≤ U can fail",
        ),
        ("values 0, ..., 9; designated 9\np => p".into(), "`...` is read as one value"),
        ("=> TRUE".into(), "write one such as `\"T\"`"),
    ] {
        scratch.write("a.six", format!("{VALUES}{lines}"));
        let lenient = scratch.gsix(&["prove", "a.six"]).says("warning").says(warning);
        assert!(lenient.exit < 2, "{}", lenient.err);
        scratch.gsix(&["prove", "--strict", "a.six"]).exits(2).says(warning);
    }
}

#[test]
fn tables_after_the_last_claim_are_remarked_on() {
    let file = format!("=> p | ~p\n{VALUES}{NEGATION}{JOIN}");
    Scratch::new().gsix(&["prove", "--strict", &file]).exits(2).says("no claim");
}

#[test]
fn an_unusual_table_that_is_not_transposed_gets_only_a_note() {
    let post = "values 0, 1, 2; designated 2\ntable ¬a\n0 | 1\n1 | 2\n2 | 0\n¬¬¬p ≈ p";
    Scratch::new()
        .gsix(&["prove", "--strict", post])
        .exits(0)
        .says("¬ is not classical on 0 and 2");
}

#[test]
fn a_connective_of_six_in_a_logic_that_lacks_it_is_remarked_on() {
    let scratch = Scratch::new();
    for (logic, sign) in [("lp", "∘"), ("k3", "∇")] {
        let claim = format!("{sign}p => {sign}p");
        scratch
            .gsix(&["prove", "--logic", logic, &claim])
            .exits(0)
            .says(&format!("{logic} has no {sign}"));
    }
    assert_eq!(scratch.gsix(&["prove", "--logic", "lfi1", "∘p => ∘p"]).exits(0).err, "");
}

#[test]
fn a_word_is_not_defined_as_a_variable() {
    let scratch = Scratch::new();
    for word in ["xor", "negation"] {
        let run = scratch.gsix(&["define", "--logic", "k3", "--using", "&,|", word]);
        run.exits(2).says(&format!("\"{word}\" is no connective of the logic"));
    }
    scratch.gsix(&["define", "--logic", "k3", "p"]).exits(0);
}

#[test]
fn the_advice_on_a_fault_is_something_that_works() {
    let scratch = Scratch::new();
    let arrow = "values 0, 1; designated 1\ntable a => b | 0 1\n0 | 1 1\n1 | 0 1\n";
    let run = scratch.gsix(&["prove", &format!("{arrow}p => (q => p)")]).exits(2);
    run.says("a table has taken `=>`").says("write `⇒` or `|-`");
    scratch.gsix(&["prove", &format!("{arrow}|- p => (q => p)")]).exits(0);
    scratch
        .gsix(&["prove", &format!("{VALUES}table □a\n{NECESSITY}[]p => p")])
        .exits(2)
        .says("write `□`");
    scratch
        .gsix(&["prove", &format!("{VALUES}~p => p")])
        .exits(2)
        .says("has no connective, since it has no table");
}

#[test]
fn a_sign_may_have_an_index() {
    let scratch = Scratch::new();
    let rows = "F | F F F\nU | F U U\nT | F U T\n";
    scratch.write(
        "a.six",
        format!("{VALUES}table a ∧ b | F U T\n{rows}table a ∧_t b | F U T\n{rows}p ∧_t q ≈ p ∧ q"),
    );
    scratch.gsix(&["prove", "--strict", "a.six", "--out-dir", "proofs"]).exits(0);
    scratch.check(&["proofs", "--claims", "a.six", "--strict"]).exits(0);
    scratch.write(
        "a.toml",
        "values = [0, 1]\ndesignated = [1]\n[connectives]\n'∧_t' = [[0, 0], [0, 1]]",
    );
    scratch.gsix(&["prove", "--strict", "--logic", "a.toml", "p ∧_t q => p"]).exits(0);
}

#[test]
fn an_answer_in_ascii_is_imported() {
    let scratch = Scratch::new();
    for (logic, claim) in [
        ("lukasiewicz4", "p & q = q & p"),
        ("mbc", "circ p, p, ~p => q"),
        ("pp-heyting", "p, p -> q => q"),
        ("fde", "~(p | q) <=> ~p & ~q"),
        ("lfi1", "circ p, p, ~p => q"),
    ] {
        let shown =
            scratch.gsix(&["prove", "--logic", logic, claim, "--show", "--ascii"]).exits(0).out;
        assert!(shown.is_ascii() || !shown.contains(['∧', '¬', '⇒']), "{shown}");
        scratch.run("gsix", &["import", "-", "-o", "a.gsix"], shown.as_bytes()).exits(0);
        scratch.write("a.six", scratch.gsix(&["fmt", "--logic", logic, claim]).exits(0).out);
        scratch.check(&["a.gsix", "--claims", "a.six"]).exits(0);
    }
}

#[test]
fn a_line_of_plain_signs_is_still_doubted_where_the_matrix_gives_them_other_meanings() {
    let scratch = Scratch::new();
    let run = scratch.gsix(&["prove", "--logic", "fde", "p & B => p"]);
    run.exits(0).says("`B` is read as a variable, not as the truth value");
    let rows = "F | F F F\nU | F U U\nT | F U T\n";
    let tables = format!("{VALUES}table a ∨ b | F U T\n{rows}table a ∘ b | F U T\n{rows}");
    scratch.gsix(&["prove", &format!("{tables}p ∘ p | p => p")]).exits(0).says("more loosely");
}

//! The document that `gsix show` makes of several claims.

use crate::support::assert_has;
use crate::support::programs::Scratch;

const TWO_MATRICES: &str = "\
values 0, h, 1; designated 1  # name: Gödel's
table ¬a
  0 | 1
  h | 0
  1 | 0
table a ∧ b | 0 h 1
  0 | 0 0 0
  h | 0 h h
  1 | 0 h 1
twice: ¬¬(p ∧ p) ⇏ p
left: p ∧ q ⇒ p
right: p ∧ q ⇒ q
values f, t; designated t
table ¬a
  f | t
  t | f
again: ¬¬p ⇒ p
";
const FORMATS: [&str; 5] = ["text", "latex", "ebproof", "typst", "html"];

fn shown(claims: &str, options: &[&str]) -> String {
    let scratch = Scratch::new();
    scratch.write("paper.six", claims);
    scratch.gsix(&[&["show", "paper.six"], options].concat()).exits(0).out
}

#[test]
fn each_matrix_stands_once_before_its_claims() {
    let text = shown(TWO_MATRICES, &[]);
    let parts = [
        "Gödel's\n=======",
        "Values: 0, h, 1. Designated: 1. The order of ∧ is 0 < h < 1.",
        "h  |  0  h  h",
        "1.  twice  ¬¬(p ∧ p) ⇒ p  invalid",
        "countermodel: p = h",
        "Matrix 2\n========",
        "4.  again  ¬¬p ⇒ p  valid",
        "What is certified",
        "\nDerivations",
    ];
    let places = parts.map(|part| text.find(part).unwrap_or_else(|| panic!("{part} in {text}")));
    assert!(places.is_sorted(), "{text}");
}

#[test]
fn a_countermodel_gives_the_value_of_each_subformula() {
    let text = shown(TWO_MATRICES, &[]);
    for line in ["p ∧ p = h", "¬(p ∧ p) = 0", "¬¬(p ∧ p) = 1  (left, designated)"] {
        assert_has(&text, line);
    }
    let in_six = shown("def a → b := ¬a ∨ b\nfirst: p, ∇p ∧ (p → q) ⇏ q\nsecond: p ⇒ p", &[]);
    assert_has(&in_six, "∇p = 1");
    assert_has(&in_six, "p → q = b");
}

#[test]
fn nothing_is_repeated_for_each_claim_and_nothing_speaks_of_the_encoding() {
    for format in FORMATS {
        let document = shown(TWO_MATRICES, &["--format", format]);
        for (phrase, count) in
            [("has accepted", 1), ("has validated", 1), ("These rules", 2), ("Designated:", 2)]
        {
            assert_eq!(document.matches(phrase).count(), count, "{phrase} in {document}");
        }
        for hidden in ["x0_0", "steps,", "cut-free", "∇p", "nabla"] {
            assert!(!document.contains(hidden), "{hidden} in {document}");
        }
    }
}

#[cfg(target_os = "linux")]
#[test]
fn the_commands_that_a_document_gives_check_it() {
    for (claims, options) in
        [(TWO_MATRICES, &[][..]), ("a: p ⇒ p\nb: ⇏ p ∨ ¬p", &["--logic", "k3"])]
    {
        let scratch = Scratch::new();
        scratch.write("paper.six", claims);
        let text = scratch.gsix(&[&["show", "paper.six"], options].concat()).exits(0).out;
        let commands = Vec::from_iter(text.lines().filter(|line| line.starts_with("  gsix")));
        assert!(commands.last().unwrap().starts_with("  gsix-check proofs --claims "));
        assert_eq!(scratch.shell(&commands.join(" &&")).0, 0, "{commands:?}");
        let certificates = scratch.check(&["proofs", "--json"]).exits(0).json();
        for certificate in certificates {
            assert_has(&text, certificate["digest"].as_str().unwrap());
        }
    }
}

#[test]
fn the_verdicts_alone_have_no_rules_and_no_derivations() {
    for format in FORMATS {
        let document = shown(TWO_MATRICES, &["--verdicts", "--format", format]);
        assert_has(&document, "Countermodels");
        assert!(!document.contains("erivations") && !document.contains("(id)"), "{document}");
    }
    assert_has(shown("p ⇒ p", &["--verdicts"]), "1.  p ⇒ p  valid");
    let scratch = Scratch::new();
    scratch.write("a.six", "p ⇒ p");
    let run = scratch.gsix(&["show", "a.six", "--verdicts", "--format", "json"]);
    run.exits(2).says("the verdicts alone come as");
}

#[test]
fn a_long_derivation_is_left_out_with_a_word() {
    let long = format!("long: {}p ⇒ p\nshort: p ⇒ p", "¬¬".repeat(70));
    for options in [&[][..], &["--logic", "k3"]] {
        let document = shown(&long, &[&["--format", "latex"], options].concat());
        assert_eq!(document.matches(", and is left out.").count(), 1, "{document}");
    }
}

#[test]
fn words_are_set_as_words() {
    let scratch = Scratch::new();
    let view = scratch.gsix(&["derive", "--logic", "k3", "p ⇒ p", "--format", "latex"]).exits(0);
    assert_has(view.out, "This is no certificate: the prover has tested it");
    assert_has(shown(TWO_MATRICES, &["--format", "latex"]), "Gödel's");
    scratch.write("a.six", "p ⇒ p");
    scratch.gsix(&["prove", "a.six", "--logic", "k3", "-o", "a.gsix"]).exits(0);
    let arguments = ["show", "a.gsix", "--claims", "a.six", "--logic", "k3", "--format", "latex"];
    scratch.gsix(&arguments).exits(0).says("is its certificate's.");
}

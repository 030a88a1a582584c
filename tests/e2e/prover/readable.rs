//! Compact proofs, definitions in proofs, and line numbers.

use crate::support::engines::SOLVER_NAME;
use crate::support::oracle::{WITH_CONSTANTS, random_claims};
use crate::support::programs::Scratch;
use crate::support::{assert_has, families::pigeonhole};
use std::collections::HashSet;

fn numbered(text: &str) -> Vec<&str> {
    text.lines()
        .filter(|line| line.trim_start().starts_with(|c: char| c.is_ascii_digit()))
        .collect()
}

fn shown(arguments: &[&str]) -> String {
    Scratch::new().gsix(&[&["prove", "--show"], arguments].concat()).exits(0).out
}

/// Returns what `prove --show` printed, once it has been imported as the same claim.
fn read_back(arguments: &[&str]) -> String {
    let scratch = Scratch::new();
    let text = scratch.gsix(&[&["prove", "--show", "-o", "a.gsix"], arguments].concat()).out;
    scratch.run("gsix", &["import", "-", "-o", "b.gsix"], text.as_bytes()).exits(0);
    let checked = scratch.check(&["a.gsix", "b.gsix", "--json"]).exits(0).json();
    for key in ["claim_id", "verdict"] {
        assert_eq!(checked[0][key].as_str().unwrap(), checked[1][key], "{text}");
    }
    text
}

#[test]
fn gentle_explosion_takes_seven_compact_lines() {
    let text = shown(&["--compact", "∘p, p, ¬p ⇒ q"]);
    assert_eq!(numbered(&text).len(), 7, "{text}");
    assert_has(&text, "# 7 lines: 6 inferences, 1 unfolding\n# ∘α := ¬∇(α ∧ ¬α)\n");
    assert_has(&text, "6. ¬∇(p ∧ ¬p), p, ¬p ⇒   (¬∇⇒) 5\n7. ∘p, p, ¬p ⇒ q         (def) 6\n");
}

#[test]
fn a_compact_proof_has_no_weakening_and_no_repeated_line_and_is_imported() {
    let cut = pigeonhole(3);
    let claims = random_claims(13, 3, WITH_CONSTANTS).take(60).map(|claim| (claim, "auto"));
    for (claim, engine) in claims.chain([(cut, SOLVER_NAME)]) {
        let text = read_back(&["--compact", "--engine", engine, &claim]);
        let sequents = numbered(&text).into_iter().map(|line| line.split_once(". ").unwrap().1);
        let sequents = sequents.map(|line| line.rsplit_once("  (").unwrap().0.trim());
        assert_eq!(HashSet::<&str>::from_iter(sequents).len(), numbered(&text).len(), "{text}");
        assert!(!text.contains("(w") && !text.contains("w)"), "{text}");
    }
}

#[test]
fn a_definition_stays_folded_until_a_rule_looks_inside() {
    let claim =
        ["def a -> b := ~a | b", "def unused := top", "p -> q, r => (p -> q) & (r | (q -> q))"];
    let text = read_back(&claim);
    assert_has(&text, "def a → b := ¬a ∨ b\n");
    assert!(!text.contains("unused") && !text.contains("(def)"), "{text}");
    assert!(numbered(&text).iter().all(|line| !line.contains('¬')), "{text}");
    let expanded = read_back(&[&claim[..], &["--expand"]].concat());
    assert!(numbered(&expanded).iter().all(|line| !line.contains('→')), "{expanded}");
    assert!(!expanded.contains("def "));

    let text = read_back(&["--compact", "--logic", "lp", "--calculus", "gsix", "q => p -> q"]);
    assert_has(&text, "2. ∇q ⇒ ∇(¬p ∨ q)   (⇒∇∨) 1\n3. ∇q ⇒ ∇(p → q)    (def) 2\n");
    assert_has(shown(&["⇒ ∘∘p"]), "∇¬¬∇(p ∧ ¬p) ⇒ ∇(p ∧ ¬p)");
    assert!(
        numbered(&shown(&["--expand", "•p ⇒ ¬Δ∘p"])).iter().all(|l| !l.contains(['∘', '•', 'Δ']))
    );
}

#[test]
fn a_redefined_connective_gets_a_symbol_of_its_own_in_a_proof() {
    let text = read_back(&["--logic", "goedel3", "--calculus", "gsix", "p -> q => ~q -> ~p"]);
    assert_has(&text, "def ∼a := ¬∇a  # the claim's ¬\n");
    assert_has(&text, "Δ(p → q) ⇒ Δ(∼q → ∼p)");
    for options in [&[][..], &["--ascii"], &["--compact"]] {
        for claim in ["p & q => q | p", "p, p -> q => q", "p = p | q // q <= p", "p =/> p & q"] {
            for logic in ["pwk", "weak-kleene", "classical", "goedel3"] {
                for calculus in ["own", "gsix"] {
                    read_back(
                        &[options, &["--logic", logic, "--calculus", calculus, claim]].concat(),
                    );
                }
            }
        }
        read_back(
            &[
                options,
                &[
                    "def c := p",
                    "def f(a) := a & c",
                    "def c := q",
                    "def f(a) := f(a) | c",
                    "n: f(c) => c",
                ],
            ]
            .concat(),
        );
    }
}

#[test]
fn a_wrong_unfolding_and_the_output_for_several_claims_are_refused() {
    let import = |text: &str| Scratch::new().run("gsix", &["import", "-"], text.as_bytes());
    import("def f(a) := ~a\n1. p => p (id)\n2. f(p) => p (def) 1")
        .exits(1)
        .says("line 3 (step 2): expected (def) to keep");
    import("def f(a) := ~a\n").exits(2).says("only definitions");
    import(&shown(&["p => p", "q => q"])).exits(2).says("one claim, found several");
    import("valid: p =/> q\ncountermodel: p = 1, q = 0").exits(0).says("invalid: p ⇏ q");
    import(&shown(&["p => p"]).replace('\n', "\r")).exits(0).says("valid: p ⇒ p");
    import(&shown(&["top =/> bot"])).exits(0).says("invalid: ⊤ ⇏ ⊥");
}

#[test]
fn a_line_is_selected_by_the_number_that_is_shown() {
    let scratch = Scratch::new();
    scratch.gsix(&["prove", "∘p, p, ¬p ⇒ q", "-o", "a.gsix"]).exits(0);
    for options in [&["show", "a.gsix"][..], &["show", "a.gsix", "--compact"]] {
        let squeezed = |line: &str| Vec::from_iter(line.split_whitespace()).join(" ");
        let whole = scratch.gsix(options).exits(0).out;
        assert_has(&whole, &format!("# {} lines: ", numbered(&whole).len()));
        for (number, line) in (1..).zip(numbered(&whole)) {
            let part =
                scratch.gsix(&[options, &["--line", &format!("{number}")]].concat()).exits(0).out;
            assert_eq!(squeezed(numbered(&part).last().unwrap()), squeezed(line));
        }
    }
    scratch
        .gsix(&["show", "a.gsix", "--compact", "--line", "8"])
        .exits(2)
        .says("no line 8: the view has 7");
}

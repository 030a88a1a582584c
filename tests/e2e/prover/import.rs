//! `gsix import` of the JSON and text forms.

use crate::support::accepted;
use crate::support::engines::SOLVER;
use crate::support::forge::Forge;
use crate::support::oracle::{WITH_CONSTANTS, random_claims};
use crate::support::programs::{Run, Scratch};
use crate::support::{certify, families};
use gsix::Engine;

const SECTION_5: &str = include_str!("data/section_5.txt");
const SECTION_6: &str = include_str!("data/section_6.txt");

fn import(text: impl AsRef<[u8]>) -> Run {
    Scratch::new().run("gsix", &["import", "-", "-o", "-"], text.as_ref())
}

fn shown(certificate: &[u8], options: &[&str]) -> String {
    Scratch::new().run("gsix", &[&["show", "-"], options].concat(), certificate).exits(0).out
}

/// The conformance suite, random claims from both engines, and proofs with many lemmas.
pub fn samples() -> Vec<Vec<u8>> {
    let claims = random_claims(21, 4, WITH_CONSTANTS).take(40).chain([families::pigeonhole(3)]);
    let both = |text: String| [Engine::CutFree, SOLVER].map(|e| certify(&text, e).bytes().to_vec());
    let stored = accepted().into_iter().filter(|(name, _)| !name.starts_with("heavily_shared"));
    stored.map(|(_, bytes)| bytes).chain(claims.flat_map(both)).collect()
}

#[test]
fn json_gives_back_the_same_bytes() {
    for bytes in samples().into_iter().chain(accepted().into_iter().map(|(_, bytes)| bytes)) {
        assert_eq!(import(shown(&bytes, &["--format", "json"])).exits(0).bytes, bytes);
    }
}

#[test]
fn text_gives_back_a_certificate_of_the_same_claim() {
    for (index, bytes) in samples().into_iter().enumerate() {
        let text = shown(&bytes, &["--ascii"][..index % 2]);
        let again = gsix_check::check(&import(&text).exits(0).bytes[..]).unwrap();
        let original = gsix_check::check(&bytes[..]).unwrap();
        let statement = |v: &gsix_check::Verified| v.sequent().statement(v.is_valid());
        assert_eq!(statement(&again), statement(&original));
        assert!(original.uses_cut() || !again.uses_cut());
    }
}

#[test]
fn the_papers_worked_proofs_are_accepted_as_printed() {
    import(SECTION_5).exits(0).says("valid: p ∨ q ⇒ ¬(¬p ∧ ¬q)  [6 steps, cut-free]");
    let run = import(SECTION_6).exits(0).says("⇒ ¬∇p ∨ ¬∇q  [8 steps, cut-free]");
    run.says("line 9: (∇¬∇⇒) is in its form before Principle 4");
    let announced = SECTION_5.replace("¬p ∧ ¬q", "¬p ∨ ¬q");
    import(announced).exits(1).says("line 9 (step 8): expected a formula of the form `⇒ ¬(α ∧ β)`");
}

#[test]
fn a_typed_cut_stays_a_cut() {
    let typed = "1) p => p [ax]\n2) p, q => p (w) 1\n3) p & q => p (&=>) 2\n\
                 4) p => p, r (=>w) 1\n5) p => p or r (|- \\lor) 4\n6) p & q => p | r (Cut) 5 3";
    import(typed).exits(0).says("valid: p ∧ q ⇒ p ∨ r  [6 steps, uses cut]");
    import("1. p => p (id)\n2. p => p (cut) 1, 1").exits(0).says("valid: p ⇒ p");
}

#[test]
fn a_wrong_step_is_reported_at_its_line_even_if_the_sequent_is_valid() {
    for (from, to, reason) in [
        ("4. q ⇒ q ", "4. q ⇒ p ", "line 5 (step 4): expected a formula on both sides"),
        ("(⇒w) 4", "(w⇒) 4", "line 6 (step 5): expected a weakening on one side"),
        (
            "(⇒w) 4",
            "(⇒w) 1",
            "line 6 (step 5): expected a weakening to keep every formula, found that it drops `p ⇒ p`",
        ),
        ("(⇒¬¬) 5", "(⇒¬¬) 2", "line 7 (step 6): expected the premises of (⇒¬¬) on"),
        ("(⇒¬¬) 5", "(⇒¬¬) 6", "line 7 (step 6): no earlier step has the number 6"),
        ("(⇒¬¬) 5", "(¬¬⇒) 5", "line 7 (step 6): expected a formula of the form `¬¬α ⇒`"),
        ("3, 6", "3", "line 8 (step 7): expected 2 premises for this rule, found 1"),
        ("3, 6", "3, 3", "to add `p ⇒` and `q ⇒`, found that they add `p ⇒` and `p ⇒`"),
        ("(∨⇒)", "(cut)", "line 8 (step 7): expected the premises of (cut) to add one formula"),
    ] {
        assert!(import(SECTION_5.replace(from, to)).exits(1).says(reason).bytes.is_empty());
    }
    import("p ⇏ q\ncountermodel: p = 1, q = b").exits(1).says("found `⇒ q` to hold");
}

#[test]
fn malformed_text_gets_a_message() {
    for (text, reason) in [
        ("", "found nothing"),
        ("p => p (id)", "line 1: expected the step's number"),
        ("1. p => p", "expected a rule in brackets"),
        ("1. p => p (mp)", "there is no rule \"mp\""),
        ("\n1. p -> p => p (id)", "standard input:2:6"),
        ("1. p =/> p (id)", "not `⇏`"),
        ("1. p => p (id)\n1. q => q (id)", "line 2: the number 1 is taken"),
        ("p ⇏ q\ncountermodel: p = 1", "q has no value"),
        ("p ⇒ q\ncountermodel: p = 1, q = 0", "a claim that has `⇏`"),
    ] {
        import(text).exits(2).says(reason);
    }
}

#[test]
fn faults_in_json_are_reported() {
    let json = shown(certify("p ∧ q ⇒ p", Engine::Auto).bytes(), &["--format", "json"]);
    assert!(crate::support::read("SPEC.md").contains(&json), "SPEC.md's example differs:\n{json}");
    for (from, to, exit, reason) in [
        ("{\"identity\":0}", "{\"identity\":1}", 1, "line 13: expected `q ⇒ q` in the goal"),
        ("{\"identity\":0}", "{\"cuts\":[7]}", 1, "line 13: expected one of the 0 lemmas"),
        ("[0,1]", "[0,2]", 1, "expected an earlier formula, found 2"),
        ("q ⇒ p", "q ⇒ q", 1, "\"claim\" is `p ∧ q ⇒ q`, but the evidence is of `p ∧ q ⇒ p`"),
        ("∧⇒", "magic", 2, "line 12: there is no rule \"magic\""),
        ("identity", "hole", 2, "the step at line 13"),
        ("\"version\": 1", "\"version\": 2", 2, "version 2"),
        ("\"left\"", "\"lfet\"", 2, "unknown field `lfet`"),
    ] {
        import(json.replace(from, to)).exits(exit).says(reason);
    }
}

#[test]
fn a_countermodel_is_shown_without_what_its_sequent_does_not_use() {
    let forge = Forge::new(&["idle", "q"], &[&[2, 0]], [&[], &[1]], &[&[5, 0]]);
    let text = shown(&Forge { is_countermodel: true, ..forge }.bytes(), &[]);
    assert!(!text.contains("idle"), "{text}");
    import(text).exits(0).says("invalid: ⇏ q");
}

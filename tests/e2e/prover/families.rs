//! Large sequents with short proofs get short proofs.

use crate::support::{certify, families, forge::Forge};
use gsix::Engine;

#[test]
fn the_linear_families_get_linear_cut_free_proofs_in_any_order_and_mirrored() {
    for family in ["demorgan", "reverse", "commute", "nested"] {
        for (shuffle, mirror) in [(false, false), (true, false), (false, true), (true, true)] {
            let [small, large] = [1000, 10_000].map(|n| {
                let [left, right] = families::linear(family, n, shuffle);
                let text = match mirror {
                    true => format!("¬({right}) ⇒ ¬({left})"),
                    false => format!("{left} ⇒ {right}"),
                };
                let certificate = certify(&text, Engine::Auto);
                let verified = certificate.verified();
                assert!(verified.is_valid() && !verified.uses_cut(), "{family}");
                assert!(verified.steps() <= 6 * n as u64, "{family}: {}", verified.steps());
                certificate.bytes().len()
            });
            assert!(large <= 15 * small, "{family}: {small} and {large} bytes");
        }
    }
}

#[test]
fn the_example_of_section_6_takes_seven_steps() {
    assert_eq!(certify("∇¬∇(p ∧ q) ⇒ ¬∇p ∨ ¬∇q", Engine::CutFree).verified().steps(), 7);
}

#[test]
fn steps_that_the_proof_does_not_use_are_left_out() {
    let idle: String =
        (0..30).map(|i| format!("(a{i} ∨ b{i} ∨ c{i} ∨ d{i} ∨ e{i}) ∧ ¬¬f{i}, ")).collect();
    let core = "(p ∨ q) ∧ (r ∨ s) ⇒ (q ∨ p) ∧ (s ∨ r)";
    let steps = |text: &str| certify(text, Engine::CutFree).verified().steps();
    assert_eq!(steps(&format!("{idle}{core}")), steps(core));
}

#[test]
fn a_repeated_subgoal_is_proved_once() {
    // Each link doubles the tree: both ways through it lead to the same subgoal.
    let link =
        |i: usize| format!("∘a{i}, ∘b{i}, ¬a{i} ∨ b{i} ∨ a{0}, ¬a{i} ∨ ¬b{i} ∨ a{0}, ", i + 1);
    let text = format!("{}a0 ⇒ a40", String::from_iter((0..40).map(link)));
    let certificate = certify(&text, Engine::CutFree);
    let verified = certificate.verified();
    assert!(verified.is_valid() && !verified.uses_cut() && verified.steps() < 2000);
    assert!(Forge::decode(certificate.bytes()).steps.iter().any(|step| step[0] == 3));
}

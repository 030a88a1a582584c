//! Algorithm 1, generalized subformulas, and the truth table.

use super::properties::assert_engine_agrees;
use crate::support::oracle::{WITH_CONSTANTS, random_claims};
use crate::support::{certify, families, programs::Scratch, read};
use gsix::Engine;
use gsix_check::{Side, Signed, Step};
use std::collections::BTreeSet;

fn gsub(arguments: &[&str]) -> BTreeSet<String> {
    Scratch::new()
        .gsix(&[&["gsub"], arguments].concat())
        .exits(0)
        .out
        .lines()
        .map(String::from)
        .collect()
}

#[test]
fn saturation_and_the_table_agree_with_the_oracle_without_cut() {
    assert_eq!(
        assert_engine_agrees(Engine::Saturate, random_claims(51, 3, WITH_CONSTANTS).take(2000)),
        0
    );
    assert_eq!(
        assert_engine_agrees(Engine::Table, random_claims(52, 5, WITH_CONSTANTS).take(2000)),
        0
    );
    for engine in ["saturate", "table"] {
        let claims = read("certs/paper.six");
        Scratch::new().run("gsix", &["prove", "-", "--engine", engine], claims.as_bytes()).exits(0);
    }
}

#[test]
fn the_table_finds_the_one_failing_row_among_seven_variables() {
    let claim = "∇b, ¬b, d, ¬d, e, ∇¬e, Δf, g, ∇¬g ⇏ ∇a, b, c, ¬c, ¬e, ¬g";
    let line = Scratch::new()
        .gsix(&["prove", claim, "--engine", "table", "--json"])
        .exits(0)
        .json()
        .remove(0);
    assert_eq!(
        line["countermodel"].to_string(),
        r#"{"a":"0","b":"1/3","c":"n","d":"b","e":"2/3","f":"1","g":"2/3"}"#
    );
}

#[test]
fn past_its_limit_an_exponential_engine_refuses_and_names_a_better_one() {
    let prove = |count: usize, engine| {
        let variables = Vec::from_iter((0..count).map(|i| format!("p{i}")));
        Scratch::new().gsix(&["prove", &format!("⇏ {}", variables.join(", ")), "--engine", engine])
    };
    prove(12, "table").exits(0);
    prove(13, "table").exits(2).says("at most 12 variables").says("try --engine auto");
    prove(256, "saturate").exits(0);
    prove(257, "saturate")
        .exits(2)
        .says("at most 256 generalized subformulas")
        .says("try --engine auto");
    let hard = Scratch::new().gsix(&["prove", &families::pigeonhole(4), "--engine", "saturate"]);
    hard.exits(2).says("comparisons (a limit); try --engine auto");
}

#[test]
fn the_generalized_subformulas_of_the_example_are_the_papers() {
    let printed =
        "∇¬∇(p ∧ q);¬∇(p ∧ q);¬¬∇(p ∧ q);¬∇p ∨ ¬∇q;∇(p ∧ q);¬(p ∧ q);p ∧ q;¬∇p;¬∇q;∇p;∇q;¬p;¬q;p;q";
    assert_eq!(gsub(&["∇¬∇(p ∧ q) ⇒ ¬∇p ∨ ¬∇q"]), printed.split(';').map(String::from).collect());
    let missing = &gsub(&["∇(p ∨ q)"]) - &gsub(&["∇(p ∨ q)", "--as-printed"]);
    assert_eq!(Vec::from_iter(missing), ["∇p", "∇q"]);
}

#[test]
fn cut_free_proofs_have_the_subformula_property() {
    for claim in random_claims(53, 4, WITH_CONSTANTS).filter(|claim| claim.contains('⇒')).take(200)
    {
        let (allowed, certificate) = (gsub(&[&claim]), certify(&claim, Engine::CutFree));
        let table = &certificate.verified().sequent().formulas;
        let mut used = Vec::new();
        let observer = |step: Step, _| match step {
            Step::Identity(formula) => used.push(Signed::new(Side::Left, formula)),
            Step::Rule(rule, formula) => used.extend(rule.apply(table, formula).unwrap().concat()),
            Step::Lemma(formulas) => used.extend(formulas),
            _ => {}
        };
        gsix_check::check_observed(certificate.bytes(), observer).unwrap();
        for formula in used.into_iter().map(|signed| table.print(&[signed], "", usize::MAX)) {
            assert!(allowed.contains(&formula), "{formula} in {claim}");
        }
    }
}

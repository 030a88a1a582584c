//! The paper's calculi: `gsix calculus` and `gsix derive`.

use crate::support::accepted;
use crate::support::oracle::{
    WITH_CONSTANTS, random_claims, random_claims_within, random_consequence,
};
use crate::support::{certify, programs::Scratch};
use gsix::Engine;
use serde_json::{Value as Json, json};
use std::collections::BTreeSet;

fn listed(arguments: &[&str]) -> Vec<Json> {
    Scratch::new().gsix(&[&["calculus", "--json"], arguments].concat()).exits(0).json()
}

fn rule<'a>(rules: &'a [Json], name: &str) -> (&'a Json, &'a Json) {
    let rule = rules.iter().find(|rule| rule["name"] == name).unwrap();
    (&rule["premises"], &rule["conclusion"])
}

#[track_caller]
fn assert_derives_exactly_the_valid(claims: &str, options: &[&str]) {
    let arguments = [&["derive", "-", "--json", "--calculus"], options].concat();
    let lines = Scratch::new().run("gsix", &arguments, claims.as_bytes()).exits(0).json();
    let derivable = lines.iter().filter(|line| line["derivable"] == true).count();
    assert_eq!((lines.len(), derivable), (claims.lines().count(), claims.matches('⇒').count()));
    assert!(derivable > 0);
}

#[test]
fn order_preserving_consequence_the_four_matrices_and_the_single_matrix_agree() {
    let mut rng = fastrand::Rng::with_seed(8);
    let mut outcomes = BTreeSet::new();
    for _ in 0..3000 {
        let (by_order, by_filter, text) = random_consequence(&mut rng);
        let by_prover = certify(&text, Engine::Auto).verified().is_valid();
        assert_eq!([by_filter == [true; 4], by_filter[1], by_prover], [by_order; 3], "{text}");
        outcomes.insert(by_filter);
    }
    // The other filters do differ, each by itself.
    assert!(outcomes.len() > 3, "{outcomes:?}");
}

#[test]
fn each_calculus_has_the_papers_number_of_rules_all_sound() {
    for (name, count) in
        [("gsix", 25), ("sf-six", 84), ("ts-six", 230), ("streamlined", 25), ("s", 9)]
    {
        let rules = listed(&[name]);
        assert_eq!(rules.len(), count, "{name}");
        assert!(rules.iter().all(|rule| rule["sound"] == true), "{name}");
        let weaker =
            rules.iter().filter(|rule| rule["preserves"] != "truth").map(|rule| &rule["name"]);
        assert_eq!(Vec::from_iter(weaker), &["¬", "∇"][..if name == "s" { 2 } else { 0 }]);
    }
}

#[test]
fn ts_six_is_the_papers_but_for_its_misprints() {
    let rules = listed(&["ts-six"]);
    let named =
        |start| rules.iter().filter(move |rule| rule["name"].as_str().unwrap().starts_with(start));
    assert_eq!(['¬', '∇', '∨', '∧'].map(|start| named(start).count()), [16, 18, 98, 98]);
    assert_eq!(rule(&rules, "¬[0]2"), (&json!(["α ⇒", "∇α ⇒", "⇒ ¬α"]), &json!("∇¬¬α ⇒")));
    assert_eq!(rule(&rules, "∨[0,1/3]3").1, "⇒ ∇(α ∨ β)");
    assert_eq!(rule(&rules, "∨[n,1]1").0, &json!(["α ⇒", "¬α ⇒", "¬β ⇒", "∇¬β ⇒", "⇒ β"]));
    let repeats = rules
        .iter()
        .filter(|rule| rule["premises"].as_array().unwrap().contains(&rule["conclusion"]));
    let repeats = Vec::from_iter(repeats.map(|rule| rule["name"].as_str().unwrap())).join(" ");
    assert_eq!(repeats, "¬[0]3 ¬[1/3]2 ¬[n]1 ¬[b]1 ¬[2/3]1 ¬[2/3]3 ¬[1]1 ¬[1]2 ∇[0]1 ∇[1/3]3");
    let remarks = Scratch::new().gsix(&["calculus", "ts-six"]).exits(0);
    remarks
        .says("p = 2/3 exactly when designated: p, ∇¬p; undesignated: ¬p")
        .says("324 translations");
}

#[test]
fn the_axiom_has_324_translations_each_a_weakening_of_an_identity() {
    let axioms = listed(&["ts-six", "--axioms"]);
    assert_eq!(axioms.len(), 324);
    assert_eq!(BTreeSet::from_iter(axioms.iter().map(|line| line["sequent"].as_str())).len(), 111);
    assert!(axioms.iter().all(|line| line["weakens_identity"] == true));
}

#[test]
fn streamlining_reaches_table_2_by_every_principle() {
    let shapes = |name| {
        let shape = |rule: Json| format!("{} {}", rule["conclusion"], rule["premises"]);
        BTreeSet::from_iter(listed(&[name]).into_iter().map(shape))
    };
    assert_eq!(shapes("streamlined"), shapes("gsix"));
    assert!(
        listed(&["streamlined"])
            .iter()
            .all(|rule| rule["table_2"].as_str().unwrap().starts_with("same"))
    );
    let trace = listed(&["streamlined", "--trace"]);
    for by in ["Principle 1", "Principle 2", "Principle 3", "Principle 4", "Proposition 5.1"] {
        assert!(trace.iter().any(|step| step["by"].as_str().unwrap().starts_with(by)), "{by}");
    }
    // The first and the last row of the paper's Table 1.
    for premises in [json!(["¬α ⇒", "∇¬α ⇒", "⇒ α", "¬β ⇒", "⇒ β"]), json!(["⇒ β"])]
    {
        assert!(
            trace
                .iter()
                .any(|step| step["conclusion"] == "⇒ α ∨ β" && step["premises"] == premises),
            "{premises}"
        );
    }
}

#[test]
fn each_calculus_of_each_matrix_derives_exactly_its_valid_sequents() {
    let matrices: [(_, &[usize], _, _); 6] = [
        ("s6", &[0, 1, 2, 3, 4, 5], "", 25),
        ("l2", &[0, 5], "", 8),
        ("l3", &[0, 3, 5], "", 14),
        ("l4", &[0, 1, 4, 5], "", 21),
        ("l5", &[0, 1, 3, 4, 5], "", 25),
        ("belnap-dunn", &[1, 2, 3, 4], "∇Δ∘•", 10),
    ];
    for (matrix, values, without, most_rules) in matrices {
        let claims = random_claims_within(values, without, 200);
        for calculus in ["sf", "ts", "streamlined"] {
            assert_derives_exactly_the_valid(&claims, &[calculus, "--matrix", matrix]);
        }
        assert!(listed(&["streamlined", "--matrix", matrix]).len() <= most_rules, "{matrix}");
    }
}

#[test]
fn the_older_calculus_derives_every_rule_of_gsix_and_exactly_the_valid_sequents() {
    let one_for_each_rule = accepted().into_iter().filter(|(name, _)| name.starts_with("rule_"));
    let statement =
        |(_, bytes): (_, Vec<u8>)| gsix_check::check(&bytes[..]).unwrap().sequent().statement(true);
    let claims =
        one_for_each_rule.map(statement).chain(random_claims(41, 3, WITH_CONSTANTS).take(1000));
    let claims = String::from_iter(claims.map(|claim| claim + "\n"));
    assert_derives_exactly_the_valid(&claims, &["s"]);
    assert_derives_exactly_the_valid(&claims, &["gsix"]);
}

#[test]
fn de_morgans_law_needs_cut_in_the_older_calculus() {
    let derive = |claim, options: &[&str]| {
        Scratch::new().gsix(&[&["derive", claim, "--calculus", "s"], options].concat())
    };
    derive("p ∨ q ⇒ ¬(¬p ∧ ¬q)", &[]).exits(0).says("(cut)");
    derive("p ∨ q ⇒ ¬(¬p ∧ ¬q)", &["--cut-free"]).exits(1).says("not derivable");
    for claim in [
        "¬p ⇒ ¬(p ∧ q)",
        "∇(p ∧ q), r ⇒ ∇q ∨ s",
        "∇∇p ⇒ ∇p",
        "⇒ ∇p ∨ ¬∇p",
        "∇¬∇p ⇒ ∇¬∇p ∧ ¬∇p",
        "⊥ ∨ p ⇒ ∇p ∧ ⊤",
    ] {
        assert!(!derive(claim, &["--cut-free"]).exits(0).out.contains("(cut)"));
    }
}

#[test]
fn a_translation_into_the_older_calculus_takes_shortcuts() {
    let derive = |options: &[&str]| {
        Scratch::new().gsix(&[&["derive", "Δp ⇒ p", "--calculus", "s"], options].concat())
    };
    derive(&[]).exits(0).says("# 7 lines: 5 inferences, 2 weakenings");
    derive(&["--compact"]).exits(0).says("5. ¬∇¬p ⇒ p ").says("(cut) 4, 2\n");
}

#[test]
fn derive_takes_5000_symbols_and_any_statement_of_six() {
    let scratch = Scratch::new();
    let chain = |prefix: &str, infix| {
        Vec::from_iter((0..1000).map(|k| format!("{prefix}p{k}"))).join(infix)
    };
    let de_morgan = format!("¬({}) ⇒ {}", chain("", " ∧ "), chain("¬", " ∨ "));
    scratch.write(
        "a.six",
        format!("{de_morgan}\n{}p ⇒ p\n{}p ⇏ p", "¬".repeat(5000), "¬".repeat(9001)),
    );
    assert_eq!(
        scratch.gsix(&["derive", "a.six", "--json"]).exits(0).json()[2]["countermodel"]["p"],
        "0"
    );
    scratch.gsix(&["derive", "x | 1 = 1"]).exits(0).says("[GSix]");
    let line = &scratch.gsix(&["derive", "p => q // q =/> p", "--json"]).exits(0).json()[0];
    assert_eq!(line["countermodel"], json!({"p": "0", "q": "1"}));
}

#[test]
fn a_derivation_is_shown_and_what_is_out_of_reach_is_refused() {
    let scratch = Scratch::new();
    let run = scratch.gsix(&["derive", "¬¬p ⇒ p", "--calculus", "sf-six"]).exits(0);
    run.says("0: ¬¬p | 1/3: ¬¬p | n: ¬¬p | b: p | 2/3: p | 1: p ").says("(axiom)");
    scratch.gsix(&["derive", "⇒ ⊤", "--calculus", "ts-six"]).exits(2).says("no rules for ⊤");
    let nested = format!("⇒ {}p", "∘".repeat(40));
    scratch
        .gsix(&["derive", &nested, "--calculus", "s"])
        .exits(2)
        .says("at most 10000 symbols (a limit); try `gsix prove");
    scratch.gsix(&["calculus", "s", "--matrix", "l3"]).exits(2).says("of S6 only");
}

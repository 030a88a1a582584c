//! SPEC.md stays true.

use crate::support::{assert_has, certify, claim, oracle, read};
use gsix::Engine;
use gsix_check::{Rule, Step, Value};

#[test]
fn its_rule_table_is_the_checkers() {
    let spec = read("SPEC.md");
    let rows = spec.lines().skip_while(|line| !line.starts_with("| Code | Name |")).skip(2);
    let cells = |row: &str| {
        row.split('|').map(str::trim).filter(|c| !c.is_empty()).map(String::from).collect()
    };
    let rows: Vec<Vec<String>> = rows.take_while(|line| !line.is_empty()).map(cells).collect();
    assert_eq!(rows.len(), Rule::all().len());
    for (code, (row, rule)) in rows.iter().zip(Rule::all()).enumerate() {
        assert_eq!(
            row,
            &[&[&*code.to_string(), rule.name, rule.conclusion], rule.premises].concat()
        );
    }
    assert_eq!(Rule::all().iter().filter(|rule| !rule.premises.is_empty()).count(), 25);
}

#[test]
fn its_matrix_is_the_checkers() {
    let row = |label: &str, cell: fn(Value) -> &'static str| {
        assert_has(
            read("SPEC.md"),
            &format!("| {label} | {} |\n", Value::ALL.map(cell).join(" | ")),
        );
    };
    row("Value", Value::name);
    row("Designated", |value| if value.is_designated() { "yes" } else { "no" });
    row("¬", |value| value.negation().name());
    row("∇", |value| value.nabla().name());
}

#[test]
fn its_example_is_what_the_prover_writes() {
    let spec = read("SPEC.md");
    let example = spec.split("```hex").nth(1).unwrap().split("```").next().unwrap();
    let digits =
        example.lines().flat_map(|line| line.split('#').next().unwrap().split_whitespace());
    let bytes: Vec<_> = digits.map(|pair| u8::from_str_radix(pair, 16).unwrap()).collect();
    let certificate = certify("p ∧ q ⇒ p", Engine::Auto);
    assert_eq!(bytes, certificate.bytes());
    assert_has(&spec, &certificate.verified().sequent().claim_id());
}

#[test]
fn only_the_right_rule_for_nabla_is_not_invertible() {
    let invertible = |rule: &Rule| {
        let conclusion = claim(rule.conclusion).sequent;
        let holds = |sequent: &gsix_check::Sequent, alpha, beta| {
            let value = |name: &String| if name == "α" { alpha } else { beta };
            let values = sequent
                .formulas
                .evaluate(&Vec::from_iter(sequent.formulas.names().iter().map(value)));
            sequent.signed().any(|signed| signed.holds(&values))
        };
        Value::ALL.into_iter().flat_map(|a| Value::ALL.map(|b| (a, b))).all(|(a, b)| {
            !holds(&conclusion, a, b)
                || rule.premises.iter().all(|text| holds(&claim(text).sequent, a, b))
        })
    };
    let names = Rule::all().iter().filter(|rule| !invertible(rule)).map(|rule| rule.name);
    assert_eq!(Vec::from_iter(names), ["⇒∇"]);
    for text in ["⇒ ∇p, ∇¬∇p", "⇒ ∇∇p, ¬∇p", "∇(p ∨ q) ⇒ ∇(q ∨ p)"] {
        assert!(certify(text, Engine::CutFree).verified().is_valid(), "{text}");
    }
}

#[test]
fn no_constant_axiom_follows_from_the_other_rules() {
    for axiom in Rule::all().iter().filter(|rule| rule.premises.is_empty()) {
        let sequent = claim(axiom.conclusion).sequent;
        let principal = sequent.signed().next().unwrap();
        assert!(oracle::is_valid(&sequent));
        // The sequent has one formula, so a cut-free proof must start with a rule that matches it.
        let matches = |rule: &&Rule| {
            rule.side() == principal.side()
                && rule.letters(&sequent.formulas, principal.formula()).is_some()
        };
        assert_eq!(
            Vec::from_iter(Rule::all().iter().filter(matches).map(|r| r.name)),
            [axiom.name]
        );
        let mut used = Vec::new();
        let certificate = certify(axiom.conclusion, Engine::CutFree);
        let observer = |step: Step, _| {
            used.extend(if let Step::Rule(rule, _) = step { Some(rule.name) } else { None })
        };
        gsix_check::check_observed(certificate.bytes(), observer).unwrap();
        assert_eq!(used, [axiom.name]);
    }
}

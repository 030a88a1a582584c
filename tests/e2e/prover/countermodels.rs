//! A countermodel is the simplest, and `--all` lists the others.

use crate::support::engines;
use crate::support::oracle::{WITH_CONSTANTS, random_claims};
use crate::support::{claim, programs::Scratch};
use gsix_check::{Sequent, Value};
use std::collections::HashSet;

const SUBALGEBRAS: [&str; 7] =
    ["0 1", "0 b 1", "0 n 1", "0 1/3 2/3 1", "0 1/3 b 2/3 1", "0 1/3 n 2/3 1", "0 1/3 n b 2/3 1"];

fn value(name: &str) -> Value {
    Value::ALL.into_iter().find(|value| value.name() == name).unwrap()
}

fn countermodels(sequent: &Sequent, subalgebra: &str) -> usize {
    let values = Vec::from_iter(subalgebra.split(' ').map(value));
    let variables = sequent.formulas.names().len() as u32;
    let refutes = |row: &usize| {
        let valuation = Vec::from_iter(
            (0..variables).map(|k| values[row / values.len().pow(k) % values.len()]),
        );
        let all = sequent.formulas.evaluate(&valuation);
        let holds = |formula: &gsix_check::Formula| all[formula.index()].is_designated();
        sequent.left.iter().all(holds) && !sequent.right.iter().any(holds)
    };
    (0..values.len().pow(variables)).filter(refutes).count()
}

/// Some for each subalgebra.
fn invalid_claims() -> Vec<String> {
    let chosen = [
        "p, ¬p ⇏ q",
        "⇏ p, ¬p",
        "p, ∇¬p ⇏ ¬p",
        "p, ∇¬p, q, ¬q ⇏ ¬p",
        "p, ∇¬p ⇏ ¬p, q, ¬q",
        "p, ¬p ⇏ q, ¬q",
    ];
    let random = random_claims(21, 3, WITH_CONSTANTS).filter(|text| text.contains('⇏')).take(400);
    chosen.map(String::from).into_iter().chain(random).collect()
}

#[test]
fn each_engine_gives_a_countermodel_in_the_smallest_subalgebra() {
    let (claims, scratch) = (invalid_claims(), Scratch::new());
    // With so many more variables, a search takes the place of the truth table.
    let padding = Vec::from_iter((0..24).map(|k| format!("∇z{k}"))).join(" ∨ ");
    let padded = |text: &String| {
        format!("{padding}{} {text}", if text.trim_start().starts_with('⇏') { "" } else { "," })
    };
    scratch.write("small.six", claims.join("\n"));
    scratch.write("large.six", Vec::from_iter(claims.iter().map(padded)).join("\n"));
    let small = engines::built(["auto", "sat", "table"]).map(|engine| ("small.six", engine));
    for (file, engine) in small.chain([("large.six", "auto")]) {
        let mut seen = HashSet::new();
        for (text, line) in claims
            .iter()
            .zip(scratch.gsix(&["prove", file, "--engine", engine, "--json"]).exits(0).json())
        {
            let smallest = SUBALGEBRAS
                .into_iter()
                .find(|own| countermodels(&claim(text).sequent, own) > 0)
                .unwrap();
            let said = Vec::from_iter(
                line["subalgebra"].as_array().unwrap().iter().map(|v| v.as_str().unwrap()),
            );
            assert_eq!(said.len(), smallest.split(' ').count(), "{file}: {text}");
            assert!(
                line["countermodel"]
                    .as_object()
                    .unwrap()
                    .values()
                    .all(|v| said.contains(&v.as_str().unwrap()))
            );
            seen.insert(said.join(" "));
        }
        assert_eq!(seen, SUBALGEBRAS.map(String::from).into());
    }
    scratch
        .gsix(&["prove", "∇p ⇏ p ∧ q"])
        .exits(0)
        .says("p = 1, q = 0\n")
        .says("subalgebra: {0, 1}  (classical)");
}

#[test]
fn all_countermodels_are_listed_up_to_a_limit() {
    let (claims, scratch) = (invalid_claims(), Scratch::new());
    scratch.write("a.six", claims.join("\n"));
    for (text, line) in
        claims.iter().zip(scratch.gsix(&["prove", "a.six", "--all", "--json"]).exits(0).json())
    {
        let listed = line["countermodels"].as_array().unwrap();
        assert_eq!(listed.len(), countermodels(&claim(text).sequent, SUBALGEBRAS[6]), "{text}");
        assert_eq!(HashSet::<_>::from_iter(listed).len(), listed.len());
        assert!(listed.contains(&line["countermodel"]) && line["countermodels_complete"] == true);
    }
    let all =
        |arguments: &[&str]| scratch.gsix(&[&["prove", "--all"], arguments].concat()).exits(0);
    all(&["--logic", "lp", "p, p -> q =/> q"]).says("  countermodels: 1\n    p = b, q = 0\n");
    all(&["a | b | c | d | e =/>"]).says("countermodels: 1000, and the list stops at a limit");
}

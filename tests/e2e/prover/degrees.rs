//! Logics with several designated sets, and claims with sets of values, in each command.

use crate::support::matrices::{Formula, Tables};
use crate::support::{assert_has, programs::Scratch, read};
use fastrand::Rng;
use gsix::{Format, Logic, Options, Reading, Style};

const TOML: &str = r#"
name = "Ł3≤"
values = ["0", "1/2", "1"]
designated = [["1/2", "1"], ["1"]]
[connectives]
"¬" = ["1", "1/2", "0"]
"∧" = [["0", "0", "0"], ["0", "1/2", "1/2"], ["0", "1/2", "1"]]
"→" = [["1", "1", "1"], ["1/2", "1", "1"], ["0", "1/2", "1"]]
"#;

fn with_the_matrix() -> Scratch {
    let scratch = Scratch::new();
    scratch.write("degrees.toml", TOML);
    scratch
}

#[test]
fn a_countermodel_names_its_set() {
    let scratch = with_the_matrix();
    let prove =
        |more: &[&str]| scratch.gsix(&[&["prove", "--logic", "degrees.toml"], more].concat());
    prove(&["p, p -> q => q"]).exits(1).says("designated: {1/2, 1}");
    assert_eq!(
        prove(&["=> p, ~p", "--json"]).exits(1).json()[0]["designated"],
        serde_json::json!(["1"])
    );
    assert!(prove(&["p = q", "--json"]).exits(1).json()[0].get("designated").is_none());
    let logic = Logic::from_matrix("degrees.toml", TOML.as_bytes()).unwrap();
    let statement = Reading::new(logic).unwrap().statement("=> p, ~p").unwrap();
    let answer = statement.prove(&Options::default()).unwrap();
    assert_eq!(answer.designated_set(), Some(vec!["1"]));
    for format in [Format::Latex, Format::Typst, Format::Html] {
        let shown = answer.show(format, &Style::default()).unwrap();
        assert_has(shown.replace('\\', ""), "with {1} designated");
    }
}

#[test]
fn the_sets_above_each_value_are_written_out() {
    let stored = read("certs/degrees/degrees.six");
    let asked = stored.replace("designated {1}, {½, 1}", "designated above &");
    let scratch = Scratch::new();
    scratch.write("a.six", &asked);
    scratch
        .gsix(&["prove", "a.six"])
        .exits(0)
        .says("read `values 0, ½, 1; designated {½, 1}, {1}`");
    scratch.gsix(&["fmt", "--write", "a.six"]).exits(0);
    scratch.gsix(&["prove", "--strict", "a.six", "--out-dir", "proofs"]).exits(0);
    scratch.check(&["proofs", "--claims", "a.six", "--strict"]).exits(0);
    for (connective, cause) in
        [("→", "gives no order"), ("¬", "two operands"), ("∨", "a table of `∨` below")]
    {
        scratch.write("b.six", asked.replace("above &", &format!("above {connective}")));
        scratch.gsix(&["prove", "b.six"]).exits(2).says(cause);
    }
}

#[test]
fn s6_with_its_four_prime_filters_is_six() {
    let scratch = Scratch::new();
    let header = scratch.gsix(&["fmt", "--logic", "s6", "--tables", "p => p"]).exits(0).out;
    let filters = "{1/3, n, b, 2/3, 1}, {n, 2/3, 1}, {b, 2/3, 1}, {1}";
    let with_filters = header.replace("designated b, 2/3, 1", &format!("designated {filters}"));
    assert_ne!(header, with_filters);
    scratch.write("filters.six", with_filters);
    scratch.write("paper.six", read("certs/paper.six"));
    let verdicts = scratch.gsix(&["prove", "--logic", "filters.six", "paper.six", "--json"]);
    assert_eq!(verdicts.exits(0).json().len(), 29);
}

#[test]
fn a_set_of_values_needs_no_option_in_a_named_logic() {
    let scratch = Scratch::new();
    scratch
        .gsix(&["prove", "--logic", "k3", "{0, 1}: p => p, ~p"])
        .exits(0)
        .says("valid: {0, 1}: p ⇒ p, ¬p");
    scratch.gsix(&["prove", "{0, 1}: p, p, ~p => q"]).exits(0).says("the truth tables of S6");
    scratch
        .gsix(&["prove", "--logic", "k3", "{0, x}: p => p"])
        .exits(2)
        .says("a value of the matrix, found `x`");
    let written_out = "{0, 1/7, 2/7, 3/7}: p ⇒ {4/7, 5/7, 6/7, 1}: ¬p";
    for claim in [
        "{0 … 3/7}: p => {4/7, ..., 1}: ~p",
        r"\{0,\dots,\frac{3}{7}\}\colon p \Rightarrow \{4/7 … 1\}: \neg p",
    ] {
        scratch.gsix(&["fmt", "--logic", "lukasiewicz8", claim]).exits(0).says(written_out);
    }
}

#[test]
fn each_line_of_a_derivation_with_sets_is_a_valid_claim() {
    let scratch = with_the_matrix();
    for (logic, claim) in
        [("degrees.toml", "p -> q => ~q -> ~p"), ("lukasiewicz12", "p -> q, q -> r => p -> r")]
    {
        let shown =
            scratch.gsix(&["derive", "--logic", logic, "--calculus", "sets", claim]).exits(0).out;
        let is_numbered = |line: &&str| {
            line.trim_start().starts_with(|c: char| c.is_ascii_digit()) && line.contains(". ")
        };
        let sequent =
            |line: &str| line.split_once(". ").unwrap().1.rsplit_once("  (").unwrap().0.to_string();
        let lines = Vec::from_iter(shown.lines().filter(is_numbered).map(sequent));
        assert!(lines.len() > 4, "{shown}");
        scratch.write("lines.six", lines.join("\n"));
        scratch.gsix(&["prove", "--logic", logic, "lines.six"]).exits(0);
    }
}

#[test]
fn the_calculus_of_degrees_has_a_set_before_each_formula() {
    let rules =
        with_the_matrix().gsix(&["calculus", "--logic", "degrees.toml", "--json"]).exits(0).json();
    assert!(rules.len() >= 12);
    for rule in rules {
        assert_eq!(rule["sound"], true);
        assert_has(rule["conclusion"].as_str().unwrap(), "}: ");
    }
}

/// A random matrix, and its variant for each designated set.
fn random_degrees(rng: &mut Rng, has_choices: bool) -> (Logic, Vec<Tables>) {
    let tables = Tables::random(rng, 3, &[1, 2], has_choices);
    let all_sets =
        [[false, false, true], [false, true, true], [true, false, true], [false, true, false]];
    let count = rng.usize(1..=3);
    let sets = rng.choose_multiple(all_sets, count);
    let names = |set: &[bool; 3]| {
        Vec::from_iter((0..3).filter(|&value| set[value]).map(|value| format!("v{value}")))
    };
    let toml = tables.toml();
    let designated = toml.lines().nth(1).unwrap();
    let toml = toml
        .replace(designated, &format!("designated = {:?}", Vec::from_iter(sets.iter().map(names))));
    let variants = sets.iter().map(|set| Tables { designated: set.into(), ..tables.clone() });
    (Logic::from_matrix("random.toml", toml.as_bytes()).unwrap(), variants.collect())
}

fn text(formula: &Formula) -> String {
    match formula {
        Formula::Variable(index) => ["p", "q"][*index].into(),
        Formula::Applied(connective, operands) => {
            format!("c{connective}({})", Vec::from_iter(operands.iter().map(text)).join(", "))
        }
    }
}

#[test]
fn seeded_statements_are_shown_in_their_calculus_and_imported_again() {
    let mut rng = Rng::with_seed(32);
    let scratch = Scratch::new();
    let mut shown_count = 0;
    for round in 0..30 {
        let (logic, variants) = random_degrees(&mut rng, round % 3 == 0);
        let formulas = variants[0].formulas(2, 4);
        let mut member = || {
            let set = rng
                .choice(["", "", "{v0}: ", "{v1, v2}: ", "{v0, v2}: ", "{v0, v1, v2}: "])
                .unwrap();
            format!("{set}{}", text(rng.choice(&formulas).unwrap()))
        };
        let claims = Vec::from_iter((0..12).map(|index| match index % 3 {
            0 => format!("{}, {} ⇒ {}, {}", member(), member(), member(), member()),
            1 => format!("⇒ {}; {} ⇒ // {} ⇔ {}", member(), member(), member(), member()),
            _ => format!("{} ⇒ {} // {} ⇒ {}", member(), member(), member(), member()),
        }));
        for statement in Reading::new(logic).unwrap().statements(&claims.join("\n")).unwrap() {
            let answer = statement.prove(&Options::default()).unwrap();
            let shown = answer.show(Format::Text, &Style::default()).unwrap();
            assert_eq!(answer.is_valid(), shown.contains("validated these lines"), "{shown}");
            let imported = scratch.run("gsix", &["import", "-", "-o", "-"], shown.as_bytes());
            assert!(statement.answer_from(imported.exits(0).bytes).is_ok(), "{shown}");
            shown_count += usize::from(answer.is_valid());
        }
    }
    assert!(shown_count > 100, "{shown_count}");
}

/// The size of the smallest sequent of at most four symbols that is valid in the first logic only.
fn smallest_separating(valid_in: &[Tables], invalid_in: &[Tables]) -> Option<usize> {
    let formulas = valid_in[0].formulas(4, 4);
    let literals =
        Vec::from_iter(formulas.iter().flat_map(|one| [(one.clone(), true), (one.clone(), false)]));
    let size = |sequent: &[(Formula, bool)]| {
        sequent.iter().map(|(formula, _)| formula.size()).sum::<usize>()
    };
    let mut sequents = vec![Vec::new()];
    for literal in &literals {
        let longer =
            sequents.iter().map(|shorter| [&shorter[..], std::slice::from_ref(literal)].concat());
        sequents.extend(Vec::from_iter(longer.filter(|sequent| size(sequent) <= 4)));
    }
    let fails_in =
        |logic: &[Tables], sequent: &[_]| logic.iter().any(|one| one.is_refutable(sequent));
    let separating =
        sequents.iter().filter(|one| !fails_in(valid_in, one) && fails_in(invalid_in, one));
    separating.map(|sequent| size(sequent)).min()
}

#[test]
fn logics_with_degrees_are_separated_by_a_smallest_sequent() {
    let mut rng = Rng::with_seed(3);
    let mut found_count = 0;
    for round in 0..16 {
        let (first, first_variants) = random_degrees(&mut rng, round % 2 == 0);
        let (second, second_variants) = random_degrees(&mut rng, false);
        let Some(expected) = smallest_separating(&first_variants, &second_variants) else {
            continue;
        };
        let found =
            gsix::Separations::find(&[first, second], &Options::default(), &|_| ()).unwrap();
        let shown = found.show(Format::Json).unwrap();
        let forth: serde_json::Value = serde_json::from_str(shown.lines().next().unwrap()).unwrap();
        let words = forth["statement"].as_str().unwrap().split(|c: char| !c.is_alphanumeric());
        assert_eq!(words.filter(|word| !word.is_empty()).count(), expected, "{shown}");
        found_count += 1;
    }
    assert!(found_count >= 6, "{found_count}");
}

//! `gsix find`

use crate::support::assert_has;
use crate::support::programs::{Run, Scratch};
use serde_json::{Value as Json, json};

const INTUITIONISTIC: &str = "ponens: p, p → q ⇒ q\nsimplification: ⇒ p → (q → p)\n\
    distribution: ⇒ (p → (q → r)) → ((p → q) → (p → r))\n";
const HARD: &str = "p, p → q ⇒ q\n⇒ (p → q) → ((q → ((r → p) → s)) → (p → s))\n⇏ p → (q → p)";
const GROUP: &str = "table e\nx * e ≈ x\nx * inv(x) ≈ e\n(x * y) * z ≈ x * (y * z)\n";

fn find(claims: &str, options: &[&str]) -> Run {
    Scratch::new().run("gsix", &[&["find", "-"], options].concat(), claims.as_bytes())
}

/// Returns the file that was found, once the prover and the checker have taken it under `--strict`.
fn bound(claims: &str, options: &[&str]) -> String {
    let text = find(claims, options).exits(0).out;
    let scratch = Scratch::new();
    scratch.write("found.six", &text);
    scratch.gsix(&["prove", "found.six", "--strict", "--out-dir", "proofs"]).exits(0);
    scratch.check(&["proofs", "--claims", "found.six", "--strict"]).exits(0);
    text
}

fn result(claims: &str, options: &[&str]) -> Json {
    find(claims, &[options, &["--json"]].concat()).json().remove(0)
}

#[test]
fn the_smallest_matrix_comes_with_the_claims_and_says_what_rests_on_the_prover() {
    let claims = format!("{INTUITIONISTIC}peirce: ⇏ ((p → q) → p) → p\n");
    let text = bound(&claims, &[]);
    assert_has(&text, "# Found a matrix with 3 values");
    assert_has(&text, "That no smaller matrix exists rests on the prover");
    assert!(text.ends_with(&claims));
    assert_eq!(text, find(&claims, &[]).out);
    find(&claims, &["--max-values", "2"]).exits(1).says("There is no matrix with up to 2 values");
    let none = result(&claims, &["--max-values", "2"]);
    assert_eq!([&none["found"], &none["none_up_to"]], [&json!(false), &json!(2)]);
}

#[test]
fn independence_makes_one_file_and_from_that_an_appendix() {
    let claims = format!("{INTUITIONISTIC}reductio: ⇒ (¬p → q) → ((¬p → ¬q) → p)");
    let sizes = find(&claims, &["--independent", "--json"]).exits(0).json();
    assert_eq!(Vec::from_iter(sizes.iter().map(|one| one["size"].as_u64().unwrap())), [2, 3, 3, 2]);
    let text = bound(&claims, &["--independent"]);
    assert_has(&text, "# simplification  independent, by a matrix with 3 values");
    let scratch = Scratch::new();
    scratch.write("found.six", text);
    scratch
        .gsix(&["show", "found.six", "--verdicts"])
        .exits(0)
        .says("Independence of reductio\n===");
    let with_a_consequence = format!("{INTUITIONISTIC}⇒ p → p");
    find(&with_a_consequence, &["--independent", "--max-values", "3"])
        .exits(1)
        .says("claim 4         no matrix with up to 3 values");
    find(HARD, &["--independent"]).exits(2).says("claim 3 is a denial already");
}

#[test]
fn the_groups_of_each_order_are_counted_up_to_isomorphism() {
    for (order, count) in [(2, 1), (3, 1), (4, 2), (5, 1), (6, 2), (8, 5)] {
        let values = Vec::from_iter((0..order).map(|value| value.to_string())).join(", ");
        let found = result(&format!("values {values}\n{GROUP}"), &["--all"]);
        assert_eq!(found["matrices"].as_array().unwrap().len(), count, "{order}");
        assert_eq!(found["complete"], true);
    }
    assert_has(bound(&format!("{GROUP}x * y ≉ y * x"), &["--all"]), "Found 1 matrix with 6 values");
}

#[test]
fn a_list_that_stops_early_says_so() {
    let run = find("values 0, 1, 2\nx * y ≉ y * x", &["--all"]).exits(0);
    run.says("Found 1000 matrices with 3 values. The list stops early, at a limit.");
}

#[test]
fn given_values_designated_sets_and_tables_are_kept() {
    let negation = "table ¬a\n       f | t\n       u | u\n       t | f\n";
    let implication = "p, p → q ⇒ q\n⇒ p → p\np → q ≈ ¬q → ¬p\n";
    let header = format!("values f, u, t; designated u, t\n{negation}");
    assert_has(bound(&format!("{header}{implication}"), &[]), &header);
    assert_has(bound(&format!("values f, u, t\n{negation}p, ¬p ⇏ q"), &[]), negation);
    assert_has(bound("values f, u, t\n\"u\" ⇒\n\"f\" ⇒\n{u}: p ⇒ {f}: □p", &[]), "designated t\n");
    assert_has(bound("values f, u, t; designated {t}, {u, t}\np ⇒ □p\n□p ⇏ p", &[]), "{t}, {u, t}");
    let pasted = "values f, t; designated t\n| p | ¬p |\n|---|---|\n| f | t |\n| t | f |\n⇒ p + ¬p";
    assert_has(bound(pasted, &[]), "f | t\n");
    assert_has(
        bound("p, p * q ⇒ q\n⇒ p * p\n¬p ⇒ p * q", &["--logic", "k3"]),
        "values 0, n, 1; designated 1\n",
    );
    find("p, ¬p ⇒ q\n⇒ p * p", &["--logic", "lp"]).exits(1).says("no matrix with these values");
}

#[test]
fn a_claim_must_hold_for_every_choice_that_a_given_table_leaves() {
    assert_has(
        bound("⇒ p ∨ ¬p\np, ∼p ⇒ q\n⇒ p, ∼p\n∼p ⇏ p\n¬p ⇏ ∼p", &["--logic", "mbc"]),
        "table ∼a",
    );
    find("p, ¬p ⇒ q * q\n⇏ q * q", &["--logic", "mbc"]).exits(1).says("no matrix");
}

#[test]
fn the_place_of_a_connective_tells_its_arity() {
    for (claims, heads) in [
        ("-x ⋅ y ≈ y", &["table -a", "table a ⋅ b"][..]),
        ("x ∘ y ≉ y ∘ x", &["table a ∘ b"]),
        ("maj(x, x, y) ≈ x\nL(p) ⇒ p\nL p ⇒ L L p", &["table maj(a, b, c)", "table L a"]),
        ("p imp (q imp p) ⇒ ⊤", &["table a imp b", "table ⊤"]),
        ("x + 0 ≈ x\n0 ≉ 1", &["values v0, v1", "table 0", "table 1"]),
        (r"p \wedge \neg p \vdash \bot", &["table a ∧ b", "table ¬a", "table ⊥"]),
        ("def a ∨ b := ¬(¬a ∧ ¬b)\n⇒ p ∨ ¬p", &["table a ∧ b", "def a ∨ b"]),
        ("table a o b\ntable K a\nK x o y ≈ K x", &["table a o b", "table K a"]),
    ] {
        let text = bound(claims, &[]);
        heads.iter().for_each(|head| assert_has(&text, head));
    }
    find("box dia p ⇒ p", &[]).says("`dia` is taken for a connective with two operands");
}

#[test]
fn bad_input_gets_its_reason() {
    for (claims, reason) in [
        ("# nothing", "holds no claim"),
        ("p → ⇒ q", "expected a formula"),
        ("→ p ⇒ q", "a connective stands as in"),
        ("f(a, b, c, d) ≈ a", "has 4 operands"),
        ("f(a) ≈ f(a, b)", "found `,`"),
        ("p ≈ \"1\"", "a claim that names a value needs the values"),
        ("table ¬a\n0 | 1\n1 | 0\n⇒ ¬p", "a table needs the values"),
        ("⇒ ¬p\nvalues 0, 1", "one line of values, before all other lines"),
        ("values 0, 0\n⇒ ¬p", "a value that is not repeated"),
        ("x * e ≈ x\ntable e\ne ≈ e", "one meaning above the line that gives it a table"),
        ("table e\ntable e\ne ≈ e", "no further table can be named `e`"),
    ] {
        find(claims, &[]).exits(2).says(reason);
    }
    find("⇒ p", &["--max-values", "1"]).exits(2).says("2 to 64 values");
}

#[test]
fn a_large_grounding_is_refused_before_any_search() {
    let wide =
        "a * (b * (c * (d * (e * (f * (g * h)))))) ≈ h * (g * (f * (e * (d * (c * (b * a))))))";
    find(wide, &[]).exits(2).says("passes 10000000 clauses (a limit); ask for at most 4 values");
    find(wide, &["--max-values", "4"]).exits(0);
}

#[test]
fn time_runs_out_with_exit_3() {
    find(HARD, &["--timeout", "0"]).exits(3).says("# Time ran out.");
    assert!(result(HARD, &["--timeout", "0"])["found"].is_null());
}

#[test]
fn the_folder_has_the_claims_and_their_certificates_and_loses_no_file() {
    let scratch = Scratch::new();
    scratch.write("a.six", INTUITIONISTIC);
    for _ in 0..2 {
        scratch.gsix(&["find", "a.six", "--independent", "--out-dir", "out"]).exits(0);
    }
    let checked = scratch.check(&["out", "--claims", "out/claims.six", "--strict", "--json"]);
    assert_eq!(checked.exits(0).json().len(), 9);
    scratch.write("claims.six", "mine");
    scratch.gsix(&["find", "a.six", "--out-dir", "."]).exits(2).says("will not be overwritten");
}

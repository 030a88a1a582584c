//! `gsix-check --explain`

use crate::support::programs::{Run, Scratch};
use crate::support::{assert_has, stored};
use serde_json::json;

const FILE: &str = r#"def lem := p | ~p
values 0, b, 1
def ~a := ~<>a
first: []q & r | ~lem => 0

values f, t; designated t ⇒ f, t
table a & b | f t
  f | f f
  t | f t
table L a
  f | f
  t | t
def a -> b := L a & b & s
p -> q -> "t" <= L L p; => // Lp =/= lem
"#;

const EXPLAINED: &str = r#"line 4: first: ((Δq) ∧ r) ∨ (¬lem) ⇒ 0
  matrix: line 2: S6, within the values 0, b, 1; designated b, 1
  variables: q, r, p
  `Δ`: Six's own, short for ¬∇¬α
  `∧`: Six's own
  `lem`: line 1: def lem := p ∨ (¬p)
  `¬`: line 3: def ¬a := ¬(∇a)
  `∨`: Six's own
  `0`: Six's own
  `¬`, within definitions: Six's own
  `∇`, within definitions: Six's own
line 14: p → (q → "t") ≤ L(L(p)); ⇒ // Lp ≉ lem
  matrix: line 6: values f, t; designated t ⇒ f, t
  variables: p, q, Lp, lem, s
  `≤`: α ≤ β says that (α & β) ≈ α
  `"t"`: line 6: the value t
  `→`: line 13: def a → b := (L(a) & b) & s
  `L`: line 10: its table
  `&`: line 7: its table
"#;

fn check(file: &str, arguments: &[&str]) -> Run {
    let scratch = Scratch::new();
    scratch.write("a.six", file);
    scratch.write("a.gsix", stored("not_trivial"));
    scratch.check(&[&["--claims", "a.six", "--explain"], arguments].concat())
}

#[test]
fn each_claim_has_its_matrix_its_variables_its_connectives_and_every_bracket() {
    let run = check(FILE, &[]).exits(0).says("no claim is checked");
    assert_eq!(run.out, EXPLAINED);
    let by_library = gsix_check::explain(FILE).map(|claim| format!("{}\n", claim.unwrap()));
    assert_eq!(String::from_iter(by_library), EXPLAINED);
    check("⇏ ∘•⊤", &[]).says("line 1: ⇏ ∘(•⊤)\n  matrix: S6, with the").says("variables: (none)");
}

#[test]
fn what_is_printed_is_the_same_claim() {
    let head = "def a → b := ¬a ∨ b\ndef a xor b := a\ndef f(a, b) := b\n";
    for claim in ["~p & q | r -> s -> ~~t <=> f(p | q, ~r) xor 1", "p </= q", "p <=/> q", "=>"] {
        let explained = check(&format!("{head}{claim}"), &["--json"]).exits(0).json();
        let [written, printed] = [claim, explained[0]["read_as"].as_str().unwrap()]
            .map(|text| crate::support::claim(&format!("{head}{text}")));
        assert_eq!(written.sequent.claim_id(), printed.sequent.claim_id(), "{claim}");
        assert_eq!(written.valid, printed.valid);
    }
}

#[test]
fn an_infix_that_is_called_is_printed_as_a_call() {
    let matrix = "values f, t; designated t\ntable a → b | f t\nf | t t\nt | f t\n";
    check(&format!("{matrix}⇒ →(p, q) → r"), &[]).exits(0).says("line 5: ⇒ →(p, q) → r\n");
}

#[test]
fn json_has_the_same() {
    let expected = json!({
        "line": 3, "name": "n", "read_as": "c ⇒ q", "variables": ["q", "p"],
        "matrix": "S6, within the values 0, 1; designated 1", "matrix_line": 1,
        "connectives": [
            { "symbol": "c", "line": 2, "meaning": "def c := ¬p", "written": true },
            { "symbol": "¬", "line": null, "meaning": "Six's own", "written": false },
        ],
    });
    assert_eq!(check("values 0, 1\ndef c := ~p\nn: c => q", &["--json"]).json(), [expected]);
}

#[test]
fn beside_a_certificate_it_skips_no_check() {
    check("p ⇏ q", &["a.gsix"]).exits(0).says("variables: p, q").says("a.gsix: invalid");
    check("p ⇒ q", &["a.gsix"]).exits(1).says("variables: p, q").says("not established");
    check("p ⇏ q", &["absent.gsix"]).exits(2).says("not checked");
}

#[test]
fn a_file_that_is_refused_is_not_explained() {
    assert_eq!(check("p ⇒ p\np ⇒ ∧", &[]).exits(2).says("line 2, column 5").out, "");
    check("# none", &[]).exits(2).says("holds no claim");
    check(FILE, &["--strict"]).exits(2).says("--strict: ");
    Scratch::new().check(&["a.gsix", "--explain"]).exits(2).says("nothing to explain");
    let read = Vec::from_iter(gsix_check::explain("p ⇒ p\n∧\np ⇒ p"));
    assert!(matches!(&read[..], [Ok(_), Err(error)] if error.line == 2));
    let unfinished = gsix_check::explain("values f, t; designated t\ntable ¬a").next();
    assert_has(unfinished.unwrap().unwrap_err(), "the missing row");
}

#[test]
fn a_deep_formula_takes_no_stack_and_a_name_forges_no_line() {
    let deep = check(&format!("{}p ⇒", "¬".repeat(200_000)), &[]).exits(0);
    assert!(deep.out.contains(&format!("¬(¬p{} ⇒", ")".repeat(199_999))));
    let run = check("values f\u{1B}[2K, t; designated t\np ⇒ p", &[]).exits(0);
    assert!(run.out.contains("values f\u{FFFD}[2K, t") && !run.out.contains('\u{1B}'));
}

#[test]
fn the_manuals_example_is_what_it_prints() {
    let manual = crate::support::read("docs/commands.md");
    let section = manual.split_once("### See how claims are read").unwrap().1;
    let mut blocks =
        section.split("```text\n").skip(1).map(|rest| rest.split("```").next().unwrap());
    let (file, printed) = (blocks.next().unwrap(), blocks.next().unwrap());
    assert_eq!(check(file, &[]).exits(0).out, printed);
    check(file, &["--strict"]).exits(2).says("`Lp` is read as one variable");
}

//! Claims files with truth tables, as the checker alone reads them.

use crate::support::{assert_has, forge::Forge, programs::Scratch, repository};
use gsix_check::parse_claims;

const NEGATION: &str = "values f, u, t; designated t\ntable ¬a\nf | t\nu | u\nt | f\n";
const ARROW: &str = "table a → b | f u t\nf | t t t\nu | u t t\nt | f u t\n";

fn id(file: &str) -> String {
    parse_claims(file).unwrap().pop().unwrap().sequent.claim_id()
}

#[test]
fn the_expansion_is_the_one_of_the_specification() {
    let file = "values f, t; designated t ⇒ f, t\ntable ¬a\nf | t\nt | {f, t}\n⇒ p // ¬p ⇒ p";
    let right = "x0_0 ∧ x1_0, x0_1 ∧ ⊥, ⊥, x1_0 ∨ (x0_0 ∨ x0_1)";
    assert_eq!(id(file), id(&format!("x0_0 ∨ x0_1, x1_0 ∨ x1_1 ⇒ {right}")));
    let equation = "x0_0 ∨ x0_1, x1_0 ∨ x1_1 ⇒ x1_0, (x0_1 ∨ x1_0) ∧ (x0_0 ∨ x1_1)";
    assert_eq!(id("values f, t; designated t\np = \"t\""), id(equation));
}

#[test]
fn an_expansion_has_no_formula_twice_on_its_right() {
    let right =
        |claim| parse_claims(&format!("{NEGATION}{claim}")).unwrap().remove(0).sequent.right;
    assert_eq!(right("⇒ p; ⇒ p // ⇒ q").len(), 2);
}

#[test]
fn a_value_named_table_may_label_a_row() {
    let file = "values f, table; designated table\ntable ¬a\nf | table\ntable | f\n⇒ ¬p";
    assert_eq!(id(file), id(&file.replace(" table", " t").replace("table | f", "t | f")));
}

#[test]
fn labels_and_not_places_say_what_a_cell_is() {
    let reordered = "table a → b | t f u\nt | t f u\nf | t t t\n\n# a note\nu | t u t\n";
    let transposed = "table a → b | f u t\nf | t u f\nu | t t u\nt | t t t\n";
    let [usual, reordered, transposed] =
        [ARROW, reordered, transposed].map(|table| id(&format!("{NEGATION}{table}p -> q ⇒ ~p")));
    assert_eq!(usual, reordered);
    assert_ne!(usual, transposed);
}

#[test]
fn a_claim_has_several_spellings() {
    let meet = "table a & b | f u t\nf | f f f\nu | f u u\nt | f u t\n";
    let odd = "table -a\nf | t\nu | u\nt | f\ntable neg a\nf | t\nu | u\nt | f\n";
    let in_file = |claim: &str| id(&format!("{NEGATION}{ARROW}{meet}{odd}{claim}"));
    for (one, other) in [
        ("⇒ →(p, q)", "⇒ p → q"),
        ("p ≤ q", "p ∧ q ≈ p"),
        ("-p->-q ⇒", "¬p → ¬q ⇒"),
        ("neg p ∧ negation ⇒", "(¬p) ∧ q ⇒"),
        ("def ∘a := ¬(a ∧ ¬a)\n⇒ ∘p", "⇒ ¬(p & ∼p)"),
        ("p ∧ q → r ⇒", "(p ∧ q) → r ⇒"),
    ] {
        assert_eq!(in_file(one), in_file(other), "{one}");
    }
}

#[test]
fn a_fault_in_a_table_has_its_line_and_its_cause() {
    let many = Vec::from_iter((0..65).map(|value| value.to_string()));
    let with = |count: usize| format!("values {}; designated 0\n", many[..count].join(", "));
    assert_eq!(parse_claims(&(with(64) + "p ⇒ \"63\"")).unwrap().len(), 1);
    let constants = |count| String::from_iter((0..count).map(|n| format!("table c{n}\n| 0\n")));
    assert!(parse_claims(&(with(2) + &constants(256))).is_ok());
    let after = |lines: &str| format!("{NEGATION}{lines}");
    for (file, line, cause) in [
        (with(65), 1, "at most 64 values (a limit), found `64`"),
        (with(1), 1, "at least two values"),
        (with(2) + &constants(257), 514, "at most 256 tables"),
        ("values f, f; designated f".into(), 1, "a value that is not repeated, found `f`"),
        ("values f, t t; designated f".into(), 1, "the name of a value, found `t t`"),
        ("values f, a=>b; designated f".into(), 1, "the name of a value"),
        ("values f, ; designated f".into(), 1, "the name of a value"),
        ("values f, t; true t".into(), 1, "a matrix such as"),
        ("values-, t; designated t".into(), 1, "a matrix such as"),
        ("values f, t; designated t ⇒ u".into(), 1, "a value of the matrix, found `u`"),
        (
            after("table ∇a\nf | t\nt | t\np ⇒ p"),
            9,
            "missing row of the table above, found `u | …`",
        ),
        (after("table ∇a\nf | t\ntable ∘a"), 8, "missing row"),
        (after("table ∇a\nf | t\ntable a + b | f u t"), 8, "missing row"),
        (with(2) + "|", 2, "expected a formula"),
        (after("table ⊥"), 7, "missing row of the table above, found `| …`"),
        (after("table f(a, b, c) | f u t\nf f | f f f\nf u | f f f"), 9, "found `f t | …`"),
        (after("table ∇a\nf | t\nf | t"), 8, "a row that is not repeated, found `f | t`"),
        (after("p ⇒ p\nu | u"), 7, "a row that is not repeated"),
        (after("table ∇a\nf | x"), 7, "a value of the matrix, found `x`"),
        (after("table ∇a\nx | t"), 7, "a value of the matrix, found `x`"),
        (after("table ∇a\nf | {}"), 7, "a set that is not empty"),
        (after("table ∇a\nf |"), 7, "one cell a column"),
        (after("table ∇a\nf | t t"), 7, "one cell a column"),
        (after("table ∇a\n| t"), 7, "the row's values before `|`"),
        (after("table a + b | f u"), 6, "one column for each value"),
        (after("table a + b | f u u"), 6, "one column for each value"),
        (after("table a + b | f u t t"), 6, "one column for each value"),
        (after("table b + a | f u t"), 6, "a head such as"),
        (after("table ⇒a"), 6, "a head such as"),
        (after("table ¬ a"), 6, "a table that is not repeated"),
        (after("table top\n| t\ntable top"), 8, "a table that is not repeated"),
        (after("table top\n| t\ntable ⊤"), 8, "a table that is not repeated"),
        (after("p ∧ q ⇒ p"), 6, "found `∧`"),
        (after("⇒ ∇p"), 6, "a formula, found `∇p`"),
        (after("⇒ \"x\""), 6, "a formula"),
        (after("p ≤ q"), 6, "a meaning for ∧"),
        (after("table ∧a\nf | t\nu | u\nt | f\np ≤ q"), 10, "a meaning for ∧"),
        (after("def \"t\" := \"f\""), 6, "a head like"),
        (after("values 0, 1"), 6, "a matrix such as"),
        (format!("def a + b := a\n{NEGATION}p + q ⇒"), 7, "found `+`"),
    ] {
        let error = parse_claims(&file).unwrap_err();
        assert_eq!(error.line, line, "{file}: {error}");
        assert_has(error, cause);
    }
}

#[test]
fn words_that_only_end_like_a_head_are_constants() {
    let file = "values f, t; designated t\ntable alpha\n| t\ntable a\n| f\nalpha ⇒ a";
    assert_eq!(id(file), id("values f, t; designated t\n\"t\" ⇒ \"f\""));
}

#[test]
fn the_report_shows_the_claim_and_not_its_expansion() {
    let (scratch, matrix) = (Scratch::new(), "values f, t; designated t\n");
    scratch.write("a.six", format!("p ⇏ p # designated\n{matrix}met: ⇏ p\nlost: p ⇒ p"));
    let sequent = parse_claims(&format!("{matrix}⇏ p")).unwrap().remove(0).sequent;
    assert_eq!(sequent.print(true, 100), "x0_0 ∨ x0_1 ⇒ x0_1");
    let forge = Forge::new(&["x0_0", "x0_1"], &[&[5, 0, 1]], [&[2], &[1]], &[&[5, 0]]);
    scratch.write("a.gsix", Forge { is_countermodel: true, ..forge }.bytes());
    let run = scratch.check(&["a.gsix", "--claims", "a.six"]).exits(1);
    let run =
        run.says("a.gsix: invalid in the file's matrix: ⇏ p  [countermodel]  establishes met");
    run.says("a.six:4: lost: not established: expected a certificate of `p ⇒ p`, found none");
}

#[test]
fn strict_allows_plain_names_of_values_and_refuses_look_alikes() {
    let (scratch, certificate) = (Scratch::new(), repository().join("certs/section_6.gsix"));
    let matrix = "values False, ½, True; designated True\n";
    let table = |name| format!("{matrix}table {name} a\nFalse | True\n½ | ½\nTrue | False\n⇒");
    let clear = "names of values and tables in symbols that look like no others";
    for (file, exit, words) in [
        (table("¬") + "\"True\"", 1, "not established"),
        (table("⊞"), 1, "not established"),
        (table("-"), 1, "not established"),
        ("table ⟹ table".into(), 1, "not established"),
        (table("⋀"), 2, clear),
        (table("⨅"), 2, clear),
        ("values -, −; designated -\n⇒".into(), 2, clear),
        ("values 𝐭, t; designated t\n⇒".into(), 2, "plain words"),
        ("values ⇒ True".into(), 2, "plain words"),
        (table("¬") + "Top", 2, "plain words"),
    ] {
        scratch.write("a.six", &file);
        let arguments = [certificate.to_str().unwrap(), "--claims", "a.six", "--strict"];
        scratch.check(&arguments).exits(exit).says(words);
    }
}

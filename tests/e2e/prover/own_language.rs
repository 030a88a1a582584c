//! Claims in a matrix's own language.

use super::matrices::EXAMPLE;
use crate::support::programs::{Run, Scratch};

const WEAK_KLEENE: &str = "values = ['no', 'half', 'yes']\ndesignated = ['half', 'yes']\n[connectives]\n\
    neg = ['yes', 'half', 'no']\nand = [['no', 'half', 'no'], ['half', 'half', 'half'], ['no', 'half', 'yes']]";
/// Its shift leads out of every two values.
const POST: &str = "values = [0, 1, 2]\ndesignated = [2]\n[connectives]\n'%' = [1, 2, 0]\n'∧' = [[0, 0, 0], [0, 1, 1], [0, 1, 2]]";

fn run(matrix: &str, arguments: &[&str]) -> Run {
    let scratch = Scratch::new();
    scratch.write("m.toml", matrix);
    scratch.gsix(&[arguments, &["--logic", "m.toml"]].concat())
}

#[test]
fn a_matrix_file_is_worked_in_by_every_command() {
    let run = |arguments: &[&str]| run(EXAMPLE, arguments);
    run(&["derive", "=> p → p"])
        .exits(0)
        .says("streamlined")
        .says("Designated: 1.")
        .says("no certificate")
        .says("(⇒→)");
    run(&["derive", r"p \to q, ~q =/> ~p -> q"]).exits(0).says("countermodel: p = 0, q = 0");
    run(&["prove", "=/> (p -> ~p) -> ~p"])
        .exits(0)
        .says("p = 1/2\n")
        .says("subalgebra: {0, 1/2, 1}");
    run(&["fmt", "=> p -> q -> p"]).exits(0).says("values 0, n, 1\ndef a → b := ");
    run(&["table", "p -> q"]).exits(0).says("1/2   | 1/2   1 *   1 *\n");
    run(&["eval", "def a | b := (a -> b) -> b\np | q", "p=1/2", "q=0"])
        .exits(0)
        .says("p ∨ q = 1/2  (not designated)");
    run(&["eval", "p", "p=n"]).exits(2).says("one of the values 0, 1/2, 1");
    run(&["calculus"]).exits(0).says("# Values: 0, 1/2, 1. Designated: 1.");
    run(&["prove", "p => p", "-o", "m.toml"]).exits(2).says("input");
    Scratch::new().gsix(&["calculus", "--logic", "l3"]).exits(0).says("Designated: 1/2, 1.");
}

#[test]
fn connectives_go_by_name_and_by_their_usual_symbols() {
    for claim in [
        "neg p and q => neg(p)",
        "~p & q => ¬p",
        r"\neg p \wedge q \vdash not p",
        "and(neg p, q) => neg p",
    ] {
        let run =
            |command| run(WEAK_KLEENE, &[command, claim, "--json", "--strict"]).exits(1).json();
        for answer in [run("prove"), run("derive")] {
            assert_eq!(
                answer[0]["countermodel"],
                serde_json::json!({"p": "yes", "q": "half"}),
                "{claim}"
            );
        }
    }
    // A derivation writes a connective as its claim does, and a rule keeps the matrix's name.
    run(WEAK_KLEENE, &["derive", "~~p => p"]).exits(0).says("2. ¬¬p ⇒ p").says("(neg neg⇒)");
    run(WEAK_KLEENE, &["derive", "neg neg p => p"]).exits(0).says("2. neg(neg(p)) ⇒ p");
}

#[test]
fn what_the_matrix_lacks_is_refused_in_its_own_words() {
    for command in ["prove", "derive", "fmt", "table"] {
        for (claim, reason) in [
            ("p | q => p", "found `∨`\n --> argument:1:3"),
            ("∘p => p", "m.toml has the connectives and neg"),
            ("def f(a) := <>a\nf(p) => p", "found `∇`"),
            ("p -> q => p", "expected a connective of m.toml, found `→`"),
            ("p & q <= p", "needs a ∧ that is the meet"),
            ("values 0, 1\np => p", "the matrix gives the values"),
            ("and(p) => p", "takes more operands"),
            ("p and => p", "a formula is missing"),
        ] {
            run(WEAK_KLEENE, &[command, claim]).exits(2).says(reason);
        }
    }
}

#[test]
fn a_matrix_that_does_not_embed_is_certified_from_its_tables() {
    run(POST, &["prove", "% p =/> p"]).exits(0).says("p = 1\n");
    run(POST, &["encode", "p => p"]).exits(0).says("c gsix claim: values 0, 1, 2; designated 2");
    let formatted = run(POST, &["fmt", "%%%p&q<=p"]).exits(0).out;
    assert!(formatted.ends_with("       2 | 0\n%(%(%p)) ∧ q ≤ p\n"), "{formatted}");
    run(POST, &["derive", "%%%p & q <= p", "p <= q; q <= p // p = q", "%p </= p"])
        .exits(0)
        .says("(cases) ");
}

#[test]
fn a_connective_is_never_taken_for_space_or_a_comment() {
    let matrix =
        |name: &str| format!("values = [0, 1]\ndesignated = [1]\n[connectives]\n'{name}' = [1, 0]");
    for claim in ["$p =/> p", r"\, $ p =/> $$p"] {
        run(&matrix("$"), &["prove", claim]).exits(0).says("p = 0");
    }
    run(&matrix("#"), &["prove", "p => p, # q"])
        .exits(2)
        .says("write `connective_01` for the connective `#`");
    run(&matrix("%"), &["prove", "p => p % q"])
        .exits(2)
        .says("expected a connective, a comma or the end");
    let scratch = Scratch::new();
    scratch.write("m.toml", POST);
    scratch.write("a.six", "%p=>q # kept\n");
    scratch.gsix(&["fmt", "--write", "a.six", "--logic", "m.toml"]).exits(0);
    assert!(scratch.read("a.six").ends_with("| 0\n%p ⇒ q # kept\n".as_bytes()));
}

#[test]
fn a_named_logic_has_calculi_too() {
    let scratch = Scratch::new();
    scratch
        .gsix(&["derive", "--logic", "lfi1", "∘p, p, ~p => q", "p, ~p =/> q"])
        .exits(0)
        .says("p = b, q = 0");
    scratch.write(
        "a.six",
        scratch.gsix(&["fmt", "--logic", "goedel3", "p => ~~p", "~~p =/> p"]).exits(0).out,
    );
    scratch.gsix(&["derive", "--logic", "goedel3", "a.six"]).exits(0).says("p = n\n");
}

#[test]
fn a_shown_countermodel_is_imported_in_the_matrixs_values() {
    let scratch = Scratch::new();
    scratch.write("m.toml", WEAK_KLEENE);
    let shown =
        scratch.gsix(&["prove", "--show", "--logic", "m.toml", "neg p and q =/> q"]).exits(0).out;
    scratch
        .run("gsix", &["import", "-", "--logic", "m.toml"], shown.as_bytes())
        .exits(0)
        .says("invalid: neg(p) ∧ q ⇏ q");
}

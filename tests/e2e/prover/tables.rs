//! Claims that are certified from truth tables.

use crate::support::programs::{Scratch, file_names};
use crate::support::{read, repository};
use gsix::{Logic, Options, Reading, Statement};
use serde_json::json;

const ARROW: &str = "values f, u, t; designated t\ntable -a\nf | t\nu | u\nt | f\n\
    table a imp b | f u t\nf | t t t\nu | u t t\nt | f u t\n";

fn formatted(scratch: &Scratch, arguments: &[&str]) {
    scratch.write("a.six", scratch.gsix(&[&["fmt"], arguments].concat()).exits(0).out);
}

fn countermodel(logic: &str, claim: &str) -> serde_json::Value {
    let run = Scratch::new().gsix(&["prove", "--logic", logic, claim, "--json"]).exits(0);
    run.json().remove(0)["countermodel"].take()
}

#[test]
fn each_named_logic_has_the_verdicts_of_its_source() {
    let folder = "tests/e2e/prover/data/logics";
    let files = file_names(&repository().join(folder));
    assert_eq!(files.len(), 10);
    for file in files {
        let scratch = Scratch::new();
        scratch.write("typed.six", read(&format!("{folder}/{file}")));
        formatted(&scratch, &["--logic", file.trim_end_matches(".six"), "typed.six", "--strict"]);
        let run = scratch.gsix(&["prove", "a.six", "--out-dir", "out", "--strict"]).exits(0);
        assert_eq!(run.err, "", "{file}");
        scratch.check(&["out", "--claims", "a.six", "--strict"]).exits(0);
        scratch.gsix(&["fmt", "--check", "a.six"]).exits(0);
    }
}

#[test]
fn each_stored_claims_file_is_proved_and_keeps_its_ids_when_formatted() {
    let folder = "certs/conformance/claims/accepted";
    for file in file_names(&repository().join(folder)).iter().filter(|f| f.starts_with("tables")) {
        let scratch = Scratch::new();
        scratch.write("stored.six", read(&format!("{folder}/{file}")));
        scratch.gsix(&["prove", "stored.six", "--out-dir", "out"]).exits(0);
        formatted(&scratch, &["stored.six"]);
        for claims in ["stored.six", "a.six"] {
            scratch.check(&["out", "--claims", claims]).exits(0);
        }
    }
}

#[test]
fn the_families_and_the_built_in_matrices_certify_up_to_the_limit() {
    let scratch = Scratch::new();
    for logic in ["lukasiewicz2", "goedel7", "Lukasiewicz64", "l2", "l4", "l5", "belnap-dunn"] {
        scratch.gsix(&["prove", "--logic", logic, "p => ~~p", "=/> p"]).exits(0);
    }
    scratch.gsix(&["prove", "--logic", "goedel65", "p => p"]).exits(2).says("from 2 to 64");
    scratch.gsix(&["prove", "--logic", "goedel", "p => p"]).exits(2).says("no such logic");
    let derive = ["derive", "--logic", "goedel17", "p => p", "--calculus", "streamlined"];
    scratch.gsix(&derive).exits(2).says("at most 16 values");
}

#[test]
fn changing_a_cell_that_a_claim_uses_voids_its_certificate() {
    let (scratch, claim) = (Scratch::new(), "c: p, p imp q ⇒ q\n");
    scratch.write("a.six", [ARROW, claim].concat());
    scratch.gsix(&["prove", "a.six", "--out-dir", "out"]).exits(0);
    let start = ARROW.find("f | t t t").unwrap();
    let cells = ARROW.match_indices([' ']).map(|(place, _)| place + 1);
    let cells =
        Vec::from_iter(cells.filter(|&place| place > start && &ARROW[place..=place] != "|"));
    assert_eq!(cells.len(), 9);
    for place in cells {
        let other = if &ARROW[place..=place] == "u" { "{u, t}" } else { "u" };
        scratch.write("a.six", [&ARROW[..place], other, &ARROW[place + 1..], claim].concat());
        scratch.check(&["out", "--claims", "a.six"]).exits(1).says("c: not established");
    }
    scratch.write("a.six", ARROW.replace("u | u\n", "u | t\n") + claim);
    scratch.check(&["out", "--claims", "a.six"]).exits(0);
}

#[test]
fn a_file_with_tables_needs_no_logic_in_any_command() {
    let scratch = Scratch::new();
    scratch.write("a.six", [ARROW, "c: -p imp p =/> p"].concat());
    let run = |arguments: &[&str]| scratch.gsix(arguments).exits(0);
    run(&["prove", "a.six", "-o", "c.gsix"]).says("invalid: -p imp p ⇏ p").says("p = u\n");
    run(&["show", "c.gsix", "--claims", "a.six"]).says("countermodel: p = u").says("table -a");
    run(&["show", "a.six", "--format", "latex"]).says(r"\mathit{imp}");
    run(&["derive", "a.six"]).says("countermodel: p = u");
    run(&["encode", "a.six"]).says("p cnf");
    run(&["fmt", "--expand", "a.six"]).says("c: x0_0 ∨ x0_1 ∨ x0_2, ");
    run(&["table", &[ARROW, "-p imp q"].concat()]).says("u   u   | t *");
    run(&["eval", &[ARROW, "-p = \"u\""].concat(), "p=u"]).says("-p ≈ \"u\" holds");
    for shown in [run(&["prove", "--show", "a.six"]), run(&["show", "a.six"])] {
        scratch.run("gsix", &["import", "-"], &shown.bytes).exits(0).says("invalid: -p imp p ⇏ p");
    }
    scratch.gsix(&["prove", "a.six", "--logic", "fde"]).exits(2).says("not those of its logic");
    scratch.gsix(&["prove", "a.six", "--logic", "k3"]).exits(2).says("not those of its logic");
}

#[test]
fn a_faulty_table_gets_its_line_and_cause_from_the_prover_too() {
    for (text, reason) in [
        (&ARROW[..ARROW.len() - 10], "found `t | …`\n --> argument:6:"),
        (
            &(ARROW.replace("u | u\n", "f | u\n") + "⇒"),
            "not repeated, found `f | u`\n --> argument:4:",
        ),
        (&[ARROW, "p & q ⇒"].concat(), "the matrix has the connectives - imp"),
        (&[ARROW, "p = 1"].concat(), "`\"t\"` names a value"),
    ] {
        Scratch::new().gsix(&["prove", text]).exits(2).says(reason);
    }
}

#[test]
fn tables_can_be_chosen_for_a_logic_that_has_a_header_in_six() {
    let scratch = Scratch::new();
    let in_six = scratch.gsix(&["fmt", "--logic", "lp", "p, p -> q =/> q"]).exits(0);
    in_six.says("values 0, b, 1\ndef a → b := ¬a ∨ b\n");
    for logic in ["lp", "six"] {
        formatted(&scratch, &["--logic", logic, "--tables", "p, ~p =/> q", "⊥ => p"]);
        assert!(String::from_utf8(scratch.read("a.six")).unwrap().contains("; designated b, "));
        for given in [&[][..], &["--logic", logic]] {
            let run = scratch.gsix(&[&["prove", "a.six", "--out-dir", "out"], given].concat());
            run.exits(0).says("countermodel: p = b, q = 0");
            scratch.check(&["out", "--claims", "a.six", "--strict"]).exits(0);
        }
    }
    scratch.gsix(&["prove", "--logic", "lp", "~\"b\" = \"b\""]).exits(0);
    // There ≤ is the order of the values, and α ∧ β ≈ α is another relation.
    scratch.gsix(&["prove", "--logic", "pwk", "--tables", "p <= p"]).exits(2).says("needs a ∧");
}

#[test]
fn a_countermodel_has_classical_values_if_it_can_and_else_the_fewest_others() {
    assert_eq!(countermodel("fde", "p | q, r =/> p"), json!({"p": "F", "q": "T", "r": "T"}));
    assert_eq!(countermodel("fde", "p, ~p, q, ~q =/> r"), json!({"p": "B", "q": "B", "r": "F"}));
    assert_eq!(countermodel("lukasiewicz9", "p -> q =/> q -> p"), json!({"p": "0", "q": "1"}));
    let run = Scratch::new().gsix(&["prove", "--logic", "fde", "p =/> ~p", "q =/> p", "--all"]);
    run.exits(0).says("countermodels: 1\n    p = T\n").says("countermodels: 4\n    q = T, p = F\n");
}

#[test]
fn a_countermodel_gives_each_choice_that_a_cell_leaves() {
    let found = countermodel("mbc", "p, ~p =/> q");
    assert_eq!((&found["p"], &found["q"], &found["¬p"]), (&json!("I"), &json!("f"), &json!("t")));
    let scratch = Scratch::new();
    let shown = scratch.gsix(&["prove", "--logic", "mbc", "--show", "~(q & p) =/> ~(p & q)"]);
    let shown = shown.exits(0).says("    q ∧ p = I  (chosen from its cell)");
    scratch.run("gsix", &["import", "-"], &shown.bytes).exits(0).says("invalid: ¬(q ∧ p) ⇏");
    scratch.gsix(&["table", "--logic", "mbc", "~p"]).exits(0).says("t    | {f, fI}\n");
    let eval = scratch.gsix(&["eval", "--logic", "mbc", "~~p, ~p", "p=t", "--json"]).exits(0);
    assert_eq!(eval.json()[0]["values"], json!({"¬p": ["f", "fI"], "¬¬p": ["t", "tI", "I"]}));
    let derive = ["derive", "--logic", "st", "p => p", "--calculus", "sf"];
    scratch.gsix(&derive).exits(2).says("one designated set");
}

#[test]
fn the_library_reads_back_a_statement_with_its_tables() {
    let logic = Logic::named("st").unwrap();
    let statement = Reading::new(logic.clone()).unwrap().statement("p => q; q => r // p =/> r");
    let statement = statement.unwrap();
    let again = Statement::from_claims_file(&statement.claims_file(), &logic).unwrap();
    let answer = statement.prove(&Options::default()).unwrap();
    assert_eq!(answer.countermodel(), Some(vec![("p", "1"), ("q", "i"), ("r", "0")]));
    assert!(answer.verified().establishes(again.claim()));
}

#[test]
fn a_statements_own_file_has_the_definition_that_its_order_rests_on() {
    let text = "values f, t; designated t\ntable a ∧ b | f t\nf | f f\nt | f t\n\
                def a ∧ b := a\np ≤ q";
    let statement = Reading::default().statement(text).unwrap();
    let again = Reading::default().statement(&statement.claims_file()).unwrap();
    assert_eq!(again.claim().sequent.claim_id(), statement.claim().sequent.claim_id());
}

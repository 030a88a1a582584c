//! A claims file as the logic of any command, and the names of matrices.

use crate::support::{assert_has, programs::Scratch};

const TABLES: &str =
    "table ¬a\nf | t\nu | u\nt | f\ntable a → b | f u t\nf | t t t\nu | u t t\nt | f u t\n";

fn with_files() -> Scratch {
    let scratch = Scratch::new();
    let definition = "def a ∨ b := (a → b) → b\nits_own_claim: ⇒ p → p\n";
    scratch.write("plain.six", format!("values f, u, t; designated t\n{TABLES}{definition}"));
    scratch.write("named.six", format!("values f, u, t; designated t  # name: Ł3\n{TABLES}"));
    scratch
}

#[test]
fn each_command_takes_a_claims_file_as_its_logic() {
    let scratch = with_files();
    let run = |command: &str, more: &[&str]| {
        scratch.gsix(&[&[command, "--logic", "plain.six"], more].concat())
    };
    let row = run("compare", &["--logic", "k3", "=> p -> p", "--json"]).exits(0).json().remove(0);
    assert_eq!(row["verdicts"], serde_json::json!({"plain.six": "valid", "k3": "invalid"}));
    run("compare", &["--logic", "k3"]).exits(0).says("⇒ p → p");
    run("table", &["p | q"]).exits(0).says("p ∨ q");
    run("eval", &["p -> q", "p=u", "q=f"]).exits(0).says("p → q = u");
    run("calculus", &[]).exits(0).says("(⇒→)");
    run("derive", &["p, p -> q => q"]).exits(0).says("(→⇒)");
    run("define", &["~(~p | ~q)", "--using", "~,->"]).exits(0).says("def ");
    run("prove", &["=> p | ~p"]).exits(1).says("p = u");
    scratch.gsix(&["logics", "plain.six"]).exits(0).says("table a → b");
}

#[test]
fn a_claim_has_the_id_that_it_would_have_in_the_file() {
    let scratch = with_files();
    let id = |arguments: &[&str]| scratch.gsix(arguments).exits(0).json()[0]["claim_id"].clone();
    let in_the_file = id(&["prove", "plain.six", "--json"]);
    assert_eq!(id(&["prove", "--logic", "plain.six", "=> p -> p", "--json"]), in_the_file);
    assert_eq!(id(&["prove", "--logic", "plain.six", "plain.six", "--json"]), in_the_file);
    assert_eq!(id(&["prove", "--logic", "named.six", "=> p -> p", "--json"]), in_the_file);
    scratch.write(
        "claims.six",
        scratch.gsix(&["fmt", "--logic", "plain.six", "p => p | q"]).exits(0).out,
    );
    scratch.gsix(&["prove", "--logic", "plain.six", "p => p | q", "-o", "a.gsix"]).exits(0);
    scratch.check(&["a.gsix", "--claims", "claims.six", "--strict"]).exits(0);
}

#[test]
fn a_shown_answer_is_imported_with_or_without_its_logic() {
    let scratch = with_files();
    for logic in ["plain.six", "named.six"] {
        for claim in ["p, p -> q => q", "=/> ~p -> p"] {
            let shown = scratch.gsix(&["prove", "--logic", logic, claim, "-o", "a.gsix"]).exits(0);
            assert_has(shown.out, "valid");
            scratch.write("claims.six", claim);
            let shown = scratch
                .gsix(&["show", "a.gsix", "--claims", "claims.six", "--logic", logic])
                .exits(0)
                .out;
            scratch.run("gsix", &["import", "-"], shown.as_bytes()).exits(0);
            scratch.run("gsix", &["import", "-", "--logic", logic], shown.as_bytes()).exits(0);
        }
    }
}

#[test]
fn answers_call_a_matrix_by_its_name() {
    let scratch = with_files();
    scratch.write("named.toml", "name = 'Ł3'\nvalues = ['f', 't']\ndesignated = ['t']\n[connectives]\n'→' = [['t', 't'], ['f', 't']]");
    for logic in ["named.six", "named.toml"] {
        for arguments in [
            &["calculus"][..],
            &["derive", "=> p -> p"],
            &["prove", "=> p -> p", "--show"],
            &["prove", "=> p & p"],
            &["compare", "--logic", "k3", "=> p -> p"],
            &["fmt", "=> p -> p"],
        ] {
            let run = scratch.gsix(&[arguments, &["--logic", logic]].concat()).says("Ł3");
            assert!(!(run.out + &run.err).contains("the matrix"), "{arguments:?}");
        }
    }
    let misplaced = format!("Kleene: values f, u, t; designated t\n{TABLES}p => p");
    scratch.gsix(&["fmt", &misplaced]).exits(0).says("designated t  # name: Kleene");
}

#[test]
fn a_file_that_states_no_one_logic_is_refused() {
    let scratch = with_files();
    for (text, cause) in [
        ("p => p".to_string(), "states no logic"),
        (
            "values f, t; designated t\nvalues f, t; designated f".into(),
            "differs from that of line 1",
        ),
        (
            "values f, u, t; designated t\ntable ¬a\nf | x".into(),
            "a value of the matrix, found `x`",
        ),
    ] {
        scratch.write("bad.six", text);
        scratch.gsix(&["table", "--logic", "bad.six", "p"]).exits(2).says(cause);
    }
    let other = "values f, t; designated t\np => p";
    scratch.gsix(&["prove", "--logic", "plain.six", other]).exits(2).says("choose the logic six");
}

//! `gsix prove` as a command.

use crate::support::{
    engines,
    families::{pigeonhole, random3},
    native,
    programs::Scratch,
};
use serde_json::json;

#[test]
fn with_no_output_option_it_prints_the_verdict_and_writes_nothing() {
    let scratch = Scratch::new();
    let run = scratch.gsix(&["prove", "p | q => ~(~p & ~q)"]).exits(0);
    assert_eq!(run.out, "valid: p ∨ q ⇒ ¬(¬p ∧ ¬q)  [6 steps, cut-free]\n");
    assert!(scratch.list(".").is_empty() && run.err.is_empty());
}

#[test]
fn a_countermodel_is_shown_with_the_value_of_each_formula() {
    let run =
        Scratch::new().gsix(&["prove", "p, ~p =/> q"]).exits(0).says("countermodel: p = b, q = 0");
    run.says("¬p = b  (left, designated)").says("q = 0  (right, not designated)");
}

#[test]
fn the_opposite_verdict_exits_1_and_is_still_certified() {
    let scratch = Scratch::new();
    scratch
        .gsix(&["prove", "p => q", "-o", "a.gsix"])
        .exits(1)
        .says("invalid, NOT AS CLAIMED: p ⇏ q");
    scratch.check(&["a.gsix", "--claim", "p =/> q"]).exits(0);
    scratch.gsix(&["prove", "p =/> p"]).exits(1).says("valid, NOT AS CLAIMED: p ⇒ p");
}

#[test]
fn both_programs_print_the_same_json_in_input_order() {
    let scratch = Scratch::new();
    scratch.write("one.six", "z: p & q => p\n");
    let arguments = ["prove", "one.six", "-", "=> top", "--out-dir", &native("a/b"), "--json"];
    let lines = scratch.run("gsix", &arguments, "y: ∇p, ¬p => p".as_bytes()).exits(1).json();
    let column = |key: &str| json!(Vec::from_iter(lines.iter().map(|line| &line[key])));
    assert_eq!(column("name"), json!(["z", "y", null]));
    assert_eq!(column("claim"), json!(["p ∧ q ⇒ p", "∇p, ¬p ⇏ p", "⇒ ⊤"]));
    assert_eq!(column("verdict"), json!(["valid", "invalid", "valid"]));
    assert_eq!(column("as_claimed"), json!([true, false, true]));
    assert_eq!(column("countermodel"), json!([null, {"p": "1/3"}, null]));
    assert_eq!(
        lines[2]["certificate"],
        native(&format!("a/b/{}.gsix", lines[2]["claim_id"].as_str().unwrap()))
    );
    for line in lines {
        let checked =
            scratch.check(&[line["certificate"].as_str().unwrap(), "--json"]).exits(0).json();
        for key in
            "claim claim_id verdict cut_free constant_axioms steps digest certificate".split(' ')
        {
            assert!(!line[key].is_null() && line[key] == checked[0][key], "{key}");
        }
        assert_eq!(line["countermodel"], checked[0]["countermodel"]);
    }
}

#[test]
fn certificates_are_the_same_bytes_on_every_run() {
    let scratch = Scratch::new();
    let prove = || scratch.gsix(&["prove", &pigeonhole(4), "-o", "-"]).exits(0).bytes;
    let first = prove();
    assert_eq!(first, prove());
    scratch.run("gsix-check", &["-"], &first).exits(0);
}

#[test]
fn unnamed_claims_of_one_sequent_share_one_file() {
    let scratch = Scratch::new();
    let lines = scratch
        .gsix(&["prove", "p, q => p", "q, p => p", "--out-dir", "d", "--json"])
        .exits(0)
        .json();
    assert_eq!((scratch.list("d").len(), &lines[0]["digest"]), (1, &lines[1]["digest"]));
    let clash = format!("{}: q => q", lines[0]["claim_id"].as_str().unwrap());
    scratch.gsix(&["prove", "p, q => p", &clash, "--out-dir", "d"]).exits(2).says("also the id of");
}

#[test]
fn a_timeout_exits_3_and_keeps_the_other_certificates() {
    let scratch = Scratch::new();
    scratch.write("all.six", format!("hard: {}\neasy: p => p", random3(600)));
    for engine in engines::built(["cut-free", "sat", "cdcl", "auto"]) {
        let arguments = [
            "prove",
            "all.six",
            "--timeout",
            "0.5",
            "--engine",
            engine,
            "--out-dir",
            engine,
            "--json",
        ];
        let lines = scratch.gsix(&arguments).exits(3).json();
        assert_eq!(
            (&lines[0]["verdict"], &lines[0]["certificate"]),
            (&json!("unknown"), &json!(null))
        );
        assert_eq!(scratch.list(engine), ["easy.gsix"]);
    }
    scratch.gsix(&["prove", "p => p", "--timeout", "nan"]).exits(2).says("a number of seconds");
}

#[test]
fn bad_input_stops_the_run_before_anything_is_written() {
    let scratch = Scratch::new();
    scratch.write("twice.six", "Ñu: p => p\nñU: q => q");
    scratch.write("one.six", "A: p => p");
    scratch.write("empty.six", "\n");
    let fails = |inputs: &[&str], reason| {
        scratch.gsix(&[&["prove", "--out-dir", "out"], inputs].concat()).exits(2).says(reason);
    };
    fails(&["twice.six"], "duplicate `ñU`");
    fails(&["a: p => p", "A: q => q"], "duplicate `A`");
    fails(&["a: p => p", ""], "argument holds no claim");
    fails(&["a: p => p", "one.six"], "one.six: duplicate claim name `A`");
    fails(&["empty.six"], "empty.six holds no claim");
    fails(&["missing.six"], "cannot read missing.six");
    fails(&["../up: p => p"], "expected a formula");
    fails(&["..: p => p"], "expected a name");
    fails(&["/root: p => p"], "expected a formula");
    fails(&["a/b: p => p"], "expected a connective");
    scratch.gsix(&["prove", "p => p", "q => q", "-o", "x"]).exits(2).says("-o takes one claim");
    assert_eq!(scratch.list("."), ["empty.six", "one.six", "twice.six"]);
}

#[cfg(unix)]
#[test]
fn a_link_in_the_output_folder_is_replaced_and_not_followed() {
    let scratch = Scratch::new();
    scratch.write("precious", "keep");
    std::fs::create_dir(scratch.path("out")).unwrap();
    std::os::unix::fs::symlink("../precious", scratch.path("out/a.gsix")).unwrap();
    scratch.gsix(&["prove", "a: p => p", "--out-dir", "out"]).exits(0);
    assert_eq!(scratch.read("precious"), b"keep");
    scratch.check(&["out"]).exits(0);
}

#[test]
fn a_syntax_error_gives_line_column_caret_and_hint() {
    let scratch = Scratch::new();
    scratch.write("bad.six", "# first\nok: p => p\nmp: ¬p, p -> q => q\n");
    let run = scratch.gsix(&["prove", "bad.six"]).exits(2).says("--> bad.six:3:11");
    run.says("3 | mp: ¬p, p -> q => q\n  |           ^\n").says("help: Six has no implication");
    scratch.check(&["x.gsix", "--claims", "bad.six"]).exits(2).says("bad.six: line 3, column 11");
    for (text, hint) in [
        ("p v q => p", "for disjunction"),
        ("p ^ q => p", "for conjunction"),
        ("p, -q => p", "for negation"),
        ("p & q", "a claim needs an arrow"),
        ("p => q => r", "only one arrow"),
        ("(p => p", "close the bracket"),
        ("p) => p", "closes none"),
        ("p & => p", "missing before the arrow"),
        ("p => p &", "ends too early"),
        ("2 => p", "the constants are"),
        ("p > p", "the arrows are"),
        ("my claim: p => p", "a name is one word"),
    ] {
        scratch.gsix(&["prove", text]).exits(2).says(hint);
    }
    let long = scratch.gsix(&["prove", &format!("{} @ => p", ["p"; 5000].join(" & "))]).exits(2);
    assert!(long.says(":1:19999").err.len() < 1000);
}

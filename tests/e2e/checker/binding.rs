//! `gsix-check` as a command: what it prints, and how it binds certificates to claims.

use crate::support::{self, forge::Forge, native, programs::Scratch, repository};
use serde_json::json;

/// A folder `out` with a certificate of `p ∧ q ⇒ q`, and one of `p ⇏ q`.
fn with(claims: &str) -> Scratch {
    let scratch = Scratch::new();
    scratch.write("claims.six", claims);
    std::fs::create_dir(scratch.path("out")).unwrap();
    scratch.write("out/a.gsix", support::stored("conformance/accepted/rule_08_and_left"));
    scratch.write("out/b.gsix", support::stored("not_trivial"));
    scratch
}

fn stored(name: &str) -> String {
    format!("{}/certs/conformance/{name}.gsix", repository().display())
}

#[test]
fn claims_are_met_by_content_whatever_the_order_or_the_file_name() {
    let scratch = with("a: p & q => q\nb: p =/> q");
    std::fs::rename(scratch.path("out/a.gsix"), scratch.path("out/other.GSIX")).unwrap();
    scratch.write("out/notes.txt", "not a certificate");
    scratch.check(&["out", "--claims", "claims.six"]).exits(0);
    scratch.write("out/c.gsix", support::stored("gently_explosive"));
    scratch.check(&["out", "--claim", "x: ~p, p, (p), circ p ⊢ q"]).exits(0);
    scratch.run("gsix-check", &["out", "--claims", "-"], b"p =/> q").exits(0);
    scratch.run("gsix-check", &["-", "--claim", "p =/> q"], &scratch.read("out/b.gsix")).exits(0);
}

#[test]
fn a_hidden_file_in_a_folder_is_passed_over_unless_it_is_named() {
    let scratch = with("");
    scratch.write("out/._a.gsix", "what macOS adds to an archive");
    assert_eq!(scratch.check(&["out"]).exits(0).out.lines().count(), 2);
    scratch.check(&["out/._a.gsix"]).exits(1).says("._a.gsix: rejected");
}

#[test]
fn the_option_for_one_claim_refuses_two_even_if_both_are_established() {
    let claims = "p & q => q\np =/> q";
    let scratch = with(claims);
    scratch.check(&["out", "--claims", "claims.six"]).exits(0);
    scratch.check(&["out", "--claim", claims]).exits(2).says("expected one claim, found 2");
}

#[test]
fn a_correct_certificate_of_another_claim_shows_both_statements() {
    let scratch = with("");
    for other in ["q ∧ p ⇒ q", "q ⇒ p ∧ q", "p ∧ q ⇒ p, q", "P ∧ q ⇒ q", "p ∨ q ⇒ q"]
    {
        let run = scratch.check(&["out", "--claim", other]).exits(1);
        run.says(&native(&format!("not established: expected a certificate of `{other}`, found only others, such as out/a.gsix: valid: p ∧ q ⇒ q")));
    }
}

#[test]
fn the_wrong_kind_of_evidence_establishes_nothing() {
    let scratch = with("");
    scratch
        .check(&["out", "--claim", "p => q"])
        .exits(1)
        .says(&native("the opposite: out/b.gsix: invalid: p ⇏ q"));
    scratch
        .check(&["out", "--claim", "p & q =/> q"])
        .exits(1)
        .says(&native("the opposite: out/a.gsix: valid"));
    let verified = gsix_check::check(&scratch.read("out/b.gsix")[..]).unwrap();
    let answers = ["p ⇏ q", "p ⇒ q", "q ⇏ p", "q ⇒ p"]
        .map(|text| verified.establishes(&support::claim(text)));
    assert_eq!(answers, [true, false, false, false]);
}

#[test]
fn a_claim_with_no_certificate_fails() {
    let scratch = with("a: p & q => q\nb: q => q");
    std::fs::remove_file(scratch.path("out/b.gsix")).unwrap();
    let run = scratch.check(&["out", "--claims", "claims.six"]).exits(1);
    run.says("b: not established: expected a certificate of `q ⇒ q`, found none");
    let lines = scratch.check(&["out", "--claims", "claims.six", "--json"]).exits(1).json();
    assert_eq!(
        (&lines[1]["verdict"], &lines[1]["certificate"]),
        (&json!("rejected"), &json!(null))
    );
}

#[test]
fn a_reviewer_sees_each_claim_as_it_was_written_and_the_line_of_one_that_fails() {
    let scratch = with("def a * b := a & b\n\nmet: p * q <= q # why\r\nlost:  q * q = q\np ⇏ q");
    let run = scratch.check(&["out", "--claims", "claims.six"]).exits(1);
    let lines = Vec::from_iter(run.out.lines());
    assert!(
        lines[0].starts_with(&native("out/a.gsix: valid: p ∧ q ⇒ q, written `p * q <= q`  [steps"))
    );
    assert!(lines[1].starts_with(&native("out/b.gsix: invalid: p ⇏ q  [countermodel")));
    assert!(lines[2].starts_with("claims.six:4: lost: not established: expected a certificate"));
    assert!(lines[2].ends_with("found none; the claim is written `q * q = q`"));
    let objects = scratch.check(&["out", "--claims", "claims.six", "--json"]).exits(1).json();
    let places = Vec::from_iter(objects.iter().map(|one| (&one["line"], &one["statement"])));
    assert_eq!(json!(places), json!([[3, "p * q <= q"], [5, "p ⇏ q"], [4, "q * q = q"]]));
}

#[test]
fn a_second_option_for_claims_never_replaces_the_first() {
    let scratch = with("p =/> q");
    let [one, file] = [["--claim", "p =/> q"], ["--claims", "claims.six"]];
    for [first, second] in [[one, one], [one, file], [file, one], [file, file]] {
        scratch.check(&[&["out"][..], &first, &second].concat()).exits(2).says(second[0]);
    }
}

#[test]
fn no_certificate_gives_no_verdict() {
    use gsix_check::verdict::{Exit, verdict};
    assert_eq!(verdict(&[], &[]), Exit::NoVerdict);
}

#[test]
fn nothing_to_check_is_an_error() {
    let scratch = with("");
    std::fs::create_dir(scratch.path("empty")).unwrap();
    scratch.write("none.six", "# only a comment\n\n");
    scratch.check(&[]).exits(2).says("nothing to check");
    scratch.check(&["out", "empty"]).exits(2).says("empty holds no .gsix file");
    scratch.check(&["out", "--claims", "none.six"]).exits(2).says("holds no claim");
    scratch.check(&["out", "--claim", ""]).exits(2).says("expected one claim, found 0");
    scratch.check(&["missing.gsix"]).exits(2).says("missing.gsix: not checked");
}

#[test]
fn no_option_displaces_a_check() {
    let scratch = with("");
    for option in ["--rules", "--help", "--version"] {
        scratch.check(&["missing.gsix", option]).exits(2).says("must stand alone");
    }
    scratch.check(&["missing.gsix", "-h"]).exits(2).says("invalid option");
    scratch.check(&["missing.gsix", "-V"]).exits(2).says("invalid option");
    scratch.check(&["out", "--claim", "p => q", "--claim", "p => p"]).exits(2).says("only one");
    scratch.check(&["-", "--claims", "-"]).exits(2).says("only once");
    scratch.check(&["-", "-"]).exits(2).says("only once");
    scratch.check(&["--help"]).exits(0).says("Exit 0");
    scratch.check(&["--version"]).exits(0).says(env!("CARGO_PKG_VERSION"));
}

#[test]
fn one_bad_certificate_fails_the_run_and_hides_no_other() {
    let (good, bad) = (stored("accepted/identity"), stored("rejected/no_steps"));
    let lines = Scratch::new().check(&[&good, &bad, &good, "--json"]).exits(1).json();
    assert_eq!(
        Vec::from_iter(lines.iter().map(|line| &line["verdict"])),
        ["valid", "rejected", "valid"]
    );
    let lines = Scratch::new().check(&[&good, &bad, "missing", "--json"]).exits(2).json();
    assert_eq!(Vec::from_iter(lines.iter().map(|line| &line["checked"])), [true, true, false]);
    assert_eq!(lines[2]["verdict"], "rejected");
    Scratch::new()
        .check(&[&stored("unchecked/version_0"), &bad])
        .exits(2)
        .says("format version 1, found 0");
}

#[test]
fn cut_and_the_constant_axioms_are_always_reported() {
    let (scratch, cut) = (Scratch::new(), stored("accepted/general_cut"));
    scratch.check(&[&cut]).exits(0).says("uses cut, no constant axioms");
    scratch.check(&[&cut, "--cut-free"]).exits(1).says("expected a derivation without cut");
    let top = stored("accepted/rule_26_top_right");
    scratch.check(&[&top, "--cut-free"]).exits(0).says("cut-free, uses the constant axioms");
}

#[test]
fn the_matrix_is_tried_up_to_eight_variables_and_never_skipped() {
    let scratch = with("");
    let names = ["a", "b", "c", "d", "e", "f", "g", "h", "i"];
    let all = [0, 1, 2, 3, 4, 5, 6, 7, 8];
    // The ninth variable is in each table, but counts only where the statement has it.
    for (name, left) in [("eight", &all[..8]), ("nine", &all[..])] {
        let certificate = Forge::new(&names, &[], [left, &[7]], &[&[0, 7]]);
        scratch.write(&format!("out/{name}.gsix"), certificate.bytes());
    }
    scratch.write(
        "out/no.gsix",
        support::stored("conformance/accepted/countermodel_with_every_value"),
    );
    scratch
        .check(&["out/eight.gsix", "out/no.gsix", "--matrix"])
        .exits(0)
        .says("the truth table agrees");
    scratch.check(&["out/nine.gsix", "--matrix"]).exits(2).says("at most 8 variables");
}

#[test]
fn the_rules_are_printed_with_their_results() {
    let run = Scratch::new().check(&["--rules"]).exits(0).says("(⇒∇)    ⇒ ∇α          from ¬α ⇒ α");
    assert_eq!(run.out.lines().filter(|line| line.ends_with(" sound")).count(), 31);
    assert_eq!(run.out.matches("axiom (extension)").count(), 6);
}

#[test]
fn a_heavily_shared_formula_is_printed_within_bounds() {
    let shared = stored("accepted/heavily_shared_formula");
    assert!(Scratch::new().check(&[&shared]).exits(0).says("…").out.len() < 3000);
    assert!(Scratch::new().check(&[&shared, "--json"]).exits(0).says("…").out.len() < 3 << 20);
}

#[cfg(unix)]
#[test]
fn a_file_name_cannot_forge_a_line() {
    let scratch = Scratch::new();
    scratch.write("x\ny.gsix: valid\u{202E}", Forge::new(&[], &[], [&[], &[]], &[]).bytes());
    let run =
        scratch.check(&["x\ny.gsix: valid\u{202E}"]).exits(1).says("x�y.gsix: valid�: rejected");
    assert_eq!(run.out.lines().count(), 1);
}

#[test]
fn the_statement_and_its_evidence_are_printed() {
    let (scratch, bytes) =
        (with(""), support::stored("conformance/accepted/countermodel_with_every_value"));
    let expected = "out/a.gsix: valid: p ∧ q ⇒ q  [steps: 2, cut-free, no constant axioms]\n\
                    out/b.gsix: invalid: p ⇏ q  [countermodel {p = 1, q = 0}]\n";
    assert_eq!(scratch.check(&["out"]).exits(0).out, native(expected));
    let line = scratch.run("gsix-check", &["-", "--json"], &bytes).exits(0).json().remove(0);
    let values = json!({"a": "0", "b": "1/3", "c": "n", "d": "b", "e": "2/3", "f": "1"});
    assert_eq!(line["countermodel"], values);
    assert_eq!(line["digest"], blake3::hash(&bytes[..bytes.len() - 32]).to_string());
}

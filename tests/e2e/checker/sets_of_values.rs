//! Several designated sets, and sets of values before formulas, as the checker alone reads them.

use crate::support::{assert_has, programs::Scratch, repository};
use gsix_check::parse_claims;

const DEGREES: &str = "values f, u, t; designated {t}, {u, t}\n";
const ONE_SET: &str = "values f, u, t; designated t\n";
const NEGATION: &str = "table ¬a\nf | t\nu | u\nt | f\n";
const SOME_VALUE: &str = "x0_0 ∨ x0_1 ∨ x0_2, x1_0 ∨ x1_1 ∨ x1_2";

fn id(file: &str) -> String {
    parse_claims(file).unwrap().pop().unwrap().sequent.claim_id()
}

#[test]
fn a_sequent_has_a_failure_for_each_designated_set_in_order() {
    let [forth_1, forth_2] = ["(x0_0 ∨ x0_1) ∨ x1_2", "x0_0 ∨ (x1_1 ∨ x1_2)"];
    let [back_1, back_2] = ["(x1_0 ∨ x1_1) ∨ x0_2", "x1_0 ∨ (x0_1 ∨ x0_2)"];
    for (claim, right) in [
        ("p ⇒ q", format!("({forth_1}) ∧ ({forth_2})")),
        ("p ⇔ q", format!("({forth_1}) ∧ ({forth_2}) ∧ ({back_1}) ∧ ({back_2})")),
        ("⇒ p // ⇒ q", "x0_0 ∨ x0_1, x0_0, x1_2 ∧ (x1_1 ∨ x1_2)".into()),
    ] {
        assert_eq!(
            id(&format!("{DEGREES}{claim}")),
            id(&format!("{SOME_VALUE} ⇒ {right}")),
            "{claim}"
        );
    }
    assert_eq!(id("values f, u, t; designated {t}\np ⇒ q"), id(&format!("{ONE_SET}p ⇒ q")));
}

#[test]
fn a_set_of_values_takes_the_place_of_the_designated_set() {
    let expected = id(&format!("{SOME_VALUE} ⇒ x0_1 ∨ (x1_0 ∨ x1_1)"));
    assert_eq!(id(&format!("{ONE_SET}{{t, f}}: p ⇒ {{f,u}} : q")), expected);
    let in_one_set = |claim: &str| id(&format!("{ONE_SET}{NEGATION}{claim}"));
    assert_eq!(in_one_set("{t}: ¬p, q ⇒ {t}: p"), in_one_set("¬p, q ⇒ p"));
    assert_eq!(in_one_set("{t}: p ⇔ q"), in_one_set("p ⇔ q"));
    assert_ne!(in_one_set("{u}: p ⇔ q"), in_one_set("p ⇔ {u}: q"));
}

#[test]
fn a_misplaced_or_malformed_set_is_refused_with_its_cause() {
    let sets = |count| format!("values f, t; designated {}\n⇒ p", vec!["{t}"; count].join(", "));
    assert_eq!(parse_claims(&sets(64)).unwrap().len(), 1);
    let claim = |line: &str| format!("{ONE_SET}{NEGATION}{line}");
    let elsewhere = "a set of values only before a whole formula";
    for (file, cause) in [
        (sets(65), "at most 64 designated sets"),
        ("values f, t; designated {t} {f}".into(), "designated sets such as"),
        ("values f, t; designated {t}, f".into(), "designated sets such as"),
        ("values f, t; designated {t},".into(), "designated sets such as"),
        ("values f, t; designated {t} ⇒ {f}".into(), "designated sets such as"),
        ("values f, t; designated {t}, {}".into(), "a set that is not empty"),
        ("{0, 1}: p ⇒ p".into(), "a matrix line above a set of values"),
        (claim("{x}: p ⇒ p"), "a value of the matrix, found `x`"),
        (claim("{}: p ⇒ p"), "a set that is not empty"),
        (claim("¬{t}: p ⇒ p"), elsewhere),
        (claim("({t}: p) ⇒ p"), elsewhere),
        (claim("{t}: {t}: p ⇒ p"), elsewhere),
        (claim("{t}: p ≈ p"), elsewhere),
        (claim("p ≈ {t}: p"), elsewhere),
        (claim("def ∘a := {t}: a"), elsewhere),
        (claim("{t} p ⇒ p"), "expected a formula"),
        (claim("{t{: p ⇒ p"), "expected a formula"),
    ] {
        assert_has(parse_claims(&file).unwrap_err(), cause);
    }
}

#[test]
fn the_explanation_shows_the_sets_and_what_each_belongs_to() {
    let scratch = Scratch::new();
    scratch.write("a.six", format!("{DEGREES}{NEGATION}{{t, f}}: ¬p, q ⇒ p"));
    let run = scratch.check(&["--explain", "--claims", "a.six"]).exits(0);
    run.says("({f, t}: ¬p), q ⇒ p").says("values f, u, t; designated {t}, {u, t}");
}

#[test]
fn strict_reading_goes_on_after_a_set() {
    let scratch = Scratch::new();
    let certificate = repository().join("certs/section_6.gsix");
    for (claim, exit, words) in [
        ("{f, t}: p ⇒ {u}: ¬p", 1, "not established"),
        ("{f, t}: p ⇒ t", 2, "`t`"),
        ("{f, t}: 𝐩 ⇒ p", 2, "plain words"),
    ] {
        scratch.write("a.six", format!("{DEGREES}{NEGATION}{claim}"));
        let arguments = [certificate.to_str().unwrap(), "--claims", "a.six", "--strict"];
        scratch.check(&arguments).exits(exit).says(words);
    }
}

#[test]
fn the_stored_certificates_with_degrees_are_established() {
    let folder = repository().join("certs/degrees");
    let claims = folder.join("degrees.six");
    let arguments = [folder.to_str().unwrap(), "--claims", claims.to_str().unwrap(), "--strict"];
    assert_eq!(Scratch::new().check(&arguments).exits(0).out.lines().count(), 10);
}

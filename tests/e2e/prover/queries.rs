//! `gsix fmt --decide` writes each claim with the verdict that it has.

use crate::support::{families, programs::Scratch};
use gsix::{Error, Options, Reading};

const QUERIES: &str =
    "# Questions\nfirst: p & q =/> p  # wrong\nsecond: p, ~p => q\nthird: p = ~~p\n";
const DECIDED: &str = "# Questions\nfirst: p ∧ q ⇒ p  # wrong\nsecond: p, ¬p ⇏ q\nthird: p ≈ ¬¬p\n";

#[test]
fn a_file_of_queries_becomes_one_that_the_checker_binds() {
    let scratch = Scratch::new();
    scratch.write("a.six", QUERIES);
    scratch
        .gsix(&["fmt", "--decide", "a.six"])
        .exits(0)
        .says("first: p ∧ q ⇒ p\nsecond: p, ¬p ⇏ q\n");
    scratch.gsix(&["fmt", "--decide", "--check", "a.six"]).exits(1).says("not canonical");
    scratch.gsix(&["fmt", "--decide", "--write", "a.six"]).exits(0);
    assert_eq!(scratch.read("a.six"), DECIDED.as_bytes());
    scratch.gsix(&["prove", "a.six", "--out-dir", "proofs"]).exits(0);
    scratch.check(&["proofs", "--claims", "a.six", "--strict"]).exits(0);
    scratch
        .gsix(&["fmt", "--decide", "--logic", "mbc", "=> p -> p // ~~p => p"])
        .exits(0)
        .says("// ¬¬p ⇏ p");
}

#[test]
fn an_undecided_claim_becomes_a_comment_and_no_file_is_rewritten() {
    let scratch = Scratch::new();
    let file = format!("easy: p => q\nhard: {}\n", families::pigeonhole(14));
    scratch.write("a.six", &file);
    let run = scratch.gsix(&["fmt", "--decide", "--timeout", "1", "a.six"]).exits(3);
    run.says("easy: p ⇏ q\n# undecided: hard: ");
    scratch
        .gsix(&["fmt", "--decide", "--write", "--timeout", "1", "a.six"])
        .exits(3)
        .says("no file is rewritten");
    assert_eq!(scratch.read("a.six"), file.as_bytes());
}

#[test]
fn a_doubtful_claim_is_not_given_the_opposite_verdict() {
    let scratch = Scratch::new();
    scratch.write("a.six", "=> TRUE\n");
    scratch.gsix(&["fmt", "--decide", "--write", "a.six"]).exits(2).says("line 1 is doubtful");
    assert_eq!(scratch.read("a.six"), b"=> TRUE\n");
}

#[test]
fn the_answer_to_another_claim_is_refused() {
    let mut reading = Reading::default();
    let other = reading.statement("p => p").unwrap();
    let decided =
        reading.queries("p => q").unwrap().decide(|_| other.prove(&Options::default()).map(Some));
    assert!(matches!(decided, Err(Error::NotEstablished(_))), "{decided:?}");
}

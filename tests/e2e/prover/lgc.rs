//! Matrices in MUltlog's format.

use crate::support::programs::{Run, Scratch};

const DIAMOND: &str = r#"% A comment. /* Not this one's start.
logic "Four "" values.".
truth_values {lo, *, +, 1}. designated_truth_values {1, +}.
/* operator(gone/0, mapping {1}). */
operator(and/2, inf(up)).
operator(or /2, sup(up)).
ordering(up, "lo<{*,+}<1").
operator(false/0, mapping { lo }).
operator(neg/1, mapping { (1): lo, (lo): 1, (*): +, (+): * }).
operator(first/2, table [1, +, *, lo,  lo, lo, lo, lo, lo,  1, 1, 1, 1, 1,  *, *, *, *, *,  +, +, +, +, +]).
operator(and/3, inf(up)).
quantifier(all, induced_by inf(up)).
"#;

fn run(matrix: &str, arguments: &[&str]) -> Run {
    let scratch = Scratch::new();
    scratch.write("m.lgc", matrix);
    scratch.gsix(&[arguments, &["--logic", "m.lgc"]].concat())
}

#[test]
fn tables_mappings_and_orderings_are_read() {
    let eval = run(
        DIAMOND,
        &["eval", "p & q, p | q, ~p, p first q, and_op3(p, p, p | q), false", "p=*", "q=+"],
    )
    .exits(0);
    let values = Vec::from_iter(
        eval.out.lines().map(|line| line.split(" = ").nth(1).unwrap().split(' ').next().unwrap()),
    );
    assert_eq!(values, ["lo", "1", "+", "*", "*", "lo"]);
    eval.says("the quantifiers are skipped: all").says("and/3 is named and_op3");
    run(DIAMOND, &["derive", "p, ~p => false", "p first q = p"]).exits(0).says("Designated: +, 1.");
}

#[test]
fn a_fault_gets_its_line_and_cause() {
    for (from, to, reason) in [
        ("lo<{*,+}<1", "lo<{*,+,1}", "line 6: operator \"or\": (*, +) have no sup"),
        ("lo<{*,+}<1", "lo<{*,+}<1<lo", "line 7: the ordering has a circle"),
        ("lo<{*,+}<1", "lo<{*,+<1", "expected `}`"),
        ("lo<{*,+}<1", "lo<hi", "found \"hi\""),
        ("sup(up)", "sup(down)", "there is no ordering \"down\""),
        ("(*): +, ", "", "expected one entry for (*), found 0"),
        ("(*): +", "(1): +", "expected one entry for (*), found 0"),
        ("(*): +", "(*, *): +", "expected 1 operands"),
        ("(*): +", "(*): x", "\"x\" is not among the values"),
        ("[1, +,", "[1,", "expected a table of 24 cells, found 23"),
        ("and/3", "and/2", "it is given twice"),
        ("and/3", "and/9", "at most 3 operands"),
        (
            "designated_truth_values {1, +}.",
            "",
            "expected one statement `designated_truth_values`, found 0",
        ),
        ("quantifier(", "quantor(", "line 12: expected a statement"),
    ] {
        assert!(DIAMOND.contains(from), "{from}");
        run(&DIAMOND.replacen(from, to, 1), &["calculus", "sf"]).exits(2).says(reason);
    }
}

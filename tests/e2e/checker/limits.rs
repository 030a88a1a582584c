//! Each limit of SPEC.md at N and at N + 1, through the library.

use crate::support::assert_has;
use gsix_check::{Claim, ErrorKind, Formulas, Node, parse_claims, read_text};
use std::io::Read;

#[test]
fn formulas_in_a_table() {
    let mut table = Formulas::default();
    let mut last = table.variable("p").unwrap();
    for _ in 1..1 << 24 {
        last = table.intern(Node::Not(last)).unwrap();
    }
    for error in [table.intern(Node::Not(last)).unwrap_err(), table.variable("q").unwrap_err()] {
        assert_eq!(error.kind, ErrorKind::Unchecked);
        assert_has(error, "at most 16777216 formulas");
    }
    assert_has(table.intern(Node::Top).unwrap_err(), "a limit");
    assert_has(Formulas::default().intern(Node::Variable(0)).unwrap_err(), "expected a connective");
}

#[test]
fn bytes_in_a_name() {
    for (template, reason) in
        [("#: ⇒", "a name of at most 200 bytes"), ("# ⇒", "at most 200 bytes a name")]
    {
        let parse = |length| template.replace('#', &"x".repeat(length)).parse::<Claim>();
        assert!(parse(200).unwrap().valid);
        assert_has(parse(201).unwrap_err(), reason);
    }
}

#[test]
fn bytes_in_a_claims_file() {
    let read = |length| read_text(std::io::repeat(b' ').take(length));
    assert_eq!(read(1 << 28).unwrap().len(), 1 << 28);
    assert_has(read((1 << 28) + 1).unwrap_err(), "at most 268435456 bytes of text");
}

#[test]
fn claims_in_a_file() {
    // That the fault is on the last line shows that all before it were read.
    let error = parse_claims(&"⇒\n".repeat((1 << 21) + 1)).unwrap_err();
    assert_eq!(error.line, (1 << 21) + 1);
    assert_has(error, "at most 2097152 claims");
}

#[test]
fn bytes_in_a_printed_side() {
    let sequent = "p ∧ q, r ⇒ long_name".parse::<Claim>().unwrap().sequent;
    assert_eq!(sequent.print(true, 10), "p ∧ q, r ⇒ long_name");
    assert_eq!(sequent.print(true, 9), "p ∧ q, … ⇒ long_name");
    assert_eq!(sequent.print(true, 8), "p ∧ q… ⇒ …");

    let mut shared = "p ⇒".parse::<Claim>().unwrap().sequent;
    for _ in 0..999 {
        shared.left[0] = shared.formulas.intern(Node::Or(shared.left[0], shared.left[0])).unwrap();
    }
    let length = shared.statement(true).len() - "… ⇒".len();
    assert!(((1 << 20) + 64_000 - 5..=(1 << 20) + 64_000).contains(&length), "{length}");
}

#[cfg(target_os = "linux")]
#[test]
fn a_file_larger_than_memory_is_read_to_its_end() {
    let stream = r"(printf '\x87dgsix\x01'; head -c 200M /dev/zero)";
    let line = format!("{stream} | (ulimit -d 50000; gsix-check - >&2)");
    let (exit, report) = crate::support::programs::Scratch::new().shell(&line);
    assert_eq!(exit, 1);
    assert_has(report, "found a damaged file");
}

#[cfg(target_os = "linux")]
#[test]
fn bytes_in_a_claims_file_given_to_the_command() {
    let line = "yes '#' | head -c 268435457 | gsix-check a.gsix --claims -";
    let (exit, errors) = crate::support::programs::Scratch::new().shell(line);
    assert_eq!(exit, 2);
    assert_has(errors, "at most 268435456 bytes of text");
}

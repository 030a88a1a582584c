//! The size of an expansion in tables is bounded before it is made.

use crate::support::assert_has;
use fastrand::Rng;
use gsix_check::syntax::reader::{Line, Reader};
use gsix_check::syntax::tables::meaning::{Unfolded, unfold};
use gsix_check::syntax::tables::size::{Size, check_size, close_size, rough_size};

fn reader_after(lines: &str) -> Reader {
    let mut reader = Reader::default();
    for line in lines.lines() {
        reader.read(line, None).unwrap();
    }
    reader
}

fn unfolded(claim: &str, reader: &mut Reader) -> Unfolded {
    let Ok(Line::Claim(statement)) = reader.parse(claim, None) else { panic!("{claim}") };
    unfold(&statement, &reader.symbols, &mut reader.definitions).unwrap()
}

/// It has a table `tK` with K operands, for K from 0 to 3.
fn random_matrix(rng: &mut Rng, count: usize) -> String {
    let values = Vec::from_iter((0..count).map(|value| format!("v{value}")));
    let designated = if count.is_multiple_of(2) { "v0 ⇒ v0, v1" } else { "{v0}, {v1, v2}, {v0}" };
    let mut text = format!("values {}; designated {designated}\n", values.join(", "));
    let most_choices = *rng.choice(&[1, 2, count]).unwrap();
    let mut row = |label: &str, columns: usize| {
        let mut cell = |_| {
            let size = rng.usize(1..=most_choices);
            format!("{{{}}}", rng.choose_multiple(values.iter().cloned(), size).join(","))
        };
        format!("{label} | {}\n", Vec::from_iter((0..columns).map(&mut cell)).join(" "))
    };
    let columns = values.join(" ");
    text += &format!("table t0\n{}table t1 a\n", row("", 1));
    text.extend(values.iter().map(|value| row(value, 1)));
    text += &format!("table a ∧ b | {columns}\n");
    text.extend(values.iter().map(|value| row(value, count)));
    text += &format!("table t3(a, b, c) | {columns}\n");
    for first in &values {
        text.extend(values.iter().map(|second| row(&format!("{first} {second}"), count)));
    }
    text
}

fn random_formula(rng: &mut Rng, depth: usize) -> String {
    let kind = if depth == 0 { 0 } else { rng.usize(..5) };
    let mut operand = || random_formula(rng, depth - 1);
    match kind {
        0 => rng.choice(["p", "q", "r", "t0", "\"v1\""]).unwrap().into(),
        1 => format!("t1({})", operand()),
        2 => format!("t3({}, {}, {})", operand(), operand(), operand()),
        _ => format!("({} ∧ {})", operand(), operand()),
    }
}

#[test]
fn the_bounds_hold_and_are_close_where_there_are_many_values() {
    let mut rng = Rng::with_seed(30);
    let mut close = 0;
    for round in 0..120 {
        let count = [2, 3, 5, 12][round % 4];
        let mut reader = reader_after(&random_matrix(&mut rng, count));
        let condition = |_| {
            let relation = rng.choice(["⇒", "⇔", "≈", "≤"]).unwrap();
            let has_a_set = matches!(relation, "⇒" | "⇔") && rng.bool();
            let set = if has_a_set { "{v0, v1}: " } else { "" };
            format!(
                "{set}{} {relation} {}",
                random_formula(&mut rng, 4),
                random_formula(&mut rng, 3)
            )
        };
        let conditions = Vec::from_iter((0..4).map(condition));
        let text = &format!("{} // {}", conditions[1..].join("; "), conditions[0]);
        let claim = reader.read(text, None).unwrap().unwrap();
        let actual = claim.sequent.formulas.nodes().len() as u64;
        let unfolded = unfolded(text, &mut reader);
        let [rough, size] =
            [rough_size, close_size].map(|of| of(&unfolded, reader.matrix().unwrap()));
        assert!((rough.at_least..=rough.at_most).contains(&actual), "{text}");
        assert!((size.at_least..=size.at_most).contains(&actual), "{text}");
        close += usize::from(size.at_most < size.at_least + size.at_least / 10);
    }
    assert!(close >= 15, "{close}");
}

#[test]
fn a_claim_far_past_the_limit_is_refused_by_its_count() {
    let matrix = random_matrix(&mut Rng::with_seed(1), 24);
    let formulas = Vec::from_iter((0..1300).map(|n| format!("t3(p, q, r{n})")));
    let claim = &format!("{} ⇒", formulas.join(", "));
    let mut reader = reader_after(&matrix);
    let unfolded = unfolded(claim, &mut reader);
    assert!(check_size(&unfolded, reader.matrix().unwrap()).is_err());
    let error = gsix_check::parse_claims(&(matrix + claim)).unwrap_err();
    assert_has(error, "at most 16777216 formulas (a limit)");
}

/// On large claims the slack of one term hides a slip in another, so these are counted term by term.
#[test]
fn each_term_of_the_bounds_is_counted() {
    let matrix = "values f, u, t; designated t\ntable ¬a\nf | t\nu | {f, t}\nt | f";
    let mut reader = reader_after(matrix);
    // A subformula has three variables, with two ∨ between them.
    let subformula = 3 + 2;
    let demand = 3;
    let constants = 2;
    // Roughly, each of the three cells of ¬p has one ∧ and a disjunction of three values.
    let rough_cells = 3 * (1 + 3);
    // In truth the cells add only the ∨ for {u, t}, and two of them have a ∧ that nothing shares.
    let with_negation = 3 * subformula + 1;
    let unshared = 2;
    // An equation needs the ∨ for {f, u}, {f, t}, {u, t} and all values on one side, and six to join.
    let equation = 4 + 6;
    let of_sequent = [4 * subformula, 4 * subformula + 4 * demand + constants];
    // An equivalence can fail in two ways, each with a demand on either side.
    let of_equivalence = [2 * subformula, 2 * subformula + 4 * demand + constants];
    let rough_of_equation = [3 * subformula, 3 * subformula + rough_cells + 6 * demand + constants];
    let most_of_equation = with_negation + 3 + equation + constants;
    for (text, rough, close) in [
        ("p ⇒ q, r, s", of_sequent, of_sequent),
        ("p ⇔ q", of_equivalence, of_equivalence),
        // The left side counts. Of those four ∨, ¬p lacks one and q lacks two.
        ("¬p ≈ q", rough_of_equation, [with_negation + unshared + 1, most_of_equation]),
        ("q ≈ ¬p", rough_of_equation, [with_negation + unshared + 2, most_of_equation]),
    ] {
        let claim = unfolded(text, &mut reader);
        let matrix = reader.matrix().unwrap();
        let bounds = |size: Size| [size.at_least, size.at_most];
        assert_eq!(bounds(rough_size(&claim, matrix)), rough, "{text}");
        assert_eq!(bounds(close_size(&claim, matrix)), close, "{text}");
        // So small a claim is not worth a close count.
        assert_eq!(bounds(check_size(&claim, matrix).unwrap()), rough, "{text}");
    }
}

#[test]
fn a_claim_that_may_have_just_as_many_formulas_as_the_limit_is_not_refused_by_its_count() {
    const LIMIT: u64 = 1 << 24;
    const VALUES: usize = 24;
    const PER_VARIABLE: u64 = 2 * VALUES as u64 - 1;
    let mut reader = reader_after(&random_matrix(&mut Rng::with_seed(1), VALUES));
    let mut at_least = |calls: u64, variables: u64| {
        let calls = (0..calls).map(|n| format!("t3(p, q, r{n})"));
        let formulas = Vec::from_iter(calls.chain((0..variables).map(|n| format!("s{n}"))));
        let claim = unfolded(&format!("{} ⇒", formulas.join(", ")), &mut reader);
        check_size(&claim, reader.matrix().unwrap()).ok().map(|size| size.at_least)
    };
    // Calls bring the count near the limit, and variables fill the gap exactly.
    let of_one_call = at_least(1, 0).unwrap();
    let per_call = at_least(2, 0).unwrap() - of_one_call;
    let gap = |calls: u64| LIMIT - of_one_call - (calls - 1) * per_call;
    let most_calls = 1 + (LIMIT - of_one_call) / per_call;
    let calls = (1..=most_calls).rfind(|&calls| gap(calls) % PER_VARIABLE == 0).unwrap();
    let variables = gap(calls) / PER_VARIABLE;
    assert_eq!(at_least(calls, variables), Some(LIMIT));
    assert_eq!(at_least(calls, variables + 1), None);
}

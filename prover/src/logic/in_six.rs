//! A shortest formula of Six for a truth table over 0, a middle value and 1.
//!
//! Claim ids depend on the formula that is found, and on how it is grouped.

use super::embedding::Level;
use super::header::Body;
use crate::functions::{self, Algebra, Budget, FunctionSearch, Ties};
use crate::matrix::{Connective, tuples};
use crate::options::deadline::Deadline;
use crate::syntax::term::Term;

/// The names of the parameters of a definition.
pub const PARAMETERS: [&str; 3] = ["a", "b", "c"];
const BOTTOM: Level = 0;
const MIDDLE: Level = 1;
const TOP: Level = 2;

/// Returns the first `count` of [`PARAMETERS`] as terms.
pub fn parameters(count: usize) -> Vec<Term> {
    (0..count).map(|index| Term::parameter(index, PARAMETERS[index])).collect()
}

/// The body of a definition with this table. `levels` has the level of each value of the matrix.
/// There is a body if classical operands give a classical result.
pub fn body(levels: &[Level], arity: usize, table: &[usize]) -> Option<Body> {
    let results = Vec::from_iter(table.iter().map(|&value| levels[value]));
    if arity == 3 && levels.len() == 3 {
        return by_first_operand(levels, &results);
    }
    let term = match (arity, results[0]) {
        (0, BOTTOM) => Term::apply("⊥", &[]),
        (0, TOP) => Term::apply("⊤", &[]),
        (0, _) => return None,
        _ => shortest(levels, &parameters(arity), &results)?,
    };
    Some(term.into())
}

/// There are too many tables of three operands and three values to go through. So this finds a formula
/// in b and c for each value of a, and joins those.
fn by_first_operand(levels: &[Level], results: &[Level]) -> Option<Body> {
    let parameters = parameters(3);
    let (a, others) = parameters.split_first()?;
    let rows_for_each_value = results.len() / levels.len();
    let part = |level_of_a: Level, change: fn(Level) -> Level| {
        let value = levels.iter().position(|&level| level == level_of_a)?;
        let rows = results.chunks(rows_for_each_value).nth(value)?;
        shortest(levels, others, &Vec::from_iter(rows.iter().copied().map(change)))
    };
    let low = part(BOTTOM, |result| result)?;
    let high = part(TOP, |result| result)?;
    // With a in the middle, classical b and c may give the middle value, which no formula in them can.
    let above_zero = part(MIDDLE, |result| if result == BOTTOM { BOTTOM } else { TOP })?;
    let at_one = part(MIDDLE, |result| if result == TOP { TOP } else { BOTTOM })?;
    let text =
        format!("(¬∇a ∧ ({low})) ∨ (Δa ∧ ({high})) ∨ (•a ∧ ((a ∧ ({above_zero})) ∨ ({at_one})))");
    let prefixed = |sign, operand: &Term| Term::apply(sign, std::slice::from_ref(operand));
    let and = |left, right| Term::apply("∧", &[left, right]);
    let or = |left, right| Term::apply("∨", &[left, right]);
    let if_zero = and(prefixed("¬", &prefixed("∇", a)), low);
    let if_one = and(prefixed("Δ", a), high);
    let if_middle = and(prefixed("•", a), or(and(a.clone(), above_zero), at_one));
    Some(Body { term: or(or(if_zero, if_one), if_middle), text })
}

fn shortest(levels: &[Level], parameters: &[Term], results: &[Level]) -> Option<Term> {
    let connectives = [
        Connective::deterministic("∧", 2, tuples(3, 2).map(|pair| pair[0].min(pair[1]))),
        Connective::deterministic("∨", 2, tuples(3, 2).map(|pair| pair[0].max(pair[1]))),
        Connective::deterministic("¬", 1, [2, 1, 0]),
        Connective::deterministic("∇", 1, [0, 2, 2]),
    ];
    let algebra = Algebra::new(3, &connectives);
    let in_levels = |row: Vec<usize>| row.iter().map(|&value| levels[value].into()).collect();
    let rows = tuples(levels.len(), parameters.len()).map(in_levels);
    let variables = functions::variables(parameters.len(), rows);
    let mut search = FunctionSearch::new(&algebra, &variables, Ties::FirstMade);
    // There are at most 3,888 functions, so the search needs no limit.
    let found = search.find(results, &mut Budget::new(u64::MAX, &Deadline::default())).ok()??;
    Some(search.term(found, parameters).fold(tidied))
}

/// Rebuilds a part of a formula on its tidied operands: ¬∇¬ becomes Δ, and a chain of ∧ or of ∨ is
/// grouped to the left, so that it needs no brackets.
fn tidied(part: &Term, operands: Vec<Term>) -> Term {
    match (part.name(), &operands[..]) {
        ("¬", [operand])
            if let Some([possible]) = operand.under("∇")
                && let Some(negated) = possible.under("¬") =>
        {
            Term::apply("Δ", negated)
        }
        (sign, [left, right]) => chained(sign, left, right),
        _ => part.with_operands(operands),
    }
}

/// Joins two chains that are grouped to the left. The formulas are short, so the recursion is shallow.
fn chained(sign: &str, left: &Term, right: &Term) -> Term {
    match right.under(sign) {
        Some([start, last]) => Term::apply(sign, &[chained(sign, left, start), last.clone()]),
        _ => Term::apply(sign, &[left.clone(), right.clone()]),
    }
}

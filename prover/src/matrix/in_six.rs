//! A shortest formula of Six for a truth table over 0, a middle value and 1.

use super::search::{self, Algebra, Budget, Search, Ties};
use super::{Connective, term::Term, tuples};
use crate::engine::deadline::Deadline;

/// The parameters of a definition.
pub const PARAMETERS: [&str; 3] = ["a", "b", "c"];

/// A level is 0, 1 for the middle value, or 2. `levels` are those that an operand can have, and
/// `results` has one for each row. There is a formula if classical operands give a classical result.
pub fn formula(levels: &[u8], arity: usize, results: &[u8]) -> Option<String> {
    match (arity, results) {
        (0, [level]) => return [Some("⊥"), None, Some("⊤")][usize::from(*level)].map(String::from),
        (3, _) if levels.len() == 3 => {}
        _ => return shortest(levels, &PARAMETERS[..arity], results),
    }
    // There are too many such tables to go through, so this splits on the first operand.
    let part = |level: u8, change: fn(u8) -> u8| {
        let value = levels.iter().position(|&own| own == level)?;
        let rows = Vec::from_iter(results[9 * value..][..9].iter().copied().map(change));
        shortest(levels, &PARAMETERS[1..], &rows)
    };
    let [low, high] = [part(0, |level| level)?, part(2, |level| level)?];
    let [above_zero, at_one] =
        [part(1, |level| level.min(1) * 2)?, part(1, |level| level / 2 * 2)?];
    Some(format!("(¬∇a ∧ ({low})) ∨ (Δa ∧ ({high})) ∨ (•a ∧ ((a ∧ ({above_zero})) ∨ ({at_one})))"))
}

fn shortest(levels: &[u8], parameters: &[&str], results: &[u8]) -> Option<String> {
    let connectives = [
        Connective::deterministic("∧", 2, tuples(3, 2).map(|x| x[0].min(x[1]))),
        Connective::deterministic("∨", 2, tuples(3, 2).map(|x| x[0].max(x[1]))),
        Connective::deterministic("¬", 1, [2, 1, 0]),
        Connective::deterministic("∇", 1, [0, 2, 2]),
    ];
    let algebra = Algebra::new(3, &connectives);
    let in_levels = |row: Vec<usize>| row.iter().map(|&value| levels[value].into()).collect();
    let rows = tuples(levels.len(), parameters.len()).map(in_levels);
    let variables = search::variables(parameters.len(), rows);
    let mut search = Search::new(&algebra, &variables, Ties::FirstMade);
    // There are at most 3,888 functions.
    let found = search.find(results, &mut Budget::new(u64::MAX, &Deadline::default())).ok()??;
    let atoms = Vec::from_iter(parameters.iter().copied().map(Term::atom));
    Some(printed(&search.term(found, &atoms), None))
}

/// `within` is the connective around it.
fn printed(term: &Term, within: Option<&str>) -> String {
    let (symbol, part) = (term.name(), |own| printed(own, Some(term.name())));
    match term.operands() {
        [a] => format!("{symbol}{}", part(a)).replace("¬∇¬", "Δ"),
        [a, b] if within.is_none_or(|outer| outer == symbol) => {
            format!("{} {symbol} {}", part(a), part(b))
        }
        [a, b] => format!("({} {symbol} {})", part(a), part(b)),
        _ => symbol.into(),
    }
}

//! Whether some connectives define a table.

use super::search::{self, Algebra, Budget, Halt, Search, Ties};
use super::{Connective, members, set_of, term::Term, tuples};
use crate::{Error, engine::deadline::Deadline};
use gsix_check::syntax::tables::matrix::Set;
use std::collections::HashSet;

/// Up to about ten seconds.
const MOST_WORK: u64 = 1 << 31;
/// The closed sets of a large matrix must leave time for the search.
const MOST_WORK_ON_SETS: u64 = 1 << 29;
const LONGEST_DEFINITION: usize = 1000;

pub enum Definability {
    /// A shortest formula.
    By(Term),
    /// The connectives do not lead out of the set, and the target does, from these operands.
    LeavesASet { set: Set, operands: Vec<usize>, result: usize },
    /// They define so many functions, and the target is none.
    Exhausted { functions: usize },
    /// No formula of at most so many symbols does it.
    Unknown { symbols: usize },
}

/// `variables` has one for each operand, or one for a constant, which a formula may need.
pub fn decide(
    algebra: &Algebra,
    target: &Connective,
    variables: &[Term],
    deadline: &Deadline,
    report: &dyn Fn(&str),
) -> Result<Definability, Error> {
    report("looking for a closed set of values");
    match left_set(algebra, target, &mut Budget::new(MOST_WORK_ON_SETS, deadline)) {
        Ok(Some(reason)) => return Ok(reason),
        Ok(None) | Err(Halt::Limit) => {}
        Err(Halt::Deadline) => return Err(Error::Stopped),
    }
    let columns = search::variables(variables.len(), tuples(algebra.values, variables.len()));
    let results = target.cells.iter().map(|cell| cell.trailing_zeros() as u8);
    let wanted = Vec::from_iter(results.cycle().take(columns[0].len()));
    let mut search = Search::new(algebra, &columns, Ties::FirstMade);
    let mut budget = Budget::new(MOST_WORK, deadline);
    loop {
        if let Some(found) = search.function_with(&wanted) {
            return Ok(Definability::By(search.term(found, variables)));
        }
        let functions = search.count();
        let Some(size) = search.next_size() else {
            return Ok(Definability::Exhausted { functions });
        };
        report(&format!("formulas of {size} symbols, after {functions} functions"));
        let grown = match size <= LONGEST_DEFINITION {
            true => search.grow(Some(&wanted), &mut budget),
            false => Err(Halt::Limit),
        };
        match grown {
            Ok(()) => {}
            Err(Halt::Limit) => return Ok(Definability::Unknown { symbols: size - 1 }),
            Err(Halt::Deadline) => return Err(Error::Stopped),
        }
    }
}

/// If the target leaves any closed set, it leaves one that the operands of some row generate.
fn left_set(
    algebra: &Algebra,
    target: &Connective,
    budget: &mut Budget,
) -> Result<Option<Definability>, Halt> {
    let mut rows = Vec::from_iter(
        tuples(algebra.values, target.arity.max(1)).zip(target.cells.iter().cycle()),
    );
    rows.sort_by_key(|(operands, _)| set_of(operands.iter().copied()).count_ones());
    let mut reached = HashSet::new();
    for (mut operands, &cell) in rows {
        let (given, result) = (set_of(operands.iter().copied()), cell.trailing_zeros() as usize);
        if !reached.insert((given, result)) {
            continue;
        }
        let columns = Vec::from_iter(members(given).map(|value| vec![value as u8]));
        let mut search = Search::new(algebra, &columns, Ties::FirstMade);
        if search.find(&[result as u8], budget)?.is_none() {
            let set = set_of((0..search.count()).map(|one| search.column(one)[0].into()));
            operands.truncate(target.arity);
            return Ok(Some(Definability::LeavesASet { set, operands, result }));
        }
    }
    Ok(None)
}

//! Whether some connectives define a table.

use crate::Error;
use crate::functions::{self, Algebra, Budget, FunctionSearch, Halt, Ties};
use crate::matrix::{Connective, members, set_of, tuples};
use crate::options::deadline::Deadline;
use crate::syntax::term::Term;
use gsix_check::syntax::tables::matrix::Set;
use std::collections::HashSet;

/// This much work takes up to about ten seconds.
const MOST_WORK: u64 = 1 << 31;
/// The closed sets of a large matrix must leave time for the search.
const MOST_WORK_ON_SETS: u64 = 1 << 29;
const LONGEST_DEFINITION: usize = 1000;

pub enum Definability {
    /// This is a shortest formula that defines the target.
    By(Term),
    /// The connectives do not lead out of the set, and the target does, from these operands.
    LeavesASet { set: Set, operands: Vec<usize>, result: usize },
    /// The connectives define this many functions, and the target is none of them.
    Exhausted { functions: usize },
    /// No formula of at most this many symbols defines the target.
    Unknown { symbols: usize },
}

/// Looks for a definition of the target, or for a reason why it has none. There must be a variable
/// for each operand. A constant needs one too, as its definition may have to use a variable.
pub fn decide(
    algebra: &Algebra,
    target: &Connective,
    variables: &[Term],
    deadline: &Deadline,
    report: &dyn Fn(&str),
) -> Result<Definability, Error> {
    report("looking for a closed set of values");
    match closed_set_left_by(algebra, target, &mut Budget::new(MOST_WORK_ON_SETS, deadline)) {
        Ok(Some(reason)) => return Ok(reason),
        Ok(None) | Err(Halt::Limit) => {}
        Err(Halt::Deadline) => return Err(Error::Stopped),
    }
    let rows = tuples(algebra.value_count, variables.len());
    let columns = functions::variables(variables.len(), rows);
    let wanted = functions::results_of(target, algebra.value_count);
    let mut search = FunctionSearch::new(algebra, &columns, Ties::FirstMade);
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
        let unknown = Definability::Unknown { symbols: size - 1 };
        if size > LONGEST_DEFINITION {
            return Ok(unknown);
        }
        match search.grow(Some(&wanted), &mut budget) {
            Ok(()) => {}
            Err(Halt::Limit) => return Ok(unknown),
            Err(Halt::Deadline) => return Err(Error::Stopped),
        }
    }
}

/// Looks for a set of values that the target leads out of, and the connectives do not. If there is
/// such a set, then the operands of some row generate one.
fn closed_set_left_by(
    algebra: &Algebra,
    target: &Connective,
    budget: &mut Budget,
) -> Result<Option<Definability>, Halt> {
    let all_operands = tuples(algebra.value_count, functions::dimensions(target.arity));
    let mut rows =
        Vec::from_iter(all_operands.zip(functions::results_of(target, algebra.value_count)));
    rows.sort_by_key(|(operands, _)| set_of(operands.iter().copied()).count_ones());
    let mut reached = HashSet::new();
    for (mut operands, result) in rows {
        let given = set_of(operands.iter().copied());
        if !reached.insert((given, result)) {
            continue;
        }
        let columns = Vec::from_iter(members(given).map(|value| vec![value as u8]));
        let mut search = FunctionSearch::new(algebra, &columns, Ties::FirstMade);
        if search.find(&[result], budget)?.is_none() {
            let set = set_of((0..search.count()).map(|one| search.column(one)[0].into()));
            operands.truncate(target.arity);
            return Ok(Some(Definability::LeavesASet { set, operands, result: result.into() }));
        }
    }
    Ok(None)
}

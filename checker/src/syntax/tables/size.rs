//! Bounds the number of formulas in an expansion by counting, so that a claim far past the limit is
//! refused before any is built. A wrong bound could refuse a claim, and never establish one.

use super::matrix::{Matrix, Set, Table};
use super::meaning::{Constraint, Unfolded};
use super::subformulas::Number;
use crate::kernel::fault::Cause::TooManyFormulas;
use crate::kernel::formula::Formulas;
use crate::syntax::fault::{Cause, Result};
use std::collections::{HashMap, HashSet};

/// An expansion may have the two formulas ⊥ and ⊤.
const CONSTANTS: u64 = 2;
/// A claim that surely has fewer formulas is not worth a close count.
const FEW_FORMULAS: u64 = 1 << 16;

/// Bounds on the number of different formulas in an expansion.
#[derive(Clone, Copy)]
pub struct Size {
    pub at_least: u64,
    pub at_most: u64,
}

/// Refuses a claim that surely passes the limit.
pub fn check_size(claim: &Unfolded, matrix: &Matrix) -> Result<Size> {
    let rough = rough_size(claim, matrix);
    if rough.at_most <= FEW_FORMULAS {
        return Ok(rough);
    }
    let close = close_size(claim, matrix);
    if close.at_least > Formulas::LIMIT as u64 {
        return Err(Cause::Kernel(TooManyFormulas.fault()).at(0));
    }
    Ok(close)
}

/// Gives bounds without looking at any cell. The upper one counts each formula as if no other formula
/// shared a part of it.
pub fn rough_size(claim: &Unfolded, matrix: &Matrix) -> Size {
    let values = matrix.values.len() as u64;
    // Each subformula has a variable for each value, and the disjunction of them all.
    let disjunctions = values - 1;
    let at_least = claim.subformulas.count() as u64 * (values + disjunctions);
    let mut at_most = at_least + CONSTANTS;
    for application in claim.subformulas.applications.keys() {
        let table = &matrix.tables[application.table];
        // A cell has a ∧ for each operand, and a disjunction of at most all the values.
        at_most += table.cells.len() as u64 * (table.arity as u64 + values);
    }
    for constraint in &claim.constraints {
        at_most += most_for_constraint(constraint, matrix);
    }
    Size { at_least, at_most }
}

/// Gives bounds that allow for the parts which formulas share. They are close where there are many values.
pub fn close_size(claim: &Unfolded, matrix: &Matrix) -> Size {
    let values = matrix.values.len() as u64;
    let all = matrix.all_values();
    // This counts, for each subformula, the ∨ between its variables. To begin with it has only those of
    // the disjunction of them all.
    let mut disjunctions = vec![values - 1; claim.subformulas.count()];
    let mut of_cells = Size { at_least: 0, at_most: 0 };
    let mut costs = HashMap::new();
    for (application, &Number(number)) in &claim.subformulas.applications {
        let table = &matrix.tables[application.table];
        let cost = *costs.entry(application.table).or_insert_with(|| cost_of(table, all));
        disjunctions[number] = cost.disjunctions;
        of_cells.at_least += cost.unshared_conjunctions;
        of_cells.at_most += table.cells.len() as u64;
    }
    let variables = disjunctions.len() as u64 * values;
    let counted =
        variables + disjunctions.iter().sum::<u64>() + conjunctions_of_operands(claim, values);
    let of_constraints = size_of_constraints(claim, matrix, &disjunctions);
    Size {
        at_least: counted + of_cells.at_least + of_constraints.at_least,
        at_most: counted + of_cells.at_most + of_constraints.at_most + CONSTANTS,
    }
}

/// What each application of a table adds to an expansion.
#[derive(Clone, Copy)]
struct Cost {
    /// The number of ∨ between the variables of the application itself.
    disjunctions: u64,
    /// The number of cells that exclude several values. The conjunction for such a cell ends in a
    /// disjunction of the application's own variables, so no other application has it.
    unshared_conjunctions: u64,
}

fn cost_of(table: &Table, all: Set) -> Cost {
    let excluded = || table.cells.iter().map(|cell| all - cell);
    let disjunctions = disjunctions_for(excluded(), all);
    // The formula for a constant's cell is no conjunction.
    if table.arity == 0 {
        return Cost { disjunctions, unshared_conjunctions: 0 };
    }
    let unshared_conjunctions = excluded().filter(|set| set.count_ones() > 1).count() as u64;
    Cost { disjunctions, unshared_conjunctions }
}

/// Counts the ∧ between the values of operands, with which the conjunction for a cell starts.
/// Applications that start with the same operands share those.
fn conjunctions_of_operands(claim: &Unfolded, values: u64) -> u64 {
    let mut starts = HashSet::new();
    for application in claim.subformulas.applications.keys() {
        let operands = &application.operands;
        starts.extend((2..=operands.len()).map(|count| &operands[..count]));
    }
    let choices_of_values = |operands: &[Number]| operands.iter().map(|_| values).product::<u64>();
    starts.into_iter().map(choices_of_values).sum()
}

/// Bounds what the constraints add. `disjunctions` counts the ∨ that each subformula has without them.
fn size_of_constraints(claim: &Unfolded, matrix: &Matrix, disjunctions: &[u64]) -> Size {
    let values = matrix.values.len() as u64;
    let all = matrix.all_values();
    // An equation needs to say of one side, for each value, that it has any other.
    let of_one_side = disjunctions_for((0..values).map(|value| all - (1 << value)), all);
    let mut size = Size { at_least: 0, at_most: 0 };
    let mut counted_sides = HashSet::new();
    for (index, constraint) in claim.constraints.iter().enumerate() {
        let &Constraint::Equal(alpha, beta) = constraint else {
            size.at_most += most_for_constraint(constraint, matrix);
            continue;
        };
        // Each of its failures joins two demands, and is joined to the other failures.
        size.at_most += 2 * values;
        // A premise says so of β, as its failures do. The conclusion denies its failures, so it says so of α.
        let is_conclusion = index + 1 == claim.constraints.len();
        let Number(side) = if is_conclusion { alpha } else { beta };
        if counted_sides.insert(side) {
            size.at_least += of_one_side.saturating_sub(disjunctions[side]);
            size.at_most += of_one_side;
        }
    }
    size
}

/// Bounds the formulas of one constraint from above. Each demand is a disjunction of at most all the
/// values, and is joined to the other demands.
fn most_for_constraint(constraint: &Constraint, matrix: &Matrix) -> u64 {
    let values = matrix.values.len() as u64;
    let designations = matrix.designations.len() as u64;
    let demands = match constraint {
        Constraint::Entails(gamma, sigma) => designations * (gamma.len() + sigma.len()) as u64,
        Constraint::Equivalent(..) => designations * 4,
        Constraint::Equal(..) => 2 * values,
    };
    // Even sequents with no formulas need a ∧ between the failures of two designations.
    demands * values + (designations - 1)
}

/// How many ∨ it takes to say that one subformula is in each of these sets, and in that of all values.
/// A disjunction associates to the left, so sets that start with the same values share their first ∨.
fn disjunctions_for(sets: impl Iterator<Item = Set>, all: Set) -> u64 {
    let mut starts = HashSet::new();
    for mut set in sets.chain([all]) {
        while set.count_ones() > 1 && starts.insert(set) {
            let last_value = set.ilog2();
            set -= 1 << last_value;
        }
    }
    starts.len() as u64
}

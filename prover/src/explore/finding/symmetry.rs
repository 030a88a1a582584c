//! Rules out most ways to number the values of one matrix.
//!
//! The witnesses and the unknown cells are put in a row. Of two values that the problem does not tell
//! apart, the higher one may stand in that row only after the lower one has, as a result or as an operand.
//! Any matrix can be renumbered so: swap the two values at the first place where that fails, and go on.

use super::circuit::{Gate, Test};
use super::clauses::{Clauses, FALSE, TRUE};
use super::grounding::Plan;
use super::unknowns::Unknowns;
use crate::engine::sat::cdcl::Literal;
use crate::matrix::{cell_index, members, set_of, tuples};
use crate::read::open::OpenFile;
use gsix_check::syntax::tables::matrix::Set;

/// For each value, finds the highest one below it with which it can be swapped.
pub fn lower_twins(file: &OpenFile, plans: &[Plan], value_count: usize) -> Vec<Option<usize>> {
    let mut sets = Vec::new();
    sets.extend(file.designations.iter().flatten().flat_map(|one| [one.left, one.right]));
    let mut is_relevant = Vec::from_iter(file.tables.iter().map(|table| !table.is_a_value));
    for node in plans.iter().flat_map(|plan| &plan.circuit.0) {
        match node.gate {
            Gate::Test(Test::IsIn(set), _) => sets.push(set),
            Gate::Table(table) | Gate::Test(Test::GivesDesignated(table), _) => {
                is_relevant[table] = true
            }
            _ => {}
        }
    }
    let can_swap = |a: usize, b: usize| {
        let swap = |value| {
            if value == a {
                b
            } else if value == b {
                a
            } else {
                value
            }
        };
        let swap_in = |set: Set| set_of(members(set).map(swap));
        let keeps = |arity: usize, cells: &[Set]| {
            tuples(value_count, arity).zip(cells).all(|(operands, &cell)| {
                let index = cell_index(value_count, operands.into_iter().map(swap));
                cells[index] == swap_in(cell)
            })
        };
        let mut relevant =
            file.tables.iter().zip(&is_relevant).filter(|&(_, &is_relevant)| is_relevant);
        sets.iter().all(|&set| swap_in(set) == set)
            && relevant.all(|(table, _)| {
                table.cells.as_ref().is_none_or(|cells| keeps(table.arity, cells))
            })
    };
    (0..value_count).map(|high| (0..high).rev().find(|&low| can_swap(low, high))).collect()
}

pub fn order_the_values(
    file: &OpenFile,
    unknowns: &Unknowns,
    witnesses: &[Vec<Literal>],
    lower_twins: &[Option<usize>],
    clauses: &mut Clauses,
) {
    let mut row = Row { lower_twins, has_stood: vec![FALSE; unknowns.value_count], clauses };
    let open_tables = || file.tables.iter().enumerate().filter(|(_, table)| table.cells.is_none());
    for (index, _) in open_tables().filter(|(_, table)| table.arity == 0) {
        row.add(unknowns.cell(index, &[]));
    }
    for witness in witnesses {
        row.add(witness);
    }
    // Once the last but one value has stood as an operand, nothing is left to rule out.
    for highest in 0..unknowns.value_count - 2 {
        row.has_stood[highest] = TRUE;
        for (index, table) in open_tables() {
            for operands in tuples(highest + 1, table.arity).filter(|all| all.contains(&highest)) {
                row.add(unknowns.cell(index, &operands));
            }
        }
    }
}

struct Row<'a> {
    lower_twins: &'a [Option<usize>],
    /// For each value, the literal that says that it has stood in the row so far.
    has_stood: Vec<Literal>,
    clauses: &'a mut Clauses,
}

impl Row<'_> {
    /// Adds a place, which has a literal for each value.
    fn add(&mut self, place: &[Literal]) {
        for (&is_here, twin) in place.iter().zip(self.lower_twins) {
            if let Some(twin) = twin {
                self.clauses.add([!is_here, self.has_stood[*twin]]);
            }
        }
        for (&is_here, before) in place.iter().zip(&mut self.has_stood) {
            if *before == TRUE {
                continue;
            }
            let now = self.clauses.fresh();
            self.clauses.add([!now, *before, is_here]);
            self.clauses.add([now, !*before]);
            self.clauses.add([now, !is_here]);
            *before = now;
        }
    }
}

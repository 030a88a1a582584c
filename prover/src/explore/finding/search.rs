//! The search for the matrices of one problem.

use super::circuit::{Circuit, Test};
use super::clauses::Clauses;
use super::grounding::Plan;
use super::isomorphism::{Classes, image_of};
use super::symmetry;
use super::unknowns::Unknowns;
use crate::Error;
use crate::claim::Claim;
use crate::engine::sat::cdcl::{NoProof, Solver};
use crate::logic::{symbols::Symbols, unclassical::unclassical};
use crate::matrix::{Connective, Matrix, cell_index, tuples};
use crate::options::deadline::Deadline;
use crate::read::open::OpenFile;
use gsix_check::syntax::tables::matrix::{Designation, Set};
use std::cmp::Reverse;

/// The grounding for one number of values may have this many clauses.
pub const MOST_CLAUSES: usize = 10_000_000;

/// The claims of a file, of which one may be denied against its wording.
pub struct Problem<'a> {
    file: &'a OpenFile,
    plans: Vec<Plan>,
}

impl<'a> Problem<'a> {
    /// Returns `None` if the problem is too large for any number of values.
    pub fn new(file: &'a OpenFile, denied: Option<usize>) -> Option<Self> {
        let plan = |(index, claim): (usize, &Claim)| {
            let is_denied = !claim.valid || denied == Some(index);
            Plan::new(Circuit::of(claim, is_denied, file.designations.as_deref()))
        };
        Some(Self { file, plans: file.claims().enumerate().map(plan).collect::<Option<_>>()? })
    }

    /// Tells whether its grounding for this many values stays within [`MOST_CLAUSES`].
    pub fn fits(&self, value_count: usize) -> bool {
        self.clause_count(value_count) <= MOST_CLAUSES as f64
    }

    /// Estimates the size of its grounding for this many values.
    pub fn clause_count(&self, value_count: usize) -> f64 {
        let open_tables = self.file.tables.iter().filter(|table| table.cells.is_none());
        let of_cells = open_tables.map(|table| (value_count as f64).powi(table.arity as i32 + 2));
        let of_claims = self.plans.iter().map(|plan| plan.clause_count(self.file, value_count));
        of_cells.chain(of_claims).sum()
    }

    /// Grounds the problem, which must fit.
    pub fn with_values(
        &self,
        value_count: usize,
        deadline: &Deadline,
    ) -> Result<Search<'a>, Error> {
        let mut clauses = Clauses::new();
        let mut tests = self.plans.iter().flat_map(|plan| plan.circuit.tests());
        let finds_designated =
            tests.any(|test| matches!(test, Test::IsDesignated | Test::GivesDesignated(_)));
        let unknowns = Unknowns::new(self.file, value_count, finds_designated, &mut clauses);
        let witness_count = self.plans.iter().map(Plan::witness_count).sum();
        let witnesses = Vec::from_iter((0..witness_count).map(|_| clauses.one_of(value_count)));
        let twins = symmetry::lower_twins(self.file, &self.plans, value_count);
        symmetry::order_the_values(self.file, &unknowns, &witnesses, &twins, &mut clauses);
        let mut witnesses = witnesses.into_iter();
        for plan in &self.plans {
            plan.ground(&unknowns, &mut witnesses, &mut clauses, deadline)?;
        }
        Ok(Search {
            file: self.file,
            unknowns,
            solver: clauses.into_solver(deadline)?,
            classes: Classes::default(),
        })
    }
}

/// Gives the matrices with one number of values. It gives at least one of each class of isomorphic ones.
pub struct Search<'a> {
    file: &'a OpenFile,
    unknowns: Unknowns,
    solver: Solver<NoProof>,
    classes: Classes,
}

impl Search<'_> {
    /// Searches for up to this many units of work. Tells whether [`Self::next_matrix`] has its answer then.
    pub fn settles_within(&mut self, work: u64, deadline: &Deadline) -> Result<bool, Error> {
        self.solver.run(work, deadline)
    }

    pub fn next_matrix(&mut self, deadline: &Deadline) -> Result<Option<Matrix>, Error> {
        self.solver.run(u64::MAX, deadline)?;
        if self.solver.is_refuted() {
            return Ok(None);
        }
        let is_true = |literal| self.solver.is_true(literal);
        let matrix =
            self.matrix(self.unknowns.tables_in(is_true), self.unknowns.designated_in(is_true));
        let exclusion = self.unknowns.exclusion(is_true);
        self.solver.add_clause(&exclusion)?;
        Ok(Some(matrix))
    }

    /// Tells whether this method has been given no isomorphic matrix before.
    pub fn is_of_a_new_class(
        &mut self,
        matrix: &Matrix,
        deadline: &Deadline,
    ) -> Result<bool, Error> {
        let mut compared = matrix.clone();
        // Where the claims need no designated set, the one that the matrix has is arbitrary.
        if self.file.designations.is_none() && !self.unknowns.finds_designated() {
            compared.designations.clear();
        }
        self.classes.insert(&compared, deadline)
    }

    fn matrix(&self, tables: Vec<Vec<Set>>, designated: Option<Set>) -> Matrix {
        let count = self.unknowns.value_count;
        let mut matrix = self.file.empty_matrix(count);
        for (table, cells) in self.file.tables.iter().zip(tables) {
            if !table.is_a_value {
                matrix.connectives.push(Connective::new(&table.name, table.arity, cells));
            }
        }
        if let Some(set) = designated {
            matrix.designations = vec![Designation::on_both_sides(set)];
        }
        if self.file.values.is_some() {
            return matrix;
        }
        well_numbered(matrix, designated)
    }
}

/// Numbers the values as a paper would: the designated ones last, and else by their order if they have
/// one. If ¬, ∧, ∨ or → is then not classical on the first value and the last, a reader would take it for
/// miscopied. So the designated values come first instead, as in most proofs of independence.
fn well_numbered(mut matrix: Matrix, designated: Option<Set>) -> Matrix {
    let order = matrix.order();
    let mut rising = Vec::from_iter(0..matrix.values.len());
    rising.sort_by_key(|&value| {
        let values_above = order.as_ref().map(|order| order.above[value].count_ones());
        (designated.map(|set| set >> value & 1), Reverse(values_above))
    });
    // Where the claims need no designated set, the highest value serves.
    let set = designated.unwrap_or(1 << rising[rising.len() - 1]);
    matrix.designations = vec![Designation::on_both_sides(set)];
    let usual = renumbered(matrix.clone(), &rising);
    if unclassical(&usual, &Symbols::of_matrix(&usual)).is_none() {
        return usual;
    }
    rising.reverse();
    renumbered(matrix, &rising)
}

/// `rising` lists the values in their new order. The matrix has one designated set.
fn renumbered(mut matrix: Matrix, rising: &[usize]) -> Matrix {
    let count = rising.len();
    let mut images = vec![0; count];
    for (image, &value) in rising.iter().enumerate() {
        images[value] = image;
    }
    for connective in &mut matrix.connectives {
        let cell = |operands: Vec<usize>| {
            let index = cell_index(count, operands.into_iter().map(|value| rising[value]));
            image_of(connective.cells[index], &images)
        };
        connective.cells = tuples(count, connective.arity).map(cell).collect();
    }
    let designated = image_of(matrix.designations[0].left, &images);
    Matrix { designations: vec![Designation::on_both_sides(designated)], ..matrix }
}

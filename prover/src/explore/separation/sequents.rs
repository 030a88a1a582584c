//! What the two searches for a separating sequent have in common.

use crate::functions::{Budget, Halt};
use crate::matrix::Matrix;
use crate::syntax::term::Term;
use gsix_check::Side;
use gsix_check::syntax::tables::matrix::{Designation, Set};

/// The formulas on the left of a sequent, and those on its right.
pub type Sides = [Vec<Term>; 2];

/// A search with a fixed number of variables, which goes up in size.
pub trait SequentSearch {
    /// Returns a separating sequent of this size, if there is one. Each size must be asked for in
    /// turn, from 1.
    fn separating(&mut self, size: usize, budget: &mut Budget) -> Result<Option<Sides>, Halt>;
}

/// Returns the values with which a formula on this side lets a sequent fail, under one designation.
pub fn failing_values(matrix: &Matrix, designation: Designation, side: Side) -> Set {
    match side {
        Side::Left => designation.left,
        Side::Right => matrix.all_values() & !designation.right,
    }
}

/// Puts each formula on its side, and keeps their order.
pub fn sides_of(formulas: impl Iterator<Item = (Side, Term)>) -> Sides {
    let [mut left, mut right] = Sides::default();
    for (side, term) in formulas {
        match side {
            Side::Left => left.push(term),
            Side::Right => right.push(term),
        }
    }
    [left, right]
}

//! The premises and the conclusion of a claim, with the formulas as they were written.

use crate::syntax::term::Term;
use gsix_check::syntax::tables::matrix::Set;

/// A formula of a claim.
#[derive(Clone)]
pub struct Written {
    /// Its definitions are still folded.
    pub term: Term,
    /// Its index in the kernel's table of formulas, or with tables its number among the subformulas.
    pub index: usize,
    /// The set of values that stands before it, as in `{0, 1}: p`. Only a claim with tables has any.
    pub set: Option<Set>,
}

pub type Condition = gsix_check::syntax::condition::Condition<Written>;

/// The formulas on its left, and then those on its right.
pub fn formulas(condition: &Condition) -> impl Iterator<Item = &Written> {
    condition.sides.iter().flatten()
}

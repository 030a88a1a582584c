//! What a solver is given, and what it finds.

use super::cnf::Cnf;
use super::refutation::Refutation;
use crate::Error;
use crate::proof::Evidence;

/// Clauses that are unsatisfiable exactly when some sequent is valid.
pub trait Problem: Sync {
    fn cnf(&self) -> &Cnf;

    /// Returns `None` if the proof needs a cut that is not allowed.
    fn evidence(&self, outcome: Outcome) -> Result<Option<Evidence>, Error>;
}

pub enum Outcome {
    /// A model has the value of each variable, from variable 1.
    Model(Vec<bool>),
    Refuted(Refutation),
}

//! Runs the solver on the clauses of a sequent, and turns its answer into evidence.

use super::clauses::Literal;
use super::solver::Solver;
use crate::Error;
use crate::engine::sat::Cuts;
use crate::engine::sat::encoding::Encoding;
use crate::engine::sat::outcome::Outcome;
use crate::engine::sat::refutation::Refutation;
use crate::options::deadline::Deadline;
use crate::proof::Evidence;

impl Solver<Refutation> {
    pub fn of_encoding(encoding: &Encoding, deadline: &Deadline) -> Result<Self, Error> {
        let mut solver = Self::new(encoding.variables.len(), Refutation::new(encoding));
        let mut literals = Vec::new();
        for (index, clause) in (0..).zip(encoding.clauses.iter()) {
            deadline.check_at_times(index as usize)?;
            literals.clear();
            literals
                .extend(clause.iter().map(|&signed| Literal::of_dimacs(encoding.literal(signed))));
            // The refutation knows of an empty input already.
            if !literals.is_empty() {
                solver.add_input(&literals, index)?;
            }
        }
        Ok(solver)
    }

    /// The solver must have an answer. Returns `None` if the proof needs a cut that is not allowed.
    pub fn evidence(self, encoding: &Encoding, cuts: Cuts) -> Result<Option<Evidence>, Error> {
        if self.is_refuted() {
            return Outcome::Refuted(self.log).evidence(encoding, cuts);
        }
        let is_true = |variable| self.is_true(Literal::new(variable, true));
        let model = (0..encoding.variables.len()).map(is_true).collect();
        Outcome::Model(model).evidence(encoding, cuts)
    }
}

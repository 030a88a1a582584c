//! Gives the solver the clauses of a sequent, and takes its answer.

use super::clauses::Literal;
use super::solver::Solver;
use crate::Error;
use crate::engine::sat::cnf::Cnf;
use crate::engine::sat::problem::Outcome;
use crate::engine::sat::refutation::Refutation;
use crate::options::deadline::Deadline;

impl Solver<Refutation> {
    pub fn of_cnf(cnf: &Cnf, deadline: &Deadline) -> Result<Self, Error> {
        let mut solver = Self::new(cnf.variables.len(), Refutation::new(cnf));
        let mut literals = Vec::new();
        for (index, clause) in (0..).zip(cnf.clauses.iter()) {
            deadline.check_at_times(index as usize)?;
            literals.clear();
            literals.extend(clause.iter().map(|&signed| Literal::of_dimacs(cnf.literal(signed))));
            // The refutation knows of an empty input already.
            if !literals.is_empty() {
                solver.add_input(&literals, index)?;
            }
        }
        Ok(solver)
    }

    /// The solver must have an answer.
    pub fn outcome(self) -> Outcome {
        if self.is_refuted() {
            return Outcome::Refuted(self.log);
        }
        let is_true = |variable| self.is_true(Literal::new(variable, true));
        Outcome::Model((0..self.variable_count()).map(is_true).collect())
    }
}

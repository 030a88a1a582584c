//! Gathers clauses whose literals may be constants.

use crate::Error;
use crate::engine::sat::cdcl::{Literal, NoProof, Solver};
use crate::options::deadline::Deadline;

/// The first variable is always true.
pub const TRUE: Literal = Literal::new(0, true);
pub const FALSE: Literal = Literal::new(0, false);

pub fn constant(is_true: bool) -> Literal {
    if is_true { TRUE } else { FALSE }
}

pub struct Clauses {
    variable_count: usize,
    /// The literals of all the clauses. [`FALSE`] ends each clause, and stands in none.
    literals: Vec<Literal>,
}

impl Clauses {
    pub fn new() -> Self {
        Self { variable_count: 1, literals: vec![TRUE, FALSE] }
    }

    pub fn fresh(&mut self) -> Literal {
        self.variable_count += 1;
        Literal::new(self.variable_count - 1, true)
    }

    /// Makes this many literals, of which exactly one is true.
    pub fn one_of(&mut self, count: usize) -> Vec<Literal> {
        let literals = Vec::from_iter((0..count).map(|_| self.fresh()));
        self.add(literals.iter().copied());
        for (index, &first) in literals.iter().enumerate() {
            for &second in &literals[..index] {
                self.add([!first, !second]);
            }
        }
        literals
    }

    /// Adds a clause without its false and its repeated literals, unless it always holds.
    pub fn add(&mut self, clause: impl IntoIterator<Item = Literal>) {
        let start = self.literals.len();
        for literal in clause {
            let earlier = &self.literals[start..];
            if literal == TRUE || earlier.contains(&!literal) {
                self.literals.truncate(start);
                return;
            }
            if literal != FALSE && !earlier.contains(&literal) {
                self.literals.push(literal);
            }
        }
        self.literals.push(FALSE);
    }

    pub fn into_solver(self, deadline: &Deadline) -> Result<Solver<NoProof>, Error> {
        let mut solver = Solver::new(self.variable_count, NoProof::default());
        for (index, clause) in self.literals.split_inclusive(|&one| one == FALSE).enumerate() {
            deadline.check_at_times(index)?;
            solver.add_clause(&clause[..clause.len() - 1])?;
        }
        Ok(solver)
    }
}

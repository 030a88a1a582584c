//! The ordered pairs of several logics, and the search for a sequent that separates one pair.

use super::separation::shared::Shared;
use super::separation::{self, MOST_VARIABLES, Separation};
use crate::logic::symbols::primed;
use crate::logic::vocabulary::Vocabulary;
use crate::options::deadline::Deadline;
use crate::syntax::term::Term;

const VARIABLES: [&str; MOST_VARIABLES] = ["p", "q", "r", "s", "u", "w"];

/// The indices of two logics, for a sequent that is valid in one and not in the other.
#[derive(Clone, Copy)]
pub struct Direction {
    pub valid_in: usize,
    pub invalid_in: usize,
}

/// What came of the search in one direction.
pub struct Explored {
    /// The names of the connectives that the two logics share.
    pub connectives: Vec<String>,
    pub found: Separation,
}

impl Direction {
    /// Every direction between this many logics. The two directions of each pair stand together.
    pub fn all(logic_count: usize) -> Vec<Self> {
        let mut directions = Vec::new();
        for first in 0..logic_count {
            for second in first + 1..logic_count {
                directions.push(Self { valid_in: first, invalid_in: second });
                directions.push(Self { valid_in: second, invalid_in: first });
            }
        }
        directions
    }

    /// Searches for a smallest separating sequent. There is a vocabulary for each logic.
    pub fn explore(
        self,
        vocabularies: &[Vocabulary],
        deadline: &Deadline,
        report: &dyn Fn(&str),
    ) -> Explored {
        let shared =
            Shared::of([self.valid_in, self.invalid_in].map(|logic| vocabularies[logic].clone()));
        let variable = |name| Term::atom(&primed(name, |name| shared.is_taken(name)));
        let variables = VARIABLES.map(variable);
        let found = separation::smallest(shared.matrices.each_ref(), &variables, deadline, report);
        let connectives = shared.matrices[0].connectives.iter();
        Explored {
            connectives: connectives.map(|connective| connective.name.clone()).collect(),
            found,
        }
    }
}

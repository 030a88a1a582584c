//! How far a search for a derivation may go. All but the deadline is counted, and so is the same on
//! every run.

use crate::error::Limit;
use crate::options::deadline::Deadline;
use crate::syntax::size::MOST_SYMBOLS;
use anyhow::{Result, ensure};

#[derive(Clone)]
pub struct Effort {
    /// The statement may have this many symbols, with its definitions written out.
    pub symbols: usize,
    /// A branch of the search may have this many steps.
    pub depth: usize,
    /// The search may do this many units of work. A unit is about one test of a proved subgoal.
    pub work: u64,
    /// This many lines may be built, counting those that turn out to be needless.
    pub lines: usize,
    pub deadline: Deadline,
}

impl Effort {
    /// These limits suit a view, which must not keep its reader waiting.
    pub fn brief() -> Self {
        Self { work: 30_000_000, lines: 4000, ..Self::thorough(Deadline::default()) }
    }

    /// Adds the work that it takes to pass over the formulas of a statement that play no part in it.
    pub fn with_room_for(self, symbols: usize) -> Self {
        const WORK_A_PAIR_OF_SYMBOLS: u64 = 8;
        Self { work: self.work + WORK_A_PAIR_OF_SYMBOLS * (symbols as u64).pow(2), ..self }
    }

    /// These limits suit a derivation that was asked for.
    pub fn thorough(deadline: Deadline) -> Self {
        Self {
            symbols: MOST_SYMBOLS,
            depth: 200_000,
            work: 4_000_000_000,
            lines: 100_000,
            deadline,
        }
    }

    /// Fails if a search has done too much work, has gone too deep, or is out of time.
    pub fn check(&self, work: u64, depth: usize) -> Result<()> {
        ensure!(
            work <= self.work && depth <= self.depth,
            Limit(format!(
                "the search passes {} units of work or {} steps in a row",
                self.work, self.depth
            ))
        );
        Ok(self.deadline.check()?)
    }
}

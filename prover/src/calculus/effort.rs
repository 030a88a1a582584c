//! How far a search for a derivation may go. All but the deadline is counted, and so is the same on
//! every run.

use crate::options::deadline::Deadline;
use crate::syntax::size::MOST_SYMBOLS;
use anyhow::{Result, ensure};

#[derive(Clone)]
pub struct Effort {
    /// The statement may have this many symbols, with its definitions written out.
    pub symbols: usize,
    /// The search may recurse this deeply.
    pub depth: usize,
    /// The search may do this many units of work. A unit is about one test of a proved subgoal.
    pub work: u64,
    /// This many lines may be built, counting those that turn out to be needless.
    pub lines: usize,
    pub deadline: Deadline,
}

impl Effort {
    /// These limits suit a view, which must not keep its reader waiting. A search within them fits
    /// any thread's stack.
    pub fn brief() -> Self {
        let deadline = Deadline::default();
        Self { symbols: 1000, depth: 300, work: 30_000_000, lines: 4000, deadline }
    }

    /// These limits suit a derivation that was asked for. A search within them needs a large stack.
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
            "the search passes {} units of work or {} steps in a row (a limit); try `gsix prove`",
            self.work,
            self.depth
        );
        Ok(self.deadline.check()?)
    }
}

//! How much a search may do.

use crate::options::deadline::Deadline;

/// The clock is read after about this much work.
const WORK_BETWEEN_CHECKS: u64 = 1 << 18;

/// Why a search has ended early.
#[derive(Clone, Copy, Debug, PartialEq)]
pub enum Halt {
    /// The work or the memory is used up. Both are counted, so every machine halts at the same step.
    Limit,
    Deadline,
}

/// The work that a search has left. A unit of work is about one cell of a table.
pub struct Budget<'a> {
    left: u64,
    since_check: u64,
    deadline: &'a Deadline,
}

impl<'a> Budget<'a> {
    pub fn new(work: u64, deadline: &'a Deadline) -> Self {
        Self { left: work, since_check: WORK_BETWEEN_CHECKS, deadline }
    }

    pub fn spend(&mut self, work: usize) -> Result<(), Halt> {
        self.left = self.left.checked_sub(work as u64).ok_or(Halt::Limit)?;
        self.since_check += work as u64;
        if self.since_check >= WORK_BETWEEN_CHECKS {
            self.since_check = 0;
            self.deadline.check().map_err(|_| Halt::Deadline)?;
        }
        Ok(())
    }
}

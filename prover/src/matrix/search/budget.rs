//! How much a search may do.

use crate::engine::deadline::Deadline;

/// The clock is read after about so much work.
const WORK_A_LOOK: u64 = 1 << 18;

/// Why a search has ended early.
#[derive(Clone, Copy, Debug, PartialEq)]
pub enum Halt {
    /// Work is counted, so this comes at the same place on every machine.
    Limit,
    Deadline,
}

/// A unit of work is about one cell of a table.
pub struct Budget<'a> {
    left: u64,
    since_a_look: u64,
    deadline: &'a Deadline,
}

impl<'a> Budget<'a> {
    pub fn new(work: u64, deadline: &'a Deadline) -> Self {
        Self { left: work, since_a_look: WORK_A_LOOK, deadline }
    }

    pub fn spend(&mut self, work: usize) -> Result<(), Halt> {
        self.left = self.left.checked_sub(work as u64).ok_or(Halt::Limit)?;
        self.since_a_look += work as u64;
        if self.since_a_look >= WORK_A_LOOK {
            self.since_a_look = 0;
            self.deadline.check().map_err(|_| Halt::Deadline)?;
        }
        Ok(())
    }
}

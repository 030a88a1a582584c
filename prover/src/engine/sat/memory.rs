//! Stops the solver before it runs out of memory, since a failed allocation in C++ ends the process.

use crate::Error;

/// Generous guesses of what CaDiCaL may ask for at once, as when it moves all its clauses.
const SPARE_BYTES: usize = 32 << 20;
const BYTES_A_VARIABLE: usize = 400;
const BYTES_A_CLAUSE: usize = 100;
const BYTES_A_LITERAL: usize = 12;

#[derive(Default)]
pub struct Headroom {
    /// A guess of what the solver holds.
    held: usize,
    added_since_test: usize,
}

impl Headroom {
    pub fn new(variables: usize) -> Result<Self, Error> {
        let headroom = Self { held: variables * BYTES_A_VARIABLE, added_since_test: 0 };
        headroom.test().map(|()| headroom)
    }

    pub fn add(&mut self, clause: &[i32]) -> Result<(), Error> {
        self.held += bytes(clause);
        self.added_since_test += bytes(clause);
        if self.added_since_test < SPARE_BYTES / 8 {
            return Ok(());
        }
        self.added_since_test = 0;
        self.test()
    }

    pub fn delete(&mut self, clause: &[i32]) {
        self.held = self.held.saturating_sub(bytes(clause));
    }

    /// Asks the system whether the solver could double. The pages are never touched.
    fn test(&self) -> Result<(), Error> {
        let granted = memmap2::MmapMut::map_anon(SPARE_BYTES + self.held);
        granted.map(drop).map_err(|_| out_of_memory())
    }
}

pub fn out_of_memory() -> Error {
    Error::Refused("the SAT solver would run out of memory".into())
}

fn bytes(clause: &[i32]) -> usize {
    BYTES_A_CLAUSE + BYTES_A_LITERAL * clause.len()
}

//! How far a search has come, for another thread to show.

use std::sync::atomic::{AtomicU64, Ordering::Relaxed};

/// One of the two searches that may run at once.
#[derive(Clone, Copy, PartialEq)]
pub enum Lane {
    /// This search wins a tie in a race.
    CutFree,
    Sat,
}

#[derive(Debug, Default)]
pub struct Progress {
    /// Each [`Lane`] has one counter of each kind.
    conflicts: [AtomicU64; 2],
    proof_bytes: [AtomicU64; 2],
}

impl Progress {
    pub fn set(&self, lane: Lane, conflicts: u64, proof_bytes: u64) {
        self.conflicts[lane as usize].store(conflicts, Relaxed);
        self.proof_bytes[lane as usize].store(proof_bytes, Relaxed);
    }

    pub fn conflicts(&self) -> u64 {
        self.conflicts.iter().map(|count| count.load(Relaxed)).sum()
    }

    pub fn proof_bytes(&self) -> u64 {
        self.proof_bytes.iter().map(|count| count.load(Relaxed)).sum()
    }
}

//! How far a search has come, for another thread to show.

use std::sync::atomic::{AtomicU64, Ordering::Relaxed};

/// One of the searches that may run at once.
#[derive(Clone, Copy)]
pub enum Search {
    CutFree,
    Cdcl,
    #[cfg(cadical)]
    Cadical,
}

#[derive(Debug, Default)]
pub struct Progress {
    /// Each [`Search`] has one counter of each kind.
    conflicts: [AtomicU64; 3],
    proof_bytes: [AtomicU64; 3],
}

impl Progress {
    pub fn set(&self, search: Search, conflicts: u64, proof_bytes: u64) {
        self.conflicts[search as usize].store(conflicts, Relaxed);
        self.proof_bytes[search as usize].store(proof_bytes, Relaxed);
    }

    pub fn conflicts(&self) -> u64 {
        self.conflicts.iter().map(|count| count.load(Relaxed)).sum()
    }

    pub fn proof_bytes(&self) -> u64 {
        self.proof_bytes.iter().map(|count| count.load(Relaxed)).sum()
    }
}

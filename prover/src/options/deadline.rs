//! When a search must stop, and whom it tells how far it has come.

use super::progress::{Progress, Search};
use super::settings::Options;
use crate::Error;
use std::sync::Arc;
use std::sync::atomic::{AtomicBool, Ordering};
#[cfg(not(target_family = "wasm"))]
use std::time::Instant;
// In a browser the standard clock panics.
#[cfg(target_family = "wasm")]
use web_time::Instant;

const ROUNDS_BETWEEN_CHECKS: usize = 1024;

#[derive(Clone, Default)]
pub struct Deadline {
    end: Option<Instant>,
    cancel: Option<Arc<AtomicBool>>,
    progress: Option<Arc<Progress>>,
}

impl Deadline {
    pub fn starting_now(options: &Options) -> Self {
        let end = options.timeout.and_then(|timeout| Instant::now().checked_add(timeout));
        Self { end, cancel: options.cancel.clone(), progress: options.progress.clone() }
    }

    /// Returns the options of a further search, which must stop at the same time.
    pub fn options(&self) -> Options {
        let timeout = self.end.map(|end| end.saturating_duration_since(Instant::now()));
        Options { timeout, cancel: self.cancel.clone(), ..Options::default() }
    }

    pub fn report(&self, search: Search, conflicts: u64, proof_bytes: u64) {
        if let Some(progress) = &self.progress {
            progress.set(search, conflicts, proof_bytes);
        }
    }

    pub fn check(&self) -> Result<(), Error> {
        let cancelled = self.cancel.as_ref().is_some_and(|flag| flag.load(Ordering::Relaxed));
        let late = self.end.is_some_and(|end| Instant::now() >= end);
        if cancelled || late { Err(Error::Stopped) } else { Ok(()) }
    }

    /// Checks only in some rounds, since a tight loop cannot afford the clock in each.
    pub fn check_at_times(&self, round: usize) -> Result<(), Error> {
        if round.is_multiple_of(ROUNDS_BETWEEN_CHECKS) { self.check() } else { Ok(()) }
    }
}

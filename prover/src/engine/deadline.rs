//! When a search must stop.

use super::Options;
use crate::Error;
use std::sync::Arc;
use std::sync::atomic::{AtomicBool, Ordering};
use std::time::Instant;

#[derive(Clone, Default)]
pub struct Deadline {
    end: Option<Instant>,
    cancel: Option<Arc<AtomicBool>>,
}

impl Deadline {
    pub fn starting_now(options: &Options) -> Self {
        let end = options.timeout.and_then(|timeout| Instant::now().checked_add(timeout));
        Self { end, cancel: options.cancel.clone() }
    }

    pub fn check(&self) -> Result<(), Error> {
        let cancelled = self.cancel.as_ref().is_some_and(|flag| flag.load(Ordering::Relaxed));
        let late = self.end.is_some_and(|end| Instant::now() >= end);
        if cancelled || late { Err(Error::Stopped) } else { Ok(()) }
    }

    /// For a tight loop, which cannot afford the clock on every round.
    pub fn check_at_times(&self, round: usize) -> Result<(), Error> {
        if round.is_multiple_of(1024) { self.check() } else { Ok(()) }
    }
}

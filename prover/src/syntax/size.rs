//! Bounds on terms, for work that recurses on them.

use crate::error::Limit;
use anyhow::{Result, anyhow, ensure};

/// A statement that a calculus takes has at most so many symbols, with its definitions written out.
pub const MOST_SYMBOLS: usize = 10_000;
const STACK_BYTES: usize = 256 << 20;

pub fn check_size(symbols: usize, most: usize) -> Result<()> {
    ensure!(symbols <= most, Limit(format!("a statement here takes at most {most} symbols")));
    Ok(())
}

/// Runs work whose recursion is as deep as the largest terms, or as a search on them.
pub fn with_large_stack<T: Send>(work: impl FnOnce() -> Result<T> + Send) -> Result<T> {
    std::thread::scope(|scope| {
        let builder = std::thread::Builder::new().stack_size(STACK_BYTES);
        let thread = builder.spawn_scoped(scope, work)?;
        thread.join().map_err(|_| anyhow!("internal error, please report it: a thread panicked"))?
    })
}

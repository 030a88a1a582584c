//! A progress bar that appears only after a delay, and only on a terminal.

use anyhow::Result;
use indicatif::{ProgressBar, ProgressDrawTarget, ProgressStyle};
use std::sync::mpsc::{self, Receiver, RecvTimeoutError};
use std::time::Duration;

/// A bar is drawn this often. Work that is shorter than this shows no progress.
const TICK: Duration = Duration::from_millis(200);

/// The template of a bar that counts claims.
pub const OF_CLAIMS: &str = "{spinner} {pos}/{len} claims {wide_bar} {elapsed}";

/// The bar stays hidden until it is first drawn.
pub fn hidden_bar(length: Option<u64>, template: &str) -> Result<ProgressBar> {
    let bar = ProgressBar::with_draw_target(length, ProgressDrawTarget::hidden());
    bar.set_style(ProgressStyle::with_template(template)?);
    Ok(bar)
}

pub fn draw(bar: &ProgressBar) {
    if bar.is_hidden() {
        // This target stays hidden unless standard error is a terminal.
        bar.set_draw_target(ProgressDrawTarget::stderr());
    }
    bar.tick();
}

/// Draws the bar while the work lasts, and then wipes it.
pub fn during<T>(bar: &ProgressBar, work: impl FnOnce() -> Result<T>) -> Result<T> {
    let (done, finished) = mpsc::channel::<()>();
    let drawn_bar = bar.clone();
    let ticker =
        std::thread::Builder::new().spawn(move || tick_until(&finished, || draw(&drawn_bar)))?;
    let result = work();
    drop(done);
    _ = ticker.join();
    bar.finish_and_clear();
    result
}

/// Calls `tick` at regular times, until the channel's sender is dropped.
pub fn tick_until(finished: &Receiver<()>, tick: impl Fn()) {
    while finished.recv_timeout(TICK) == Err(RecvTimeoutError::Timeout) {
        tick();
    }
}

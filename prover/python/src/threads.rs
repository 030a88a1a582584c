//! Runs work without the GIL, so that other threads go on and Ctrl-C is seen.

use crate::errors::raised;
use gsix::{Error, Options, Report};
use pyo3::prelude::*;
use std::sync::atomic::{AtomicBool, Ordering::Relaxed};
use std::sync::mpsc::{self, RecvTimeoutError};
use std::sync::{Arc, Mutex};
use std::{num::NonZeroUsize, thread, time::Duration};

const POLL: Duration = Duration::from_millis(50);
/// How long interrupted work is waited for. Reading and checking cannot be cancelled, and are then
/// left to end by themselves.
const GRACE: Duration = Duration::from_millis(500);
/// As the command's main thread has, whatever Python gives its own.
const STACK_BYTES: usize = 8 << 20;
const MOST_THREADS: usize = 256;
/// So little is read or checked at once, and needs no thread to wait for.
const SHORT_BYTES: usize = 1 << 12;

/// For work that cannot be cancelled, and whose time is bounded by the `bytes` that it reads.
pub fn on_input<T: Send + 'static>(
    py: Python,
    bytes: usize,
    work: impl FnOnce() -> Result<T, Error> + Send + 'static,
) -> PyResult<T> {
    match bytes <= SHORT_BYTES {
        true => py.detach(work).map_err(|error| raised(&error)),
        false => interruptibly(py, |_| work()),
    }
}

/// `work` gets a flag that is set once its result is no longer wanted.
pub fn interruptibly<T: Send + 'static>(
    py: Python,
    work: impl FnOnce(Arc<AtomicBool>) -> Result<T, Error> + Send + 'static,
) -> PyResult<T> {
    polling(py, || Ok(()), work)
}

/// Also hands `show` the latest of what the work reports, as long as it lasts.
pub fn with_progress<T: Send + 'static>(
    show: &Bound<PyAny>,
    mut options: Options,
    work: impl FnOnce(&Options, Report) -> Result<T, Error> + Send + 'static,
) -> PyResult<T> {
    let latest = Arc::<Mutex<String>>::default();
    let reported = Arc::clone(&latest);
    let poll =
        || show.call1((latest.lock().map(|text| text.clone()).unwrap_or_default(),)).map(drop);
    polling(show.py(), poll, move |cancel| {
        options.cancel = Some(cancel);
        work(&options, &|stage| _ = reported.lock().map(|mut text| stage.clone_into(&mut text)))
    })
}

fn polling<T: Send + 'static>(
    py: Python,
    poll: impl Fn() -> PyResult<()>,
    work: impl FnOnce(Arc<AtomicBool>) -> Result<T, Error> + Send + 'static,
) -> PyResult<T> {
    let cancel = Arc::<AtomicBool>::default();
    let (sender, receiver) = mpsc::channel();
    let flag = Arc::clone(&cancel);
    thread::Builder::new().stack_size(STACK_BYTES).spawn(move || _ = sender.send(work(flag)))?;
    let receiver = Mutex::new(receiver);
    let wait = |time| py.detach(|| receiver.lock().map(|locked| locked.recv_timeout(time)).ok());
    loop {
        match wait(POLL) {
            Some(Ok(result)) => return result.map_err(|error| raised(&error)),
            Some(Err(RecvTimeoutError::Timeout)) => {}
            _ => return Err(raised(&Error::Internal("a thread panicked".into()))),
        }
        if let Err(signal) = py.check_signals().and_then(|()| poll()) {
            cancel.store(true, Relaxed);
            wait(GRACE);
            return Err(signal);
        }
    }
}

/// The pool ends with the call. One that stayed would hang in a process that has forked.
pub fn on_threads<T: Send>(
    jobs: Option<NonZeroUsize>,
    work: impl FnOnce() -> T + Send,
) -> Result<T, Error> {
    let threads = jobs.or_else(|| std::thread::available_parallelism().ok()).map_or(1, usize::from);
    let pool = rayon::ThreadPoolBuilder::new().num_threads(threads.min(MOST_THREADS));
    let pool = pool.stack_size(STACK_BYTES).build();
    Ok(pool.map_err(|error| Error::Refused(error.to_string()))?.install(work))
}

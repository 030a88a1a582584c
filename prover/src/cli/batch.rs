//! Runs jobs in parallel, prints their output in order, and shows progress on a terminal.

use super::progress;
use crate::options::progress::Progress;
use anyhow::Result;
use indicatif::{HumanBytes, HumanCount, ProgressBar};
use rayon::iter::{ParallelBridge, ParallelIterator};
use std::collections::BTreeMap;
use std::io::{self, BufWriter, Write};
use std::sync::atomic::{AtomicBool, Ordering};
use std::sync::{Arc, Mutex, MutexGuard, PoisonError, mpsc};

/// Jobs are handed out in groups once there are this many for each thread, to spare the locks.
const GROUPS_A_THREAD: usize = 256;
const LARGEST_GROUP: usize = 64;

/// What one job prints.
#[derive(Default)]
pub struct Output {
    pub text: String,
    pub errors: String,
}

pub struct Batch<'a> {
    pub out: Box<dyn Write + Send>,
    /// Once this is set, no job is started.
    pub cancel: &'a AtomicBool,
    /// Whether jobs are worth running when no one reads their output.
    pub writes_files: bool,
    /// If there is only one job, the bar shows this progress of its search.
    pub progress: Option<Arc<Progress>>,
}

/// Prints the output of the groups in their order, whichever is done first.
struct Printer {
    out: BufWriter<Box<dyn Write + Send>>,
    /// The output that waits for that of an earlier group, by the index of its group.
    early: BTreeMap<usize, Output>,
    /// The index of the next group to be printed.
    next: usize,
    first_failure: Option<io::Error>,
    bar: ProgressBar,
}

impl Batch<'_> {
    pub fn run<T: Send>(self, jobs: Vec<T>, work: impl Fn(T, &mut Output) + Sync) -> Result<()> {
        let template = match self.progress {
            Some(_) => "{spinner} {elapsed}  {msg}",
            None => progress::OF_CLAIMS,
        };
        let bar = progress::hidden_bar(Some(jobs.len() as u64), template)?;
        let printer = Mutex::new(Printer::new(self.out, bar.clone()));
        let run_group = |(index, group): (usize, Vec<T>)| {
            let count = group.len();
            let mut output = Output::default();
            for job in group {
                if self.cancel.load(Ordering::Relaxed) {
                    break;
                }
                work(job, &mut output);
            }
            bar.inc(count as u64);
            lock(&printer).accept(index, output);
        };
        let tick = || {
            if let Some(progress) = &self.progress {
                let conflicts = HumanCount(progress.conflicts());
                let proof = HumanBytes(progress.proof_bytes());
                bar.set_message(format!("{conflicts} conflicts, {proof} of proof"));
            }
            let mut printer = lock(&printer);
            printer.flush();
            progress::draw(&bar);
            if printer.first_failure.is_some() && !self.writes_files {
                self.cancel.store(true, Ordering::Relaxed);
            }
        };
        let (done, finished) = mpsc::channel::<()>();
        rayon::in_place_scope(|scope| {
            scope.spawn(|_| {
                groups(jobs).enumerate().par_bridge().for_each(run_group);
                drop(done);
            });
            progress::tick_until(&finished, tick);
        });
        bar.finish_and_clear();
        let mut printer = lock(&printer);
        printer.flush();
        match printer.first_failure.take() {
            Some(failure) => Err(failure.into()),
            None => Ok(()),
        }
    }
}

fn groups<T>(jobs: Vec<T>) -> impl Iterator<Item = Vec<T>> {
    let size =
        (jobs.len() / rayon::current_num_threads() / GROUPS_A_THREAD).clamp(1, LARGEST_GROUP);
    let mut jobs = jobs.into_iter();
    std::iter::from_fn(move || {
        let group = Vec::from_iter(jobs.by_ref().take(size));
        if group.is_empty() { None } else { Some(group) }
    })
}

fn lock(printer: &Mutex<Printer>) -> MutexGuard<'_, Printer> {
    printer.lock().unwrap_or_else(PoisonError::into_inner)
}

impl Printer {
    fn new(out: Box<dyn Write + Send>, bar: ProgressBar) -> Self {
        let out = BufWriter::with_capacity(1 << 16, out);
        Self { out, early: BTreeMap::new(), next: 0, first_failure: None, bar }
    }

    fn accept(&mut self, index: usize, output: Output) {
        self.early.insert(index, output);
        while let Some(Output { text, errors }) = self.early.remove(&self.next) {
            self.next += 1;
            let shares_a_terminal = !errors.is_empty() || !self.bar.is_hidden();
            let mut print = || {
                // If standard error is closed, the exit code must do.
                let _ = io::stderr().write_all(errors.as_bytes());
                self.out.write_all(text.as_bytes())?;
                if shares_a_terminal { self.out.flush() } else { Ok(()) }
            };
            let printed = if shares_a_terminal { self.bar.suspend(print) } else { print() };
            self.record(printed);
        }
    }

    fn flush(&mut self) {
        let flushed = self.out.flush();
        self.record(flushed);
    }

    fn record(&mut self, written: io::Result<()>) {
        if self.first_failure.is_none() {
            self.first_failure = written.err();
        }
    }
}

//! Runs jobs in parallel, prints their output in order, and shows progress on a terminal.

use crate::engine::progress::Progress;
use anyhow::Result;
use indicatif::{HumanBytes, HumanCount, ProgressBar, ProgressDrawTarget, ProgressStyle};
use rayon::iter::{ParallelBridge, ParallelIterator};
use std::collections::BTreeMap;
use std::io::{self, BufWriter, Write};
use std::sync::atomic::{AtomicBool, Ordering};
use std::sync::mpsc::{self, RecvTimeoutError};
use std::sync::{Arc, Mutex, MutexGuard, PoisonError};
use std::time::Duration;

/// How often output is flushed and progress drawn. Work shorter than this shows no progress.
const TICK: Duration = Duration::from_millis(200);
/// Jobs are handed out in groups once there are this many for each thread, to spare the locks.
const GROUPS_A_THREAD: usize = 256;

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
    /// Of the only job.
    pub progress: Option<Arc<Progress>>,
}

struct Printer {
    out: BufWriter<Box<dyn Write + Send>>,
    early: BTreeMap<usize, Output>,
    next: usize,
    failure: Option<io::Error>,
    bar: ProgressBar,
}

impl Batch<'_> {
    pub fn run<T: Send>(self, jobs: Vec<T>, work: impl Fn(T, &mut Output) + Sync) -> Result<()> {
        let style = ProgressStyle::with_template(match self.progress {
            Some(_) => "{spinner} {elapsed}  {msg}",
            None => "{spinner} {pos}/{len} claims {wide_bar} {elapsed}",
        })?;
        let bar =
            ProgressBar::with_draw_target(Some(jobs.len() as u64), ProgressDrawTarget::hidden());
        bar.set_style(style);
        let out = BufWriter::with_capacity(1 << 16, self.out);
        let printer = Mutex::new(Printer {
            out,
            early: BTreeMap::new(),
            next: 0,
            failure: None,
            bar: bar.clone(),
        });
        let group_size = (jobs.len() / rayon::current_num_threads() / GROUPS_A_THREAD).clamp(1, 64);
        let mut jobs = jobs.into_iter();
        let next_group =
            || Some(Vec::from_iter(jobs.by_ref().take(group_size))).filter(|g| !g.is_empty());
        let run_group = |(index, group): (usize, Vec<T>)| {
            let (mut output, count) = (Output::default(), group.len());
            let wanted = group.into_iter().take_while(|_| !self.cancel.load(Ordering::Relaxed));
            wanted.for_each(|job| work(job, &mut output));
            bar.inc(count as u64);
            lock(&printer).accept(index, output);
        };
        let (done, finished) = mpsc::channel::<()>();
        rayon::in_place_scope(|scope| {
            scope.spawn(|_| {
                std::iter::from_fn(next_group).enumerate().par_bridge().for_each(run_group);
                drop(done);
            });
            while finished.recv_timeout(TICK) == Err(RecvTimeoutError::Timeout) {
                if let Some(progress) = &self.progress {
                    let (conflicts, proof) =
                        (HumanCount(progress.conflicts()), HumanBytes(progress.proof_bytes()));
                    bar.set_message(format!("{conflicts} conflicts, {proof} of proof"));
                }
                if !lock(&printer).tick() && !self.writes_files {
                    self.cancel.store(true, Ordering::Relaxed);
                }
            }
        });
        bar.finish_and_clear();
        let mut printer = lock(&printer);
        let flushed = printer.out.flush();
        Ok(printer.failure.take().map_or(flushed, Err)?)
    }
}

fn lock(printer: &Mutex<Printer>) -> MutexGuard<'_, Printer> {
    printer.lock().unwrap_or_else(PoisonError::into_inner)
}

impl Printer {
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
            self.failure = self.failure.take().or(printed.err());
        }
    }

    /// Returns whether the output is still being read.
    fn tick(&mut self) -> bool {
        self.failure = self.failure.take().or(self.out.flush().err());
        if self.bar.is_hidden() {
            // This target stays hidden unless standard error is a terminal.
            self.bar.set_draw_target(ProgressDrawTarget::stderr());
        }
        self.bar.tick();
        self.failure.is_none()
    }
}

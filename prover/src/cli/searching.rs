//! What `compare` and `define` share: the time, the progress, and the folder of findings.

use super::prove::seconds;
use crate::output::Inputs;
use crate::path::shown;
use crate::{Findings, Options, Report};
use anyhow::Result;
use indicatif::{ProgressBar, ProgressDrawTarget, ProgressStyle};
use std::path::PathBuf;
use std::sync::mpsc::{self, RecvTimeoutError};
use std::time::Duration;

/// Work shorter than this shows no progress.
const TICK: Duration = Duration::from_millis(200);

#[derive(clap::Args)]
pub struct Searching {
    /// Write the findings in each logic to DIR/LOGIC/claims.six, with their certificates
    #[arg(long, value_name = "DIR")]
    out_dir: Option<PathBuf>,
    /// Give up on a search after S seconds
    #[arg(long, value_name = "S", value_parser = seconds)]
    timeout: Option<Duration>,
}

impl Searching {
    /// Shows progress if standard error is a terminal.
    pub fn run<T>(&self, search: impl FnOnce(&Options, Report) -> Result<T>) -> Result<T> {
        let bar = ProgressBar::with_draw_target(None, ProgressDrawTarget::hidden());
        bar.set_style(ProgressStyle::with_template("{spinner} {elapsed}  {wide_msg}")?);
        let (options, (done, finished)) =
            (Options { timeout: self.timeout, ..Options::default() }, mpsc::channel::<()>());
        let ticking = bar.clone();
        let ticker = std::thread::Builder::new().spawn(move || {
            while finished.recv_timeout(TICK) == Err(RecvTimeoutError::Timeout) {
                if ticking.is_hidden() {
                    ticking.set_draw_target(ProgressDrawTarget::stderr());
                }
                ticking.tick();
            }
        })?;
        let found = search(&options, &|stage| bar.set_message(stage.to_string()));
        drop(done);
        _ = ticker.join();
        bar.finish_and_clear();
        found
    }

    /// Writes the findings if that was asked for, and says how to check them.
    pub fn write<'a>(
        &self,
        findings: impl FnOnce() -> Result<Findings<'a>, crate::Error>,
        inputs: &Inputs,
    ) -> Result<()> {
        let Some(root) = &self.out_dir else { return Ok(()) };
        let folders = findings()?.write(root, inputs)?;
        let Some(first) = folders.first().map(|path| shown(path)) else {
            super::note("nothing was found that has a certificate, so nothing is written");
            return Ok(());
        };
        let others = if folders.len() > 1 { ", and likewise for each other logic" } else { "" };
        super::note(&format!(
            "to confirm the findings, run `gsix-check {first} --claims {first}/claims.six`{others}"
        ));
        Ok(())
    }
}

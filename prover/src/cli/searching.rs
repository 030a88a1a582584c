//! What `compare`, `define`, `find` and `referee` share: the time, the progress, and the folder of findings.

use super::timeout::seconds;
use super::{messages, progress};
use crate::api::findings::{CLAIMS_FILE, ExpectedFolder};
use crate::output::{Inputs, findings};
use crate::path::shown;
use crate::{Findings, Options, Report};
use anyhow::Result;
use std::path::PathBuf;
use std::time::Duration;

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
    /// Runs the search, and shows its progress if standard error is a terminal.
    pub fn run<T>(&self, search: impl FnOnce(&Options, Report) -> Result<T>) -> Result<T> {
        let bar = progress::hidden_bar(None, "{spinner} {elapsed}  {wide_msg}")?;
        let options = Options { timeout: self.timeout, ..Options::default() };
        progress::during(&bar, || search(&options, &|stage| bar.set_message(stage.to_string())))
    }

    /// Fails now if findings were asked for, and could not be written after the search.
    pub fn check_room<'a>(
        &self,
        expected: impl FnOnce() -> Vec<ExpectedFolder<'a>>,
        inputs: &Inputs,
    ) -> Result<()> {
        let Some(root) = &self.out_dir else { return Ok(()) };
        for folder in expected() {
            findings::check_room(root, &folder, inputs)?;
        }
        Ok(())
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
            messages::note("nothing was found that has a certificate, so nothing is written");
            return Ok(());
        };
        let others = if folders.len() > 1 { ", and likewise for each other logic" } else { "" };
        messages::note(&format!(
            "to confirm the findings, run `gsix-check {first} --claims {first}/{CLAIMS_FILE}`{others}"
        ));
        Ok(())
    }
}

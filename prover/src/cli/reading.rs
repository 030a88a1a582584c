//! The options of every command that reads claims.

use super::sources;
use crate::{Diagnostic, Logic, Reading, Statement};
use anyhow::{Result, ensure};
use std::ffi::{OsStr, OsString};
use std::io::{self, Write};

#[derive(clap::Args, Default)]
pub struct ReadingOptions {
    /// Read the claims in a logic that `gsix logics` lists, or in a matrix's [default: six]
    #[arg(long, value_name = "NAME|FILE", value_parser = sources::logic)]
    pub logic: Option<Logic>,
    /// Give the logic by its truth tables, even where definitions in Six would do
    #[arg(long)]
    pub tables: bool,
    /// Refuse claims that may not say what their writer meant, or that needed a repair
    #[arg(long)]
    pub strict: bool,
}

impl ReadingOptions {
    pub fn logic(&self) -> Result<Logic> {
        let logic = self.logic.clone().unwrap_or_default();
        Ok(if self.tables { logic.with_tables()? } else { logic })
    }

    /// The matrix's file, which no output may replace.
    pub fn file(&self) -> Option<&OsStr> {
        Some(self.logic.as_ref()?.file.as_ref()?.as_os_str())
    }

    /// Says what there is to say of the logic, for a command that reads no claims.
    pub fn introduce(logic: &Logic) -> Result<()> {
        Self { logic: Some(logic.clone()), ..Self::default() }.with(|_| Ok(()))
    }

    /// Does the reading, and then prints its doubts and repairs.
    pub fn with<T>(&self, read: impl FnOnce(&mut Reading) -> Result<T>) -> Result<T> {
        let logic = self.logic()?;
        // If standard error is closed, the exit code must do.
        if let Some(caveat) = logic.caveat() {
            let _ = writeln!(io::stderr(), "warning: {caveat}");
        }
        ensure!(!self.strict || !logic.is_doubtful(), "--strict refuses this name of a logic");
        let mut reading = Reading::of(logic).in_parallel();
        let read = read(&mut reading);
        tell(reading.remarks(), &reading.notes());
        let read = read?;
        check_strictly(self.strict, reading.remarks()).map(|()| read)
    }

    pub fn statements(&self, arguments: &[OsString]) -> Result<Vec<Statement>> {
        self.with(|reading| reading.statements_of(&sources::all(arguments)?))
    }
}

pub fn tell(remarks: &[Diagnostic], notes: &[String]) {
    for remark in remarks {
        let _ = writeln!(io::stderr(), "{}", remark.render());
    }
    notes.iter().for_each(|note| super::note(note));
}

pub fn check_strictly(is_strict: bool, remarks: &[Diagnostic]) -> Result<()> {
    ensure!(!is_strict || remarks.is_empty(), "--strict refuses the lines above");
    Ok(())
}

//! The options of every command that reads claims.

use crate::input::{self, Reading};
use crate::statement::{Stated, logic::Logic};
use anyhow::{Result, bail, ensure};
use std::ffi::{OsStr, OsString};
use std::io::{self, Write};

#[derive(clap::Args, Default)]
pub struct ReadingOptions {
    /// Read the claims in a logic that `gsix logics` lists, or in a matrix's [default: six]
    #[arg(long, value_name = "NAME|FILE")]
    pub logic: Option<Logic>,
    /// Refuse claims that may not say what their writer meant, or that needed a repair
    #[arg(long)]
    pub strict: bool,
}

impl ReadingOptions {
    /// For claims that must stand for sequents of Six.
    pub fn with<T>(&self, read: impl FnOnce(&mut Reading) -> Result<T>) -> Result<T> {
        if let Some(reason) = self.logic.as_ref().and_then(Logic::obstacle) {
            bail!(
                "claims in this matrix cannot be certified: {reason}. `gsix derive --logic` decides them without a certificate"
            );
        }
        self.in_any_matrix(read)
    }

    /// The matrix's file, which no output may replace.
    pub fn file(&self) -> Option<&OsStr> {
        Some(self.logic.as_ref()?.file.as_ref()?.as_os_str())
    }

    /// Does the reading, and then prints its doubts and repairs.
    pub fn in_any_matrix<T>(&self, read: impl FnOnce(&mut Reading) -> Result<T>) -> Result<T> {
        let mut reading =
            Reading { logic: self.logic.clone().unwrap_or_default(), ..Reading::default() };
        reading
            .logic
            .dialect
            .iter()
            .flat_map(|own| &own.matrix.notes)
            .for_each(|note| super::note(note));
        let read = read(&mut reading);
        for remark in &reading.remarks.shown {
            // If standard error is closed, the exit code must do.
            let _ = writeln!(io::stderr(), "{}", remark.render());
        }
        if reading.remarks.hidden > 0 {
            super::note(&format!("{} more lines are doubtful or repaired", reading.remarks.hidden));
        }
        let read = read?;
        ensure!(
            !self.strict || reading.remarks.shown.is_empty(),
            "--strict refuses the lines above"
        );
        Ok(read)
    }

    pub fn claims(&self, arguments: &[OsString]) -> Result<Vec<Stated>> {
        self.with(|reading| reading.all(&input::sources(arguments)?))
    }
}

//! The options of every command that reads claims.

use crate::input::{self, Reading};
use crate::statement::{Stated, logic::Logic};
use anyhow::{Result, ensure};
use std::ffi::OsString;
use std::io::{self, Write};

#[derive(clap::Args, Default)]
pub struct ReadingOptions {
    /// Read the claims in this logic; `gsix logics` lists them [default: six]
    #[arg(long, value_name = "NAME")]
    pub logic: Option<Logic>,
    /// Refuse claims that may not say what their writer meant, or that needed a repair
    #[arg(long)]
    pub strict: bool,
}

impl ReadingOptions {
    /// Does the reading, and then prints its doubts and repairs.
    pub fn with<T>(&self, read: impl FnOnce(&mut Reading) -> Result<T>) -> Result<T> {
        let mut reading =
            Reading { logic: self.logic.clone().unwrap_or_default(), ..Reading::default() };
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

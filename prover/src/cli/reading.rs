//! The options of every command that reads claims.

use super::chosen_logic::ChosenLogic;
use super::{messages, sources};
use crate::api::commands_to_check::last_part;
use crate::output::Inputs;
use crate::{Diagnostic, Logic, Reading, Statement};
use anyhow::{Result, ensure};
use std::ffi::OsString;
use std::path::{Path, PathBuf};

#[derive(clap::Args, Default)]
pub struct ReadingOptions {
    /// Read the claims in a logic that `gsix logics` lists, or in that of a .six, .toml or .lgc file
    /// [default: six]
    #[arg(long, value_name = "NAME|FILE", value_parser = ChosenLogic::parse)]
    pub logic: Option<ChosenLogic>,
    /// Give the logic by its truth tables, even where definitions in Six would do
    #[arg(long)]
    pub tables: bool,
    /// Refuse claims that may not say what their writer meant, or that needed a repair
    #[arg(long)]
    pub strict: bool,
    /// The file that has given the rules of a calculus.
    #[arg(skip)]
    pub calculus_file: Option<PathBuf>,
}

impl ReadingOptions {
    /// The arguments that choose the same logic again, in the folder of its file.
    pub fn as_arguments(&self) -> Vec<String> {
        let mut arguments = Vec::new();
        if let Some(ChosenLogic { logic, file }) = &self.logic {
            arguments.push("--logic".into());
            arguments.push(file.as_deref().map_or_else(|| logic.name().into(), last_part));
        }
        if self.tables {
            arguments.push("--tables".into());
        }
        arguments
    }

    pub fn logic(&self) -> Result<Logic> {
        let logic = self.logic.clone().unwrap_or_default().logic;
        Ok(if self.tables { logic.with_tables()? } else { logic })
    }

    /// The files that no output may replace: these arguments, and the files of the logic and the calculus.
    pub fn inputs(&self, arguments: &[impl AsRef<Path>]) -> Inputs {
        let matrix_file = self.logic.iter().filter_map(|chosen| chosen.file.as_deref());
        Inputs::new(
            arguments
                .iter()
                .map(AsRef::as_ref)
                .chain(matrix_file)
                .chain(self.calculus_file.as_deref()),
        )
    }

    /// Prints the logic's caveat and notes, for a command that reads no claims through these options.
    pub fn introduce(&self) -> Result<()> {
        self.with(|_| Ok(()))
    }

    /// Does the reading, and then prints its doubts and repairs.
    pub fn with<T>(&self, read: impl FnOnce(&mut Reading) -> Result<T>) -> Result<T> {
        let logic = self.logic()?;
        if let Some(caveat) = logic.caveat() {
            messages::tell(&format!("warning: {caveat}"));
        }
        ensure!(!self.strict || !logic.is_doubtful(), "--strict refuses this name of a logic");
        let mut reading = Reading::new(logic)?.in_parallel();
        let result = read(&mut reading);
        tell(reading.remarks(), &reading.notes());
        let value = result?;
        check_strictly(self.strict, reading.remarks())?;
        Ok(value)
    }

    /// Like [`Self::with`], but it leaves the remarks on the logic itself to a later reading.
    pub fn without_introduction<T>(
        &self,
        read: impl FnOnce(&mut Reading) -> Result<T>,
    ) -> Result<T> {
        let mut reading = Reading::new(self.logic()?)?;
        let (remarks_before, notes_before) = (reading.remarks().len(), reading.notes());
        let result = read(&mut reading);
        let mut notes = reading.notes();
        notes.retain(|note| !notes_before.contains(note));
        tell(&reading.remarks()[remarks_before..], &notes);
        let value = result?;
        check_strictly(self.strict, reading.remarks())?;
        Ok(value)
    }

    pub fn statements(&self, arguments: &[OsString]) -> Result<Vec<Statement>> {
        self.with(|reading| reading.statements_of(&sources::all(arguments)?))
    }
}

/// Prints a logic's caveat and notes, for a command that has no options for reading.
pub fn introduce(logic: &Logic) -> Result<()> {
    let chosen = ChosenLogic { logic: logic.clone(), file: None };
    ReadingOptions { logic: Some(chosen), ..ReadingOptions::default() }.introduce()
}

pub fn tell(remarks: &[Diagnostic], notes: &[String]) {
    for remark in remarks {
        messages::tell(&remark.render());
    }
    for note in notes {
        messages::note(note);
    }
}

pub fn check_strictly(is_strict: bool, remarks: &[Diagnostic]) -> Result<()> {
    ensure!(!is_strict || remarks.is_empty(), "--strict refuses the lines above");
    Ok(())
}

//! Finds the calculus that `--calculus` names: a built-in one, or the rules in a file.

use super::chosen_logic::ChosenLogic;
use super::reading::ReadingOptions;
use super::sources;
use crate::Rules;
use crate::api::command::Source;
use anyhow::Result;
use std::path::{Path, PathBuf};

#[derive(Clone)]
pub enum ChosenCalculus<Name> {
    Named(Name),
    File(PathBuf),
}

impl<Name> ChosenCalculus<Name> {
    /// `named` is the calculus that has the argument as its name, if one has. `names` lists those names.
    pub fn parse(argument: &str, named: Option<Name>, names: &str) -> Result<Self, String> {
        match named {
            Some(name) => Ok(Self::Named(name)),
            None if Path::new(argument).exists() => Ok(Self::File(argument.into())),
            None => Err(format!("there is no such calculus or file; the names are {names}")),
        }
    }
}

impl ReadingOptions {
    /// Reads the rules in which derivations are to be. If their file states a logic and none is chosen, the
    /// claims are then read in that logic.
    pub fn take_calculus(&mut self, path: &Path) -> Result<Rules> {
        let source = Source::of_file(path, sources::open(path)?)?;
        let rules = self.without_introduction(|reading| reading.rules_of(&source))?;
        rules.check_for_derivations()?;
        if self.logic()?.is_six() && !rules.logic().is_six() {
            self.logic =
                Some(ChosenLogic { logic: rules.logic().clone(), file: Some(path.into()) });
        }
        self.calculus_file = Some(path.into());
        Ok(rules)
    }
}

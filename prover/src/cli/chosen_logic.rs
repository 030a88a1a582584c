//! Finds the logic that `--logic` or `--matrix` names.

use super::sources;
use crate::api::command::logics::{self, BUILT_IN_MATRICES};
use crate::{Error, Logic};
use anyhow::{Context, Result, bail};
use std::path::{Path, PathBuf};

#[derive(Clone, Default)]
pub struct ChosenLogic {
    pub logic: Logic,
    /// The path of the matrix's file, which no output may replace.
    pub file: Option<PathBuf>,
}

impl ChosenLogic {
    /// Finds the logic with this name, or else that of the matrix in this file. The error is the whole
    /// message, for clap to print.
    pub fn parse(argument: &str) -> Result<Self, String> {
        Self::find(argument).map_err(|error| match error.downcast_ref() {
            Some(Error::Syntax(fault)) => format!("its logic cannot be read\n{}", fault.render()),
            _ => format!("{error:#}"),
        })
    }

    fn find(name: &str) -> Result<Self> {
        if let Some(chosen) = Self::of_built_in_matrix(name)? {
            return Ok(chosen);
        }
        if let Some(logic) = logics::find(name)? {
            return Ok(Self { logic, file: None });
        }
        if name != "-" && !Path::new(name).exists() {
            bail!("there is no such logic or file; {}", logics::names());
        }
        Self::of_matrix_file(name.as_ref())
    }

    /// Finds a built-in matrix by its name, or else the one in a file.
    pub fn of_matrix(argument: &Path) -> Result<Self> {
        if let Some(name) = argument.to_str()
            && let Some(chosen) = Self::of_built_in_matrix(name)?
        {
            return Ok(chosen);
        }
        Self::of_matrix_file(argument)
    }

    /// A file with the matrix's name may be what the user meant, so it is protected too.
    fn of_built_in_matrix(name: &str) -> Result<Option<Self>> {
        let Some(logic) = logics::built_in_matrix(name)? else { return Ok(None) };
        let file = if logic.is_six() { None } else { Some(name.into()) };
        Ok(Some(Self { logic, file }))
    }

    fn of_matrix_file(path: &Path) -> Result<Self> {
        let content = sources::open(path)
            .with_context(|| format!("the built-in matrices are {BUILT_IN_MATRICES}"))?;
        Ok(Self { logic: Logic::from_matrix(path, content)?, file: Some(path.into()) })
    }
}

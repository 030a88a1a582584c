//! Finds what an argument stands for: a file, standard input, or its own text.

use crate::Logic;
use crate::input::Source;
use crate::matrix::{self, Matrix};
use crate::path::shown;
use anyhow::{Context, Result, ensure};
use gsix_check::syntax::text;
use std::ffi::{OsStr, OsString};
use std::io::Read;
use std::path::Path;

pub fn open(path: &Path) -> Result<Box<dyn Read>> {
    if path == "-" {
        return Ok(Box::new(std::io::stdin()));
    }
    Ok(Box::new(std::fs::File::open(path).with_context(|| format!("cannot read {}", shown(path)))?))
}

pub fn one(argument: &OsStr) -> Result<Source> {
    match argument.to_str() {
        Some(text) if !names_a_file(text) => Ok(Source::typed(text)),
        _ => Source::of_file(argument.as_ref(), open(argument.as_ref())?),
    }
}

/// Claims typed one after another are the lines of one file, so a definition may precede its use.
pub fn all(arguments: &[OsString]) -> Result<Vec<Source>> {
    let mut sources: Vec<Source> = Vec::new();
    for argument in arguments {
        let source = one(argument)?;
        let is_blank =
            || text::lines(&source.text).all(|line| text::normalize(line).trim().is_empty());
        ensure!(source.path.is_some() || !is_blank(), "argument holds no claim");
        match sources.last_mut() {
            Some(last) if last.path.is_none() && source.path.is_none() => {
                last.text.extend(["\n", &source.text]);
            }
            _ => sources.push(source),
        }
    }
    Ok(sources)
}

/// A mistyped file name should get "cannot read", not a syntax error. No claim has an extension,
/// and `=` is the one relation that file names often have.
fn names_a_file(argument: &str) -> bool {
    if argument == "-" || Path::new(argument).exists() {
        return true;
    }
    let has = |marks: &[&str]| marks.iter().any(|mark| argument.contains(mark));
    let is_extension = |end: &str| !end.is_empty() && end.chars().all(char::is_alphanumeric);
    let has_extension = argument.rsplit_once('.').is_some_and(|(_, end)| is_extension(end));
    let has_slash = argument.replace(r"/\", "").replace(r"\/", "").replace("=/=", "").contains('/');
    let is_claim = has(&["=>", "=/>", ":=", " = ", "<=", "</=", "|", "//", "#", "\n", "values "])
        || argument.contains(|c| "⇒⇏⊢⊨⊬⊭⊧⊩⊮⟹⇔⇎⟺≈≉≠≤≰⩽≔".contains(c));
    !is_claim && (has_extension || has_slash || !has(&["=", "\\"]) && argument.contains('.'))
}

/// A named logic, or else a matrix's.
pub fn logic(name: &str) -> Result<Logic, String> {
    let is_file = name == "-" || Path::new(name).exists();
    match Logic::listed(name) {
        Some(named) => named.map_err(|error| format!("{error:#}")),
        None if is_file || Matrix::built_in(name).is_some() => {
            logic_of_matrix(name.as_ref()).map_err(|error| format!("{error:#}"))
        }
        None => Err(format!("there is no such logic or file; {}", Logic::names())),
    }
}

/// A built-in matrix by its name, or else the one in a file.
pub fn logic_of_matrix(argument: &Path) -> Result<Logic> {
    let logic = match argument.to_str().and_then(Matrix::built_in) {
        Some(matrix) => Logic::of_named(matrix, &shown(argument))?,
        None => Logic::of(load(argument)?, &shown(argument))?,
    };
    Ok(Logic { file: logic.dialect.is_some().then(|| argument.into()), ..logic })
}

fn load(path: &Path) -> Result<Matrix> {
    let source =
        open(path).with_context(|| format!("the built-in matrices are {}", matrix::BUILT_IN))?;
    matrix::file::read(path, source)
}

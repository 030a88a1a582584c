//! Finds what an argument stands for: a file, standard input, or its own text.

use crate::api::command::Source;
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

/// Whether an argument is taken for a path. A mistyped file name should get "cannot read", not a
/// syntax error.
fn names_a_file(argument: &str) -> bool {
    if argument == "-" || Path::new(argument).exists() {
        return true;
    }
    !has_marks_of_a_claim(argument) && looks_like_a_path(argument)
}

/// A bare `=` is no such mark, since it is the one relation that file names often have.
fn has_marks_of_a_claim(argument: &str) -> bool {
    const MARKS: [&str; 13] =
        ["=>", "=/>", ":=", " = ", "<=", "</=", "|", "//", "#", "\n", "values ", "}:", r"\}"];
    const RELATIONS: &str = "⇒⇏⊢⊨⊬⊭⊧⊩⊮⟹⇔⇎⟺≈≉≠≤≰⩽≔";
    MARKS.iter().any(|mark| argument.contains(mark)) || argument.contains(|c| RELATIONS.contains(c))
}

/// No claim has an extension, or a slash outside a symbol.
fn looks_like_a_path(argument: &str) -> bool {
    let is_extension = |end: &str| !end.is_empty() && end.chars().all(char::is_alphanumeric);
    let has_extension = argument.rsplit_once('.').is_some_and(|(_, end)| is_extension(end));
    let without_symbols = argument.replace(r"/\", "").replace(r"\/", "").replace("=/=", "");
    let has_a_stray_dot = argument.contains('.') && !argument.contains(['=', '\\']);
    has_extension || without_symbols.contains('/') || has_a_stray_dot
}

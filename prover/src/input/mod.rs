//! Turns command-line arguments into claims.

mod claims;
pub mod diagnostic;
mod dimacs;
pub mod valuation;

use anyhow::{Context, Result, bail, ensure};
use gsix_check::{Claim, Sequent, read_text};
use std::collections::HashSet;
use std::ffi::{OsStr, OsString};
use std::io::{BufRead, BufReader, Read};
use std::path::Path;

pub fn open(path: &Path) -> Result<Box<dyn Read>> {
    if path == "-" {
        return Ok(Box::new(std::io::stdin()));
    }
    Ok(Box::new(std::fs::File::open(path).with_context(|| format!("cannot read {}", shown(path)))?))
}

/// A path, made safe to print on one line.
pub fn shown(path: &Path) -> String {
    if path == "-" {
        return "standard input".into();
    }
    path.to_string_lossy().replace(char::is_control, "\u{FFFD}")
}

/// Reads every argument, each a claim, a file or `-`.
pub fn read_all(arguments: &[OsString]) -> Result<Vec<Claim>> {
    if let [only] = arguments {
        return read(only);
    }
    let (mut claims, mut names) = (Vec::new(), HashSet::new());
    for argument in arguments {
        for claim in read(argument)? {
            if let Some(name) = &claim.name {
                let place = || shown(argument.as_ref());
                ensure!(names.insert(folded(name)), "{}: duplicate claim name `{name}`", place());
            }
            claims.push(claim);
        }
    }
    Ok(claims)
}

/// The form in which names are compared.
pub fn folded(name: &str) -> String {
    name.to_lowercase().to_uppercase()
}

pub fn read(argument: &OsStr) -> Result<Vec<Claim>> {
    match file_text(argument)? {
        Some(text) => parse_file(argument.as_ref(), &text),
        None => at_least_one(claims::parse(&argument.to_string_lossy(), "argument")?, "argument"),
    }
}

fn at_least_one(claims: Vec<Claim>, origin: &str) -> Result<Vec<Claim>> {
    ensure!(!claims.is_empty(), "{origin} holds no claim");
    Ok(claims)
}

pub fn one(claims: Vec<Claim>) -> Result<Claim> {
    match <[Claim; 1]>::try_from(claims) {
        Ok([claim]) => Ok(claim),
        Err(claims) => bail!("expected one claim, found {}", claims.len()),
    }
}

/// Reads formulas with commas between them, as the right side of a sequent.
pub fn formulas(text: &str) -> Result<Sequent> {
    let list = diagnostic::parse_excerpt("argument", 1, text, 0..text.len(), "⇒ ")?.sequent;
    ensure!(!list.right.is_empty(), "expected a formula, found none");
    Ok(list)
}

/// The text of the file that an argument names, or `None` if the argument is itself a claim.
pub fn file_text(argument: &OsStr) -> Result<Option<String>> {
    if !argument.to_str().is_none_or(names_a_file) {
        return Ok(None);
    }
    let source = open(argument.as_ref())?;
    let read = || anyhow::Ok(read_text(decompressed(source)?)?);
    read().map(Some).with_context(|| shown(argument.as_ref()))
}

/// A mistyped file name should get "cannot read", not a syntax error.
fn names_a_file(argument: &str) -> bool {
    let has_arrow = argument.contains(['⇒', '⇏', '⊢', '⊨', '⊬', '⊭', '=', '|', '\\', '>']);
    argument == "-" || Path::new(argument).exists() || !has_arrow && argument.contains(['.', '/'])
}

pub fn parse_file(path: &Path, text: &str) -> Result<Vec<Claim>> {
    let file_name = path.file_name().unwrap_or_default().to_string_lossy();
    let file_name = file_name.trim_end_matches(".gz").trim_end_matches(".xz");
    let stem = file_name.strip_suffix(".cnf").or(file_name.strip_suffix(".dimacs"));
    if stem.is_none() && !dimacs::has_header(text) {
        return at_least_one(claims::parse(text, &shown(path))?, &shown(path));
    }
    let sequent = dimacs::parse(text).with_context(|| shown(path))?;
    Ok(vec![Claim { name: claim_name(stem.unwrap_or(file_name)), sequent, valid: true }])
}

/// Undoes gzip or xz, which the first bytes announce.
pub fn decompressed(source: Box<dyn Read>) -> Result<Box<dyn Read>> {
    let mut source = BufReader::new(source);
    Ok(match source.fill_buf()? {
        [0x1F, 0x8B, ..] => Box::new(flate2::bufread::MultiGzDecoder::new(source)),
        [0xFD, b'7', b'z', ..] => Box::new(lzma_rust2::XzReader::new(source, true)),
        _ => Box::new(source),
    })
}

/// A file's stem, with `_` for each character that a claim's name cannot hold.
fn claim_name(stem: &str) -> Option<String> {
    let is_name = |text: &str| {
        format!("{text}: ⇒").parse::<Claim>().is_ok_and(|claim| claim.name.as_deref() == Some(text))
    };
    let name = stem.replace(|c| !is_name(&format!("_{c}")), "_");
    Some(name.trim_start_matches(['.', '-']).into()).filter(|name: &String| is_name(name))
}

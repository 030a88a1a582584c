//! Turns command-line arguments into claims.

pub mod diagnostic;

use anyhow::{Context, Result, bail, ensure};
use diagnostic::Diagnostic;
use gsix_check::{Claim, parse_claims, read_text};
use std::collections::HashSet;
use std::ffi::{OsStr, OsString};
use std::io::Read;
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
    let path = Path::new(argument);
    let (origin, claims) = match argument.to_str().filter(|text| !names_a_file(text)) {
        Some(text) => ("argument".into(), parse(text, "argument")?),
        None => (shown(path), read_file(path)?),
    };
    if claims.is_empty() {
        bail!("{origin} holds no claim");
    }
    Ok(claims)
}

/// A mistyped file name should get "cannot read", not a syntax error.
fn names_a_file(argument: &str) -> bool {
    let has_arrow = argument.contains(['⇒', '⇏', '⊢', '⊨', '⊬', '⊭', '=', '|', '\\', '>']);
    argument == "-" || Path::new(argument).exists() || !has_arrow && argument.contains(['.', '/'])
}

fn read_file(path: &Path) -> Result<Vec<Claim>> {
    parse(&read_text(open(path)?).with_context(|| shown(path))?, &shown(path))
}

fn parse(text: &str, origin: &str) -> Result<Vec<Claim>> {
    Ok(parse_claims(text).map_err(|error| Diagnostic::new(origin, error))?)
}

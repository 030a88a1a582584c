//! Tells a DIMACS problem from a claims file, and names its claim after its file.

use super::dimacs::{self, Problem};
use super::source::Source;
use anyhow::{Context, Result};
use gsix_check::syntax::lexer::{MAX_NAME_BYTES, is_word_character};
use gsix_check::syntax::text::normalize;
use std::path::Path;

const COMPRESSED: [&str; 5] = ["gz", "xz", "bz2", "lzma", "zst"];

/// The source as a DIMACS problem, if its name or its header announces one.
pub fn problem(source: &Source) -> Result<Option<Problem>> {
    let file_name = source.path.as_deref().and_then(Path::file_name);
    let file_name = file_name.unwrap_or_default().to_string_lossy();
    let file_name = without_ending(&file_name, &COMPRESSED).unwrap_or(&file_name);
    let stem = without_ending(file_name, &["cnf", "dimacs"]);
    if stem.is_none() && !dimacs::has_header(&source.text) {
        return Ok(None);
    }
    let mut problem = dimacs::parse(&source.text).with_context(|| source.origin.clone())?;
    problem.claim.name = claim_name(stem.unwrap_or(file_name));
    Ok(Some(problem))
}

fn without_ending<'a>(name: &'a str, endings: &[&str]) -> Option<&'a str> {
    let (stem, ending) = name.rsplit_once('.')?;
    let is_known = endings.iter().any(|known| known.eq_ignore_ascii_case(ending));
    if is_known { Some(stem) } else { None }
}

/// A file's stem, with `_` for each character that a claim's name cannot hold. There is no name if the
/// result would not read back as itself.
fn claim_name(stem: &str) -> Option<String> {
    let is_unchanged_by_reading = |text: &str| normalize(text) == text;
    let is_allowed = |c: char| {
        (is_word_character(c) || "-.Δ".contains(c)) && is_unchanged_by_reading(&format!("_{c}"))
    };
    let name = stem.replace(|c| !is_allowed(c), "_");
    let name = name.trim_start_matches(['.', '-']);
    if !(1..=MAX_NAME_BYTES).contains(&name.len()) || !is_unchanged_by_reading(name) {
        return None;
    }
    Some(name.into())
}

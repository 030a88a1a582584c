//! Parses a claims file, in parallel if it is long.

use super::diagnostic::Diagnostic;
use super::folded;
use gsix_check::{Claim, parse_claims};
use rayon::prelude::*;
use std::collections::HashSet;

const PART_BYTES: usize = 1 << 16;
/// The parser's limit on claims, which it cannot apply across parts.
const MOST_LINES: usize = 1 << 21;

pub fn parse(text: &str, origin: &str) -> Result<Vec<Claim>, Diagnostic> {
    // A fault is left to the parser of the whole text, which knows the line.
    let whole = || parse_claims(text).map_err(|error| Diagnostic::new(origin, error));
    in_parallel(text).map_or_else(whole, Ok)
}

fn in_parallel(text: &str) -> Option<Vec<Claim>> {
    let parts = Some(parts(text)).filter(|parts| parts.len() > 1)?;
    // The last byte of every kind of line end, and of a few other characters.
    let is_line_end = |byte: &u8| matches!(byte, b'\n'..=b'\r' | 0x85 | 0xA8 | 0xA9);
    if text.bytes().filter(is_line_end).count() >= MOST_LINES {
        return None;
    }
    let parsed: Option<Vec<_>> =
        parts.into_par_iter().map(|part| parse_claims(part).ok()).collect();
    let claims: Vec<Claim> = parsed?.into_iter().flatten().collect();
    let mut known = HashSet::new();
    let mut names = claims.iter().filter_map(|claim| claim.name.as_deref());
    names.all(|name| known.insert(folded(name))).then_some(claims)
}

fn parts(mut text: &str) -> Vec<&str> {
    let mut parts = Vec::new();
    while let Some(extra) = text.bytes().skip(PART_BYTES).position(|byte| byte == b'\n') {
        let part;
        (part, text) = text.split_at(PART_BYTES + extra + 1);
        parts.push(part);
    }
    parts.extend(Some(text).filter(|rest| !rest.is_empty()));
    parts
}

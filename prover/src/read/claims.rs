//! Reads the claims of a claims file, in parallel if it is long.

use super::lines::{Content, Lines};
use super::source::{RawLine, Source};
use crate::claim::Claim;
use crate::diagnostic::{Diagnostic, Remarks};
use crate::logic::Logic;
use gsix_check::syntax::reader::{MAX_CLAIMS, folded};
use gsix_check::syntax::unfolding::MAX_UNFOLDED;
use rayon::prelude::*;
use std::collections::HashSet;

const PART_LINES: usize = 1024;
/// Each part gets a copy of the definitions, so there must be few.
const MOST_SHARED_BYTES: usize = 1 << 14;

/// What one thread has read.
struct Part {
    claims: Vec<Claim>,
    remarks: Remarks,
}

/// Reads all the claims of a source. If it may split them, it reads the first part by itself, as
/// that has the definitions, and tries the other parts in parallel.
pub fn read(
    source: &Source,
    logic: &Logic,
    may_split: bool,
) -> Result<(Vec<Claim>, Remarks), Diagnostic> {
    let mut lines = Lines::new(source, logic)?;
    let may_split = may_split && !lines.compares_claims();
    let mut claims = Vec::new();
    let mut settings_bytes = 0;
    for raw in RawLine::all_of(&source.text) {
        match lines.read(raw)?.content {
            Content::Claim(claim) => claims.push(claim),
            Content::Setting(text) => settings_bytes += text.len(),
            Content::Empty | Content::Absorbed => {}
        }
        let splits_here =
            may_split && raw.number == PART_LINES && settings_bytes <= MOST_SHARED_BYTES;
        if splits_here && let Some(parts) = later_parts(&lines, raw) {
            if parts.iter().any(|part| !part.claims.is_empty()) {
                lines.see_further_claims();
            }
            for part in parts {
                claims.extend(part.claims);
                lines.remarks.append(part.remarks);
            }
            break;
        }
    }
    lines.finish_claims(&source.text)?;
    Ok((claims, lines.remarks))
}

/// Reads the lines after the first part in parallel, and gives up unless they are independent
/// claims. A fault, a definition, a printed rule, a repeated name or a limit is left to the reader of the whole file.
fn later_parts(start: &Lines, last_read: RawLine) -> Option<Vec<Part>> {
    let mut numbered = last_read.later();
    let rest = Vec::from_iter(numbered.by_ref().take(MAX_CLAIMS - PART_LINES));
    if numbered.next().is_some() {
        return None;
    }
    // Each part may unfold an equal share of what the limit leaves.
    let part_count = rest.len().div_ceil(PART_LINES).max(1);
    let share = (MAX_UNFOLDED - start.reader.definitions.unfolded) / part_count;
    let mut fresh = start.clone();
    let mut names: HashSet<String> = std::mem::take(&mut fresh.reader.names);
    fresh.remarks = Remarks::default();
    fresh.reader.definitions.unfolded = MAX_UNFOLDED - share;
    let parts = rest.par_chunks(PART_LINES).map(|part| read_part(fresh.clone(), part));
    let parts: Vec<Part> = parts.collect::<Option<_>>()?;
    for claim in parts.iter().flat_map(|part| &part.claims) {
        if let Some(name) = &claim.name
            && !names.insert(folded(name))
        {
            return None;
        }
    }
    Some(parts)
}

fn read_part(mut lines: Lines, numbered: &[RawLine]) -> Option<Part> {
    let mut claims = Vec::with_capacity(numbered.len());
    for &raw in numbered {
        match lines.read(raw).ok()?.content {
            Content::Claim(claim) => claims.push(claim),
            Content::Setting(_) => return None,
            Content::Empty | Content::Absorbed => {}
        }
    }
    if lines.has_printed_rules() {
        return None;
    }
    Some(Part { claims, remarks: lines.remarks })
}

//! Each line is what it looks like, and acts on the claims near it: rules 12 to 14 of SPEC.md.

use super::equivalents::{decomposed, is_compatibility_form};
use crate::syntax::fault::Slip;
use crate::syntax::reader::folded;
use crate::syntax::token::{Token, longest_spelling};
use std::collections::HashMap;

/// A row with a relation, and with something to relate, may be taken for a claim.
pub fn check_row(row: &str) -> Result<(), Slip> {
    let starts_a_relation = |(start, _): (usize, char)| {
        matches!(longest_spelling(&row[start..]), Some((Token::Affirmed(_) | Token::Denied(_), _)))
    };
    let has_an_atom = row.contains(|c: char| c.is_alphanumeric() || "⊤⊥".contains(c));
    if has_an_atom && row.char_indices().any(starts_a_relation) {
        return Err(Slip::RowLikeAClaim);
    }
    Ok(())
}

/// Finds a line that is written below the claims for which it is meant.
#[derive(Clone, Default)]
pub struct Ending {
    has_claims: bool,
    /// The first line after the newest claim that would have changed what a claim says.
    too_late: Option<usize>,
}

impl Ending {
    pub fn see_claim(&mut self) {
        *self = Self { has_claims: true, too_late: None };
    }

    /// Notes a range, a matrix line, a head, or a definition of what has a meaning already.
    pub fn see_change(&mut self, line: usize) {
        if self.has_claims {
            self.too_late.get_or_insert(line);
        }
    }

    pub fn line_after_the_last_claim(&self) -> Option<usize> {
        self.too_late
    }
}

/// The names of the claims, by the file that each would name on macOS.
#[derive(Clone, Default)]
pub struct ClaimNames(HashMap<String, String>);

impl ClaimNames {
    pub fn see(&mut self, name: &str) -> Result<(), Slip> {
        if name.contains(is_compatibility_form) {
            return Err(Slip::CompatibilityForm);
        }
        match self.0.insert(folded(&decomposed(name)), name.into()) {
            // Names that differ only in letter case are a fault without `--strict` too.
            Some(other) if folded(&other) != folded(name) => Err(Slip::EquivalentNames { other }),
            _ => Ok(()),
        }
    }
}

//! What to show of a proof, and how much of it each format can take.

use super::{Budget, Format};
use crate::proof::replayed::Part;

/// All the proofs of one document have at most this many symbols together.
pub const MOST_SYMBOLS: usize = 1 << 26;

/// What to show of a proof.
#[derive(Clone, Copy)]
pub struct Settings {
    pub format: Format,
    /// Whether the view is for a screen, which fewer lines suit than a file.
    pub on_screen: bool,
    /// Whether the sheet is for a document of several claims.
    pub in_document: bool,
    pub part: Part,
    /// If this is set, only the subproof that ends at this line is shown.
    pub line: Option<usize>,
    pub summary: bool,
    pub compact: bool,
    pub expand: bool,
}

impl Settings {
    /// How large a derivation may be. In a document it should not be much longer than a page.
    pub fn budget_of_a_derivation(&self) -> Budget {
        match self.format {
            _ if !self.in_document => self.budget(),
            Format::Latex | Format::Ebproof | Format::Typst => {
                Budget { lines: 60, bytes: 8000, ..self.budget() }
            }
            _ => Budget { lines: 400, bytes: 1 << 16, ..self.budget() },
        }
    }

    /// How large any evidence may be before a summary is shown in its stead.
    pub fn budget(&self) -> Budget {
        match self.format {
            Format::Text if self.on_screen => {
                Budget { lines: 2000, bytes: 1 << 20, sequent_bytes: 1 << 16 }
            }
            Format::Html if self.on_screen => {
                Budget { lines: 2000, bytes: 1 << 18, sequent_bytes: 1 << 15 }
            }
            format => format.budget(),
        }
    }
}

impl Format {
    /// How large a derivation may be in a file of this format.
    pub(super) const fn budget(self) -> Budget {
        match self {
            // Like plain text, JSON and Coq are not typeset.
            Format::Text | Format::Json | Format::Coq => {
                Budget { lines: 200_000, bytes: 1 << 25, sequent_bytes: 1 << 25 }
            }
            Format::Latex | Format::Ebproof | Format::Typst => {
                Budget { lines: 2000, bytes: 1 << 18, sequent_bytes: 1800 }
            }
            Format::Html => Budget { lines: 20_000, bytes: 1 << 21, sequent_bytes: 1 << 15 },
            Format::Dot => Budget { lines: 5000, bytes: 1 << 20, sequent_bytes: 5000 },
        }
    }
}

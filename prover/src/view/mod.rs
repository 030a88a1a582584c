//! Shows certificates: bytes → the checker's replay → a proof graph → a sheet → a format.

pub mod coq;
pub mod countermodel;
mod derivation;
pub mod figure;
pub mod grid;
mod naming;
mod notation;
pub mod proof;
pub mod render;
pub mod sheet;
pub mod summary;
pub mod truth_table;
pub mod verdict;

pub use derivation::{Budget, TooLarge};
use proof::Part;
pub use render::{Format, Layout, render};

/// Of all the proofs in a document.
pub const MOST_SYMBOLS: usize = 1 << 26;

/// What to show of a proof.
#[derive(Clone, Copy)]
pub struct Settings {
    pub format: Format,
    /// Fewer lines suit a screen than a file.
    pub on_screen: bool,
    pub part: Part,
    /// Only the subproof that ends at this line.
    pub line: Option<usize>,
    pub summary: bool,
    pub compact: bool,
    pub expand: bool,
}

impl Settings {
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
    const fn budget(self) -> Budget {
        let (lines, bytes, sequent_bytes) = match self {
            Format::Text => (200_000, 1 << 25, 1 << 25),
            Format::Bussproofs | Format::Ebproof | Format::Typst => (2000, 1 << 18, 1800),
            Format::Html => (20_000, 1 << 21, 1 << 15),
            Format::Dot => (5000, 1 << 20, 5000),
        };
        Budget { lines, bytes, sequent_bytes }
    }
}

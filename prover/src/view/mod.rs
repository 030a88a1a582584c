//! Shows a certificate: bytes → the checker's replay → a proof graph → a figure → a format.

pub mod coq;
pub mod countermodel;
mod dot;
pub mod figure;
pub mod grid;
mod html;
pub mod latex;
pub mod latex_math;
mod paper_style;
pub mod proof;
pub mod summary;
pub mod text;

use anyhow::Result;
use paper_style::{Budget, TooLarge};
use proof::{Part, Proof};

#[derive(Clone, Copy)]
pub enum Format {
    /// Fewer lines suit a terminal than a file.
    Text {
        style: text::Style,
        on_terminal: bool,
    },
    Latex {
        standalone: bool,
    },
    Html,
    Dot,
}

impl Format {
    fn budget(self) -> Budget {
        let (lines, bytes, sequent_bytes) = match self {
            Format::Text { on_terminal: true, .. } => (2000, 1 << 20, 1 << 16),
            Format::Text { .. } => (200_000, 1 << 26, 1 << 26),
            Format::Latex { .. } => (2000, 1 << 19, 3000),
            Format::Html => (20_000, 1 << 22, 1 << 16),
            Format::Dot => (5000, 1 << 21, 8000),
        };
        Budget { lines, bytes, sequent_bytes }
    }
}

pub struct View {
    pub text: String,
    /// Set if the evidence was too large for the format, so that `text` is a summary.
    pub is_summary: bool,
}

pub fn show(proof: &Proof, part: Part, format: Format) -> Result<View> {
    let whole = match proof.verified.countermodel() {
        Some(valuation) if part == Part::Whole => {
            countermodel::Countermodel::new(&proof.verified, valuation, format.budget())
                .map(|model| model.show(format))
        }
        _ => paper_style::figure(proof, proof.select(part)?, format.budget()).map(|figure| {
            match format {
                Format::Text { style, .. } => text::derivation(&figure, style),
                Format::Latex { standalone } => latex::derivation(&figure, standalone),
                Format::Html => html::derivation(&figure, &proof.verified),
                Format::Dot => dot::derivation(&figure),
            }
        }),
    };
    Ok(match whole {
        Ok(text) => View { text, is_summary: false },
        Err(TooLarge) => View { text: summarize(proof, format), is_summary: true },
    })
}

pub fn summarize(proof: &Proof, format: Format) -> String {
    let lines = summary::lines(proof);
    match format {
        Format::Text { style, .. } => style.spell(&(lines.join("\n") + "\n")),
        Format::Latex { standalone } => latex::summary(&lines, standalone),
        Format::Html => html::summary(&lines, &proof.verified),
        Format::Dot => dot::note(&lines),
    }
}

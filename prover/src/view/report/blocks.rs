//! The parts of a document, in any format.

use crate::view::figure::{Figure, Formula, Model, Schema};

/// A piece of a paragraph. Pieces are joined with no space between them.
#[derive(Clone)]
pub enum Inline {
    Words(String),
    /// The name of a claim or of a program.
    Name(String),
    Math(Formula),
}

pub fn words(text: impl Into<String>) -> Inline {
    Inline::Words(text.into())
}

/// The truth table of one connective, or of all that have one operand.
pub struct TruthGrid {
    /// The first row is the heading, and all have the same length.
    pub rows: Vec<Vec<Formula>>,
    /// This many columns stand before the bar.
    pub labels: usize,
}

/// How a document refers to a claim.
#[derive(Clone, Copy)]
pub struct Title<'a> {
    /// The words before its number, such as `Claim`.
    pub noun: &'static str,
    /// Claims count from 1, in the order in which they were given.
    pub number: usize,
    pub name: Option<&'a str>,
}

impl Title<'_> {
    /// As in `Claim 3 (ponens)`.
    pub fn inlines(self) -> Vec<Inline> {
        let mut inlines = vec![words(format!("{} {}", self.noun, self.number))];
        if let Some(name) = self.name {
            inlines.extend([words(" ("), Inline::Name(name.into()), words(")")]);
        }
        inlines
    }

    /// As in `claim3`. No other title of the document has the same.
    pub fn anchor(self) -> String {
        format!("{}{}", self.noun.to_lowercase().replace(' ', "-"), self.number)
    }
}

pub struct ClaimRow<'a> {
    pub title: Title<'a>,
    /// The statement is never denied, since the verdict says whether it holds.
    pub statement: Formula,
    pub verdict: &'a str,
    /// Whether the claim is not established as it was stated.
    pub fails: bool,
    /// Whether the document has a [`Block::Evidence`] for it.
    pub has_evidence: bool,
}

pub enum Evidence<'a> {
    Countermodel(&'a Model),
    /// The second figure is the same derivation, compact or not, for a format that can switch.
    Derivation(&'a Figure, Option<&'a Figure>),
    /// The paragraph before it says why there is nothing more.
    LeftOut,
}

pub enum Block<'a> {
    Heading(String),
    Subheading(String),
    Paragraph(Vec<Inline>),
    /// Each of these starts a new line.
    Lines(Vec<Vec<Inline>>),
    Tables(Vec<TruthGrid>),
    Claims(Vec<ClaimRow<'a>>),
    /// The title of a claim with some words on it, and then its evidence.
    Evidence {
        title: Title<'a>,
        remark: Vec<Inline>,
        evidence: Evidence<'a>,
    },
    Commands(Vec<String>),
    /// The number of each claim that has a certificate, with the digest of that.
    Digests(Vec<(usize, &'a str)>),
    Rules(Vec<&'a Schema>),
}

//! The parts of a numbered line, in any calculus.

use crate::diagnostic::SourceLine;
use crate::error::Wrong;
use anyhow::{Context, Result, anyhow, bail, ensure};
use std::{collections::HashMap, ops::Range};

pub const FORM: &str = "a line looks like `3. p & q => p   (&=>) 2`";

pub struct Numbered<'a> {
    pub source: SourceLine<'a>,
    pub number: u64,
    /// The sequent stands at these bytes of the line.
    pub span: Range<usize>,
    pub label: &'a str,
    pub premises: Vec<u64>,
}

/// These methods take a line without its comment.
impl<'a> SourceLine<'a> {
    /// Returns the step's number and what follows it, if the line starts with one.
    pub fn step(self) -> Option<(u64, &'a str)> {
        let text = self.text.trim_start();
        let (number, rest) = text.split_at(text.find(|c: char| !c.is_ascii_digit())?);
        Some((number.parse().ok()?, rest.strip_prefix(['.', ')', ':'])?))
    }

    pub fn numbered(self) -> Result<Numbered<'a>> {
        self.parts().with_context(|| format!("line {}", self.number))
    }

    /// The rule is read from the right, since a sequent may end in a bracket too.
    fn parts(self) -> Result<Numbered<'a>> {
        let Some((number, rest)) = self.step() else {
            bail!(
                "expected the step's number, then `.`; {FORM}; a solver's answer needs its problem beside it"
            );
        };
        let in_citation = |c: char| c.is_ascii_digit() || c == ',' || c.is_whitespace();
        let (head, citations) = rest.split_at(rest.trim_end_matches(in_citation).len());
        let head = head.strip_suffix("'s").or(head.strip_suffix("’s")).unwrap_or(head);
        let between = |open, close| head.strip_suffix(close)?.rsplit_once(open);
        let label = between('(', ')').or(between('[', ']'));
        let (sequent, label) =
            label.with_context(|| format!("expected a rule in brackets; {FORM}"))?;
        let start = self.text.len() - rest.len();
        let citations =
            citations.split(|c: char| !c.is_ascii_digit()).filter(|word| !word.is_empty());
        let premises =
            citations.map(|word| word.parse().map_err(|_| anyhow!("a step's number is too long")));
        let premises = premises.collect::<Result<_>>()?;
        Ok(Numbered { source: self, number, span: start..start + sequent.len(), label, premises })
    }
}

impl Numbered<'_> {
    pub fn wrong(&self, reason: impl std::fmt::Display) -> Wrong {
        Wrong(format!("line {} (step {}): {reason}", self.source.number, self.number))
    }

    /// Looks up each step that the line cites.
    pub fn cited<'k, T>(&self, known: &'k HashMap<u64, T>) -> Result<Vec<&'k T>, Wrong> {
        let missing = |number| self.wrong(format!("no earlier step has the number {number}"));
        self.premises
            .iter()
            .map(|number| known.get(number).ok_or_else(|| missing(number)))
            .collect()
    }

    /// Keeps a value under the number of this step, for the lines that cite it.
    pub fn record<T>(&self, known: &mut HashMap<u64, T>, value: T) -> Result<()> {
        let is_new = known.insert(self.number, value).is_none();
        ensure!(is_new, "line {}: the number {} is taken", self.source.number, self.number);
        Ok(())
    }
}

//! A derivation as numbered lines of text, in any calculus. Every format draws one of these.

use std::ops::Range;

pub struct Line {
    pub sequent: String,
    /// Where the principal formulas stand in `sequent`.
    pub principal: Vec<Range<usize>>,
    /// With its brackets, as in `(⇒∧)`.
    pub rule: String,
    /// Indices of earlier lines.
    pub premises: Vec<usize>,
}

#[derive(Default)]
pub struct Figure {
    /// Sentences that say what is shown.
    pub caption: Vec<String>,
    /// The last line is the conclusion.
    pub lines: Vec<Line>,
}

impl Figure {
    pub fn add(&mut self, line: Line) -> usize {
        self.lines.push(line);
        self.lines.len() - 1
    }

    /// Whether each line ends a subproof that is used more than once. An axiom is simply repeated.
    pub fn shared(&self) -> Vec<bool> {
        let mut uses = vec![0; self.lines.len()];
        self.lines.iter().flat_map(|line| &line.premises).for_each(|&premise| uses[premise] += 1);
        self.lines
            .iter()
            .zip(uses)
            .map(|(line, uses)| uses > 1 && !line.premises.is_empty())
            .collect()
    }
}

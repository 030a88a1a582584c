//! How infixes group where no bracket says so, for a reader and for the grammar.

use super::token::{Kind, Lexeme, ends_operand, parts_formulas};
use gsix_check::syntax::strict::brackets::Arrow;
use std::mem::replace;
use std::ops::Range;

/// The kinds of infix, from the one that logicians bind most loosely.
#[derive(Clone, Copy, PartialEq, Eq, PartialOrd, Ord)]
pub enum Level {
    Biconditional,
    Conditional,
    /// Some writers bind such an infix more tightly than ∧ and ∨, as a product. The grammar does not.
    Other,
    AndOr,
}

impl Level {
    pub fn of(name: &str) -> Self {
        match Arrow::named(name) {
            Some(Arrow::Biconditional) => Self::Biconditional,
            Some(Arrow::Conditional) => Self::Conditional,
            None if matches!(name, "∧" | "∨") => Self::AndOr,
            None => Self::Other,
        }
    }
}

/// A formula as it stands between brackets, commas or relations.
pub struct Stretch {
    /// These are the indices of its tokens.
    pub span: Range<usize>,
    /// These are its infixes outside any further brackets.
    pub infixes: Vec<Infix>,
}

#[derive(Clone, Copy)]
pub struct Infix {
    /// This is the index of its token.
    pub index: usize,
    pub level: Level,
}

/// An operand that has an infix outside brackets.
struct CompoundOperand {
    span: Range<usize>,
    /// This is the level of its loosest infix.
    loosest: Level,
}

impl Stretch {
    fn starting_at(index: usize) -> Self {
        Self { span: index..index, infixes: Vec::new() }
    }

    /// Returns the compound operands of the infixes at this level.
    fn compound_operands(&self, outer: Level) -> Vec<CompoundOperand> {
        // The infixes that bind no more tightly than `outer` cut the stretch into parts.
        let is_boundary = |infix: &Infix| infix.level <= outer;
        let is_outer = |boundary: Option<&Infix>| boundary.is_some_and(|one| one.level == outer);
        let mut boundaries = self.infixes.iter().filter(|infix| is_boundary(infix));
        let mut operands = Vec::new();
        let mut before = None;
        for inner in self.infixes.split(is_boundary) {
            let after = boundaries.next();
            if let Some(loosest) = inner.iter().map(|infix| infix.level).min()
                && (is_outer(before) || is_outer(after))
            {
                operands.push(CompoundOperand { span: self.between(before, after), loosest });
            }
            before = after;
        }
        operands
    }

    /// Returns the indices of the tokens between two infixes. Where one is absent, the span reaches
    /// that end of the stretch.
    pub fn between(&self, before: Option<&Infix>, after: Option<&Infix>) -> Range<usize> {
        let start = before.map_or(self.span.start, |infix| infix.index + 1);
        let end = after.map_or(self.span.end, |infix| infix.index);
        start..end
    }
}

/// Returns the stretches that have several infixes. Whatever follows an operand is an infix, unless
/// it is punctuation.
pub fn stretches(tokens: &[Lexeme]) -> Vec<Stretch> {
    let mut found = Vec::new();
    let mut close = |mut stretch: Stretch, end: usize| {
        stretch.span.end = end;
        if stretch.infixes.len() > 1 {
            found.push(stretch);
        }
    };
    let mut current = Stretch::starting_at(0);
    let mut enclosing = Vec::new();
    let mut follows_operand = false;
    for (index, token) in tokens.iter().enumerate() {
        let next = Stretch::starting_at(index + 1);
        match token.token {
            Kind::Open => enclosing.push(replace(&mut current, next)),
            Kind::Close => {
                // A line that is being repaired may close a bracket that it never opened.
                let outer = enclosing.pop().unwrap_or(next);
                close(replace(&mut current, outer), index);
            }
            kind if parts_formulas(kind) => close(replace(&mut current, next), index),
            _ if follows_operand => {
                current.infixes.push(Infix { index, level: Level::of(&token.name) });
                follows_operand = false;
                continue;
            }
            _ => {}
        }
        follows_operand = ends_operand(token.token);
    }
    close(current, tokens.len());
    found
}

/// Finds what a reader could group otherwise than the grammar does, as `y ∨ z` in `x * y ∨ z`.
pub fn unclear_operands(tokens: &[Lexeme]) -> Vec<Range<usize>> {
    let all = stretches(tokens).into_iter().flat_map(|one| one.compound_operands(Level::Other));
    all.map(|operand| operand.span).collect()
}

/// Finds what every reader groups alike, and the grammar only in brackets, as `p → q` in
/// `p → q ↔ r`.
pub fn customary_operands(tokens: &[Lexeme]) -> Vec<Range<usize>> {
    let mut operands = Vec::new();
    for stretch in stretches(tokens) {
        operands.extend(stretch.compound_operands(Level::Biconditional));
        operands.extend(stretch.compound_operands(Level::Conditional));
    }
    operands.retain(|operand| operand.loosest != Level::AndOr);
    operands.into_iter().map(|operand| operand.span).collect()
}

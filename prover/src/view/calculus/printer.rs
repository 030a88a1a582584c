//! Sequents and rules of a calculus, as a reader sees them.

use crate::calculus::rule::Rule;
use crate::calculus::sequent::{LEFT, Literal, RIGHT, Sequent, by_formula};
use crate::calculus::signature::Spellings;
use crate::calculus::signs::{SetSigns, Signs};
use crate::matrix::members;
use crate::syntax::printer::{self, Brackets, Spelling};
use crate::syntax::term::Term;
use crate::view::figure::{Formula, Role, Schema, Span, Token, plain};
use gsix_check::syntax::tables::matrix::Set;
use std::collections::HashMap;

/// This many numbers in a row, or more, are written as a run such as `0 … 3/7`.
const SHORTEST_RUN: usize = 4;

pub struct Printer<'a> {
    signs: &'a Signs,
    brackets: Brackets,
    /// Where the sequents derive a claim, these tell how that writes its connectives.
    spellings: Option<&'a Spellings>,
    /// The formulas that have a rank come first in a line, in the order of their ranks.
    ranks: HashMap<&'a Term, usize>,
}

impl<'a> Printer<'a> {
    pub fn new(signs: &'a Signs) -> Self {
        Self { signs, brackets: Brackets::Needed, spellings: None, ranks: HashMap::new() }
    }

    pub(super) fn with_brackets(self, brackets: Brackets) -> Self {
        Self { brackets, ..self }
    }

    pub(super) fn with_spellings(self, spellings: &'a Spellings) -> Self {
        Self { spellings: Some(spellings), ..self }
    }

    /// Makes these formulas come first in a line, in this order.
    pub(super) fn with_first(mut self, terms: impl Iterator<Item = &'a Term>) -> Self {
        for (rank, term) in terms.enumerate() {
            self.ranks.entry(term).or_insert(rank);
        }
        self
    }

    pub fn text(&self, sequent: &Sequent) -> String {
        plain(&*self.tokens(sequent))
    }

    /// Prints the axiom that every calculus has, and then these rules.
    pub fn schemas<'r>(&self, rules: impl IntoIterator<Item = &'r Rule>) -> Vec<Schema> {
        let name = self.signs.axiom_label().into();
        let axiom = Rule::in_any_context(name, Vec::new(), self.signs.schematic_axiom());
        let mut schemas = vec![self.schema(&axiom)];
        schemas.extend(rules.into_iter().map(|rule| self.schema(rule)));
        schemas
    }

    pub(super) fn schema(&self, rule: &Rule) -> Schema {
        Schema {
            rule: format!("({})", rule.name),
            premises: rule.premises.iter().map(|premise| self.tokens(premise)).collect(),
            conclusion: self.tokens(&rule.conclusion),
        }
    }

    pub(super) fn tokens(&self, sequent: &Sequent) -> Formula {
        Span::joined(&self.spans(sequent, &Sequent::new()))
    }

    /// Prints a line of a derivation, and marks its principal formulas.
    pub(super) fn spans(&self, sequent: &Sequent, principal: &Sequent) -> Vec<Span> {
        match self.signs {
            Signs::Sides => {
                Span::sequent([LEFT, RIGHT].map(|side| self.cell(sequent, side, principal)), '⇒')
            }
            Signs::Values(values) => self.n_sequent(values, sequent, principal),
            Signs::Sets(signs) => self.with_sets(signs, sequent, principal),
        }
    }

    pub(super) fn span(&self, term: &Term, is_principal: bool) -> Span {
        let spell = |part| match self.spellings {
            Some(spellings) => spellings.of(part),
            None => Spelling::of(part),
        };
        Span { formula: printer::tokens(term, self.brackets, spell).collect(), is_principal }
    }

    fn rank(&self, term: &Term) -> usize {
        self.ranks.get(term).copied().unwrap_or(usize::MAX)
    }

    /// Prints the formulas that have one sign.
    fn cell(&self, sequent: &Sequent, sign: usize, principal: &Sequent) -> Vec<Span> {
        let mut literals = Vec::from_iter(sequent.iter().filter(|literal| literal.sign == sign));
        literals.sort_by_key(|literal| self.rank(&literal.term));
        let span = |literal: &Literal| self.span(&literal.term, principal.contains(literal));
        literals.into_iter().map(span).collect()
    }

    /// Prints an n-sequent, as in `0: p | 1: p, q`. Empty cells are left out.
    fn n_sequent(&self, values: &[String], sequent: &Sequent, principal: &Sequent) -> Vec<Span> {
        let mut spans = Vec::new();
        for (sign, value) in values.iter().enumerate() {
            let cell = self.cell(sequent, sign, principal);
            if cell.is_empty() {
                continue;
            }
            if !spans.is_empty() {
                spans.push(Span::sign(Role::Relation, '|'));
            }
            spans.push(Span::sign(Role::Word, value));
            spans.push(Span::sign(Role::Pause, ':'));
            spans.extend(Span::listed(cell));
        }
        spans
    }

    /// Prints a sequent whose signs are sets, as in `{0}: p, q ⇒ r`.
    fn with_sets(&self, signs: &SetSigns, sequent: &Sequent, principal: &Sequent) -> Vec<Span> {
        let principal_sets = by_formula(principal);
        let mut formulas = Vec::from_iter(by_formula(sequent));
        formulas.sort_by_key(|(term, _)| self.rank(term));
        let mut sides = [Vec::new(), Vec::new()];
        for (term, set) in formulas {
            let principal_set = principal_sets.get(term).copied().unwrap_or(0);
            for occurrence in occurrences(signs, set) {
                let mut span = self.span(term, principal_set & occurrence.said != 0);
                if let Some(written) = occurrence.written {
                    span.formula = [&sign(signs, written)[..], &span.formula].concat().into();
                }
                sides[occurrence.side].push(span);
            }
        }
        Span::sequent(sides, '⇒')
    }
}

/// One occurrence of a formula in a sequent whose signs are sets.
struct Occurrence {
    side: usize,
    /// This set stands before the formula. A plain formula has none.
    written: Option<Set>,
    /// The occurrence makes the sequent hold if the formula has one of these values.
    said: Set,
}

/// Chooses how to say that a formula is in a set: by plain formulas if they say just that, and else
/// on the side on which the sign is shorter.
fn occurrences(signs: &SetSigns, said: Set) -> Vec<Occurrence> {
    let plain = |side: usize| Occurrence { side, written: None, said: signs.plain[side] };
    let on_the_right = |said| Occurrence { side: RIGHT, written: Some(said), said };
    let [left, right] = signs.plain;
    let supposed = signs.all - said;
    if said == left {
        vec![plain(LEFT)]
    } else if said == right {
        vec![plain(RIGHT)]
    } else if said == left | right {
        vec![plain(LEFT), plain(RIGHT)]
    } else if said == signs.all {
        vec![plain(LEFT), on_the_right(said - left)]
    } else if supposed.count_ones() < said.count_ones() {
        vec![Occurrence { side: LEFT, written: Some(supposed), said }]
    } else {
        vec![on_the_right(said)]
    }
}

/// Prints a set as it stands before a formula, as in `{0, 1/2}:`.
fn sign(signs: &SetSigns, set: Set) -> Vec<Token> {
    let is_number = |name: &String| name.chars().all(|c| c.is_ascii_digit() || "/.-".contains(c));
    let allows_runs = signs.values.iter().all(is_number);
    let name = |value: usize| Token::new(Role::Word, &signs.values[value]);
    let values = Vec::from_iter(members(set));
    let mut items = Vec::new();
    for run in values.chunk_by(|a, b| a + 1 == *b) {
        match *run {
            [first, .., last] if allows_runs && run.len() >= SHORTEST_RUN => {
                items.push(vec![name(first), Token::new(Role::Infix, '…'), name(last)]);
            }
            _ => items.extend(run.iter().map(|&value| vec![name(value)])),
        }
    }
    let mut tokens = vec![Token::new(Role::Tight, '{')];
    tokens.extend(items.join(&Token::new(Role::Pause, ',')));
    tokens.extend([Token::new(Role::Tight, '}'), Token::new(Role::Pause, ':')]);
    tokens
}

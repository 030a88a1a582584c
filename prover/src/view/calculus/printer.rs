//! Sequents and rules of a calculus, as a reader sees them.

use crate::calculus::rule::Rule;
use crate::calculus::sequent::{LEFT, Literal, RIGHT, Sequent, by_formula, instance};
use crate::calculus::signature::Spellings;
use crate::calculus::signs::{SetSigns, Signs};
use crate::matrix::{members, set_of};
use crate::syntax::printer::{self, Brackets, Spelling};
use crate::syntax::term::{Kind, Term};
use crate::view::figure::{Formula, Rank, Role, Schema, Span, Token, plain};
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
    /// Whether a long filter is written by its least value, as in `↑t`. No claim can be written so.
    abbreviates_filters: bool,
}

impl<'a> Printer<'a> {
    pub fn new(signs: &'a Signs) -> Self {
        Self {
            signs,
            brackets: Brackets::Needed,
            spellings: None,
            ranks: HashMap::new(),
            abbreviates_filters: false,
        }
    }

    pub(super) fn with_brackets(self, brackets: Brackets) -> Self {
        Self { brackets, ..self }
    }

    pub fn with_spellings(self, spellings: &'a Spellings) -> Self {
        Self { spellings: Some(spellings), ..self }
    }

    pub(super) fn with_filters_abbreviated(self) -> Self {
        Self { abbreviates_filters: true, ..self }
    }

    /// Whether the calculus has some filter that this printer abbreviates.
    pub(super) fn may_abbreviate(&self) -> bool {
        let Signs::Sets(signs) = self.signs else { return false };
        signs.filters.iter().any(|sets| self.least_of_a_long_filter(signs, sets[RIGHT]).is_some())
    }

    fn least_of_a_long_filter(&self, signs: &SetSigns, set: Set) -> Option<usize> {
        if !self.abbreviates_filters || (set.count_ones() as usize) < SHORTEST_RUN {
            return None;
        }
        signs.order.as_ref()?.above.iter().position(|&above| above == set)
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

    pub fn schema(&self, rule: &Rule) -> Schema {
        let shown = |sequent| self.tokens(&instance(sequent, &rule.variables));
        Schema {
            rule: format!("({})", rule.name),
            premises: rule.premises.iter().map(shown).collect(),
            conclusion: shown(&rule.conclusion),
            rank: self.rank_in_a_list(rule),
        }
    }

    fn rank_in_a_list(&self, rule: &Rule) -> Rank {
        let Some(principal) = rule.conclusion.iter().max_by_key(|literal| literal.term.size())
        else {
            return Rank::default();
        };
        let is_applied = |term: &Term| matches!(term.head().kind, Kind::Connective);
        // A separator stands around the connective that the rule is for.
        let mut inner = &principal.term;
        while let Some(operand) = inner.operands().iter().find(|one| is_applied(one)) {
            inner = operand;
        }
        let sign = match self.signs {
            Signs::Sets(signs) => {
                let set = set_of(rule.conclusion.iter().map(|literal| literal.sign));
                signs.number_of(set).unwrap_or(0)
            }
            Signs::Sides | Signs::Values(_) => principal.sign,
        };
        let connective = if is_applied(inner) {
            Some((inner.operands().len(), inner.name().into()))
        } else {
            None
        };
        Rank { connective, size: principal.term.size(), sign }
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
            Signs::Sets(signs) => self.with_sets(signs, &[sequent], principal),
        }
    }

    /// Prints the union of some sequents. Where signs are sets, a formula gets a sign from each of them.
    pub(super) fn spans_in_parts(&self, parts: &[&Sequent], principal: &Sequent) -> Vec<Span> {
        match self.signs {
            Signs::Sets(signs) => self.with_sets(signs, parts, principal),
            _ => self.spans(&parts.iter().copied().flatten().cloned().collect(), principal),
        }
    }

    /// Prints a formula after its set of values, if it has one. Only signs that are sets can be written.
    pub(super) fn span_after(&self, set: Option<Set>, term: &Term, is_principal: bool) -> Span {
        let mut span = self.span(term, is_principal);
        if let (Some(set), Signs::Sets(signs)) = (set, self.signs) {
            let sign = match self.least_of_a_long_filter(signs, set) {
                Some(least) => vec![
                    Token::new(Role::Tight, '↑'),
                    Token::new(Role::Value, &signs.values[least]),
                    Token::new(Role::Pause, ':'),
                ],
                None => sign(signs, set),
            };
            span.formula = [&sign[..], &span.formula].concat().into();
        }
        span
    }

    fn span(&self, term: &Term, is_principal: bool) -> Span {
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
            spans.push(Span::sign(Role::Value, value));
            spans.push(Span::sign(Role::Pause, ':'));
            spans.extend(Span::listed(cell));
        }
        spans
    }

    /// Prints a sequent whose signs are sets, as in `{0}: p, q ⇒ r`.
    fn with_sets(&self, signs: &SetSigns, parts: &[&Sequent], principal: &Sequent) -> Vec<Span> {
        let principal_sets = by_formula(principal);
        let mut formulas = Vec::from_iter(parts.iter().flat_map(|part| by_formula(part)));
        formulas.sort_by_key(|(term, _)| self.rank(term));
        let mut sides = [Vec::new(), Vec::new()];
        for (term, set) in formulas {
            let principal_set = principal_sets.get(term).copied().unwrap_or(0);
            for occurrence in occurrences(signs, set) {
                let is_principal = principal_set & occurrence.said != 0;
                let span = self.span_after(occurrence.written, term, is_principal);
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

impl Occurrence {
    /// On the left, the sign is the set that is supposed, which has the other values.
    fn on_the_left(signs: &SetSigns, said: Set) -> Self {
        Self { side: LEFT, written: Some(signs.all - said), said }
    }

    fn on_the_right(said: Set) -> Self {
        Self { side: RIGHT, written: Some(said), said }
    }

    /// The sign is a filter of the values' order if it can be, and else the shorter one.
    fn with_the_plainer_sign(signs: &SetSigns, said: Set) -> Self {
        let supposed = signs.all - said;
        let is_a_filter =
            |set| signs.order.as_ref().is_some_and(|order| order.above.contains(&set));
        let is_shorter = supposed.count_ones() < said.count_ones();
        if is_a_filter(supposed) || (is_shorter && !is_a_filter(said)) {
            return Self::on_the_left(signs, said);
        }
        Self::on_the_right(said)
    }
}

/// Chooses how to say that a formula is in a set: by plain formulas if they say just that, and else
/// on the side on which the sign is plainer.
fn occurrences(signs: &SetSigns, said: Set) -> Vec<Occurrence> {
    let Some([left, right]) = signs.plain() else { return with_degrees(signs, said) };
    let plain = |side, said| Occurrence { side, written: None, said };
    if said == left {
        vec![plain(LEFT, left)]
    } else if said == right {
        vec![plain(RIGHT, right)]
    } else if said == left | right {
        vec![plain(LEFT, left), plain(RIGHT, right)]
    } else if said == signs.all {
        vec![plain(LEFT, left), Occurrence::on_the_right(said - left)]
    } else {
        vec![Occurrence::with_the_plainer_sign(signs, said)]
    }
}

/// Where there are several designated sets, a sign is one of those if it can be.
fn with_degrees(signs: &SetSigns, said: Set) -> Vec<Occurrence> {
    let is_a_sign_on = |side: usize| signs.designated.iter().any(|sets| sets[side] == said);
    if is_a_sign_on(RIGHT) {
        vec![Occurrence::on_the_right(said)]
    } else if is_a_sign_on(LEFT) {
        vec![Occurrence::on_the_left(signs, said)]
    } else if said == signs.all {
        let [left, right] = signs.designated[0];
        vec![Occurrence::on_the_left(signs, left), Occurrence::on_the_right(right)]
    } else {
        vec![Occurrence::with_the_plainer_sign(signs, said)]
    }
}

/// Prints a set as it stands before a formula, as in `{0, 1/2}:`.
fn sign(signs: &SetSigns, set: Set) -> Vec<Token> {
    let is_number = |name: &String| name.chars().all(|c| c.is_ascii_digit() || "/.-".contains(c));
    let allows_runs = signs.values.iter().all(is_number);
    let name = |value: usize| Token::new(Role::Value, &signs.values[value]);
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

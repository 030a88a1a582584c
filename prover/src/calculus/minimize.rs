//! Replaces a rule's premises by fewer and shorter ones, as the matrix allows.
//!
//! The rule stays sound if some premise fails wherever its conclusion does. The calculus stays
//! complete if, at each entry of the table that a generated rule stood for, every premise has a
//! formula that holds there. For a connective that occurs in a separator, that formula must be of
//! the entry's signature: the rules for such connectives are what derives the others from those.

use super::rule::Rule;
use super::separators::Separators;
use super::sequent::{Literal, Sequent};
use super::signs::Signs;
use super::soundness::{Valuation, decomposed};
use crate::matrix::Matrix;
use crate::syntax::term::Term;
use std::cmp::Reverse;
use std::collections::BTreeSet;

/// Every part of a premise is tried if the premise has at most this many formulas.
const MOST_FORMULAS: usize = 10;

/// Signed formulas that all hold at one entry of a table. A premise holds there if it has one.
type Facts = BTreeSet<Literal>;

/// Finds better premises for a rule, if there are any. `entries` has the operands' signatures for
/// each generated rule with this conclusion.
pub fn premises(
    rule: &Rule,
    entries: &[Facts],
    matrix: &Matrix,
    separators: &Separators,
) -> Option<Vec<Sequent>> {
    let decomposed = decomposed(&rule.conclusion).filter(|one| !one.operands().is_empty())?;
    let rows = Vec::from_iter(matrix.tuples(decomposed.operands().len()));
    let signs = &Signs::Sides;
    let holds = |literal: &Literal, letters: &[usize]| {
        let truth = Valuation { signs, matrix, letters }.truth_of(literal, None);
        truth.expect("the premises of a generated rule have only separators, which are definite")
    };
    let in_premises = BTreeSet::from_iter(rule.premises.iter().flatten());
    let facts_at = |row: &Vec<usize>| -> Facts {
        in_premises.iter().copied().filter(|literal| holds(literal, row)).cloned().collect()
    };

    let is_separating = Term::connectives_of(&separators.formulas).contains(decomposed.name());
    let mut must_hold = BTreeSet::new();
    for entry in entries {
        let row = rows.iter().find(|row| entry.iter().all(|literal| holds(literal, row)));
        must_hold.insert(match row {
            Some(row) if !is_separating => facts_at(row),
            _ => entry.clone(),
        });
    }
    let may_fail =
        |letters: &&Vec<usize>| !Valuation { signs, matrix, letters }.makes_hold(&rule.conclusion);
    let must_fail = Vec::from_iter(rows.iter().filter(may_fail).map(facts_at));

    let candidates = rule.premises.iter().flat_map(|premise| least_parts(premise, &must_hold));
    let mut chosen = choose_greedily(&candidates.collect(), &must_fail)?;
    drop_needless(&mut chosen, &must_fail);
    chosen.sort_by_key(|premise| (premise.len(), premise.clone()));
    if Cost::of(&chosen) < Cost::of(&rule.premises) { Some(chosen) } else { None }
}

/// How hard premises are to read. Their number counts first.
#[derive(PartialEq, PartialOrd)]
struct Cost {
    premises: usize,
    formulas: usize,
}

impl Cost {
    fn of(premises: &[Sequent]) -> Self {
        Self { premises: premises.len(), formulas: premises.iter().map(Sequent::len).sum() }
    }
}

fn fails_at(premise: &Sequent, entry: &Facts) -> bool {
    entry.is_disjoint(premise)
}

/// Chooses premises until one fails at each entry, taking next the shortest that fails at the most
/// entries that are left. Returns `None` if the candidates are not enough.
fn choose_greedily(candidates: &BTreeSet<Sequent>, must_fail: &[Facts]) -> Option<Vec<Sequent>> {
    let mut left_over = Vec::from_iter(must_fail);
    let mut chosen = Vec::new();
    while !left_over.is_empty() {
        let gain = |premise: &Sequent| left_over.iter().filter(|at| fails_at(premise, at)).count();
        let best = candidates.iter().min_by_key(|one| (Reverse(gain(one)), one.len()))?;
        if gain(best) == 0 {
            return None;
        }
        left_over.retain(|entry| !fails_at(best, entry));
        chosen.push(best.clone());
    }
    Some(chosen)
}

/// Drops each premise, last first, without which some other still fails at each entry.
fn drop_needless(premises: &mut Vec<Sequent>, must_fail: &[Facts]) {
    for index in (0..premises.len()).rev() {
        let premise = premises.remove(index);
        let is_covered = |entry| premises.iter().any(|other| fails_at(other, entry));
        if !must_fail.iter().all(is_covered) {
            premises.insert(index, premise);
        }
    }
}

/// Finds the least parts of a premise that still hold at each of these entries.
fn least_parts(premise: &Sequent, must_hold: &BTreeSet<Facts>) -> Vec<Sequent> {
    if premise.len() > MOST_FORMULAS {
        return vec![premise.clone()];
    }
    // A part is a mask, with one bit for each formula of the premise.
    let bits = || (0..premise.len()).map(|index| 1_usize << index);
    let part_within = |entry: &Facts| -> usize {
        bits().zip(premise).filter(|(_, literal)| entry.contains(literal)).map(|(bit, _)| bit).sum()
    };
    let true_parts = BTreeSet::from_iter(must_hold.iter().map(part_within));
    let suffices = |part: usize| true_parts.iter().all(|true_part| true_part & part != 0);
    let mut parts = Vec::new();
    for part in 1..(1 << premise.len()) {
        let can_spare = |bit: usize| part & bit != 0 && suffices(part - bit);
        if suffices(part) && !bits().any(can_spare) {
            let members = bits().zip(premise).filter(|(bit, _)| part & bit != 0);
            parts.push(members.map(|(_, literal)| literal.clone()).collect());
        }
    }
    parts
}

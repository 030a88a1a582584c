//! Replaces a rule's premises by fewer and shorter ones, as the matrix allows.
//!
//! The rule stays sound if some premise fails wherever its conclusion does. The calculus stays
//! complete if, at each entry of the table that a generated rule stood for, every premise has a
//! formula that holds there. For a connective that occurs in a separator, that formula must be of
//! the entry's own signature: the rules for such connectives are what derives the others from those.

use super::separators::Separators;
use super::{Literal, RIGHT, Rule, Sequent};
use crate::matrix::{Matrix, term::Term};
use std::collections::BTreeSet;

/// Of a premise whose every part is tried.
const MOST_FORMULAS: usize = 10;

/// `entries` has the signatures of each generated rule with this conclusion.
pub fn premises(
    rule: &Rule,
    entries: &[Sequent],
    matrix: &Matrix,
    separators: &Separators,
) -> Option<Vec<Sequent>> {
    let (conclusion, mut parts) = (rule.conclusion.first()?, BTreeSet::new());
    conclusion.term.add_subterms(&mut parts);
    let own = parts
        .iter()
        .find(|part| !part.operands().is_empty() && part.operands().iter().all(Term::is_atom))?;
    let mut in_separators = BTreeSet::new();
    separators.formulas.iter().for_each(|formula| formula.add_subterms(&mut in_separators));
    let is_separating = in_separators.iter().any(|part| part.under(own.name()).is_some());
    let rows = Vec::from_iter(matrix.tuples(own.operands().len()));
    let holds = |literal: &Literal, row: &[usize]| {
        matrix.designates(&literal.term, row) == (literal.sign == RIGHT)
    };
    let used = Sequent::from_iter(rule.premises.iter().flatten().cloned());
    let true_at =
        |row: &Vec<usize>| Sequent::from_iter(used.iter().filter(|one| holds(one, row)).cloned());
    let widened =
        |entry: &Sequent| match rows.iter().find(|row| entry.iter().all(|one| holds(one, row))) {
            Some(row) if !is_separating => true_at(row),
            _ => entry.clone(),
        };
    let needed = BTreeSet::from_iter(entries.iter().map(widened));
    let mut failing =
        Vec::from_iter(rows.iter().filter(|row| !holds(conclusion, row)).map(true_at));
    let (all_failing, mut chosen) = (failing.clone(), Vec::<Sequent>::new());
    let candidates =
        BTreeSet::from_iter(rule.premises.iter().flat_map(|premise| least_parts(premise, &needed)));
    while !failing.is_empty() {
        let excluded =
            |premise: &Sequent| failing.iter().filter(|row| row.is_disjoint(premise)).count();
        let best = candidates
            .iter()
            .filter(|one| excluded(one) > 0)
            .min_by_key(|one| (usize::MAX - excluded(one), one.len()))?;
        failing.retain(|row| !row.is_disjoint(best));
        chosen.push(best.clone());
    }
    for place in (0..chosen.len()).rev() {
        let premise = chosen.remove(place);
        if !all_failing.iter().all(|row| chosen.iter().any(|other| row.is_disjoint(other))) {
            chosen.insert(place, premise);
        }
    }
    chosen.sort_by_key(|premise| (premise.len(), premise.clone()));
    let cost =
        |premises: &[Sequent]| (premises.len(), premises.iter().map(Sequent::len).sum::<usize>());
    (cost(&chosen) < cost(&rule.premises)).then_some(chosen)
}

/// The least parts of a premise that still meet each needed set.
fn least_parts(premise: &Sequent, needed: &BTreeSet<Sequent>) -> Vec<Sequent> {
    if premise.len() > MOST_FORMULAS {
        return vec![premise.clone()];
    }
    let mask = |set: &Sequent| {
        premise.iter().enumerate().map(|(place, one)| usize::from(set.contains(one)) << place).sum()
    };
    let masks: BTreeSet<usize> = needed.iter().map(mask).collect();
    let suffices = |part: usize| masks.iter().all(|mask| mask & part != 0);
    let is_least = |part: &usize| {
        suffices(*part)
            && (0..premise.len())
                .all(|place| part >> place & 1 == 0 || !suffices(part ^ 1 << place))
    };
    let members = |part: usize| {
        premise
            .iter()
            .enumerate()
            .filter(|(place, _)| part >> place & 1 == 1)
            .map(|(_, one)| one.clone())
            .collect()
    };
    (1..1 << premise.len()).filter(is_least).map(members).collect()
}

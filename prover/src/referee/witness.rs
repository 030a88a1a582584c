//! Looks for a small valid sequent that has no derivation.

use super::bench::Bench;
use super::formulas;
use super::validity::is_valid;
use crate::calculus::rule::Rule;
use crate::calculus::sequent::{LEFT, Literal, RIGHT, Sequent, instance, on_both_sides};
use crate::calculus::users::search::{RuleSearch, Searched};
use crate::matrix::tuples;
use anyhow::Result;
use std::cmp::Reverse;
use std::collections::BTreeSet;

/// The search by trial tests this many sequents for validity, and searches for this many derivations.
const MOST_TRIED: usize = 40_000;
const MOST_SEARCHED: usize = 3000;
/// This many formulas are put for the letters of a failed rule.
const MOST_SUBSTITUTES: usize = 12;
/// Sequents of two formulas are made of this many, and those of three of that many.
const IN_PAIRS: usize = 90;
const IN_TRIPLES: usize = 20;
const LARGEST_FORMULA: usize = 5;

/// Lists the valid sequents that say what these rules do, each without its needless formulas. The smallest
/// come first.
pub fn suspects(bench: &Bench, failed: &[Rule]) -> Vec<Sequent> {
    let sequents = failed.iter().map(|rule| instance(&as_a_sequent(rule), &bench.atoms));
    let valid = sequents.filter(|sequent| is_valid(sequent, &bench.language));
    let mut suspects =
        Vec::from_iter(BTreeSet::from_iter(valid.map(|sequent| shrunk(sequent, bench))));
    suspects.sort_by_key(size);
    suspects
}

/// Finds the first of these valid sequents that the search shows to have no derivation.
pub fn first_underivable(
    bench: &Bench,
    search: &RuleSearch,
    sequents: impl IntoIterator<Item = Sequent>,
) -> Result<Option<Sequent>> {
    for sequent in sequents {
        if let Searched::Underivable = bench.derive(search, &sequent)? {
            // A part of a sequent with no derivation has none either.
            return Ok(Some(shrunk(sequent, bench)));
        }
    }
    Ok(None)
}

/// Tries the sequents of two or three small formulas, and then instances of the failed rules.
pub fn by_trial(bench: &Bench, search: &RuleSearch, failed: &[Rule]) -> Result<Option<Sequent>> {
    let formulas =
        formulas::smallest(&bench.language, &bench.atoms[..2], LARGEST_FORMULA, IN_PAIRS);
    let literals = Vec::from_iter(
        formulas.iter().flat_map(|term| [LEFT, RIGHT].map(|sign| Literal::new(sign, term))),
    );
    let mut sequents = Vec::new();
    for (index, last) in literals.iter().enumerate() {
        for (position, middle) in literals[..index].iter().enumerate() {
            sequents.push(Sequent::from([middle.clone(), last.clone()]));
            let firsts = if index < 2 * IN_TRIPLES { &literals[..position] } else { &[] };
            sequents.extend(
                firsts.iter().map(|first| Sequent::from([first, middle, last].map(Literal::clone))),
            );
        }
    }
    sequents.sort_by_cached_key(size);
    let substitutes = &formulas[..formulas.len().min(MOST_SUBSTITUTES)];
    let instances = failed.iter().flat_map(|rule| {
        let schema = as_a_sequent(rule);
        tuples(substitutes.len(), rule.letter_count()).map(move |choice| {
            instance(
                &schema,
                &Vec::from_iter(choice.into_iter().map(|index| substitutes[index].clone())),
            )
        })
    });
    let is_in_time = |_: &Sequent| bench.effort.deadline.check().is_ok();
    let is_a_candidate =
        |one: &Sequent| on_both_sides(one).is_none() && is_valid(one, &bench.language);
    let small =
        sequents.into_iter().take_while(is_in_time).filter(is_a_candidate).take(MOST_SEARCHED);
    let instances = instances
        .take(MOST_TRIED)
        .take_while(is_in_time)
        .filter(is_a_candidate)
        .take(MOST_SEARCHED);
    let found = first_underivable(bench, search, small.chain(instances))?;
    if found.is_none() {
        bench.effort.deadline.check()?;
    }
    Ok(found)
}

/// Each premise of a generated rule is one signed formula, which goes to the other side of the conclusion.
fn as_a_sequent(rule: &Rule) -> Sequent {
    &rule.conclusion | &rule.premises.iter().flatten().map(Literal::opposite).collect()
}

/// Drops each formula, the largest first, without which the sequent stays valid.
fn shrunk(mut sequent: Sequent, bench: &Bench) -> Sequent {
    let mut literals = Vec::from_iter(sequent.iter().cloned());
    literals.sort_by_key(|literal| Reverse(literal.term.size()));
    for literal in literals {
        sequent.remove(&literal);
        if !is_valid(&sequent, &bench.language) {
            sequent.insert(literal);
        }
    }
    sequent
}

fn size(sequent: &Sequent) -> usize {
    sequent.iter().map(|literal| literal.term.size()).sum()
}

//! Finds the instances of a rule whose conclusion lies within a sequent.

use super::rule::Rule;
use super::sequent::{Literal, Sequent};
use crate::error::Limit;
use crate::syntax::term::Term;
use anyhow::{Result, ensure};
use std::cmp::Reverse;
use std::collections::BTreeSet;

const MOST_INSTANCES_OF_A_RULE: usize = 100_000;

/// The term for each letter of a rule. A letter that only the premises have gets none from a conclusion.
pub type Binding = Vec<Option<Term>>;

/// Finds a formula of the conclusion that has all the letters, so that it alone decides an instance.
pub fn key_of(rule: &Rule) -> Option<&Literal> {
    let count = rule.letter_count();
    let has_them_all =
        |literal: &&Literal| BTreeSet::from_iter(literal.term.letter_indices()).len() == count;
    // A bare letter would match every formula.
    rule.conclusion.iter().filter(has_them_all).min_by_key(|literal| literal.term.is_atom())
}

/// Lists each way to make the rule's conclusion a part of the sequent.
pub fn bindings(rule: &Rule, sequent: &Sequent) -> Result<Vec<Binding>> {
    let mut patterns = Vec::from_iter(&rule.conclusion);
    // A large pattern has few matches, and leaves the others little choice.
    patterns.sort_by_key(|pattern| Reverse(pattern.term.size()));
    let mut bindings = vec![vec![None; rule.letter_count()]];
    for pattern in patterns {
        let mut extended = Vec::new();
        for binding in &bindings {
            if is_decided(pattern, binding) {
                if sequent.contains(&under(pattern, binding)) {
                    extended.push(binding.clone());
                }
                continue;
            }
            for literal in sequent.iter().filter(|literal| literal.sign == pattern.sign) {
                let mut attempt = binding.clone();
                if pattern.term.matches(&literal.term, &mut attempt) {
                    extended.push(attempt);
                }
            }
            check_count(extended.len(), rule)?;
        }
        bindings = extended;
    }
    Ok(bindings)
}

/// Lists the terms for the letters of each such instance. A letter that only the premises have may stand
/// for any of the `others`.
pub fn instances(
    rule: &Rule,
    sequent: &Sequent,
    others: &BTreeSet<Term>,
) -> Result<Vec<Vec<Term>>> {
    let mut instances = Vec::new();
    for binding in bindings(rule, sequent)? {
        let mut lists = vec![Vec::new()];
        for bound in &binding {
            let choices = if let Some(term) = bound { vec![term] } else { Vec::from_iter(others) };
            check_count(instances.len() + lists.len() * choices.len(), rule)?;
            let extended = |list: &Vec<Term>| {
                Vec::from_iter(
                    choices.iter().map(|&term| [&list[..], std::slice::from_ref(term)].concat()),
                )
            };
            lists = lists.iter().flat_map(extended).collect();
        }
        instances.extend(lists);
    }
    Ok(instances)
}

/// Tells whether each instance of the rule that concludes the sequent has that very sequent as a premise.
/// If that is so for every rule and the sequent is no axiom, then no part of it has a derivation.
pub fn is_saturated(sequent: &Sequent, rule: &Rule) -> Result<bool> {
    let adds_nothing = |premise: &Sequent, binding: &Binding| {
        premise.iter().all(|one| is_decided(one, binding) && sequent.contains(&under(one, binding)))
    };
    let is_idle = |binding: &Binding| rule.premises.iter().any(|one| adds_nothing(one, binding));
    Ok(bindings(rule, sequent)?.iter().all(is_idle))
}

fn is_decided(pattern: &Literal, binding: &Binding) -> bool {
    pattern.term.letter_indices().all(|index| binding[index].is_some())
}

fn under(pattern: &Literal, binding: &Binding) -> Literal {
    let term = pattern.term.with_atoms(&|name| binding[Term::letter_index(name)?].as_ref());
    Literal { sign: pattern.sign, term }
}

fn check_count(instances: usize, rule: &Rule) -> Result<()> {
    ensure!(
        instances <= MOST_INSTANCES_OF_A_RULE,
        Limit(format!("({}) has more than {MOST_INSTANCES_OF_A_RULE} instances here", rule.name))
    );
    Ok(())
}

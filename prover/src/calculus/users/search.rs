//! Searches in a user's rules, where a sequent may be valid and still have no derivation.
//!
//! The backward search allows only finitely many instances. If it ends in a sequent to which no instance at
//! all adds anything, the goal has no derivation. Otherwise it runs again, with that sequent's formulas too.

use crate::calculus::backward::{self, AllowedLetters, Ending, Reach, Usable};
use crate::calculus::builder::Builder;
use crate::calculus::effort::Effort;
use crate::calculus::matching::is_saturated;
use crate::calculus::rule::{Calculus, Rule, RuleId};
use crate::calculus::sequent::Sequent;
use crate::calculus::validated::Derivation;
use crate::syntax::term::Term;
use anyhow::Result;
use std::cell::Cell;

const MOST_ROUNDS: usize = 4;

pub enum Searched {
    Derived(Derivation),
    /// The search was exhaustive.
    Underivable,
    /// Some rule leads to formulas that the search has not tried.
    Undecided,
}

impl Searched {
    pub fn is_derived(&self) -> bool {
        matches!(self, Self::Derived(_))
    }
}

#[derive(Clone)]
pub struct RuleSearch<'a> {
    pub calculus: &'a Calculus,
    /// Only these rules of the calculus are used.
    pub usable: Vec<RuleId>,
    /// These are used too. They may be hypotheses, which have no letters.
    pub further: Vec<Rule>,
    /// A letter stands for a part of one of these formulas, applied to a subformula.
    pub separators: Vec<Term>,
}

impl RuleSearch<'_> {
    pub fn derive(&self, goal: &Sequent, effort: &Effort) -> Result<Searched> {
        let mut builder = Builder::new(self.calculus, effort);
        let mut rules =
            Vec::from_iter(self.usable.iter().map(|&id| (id, &self.calculus.rules[id.0])));
        rules.extend(self.further.iter().map(|rule| (builder.adopt(rule.clone()), rule)));
        let usable = Vec::from_iter(rules.iter().map(|&(id, rule)| Usable::new(id, rule)));
        // A cut on ever larger formulas would swamp the search, and could never be exhausted.
        let has_cut = rules.iter().any(|(_, rule)| rule.conclusion.is_empty() && rule.is_cut());
        let hypotheses = self.further.iter().filter(|rule| rule.letter_count() == 0);
        let mut reached = goal | &hypotheses.flat_map(Rule::literals).cloned().collect();
        let work = Cell::new(0);
        for _ in 0..if has_cut { 1 } else { MOST_ROUNDS } {
            let allowed = AllowedLetters::new(Reach::Separators(&self.separators), &reached);
            let open = match backward::search(
                &self.calculus.signs,
                &usable,
                &allowed,
                goal,
                &work,
                &mut builder,
            )? {
                Ending::Derived(root) => {
                    return Ok(Searched::Derived(
                        builder.finish(&[root], std::slice::from_ref(goal))?,
                    ));
                }
                Ending::Open(open) => open,
            };
            if is_saturated_by_all(&open, rules.iter().map(|&(_, rule)| rule))? {
                return Ok(Searched::Underivable);
            }
            if open.is_subset(&reached) {
                break;
            }
            reached.extend(open);
        }
        Ok(Searched::Undecided)
    }
}

fn is_saturated_by_all<'a>(
    sequent: &Sequent,
    rules: impl Iterator<Item = &'a Rule>,
) -> Result<bool> {
    for rule in rules {
        if !is_saturated(sequent, rule)? {
            return Ok(false);
        }
    }
    Ok(true)
}

//! Picks the rules that a listing shows: the first that plain sequents lead to.

use super::rules::{Premise, RuleMaker, premises};
use crate::calculus::rule::Rule;
use crate::calculus::signs::SetSigns;
use crate::matrix::Matrix;
use gsix_check::syntax::tables::matrix::Set;
use std::collections::{BTreeSet, HashSet, VecDeque};

/// How far a list of rules goes.
#[derive(Default)]
pub struct Coverage {
    /// This is true if every set that the rules lead to has been tried.
    pub is_exhausted: bool,
    /// Each of these connectives has a rule with too many premises to be listed.
    pub past_the_limit: BTreeSet<String>,
}

/// Makes the rules for the sets of plain formulas, then for the sets in their premises, and so on.
/// It tries `most` pairs of a connective and a set, or more if the plain formulas need more.
pub fn rules(matrix: &Matrix, most: usize) -> (Vec<Rule>, Coverage) {
    let signs = SetSigns::of(matrix);
    let mut tries_left = most.max(signs.designated.as_flattened().len() * matrix.connectives.len());
    let mut sets = Waiting::new(&signs);
    let mut maker = RuleMaker::default();
    let mut rules = Vec::new();
    let mut coverage = Coverage::default();
    while let Some(set) = sets.queue.pop_front() {
        for connective in &matrix.connectives {
            if tries_left == 0 {
                return (rules, coverage);
            }
            tries_left -= 1;
            let Ok(premises) = premises(matrix, connective, set) else {
                coverage.past_the_limit.insert(connective.name.clone());
                continue;
            };
            // An empty premise is never derivable, so a rule that has one is of no use.
            if !premises.iter().any(is_empty) {
                sets.add(premises.iter().flatten());
                rules.push(maker.rule(&signs, connective, set, &premises));
            }
        }
    }
    // A list that has used up its tries is never said to be whole.
    coverage.is_exhausted = tries_left > 0;
    (rules, coverage)
}

fn is_empty(premise: &Premise) -> bool {
    premise.iter().all(|&set| set == 0)
}

/// The sets whose rules are still to be made.
struct Waiting {
    queue: VecDeque<Set>,
    seen: HashSet<Set>,
}

impl Waiting {
    fn new(signs: &SetSigns) -> Self {
        // The empty set says nothing and the full set is an axiom, so neither needs rules.
        let mut waiting = Self { queue: VecDeque::new(), seen: HashSet::from([0, signs.all]) };
        waiting.add(signs.designated.as_flattened());
        waiting
    }

    fn add<'a>(&mut self, sets: impl IntoIterator<Item = &'a Set>) {
        for &set in sets {
            if self.seen.insert(set) {
                self.queue.push_back(set);
            }
        }
    }
}

//! Picks the rules that a listing shows: the first that plain sequents and equations lead to.

use super::rules::{Premise, premises, rule};
use crate::calculus::rule::Rule;
use crate::calculus::signs::SetSigns;
use crate::matrix::Matrix;
use gsix_check::syntax::tables::matrix::Set;
use std::collections::{BTreeSet, VecDeque};

/// How far a list of rules goes.
#[derive(Default)]
pub struct Coverage {
    /// This is true if every set that the rules lead to has been tried.
    pub is_exhausted: bool,
    /// Each of these connectives has a rule with too many premises to be listed.
    pub past_the_limit: BTreeSet<String>,
}

/// Numbering looks at about this many cells of tables. The rules for later sets have no number.
const MOST_CELLS_IN_NUMBERING: usize = 50_000;
/// This many further sets get a number, which suffices for the filters of the longest chain.
const MOST_SETS_NUMBERED_UNSEEN: usize = 128;

/// Numbers the sets in the order in which a listing meets them. A view can then name a rule as the listing
/// does, whichever rules its claim needs.
pub fn numbered_signs(matrix: &Matrix) -> SetSigns {
    let mut signs = SetSigns::of(matrix);
    let cells_a_set: usize = matrix.connectives.iter().map(|one| one.cells.len()).sum();
    let mut sets = Waiting::new(&signs);
    for _ in 0..MOST_CELLS_IN_NUMBERING / cells_a_set.max(1) {
        let Some(set) = sets.next() else { break };
        signs.give_a_number(set);
        for connective in &matrix.connectives {
            if let Ok(premises) = premises(matrix, connective, set) {
                sets.add_those_of(&premises);
            }
        }
    }
    for set in sets.queue.into_iter().take(MOST_SETS_NUMBERED_UNSEEN) {
        signs.give_a_number(set);
    }
    signs
}

/// Makes the rules for the sets of plain formulas and of equations, then for the sets in their
/// premises, and so on. It tries `most` pairs of a connective and a set, or more if the plain
/// formulas need more.
pub fn rules(matrix: &Matrix, signs: &SetSigns, most: usize) -> (Vec<Rule>, Coverage) {
    let mut tries_left = most.max(signs.designated.as_flattened().len() * matrix.connectives.len());
    let mut sets = Waiting::new(signs);
    let mut rules = Vec::new();
    let mut coverage = Coverage::default();
    while let Some(set) = sets.next() {
        for connective in &matrix.connectives {
            if tries_left == 0 {
                return (rules, coverage);
            }
            tries_left -= 1;
            let Ok(premises) = premises(matrix, connective, set) else {
                coverage.past_the_limit.insert(connective.name.clone());
                continue;
            };
            if is_of_use(&premises) {
                rules.push(rule(signs, connective, set, &premises));
            }
            sets.add_those_of(&premises);
        }
    }
    // A list that has used up its tries is never said to be whole.
    coverage.is_exhausted = tries_left > 0;
    (rules, coverage)
}

/// An empty premise is never derivable, so a rule that has one is of no use.
fn is_of_use(premises: &[Premise]) -> bool {
    !premises.iter().any(is_empty)
}

fn is_empty(premise: &Premise) -> bool {
    premise.iter().all(|&set| set == 0)
}

/// The sets whose rules are still to be made.
struct Waiting {
    queue: VecDeque<Set>,
    seen: BTreeSet<Set>,
}

impl Waiting {
    fn new(signs: &SetSigns) -> Self {
        // The empty set says nothing and the full set is an axiom, so neither needs rules.
        let mut waiting = Self { queue: VecDeque::new(), seen: BTreeSet::from([0, signs.all]) };
        waiting.add(signs.designated.as_flattened());
        waiting.add(signs.of_equations.as_flattened());
        waiting
    }

    /// Several signs of a formula count as their union, so the unions come when no other set is left.
    fn next(&mut self) -> Option<Set> {
        if self.queue.is_empty() {
            let seen = Vec::from_iter(self.seen.iter().copied());
            for one in &seen {
                self.add(&Vec::from_iter(seen.iter().map(|other| one | other)));
            }
        }
        self.queue.pop_front()
    }

    fn add_those_of(&mut self, premises: &[Premise]) {
        if is_of_use(premises) {
            self.add(premises.iter().flatten());
        }
    }

    fn add<'a>(&mut self, sets: impl IntoIterator<Item = &'a Set>) {
        for &set in sets {
            if self.seen.insert(set) {
                self.queue.push_back(set);
            }
        }
    }
}

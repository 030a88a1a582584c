//! The sequents that a statement stands for in a calculus. It is true just if they are all valid.
//!
//! A *case* is one way in which a condition can hold or fail. A sequent *denies* a case if it holds
//! under every valuation but those of the case.

use super::separators::Separators;
use super::sequent::{LEFT, Literal, RIGHT, Sequent, within};
use super::signs::Signs;
use super::statement::{Condition, Statement};
use super::system::System;
use crate::matrix::set_of;
use crate::syntax::term::Term;
use anyhow::{Result, ensure};
use gsix_check::syntax::condition::Relation;
use std::collections::BTreeSet;
use std::slice::from_ref;

/// This labels the step from its goals to a statement that is no plain sequent.
pub const CASES: &str = "cases";

const MOST_GOALS: usize = 2000;
/// All the goals together may have this many signed formulas.
const MOST_LITERALS: usize = 1 << 21;

#[derive(Clone, Copy, PartialEq)]
enum Outcome {
    Holds,
    Fails,
}

pub struct Goals<'a> {
    pub system: &'a System,
    /// This gives each value its rank in the order of ≤.
    pub levels: &'a [u8],
}

impl Goals<'_> {
    /// Makes a sequent to deny each case in which all the premises hold and the conclusion fails.
    pub fn of(&self, statement: &Statement) -> Result<Vec<Sequent>> {
        let mut goals = self.denials(&statement.conclusion, Outcome::Fails)?;
        for premise in &statement.premises {
            goals = self.product(&goals, &self.denials(premise, Outcome::Holds)?)?;
        }
        Ok(goals)
    }

    /// Tells what a formula says on this side of a sequent.
    pub fn plain(&self, term: &Term, side: usize) -> Sequent {
        self.saying(term, side, side == RIGHT)
    }

    /// Joins each of the first sequents with each of the second. Axioms are left out, but one is
    /// kept if nothing else is there.
    fn product(&self, first: &[Sequent], second: &[Sequent]) -> Result<Vec<Sequent>> {
        let longest = |all: &[Sequent]| all.iter().map(Sequent::len).max().unwrap_or(0);
        let count = first.len() * second.len();
        ensure!(
            count <= MOST_GOALS && count * (longest(first) + longest(second)) <= MOST_LITERALS,
            "the statement stands for more than {MOST_GOALS} sequents or {MOST_LITERALS} signed \
             formulas (a limit)"
        );
        let mut unions = BTreeSet::new();
        for one in first {
            unions.extend(second.iter().map(|other| one | other));
        }
        let (mut axioms, others): (Vec<_>, Vec<_>) =
            unions.into_iter().partition(|goal| self.system.calculus.signs.has_axiom(goal));
        if others.is_empty() {
            axioms.truncate(1);
            return Ok(axioms);
        }
        Ok(others)
    }

    /// Denies each case in which the condition has this outcome.
    fn denials(&self, condition: &Condition, outcome: Outcome) -> Result<Vec<Sequent>> {
        let [left, right] = &condition.sides;
        match condition.relation {
            Relation::Entails => Ok(self.of_entailment(left, right, outcome)),
            Relation::Equivalent => {
                let forth = self.of_entailment(left, right, outcome);
                let back = self.of_entailment(right, left, outcome);
                match outcome {
                    Outcome::Holds => self.product(&forth, &back),
                    Outcome::Fails => Ok([forth, back].concat()),
                }
            }
            // An equation or an inequality has one formula on each side.
            relation => Ok(self.of_comparison(&left[0], relation, &right[0], outcome)),
        }
    }

    fn of_entailment(&self, left: &[Term], right: &[Term], outcome: Outcome) -> Vec<Sequent> {
        let on_the_left = left.iter().map(|term| (term, LEFT));
        let formulas = on_the_left.chain(right.iter().map(|term| (term, RIGHT)));
        match outcome {
            // Each formula alone can make it hold.
            Outcome::Holds => {
                formulas.map(|(term, side)| self.saying(term, side, side == LEFT)).collect()
            }
            // It fails in just one way, which the sequent itself denies.
            Outcome::Fails => {
                vec![formulas.flat_map(|(term, side)| self.plain(term, side)).collect()]
            }
        }
    }

    fn of_comparison(
        &self,
        left: &Term,
        relation: Relation,
        right: &Term,
        outcome: Outcome,
    ) -> Vec<Sequent> {
        let is_case = |a: usize, b: usize| self.compare(a, relation, b) == outcome;
        match &self.system.separators {
            Some(separators) if relation == Relation::Equal && outcome == Outcome::Fails => {
                self.of_difference(separators, left, right)
            }
            Some(separators) => self.by_signatures(separators, left, right, is_case),
            None => self.by_values(left, right, is_case),
        }
    }

    fn compare(&self, a: usize, relation: Relation, b: usize) -> Outcome {
        let holds =
            if relation == Relation::Equal { a == b } else { self.levels[a] <= self.levels[b] };
        if holds { Outcome::Holds } else { Outcome::Fails }
    }

    /// Denies that two formulas differ in value, which is to deny that a separator tells them apart.
    fn of_difference(&self, separators: &Separators, left: &Term, right: &Term) -> Vec<Sequent> {
        let mut denials = Vec::new();
        for separator in &separators.formulas {
            let of_left = [separator.instance(from_ref(left))];
            let of_right = [separator.instance(from_ref(right))];
            denials.extend(self.of_entailment(&of_left, &of_right, Outcome::Fails));
            denials.extend(self.of_entailment(&of_right, &of_left, Outcome::Fails));
        }
        denials
    }

    /// Denies each pair of values that is a case, in a calculus whose signs are the two sides.
    fn by_signatures(
        &self,
        separators: &Separators,
        left: &Term,
        right: &Term,
        is_case: impl Fn(usize, usize) -> bool,
    ) -> Vec<Sequent> {
        let count = self.system.matrix.values.len();
        let mut denials = Vec::new();
        for a in 0..count {
            for b in (0..count).filter(|&b| is_case(a, b)) {
                denials.push(&separators.denying(left, a) | &separators.denying(right, b));
            }
        }
        denials
    }

    /// Denies all the cases that share a value on the left at once, where signs are values.
    fn by_values(
        &self,
        left: &Term,
        right: &Term,
        is_case: impl Fn(usize, usize) -> bool,
    ) -> Vec<Sequent> {
        let count = self.system.matrix.values.len();
        let all = self.system.matrix.all_values();
        let mut denials = Vec::new();
        for a in 0..count {
            let partners = set_of((0..count).filter(|&b| is_case(a, b)));
            if partners != 0 {
                denials.push(&within(left, all - set_of([a])) | &within(right, all - partners));
            }
        }
        denials
    }

    /// Makes the sequent that says whether a formula is in the designated set of a side.
    fn saying(&self, term: &Term, side: usize, is_designated: bool) -> Sequent {
        if let Signs::Sides = self.system.calculus.signs {
            return [Literal::by_designation(is_designated, term)].into();
        }
        let matrix = &self.system.matrix;
        let designated = matrix.designated_sets()[side];
        within(term, if is_designated { designated } else { matrix.all_values() - designated })
    }
}

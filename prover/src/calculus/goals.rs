//! The sequents that a statement stands for in a calculus. It is true just if they are all valid.
//!
//! A *case* is one way in which a condition can hold or fail. A sequent *denies* a case if it holds
//! under every valuation but those of the case.

use super::separators::Separators;
use super::sequent::{LEFT, Literal, RIGHT, Sequent, within};
use super::signs::Signs;
use super::statement::{Comparing, Condition, Member, Statement};
use super::system::{Name, System};
use crate::matrix::{members, order::Order, set_of};
use crate::syntax::term::Term;
use anyhow::{Result, ensure};
use gsix_check::syntax::condition::Relation;
use gsix_check::syntax::tables::matrix::{Designation, Set};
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
    /// This is the order of ≤. A statement has ≤ only if there is one.
    pub order: Option<&'a Order>,
    pub comparing: Comparing,
}

impl Goals<'_> {
    /// Makes a sequent to deny each case in which all the premises hold and the conclusion fails.
    pub fn of(&self, statement: &Statement) -> Result<Vec<Sequent>> {
        if self.system.name == Name::Users {
            ensure!(
                self.is_its_own_goal(statement),
                "a given calculus derives only sequents of formulas"
            );
            let on_its_side = |side: usize| {
                statement.conclusion.sides[side]
                    .iter()
                    .map(move |member| Literal::new(side, &member.term))
            };
            return Ok(vec![on_its_side(LEFT).chain(on_its_side(RIGHT)).collect()]);
        }
        let mut goals = self.denials(&statement.conclusion, Outcome::Fails)?;
        for premise in &statement.premises {
            goals = self.product(&goals, &self.denials(premise, Outcome::Holds)?)?;
        }
        Ok(goals)
    }

    /// Tells whether the statement is itself a sequent of the calculus, and so needs no step by cases.
    pub fn is_its_own_goal(&self, Statement { premises, conclusion, .. }: &Statement) -> bool {
        let is_said = |member| self.said_by(member, RIGHT).is_some();
        premises.is_empty()
            && conclusion.relation == Relation::Entails
            && conclusion.sides.iter().flatten().all(is_said)
    }

    /// Tells what a formula says on this side of a sequent of the calculus, if it can stand in one. A
    /// two-sided calculus has no sets. With several designations, a formula needs one.
    pub fn said_by(&self, member: &Member, side: usize) -> Option<Sequent> {
        if self.system.name == Name::Users {
            return if member.set.is_none() {
                Some([Literal::new(side, &member.term)].into())
            } else {
                None
            };
        }
        let designations = &self.system.matrix.designations;
        let has_one_meaning = match member.set {
            Some(_) => self.system.separators.is_none(),
            None => designations.len() == 1,
        };
        if !has_one_meaning {
            return None;
        }
        self.saying(member, side, designations[0], side == RIGHT).pop()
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
            Relation::Entails => self.of_entailment(left, right, outcome),
            Relation::Equivalent => {
                let forth = self.of_entailment(left, right, outcome)?;
                let back = self.of_entailment(right, left, outcome)?;
                self.of_all([forth, back], outcome)
            }
            // An equation or an inequality has one formula on each side.
            relation => Ok(self.of_comparison(&left[0].term, relation, &right[0].term, outcome)),
        }
    }

    /// Denies an outcome of a condition that holds if all its parts do. Each part is given by its denials
    /// of that outcome.
    fn of_all(
        &self,
        parts: impl IntoIterator<Item = Vec<Sequent>>,
        outcome: Outcome,
    ) -> Result<Vec<Sequent>> {
        let mut parts = parts.into_iter();
        let mut denials = parts.next().expect("a condition has a part");
        for part in parts {
            match outcome {
                Outcome::Holds => denials = self.product(&denials, &part)?,
                Outcome::Fails => denials.extend(part),
            }
        }
        Ok(denials)
    }

    /// A sequent holds if it does so under each designation.
    fn of_entailment(
        &self,
        left: &[Member],
        right: &[Member],
        outcome: Outcome,
    ) -> Result<Vec<Sequent>> {
        let on_the_left = left.iter().map(|member| (member, LEFT));
        let formulas =
            Vec::from_iter(on_the_left.chain(right.iter().map(|member| (member, RIGHT))));
        let is_any_plain = formulas.iter().any(|(member, _)| member.set.is_none());
        let designations = &self.system.matrix.designations;
        let relevant = if is_any_plain { &designations[..] } else { &designations[..1] };
        let parts = relevant.iter().map(|&one| self.under_designation(&formulas, one, outcome));
        self.of_all(parts.collect::<Result<Vec<_>>>()?, outcome)
    }

    /// Denies an outcome of a sequent under one designation. Each formula comes with its side.
    fn under_designation(
        &self,
        formulas: &[(&Member, usize)],
        designation: Designation,
        outcome: Outcome,
    ) -> Result<Vec<Sequent>> {
        if outcome == Outcome::Holds {
            // Each formula alone can make it hold.
            let denying = |&(member, side)| self.saying(member, side, designation, side == LEFT);
            return Ok(formulas.iter().flat_map(denying).collect());
        }
        // It fails in just one way, which the sequent itself denies.
        let mut denials = vec![Sequent::new()];
        for &(member, side) in formulas {
            match &self.saying(member, side, designation, side == RIGHT)[..] {
                [only] => denials.iter_mut().for_each(|denial| denial.extend(only.iter().cloned())),
                several => denials = self.product(&denials, several)?,
            }
        }
        Ok(denials)
    }

    fn of_comparison(
        &self,
        left: &Term,
        relation: Relation,
        right: &Term,
        outcome: Outcome,
    ) -> Vec<Sequent> {
        if outcome == Outcome::Fails
            && let Some(denials) = self.by_filters(left, relation, right)
        {
            return denials;
        }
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
        let holds = match relation {
            Relation::Equal => a == b,
            _ => self.order.expect("a statement with ≤ has an order").is_below(a, b),
        };
        if holds { Outcome::Holds } else { Outcome::Fails }
    }

    /// Denies that a filter has the lower formula and lacks the higher one. Returns `None` if there is no
    /// order, or if the calculus cannot say with one formula that a value is in a filter.
    fn by_filters(&self, left: &Term, relation: Relation, right: &Term) -> Option<Vec<Sequent>> {
        let order = self.order.filter(|_| self.comparing == Comparing::ByFilters)?;
        let both_ways = [[left, right], [right, left]];
        let directions = match relation {
            Relation::Below => &both_ways[..1],
            // The separators tell the values apart just as the filters would.
            _ if self.system.separators.is_some() => return None,
            _ => &both_ways[..],
        };
        let saying = |term, set| match &self.system.separators {
            Some(separators) => Some(Sequent::from([separators.saying(term, set)?])),
            None => Some(within(term, set)),
        };
        let all = self.system.matrix.all_values();
        let mut denials = Vec::new();
        for &[lower, higher] in directions {
            for filter in order.filters() {
                denials.push(&saying(lower, all - filter)? | &saying(higher, filter)?);
            }
        }
        Some(denials)
    }

    /// Denies that two formulas differ in value, which is to deny that a separator tells them apart.
    fn of_difference(&self, separators: &Separators, left: &Term, right: &Term) -> Vec<Sequent> {
        let mut denials = Vec::new();
        for separator in &separators.formulas {
            let [of_left, of_right] = [left, right].map(|term| separator.instance(from_ref(term)));
            for (premise, conclusion) in [(&of_left, &of_right), (&of_right, &of_left)] {
                denials.push([Literal::new(LEFT, premise), Literal::new(RIGHT, conclusion)].into());
            }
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

    /// Makes sequents that together say whether a formula is in its set. A plain formula has the set that
    /// is designated on its side. There is always at least one sequent.
    fn saying(
        &self,
        Member { term, set }: &Member,
        side: usize,
        designation: Designation,
        is_in_it: bool,
    ) -> Vec<Sequent> {
        let all = self.system.matrix.all_values();
        let designated = if side == LEFT { designation.left } else { designation.right };
        let set_here = set.unwrap_or(designated);
        let said = if is_in_it { set_here } else { all - set_here };
        match &self.system.separators {
            None => vec![within(term, said)],
            Some(_) if set.is_none() => vec![[Literal::by_designation(is_in_it, term)].into()],
            Some(separators) => match separators.saying(term, said) {
                Some(literal) => vec![[literal].into()],
                None => self.by_denying_the_others(separators, term, said),
            },
        }
    }

    /// Says that a formula is in a set, in a calculus whose signs are the two sides.
    fn by_denying_the_others(
        &self,
        separators: &Separators,
        term: &Term,
        set: Set,
    ) -> Vec<Sequent> {
        let others = self.system.matrix.all_values() - set;
        if others == 0 {
            return vec![Signs::Sides.axiom(term)];
        }
        members(others).map(|value| separators.denying(term, value)).collect()
    }
}

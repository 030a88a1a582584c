//! Writes clauses as lemmas at the root of a derivation, where each can cite the earlier ones.
//!
//! Without cut, the literals p and ¬p of a classical p stand in lemmas as `⇒ ∇p` and `⇒ ∇¬p`. Those
//! are what (⇒∇∧) on p's witness adds to its two premises. So that rule takes the place of a cut:
//! the lemma closes one premise, and the proof goes on in the other.

use super::cnf::Cnf;
use super::refutation::{Fault, Refutation, parts};
use super::trunk::Trunk;
use crate::engine::closure::Expansion;
use crate::proof::rows::Rows;
use crate::proof::steps::{Derivation, RuleCode};
use gsix_check::{Formula, Side, Signed};

/// A lemma, as the number of those before it.
#[derive(Clone, Copy)]
pub struct Lemma(u32);

/// What a proof of a clause is for.
#[derive(Clone, Copy, PartialEq)]
pub enum Purpose {
    Lemma,
    /// The clause is empty, and its proof is that of the root.
    Root,
}

/// The rule on a witness, as one of its two premises sees it.
#[derive(Clone, Copy)]
struct Split {
    rule: RuleCode,
    witness: Formula,
    other: Signed,
    is_first: bool,
}

pub struct Lemmas<'a> {
    pub steps: Derivation,
    /// If cut is not allowed, this has the witnesses that take its place.
    witnesses: Option<&'a Trunk<'a>>,
    /// This is indexed by signed formula, and is empty where cuts are allowed.
    splits: Vec<Option<Split>>,
    in_goal: Vec<bool>,
    clauses: Rows<Signed>,
    /// What the goal has gained since the start of the lemma in hand.
    trail: Vec<Signed>,
    distances: Vec<u32>,
    /// Second premises that wait for the proof of the first, as the distance of their lemma.
    waiting: Vec<u32>,
}

impl<'a> Lemmas<'a> {
    /// `in_goal` marks the signed formulas of the goal that `steps` lead to.
    pub fn new(steps: Derivation, in_goal: Vec<bool>) -> Self {
        Self {
            steps,
            witnesses: None,
            splits: Vec::new(),
            in_goal,
            clauses: Rows::default(),
            trail: Vec::new(),
            distances: Vec::new(),
            waiting: Vec::new(),
        }
    }

    /// From here on, a split on the witness of one of these variables stands for each cut.
    pub fn avoid_cuts(&mut self, trunk: &'a Trunk, variables: &[Formula]) {
        self.witnesses = Some(trunk);
        self.splits.resize(self.in_goal.len(), None);
        for witness in variables.iter().filter_map(|&variable| trunk.witness(variable)) {
            let Expansion::Either(rule, [first, second]) = trunk.closure.expansion(witness) else {
                continue;
            };
            let witness = witness.formula();
            self.splits[first.index()] =
                Some(Split { rule, witness, other: second, is_first: true });
            self.splits[second.index()] =
                Some(Split { rule, witness, other: first, is_first: false });
        }
    }

    /// Returns the form in which a literal stands in a lemma.
    pub fn claim(&self, literal: Signed) -> Signed {
        let Some(trunk) = self.witnesses else { return literal };
        match trunk.witness(literal.formula()).map(|witness| trunk.closure.expansion(witness)) {
            Some(Expansion::Either(_, cases)) => cases[usize::from(literal.side() == Side::Left)],
            _ => literal,
        }
    }

    /// Records a clause whose proof has just been written. Its formulas must be distinct.
    pub fn keep(&mut self, clause: &[Signed]) -> Lemma {
        self.clauses.push(clause.iter().copied());
        Lemma(self.clauses.len() as u32 - 1)
    }

    /// Closes a goal that contains the lemma.
    pub fn weaken(&mut self, lemma: Lemma) {
        self.steps.weaken(self.distance(lemma));
    }

    /// Proves a clause by a run of cuts with the hints. Returns `None` if they do not prove it.
    pub fn by_propagation(
        &mut self,
        clause: impl IntoIterator<Item = Signed>,
        hints: impl IntoIterator<Item = Lemma>,
        purpose: Purpose,
    ) -> Result<Option<Lemma>, Fault> {
        clause.into_iter().for_each(|literal| self.add(self.claim(literal)));
        let (claim, outer) = (self.trail.len(), self.waiting.len());
        if purpose == Purpose::Lemma {
            self.steps.lemma(self.trail.iter().copied());
        }
        let mut last = None;
        for hint in hints {
            if self.closes_or_propagate(hint)? {
                last = Some(hint);
                break;
            }
        }
        self.write_cuts();
        match last {
            Some(hint) => self.weaken(hint),
            None if self.close_tautology(claim) => {}
            None => return Ok(None),
        }
        self.close_waiting(outer);
        let mut trail = std::mem::take(&mut self.trail);
        trail.iter().for_each(|signed| self.in_goal[signed.index()] = false);
        let lemma = self.keep(&trail[..claim]);
        // One cut at the root with a lemma of one formula spares a cut in every later run.
        if purpose == Purpose::Lemma && claim == 1 && self.denial(trail[0]).is_some() {
            self.cut_at_the_root(lemma)?;
        }
        trail.clear();
        self.trail = trail;
        Ok(Some(lemma))
    }

    /// Lets every later goal have the opposite of this lemma's only formula.
    pub fn cut_at_the_root(&mut self, lemma: Lemma) -> Result<(), Fault> {
        self.closes_or_propagate(lemma)?;
        self.write_cuts();
        self.trail.clear();
        Ok(())
    }

    /// Ends the derivation with the used clauses of a refutation. `input` proves the solver's input
    /// clause with an index.
    pub fn refute(
        mut self,
        refutation: &Refutation,
        used: &[bool],
        cnf: &Cnf,
        mut input: impl FnMut(&mut Self, usize, Purpose) -> Result<Lemma, Fault>,
    ) -> Result<Derivation, Fault> {
        let purpose = |index| if index + 1 == used.len() { Purpose::Root } else { Purpose::Lemma };
        // No hint cites a clause that is not used.
        let mut lemmas = vec![Lemma(u32::MAX); used.len()];
        for index in (0..refutation.inputs.min(used.len())).filter(|&index| used[index]) {
            lemmas[index] = input(&mut self, index, purpose(index))?;
        }
        let mut index = refutation.inputs;
        refutation.derived.forwards(|row| {
            if used.get(index) == Some(&true) {
                let (literals, hints) = parts(row);
                let clause = literals.iter().map(|&literal| cnf.signed(literal));
                let hints = hints.iter().map(|&hint| lemmas[hint as usize]);
                let not_implied = || Fault::NotImplied(refutation.indices.id_at(index as u32));
                let lemma = self.by_propagation(clause, hints, purpose(index))?;
                lemmas[index] = lemma.ok_or_else(not_implied)?;
            }
            index += 1;
            Ok::<_, Fault>(())
        })?;
        self.close_waiting(0);
        Ok(self.steps)
    }

    /// Returns what the goal gains where a lemma that lacks only `lacking` is used.
    #[inline]
    fn denial(&self, lacking: Signed) -> Option<Signed> {
        match self.witnesses {
            None => Some(lacking.opposite()),
            Some(_) => self.splits[lacking.index()].map(|split| split.other),
        }
    }

    /// The goal has the root's formulas too, so it may close before the hints end.
    #[inline]
    fn closes_or_propagate(&mut self, hint: Lemma) -> Result<bool, Fault> {
        let clause = &self.clauses[hint.0 as usize];
        let mut lacking = clause.iter().filter(|signed| !self.in_goal[signed.index()]);
        let Some(&unit) = lacking.next() else { return Ok(true) };
        if lacking.next().is_some() {
            return Ok(false);
        }
        let denial = self.denial(unit);
        if self.in_goal[denial.unwrap_or(unit.opposite()).index()] {
            return Ok(false);
        }
        self.add(denial.ok_or(Fault::NeedsCut)?);
        let distance = self.distance(hint);
        match self.splits.get(unit.index()).copied().flatten() {
            None => self.distances.push(distance),
            Some(split) => {
                self.steps.rule(split.rule, split.witness);
                if split.is_first {
                    self.steps.weaken(distance)
                } else {
                    self.waiting.push(distance)
                }
            }
        }
        Ok(false)
    }

    fn write_cuts(&mut self) {
        self.steps.cuts(&self.distances);
        self.distances.clear();
    }

    /// Each premise has the lemmas that were in scope at its split, so its distance still holds.
    fn close_waiting(&mut self, outer: usize) {
        self.waiting.drain(outer..).rev().for_each(|distance| self.steps.weaken(distance));
    }

    /// Closes the goal by a clause with a literal whose negation the goal has.
    fn close_tautology(&mut self, claim: usize) -> bool {
        let is_denied = |literal: &Signed| {
            self.in_goal[self.denial(*literal).unwrap_or(literal.opposite()).index()]
        };
        let Some(literal) = self.trail[..claim].iter().copied().find(is_denied) else {
            return false;
        };
        let split = self.splits.get(literal.index()).copied().flatten();
        let Some((trunk, split)) = self.witnesses.zip(split) else {
            self.steps.identity(literal.formula());
            return true;
        };
        let [first, second] =
            if split.is_first { [literal, split.other] } else { [split.other, literal] };
        let Expansion::Both(rule, added) = trunk.closure.expansion(first) else { return false };
        self.steps.rule(rule, first.formula());
        trunk.close_case(second, &added, &mut self.steps);
        true
    }

    fn distance(&self, Lemma(earlier): Lemma) -> u32 {
        self.clauses.len() as u32 - 1 - earlier
    }

    fn add(&mut self, signed: Signed) {
        if !std::mem::replace(&mut self.in_goal[signed.index()], true) {
            self.trail.push(signed);
        }
    }
}

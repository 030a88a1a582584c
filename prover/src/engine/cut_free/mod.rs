//! Backward search in GSix without cut.
//!
//! Principal formulas stay in the goal, so no choice can lose a proof, and a branch that stays
//! open gives a countermodel. A split whose premise is not needed is jumped over, and a proved
//! subgoal is remembered as a lemma.

mod agenda;
mod branch;
mod explain;
mod lemmas;
mod parents;

use super::closure::Closure;
use super::countermodel;
use crate::Error;
use crate::options::deadline::Deadline;
use crate::options::progress::Search;
use crate::proof::Evidence;
use crate::proof::graph::Inference;
use crate::proof::linearize::linearize;
use agenda::{Agenda, Mark, Split};
use branch::{Branch, Conflict, Event, Position};
use explain::{Closed, Explainer};
use gsix_check::Signed;
use lemmas::LONGEST_LEMMA;

/// A proof of this many inferences takes about 1 GiB.
const MOST_INFERENCES: usize = 1 << 26;

const WORK_BETWEEN_CHECKS: u64 = 1 << 14;

pub fn decide(closure: &Closure, deadline: &Deadline) -> Result<Evidence, Error> {
    let mut search = CutFreeSearch::new(closure);
    let found = search.run(u64::MAX, deadline)?.ok_or_else(|| {
        Error::Refused(format!(
            "the cut-free search gave up at its limit of {MOST_INFERENCES} inferences"
        ))
    })?;
    Ok(search.evidence(found))
}

/// How a search has ended.
pub enum Found {
    /// The branch is closed under the rules, and open.
    Open,
    Proof(Closed),
}

struct OpenSplit {
    split: Split,
    /// The premise that is being tried stands here on the trail.
    position: Position,
    agenda: Mark,
    first_premise: Option<Closed>,
}

pub struct CutFreeSearch<'a> {
    branch: Branch<'a>,
    agenda: Agenda,
    explainer: Explainer,
    splits: Vec<OpenSplit>,
    /// This closes the branch, if anything does.
    conflict: Option<Conflict>,
    conflicts: u64,
}

impl<'a> CutFreeSearch<'a> {
    pub fn new(closure: &'a Closure) -> Self {
        let mut branch = Branch::new(closure);
        let conflict = branch.start().err();
        let (agenda, explainer) = (Agenda::default(), Explainer::new());
        Self { branch, agenda, explainer, splits: Vec::new(), conflict, conflicts: 0 }
    }

    pub fn work(&self) -> u64 {
        self.branch.work
    }

    /// The memory that grows with the search.
    pub fn bytes(&self) -> usize {
        size_of_val(&self.explainer.graph.inferences[..]) + self.branch.lemmas.bytes
    }

    /// Goes on until its work passes `budget`, or its proof the limit.
    pub fn run(&mut self, budget: u64, deadline: &Deadline) -> Result<Option<Found>, Error> {
        let mut next_check = 0;
        while self.work() <= budget && self.explainer.graph.inferences.len() < MOST_INFERENCES {
            if self.work() >= next_check {
                deadline.check()?;
                deadline.report(Search::CutFree, self.conflicts, self.bytes() as u64);
                next_check = self.work() + WORK_BETWEEN_CHECKS;
            }
            let premise = match self.conflict.take() {
                None => self.split().ok_or(Found::Open),
                Some(conflict) => {
                    self.conflicts += 1;
                    let closed = self.explainer.explain(&mut self.branch, conflict);
                    self.backjump(closed).map_err(Found::Proof)
                }
            };
            match premise {
                Ok(premise) => self.conflict = self.branch.assume(premise).err(),
                Err(found) => return Ok(Some(found)),
            }
        }
        Ok(None)
    }

    pub fn evidence(mut self, found: Found) -> Evidence {
        match found {
            Found::Open => self.countermodel(),
            Found::Proof(closed) => self.derivation(closed),
        }
    }

    /// Returns the premise to try, unless no rule is left to apply.
    fn split(&mut self) -> Option<Signed> {
        let split = self.agenda.choose(&mut self.branch)?;
        let position = self.branch.trail.len() as Position;
        self.explainer.trunk = self.explainer.trunk.min(position);
        self.splits.push(OpenSplit {
            split,
            position,
            agenda: self.agenda.mark(),
            first_premise: None,
        });
        Some(split.premises[split.first])
    }

    /// Returns the next premise to try or, if there is none, the proof of the trunk.
    fn backjump(&mut self, mut closed: Closed) -> Result<Signed, Closed> {
        while let Some(mut open) = self.splits.pop() {
            self.explainer.descend(&mut self.branch, &mut closed, open.position);
            self.branch.undo(open.position);
            if !closed.needs.remove(&open.position) {
                continue;
            }
            let Some(first) = open.first_premise.take() else {
                let second = open.split.premises[1 - open.split.first];
                self.agenda.restore(open.agenda);
                self.splits.push(OpenSplit { first_premise: Some(closed), ..open });
                return Ok(second);
            };
            closed = self.join(open.split, first, closed);
            self.learn(&closed);
        }
        Err(closed)
    }

    fn join(&mut self, split: Split, first: Closed, second: Closed) -> Closed {
        let mut premises = [first.proof, second.proof];
        premises.rotate_left(split.first);
        let inference = Inference::Rule(split.rule, split.principal.formula(), premises);
        let (mut needs, mut fewer) = (first.needs, second.needs);
        if needs.len() < fewer.len() {
            std::mem::swap(&mut needs, &mut fewer);
        }
        self.branch.work += fewer.len() as u64;
        needs.extend(fewer);
        self.explainer.need(&self.branch, split.principal, &mut needs);
        Closed { proof: self.explainer.graph.add(inference), needs }
    }

    fn learn(&mut self, closed: &Closed) {
        if closed.needs.len() <= LONGEST_LEMMA {
            let formulas =
                closed.needs.iter().rev().map(|&at| match self.branch.trail[at as usize] {
                    Event::Added(signed, _) | Event::Closes(signed, ..) => signed,
                });
            self.branch.lemmas.learn(formulas.collect(), closed.proof);
        }
    }

    fn countermodel(&self) -> Evidence {
        let formulas = &self.branch.closure.sequent.formulas;
        Evidence::Countermodel(countermodel::from_branch(formulas, |s| self.branch.has(s)))
    }

    fn derivation(&mut self, mut closed: Closed) -> Evidence {
        self.explainer.descend_trunk(&mut self.branch, &mut closed);
        let (graph, sequent) = (&mut self.explainer.graph, self.branch.closure.sequent);
        let root = graph.prune(sequent, closed.proof);
        Evidence::Derivation(linearize(sequent, graph, root))
    }
}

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
use super::deadline::Deadline;
use crate::Error;
use crate::proof::Evidence;
use crate::proof::graph::Inference;
use crate::proof::linearize::linearize;
use agenda::{Agenda, Mark, Split};
use branch::{Branch, Event, Place};
use explain::{Closed, Explainer};
use gsix_check::Signed;
use lemmas::LONGEST_LEMMA;

/// About 1 GiB of proof.
const MOST_INFERENCES: usize = 1 << 26;

pub fn decide(closure: &Closure, deadline: &Deadline) -> Result<Evidence, Error> {
    decide_within(u64::MAX, closure, deadline)?.ok_or_else(|| {
        let limit = format!("the cut-free search passed its limit of {MOST_INFERENCES} inferences");
        Error::Refused(format!("{limit}; try --engine sat"))
    })
}

/// Gives up, with `None`, after `budget` units of work.
pub fn decide_within(
    budget: u64,
    closure: &Closure,
    deadline: &Deadline,
) -> Result<Option<Evidence>, Error> {
    let mut search = Search {
        branch: Branch::new(closure),
        agenda: Agenda::default(),
        explainer: Explainer::new(),
        splits: Vec::new(),
    };
    let mut outcome = search.branch.start();
    let mut next_check = 0;
    while search.branch.work <= budget && search.explainer.graph.inferences.len() < MOST_INFERENCES
    {
        if search.branch.work >= next_check {
            deadline.check()?;
            next_check = search.branch.work + (1 << 14);
        }
        let premise = match outcome {
            Ok(()) => search.split().ok_or_else(|| search.countermodel()),
            Err(conflict) => {
                let closed = search.explainer.explain(&mut search.branch, conflict);
                search.backjump(closed).map_err(|closed| search.derivation(closed))
            }
        };
        match premise {
            Ok(premise) => outcome = search.branch.assume(premise),
            Err(evidence) => return Ok(Some(evidence)),
        }
    }
    Ok(None)
}

struct OpenSplit {
    split: Split,
    /// Where the premise being tried stands on the trail.
    place: Place,
    agenda: Mark,
    first_premise: Option<Closed>,
}

struct Search<'a> {
    branch: Branch<'a>,
    agenda: Agenda,
    explainer: Explainer,
    splits: Vec<OpenSplit>,
}

impl Search<'_> {
    /// Returns the premise to try, unless no rule is left to apply.
    fn split(&mut self) -> Option<Signed> {
        let split = self.agenda.choose(&mut self.branch)?;
        let place = self.branch.trail.len() as Place;
        self.explainer.trunk = self.explainer.trunk.min(place);
        self.splits.push(OpenSplit {
            split,
            place,
            agenda: self.agenda.mark(),
            first_premise: None,
        });
        Some(split.premises[split.first])
    }

    /// Returns the next premise to try or, if there is none, the proof of the trunk.
    fn backjump(&mut self, mut closed: Closed) -> Result<Signed, Closed> {
        while let Some(mut open) = self.splits.pop() {
            self.explainer.descend(&mut self.branch, &mut closed, open.place);
            self.branch.undo(open.place);
            if !closed.needs.remove(&open.place) {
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

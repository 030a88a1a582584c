//! Replays a derivation from its root, one goal at a time.
//!
//! A goal only grows on the way from the root, so it is kept as marks with an undo trail. Citable
//! lemmas form a stack that is cut back with the trail: a lemma out of scope cannot be named.

use super::sequent::{Sequent, Side, Signed};
use crate::error::{Error, Result, require};
use crate::{Formula, Formulas, Rule};
use std::ops::Range;

/// One step of a derivation. A lemma is cited by distance: 0 is the newest citable lemma.
#[derive(Clone, Copy, Debug)]
#[non_exhaustive]
pub enum Step<'a> {
    /// Closes a goal that has this formula on both sides.
    Identity(Formula),
    /// Replaces the goal by a rule's premises, for this principal formula.
    Rule(&'static Rule, Formula),
    /// Proves the goal with these formulas added, then returns to it with them as a lemma.
    Lemma(&'a [Signed]),
    /// Closes a goal that contains the lemma at this distance.
    Weaken(u64),
    /// Cuts on the one formula that the goal lacks of the lemma at this distance.
    Cut(u64),
}

/// A goal put aside, as the lengths of `trail`, `lemmas` and `aside` to go back to. Then the rest of
/// `aside` becomes a lemma, or, for a premise, joins the goal.
struct Waiting {
    trail: usize,
    lemmas: usize,
    aside: usize,
    is_lemma: bool,
}

#[derive(Default)]
pub struct Replay {
    in_goal: Vec<bool>,
    trail: Vec<Signed>,
    /// The lemmas in scope, oldest first, as places in `stated`.
    lemmas: Vec<Range<usize>>,
    stated: Vec<Signed>,
    waiting: Vec<Waiting>,
    aside: Vec<Signed>,
    finished: bool,
}

impl Replay {
    pub fn new(root: &Sequent) -> Self {
        let in_goal = vec![false; 2 * root.formulas.nodes().len()];
        let mut replay = Self { in_goal, ..Self::default() };
        root.signed().for_each(|signed| replay.add(signed));
        replay
    }

    /// Applies one step. For a cut, returns the formula that the goal gained.
    #[inline(always)]
    pub fn apply(&mut self, table: &Formulas, step: Step) -> Result<Option<Signed>> {
        match step {
            _ if self.finished => return Err(Error::expected("no more steps", "one left over")),
            Step::Identity(formula) => {
                let both = [Side::Left, Side::Right].map(|side| Signed::new(side, formula));
                self.require(table, &both, "identity")?;
                self.next_goal();
            }
            Step::Rule(rule, formula) => {
                self.require(table, &[Signed::new(rule.side(), formula)], rule.name)?;
                for mut premise in rule.added(table, formula)?.rev() {
                    self.put_aside(false);
                    premise.try_for_each(|signed| signed.map(|signed| self.aside.push(signed)))?;
                }
                self.next_goal();
            }
            Step::Lemma(lemma) => {
                self.put_aside(true);
                self.aside.extend(lemma);
                lemma.iter().for_each(|&signed| self.add(signed));
            }
            Step::Weaken(distance) => {
                self.require(table, self.lemma(distance)?, "weaken")?;
                self.next_goal();
            }
            Step::Cut(distance) => {
                let lemma = self.lemma(distance)?;
                // Counted without a branch: this loop is most of the time of a large proof.
                let (mut lacking, mut cut) = (0_usize, Signed(0));
                for &signed in lemma {
                    let present = self.in_goal[signed.index()];
                    lacking += usize::from(!present);
                    cut = std::hint::select_unpredictable(present, cut, signed);
                }
                let fault = || self.mismatch(table, lemma, "cut", "all but exactly one of ");
                require(lacking == 1, fault)?;
                self.add(cut.opposite());
                return Ok(Some(cut.opposite()));
            }
        }
        Ok(None)
    }

    /// Succeeds if no goal is left open.
    pub fn finish(&self, table: &Formulas) -> Result<()> {
        let wanted = || format!("a step for the open goal {}", table.quote(&self.trail));
        if self.finished { Ok(()) } else { Err(Error::expected(wanted(), "no more steps")) }
    }

    #[inline(always)]
    fn lemma(&self, distance: u64) -> Result<&[Signed]> {
        let wanted = || format!("one of the {} lemmas in scope", self.lemmas.len());
        let lemma = usize::try_from(distance).ok().and_then(|n| self.lemmas.iter().nth_back(n));
        let unknown = || Error::expected(wanted(), format!("distance {distance}"));
        Ok(&self.stated[lemma.ok_or_else(unknown)?.clone()])
    }

    fn require(&self, table: &Formulas, part: &[Signed], rule: &str) -> Result<()> {
        let present = part.iter().all(|signed| self.in_goal[signed.index()]);
        if present { Ok(()) } else { Err(self.mismatch(table, part, rule, "")) }
    }

    fn mismatch(&self, table: &Formulas, part: &[Signed], rule: &str, share: &str) -> Error {
        let missing: Vec<_> = part.iter().copied().filter(|s| !self.in_goal[s.index()]).collect();
        let wanted = format!("{share}{} in the goal for ({rule})", table.quote(part));
        Error::expected(wanted, table.quote(&missing) + " missing")
    }

    fn add(&mut self, signed: Signed) {
        if !std::mem::replace(&mut self.in_goal[signed.index()], true) {
            self.trail.push(signed);
        }
    }

    /// What is then pushed on `aside` belongs to this goal.
    fn put_aside(&mut self, is_lemma: bool) {
        let (trail, lemmas, aside) = (self.trail.len(), self.lemmas.len(), self.aside.len());
        self.waiting.push(Waiting { trail, lemmas, aside, is_lemma });
    }

    /// Drops the current goal, with its lemmas, and takes up the goal last put aside.
    fn next_goal(&mut self) {
        self.finished = self.waiting.is_empty();
        let Some(next) = self.waiting.pop() else { return };
        self.trail.drain(next.trail..).for_each(|signed| self.in_goal[signed.index()] = false);
        self.lemmas.truncate(next.lemmas);
        self.stated.truncate(self.lemmas.last().map_or(0, |newest| newest.end));
        if next.is_lemma {
            self.lemmas.push(self.stated.len()..self.stated.len() + self.aside.len() - next.aside);
            self.stated.extend(&self.aside[next.aside..]);
        } else {
            (next.aside..self.aside.len()).for_each(|place| self.add(self.aside[place]));
        }
        self.aside.truncate(next.aside);
    }
}

//! One branch of the search: the formulas on it, and those that would close it at once.
//!
//! Knowing that a formula would close the branch never puts its opposite there: that would be a
//! cut.

use super::lemmas::Lemmas;
use super::parents::Parents;
use crate::engine::closure::{Closure, Expansion};
use crate::proof::graph::ProofId;
use gsix_check::Signed;

/// A position on the trail.
pub type Position = u32;
const NOWHERE: Position = Position::MAX;

/// Why a formula is on the branch.
#[derive(Clone, Copy)]
pub enum Origin {
    /// The formula is in the sequent, or it is the premise being tried.
    Given,
    /// A rule on this formula adds it. If that rule branches, the other premise closes at once.
    Rule(Signed),
}

/// How a formula would close the branch.
#[derive(Clone, Copy)]
pub enum Closing {
    Identity,
    /// It closes by its rule, whose only premise adds this formula.
    Through(Signed),
    /// It closes by its rule, all of whose premises close.
    AllPremises,
    Lemma(u32),
}

#[derive(Clone, Copy)]
pub enum Event {
    Added(Signed, Origin),
    /// The formula would close the branch. Its proof is kept once someone has asked for it.
    Closes(Signed, Closing, Option<ProofId>),
}

/// A formula that is on the branch and closes it.
pub struct Conflict(pub Signed);

pub struct Branch<'a> {
    pub closure: &'a Closure<'a>,
    parents: Parents,
    pub lemmas: Lemmas,
    pub trail: Vec<Event>,
    added_at: Vec<Position>,
    closes_at: Vec<Position>,
    /// The non-branching rules have been applied this far along the trail, and all else up to
    /// `propagated`.
    expanded: usize,
    propagated: usize,
    /// Branching formulas, added since the last choice, of which no premise closed at once.
    pub undecided: Vec<Signed>,
    pub work: u64,
}

impl<'a> Branch<'a> {
    pub fn new(closure: &'a Closure) -> Self {
        Self {
            closure,
            parents: Parents::new(closure),
            lemmas: Lemmas::default(),
            trail: Vec::with_capacity(closure.members.len()),
            added_at: vec![NOWHERE; closure.signed_count()],
            closes_at: vec![NOWHERE; closure.signed_count()],
            expanded: 0,
            propagated: 0,
            undecided: Vec::new(),
            work: 0,
        }
    }

    pub fn has(&self, signed: Signed) -> bool {
        self.added_at(signed) != NOWHERE
    }

    pub fn added_at(&self, signed: Signed) -> Position {
        self.added_at[signed.index()]
    }

    pub fn closes_at(&self, signed: Signed) -> Position {
        self.closes_at[signed.index()]
    }

    fn closes(&self, signed: Signed) -> bool {
        self.closes_at(signed) != NOWHERE
    }

    pub fn start(&mut self) -> Result<(), Conflict> {
        let closure = self.closure;
        closure.sequent.signed().try_for_each(|signed| self.add(signed, Origin::Given))?;
        for &signed in &closure.members {
            if let Expansion::Axiom(_) = closure.expansion(signed) {
                self.mark_closing(signed, Closing::AllPremises)?;
            }
        }
        self.propagate()
    }

    pub fn assume(&mut self, premise: Signed) -> Result<(), Conflict> {
        self.add(premise, Origin::Given)?;
        self.propagate()
    }

    pub fn undo(&mut self, length: Position) {
        for event in self.trail.drain(length as usize..) {
            match event {
                Event::Added(signed, _) => self.added_at[signed.index()] = NOWHERE,
                Event::Closes(signed, ..) => self.closes_at[signed.index()] = NOWHERE,
            }
        }
        (self.expanded, self.propagated) = (self.trail.len(), self.trail.len());
        self.undecided.clear();
    }

    /// Applies non-branching rules first, then rules that leave at most one premise open.
    fn propagate(&mut self) -> Result<(), Conflict> {
        loop {
            if let Some(&event) = self.trail.get(self.expanded) {
                self.expanded += 1;
                if let Event::Added(signed, _) = event
                    && let Expansion::Both(_, children) = self.closure.expansion(signed)
                {
                    children.into_iter().try_for_each(|c| self.add(c, Origin::Rule(signed)))?;
                }
            } else if let Some(&event) = self.trail.get(self.propagated) {
                self.propagated += 1;
                match event {
                    Event::Added(signed, _) => self.after_adding(signed)?,
                    Event::Closes(signed, ..) => self.after_closing(signed)?,
                }
            } else {
                return Ok(());
            }
        }
    }

    fn after_adding(&mut self, signed: Signed) -> Result<(), Conflict> {
        if let Expansion::Either(_, premises) = self.closure.expansion(signed) {
            self.undecided.push(signed);
            self.review_split(signed, premises)?;
        }
        let added_at = &self.added_at;
        let on_branch = |signed: Signed| added_at[signed.index()] != NOWHERE;
        for (lemma, last) in self.lemmas.nearly_contained(signed, on_branch, &mut self.work) {
            self.mark_closing(last, Closing::Lemma(lemma))?;
        }
        Ok(())
    }

    fn after_closing(&mut self, signed: Signed) -> Result<(), Conflict> {
        for slot in self.parents.slots(signed) {
            self.work += 1;
            let parent = self.parents[slot];
            match self.closure.expansion(parent) {
                Expansion::Either(_, premises) => self.review_split(parent, premises)?,
                _ => self.mark_closing(parent, Closing::Through(signed))?,
            }
        }
        Ok(())
    }

    fn review_split(
        &mut self,
        split: Signed,
        [first, second]: [Signed; 2],
    ) -> Result<(), Conflict> {
        match (self.closes(first), self.closes(second)) {
            (true, true) => self.mark_closing(split, Closing::AllPremises),
            (true, false) if self.has(split) => self.add(second, Origin::Rule(split)),
            (false, true) if self.has(split) => self.add(first, Origin::Rule(split)),
            _ => Ok(()),
        }
    }

    fn add(&mut self, signed: Signed, origin: Origin) -> Result<(), Conflict> {
        if self.has(signed) {
            return Ok(());
        }
        self.added_at[signed.index()] = self.record(Event::Added(signed, origin));
        if self.closes(signed) {
            return Err(Conflict(signed));
        }
        if self.closure.contains(signed.opposite()) {
            self.mark_closing(signed.opposite(), Closing::Identity)?;
        }
        Ok(())
    }

    fn mark_closing(&mut self, signed: Signed, closing: Closing) -> Result<(), Conflict> {
        if !self.closes(signed) {
            self.closes_at[signed.index()] = self.record(Event::Closes(signed, closing, None));
        }
        if self.has(signed) { Err(Conflict(signed)) } else { Ok(()) }
    }

    fn record(&mut self, event: Event) -> Position {
        self.work += 1;
        self.trail.push(event);
        (self.trail.len() - 1) as Position
    }
}

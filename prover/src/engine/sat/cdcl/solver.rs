//! The solver's main loop: propagate, learn, restart and decide.

use super::analysis::Analysis;
use super::clauses::{Clause, Clauses, Literal, MOST_WORDS};
use super::effort;
use super::log::{Log, NoProof};
use super::order::{self, Order};
use super::schedule::Schedule;
use super::trail::{Trail, Truth};
use crate::Error;
use crate::engine::sat::refutation::Fault;
use crate::options::deadline::Deadline;
use crate::options::progress::Search;

const WORK_BETWEEN_CHECKS: u64 = 1 << 13;
/// Without files the proof stays in memory.
const MOST_PROOF_BYTES: u64 = if cfg!(target_family = "wasm") { 1 << 30 } else { u64::MAX };

pub struct Solver<L> {
    pub(super) log: L,
    clauses: Clauses,
    trail: Trail,
    order: Box<dyn Order>,
    analysis: Analysis,
    schedule: Schedule,
    /// Each variable has here the value that it last had.
    phases: Vec<bool>,
    /// This many literals at the root have a unit clause.
    settled: usize,
}

impl Solver<NoProof> {
    /// Adds a clause with no repeated variable, before a search or after one.
    pub fn add_clause(&mut self, clause: &[Literal]) -> Result<(), Error> {
        self.backjump(0);
        if clause.iter().any(|&literal| self.is_true(literal)) {
            return Ok(());
        }
        let is_open = |literal: &Literal| self.trail.truth(*literal) == Truth::Open;
        let open = Vec::from_iter(clause.iter().copied().filter(is_open));
        if open.is_empty() {
            self.log.derive(&[], &[])?;
            return Ok(());
        }
        self.add_input(&open, 0)
    }
}

impl<L: Log> Solver<L> {
    pub fn new(variable_count: usize, log: L) -> Self {
        Self {
            log,
            clauses: Clauses::new(variable_count),
            trail: Trail::new(variable_count),
            order: order::for_variables(variable_count),
            analysis: Analysis::new(variable_count, L::NEEDS_HINTS),
            schedule: Schedule::default(),
            phases: vec![false; variable_count],
            settled: 0,
        }
    }

    /// Adds a clause that is not empty, and that the log knows by this index.
    pub(super) fn add_input(&mut self, clause: &[Literal], index: u32) -> Result<(), Error> {
        match *clause {
            [only] => self.add_unit(only, index)?,
            _ => _ = self.clauses.add(clause, index, None),
        }
        self.check_room()
    }

    pub fn is_refuted(&self) -> bool {
        self.log.has_the_empty_clause()
    }

    /// Once the solver has a model, this tells what is true in it.
    pub fn is_true(&self, literal: Literal) -> bool {
        self.trail.truth(literal) == Truth::True
    }

    pub fn variable_count(&self) -> usize {
        self.phases.len()
    }

    pub fn work(&self) -> u64 {
        self.trail.effort / effort::A_UNIT_OF_WORK
    }

    /// Goes on until it has an answer, or its work passes `budget`. Returns whether it has one.
    pub fn run(&mut self, budget: u64, deadline: &Deadline) -> Result<bool, Error> {
        let mut next_check = 0;
        while !self.is_refuted() {
            if self.work() >= next_check {
                deadline.check()?;
                deadline.report(Search::Cdcl, self.schedule.conflicts, self.log.bytes());
                self.check_room()?;
                next_check = self.work() + WORK_BETWEEN_CHECKS;
            }
            let conflict = self.trail.propagate(&mut self.clauses);
            self.settle()?;
            match conflict {
                Some(conflict) => self.learn(conflict)?,
                None if self.work() > budget => return Ok(false),
                None if self.decide() => {}
                None => break,
            }
        }
        Ok(true)
    }

    fn check_room(&self) -> Result<(), Error> {
        let fits = self.clauses.words() < MOST_WORDS && self.log.bytes() < MOST_PROOF_BYTES;
        let reason = "the solver's clauses or its proof pass 1 GiB of memory (a limit)";
        if fits { Ok(()) } else { Err(Error::Refused(reason.into())) }
    }

    /// Adds a unit clause. It is derived again, as a derived unit is cut only once, at the root.
    fn add_unit(&mut self, literal: Literal, index: u32) -> Result<(), Fault> {
        let variable = literal.variable();
        match self.trail.truth(literal) {
            Truth::True => {}
            Truth::False => _ = self.log.derive(&[], &[self.analysis.units[variable], index])?,
            Truth::Open => {
                self.analysis.units[variable] = self.log.derive(&[literal], &[index])?;
                self.trail.assign(literal, None);
            }
        }
        Ok(())
    }

    /// Derives what a clause says at the root: this literal, or with none the empty clause.
    fn derive_at_root(&mut self, literal: Option<Literal>, clause: Clause) -> Result<u32, Fault> {
        let Analysis { hints, units, .. } = &mut self.analysis;
        let others = self.clauses.literals(clause).iter().filter(|&&other| Some(other) != literal);
        hints.clear();
        hints.extend(
            others.map(|other| units[other.variable()]).chain([self.clauses.index(clause)]),
        );
        self.log.derive(literal.as_slice(), hints)
    }

    /// Gives each literal at the root a unit clause, so that its reason is needed no more.
    fn settle(&mut self) -> Result<(), Fault> {
        while let Some(&literal) =
            self.trail.literals.get(self.settled).filter(|_| self.trail.level() == 0)
        {
            if let Some(reason) = self.trail.assignments[literal.variable()].reason.take() {
                self.analysis.units[literal.variable()] =
                    self.derive_at_root(Some(literal), reason)?;
            }
            self.settled += 1;
        }
        Ok(())
    }

    fn learn(&mut self, conflict: Clause) -> Result<(), Fault> {
        if self.trail.level() == 0 {
            return self.derive_at_root(None, conflict).map(drop);
        }
        self.analysis.learn(conflict, &self.trail, &mut self.clauses, &mut *self.order);
        self.order.end_conflict();
        self.backjump(
            self.analysis.learned.get(1).map_or(0, |&second| self.trail.level_of(second)),
        );
        let Analysis { learned, glue, hints, units, .. } = &mut self.analysis;
        let index = self.log.derive(learned, hints)?;
        let reason = (learned.len() > 1).then(|| self.clauses.add(learned, index, Some(*glue)));
        if reason.is_none() {
            units[learned[0].variable()] = index;
        }
        self.trail.assign(learned[0], reason);
        self.trail.effort += effort::A_CONFLICT
            + effort::A_HINT * hints.len() as u64
            + effort::A_LEARNED_LITERAL * learned.len() as u64;
        self.schedule.count(*glue);
        Ok(())
    }

    fn backjump(&mut self, level: u32) {
        self.trail.undo(level, |literal| {
            self.phases[literal.variable()] = literal.is_positive();
            self.order.restore(literal.variable());
        });
    }

    fn next_variable(&mut self) -> Option<usize> {
        loop {
            let variable = self.order.first()?;
            if self.trail.truth(Literal::new(variable, true)) == Truth::Open {
                return Some(variable);
            }
            self.order.drop_first();
        }
    }

    /// Returns false if every variable has a value.
    fn decide(&mut self) -> bool {
        if self.trail.literals.len() == self.phases.len() {
            return false;
        }
        if self.schedule.reduces() {
            self.backjump(0);
            self.clauses.reduce();
        } else if self.schedule.restarts()
            && let Some(next) = self.next_variable()
        {
            // The decisions that would be made again stay.
            let decided = self.trail.decisions.iter().map(|&at| self.trail.literals[at].variable());
            self.backjump(
                decided.take_while(|&variable| self.order.precedes(variable, next)).count() as u32,
            );
        }
        self.trail.effort += effort::A_DECISION;
        let next = self.next_variable();
        next.inspect(|&variable| self.trail.decide(Literal::new(variable, self.phases[variable])))
            .is_some()
    }
}

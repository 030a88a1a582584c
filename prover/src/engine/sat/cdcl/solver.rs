//! A clause-learning solver in plain Rust. It needs no thread and no recursion, and can pause.
//!
//! No crate serves: varisat gives antecedents but is no longer kept, and splr writes only DRAT.

mod analysis;
mod clauses;
mod order;
mod schedule;
mod trail;

use super::Cuts;
use super::encoding::Encoding;
use super::outcome::Outcome;
use super::refutation::{Fault, Refutation};
use crate::Error;
use crate::options::deadline::Deadline;
use crate::options::progress::Lane;
use crate::proof::Evidence;
use analysis::Analysis;
use clauses::{Clause, Clauses, Literal, MOST_WORDS};
use order::Order;
use schedule::Schedule;
use trail::{Trail, Truth};

const WORK_BETWEEN_CHECKS: u64 = 1 << 13;
/// With these weights a unit of work takes about as long as one of CaDiCaL's.
const EFFORT_A_UNIT: u64 = 10;
const EFFORT_A_HINT: u64 = 8;
const EFFORT_A_DECISION: u64 = 16;
/// Without files the proof stays in memory.
const MOST_PROOF_BYTES: u64 = if cfg!(target_family = "wasm") { 1 << 30 } else { u64::MAX };

pub struct Solver<'a> {
    encoding: &'a Encoding<'a>,
    refutation: Refutation,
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

impl<'a> Solver<'a> {
    pub fn new(encoding: &'a Encoding, deadline: &Deadline) -> Result<Self, Error> {
        let count = encoding.variables.len();
        let mut solver = Self {
            encoding,
            refutation: Refutation::new(encoding),
            clauses: Clauses::new(count),
            trail: Trail::new(count),
            order: order::for_variables(count),
            analysis: Analysis::new(count),
            schedule: Schedule::default(),
            phases: vec![false; count],
            settled: 0,
        };
        let mut literals = Vec::new();
        for (index, clause) in (0..).zip(encoding.clauses.iter()) {
            deadline.check_at_times(index as usize)?;
            literals.clear();
            literals
                .extend(clause.iter().map(|&signed| Literal::of_dimacs(encoding.literal(signed))));
            match literals[..] {
                [] => {}
                [only] => solver.add_unit(only, index)?,
                _ => _ = solver.clauses.add(&literals, index, None),
            }
            solver.check_room()?;
        }
        Ok(solver)
    }

    pub fn work(&self) -> u64 {
        self.trail.effort / EFFORT_A_UNIT
    }

    /// Goes on until it has an answer, or its work passes `budget`. Returns whether it has one.
    pub fn run(&mut self, budget: u64, deadline: &Deadline) -> Result<bool, Error> {
        let mut next_check = 0;
        while !self.refutation.is_finished() {
            if self.work() >= next_check {
                deadline.check()?;
                deadline.report(
                    Lane::Sat,
                    self.schedule.conflicts,
                    self.refutation.derived.bytes(),
                );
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

    /// Once it has an answer. Returns `None` if the proof needs a cut that is not allowed.
    pub fn evidence(self, cuts: Cuts) -> Result<Option<Evidence>, Error> {
        let is_true = |variable| self.trail.truth(Literal::new(variable, true)) == Truth::True;
        let outcome = match self.refutation.is_finished() {
            true => Outcome::Refuted(self.refutation),
            false => Outcome::Model((0..self.phases.len()).map(is_true).collect()),
        };
        outcome.evidence(self.encoding, cuts)
    }

    fn check_room(&self) -> Result<(), Error> {
        let fits =
            self.clauses.words() < MOST_WORDS && self.refutation.derived.bytes() < MOST_PROOF_BYTES;
        let reason = "the solver's clauses or its proof pass 1 GiB of memory (a limit)";
        if fits { Ok(()) } else { Err(Error::Refused(reason.into())) }
    }

    /// Adds a unit clause. It is derived again, as a derived unit is cut only once, at the root.
    fn add_unit(&mut self, literal: Literal, index: u32) -> Result<(), Fault> {
        let variable = literal.variable();
        match self.trail.truth(literal) {
            Truth::True => {}
            Truth::False => _ = self.refutation.add([], &[self.analysis.units[variable], index])?,
            Truth::Open => {
                self.analysis.units[variable] =
                    self.refutation.add([literal.dimacs()], &[index])?;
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
        self.refutation.add(literal.map(Literal::dimacs), hints)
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
        let index = self.refutation.add(learned.iter().map(|literal| literal.dimacs()), hints)?;
        let reason = (learned.len() > 1).then(|| self.clauses.add(learned, index, Some(*glue)));
        if reason.is_none() {
            units[learned[0].variable()] = index;
        }
        self.trail.assign(learned[0], reason);
        self.trail.effort += EFFORT_A_HINT * hints.len() as u64;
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
        self.trail.effort += EFFORT_A_DECISION;
        let next = self.next_variable();
        next.inspect(|&variable| self.trail.decide(Literal::new(variable, self.phases[variable])))
            .is_some()
    }
}

//! Runs CaDiCaL in process, and records its proof through the tracer.

use super::cnf::Cnf;
use super::memory::{Headroom, out_of_memory};
use super::problem::{Outcome, Problem};
use super::refutation::{Fault, Refutation};
use crate::Error;
use crate::engine::race::{Entry, Lane, Race};
use crate::options::deadline::Deadline;
use crate::options::progress::Search;
use crate::proof::Evidence;
use cadical_sys::{CaDiCal, Learner, ProofTracer, Status, Terminator};
use std::sync::{Arc, Mutex, PoisonError};
use std::{cell::RefCell, rc::Rc, thread};

/// These add clauses that are not implied, or drop ones in a way that cuts cannot follow.
const BEYOND_CUTS: [&str; 4] = ["factor", "block", "cover", "condition"];

/// CaDiCaL recurses once for each link of a chain of implications, so for each variable at worst.
const STACK_BYTES: usize = 4 << 20;
const STACK_BYTES_A_VARIABLE: usize = 512;

/// Under these, CaDiCaL aborts if two solvers exist at once. The program clears them, but a library
/// may not change its caller's environment.
const TRACE_VARIABLES: [&str; 2] = ["CADICAL_LIDRUP_TRACE", "CADICALLIDRUPTRACE"];
static ONLY_SOLVER: Mutex<()> = Mutex::new(());

/// What each event counts in a race. The weights were fitted like those of our own solver, and make a unit
/// take 45 to 100 ns. So our own searches keep up with CaDiCaL, and seldom delay its answer.
const WORK_A_POLL: u64 = 50;
const WORK_A_CONFLICT: u64 = 80;
const WORK_A_HINT: u64 = 4;
const WORK_AN_INPUT_LITERAL: u64 = 4;
const WORK_BETWEEN_REPORTS: u64 = 1 << 12;

/// Runs `solver` on a thread with a stack that is large enough, and `other` on this one.
pub fn beside<S: Send, T>(
    cnf: &Cnf,
    solver: impl FnOnce() -> S + Send,
    other: impl FnOnce() -> T,
) -> Result<(S, T), Error> {
    let stack = STACK_BYTES + STACK_BYTES_A_VARIABLE * cnf.variables.len();
    thread::scope(|scope| {
        let thread = thread::Builder::new().stack_size(stack).spawn_scoped(scope, solver);
        let (thread, other) = (thread.map_err(|_| out_of_memory())?, other());
        let solved =
            thread.join().map_err(|_| Error::Internal("the solver's thread panicked".into()))?;
        Ok((solved, other))
    })
}

/// Must be called through [`beside`]. Returns `None` if the proof needs a cut that is not allowed.
/// A solver that loses its race is stopped.
pub fn decide(
    problem: &dyn Problem,
    race: Option<&Arc<Race>>,
    deadline: &Deadline,
) -> Result<Option<Evidence>, Error> {
    let _entry = race.map(|race| Entry(race, Lane::Cadical));
    let (model, tracer) = solve(problem.cnf(), race.cloned(), deadline)?;
    race.inspect(|race| race.finish(Lane::Cadical, tracer.work));
    // Meanwhile the other search may catch up.
    let evidence =
        problem.evidence(model.map_or(Outcome::Refuted(tracer.refutation), Outcome::Model))?;
    if race.is_none_or(|race| race.has_won(Lane::Cadical)) {
        Ok(evidence)
    } else {
        Err(Error::Stopped)
    }
}

/// Returns a model, or else a tracer that holds a refutation.
fn solve(
    cnf: &Cnf,
    race: Option<Arc<Race>>,
    deadline: &Deadline,
) -> Result<(Option<Vec<bool>>, Tracer), Error> {
    let is_traced = TRACE_VARIABLES.iter().any(|name| std::env::var_os(name).is_some());
    let _alone = is_traced.then(|| ONLY_SOLVER.lock().unwrap_or_else(PoisonError::into_inner));
    let tracer = Rc::new(RefCell::new(Tracer {
        refutation: Refutation::new(cnf),
        headroom: Headroom::new(cnf.variables.len())?,
        inputs: 0,
        conflicts: 0,
        work: 0,
        reported: 0,
        fault: None,
        race,
        deadline: deadline.clone(),
    }));
    let mut solver = CaDiCal::new();
    // Undoes whatever `CADICAL_*` variables have set.
    solver.configure("default");
    BEYOND_CUTS.iter().for_each(|option| _ = solver.set(option, 0));
    solver.connect_proof_tracer1(Rc::clone(&tracer), true, false);
    solver.connect_terminator(Rc::clone(&tracer));
    solver.connect_learner(Rc::clone(&tracer));
    solver.resize(cnf.variables.len() as i32);
    for clause in cnf.clauses.iter() {
        clause.iter().for_each(|&signed| solver.add(cnf.literal(signed)));
        solver.add(0);
        tracer.borrow_mut().fault.take().map_or(Ok(()), Err)?;
    }
    let status = solver.solve();
    let variables = 1..=cnf.variables.len() as i32;
    let model =
        (status == Status::SATISFIABLE).then(|| variables.map(|v| solver.val(v) > 0).collect());
    drop(solver);
    let mut tracer = Rc::into_inner(tracer)
        .ok_or(Error::Internal("the solver kept its tracer".into()))?
        .into_inner();
    match tracer.fault.take() {
        Some(fault) => Err(fault),
        None if status == Status::UNKNOWN => Err(Error::Stopped),
        None => Ok((model, tracer)),
    }
}

struct Tracer {
    refutation: Refutation,
    headroom: Headroom,
    inputs: usize,
    conflicts: u64,
    work: u64,
    /// The work at the last report.
    reported: u64,
    fault: Option<Error>,
    race: Option<Arc<Race>>,
    deadline: Deadline,
}

impl Tracer {
    fn count(&mut self, work: u64) {
        self.work += work;
        if self.work >= self.reported + WORK_BETWEEN_REPORTS && self.fault.is_none() {
            self.reported = self.work;
            self.deadline.report(Search::Cadical, self.conflicts, self.refutation.derived.bytes());
            let has_lost =
                self.race.as_ref().is_some_and(|race| !race.may_go_on(Lane::Cadical, self.work));
            self.fault = if has_lost { Some(Error::Stopped) } else { self.deadline.check().err() };
        }
    }
}

impl Terminator for Tracer {
    fn terminated(&mut self) -> bool {
        self.count(WORK_A_POLL);
        self.fault.is_some() || self.deadline.check().is_err()
    }
}

impl Learner for Tracer {
    fn learning(&mut self, _: i32) -> bool {
        self.conflicts += 1;
        self.count(WORK_A_CONFLICT);
        false
    }

    fn learn(&mut self, _: i32) {}
}

impl ProofTracer for Tracer {
    /// Each input is reported once, in order, even a tautology or one that follows a conflict.
    /// The solver may derive clauses in between, so its ids are not indices. A restored clause
    /// keeps its id, and we forget none.
    fn add_original_clause(&mut self, id: i64, _: bool, clause: &[i32], restored: bool) {
        self.fault = self.fault.take().or(self.headroom.add(clause).err());
        self.count(WORK_AN_INPUT_LITERAL * clause.len() as u64);
        if !restored {
            self.refutation.name(id as u64, self.inputs);
            self.inputs += 1;
        }
    }

    fn add_derived_clause(
        &mut self,
        id: i64,
        _: bool,
        witness: i32,
        clause: &[i32],
        hints: &[i64],
    ) {
        if self.fault.is_none() {
            let derived = match witness {
                0 => self.refutation.derive(id as u64, clause, hints),
                _ => Err(Fault::Rat(id as u64)),
            };
            self.fault =
                derived.map_err(Error::from).and_then(|()| self.headroom.add(clause)).err();
        }
        self.count(WORK_A_HINT * hints.len() as u64);
    }

    fn delete_clause(&mut self, _: i64, _: bool, clause: &[i32]) {
        self.headroom.delete(clause);
    }

    fn weaken_minus(&mut self, _: i64, _: &[i32]) {}
    fn strengthen(&mut self, _: i64) {}
    fn finalize_clause(&mut self, _: i64, _: &[i32]) {}
    fn add_assumption(&mut self, _: i32) {}
    fn add_constraint(&mut self, _: &[i32]) {}
    fn reset_assumptions(&mut self) {}
    fn add_assumption_clause(&mut self, _: i64, _: &[i32], _: &[i64]) {}
    fn conclude_sat(&mut self, _: i32, _: &[i32]) {}
    fn conclude_unsat(&mut self, _: i32, _: &[i64]) {}
    fn conclude_unknown(&mut self, _: &[i32]) {}
}

//! Runs CaDiCaL in process, and records its proof through the tracer.

use super::encoding::Encoding;
use super::memory::{Headroom, out_of_memory};
use super::refutation::{Fault, Refutation};
use crate::engine::deadline::Deadline;
use crate::{Error, proof::Evidence};
use cadical_sys::{CaDiCal, ProofTracer, Status, Terminator};
use std::sync::{Mutex, PoisonError};
use std::{cell::RefCell, rc::Rc, thread};

/// These add clauses that are not implied, or drop ones in a way that cuts cannot follow.
const BEYOND_CUTS: [&str; 4] = ["factor", "block", "cover", "condition"];

/// Chosen by measurement; docs/performance.md says on what.
const STABLE_MODE_ONLY: &str = "stabilizeonly";

/// CaDiCaL recurses once for each link of a chain of implications, so for each variable at worst.
const STACK_BYTES: usize = 4 << 20;
const STACK_BYTES_A_VARIABLE: usize = 512;

/// Under these, CaDiCaL aborts if two solvers exist at once. The program clears them, but a library
/// may not change its caller's environment.
const TRACE_VARIABLES: [&str; 2] = ["CADICAL_LIDRUP_TRACE", "CADICALLIDRUPTRACE"];
static ONLY_SOLVER: Mutex<()> = Mutex::new(());

pub fn solve(encoding: &Encoding, deadline: &Deadline) -> Result<Evidence, Error> {
    let stack = STACK_BYTES + STACK_BYTES_A_VARIABLE * encoding.variables.len();
    thread::scope(|scope| {
        let work = || solve_here(encoding, deadline);
        let solver = thread::Builder::new().stack_size(stack).spawn_scoped(scope, work);
        let outcome = solver.map_err(|_| out_of_memory())?.join();
        outcome.map_err(|_| Error::Internal("the solver's thread panicked".into()))?
    })
}

fn solve_here(encoding: &Encoding, deadline: &Deadline) -> Result<Evidence, Error> {
    let is_traced = TRACE_VARIABLES.iter().any(|name| std::env::var_os(name).is_some());
    let _alone = is_traced.then(|| ONLY_SOLVER.lock().unwrap_or_else(PoisonError::into_inner));
    let (refutation, headroom) =
        (Refutation::new(encoding), Headroom::new(encoding.variables.len())?);
    let tracer =
        Tracer { refutation, headroom, inputs: 0, fault: None, deadline: deadline.clone() };
    let tracer = Rc::new(RefCell::new(tracer));
    let mut solver = CaDiCal::new();
    // Undoes whatever `CADICAL_*` variables have set.
    solver.configure("default");
    BEYOND_CUTS.iter().for_each(|option| _ = solver.set(option, 0));
    solver.set(STABLE_MODE_ONLY, 1);
    solver.connect_proof_tracer1(Rc::clone(&tracer), true, false);
    solver.connect_terminator(Rc::clone(&tracer));
    solver.resize(encoding.variables.len() as i32);
    for (count, clause) in encoding.clauses.iter().enumerate() {
        deadline.check_at_times(count)?;
        clause.iter().for_each(|&signed| solver.add(encoding.literal(signed)));
        solver.add(0);
        tracer.borrow_mut().fault.take().map_or(Ok(()), Err)?;
    }
    let status = solver.solve();
    if status == Status::SATISFIABLE {
        let variables = 1..=encoding.variables.len() as i32;
        return Ok(encoding.countermodel(&Vec::from_iter(variables.map(|v| solver.val(v) > 0))));
    }
    drop(solver);
    let tracer = &mut *tracer.borrow_mut();
    match tracer.fault.take() {
        Some(fault) => Err(fault),
        None if status == Status::UNSATISFIABLE => {
            Ok(Evidence::Derivation(tracer.refutation.translate(encoding).map_err(reported)?))
        }
        None => Err(Error::Stopped),
    }
}

fn reported(fault: Fault) -> Error {
    match fault {
        Fault::TooLong => Error::Refused(fault.to_string()),
        _ => Error::Internal(fault.to_string()),
    }
}

struct Tracer {
    refutation: Refutation,
    inputs: usize,
    headroom: Headroom,
    fault: Option<Error>,
    deadline: Deadline,
}

impl Terminator for Tracer {
    fn terminated(&mut self) -> bool {
        self.fault.is_some() || self.deadline.check().is_err()
    }
}

impl ProofTracer for Tracer {
    /// Each input is reported once, in order, even a tautology or one that follows a conflict.
    /// The solver may derive clauses in between, so its ids are not places. A restored clause
    /// keeps its id, and we forget none.
    fn add_original_clause(&mut self, id: i64, _: bool, clause: &[i32], restored: bool) {
        self.fault = self.fault.take().or(self.headroom.add(clause).err());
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
            self.fault = derived.map_err(reported).and_then(|()| self.headroom.add(clause)).err();
        }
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

//! Runs CaDiCaL in process, and records its proof through the tracer.

use super::encoding::Encoding;
use super::refutation::{Fault, Refutation};
use crate::engine::deadline::Deadline;
use crate::{Error, proof::Evidence};
use cadical_sys::{CaDiCal, ProofTracer, Status, Terminator};
use std::{cell::RefCell, rc::Rc};

/// These add clauses that are not implied, or drop ones in a way that cuts cannot follow.
const BEYOND_CUTS: [&str; 4] = ["factor", "block", "cover", "condition"];

/// Chosen by measurement; docs/performance.md says on what.
const STABLE_MODE_ONLY: &str = "stabilizeonly";

pub fn solve(encoding: &Encoding, deadline: &Deadline) -> Result<Evidence, Error> {
    let refutation = Refutation::new(encoding);
    let tracer = Tracer { refutation, inputs: 0, fault: None, deadline: deadline.clone() };
    let tracer = Rc::new(RefCell::new(tracer));
    let mut solver = CaDiCal::new();
    BEYOND_CUTS.iter().for_each(|option| _ = solver.set(option, 0));
    solver.set(STABLE_MODE_ONLY, 1);
    solver.connect_proof_tracer1(Rc::clone(&tracer), true, false);
    solver.connect_terminator(Rc::clone(&tracer));
    solver.resize(encoding.variables.len() as i32);
    for (count, clause) in encoding.clauses.iter().enumerate() {
        deadline.check_at_times(count)?;
        clause.iter().for_each(|&signed| solver.add(encoding.literal(signed)));
        solver.add(0);
    }
    let status = solver.solve();
    if status == Status::SATISFIABLE {
        let variables = 1..=encoding.variables.len() as i32;
        return Ok(encoding.countermodel(&Vec::from_iter(variables.map(|v| solver.val(v) > 0))));
    }
    drop(solver);
    match &*tracer.borrow() {
        Tracer { fault: Some(fault @ Fault::TooLong), .. } => {
            Err(Error::Refused(fault.to_string()))
        }
        Tracer { fault: Some(fault), .. } => Err(Error::Internal(fault.to_string())),
        Tracer { refutation, .. } if status == Status::UNSATISFIABLE => {
            let steps = refutation.translate(encoding);
            steps.map(Evidence::Derivation).map_err(|fault| Error::Internal(fault.to_string()))
        }
        _ => Err(Error::Stopped),
    }
}

struct Tracer {
    refutation: Refutation,
    inputs: usize,
    fault: Option<Fault>,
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
    fn add_original_clause(&mut self, id: i64, _: bool, _: &[i32], restored: bool) {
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
            self.fault = match witness {
                0 => self.refutation.derive(id as u64, clause, hints).err(),
                _ => Some(Fault::Rat(id as u64)),
            };
        }
    }

    fn delete_clause(&mut self, _: i64, _: bool, _: &[i32]) {}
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

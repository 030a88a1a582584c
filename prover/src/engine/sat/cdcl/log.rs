//! Where the solver puts the clauses that it derives.

use super::clauses::Literal;
use crate::engine::sat::refutation::{Fault, Refutation};

pub trait Log {
    /// Whether the solver must find out from which clauses each one follows.
    const NEEDS_HINTS: bool;

    /// Takes a derived clause, and returns the index by which later hints cite it.
    fn derive(&mut self, clause: &[Literal], hints: &[u32]) -> Result<u32, Fault>;
    fn has_the_empty_clause(&self) -> bool;
    fn bytes(&self) -> u64;
}

impl Log for Refutation {
    const NEEDS_HINTS: bool = true;

    fn derive(&mut self, clause: &[Literal], hints: &[u32]) -> Result<u32, Fault> {
        self.add(clause.iter().map(|literal| literal.dimacs()), hints)
    }

    fn has_the_empty_clause(&self) -> bool {
        self.is_finished()
    }

    fn bytes(&self) -> u64 {
        self.derived.bytes()
    }
}

/// The log of a search that wants only models.
#[derive(Default)]
pub struct NoProof {
    is_refuted: bool,
}

impl Log for NoProof {
    const NEEDS_HINTS: bool = false;

    fn derive(&mut self, clause: &[Literal], _: &[u32]) -> Result<u32, Fault> {
        self.is_refuted |= clause.is_empty();
        Ok(0)
    }

    fn has_the_empty_clause(&self) -> bool {
        self.is_refuted
    }

    fn bytes(&self) -> u64 {
        0
    }
}

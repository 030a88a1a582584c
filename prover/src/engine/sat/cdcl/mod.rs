//! A clause-learning solver in plain Rust. It needs no thread and no recursion, and can pause.
//!
//! No crate serves: varisat gives antecedents but is no longer kept, and splr writes only DRAT.

mod analysis;
mod clauses;
mod log;
mod of_sequent;
mod order;
mod schedule;
mod solver;
mod trail;

pub use clauses::Literal;
pub use log::NoProof;
pub use solver::Solver;

//! A clause-learning solver in plain Rust. It needs no thread and no recursion, and can pause.
//!
//! No crate serves: varisat gives antecedents but is no longer kept, and splr writes only DRAT.

mod analysis;
mod clauses;
mod effort;
mod log;
mod order;
mod schedule;
mod solver;
mod trail;
mod with_proof;

pub use clauses::Literal;
pub use log::NoProof;
pub use solver::Solver;

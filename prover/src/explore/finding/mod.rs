//! Finds matrices in which given claims hold, by a SAT solver. Nothing here is certified.
//!
//! A claim becomes a `circuit`, whose one output says that the claim fails. For a number of values,
//! `unknowns` gives each cell its variables, and `grounding` writes the clauses by which no circuit
//! can say so. `symmetry` leaves few of the ways to number the values. `search` puts these together.

mod circuit;
mod clauses;
mod grounding;
mod isomorphism;
mod scopes;
pub mod search;
mod symmetry;
mod unknowns;

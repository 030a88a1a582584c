//! The calculus that every matrix has: its signs are sets of values.
//!
//! A sequent says of some formula that its value is in that formula's set. There is a rule for each
//! connective and each set, so the rules are made only as a search or a listing needs them.

pub mod reached;
pub mod rules;
pub(super) mod search;

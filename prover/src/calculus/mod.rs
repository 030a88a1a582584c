//! Calculi for any matrix, and derivations in them. The paper's way is matrix → separators →
//! generated rules → streamlined rules. Where that fails, signs are sets of values. A
//! calculus that a user has written has the same type of rule, the same search and the same validator.
//!
//! None of this is part of a certificate. This folder reads no user's text, and does not know how a
//! derivation is laid out.

mod backward;
mod builder;
pub mod choice;
pub mod effort;
pub mod generate;
pub mod goals;
pub mod matching;
mod minimize;
mod older;
pub mod rule;
mod separator_search;
pub mod separators;
pub mod sequent;
pub mod sets;
pub mod signature;
pub mod signs;
pub mod soundness;
pub mod statement;
pub mod streamline;
pub mod system;
pub mod task;
pub mod transcribed;
pub mod users;
pub mod validated;

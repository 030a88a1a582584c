//! Derivations in 𝔖, the older calculus, which needs cut.

pub mod cut_free;
mod lemmas;
pub mod translate;

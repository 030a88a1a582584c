//! Search by a SAT solver: sequent → clauses → the solver's refutation → lemmas and cuts.

#[cfg(feature = "sat")]
mod cadical;
pub mod encoding;
mod flatten;
#[cfg(feature = "sat")]
mod memory;
mod places;
pub mod refutation;
mod translate;
mod trunk;

#[cfg(feature = "sat")]
pub use cadical::{beside, decide};

/// How a step of unit propagation is written.
#[derive(Clone, Copy, PartialEq)]
pub enum Cuts {
    Allowed,
    /// As (⇒∇∧) on `⇒ ∇(p ∧ ¬p)`, which splits on p. Only a classical variable has that formula.
    AsSplits,
}

//! Whether a derivation that comes from a solver may use cut.

/// How a step of unit propagation is written.
#[derive(Clone, Copy, PartialEq)]
pub enum Cuts {
    /// The step is a cut.
    Allowed,
    /// The step is (⇒∇∧) on `⇒ ∇(p ∧ ¬p)`, which splits on p. Only a classical variable has that
    /// formula.
    AsSplits,
}

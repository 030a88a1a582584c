//! What a caller chooses about a search.

use super::progress::Progress;
use std::sync::{Arc, atomic::AtomicBool};
use std::time::Duration;

/// A way to search.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq)]
#[non_exhaustive]
pub enum Engine {
    /// Cut-free search first, and then clause learning. Counted work decides which answer is taken. A
    /// claim in tables gets clause learning at once, and so a derivation with cut.
    #[default]
    Auto,
    /// Backward search in GSix, for proofs that people read.
    CutFree,
    /// CaDiCaL, for hard problems. Its derivations use cut, unless [`Options::cut_free`] is set.
    /// It needs the feature `sat`, and another compiler than MSVC.
    Sat,
    /// The paper's Algorithm 1, forward saturation. It is exponential, and refuses large sequents.
    Saturate,
    /// The truth table, for at most 12 variables. The derivation of a valid sequent comes from
    /// [`Engine::CutFree`].
    Table,
    /// Clause learning in plain Rust, which every build has. Like [`Engine::Sat`] it uses cut.
    Cdcl,
}

/// How [`prove`](crate::prove) works. Start from [`Options::default`], and set the fields that you need.
#[derive(Clone, Debug, Default)]
#[non_exhaustive]
pub struct Options {
    /// The engine.
    pub engine: Engine,
    /// How long the search may take.
    pub timeout: Option<Duration>,
    /// The search stops soon after another thread sets this flag.
    pub cancel: Option<Arc<AtomicBool>>,
    /// The certificate must have no cut. Where a solver's cuts cannot be removed, cut-free search
    /// takes over, and may be refused at its limit.
    pub cut_free: bool,
    /// [`Engine::Auto`] runs its two searches in turns, and so keeps to one core. The certificate
    /// is the same.
    pub one_core: bool,
    pub(crate) progress: Option<Arc<Progress>>,
}

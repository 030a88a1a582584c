//! Search by a SAT solver: sequent → clauses → the solver's refutation → lemmas and cuts.

#[cfg(cadical)]
mod cadical;
pub mod cdcl;
pub mod encoding;
mod flatten;
#[cfg(cadical)]
mod memory;
mod places;
pub mod refutation;
mod translate;
mod trunk;

#[cfg(cadical)]
pub use cadical::{beside, decide};

use crate::{Error, proof::Evidence};
use refutation::{Fault, Refutation};

#[cfg(not(cadical))]
pub fn no_cadical() -> Error {
    let advice = match cfg!(target_env = "msvc") {
        true => "MSVC cannot build it, so choose the engine auto or cdcl",
        false => "build it with the feature `sat`, or choose the engine cdcl",
    };
    Error::Refused(format!("this build has no CaDiCaL; {advice}"))
}

/// What a solver has found.
enum Outcome {
    /// The value of each variable, from variable 1.
    Model(Vec<bool>),
    Refuted(Refutation),
}

impl Outcome {
    /// Returns `None` if the proof needs a cut that is not allowed.
    fn evidence(
        self,
        encoding: &encoding::Encoding,
        cuts: Cuts,
    ) -> Result<Option<Evidence>, Error> {
        Ok(match self {
            Self::Model(model) => Some(encoding.countermodel(&model)),
            Self::Refuted(refutation) => match refutation.translate(encoding, cuts) {
                Err(Fault::NeedsCut) => None,
                steps => Some(Evidence::Derivation(steps?)),
            },
        })
    }
}

/// How a step of unit propagation is written.
#[derive(Clone, Copy, PartialEq)]
pub enum Cuts {
    Allowed,
    /// As (⇒∇∧) on `⇒ ∇(p ∧ ¬p)`, which splits on p. Only a classical variable has that formula.
    AsSplits,
}

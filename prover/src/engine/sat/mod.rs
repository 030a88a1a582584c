//! Search by a SAT solver: sequent → clauses → the solver's refutation → lemmas and cuts.

#[cfg(cadical)]
mod cadical;
pub mod cdcl;
mod clause_indices;
mod cnf;
mod cuts;
pub mod encoding;
mod flatten;
pub mod lemmas;
#[cfg(cadical)]
mod memory;
mod problem;
pub mod refutation;
mod translate;
mod trunk;

#[cfg(cadical)]
pub use cadical::{beside, decide};
pub use cnf::Cnf;
pub use cuts::Cuts;
pub use problem::{Outcome, Problem};

#[cfg(not(cadical))]
pub fn no_cadical() -> crate::Error {
    let advice = match cfg!(target_env = "msvc") {
        true => "MSVC cannot build it, so choose the engine auto or cdcl",
        false => "build it with the feature `sat`, or choose the engine cdcl",
    };
    crate::Error::Refused(format!("this build has no CaDiCaL; {advice}"))
}

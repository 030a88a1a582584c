//! Search by a SAT solver: sequent → clauses → the solver's refutation → lemmas and cuts.

#[cfg(feature = "sat")]
mod cadical;
pub mod encoding;
mod flatten;
#[cfg(feature = "sat")]
mod memory;
pub mod refutation;
mod translate;
mod trunk;

use super::{closure::Closure, deadline::Deadline};
use crate::{Error, proof::Evidence};

pub const IS_BUILT: bool = cfg!(feature = "sat");

#[cfg(feature = "sat")]
pub fn decide(closure: &Closure, deadline: &Deadline) -> Result<Evidence, Error> {
    cadical::solve(&encoding::Encoding::new(closure, deadline)?, deadline)
}

#[cfg(not(feature = "sat"))]
pub fn decide(_: &Closure, _: &Deadline) -> Result<Evidence, Error> {
    Err(Error::Refused("this build has no SAT engine; build it with the feature `sat`".into()))
}

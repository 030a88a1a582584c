//! Decides sequents.

pub mod closure;
mod countermodel;
mod cut_free;
pub mod deadline;
pub mod gsub;
pub mod sat;
mod saturate;
mod table;

use crate::{Certificate, Error, proof::Evidence};
use closure::Closure;
use deadline::Deadline;
use gsix_check::Sequent;
use std::sync::{Arc, atomic::AtomicBool};
use std::time::Duration;

/// A way to search.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq)]
#[non_exhaustive]
pub enum Engine {
    /// Cut-free search within a budget of work, then SAT if this build has it.
    #[default]
    Auto,
    /// Backward search in GSix, for proofs that people read.
    CutFree,
    /// CaDiCaL, for hard problems. Its derivations use cut. It needs the feature `sat`.
    Sat,
    /// The paper's Algorithm 1, forward saturation. It is exponential, and refuses large sequents.
    Saturate,
    /// The truth table, for at most 12 variables. The derivation of a valid sequent comes from
    /// [`Engine::CutFree`].
    Table,
}

/// How [`prove`] works. Start from [`Options::default`], and set the fields that you need.
#[derive(Clone, Debug, Default)]
#[non_exhaustive]
pub struct Options {
    /// The engine.
    pub engine: Engine,
    /// How long the search may take.
    pub timeout: Option<Duration>,
    /// The search stops soon after another thread sets this flag.
    pub cancel: Option<Arc<AtomicBool>>,
}

/// Decides a sequent. The same sequent and engine give the same certificate.
pub fn prove(sequent: &Sequent, options: &Options) -> Result<Certificate, Error> {
    prove_in_place(&mut sequent.clone(), options)
}

/// Spares the copy of the formula table, to which the search adds.
pub fn prove_in_place(sequent: &mut Sequent, options: &Options) -> Result<Certificate, Error> {
    let deadline = &Deadline::starting_now(options);
    let evidence = match options.engine {
        Engine::Auto if sat::IS_BUILT => cut_free_then_sat(sequent, deadline)?,
        Engine::Auto | Engine::CutFree => {
            cut_free::decide(&Closure::new(sequent, deadline)?, deadline)?
        }
        Engine::Sat => sat::decide(&Closure::new(sequent, deadline)?, deadline)?,
        Engine::Saturate => saturate::decide(sequent, deadline)?,
        Engine::Table => match table::search(sequent, deadline)? {
            Some(valuation) => Evidence::Countermodel(valuation),
            None => cut_free::decide(&Closure::new(sequent, deadline)?, deadline)?,
        },
    };
    Certificate::from_evidence(sequent, evidence)
}

/// The budget is work, not time, so that the choice of engine is the same on every run. A sequent
/// that a person could have typed gets a long search. Any other gets enough for a linear proof.
fn cut_free_then_sat(sequent: &mut Sequent, deadline: &Deadline) -> Result<Evidence, Error> {
    let search = if sequent.formulas.nodes().len() <= 400 { 10_000_000 } else { 100_000 };
    let closure = Closure::new(sequent, deadline)?;
    let found =
        cut_free::decide_within(search + 8 * closure.members.len() as u64, &closure, deadline)?;
    found.map_or_else(|| sat::decide(&closure, deadline), Ok)
}

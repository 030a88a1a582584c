//! Decides sequents.

mod auto;
pub mod closure;
mod countermodel;
mod cut_free;
pub mod deadline;
pub mod gsub;
pub mod progress;
#[cfg(cadical)]
mod race;
mod rival;
pub mod sat;
mod saturate;
mod simplest;
pub mod subalgebra;
mod table;

use crate::proof::{Evidence, certificate::Certified};
use crate::{Certificate, Error};
use closure::Closure;
use deadline::Deadline;
use gsix_check::Sequent;
use progress::Progress;
use sat::{Cuts, encoding::Encoding};
use std::sync::{Arc, atomic::AtomicBool};
use std::time::Duration;

/// A way to search.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq)]
#[non_exhaustive]
pub enum Engine {
    /// Cut-free search first, and then clause learning. Counted work decides which answer is taken.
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
    /// The certificate must have no cut. Where a solver's cuts cannot be removed, cut-free search
    /// takes over, and may be refused at its limit.
    pub cut_free: bool,
    /// [`Engine::Auto`] runs its two searches in turns, and so keeps to one core. The certificate
    /// is the same.
    pub one_core: bool,
    pub(crate) progress: Option<Arc<Progress>>,
}

/// Decides a sequent. The same sequent, engine and `cut_free` give the same certificate.
/// A countermodel lies in the smallest subalgebra in which a bounded search finds one.
///
/// A long proof passes through nameless files in [`std::env::temp_dir`].
pub fn prove(sequent: &Sequent, options: &Options) -> Result<Certificate, Error> {
    let mut sequent = sequent.clone();
    let evidence = search(&mut sequent, options)?;
    Certified::new(&sequent, evidence)?.into_memory()
}

/// Adds to the sequent's table what the evidence needs.
pub fn search(sequent: &mut Sequent, options: &Options) -> Result<Evidence, Error> {
    let deadline = &Deadline::starting_now(options);
    let typed = sequent.formulas.nodes().len();
    Ok(match decide(sequent, typed, options, deadline)? {
        Evidence::Countermodel(found) => {
            Evidence::Countermodel(simplest::simplify(sequent, typed, found, deadline))
        }
        derivation => derivation,
    })
}

fn decide(
    sequent: &mut Sequent,
    typed: usize,
    options: &Options,
    deadline: &Deadline,
) -> Result<Evidence, Error> {
    match options.engine {
        Engine::Saturate => return saturate::decide(sequent, deadline),
        Engine::Table if let Some(valuation) = table::search(sequent, deadline)? => {
            return Ok(Evidence::Countermodel(valuation));
        }
        _ => {}
    }
    let closure = &Closure::new(sequent, deadline)?;
    if !matches!(options.engine, Engine::Auto | Engine::Sat | Engine::Cdcl) {
        return cut_free::decide(closure, deadline);
    }
    let without_solver = || {
        cut_free::decide(closure, deadline).map_err(|error| match error {
            Error::Refused(reason) if options.cut_free => Error::Refused(format!(
                "the claim is valid, but its proof has a cut that cannot be removed, and {reason}"
            )),
            other => other,
        })
    };
    with_solver(closure, typed, options, deadline)?.map_or_else(without_solver, Ok)
}

impl Options {
    pub(crate) fn cuts(&self) -> Cuts {
        if self.cut_free { Cuts::AsSplits } else { Cuts::Allowed }
    }
}

/// Returns `None` if cut-free search must do it alone.
fn with_solver(
    closure: &Closure,
    typed: usize,
    options: &Options,
    deadline: &Deadline,
) -> Result<Option<Evidence>, Error> {
    let encoding = || Encoding::new(closure, options.cuts(), deadline);
    match options.engine {
        Engine::Cdcl => {
            let encoding = &encoding()?;
            let mut solver = sat::cdcl::Solver::new(encoding, deadline)?;
            solver.run(u64::MAX, deadline)?;
            solver.evidence(options.cuts())
        }
        #[cfg(cadical)]
        Engine::Sat => {
            let encoding = &encoding()?;
            sat::beside(encoding, || sat::decide(encoding, options.cuts(), None, deadline), || ())?
                .0
        }
        #[cfg(not(cadical))]
        Engine::Sat => Err(sat::no_cadical()),
        _ => auto::decide(closure, typed, options.cuts(), options.one_core, deadline),
    }
}

//! Decides sequents.

mod auto;
mod by_order;
pub mod closure;
mod countermodel;
mod cut_free;
pub mod gsub;
#[cfg(cadical)]
mod race;
mod rival;
pub mod sat;
mod saturate;
mod simplest;
pub mod subalgebra;
mod table;
mod team;

use crate::options::{Engine, Options, deadline::Deadline};
use crate::proof::Evidence;
use crate::proof::certificate::Certified;
use crate::{Certificate, Error};
use closure::Closure;
use gsix_check::Sequent;
use sat::{Cuts, Problem, encoding::Encoding};

pub use by_order::ByOrder;

/// Decides a sequent. The same sequent, engine and `cut_free` give the same certificate.
/// A countermodel lies in the smallest subalgebra in which a bounded search finds one.
///
/// A long proof passes through temporary files in [`std::env::temp_dir`].
pub fn prove(sequent: &Sequent, options: &Options) -> Result<Certificate, Error> {
    let mut sequent = sequent.clone();
    let evidence = search(&mut sequent, options, &Deadline::starting_now(options))?;
    Certified::new(&sequent, evidence)?.into_memory()
}

/// Adds to the sequent's table what the evidence needs.
pub fn search(
    sequent: &mut Sequent,
    options: &Options,
    deadline: &Deadline,
) -> Result<Evidence, Error> {
    let original_count = sequent.formulas.nodes().len();
    Ok(match decide(sequent, original_count, options, deadline)? {
        Evidence::Countermodel(found) => {
            Evidence::Countermodel(simplest::simplify(sequent, original_count, found, deadline))
        }
        derivation => derivation,
    })
}

fn decide(
    sequent: &mut Sequent,
    original_count: usize,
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
    if !options.has_a_solver() {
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
    let found = if options.engine == Engine::Auto {
        auto::decide(closure, original_count, options, deadline)?
    } else {
        with_solver(&Encoding::new(closure, options.cuts(), deadline)?, options, deadline)?
    };
    found.map_or_else(without_solver, Ok)
}

/// Decides a claim in tables. [`Options::reasons_by_order`] must hold.
pub fn search_by_order(
    problem: &ByOrder,
    options: &Options,
    deadline: &Deadline,
) -> Result<Evidence, Error> {
    Ok(with_solver(problem, options, deadline)?.expect("its proof may use any cut"))
}

impl Options {
    pub(crate) fn cuts(&self) -> Cuts {
        if self.cut_free { Cuts::AsSplits } else { Cuts::Allowed }
    }

    /// Whether a claim in tables goes to a solver as [`ByOrder`], which takes cut.
    pub(crate) fn reasons_by_order(&self) -> bool {
        self.has_a_solver() && !self.cut_free
    }

    fn has_a_solver(&self) -> bool {
        matches!(self.engine, Engine::Auto | Engine::Sat | Engine::Cdcl)
    }
}

/// Returns `None` if the proof needs a cut that is not allowed.
fn with_solver(
    problem: &dyn Problem,
    options: &Options,
    deadline: &Deadline,
) -> Result<Option<Evidence>, Error> {
    match options.engine {
        Engine::Cdcl => {
            let mut solver = sat::cdcl::Solver::of_cnf(problem.cnf(), deadline)?;
            solver.run(u64::MAX, deadline)?;
            problem.evidence(solver.outcome())
        }
        #[cfg(cadical)]
        Engine::Sat => {
            sat::beside(problem.cnf(), || sat::decide(problem, None, deadline), || ())?.0
        }
        #[cfg(not(cadical))]
        Engine::Sat => Err(sat::no_cadical()),
        _ => auto::with_both_solvers(problem, None, options, deadline),
    }
}

//! Decides sequents.

mod auto;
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

use crate::options::{Engine, Options, deadline::Deadline};
use crate::proof::Evidence;
use crate::proof::certificate::Certified;
use crate::{Certificate, Error};
use closure::Closure;
use gsix_check::Sequent;
use sat::{Cuts, encoding::Encoding};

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
    with_solver(closure, original_count, options, deadline)?.map_or_else(without_solver, Ok)
}

impl Options {
    pub(crate) fn cuts(&self) -> Cuts {
        if self.cut_free { Cuts::AsSplits } else { Cuts::Allowed }
    }
}

/// Returns `None` if cut-free search must do it alone.
fn with_solver(
    closure: &Closure,
    original_count: usize,
    options: &Options,
    deadline: &Deadline,
) -> Result<Option<Evidence>, Error> {
    let encoding = || Encoding::new(closure, options.cuts(), deadline);
    match options.engine {
        Engine::Cdcl => {
            let encoding = &encoding()?;
            let mut solver = sat::cdcl::Solver::of_encoding(encoding, deadline)?;
            solver.run(u64::MAX, deadline)?;
            solver.evidence(encoding, options.cuts())
        }
        #[cfg(cadical)]
        Engine::Sat => {
            let encoding = &encoding()?;
            sat::beside(encoding, || sat::decide(encoding, options.cuts(), None, deadline), || ())?
                .0
        }
        #[cfg(not(cadical))]
        Engine::Sat => Err(sat::no_cadical()),
        _ => auto::decide(closure, original_count, options.cuts(), options.one_core, deadline),
    }
}

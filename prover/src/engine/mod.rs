//! Decides sequents.

pub mod closure;
mod countermodel;
mod cut_free;
pub mod deadline;

use crate::{Certificate, Error};
use closure::Closure;
use deadline::Deadline;
use gsix_check::Sequent;
use std::sync::{Arc, atomic::AtomicBool};
use std::time::Duration;

/// A way to search.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq, clap::ValueEnum)]
#[non_exhaustive]
pub enum Engine {
    /// The best engine for the sequent.
    #[default]
    Auto,
    /// Backward search in GSix, for proofs that people read.
    CutFree,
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

/// Decides a sequent. The same sequent and engine always give the same certificate.
pub fn prove(sequent: &Sequent, options: &Options) -> Result<Certificate, Error> {
    let deadline = Deadline::starting_now(options);
    deadline.check()?;
    let closure = Closure::new(sequent.clone(), &deadline)?;
    let evidence = match options.engine {
        Engine::Auto | Engine::CutFree => cut_free::decide(&closure, &deadline)?,
    };
    Certificate::from_evidence(&closure.sequent, evidence)
}

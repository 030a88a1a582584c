//! A certifying prover for Six, the six-valued logic of involutive Stone algebras.
//!
//! A [`Reading`] turns text in a [`Logic`] into [`Statement`]s. Proving one gives an [`Answer`],
//! which holds a certificate: a derivation in GSix, or a countermodel. The crate [`gsix_check`] has
//! accepted that certificate by then, and is all that you need to trust.
//!
//! ```
//! use gsix::{Format, Logic, Options, Reading, Style};
//!
//! let statement = Reading::new(Logic::named("lp")?)?.statement("p, p -> q =/> q")?;
//! let answer = statement.prove(&Options::default())?;
//! assert!(answer.as_claimed());
//! assert_eq!(answer.countermodel(), Some(vec![("p", "b"), ("q", "0")]));
//! println!("{}", answer.show(Format::Latex, &Style::default())?);
//! # Ok::<(), gsix::Error>(())
//! ```
//!
//! [`prove`] decides a bare sequent.
//!
//! ```
//! use gsix::gsix_check::Claim;
//!
//! let claim: Claim = "p | q => ~(~p & ~q)".parse()?;
//! let certificate = gsix::prove(&claim.sequent, &gsix::Options::default())?;
//! assert!(certificate.verified().establishes(&claim));
//! assert!(!certificate.verified().uses_cut());
//! # Ok::<(), Box<dyn std::error::Error>>(())
//! ```
//!
//! The library never prints or handles a signal. Without the feature `sat` it also builds for
//! `wasm32-unknown-unknown`.

// A browser has no command, and so no use for what only the command calls.
#![cfg_attr(target_family = "wasm", allow(dead_code))]

mod api;
mod calculus;
mod claim;
#[cfg(not(target_family = "wasm"))]
mod cli;
mod diagnostic;
mod engine;
mod error;
mod explore;
mod functions;
#[cfg(any(test, fuzzing))]
#[doc(hidden)]
pub mod fuzzing;
mod import;
mod logic;
mod matrix;
mod options;
#[cfg(not(target_family = "wasm"))]
mod output;
mod path;
mod proof;
mod read;
mod referee;
mod syntax;
mod view;

pub use api::{Answer, Calculus, Connective, Countermodels, Queries, Row, Statement};
pub use api::{Cell, Comparison, Findings, Report, Separation, Separations};
pub use api::{Defined, Definition, Target};
pub use api::{Found, FoundMatrix, MatrixSearch, Wanted};
pub use api::{Review, RuleReview, Rules};
pub use api::{Style, TruthTable, show};
pub use diagnostic::{Diagnostic, DiagnosticKind};
pub use engine::prove;
pub use error::Error;
pub use gsix_check;
pub use logic::Logic;
pub use options::{Engine, Options};
pub use proof::certificate::Certificate;
pub use read::Reading;
pub use view::Format;

/// The whole of the program's `main`. These are no part of the library's interface.
#[cfg(not(target_family = "wasm"))]
#[doc(hidden)]
pub use cli::{run as run_command, run_with as run_command_with};

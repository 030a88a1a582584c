//! A certifying prover for Six, the six-valued logic of involutive Stone algebras.
//!
//! [`prove`] decides a sequent and returns a certificate of the answer: a derivation in GSix, or a
//! countermodel. The crate [`gsix_check`] has accepted that certificate by then, and is all that
//! you need to trust.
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

mod calculus;
mod cli;
mod engine;
mod error;
#[cfg(any(test, fuzzing))]
#[doc(hidden)]
pub mod fuzzing;
mod import;
mod input;
mod matrix;
mod output;
mod proof;
mod statement;
mod view;

pub use engine::{Engine, Options, prove};
pub use error::Error;
pub use gsix_check;
pub use proof::certificate::Certificate;

/// The whole of the program's `main`. It is no part of the library's interface.
#[doc(hidden)]
pub use cli::run as run_command;

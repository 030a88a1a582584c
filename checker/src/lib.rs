//! Checks proof certificates for Six, the six-valued logic of involutive Stone algebras.
//!
//! [`check`] reads a certificate and returns a [`Verified`], which nothing else can build. A
//! certificate carries its own statement, so ask [`Verified::establishes`] whether that is the
//! claim you meant.
//!
//! ```
//! use gsix_check::{Claim, check};
//!
//! fn is_certified(claim: &str, path: &str) -> Result<bool, Box<dyn std::error::Error>> {
//!     let claim: Claim = claim.parse()?;
//!     Ok(check(std::fs::File::open(path)?)?.establishes(&claim))
//! }
//!
//! let error = check(&b"not a certificate"[..]).unwrap_err();
//! assert_eq!(error.to_string(), "byte 0: expected an array, found an item that starts 0x6e");
//! ```
//!
//! To audit the source, read `kernel/` in the order of its `mod.rs`: it decides what is accepted.
//! `syntax/` and `claim.rs` decide what a claim says. SPEC.md is the normative description.

mod claim;
mod error;
mod exhaustive;
mod kernel;
mod verified;

// The two programs share this. It is no part of the interface, and may change in any release.
#[doc(hidden)]
pub mod syntax;

pub use claim::Claim;
pub use error::{Error, ErrorKind};
pub use kernel::formula::{Formula, Formulas, Node};
pub use kernel::matrix::Value;
pub use kernel::replay::Step;
pub use kernel::rules::Rule;
pub use kernel::sequent::{Sequent, Side, Signed};
pub use syntax::reader::{SyntaxError, parse_claims};
pub use syntax::text::read_text;
pub use verified::{Verified, check, check_observed};

/// The Coq model's source, for the prover's stand-alone exports. It is no part of the interface.
#[doc(hidden)]
pub const COQ_MODEL: [&str; 9] = include!("../formal/sources.rs");

//! Turns evidence made elsewhere into a certificate. Nothing here searches for a proof, unless
//! the one given is in another logic's calculus, or has cuts that must go and cannot be removed.

mod answer;
mod calculus_steps;
mod imported;
mod in_calculus;
mod inference;
mod json;
mod line;
mod lrat;
mod model;
mod preamble;
pub mod solver;
mod text;
mod verdict;

pub use imported::Imported;

use crate::calculus::users::UsersCalculus;
use crate::read::Reading;
use anyhow::{Result, ensure};

/// Reads the JSON form or the text form. If a user's calculus is given, a derivation must be in that.
pub fn from_text(
    text: &str,
    origin: &str,
    reading: &mut Reading,
    calculus: Option<&UsersCalculus>,
) -> Result<Imported> {
    let text = text.trim_start_matches('\u{FEFF}');
    if text.trim_start().starts_with('{') {
        ensure!(calculus.is_none(), "the JSON form is in GSix, and not in the given calculus");
        let certificate = json::read(text)?.into();
        return Ok(Imported { certificate, claim: None, notes: Vec::new() });
    }
    let without_verdict = verdict::text_form(text)?;
    text::read(without_verdict.as_deref().unwrap_or(text), origin, reading, calculus)
}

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

use crate::read::Reading;
use anyhow::Result;

/// Reads the JSON form or the text form.
pub fn from_text(text: &str, origin: &str, reading: &mut Reading) -> Result<Imported> {
    let text = text.trim_start_matches('\u{FEFF}');
    if text.trim_start().starts_with('{') {
        let certificate = json::read(text)?.into();
        return Ok(Imported { certificate, claim: None, notes: Vec::new() });
    }
    match verdict::text_form(text)? {
        Some(without_verdict) => text::read(&without_verdict, origin, reading),
        None => text::read(text, origin, reading),
    }
}

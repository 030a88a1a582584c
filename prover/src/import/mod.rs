//! Turns evidence made elsewhere into a certificate. Nothing here searches for a proof.

mod inference;
mod json;
mod lrat;
mod model;
pub mod solver;
mod text;

use crate::Certificate;
use anyhow::Result;

/// The input is well formed, but does not establish its statement.
#[derive(Debug, thiserror::Error)]
#[error("{0}")]
pub struct Wrong(pub String);

pub struct Imported {
    pub certificate: Certificate,
    /// What the user should know about how the input was read.
    pub notes: Vec<String>,
}

/// Reads the JSON form or the text form.
pub fn from_text(text: &str, origin: &str) -> Result<Imported> {
    let text = text.trim_start_matches('\u{FEFF}');
    if text.trim_start().starts_with('{') {
        return Ok(Imported { certificate: json::read(text)?, notes: Vec::new() });
    }
    text::read(text, origin)
}

//! Turns evidence made elsewhere into a certificate. Nothing here searches for a proof.

mod answer;
mod inference;
mod json;
mod lrat;
mod model;
pub mod solver;
mod text;

use crate::{Certificate, input::Reading, statement::Stated};
use anyhow::Result;

/// The input is well formed, but does not establish its statement.
#[derive(Debug, thiserror::Error)]
#[error("{0}")]
pub struct Wrong(pub String);

pub struct Imported {
    pub certificate: Certificate,
    /// The claim in its writer's words, if the input had them.
    pub stated: Option<Stated>,
    /// What the user should know about how the input was read.
    pub notes: Vec<String>,
}

/// Reads the JSON form or the text form.
pub fn from_text(text: &str, origin: &str, reading: &mut Reading) -> Result<Imported> {
    let text = text.trim_start_matches('\u{FEFF}');
    if text.trim_start().starts_with('{') {
        return Ok(Imported { certificate: json::read(text)?, stated: None, notes: Vec::new() });
    }
    text::read(text, origin, reading)
}

//! `gsix gsub`

use super::reading::ReadingOptions;
use super::{messages, sources};
use crate::api::command::{GeneralizedSubformulas, GsubDefinition};
use anyhow::Result;
use std::path::Path;

/// Print the generalized subformulas of a claim, or of formulas
#[derive(clap::Args)]
pub struct Arguments {
    #[arg(value_name = "CLAIM|FORMULA")]
    text: String,
    /// Use the definition as the paper prints it, which lacks two clauses
    #[arg(long)]
    as_printed: bool,
}

pub fn run(Arguments { text, as_printed }: Arguments) -> Result<()> {
    let subformulas = ReadingOptions::default().with(|reading| {
        if text == "-" || Path::new(&text).is_file() {
            GeneralizedSubformulas::of_file(reading, &sources::one(text.as_ref())?)
        } else {
            GeneralizedSubformulas::of_text(reading, &text)
        }
    })?;
    let definition = if as_printed { GsubDefinition::AsPrinted } else { GsubDefinition::Corrected };
    messages::print(&subformulas.list(definition)?)
}

//! The formats as `--format` and the ending of `-o` name them.

use crate::Format;
use crate::api::command::{FORMATS, FormatEntry, TableFormat};
use clap::builder::{PossibleValue, PossibleValuesParser, TypedValueParser};
use std::path::Path;

/// Returns a parser that accepts the name of any format.
pub fn all() -> impl TypedValueParser<Value = Format> {
    PossibleValuesParser::new(FORMATS.iter().map(with_help)).try_map(|name| name.parse())
}

/// Takes the formats that need no certificate.
pub fn views() -> impl TypedValueParser<Value = Format> {
    let views = FORMATS.iter().filter(|entry| !entry.format.is_export());
    PossibleValuesParser::new(views.map(with_help)).try_map(|name| name.parse())
}

/// Takes the formats with these names.
pub fn named(names: &'static [&'static str]) -> impl TypedValueParser<Value = Format> {
    PossibleValuesParser::new(names).try_map(|name| name.parse())
}

/// Takes the formats with these names, of which one may be `csv`.
pub fn of_tables(names: &'static [&'static str]) -> impl TypedValueParser<Value = TableFormat> {
    PossibleValuesParser::new(names).try_map(|name| {
        if name == "csv" { Ok(TableFormat::Csv) } else { name.parse().map(TableFormat::Other) }
    })
}

/// The format that a file's ending implies, or else text.
pub fn by_ending(output: &Path) -> Format {
    let Some(ending) = output.extension() else { return Format::Text };
    let ending = ending.to_string_lossy().to_lowercase();
    match FORMATS.iter().find(|entry| entry.endings.contains(&&*ending)) {
        Some(entry) => entry.format,
        None => Format::Text,
    }
}

fn with_help(entry: &FormatEntry) -> PossibleValue {
    PossibleValue::new(entry.name).aliases(entry.aliases).help(entry.help)
}

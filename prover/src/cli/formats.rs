//! The formats as `--format` and the ending of `-o` name them.

use crate::Format;
use clap::builder::{PossibleValue, PossibleValuesParser, TypedValueParser};
use std::path::Path;

fn views() -> [PossibleValue; 6] {
    [
        PossibleValue::new("text").help("Numbered lines, or a tree"),
        PossibleValue::new("latex").alias("bussproofs").help("For the LaTeX package bussproofs"),
        PossibleValue::new("ebproof").help("For the LaTeX package ebproof"),
        PossibleValue::new("typst").help("For Typst, with no package"),
        PossibleValue::new("html").help("One self-contained page"),
        PossibleValue::new("dot").help("The proof graph, for Graphviz"),
    ]
}

/// Those that need no certificate.
pub fn view_parser() -> impl TypedValueParser<Value = Format> {
    PossibleValuesParser::new(views()).try_map(|name| name.parse())
}

pub fn parser() -> impl TypedValueParser<Value = Format> {
    let exports = [
        PossibleValue::new("json").help("The whole certificate, for `gsix import` and other tools"),
        PossibleValue::new("coq").help("A theorem, proved by the verified checker"),
    ];
    PossibleValuesParser::new(views().into_iter().chain(exports)).try_map(|name| name.parse())
}

pub fn by_ending(output: &Path) -> Format {
    match &*output.extension().unwrap_or_default().to_string_lossy().to_lowercase() {
        "html" | "htm" => Format::Html,
        "tex" => Format::Latex,
        "typ" => Format::Typst,
        "dot" => Format::Dot,
        "json" => Format::Json,
        "v" => Format::Coq,
        _ => Format::Text,
    }
}

//! Tells the format of a matrix's file, and reads TOML and the `.lgc` of MUltlog.

use super::{Matrix, lgc, toml};
use anyhow::Result;
use std::path::Path;

/// Tells a claims file from the two formats that [`parse`] reads: by the ending of its name, and else by
/// its text.
pub fn is_claims_file(name: &Path, text: &str) -> bool {
    if has_ending(name, "six") {
        return true;
    }
    let text = &with_plain_line_ends(text);
    if has_ending(name, "toml") || has_ending(name, "lgc") || is_lgc(text) {
        return false;
    }
    let is_significant = |line: &&str| !line.is_empty() && !line.starts_with('#');
    !text.lines().map(str::trim).find(is_significant).is_some_and(is_toml)
}

pub fn has_ending(name: &Path, ending: &str) -> bool {
    name.extension().is_some_and(|found| found.eq_ignore_ascii_case(ending))
}

/// The text is taken for TOML, unless its file's name or one of its lines shows it to be `.lgc`.
pub fn parse(text: &str, is_named_lgc: bool) -> Result<Matrix> {
    let text = &with_plain_line_ends(text);
    if is_named_lgc || is_lgc(text) {
        return lgc::parse(text);
    }
    toml::parse(text)
}

fn with_plain_line_ends(text: &str) -> String {
    text.trim_start_matches('\u{FEFF}').replace("\r\n", "\n").replace('\r', "\n")
}

fn is_lgc(text: &str) -> bool {
    let is_statement = |line: &str| {
        line.trim_start().starts_with("truth_values {") || line.starts_with("logic \"")
    };
    text.lines().any(is_statement)
}

/// Whether the line opens a section, or gives one key a list or a string. Only two keys take braces.
fn is_toml(line: &str) -> bool {
    let Some((key, value)) = line.split_once('=') else { return line.starts_with('[') };
    let first_key = key.split_once('.').map_or(key, |(first, _)| first).trim();
    let takes_braces = matches!(first_key.trim_matches(['"', '\'']), "designated" | "connectives");
    let is_one_word = !first_key.contains(char::is_whitespace);
    takes_braces || (is_one_word && value.trim_start().starts_with(['[', '"', '\'']))
}

//! Reads a matrix from a file in either format: TOML, or the `.lgc` of MUltlog.

use super::{Matrix, lgc, toml};
use crate::path::shown;
use anyhow::{Context, Result};
use std::{io::Read, path::Path};

pub fn read(name: &Path, content: impl Read) -> Result<Matrix> {
    let is_named_lgc = name.extension().is_some_and(|ending| ending.eq_ignore_ascii_case("lgc"));
    let read = || parse(&gsix_check::read_text(content)?, is_named_lgc);
    read().with_context(|| shown(name))
}

/// The text is taken for TOML, unless its file's name or one of its lines shows it to be `.lgc`.
pub fn parse(text: &str, is_named_lgc: bool) -> Result<Matrix> {
    let text = &text.trim_start_matches('\u{FEFF}').replace("\r\n", "\n").replace('\r', "\n");
    if is_named_lgc || text.lines().any(is_lgc_statement) {
        return lgc::parse(text);
    }
    toml::parse(text)
}

fn is_lgc_statement(line: &str) -> bool {
    line.trim_start().starts_with("truth_values {") || line.starts_with("logic \"")
}

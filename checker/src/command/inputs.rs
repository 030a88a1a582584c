//! Finds and opens what the command line names.

use crate::arguments::Claims;
use anyhow::{Context, Result, ensure};
use gsix_check::{Claim, parse_claims, read_text};
use std::io::{self, Read};
use std::path::{Path, PathBuf};

pub fn open(path: &Path) -> io::Result<Box<dyn Read>> {
    Ok(if path == "-" { Box::new(io::stdin()) } else { Box::new(std::fs::File::open(path)?) })
}

/// A file name must not be able to forge a line of the report.
pub fn shown(path: &Path) -> String {
    let is_plain = |c: char| "\\'\"".contains(c) || c.escape_debug().len() == 1;
    path.to_string_lossy().replace(|c| !is_plain(c), "\u{FFFD}")
}

pub fn certificates(inputs: &[PathBuf]) -> Result<Vec<PathBuf>> {
    ensure!(!inputs.is_empty(), "nothing to check: give a certificate or a folder; see --help");
    let mut paths = Vec::new();
    for input in inputs {
        if input == "-" || !input.is_dir() {
            paths.push(input.clone());
            continue;
        }
        let list = || input.read_dir()?.map(|entry| Ok(entry?.path())).collect::<io::Result<_>>();
        let mut found: Vec<PathBuf> = list().with_context(|| shown(input))?;
        found.retain(|path| path.extension().is_some_and(|end| end.eq_ignore_ascii_case("gsix")));
        ensure!(!found.is_empty(), "nothing to check: {} holds no .gsix file", shown(input));
        found.sort();
        paths.append(&mut found);
    }
    Ok(paths)
}

pub fn claims(source: &Claims) -> Result<Vec<Claim>> {
    let path = match source {
        Claims::Text(text) => return Ok(vec![text.parse().context("--claim")?]),
        Claims::File(path) => path,
    };
    let read = || anyhow::Ok(parse_claims(&read_text(open(path)?)?)?);
    let claims = read().with_context(|| shown(path))?;
    ensure!(!claims.is_empty(), "nothing to check: {} holds no claim", shown(path));
    Ok(claims)
}

/// Says what a file that failed looks like, from its first bytes. It never affects the verdict.
pub fn resemblance(start: &[u8], damaged: bool) -> &'static str {
    let line_ends = || start.windows(2).filter(|pair| pair[1] == b'\n');
    if start.starts_with(b"version https://git-lfs") {
        "; this looks like a Git LFS pointer: run `git lfs pull`"
    } else if damaged && line_ends().count() > 0 && line_ends().all(|pair| pair[0] == b'\r') {
        "; this looks like line-end conversion to CRLF: put `*.gsix binary` in .gitattributes"
    } else if damaged {
        "; line-end conversion or an interrupted copy can cause this"
    } else if matches!(start, [b'\t'..=0x7F | 0xC2..=0xFF, ..]) {
        "; this looks like text, such as a claims file: give that after --claims"
    } else {
        ""
    }
}

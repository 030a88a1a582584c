//! Finds and opens what the command line names.

use anyhow::{Context, Result, ensure};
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

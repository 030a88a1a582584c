//! Sources as canonical claims files, for `gsix fmt`.

use crate::read::format::{self, Comments};
use crate::read::{Encoding, Source};
use crate::{Logic, Reading};
use anyhow::{Result, ensure};

/// What `gsix fmt --write` makes of a file.
pub enum Rewritten {
    /// The file is canonical already.
    Unchanged,
    Changed(String),
}

/// Whether the source can be read as claims in the logic.
pub fn is_claims_file(source: &Source, logic: Logic) -> bool {
    Reading::of(logic).claims(source).is_ok()
}

impl Reading {
    /// The claims of all the sources as one canonical file.
    pub(crate) fn canonical_file(&mut self, sources: &[Source]) -> Result<String> {
        self.as_one_file(sources)
    }

    /// The canonical form of a claims file, with its comments. Fails if it could lose anything.
    pub(crate) fn rewritten(&mut self, source: &Source) -> Result<Rewritten> {
        let formatted = self.formatted(source, Comments::Kept)?;
        let is_utf8 = source.encoding == Encoding::Utf8;
        ensure!(
            is_utf8 || !formatted.is_doubtful,
            "{}: its encoding is in doubt, and rewriting it as UTF-8 could lose text",
            source.origin
        );
        let line_end = line_end(&source.text);
        let text = String::from_iter(formatted.lines.iter().flat_map(|line| [line, line_end]));
        ensure!(
            format::holds(&text, &formatted.claims),
            "{}: mend the doubtful lines first, as the checker cannot read them",
            source.origin
        );
        if is_utf8 && text == source.text {
            return Ok(Rewritten::Unchanged);
        }
        Ok(Rewritten::Changed(text))
    }
}

/// A checkout on Windows keeps its line ends.
fn line_end(text: &str) -> &'static str {
    let first_line = text.split_once('\n').map_or(text, |(first, _)| first);
    if first_line.ends_with('\r') { "\r\n" } else { "\n" }
}

//! Sources as canonical claims files, for `gsix fmt`.

use crate::api::queries::verdicts;
use crate::read::format::{self, Comments, Formatted};
use crate::read::{Encoding, Source};
use crate::{Answer, Error, Logic, Reading, Statement};
use anyhow::{Context, Result, ensure};

/// A claims file that has been read for `gsix fmt --write`, with its comments.
pub struct Rewriting<'a> {
    source: &'a Source,
    formatted: Formatted,
}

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

/// Whether the checker finds these very statements in the source as it stands.
pub fn is_read_alike_by_the_checker<'a>(
    source: &Source,
    statements: impl Iterator<Item = &'a Statement>,
) -> bool {
    format::holds(&source.text, statements.map(|statement| &statement.claim))
}

impl Reading {
    /// The claims of all the sources as one canonical file.
    pub(crate) fn canonical_file(&mut self, sources: &[Source]) -> Result<String> {
        self.joined(sources)?.text()
    }

    /// Reads a claims file that is to be rewritten. Fails if that could lose anything.
    pub(crate) fn rewriting<'a>(&mut self, source: &'a Source) -> Result<Rewriting<'a>> {
        let formatted = self.formatted(source, Comments::Kept)?;
        ensure!(
            source.encoding == Encoding::Utf8 || !formatted.is_doubtful,
            "{}: its encoding is in doubt, and rewriting it as UTF-8 could lose text",
            source.origin
        );
        Ok(Rewriting { source, formatted })
    }
}

impl Rewriting<'_> {
    /// The number of its claims.
    pub fn count(&self) -> usize {
        self.formatted.claims.len()
    }

    /// Fails now if the file could not be rewritten after its claims are decided.
    pub fn check_before_a_search(&self) -> Result<()> {
        if self.formatted.is_doubtful && self.formatted.is_quickly_confirmed() {
            self.rewritten()?;
        }
        Ok(())
    }

    /// Gives the claims their verdicts, as [`Queries::decide`](crate::Queries::decide) does.
    pub fn decide(
        &mut self,
        answer: impl Fn(&Statement) -> Result<Option<Answer>, Error> + Sync,
    ) -> Result<()> {
        let verdicts = verdicts(&self.formatted, true, answer)?;
        self.formatted.restate(&verdicts).with_context(|| self.source.origin.clone())
    }

    /// The canonical form of the file, once the checker's reader has confirmed its claims.
    pub fn rewritten(&self) -> Result<Rewritten> {
        let Self { source, formatted } = self;
        let line_end = line_end(&source.text);
        // One formatted line holds all the lines of a pasted table.
        let lines = formatted.lines.iter().flat_map(|line| line.split('\n'));
        let text = String::from_iter(lines.flat_map(|line| [line, line_end]));
        ensure!(
            format::holds(&text, &formatted.claims),
            "{}: mend the doubtful lines first, as the checker cannot read them",
            source.origin
        );
        if source.encoding == Encoding::Utf8 && text == source.text {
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

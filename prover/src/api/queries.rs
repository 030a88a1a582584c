//! A claims file that is written with the verdicts that its claims have.

use crate::read::format::Formatted;
use crate::read::{Joined, Reading, Source};
use crate::syntax::excerpt::SHOWN_BYTES;
use crate::{Answer, Error, Statement};
use rayon::prelude::*;
use std::io::Read;
use std::path::Path;

/// The claims of a file, taken as questions: it does not matter whether each is affirmed or denied.
pub struct Queries {
    file: Joined,
    in_parallel: bool,
}

impl Reading {
    /// Reads what [`Self::statements`] does, for [`Queries::decide`].
    pub fn queries(&mut self, text: &str) -> Result<Queries, Error> {
        self.on(text, |reading, source| reading.queries_of(std::slice::from_ref(source)))
    }

    /// Reads what [`Self::statements_in_file`] does, for [`Queries::decide`].
    pub fn queries_in_file(
        &mut self,
        name: impl AsRef<Path>,
        content: impl Read,
    ) -> Result<Queries, Error> {
        let source = Source::of_file(name.as_ref(), content);
        source.and_then(|source| self.queries_of(&[source])).map_err(Error::of)
    }

    pub(crate) fn queries_of(&mut self, sources: &[Source]) -> anyhow::Result<Queries> {
        let file = self.joined(sources)?;
        // Sources that make no file together are better refused before a long search.
        if sources.len() > 1 && file.formatted.is_quickly_confirmed() {
            file.text()?;
        }
        Ok(Queries { file, in_parallel: self.in_parallel })
    }
}

impl Queries {
    /// Returns what [`Reading::claims_file`] does, with each claim affirmed or denied as its answer says.
    ///
    /// `answer` is asked once for each claim, on rayon's threads if the reading was
    /// [in parallel](Reading::in_parallel). Where it gives `None`, the claim becomes a comment that
    /// starts with `# undecided:`. An answer to another claim is an error.
    pub fn decide(
        mut self,
        answer: impl Fn(&Statement) -> Result<Option<Answer>, Error> + Sync,
    ) -> Result<String, Error> {
        let verdicts = verdicts(&self.file.formatted, self.in_parallel, answer)?;
        let text = self.file.formatted.restate(&verdicts).and_then(|()| self.file.text());
        text.map_err(Error::of)
    }

    pub(crate) fn count(&self) -> usize {
        self.file.formatted.claims.len()
    }
}

/// Says of each claim whether its statement is valid, unless it has no answer. Only the verdicts are
/// kept, so that the certificates of a long file need not fit in memory together.
pub(super) fn verdicts(
    file: &Formatted,
    in_parallel: bool,
    answer: impl Fn(&Statement) -> Result<Option<Answer>, Error> + Sync,
) -> Result<Vec<Option<bool>>, Error> {
    let verdict = |claim| {
        let statement = Statement { claim: Clone::clone(claim) };
        answer(&statement)?.map(|answer| verdict_of(&statement, &answer)).transpose()
    };
    if in_parallel {
        // One at a time, so that hard claims that stand together go to different threads.
        return file.claims.par_iter().with_max_len(1).map(verdict).collect();
    }
    file.claims.iter().map(verdict).collect()
}

fn verdict_of(Statement { claim }: &Statement, answer: &Answer) -> Result<bool, Error> {
    let verified = answer.verified();
    if verified.sequent().claim_id() != claim.sequent().claim_id() {
        return Err(Error::NotEstablished(format!(
            "expected an answer to `{}`, found one to `{}`",
            claim.print(claim.valid, SHOWN_BYTES),
            answer.statement.claim.print(verified.is_valid(), SHOWN_BYTES)
        )));
    }
    Ok(verified.is_valid())
}

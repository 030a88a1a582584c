//! What the search for a matrix has come to.

use super::findings::Findings;
use super::logic::designations_of;
use crate::matrix::Matrix;
use crate::options::deadline::Deadline;
use crate::read::format::holds;
use crate::read::{Reading, Source};
use crate::view::found::{self, Listing, Outcome, Searched};
use crate::{Answer, Connective, Error, Options, Statement};
use anyhow::{Result, ensure};
use indexmap::IndexSet;
use std::fmt;
use std::sync::Arc;

/// The result of [`Reading::find`](crate::Reading::find). It prints as the claims file of `gsix find`.
pub struct Found {
    searches: Vec<MatrixSearch>,
    are_values_given: bool,
    lists_all: bool,
}

/// One search. That it has missed no smaller matrix rests on the prover, and has no certificate.
pub struct MatrixSearch {
    pub(super) denied: Option<String>,
    pub(super) matrices: Vec<FoundMatrix>,
    pub(super) none_up_to: Option<usize>,
    pub(super) ending: Ending,
}

#[derive(Clone, Copy, PartialEq)]
pub(super) enum Ending {
    Finished,
    OutOfTime,
    /// A list of all matrices has become too long.
    AtTheLimit,
}

/// A matrix, with a certificate for each claim that the checker has accepted.
pub struct FoundMatrix {
    pub(super) matrix: Matrix,
    pub(super) text: String,
    pub(super) answers: Vec<Arc<Answer>>,
    pub(super) warnings: Vec<String>,
}

impl Found {
    /// Fails unless the checker's reader finds the certified claims in the whole file.
    pub(super) fn new(
        searches: Vec<MatrixSearch>,
        are_values_given: bool,
        lists_all: bool,
    ) -> Result<Self> {
        let found = Self { searches, are_values_given, lists_all };
        let claims = found.answers().map(|answer| &answer.statement.claim);
        ensure!(
            holds(&found.to_string(), claims),
            Error::Internal("the checker reads the found matrix otherwise".into())
        );
        Ok(found)
    }

    /// There is one search for each claim in a test of independence, and else just one.
    pub fn searches(&self) -> &[MatrixSearch] {
        &self.searches
    }

    /// The answers to all the claims of its file, in order. [`show`](crate::show) makes an appendix of them.
    pub fn answers(&self) -> impl Iterator<Item = &Answer> {
        self.matrices().flat_map(|matrix| &matrix.answers).map(Arc::as_ref)
    }

    /// What is doubtful about the claims once they have their matrix, such as a ≤ whose ∧ is no meet.
    pub fn warnings(&self) -> Vec<String> {
        let messages =
            IndexSet::<&String>::from_iter(self.matrices().flat_map(|one| &one.warnings));
        messages
            .into_iter()
            .map(|message| format!("in the file that was written, {message}"))
            .collect()
    }

    /// The lines of `gsix find --json`, one for each search.
    pub fn json(&self) -> String {
        self.searched().iter().map(|search| format!("{}\n", found::json(search))).collect()
    }

    /// The claims file and its certificates, in one folder.
    pub fn findings(&self) -> Result<Findings<'_>, Error> {
        Ok(Findings::of_one_file(&self.to_string(), self.answers().collect()))
    }

    fn matrices(&self) -> impl Iterator<Item = &FoundMatrix> {
        self.searches.iter().flat_map(|search| &search.matrices)
    }

    fn searched(&self) -> Vec<Searched<'_>> {
        self.searches.iter().map(|search| self.view_of(search)).collect()
    }

    fn view_of<'a>(&self, search: &'a MatrixSearch) -> Searched<'a> {
        let listing = match search.ending {
            _ if !self.lists_all => Listing::OnlyTheFirst,
            Ending::Finished => Listing::Whole,
            Ending::OutOfTime => Listing::OutOfTime,
            Ending::AtTheLimit => Listing::AtTheLimit,
        };
        let outcome = match (search.matrices.first(), search.ending) {
            (Some(first), _) => Outcome::Found { size: first.matrix.values.len(), listing },
            (None, Ending::Finished) => Outcome::ThereIsNone,
            (None, _) => Outcome::OutOfTime,
        };
        Searched {
            denied: search.denied.as_deref(),
            outcome,
            none_up_to: search.none_up_to,
            are_values_given: self.are_values_given,
            matrices: search.matrices.iter().map(|one| (&one.matrix, &*one.text)).collect(),
        }
    }
}

impl fmt::Display for Found {
    fn fmt(&self, out: &mut fmt::Formatter) -> fmt::Result {
        out.write_str(&found::claims_file(&self.searched()))
    }
}

impl MatrixSearch {
    /// A search that has not ended counts as out of time.
    pub(super) fn new(denied: Option<String>) -> Self {
        Self { denied, matrices: Vec::new(), none_up_to: None, ending: Ending::OutOfTime }
    }

    /// In a test of independence, the name of the claim that it denies, or words such as `claim 2`.
    pub fn denied(&self) -> Option<&str> {
        self.denied.as_deref()
    }

    /// What it has found. All have the same number of values, and no two are isomorphic.
    pub fn matrices(&self) -> &[FoundMatrix] {
        &self.matrices
    }

    /// The greatest number of values with which it has found that there is no matrix.
    pub fn none_up_to(&self) -> Option<usize> {
        self.none_up_to
    }

    /// False if time ran out, or if a list of all matrices stops at its limit.
    pub fn is_complete(&self) -> bool {
        self.ending == Ending::Finished
    }
}

impl FoundMatrix {
    /// Certifies each claim of the matrix's claims file. It is an internal error if one is not as stated.
    pub(super) fn certified(matrix: Matrix, text: String, deadline: &Deadline) -> Result<Self> {
        let mut reading = Reading::default();
        let source = Source { origin: "the matrix that was found".into(), ..Source::typed(&*text) };
        let mut answers = Vec::new();
        for claim in reading.claims(&source)? {
            let answer =
                Statement { claim }.prove(&Options { one_core: true, ..deadline.options() })?;
            ensure!(
                answer.as_claimed(),
                Error::Internal(format!("the matrix that was found fails: {answer}"))
            );
            answers.push(answer.into());
        }
        let warnings = reading.remarks().iter().map(|remark| remark.message.clone()).collect();
        Ok(Self { matrix, text, answers, warnings })
    }

    /// The names of its values.
    pub fn values(&self) -> &[String] {
        &self.matrix.values
    }

    /// For each designation, the values that are designated on the left of ⇒, and those on its right.
    /// There is one, with two equal sets, unless the file has given others.
    pub fn designations(&self) -> Vec<[Vec<String>; 2]> {
        designations_of(&self.matrix)
    }

    /// Its tables, the given ones too.
    pub fn connectives(&self) -> Vec<Connective> {
        self.matrix.connectives.iter().map(|table| Connective::of(table, &self.matrix)).collect()
    }

    /// This matrix alone, followed by the claims.
    pub fn claims_file(&self) -> &str {
        &self.text
    }

    /// The answer to each of those claims.
    pub fn answers(&self) -> &[Arc<Answer>] {
        &self.answers
    }
}

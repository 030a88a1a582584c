//! Evidence that was found elsewhere, for `gsix import` and `gsix encode`.

use crate::import::solver::{self, Question};
use crate::import::{self, Imported};
use crate::proof::certificate::Content;
use crate::read::Source;
use crate::view::summary;
use crate::{Options, Reading, Rules};
use anyhow::Result;
use std::io::Read;

/// A certificate that the checker has accepted, made of a derivation or of a solver's answer.
pub struct ImportedEvidence(Imported);

/// The claim that a SAT solver has answered.
pub struct SolvedClaim(Question);

/// Writes the source's one claim as a DIMACS problem.
pub fn encode(reading: &mut Reading, source: &Source) -> Result<String> {
    solver::encode(reading, source)
}

impl ImportedEvidence {
    /// Reads the text form or the JSON form. Messages name the text by its origin.
    pub fn of_text(
        text: &str,
        origin: &str,
        reading: &mut Reading,
        rules: Option<&Rules>,
    ) -> Result<Self> {
        import::from_text(text, origin, reading, rules.map(|rules| &*rules.0)).map(Self)
    }

    pub fn without_cut(self, options: &Options) -> Result<Self> {
        self.0.without_cut(options).map(Self)
    }

    pub fn notes(&self) -> &[String] {
        &self.0.notes
    }

    pub fn content(&self) -> &Content {
        &self.0.certificate.content
    }

    /// The verdict, the statement and the size of the evidence, on one line.
    pub fn headline(&self) -> String {
        summary::headline_of(self.0.claim.as_ref(), &self.0.certificate.verified)
    }
}

impl SolvedClaim {
    pub fn read(reading: &mut Reading, source: &Source) -> Result<Self> {
        Question::read(reading, source).map(Self)
    }

    /// Whether [`Self::import`] may open the solver's answer a second time.
    pub fn may_read_twice(&self) -> bool {
        self.0.problem.is_some()
    }

    /// Certifies the LRAT proof or the model that `open` gives.
    pub fn import<R: Read>(
        self,
        open: impl Fn() -> Result<R>,
        options: &Options,
    ) -> Result<ImportedEvidence> {
        let certificate = self.0.import(open, options.cuts())?;
        Ok(ImportedEvidence(Imported { certificate, claim: Some(self.0.claim), notes: Vec::new() }))
    }
}

//! What the report is shown of a run.

use super::certificates::{error, explained};
use super::error::{Error, ErrorKind};
use super::request::Request;
use crate::kernel::matrix::Value;
use crate::{syntax::lexer::Latex, verdict::*};
use std::sync::{Arc, OnceLock};

/// The most bytes of a side in the text output.
pub const SHOWN_BYTES: usize = 1000;

pub struct Report<'a> {
    pub(super) request: &'a Request,
    pub(super) text: Arc<String>,
    pub(super) latex: Latex,
    pub(super) claims: Vec<Listed>,
    /// For each certificate, unless it is not reached.
    pub(super) results: Vec<OnceLock<Result<Accepted, (Exit, String)>>>,
}

pub struct Listed {
    pub line: usize,
    pub name: Option<String>,
    pub fact: Fact,
}

/// What is told of a certificate, so that its table need not be kept.
pub struct Accepted {
    pub fact: Fact,
    pub sequent: String,
    pub steps: u64,
    pub uses_cut: bool,
    pub uses_constant_axioms: bool,
    pub digest: String,
    pub countermodel: Option<Vec<(String, Value)>>,
}

impl<'a> Report<'a> {
    pub fn new(request: &'a Request) -> Self {
        let results = request.certificates.iter().map(|_| OnceLock::new()).collect();
        Self { request, text: Arc::default(), latex: None, claims: Vec::new(), results }
    }

    pub(crate) fn see_text(&mut self, text: &Arc<String>, latex: Latex) {
        (self.text, self.latex) = (Arc::clone(text), latex);
    }

    pub(crate) fn see_claim(&mut self, line: usize, name: Option<String>, fact: Fact) {
        self.claims.push(Listed { line, name, fact });
    }

    pub(crate) fn see_rejection(&self, place: usize, Rejection(fault, table): &Rejection) -> Exit {
        self.refuse(place, &error(fault, table))
    }

    pub(crate) fn see_cut(&self, place: usize) -> Exit {
        let reason = "--cut-free: expected a derivation without cut, found one with cut";
        self.refuse(place, &Error::new(ErrorKind::Rejected, reason.into()))
    }

    /// Under `--matrix` the truth table may veto it.
    pub(crate) fn see_verified(&self, at: usize, own: &Verified, fact: &Fact) -> Result<(), Exit> {
        let (sequent, valid) = (own.sequent(), fact.valid);
        let holds = || sequent.holds_in_truth_table().map_err(|error| self.refuse(at, &error));
        if self.request.matrix && holds()? != valid {
            let reason = "--matrix: the truth table contradicts the evidence";
            return Err(self.refuse(at, &Error::new(ErrorKind::Rejected, reason.into())));
        }
        let names = sequent.formulas.names().iter().cloned();
        let whole = self.request.json.then(|| sequent.statement(valid));
        _ = self.results[at].set(Ok(Accepted {
            fact: fact.clone(),
            sequent: whole.unwrap_or_else(|| sequent.print(valid, SHOWN_BYTES)),
            steps: own.steps(),
            uses_cut: own.uses_cut(),
            uses_constant_axioms: own.uses_constant_axioms(),
            digest: own.digest().into(),
            countermodel: own.countermodel().map(|values| names.zip(values.to_vec()).collect()),
        }));
        Ok(())
    }

    fn refuse(&self, place: usize, error: &Error) -> Exit {
        let is_unchecked = error.kind == ErrorKind::Unchecked;
        let exit = if is_unchecked { Exit::NoVerdict } else { Exit::Rejected };
        _ = self.results[place].set(Err((exit, explained(error))));
        exit
    }
}

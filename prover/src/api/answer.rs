//! A statement with a certificate that decides it, and the two ways to one: search, and checking.

use crate::claim::countermodels;
use crate::proof::certificate::{Certified, Content};
use crate::syntax::excerpt::SHOWN_BYTES;
use crate::view::verdict::Finding;
use crate::{Error, Options, Statement};
use gsix_check::{Claim, Verified};
use std::{borrow::Cow, fmt, sync::OnceLock};

/// A statement with a certificate of its sequent, which the checker has accepted. It prints as the
/// verdict of `gsix prove`.
pub struct Answer {
    pub(crate) statement: Statement,
    pub(crate) content: Content,
    is_valid: bool,
    /// It takes several times the memory of the bytes, so an answer among many starts without it.
    verified: OnceLock<Verified>,
}

/// The valuations of its writer's variables that refute a statement.
#[derive(Clone, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub struct Countermodels {
    /// The names of the variables.
    pub variables: Vec<String>,
    /// For each countermodel, the name of each variable's value. The simplest come first.
    pub valuations: Vec<Vec<String>>,
    /// False if the list stops at a limit: 1,000 countermodels, or a bound on the search.
    pub is_complete: bool,
}

impl Statement {
    /// Decides it. The certificate is the one that `gsix prove` writes.
    pub fn prove(&self, options: &Options) -> Result<Answer, Error> {
        let certified = self.clone().certify(options)?;
        Ok(Answer::new(self.clone(), certified))
    }

    /// Has the checker accept a certificate of its sequent. That may establish the claim's
    /// opposite, so ask [`Answer::as_claimed`].
    pub fn answer_from(&self, certificate: Vec<u8>) -> Result<Answer, Error> {
        let verified = gsix_check::check(&certificate[..]).map_err(Error::Rejected)?;
        if verified.sequent().claim_id() == self.claim.sequent().claim_id() {
            let certified = Certified { content: Content::Bytes(certificate), verified };
            return Ok(Answer::new(self.clone(), certified));
        }
        Err(Error::NotEstablished(format!(
            "expected a certificate of `{}`, found one of `{}`",
            self.claim.print(self.claim.valid, SHOWN_BYTES),
            verified.sequent().print(verified.is_valid(), SHOWN_BYTES)
        )))
    }
}

impl Answer {
    /// Has the checker accept a certificate, whatever it is about. The statement is its own.
    pub fn check(certificate: Vec<u8>) -> Result<Self, Error> {
        let verified = gsix_check::check(&certificate[..]).map_err(Error::Rejected)?;
        Ok(Self::of_certificate(Certified { content: Content::Bytes(certificate), verified }))
    }

    /// What was asked.
    pub fn statement(&self) -> &Statement {
        &self.statement
    }

    /// What the checker found.
    pub fn verified(&self) -> &Verified {
        self.verified.get_or_init(|| self.checked_again())
    }

    /// Whether the statement's sequent is valid, whichever verdict the statement claims.
    pub fn is_valid(&self) -> bool {
        self.is_valid
    }

    /// Whether the verdict is the one that the statement claims.
    pub fn as_claimed(&self) -> bool {
        self.is_valid == self.statement.claim.valid
    }

    /// If the statement's sequent is invalid, the writer's variables, each with the name that its
    /// value has in their logic. Each subformula whose cell leaves a choice follows, with its value.
    pub fn countermodel(&self) -> Option<Vec<(&str, &str)>> {
        Some(self.statement.claim.countermodel(self.verified())?.pairs())
    }

    /// If the logic has several designated sets, the values of one for which the countermodel refutes the
    /// statement's sequent. An equation or an inequality fails whatever is designated, and so has none.
    pub fn designated_set(&self) -> Option<Vec<&str>> {
        self.statement.claim.countermodel(self.verified())?.designated_names()
    }

    /// As `gsix prove --all` lists them. The certificate has one; the others rest on the prover.
    pub fn countermodels(&self) -> Countermodels {
        let claim = &self.statement.claim;
        let variables = claim.variables().into();
        let Some(model) = claim.countermodel(self.verified()) else {
            return Countermodels { variables, valuations: Vec::new(), is_complete: true };
        };
        let found = countermodels::Countermodels::with(&model);
        let named = |values: &Vec<usize>| {
            values.iter().map(|&value| claim.value_name(value).into()).collect()
        };
        let valuations = found.valuations.iter().map(named).collect();
        Countermodels { variables, valuations, is_complete: found.is_complete }
    }

    /// The content of a `.gsix` file. A long proof is read back from a temporary file.
    pub fn certificate(&self) -> Result<Cow<'_, [u8]>, Error> {
        self.content.bytes()
    }

    /// Makes an answer whose statement is the certificate's sequent, with the certificate's verdict.
    pub(crate) fn of_certificate(certified: Certified) -> Self {
        let sequent = certified.verified.sequent().clone();
        let valid = certified.verified.is_valid();
        Self::new(Claim { name: None, sequent, valid }.into(), certified)
    }

    pub(crate) fn new(statement: Statement, Certified { content, verified }: Certified) -> Self {
        Self { statement, content, is_valid: verified.is_valid(), verified: verified.into() }
    }

    /// Forgets what the checker found, which it finds again when that is asked for.
    pub(crate) fn compacted(mut self) -> Self {
        if let Content::Bytes(bytes) = &mut self.content {
            bytes.shrink_to_fit();
            self.verified.take();
        }
        self
    }

    /// Like [`Self::countermodel`], and a compacted answer stays so.
    pub(crate) fn countermodel_as_json(&self) -> Option<serde_json::Value> {
        if self.is_valid {
            return None;
        }
        let verified =
            self.verified.get().map_or_else(|| Cow::Owned(self.checked_again()), Cow::Borrowed);
        Some(self.statement.claim.countermodel(&verified)?.pairs().into_iter().collect())
    }

    fn checked_again(&self) -> Verified {
        let Content::Bytes(bytes) = &self.content else {
            unreachable!("only an answer with its bytes in memory is compacted")
        };
        gsix_check::check(&bytes[..]).expect("the checker has accepted these very bytes")
    }
}

impl fmt::Display for Answer {
    fn fmt(&self, out: &mut fmt::Formatter) -> fmt::Result {
        out.write_str(self.statement.verdict(Finding::Decided(self.verified())).text().trim_end())
    }
}

impl fmt::Debug for Answer {
    fn fmt(&self, out: &mut fmt::Formatter) -> fmt::Result {
        let mut fields = out.debug_struct("Answer");
        fields.field("statement", &self.statement).field("valid", &self.is_valid);
        fields.finish_non_exhaustive()
    }
}

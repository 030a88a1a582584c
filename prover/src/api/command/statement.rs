//! What the command asks of a statement, beyond its public methods.

use crate::options::deadline::Deadline;
use crate::read::format;
use crate::syntax::excerpt::SHOWN_BYTES;
use crate::{Error, Options, Statement};
use anyhow::Result;

impl Statement {
    /// Whether a sequent that is valid, or one that is not, is what the statement claims.
    pub(crate) fn agrees_with(&self, is_valid: bool) -> bool {
        self.claim.valid == is_valid
    }

    /// The statement as a message quotes it, cut short if it is long.
    pub(crate) fn excerpt(&self) -> String {
        self.claim.print(self.claim.valid, SHOWN_BYTES)
    }

    /// The id of the claim's sequent. A sequent that is made for this is not kept.
    pub(crate) fn claim_id(&self) -> String {
        self.claim.sequent().claim_id()
    }

    /// Like [`Self::claim_id`], but it fails with [`Error::Stopped`] after the timeout.
    pub(crate) fn claim_id_in_time(&self, options: &Options) -> Result<String, Error> {
        self.claim.claim_id_before(&Deadline::starting_now(options))
    }

    /// Whether a file of this length could be the claim's certificate, which takes at least a byte
    /// for each formula.
    pub(crate) fn may_have_certificate_of(&self, bytes: u64) -> bool {
        self.claim.in_tables().is_none_or(|in_tables| in_tables.least_formulas() <= bytes)
    }

    /// The plain sequent that each statement stands for, with one on each line.
    pub(crate) fn expansions(statements: Vec<Self>) -> Result<String> {
        let claims = Vec::from_iter(statements.into_iter().map(|statement| statement.claim));
        Ok(format::expansions(&claims)?.join("\n") + "\n")
    }
}

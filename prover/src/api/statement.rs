//! A claim that has been read.

use crate::claim::Claim;
use crate::proof::certificate::Certified;
use crate::read::format::{claim_line, named};
use crate::view::verdict::{Finding, Verdict};
use crate::{Error, Logic, Options, Reading};
use gsix_check::syntax::text::MAX_TEXT_BYTES;
use std::fmt;

/// A side is printed up to so many bytes. A sequent that was built, not read, can be exponentially long in print.
const PRINTED_BYTES: usize = 1 << 20;

/// A claim in its writer's words and logic. It prints as they wrote it, in canonical symbols, with
/// `…` for what passes a mebibyte of a side.
#[derive(Clone)]
pub struct Statement {
    pub(crate) claim: Claim,
}

impl Statement {
    /// The name before its colon, if any.
    pub fn name(&self) -> Option<&str> {
        self.claim.name.as_deref()
    }

    /// Its name, and the sequent of Six that it stands for. With tables that sequent is large, so it
    /// is made on the first call, and then kept.
    pub fn claim(&self) -> &gsix_check::Claim {
        self.claim.expanded()
    }

    /// Whether its logic is Six. In another logic, an answer has a derivation in that logic's calculus.
    pub fn is_in_six(&self) -> bool {
        self.claim.logic.is_six()
    }

    /// A name for its certificate that is safe on every system: `NAME.gsix`, with the claim id if
    /// it has no name.
    pub fn file_name(&self) -> String {
        super::file_name::of_certificate(self.name(), || self.claim.sequent().claim_id())
    }

    /// This claim alone as a claims file, with the range, the tables and the definitions that it needs.
    pub fn claims_file(&self) -> String {
        // A plain sequent may have been built, and then it may be too long to print.
        if self.claim.is_plain() {
            let statement = self.claim.print(self.claim.valid, MAX_TEXT_BYTES);
            return named(&self.claim, &statement) + "\n";
        }
        let mut lines = self.claim.header();
        lines.push(claim_line(&self.claim));
        lines.join("\n") + "\n"
    }

    /// Reads what [`Self::claims_file`] wrote of a statement in this logic.
    pub fn from_claims_file(text: &str, logic: &Logic) -> Result<Self, Error> {
        let by_itself = Reading::default().statement(text)?;
        if logic.is_six() {
            return Ok(by_itself);
        }
        let has_tables = by_itself.claim.logic.tables().is_some();
        let logic = if has_tables { logic.in_tables() } else { logic.clone() };
        // The file has only those lines of the logic's header that its claim needs. So they are left
        // out, and the logic gives the whole header.
        let is_of_header = |line: &str| logic.header().iter().any(|one| one.text == line);
        let rest = Vec::from_iter(text.lines().filter(|line| !is_of_header(line))).join("\n");
        let id = |statement: &Self| statement.claim.sequent().claim_id();
        match Reading::of(logic).statement(&rest) {
            Ok(in_logic) if id(&in_logic) == id(&by_itself) => Ok(in_logic),
            _ => Ok(by_itself),
        }
    }

    /// Decides it without a copy of the sequent, at the price of adding to its table.
    pub(crate) fn certify(&mut self, options: &Options) -> Result<Certified, Error> {
        self.claim.certify(options)
    }

    pub(crate) fn verdict<'a>(&'a self, finding: Finding<'a>) -> Verdict<'a> {
        Verdict { claim: &self.claim, finding, certificate: None, is_kept: None, lists_all: false }
    }
}

impl From<gsix_check::Claim> for Statement {
    fn from(claim: gsix_check::Claim) -> Self {
        Self { claim: claim.into() }
    }
}

impl fmt::Display for Statement {
    fn fmt(&self, out: &mut fmt::Formatter) -> fmt::Result {
        out.write_str(&self.claim.print_as_typed(PRINTED_BYTES))
    }
}

impl fmt::Debug for Statement {
    fn fmt(&self, out: &mut fmt::Formatter) -> fmt::Result {
        out.debug_tuple("Statement").field(&self.to_string()).finish()
    }
}

//! A claim that has been read, and the two ways to an answer: search, and a certificate.

use crate::input::format::{claim_line, named};
use crate::proof::certificate::Certified;
use crate::statement::{SHOWN_BYTES, Stated};
use crate::view::verdict::{Finding, Verdict};
use crate::{Answer, Error, Logic, Options, Reading};
use gsix_check::{Claim, syntax::text::MAX_TEXT_BYTES};
use std::fmt;

/// Of a side. A sequent that was built, not read, can be exponentially long in print.
const PRINTED_BYTES: usize = 1 << 20;

/// A claim in its writer's words and logic. It prints as they wrote it, in canonical symbols, with
/// `…` for what passes a mebibyte of a side.
#[derive(Clone)]
pub struct Statement {
    pub(crate) stated: Stated,
}

impl Statement {
    /// The name before its colon, if any.
    pub fn name(&self) -> Option<&str> {
        self.stated.name.as_deref()
    }

    /// Its name, and the sequent of Six that it stands for. With tables that sequent is large, so it
    /// is made on the first call, and then kept.
    pub fn claim(&self) -> &Claim {
        self.stated.claim()
    }

    /// False in another logic, where an answer has a derivation in that logic's own calculus.
    pub fn is_in_six(&self) -> bool {
        self.stated.outside_six().is_none()
    }

    /// Decides it. The certificate is the one that `gsix prove` writes.
    pub fn prove(&self, options: &Options) -> Result<Answer, Error> {
        let certified = self.clone().certify(options)?;
        Ok(Answer { statement: self.clone(), certified })
    }

    /// Has the checker accept a certificate of its sequent. That may establish the claim's
    /// opposite, so ask [`Answer::as_claimed`].
    pub fn answer_from(&self, certificate: Vec<u8>) -> Result<Answer, Error> {
        let Answer { certified, .. } = Answer::check(certificate)?;
        let verified = &certified.verified;
        if verified.sequent().claim_id() == self.stated.sequent().claim_id() {
            return Ok(Answer { statement: self.clone(), certified });
        }
        Err(Error::NotEstablished(format!(
            "expected a certificate of `{}`, found one of `{}`",
            self.stated.print(self.stated.valid, SHOWN_BYTES),
            verified.sequent().print(verified.is_valid(), SHOWN_BYTES)
        )))
    }

    /// A name for its certificate that is safe on every system: `NAME.gsix`, with the claim id if
    /// it has no name.
    pub fn file_name(&self) -> String {
        self.name().map_or_else(|| self.stated.sequent().claim_id(), file_stem) + ".gsix"
    }

    /// This claim alone as a claims file, with the range, the tables and the definitions that it needs.
    pub fn claims_file(&self) -> String {
        let Some(wording) = &self.stated.wording else {
            let statement = self.stated.print(self.stated.valid, MAX_TEXT_BYTES);
            return named(&self.stated, &statement) + "\n";
        };
        [wording.header(), vec![claim_line(&self.stated)]].concat().join("\n") + "\n"
    }

    /// Reads what [`Self::claims_file`] wrote of a statement in this logic.
    pub fn from_claims_file(text: &str, logic: &Logic) -> Result<Self, Error> {
        let read = Reading::default().statement(text)?;
        // The file has only those lines of the logic's header that its claim needs.
        let in_logic = |logic: &Logic| {
            let own = Vec::from_iter(
                text.lines().filter(|line| !logic.header.iter().any(|own| own == line)),
            );
            let again = Reading::of(logic.clone()).statement(&own.join("\n")).ok()?;
            (again.stated.sequent().claim_id() == read.stated.sequent().claim_id()).then_some(again)
        };
        let again = match read.stated.tabled() {
            _ if logic.header.is_empty() => None,
            Some(_) => in_logic(&logic.with_tables()?),
            None => in_logic(logic),
        };
        Ok(again.unwrap_or(read))
    }

    /// Spares a copy of the sequent, at the price of adding to its table.
    pub(crate) fn certify(&mut self, options: &Options) -> Result<Certified, Error> {
        self.stated.certify(options)
    }

    pub(crate) fn verdict<'a>(&'a self, finding: Finding<'a>) -> Verdict<'a> {
        Verdict {
            stated: &self.stated,
            finding,
            certificate: None,
            is_kept: None,
            lists_all: false,
        }
    }
}

impl From<Claim> for Statement {
    fn from(claim: Claim) -> Self {
        Self { stated: claim.into() }
    }
}

impl fmt::Display for Statement {
    fn fmt(&self, out: &mut fmt::Formatter) -> fmt::Result {
        out.write_str(&self.stated.print(self.stated.valid, PRINTED_BYTES))
    }
}

impl fmt::Debug for Statement {
    fn fmt(&self, out: &mut fmt::Formatter) -> fmt::Result {
        out.debug_tuple("Statement").field(&self.to_string()).finish()
    }
}

/// On Windows some names are devices, whatever follows a dot. They are avoided everywhere, since
/// certificates travel. No claim's name has a `+`, so none can take the new one.
pub(super) fn file_stem(name: &str) -> String {
    let (first, rest) = name.split_at(name.find('.').unwrap_or(name.len()));
    let upper = first.to_ascii_uppercase();
    let port = upper.strip_prefix("COM").or(upper.strip_prefix("LPT"));
    let is_port = port.is_some_and(|end| end.chars().count() == 1 && "0123456789¹²³".contains(end));
    let is_device = is_port || ["CON", "PRN", "AUX", "NUL"].contains(&&*upper);
    if is_device { format!("{first}+{rest}") } else { name.into() }
}

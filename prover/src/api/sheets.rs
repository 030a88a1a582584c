//! The sheet of a claim outside Six: its certified verdict, with a derivation in the calculus of
//! its logic.

use crate::Error;
use crate::calculus::choice::Systems;
use crate::calculus::effort::Effort;
use crate::calculus::system::Name;
use crate::calculus::task::{Cut, Separating, Task};
use crate::calculus::validated::Derivation;
use crate::claim::Claim;
use crate::view::calculus::claim::bare_sheet;
use crate::view::calculus::derived::DerivedClaim;
use crate::view::figure::{Body, Sheet};
use crate::view::{Settings, sheet, summary};
use anyhow::{Result, bail};
use gsix_check::Verified;

const ACCEPTED: &str = "The checker has accepted the verdict. The digest is its certificate's.";
const VALIDATED: &str =
    "The prover has validated these lines, which are no part of the certificate.";
const NOT_FOUND: &str = "A bounded search found no short derivation in the logic's own calculus.";

/// Makes the sheet of a valid claim outside Six. The certificate must derive the claim's sequent.
pub fn outside_six(
    claim: &Claim,
    verified: &Verified,
    settings: &Settings,
    systems: &Systems,
) -> Result<Sheet> {
    let mut sheet = match short_derivation(claim, systems)? {
        Some((task, derivation)) => {
            with_derivation(&DerivedClaim { task: &task, derivation: &derivation }, settings)?
        }
        None => without_derivation(claim),
    };
    sheet.remarks.push(ACCEPTED.into());
    Ok(Sheet {
        verdict: sheet::verdict(Some(claim), true),
        evidence: format!("certificate: {}", summary::evidence(verified)),
        hashes: Some([verified.digest().into(), verified.sequent().claim_id()]),
        is_outside_six: true,
        ..sheet
    })
}

fn with_derivation(derived: &DerivedClaim, settings: &Settings) -> Result<Sheet> {
    let mut sheet = derived.sheet(settings)?;
    // The evidence will be the certificate's, so the calculus is named in the first remark.
    let title = &derived.task.system.calculus.title;
    sheet.remarks[0].insert_str(0, &format!("{title}. "));
    if let Body::Derivation(..) = sheet.body {
        sheet.remarks.push(VALIDATED.into());
    }
    Ok(sheet)
}

fn without_derivation(claim: &Claim) -> Sheet {
    let mut sheet = bare_sheet(claim, "", String::new(), Body::Summary(Vec::new()));
    sheet.remarks.push(NOT_FOUND.into());
    sheet
}

/// Tries the calculus that suits the claim, and then that of sets. Returns `None` at their limits.
fn short_derivation<'a>(
    claim: &'a Claim,
    systems: &Systems,
) -> Result<Option<(Task<'a>, Derivation)>> {
    let effort = &Effort::brief();
    for name in [None, Some(Name::Sets)] {
        let task = match Task::new(claim, name, Separating::Found, systems, effort) {
            Ok(task) => task,
            Err(error) if is_bug(&error) => return Err(error),
            Err(_limit) => break,
        };
        match task.derive(Cut::Allowed, effort) {
            Ok(Some(derivation)) => return Ok(Some((task, derivation))),
            Ok(None) => bail!(Error::Internal("a valid claim has no derivation".into())),
            Err(error) if is_bug(&error) => return Err(error),
            Err(_limit) if task.system.name == Name::Sets => break,
            Err(_limit) => continue,
        }
    }
    Ok(None)
}

/// Only a limit or a bug stands in the way of a valid claim, and a bug must not pass for a limit.
fn is_bug(error: &anyhow::Error) -> bool {
    matches!(error.downcast_ref(), Some(Error::Internal(_)))
}

#[cfg(test)]
mod tests {
    use super::*;
    use crate::{Logic, Reading};

    #[test]
    fn a_search_that_fails_within_its_limits_is_an_internal_error() {
        let mut reading = Reading::of(Logic::named("lukasiewicz9").unwrap());
        let invalid = reading.statement("p => q").unwrap();
        let error = short_derivation(&invalid.claim, &Systems::default()).err().unwrap();
        assert!(matches!(Error::of(error), Error::Internal(why) if why.contains("no derivation")));
    }
}

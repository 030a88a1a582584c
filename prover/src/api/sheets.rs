//! The sheet of a claim outside Six: its certified verdict, with a derivation in the calculus of
//! its logic or in a user's rules.

use crate::calculus::choice::Systems;
use crate::calculus::effort::Effort;
use crate::calculus::task::{Cut, Task};
use crate::calculus::users::search::Searched;
use crate::calculus::validated::Derivation;
use crate::claim::Claim;
use crate::view::calculus::claim::bare_sheet;
use crate::view::calculus::derived::DerivedClaim;
use crate::view::figure::{About, Body, Sheet};
use crate::view::{Settings, sheet, summary};
use crate::{Error, Rules};
use anyhow::{Result, bail};
use gsix_check::Verified;

const ACCEPTED: &str = "The checker has accepted the verdict. The digest is its certificate's.";
const VALIDATED: &str =
    "The prover has validated these lines, which are no part of the certificate.";

/// Makes the sheet of a valid claim outside Six. The certificate must derive the claim's sequent.
pub fn outside_six(
    claim: &Claim,
    verified: &Verified,
    settings: &Settings,
    systems: &Systems,
    rules: Option<&Rules>,
) -> Result<Sheet> {
    let mut sheet = match short_derivation(claim, systems, rules)? {
        Ok((task, derivation)) => {
            with_derivation(&DerivedClaim { task: &task, derivation: &derivation }, settings)?
        }
        Err(limit) => without_derivation(claim, &limit),
    };
    sheet.remark(About::Standing, ACCEPTED);
    Ok(Sheet {
        verdict: sheet::verdict(Some(claim), true),
        fails: !claim.valid,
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
    sheet.remarks[0].text.insert_str(0, &format!("{title}. "));
    if let Body::Derivation(..) = sheet.body {
        sheet.remark(About::Standing, VALIDATED);
    }
    Ok(sheet)
}

fn without_derivation(claim: &Claim, limit: &anyhow::Error) -> Sheet {
    let mut sheet = bare_sheet(claim, "", String::new(), Body::Summary(Vec::new()));
    sheet.remark(About::ThisClaim, format!("No derivation is shown, since {limit}."));
    sheet
}

/// Derives the claim in the rules, or else in the calculus of its logic. The inner error is what stood in
/// the way.
fn short_derivation<'a>(
    claim: &'a Claim,
    systems: &Systems,
    rules: Option<&'a Rules>,
) -> Result<Result<(Task<'a>, Derivation)>> {
    let derive = || {
        let task = match rules {
            Some(rules) => Task::in_rules(claim, &rules.0, &Effort::brief())?,
            None => Task::new(claim, None, systems, &Effort::brief())?,
        };
        let effort = Effort::brief().with_room_for(task.statement.symbols());
        match task.derive(Cut::Allowed, &effort)? {
            Searched::Derived(derivation) => Ok((task, derivation)),
            Searched::Underivable if rules.is_some() => bail!("the given calculus has none"),
            Searched::Underivable => {
                bail!(Error::Internal("a valid claim has no derivation".into()))
            }
            Searched::Undecided => bail!("the search in the given calculus has found none"),
        }
    };
    match derive() {
        Err(error) if is_bug(&error) => Err(error),
        outcome => Ok(outcome),
    }
}

/// A bug must not pass for a limit.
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
        let error = short_derivation(&invalid.claim, &Systems::default(), None).err().unwrap();
        assert!(matches!(Error::of(error), Error::Internal(why) if why.contains("no derivation")));
    }
}

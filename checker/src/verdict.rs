//! The verdict: every certificate is correct, and every claim is established by one of them.

use crate::claim::Claim;
use crate::kernel::{certificate::*, fault::*, formula::Formulas, rules::Rule, sequent::Sequent};
use std::{collections::HashSet, io::Read, sync::LazyLock};

/// What a correct certificate has established. Only [`check`](crate::check) and
/// [`check_observed`](crate::check_observed) build one.
#[derive(Clone, Debug)]
pub struct Verified(Findings);

/// A fault, with the table of the formulas that it names.
pub struct Rejection(pub Box<Fault>, pub Box<Formulas>);

/// Tests the rule table against S6, and then checks the certificate. Nothing else builds a [`Verified`].
pub fn verify(source: &mut dyn Read, observer: impl Observer) -> Result<Verified, Rejection> {
    // The whole table is tested once in a run. An unsound rule is tested again, to give its fault.
    static UNSOUND: LazyLock<Option<&Rule>> =
        LazyLock::new(|| Rule::all().iter().find(|rule| rule.check_soundness().is_err()));
    let rules_are_sound = UNSOUND.map_or(Ok(()), Rule::check_soundness);
    let mut found = Findings::default();
    match rules_are_sound.and_then(|()| read(source, &mut found, observer)) {
        Ok(digest) => Ok(Verified(Findings { digest, ..found })),
        Err(fault) => Err(Rejection(fault, found.sequent.formulas.into())),
    }
}

/// The fact that the sequent with this id is valid, or that it is not.
#[derive(Clone, PartialEq, Eq, Hash)]
pub struct Fact {
    pub claim_id: String,
    pub valid: bool,
}

/// The fact of a [`Verified`] certificate. Nothing else builds one.
pub struct Established(Fact);

/// The exit codes 0, 1 and 2.
#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord)]
pub enum Exit {
    Passed,
    Rejected,
    NoVerdict,
}

/// What came of one certificate.
pub type Outcome = Result<Established, Exit>;

/// Every exit code 0 of a check comes from here.
pub fn verdict(claims: &[Fact], certificates: &[Outcome]) -> Exit {
    if certificates.is_empty() {
        return Exit::NoVerdict;
    }
    if certificates.iter().any(|outcome| matches!(outcome, Err(Exit::NoVerdict))) {
        return Exit::NoVerdict;
    }
    let mut established = HashSet::new();
    for outcome in certificates {
        let Ok(Established(fact)) = outcome else { return Exit::Rejected };
        established.insert(fact);
    }
    let all_are_established = claims.iter().all(|claim| established.contains(claim));
    if all_are_established { Exit::Passed } else { Exit::Rejected }
}

impl Fact {
    pub fn of(sequent: &Sequent, valid: bool) -> Self {
        Self { claim_id: sequent.claim_id(), valid }
    }
}

impl Established {
    pub fn by(Verified(found): &Verified) -> Self {
        Self(Fact::of(&found.sequent, found.countermodel.is_none()))
    }

    pub fn fact(&self) -> &Fact {
        &self.0
    }
}

impl Verified {
    /// Whether this is the claim's sequent, with the verdict that the claim states.
    pub fn establishes(&self, claim: &Claim) -> bool {
        let claimed = Fact::of(&claim.sequent, claim.valid);
        verdict(&[claimed], &[Ok(Established::by(self))]) == Exit::Passed
    }

    pub(crate) fn findings(&self) -> &Findings {
        &self.0
    }
}

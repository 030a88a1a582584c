//! The one way to obtain a [`Verified`], and what it tells.

use crate::error::Result;
use crate::kernel::certificate::{self, Findings};
use crate::{Claim, Rule, Sequent, Signed, Step, Value};
use std::{io::Read, sync::OnceLock};

/// What a correct certificate has established. Only [`check`] and [`check_observed`] build one.
#[derive(Clone, Debug)]
pub struct Verified(Findings);

/// Checks a certificate while reading it. The source needs no buffering.
pub fn check(source: impl Read) -> Result<Verified> {
    check_observed(source, |_, _| {})
}

/// Like [`check`], and shows `observer` each correct step and, for a cut, the formula that the
/// goal gained. What it sees is established only if the whole check then succeeds.
pub fn check_observed<F>(mut source: impl Read, mut observer: F) -> Result<Verified>
where
    F: FnMut(Step, Option<Signed>),
{
    static TABLE_TEST: OnceLock<Result<()>> = OnceLock::new();
    TABLE_TEST.get_or_init(|| Rule::all().iter().try_for_each(Rule::test)).clone()?;
    certificate::read(&mut source, &mut observer).map(Verified)
}

impl Verified {
    /// The sequent that was decided, with the certificate's whole formula table.
    pub fn sequent(&self) -> &Sequent {
        &self.0.sequent
    }

    /// Whether the sequent is valid.
    pub fn is_valid(&self) -> bool {
        self.0.countermodel.is_none()
    }

    /// Whether this is the claim's sequent, with the verdict that the claim states.
    pub fn establishes(&self, claim: &Claim) -> bool {
        self.is_valid() == claim.valid && self.sequent().claim_id() == claim.sequent.claim_id()
    }

    /// If the sequent is invalid, a value for each variable under which it fails.
    pub fn countermodel(&self) -> Option<&[Value]> {
        self.0.countermodel.as_deref()
    }

    /// The number of steps. Each cut counts, and a countermodel has none.
    pub fn steps(&self) -> u64 {
        self.0.steps
    }

    /// Whether some step is a cut.
    pub fn uses_cut(&self) -> bool {
        self.0.uses_cut
    }

    /// Whether some step is one of the axioms for ⊥ and ⊤, which the paper does not have.
    pub fn uses_constant_axioms(&self) -> bool {
        self.0.uses_constant_axioms
    }

    /// The certificate's digest, in hexadecimal.
    pub fn digest(&self) -> &str {
        &self.0.digest
    }
}

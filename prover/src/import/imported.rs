//! A certificate that has come of a user's evidence.

use crate::Options;
use crate::claim::Claim;
use crate::engine;
use crate::error::Wrong;
use crate::options::deadline::Deadline;
use crate::proof::Evidence;
use crate::proof::certificate::Certified;
use crate::proof::table::in_printed_order;
use anyhow::Result;
use gsix_check::Sequent;

pub struct Imported {
    pub certificate: Certified,
    /// This is the claim in its writer's words, if the input had them.
    pub claim: Option<Claim>,
    /// Each note tells the user something about how the input was read.
    pub notes: Vec<String>,
}

impl Imported {
    /// Replaces a derivation with cuts by one that the prover finds without.
    pub fn without_cut(mut self, options: &Options) -> Result<Self> {
        if !self.certificate.verified.uses_cut() {
            return Ok(self);
        }
        let mut sequent = in_printed_order(self.certificate.verified.sequent())?;
        let evidence = engine::search(&mut sequent, options, &Deadline::starting_now(options))?;
        self.certificate = Certified::new(&sequent, evidence)?;
        let note = "its cuts could not be rewritten, so the prover searched for a proof without";
        self.notes.push(note.into());
        Ok(self)
    }
}

/// Certifies evidence that a user gave. A rejection is then theirs to mend, and no internal error.
pub fn certified(sequent: &Sequent, evidence: Evidence) -> Result<Certified> {
    Ok(Certified::if_correct(sequent, evidence)?.map_err(|error| Wrong(error.message))?)
}

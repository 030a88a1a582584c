//! Decides a claim, and takes its writer's valuations to countermodels of its sequent.

use super::refutation::Refuter;
use super::{Claim, Unfolded, in_six};
use crate::options::deadline::Deadline;
use crate::proof::Evidence;
use crate::proof::certificate::Certified;
use crate::{Error, Options, engine};
use gsix_check::{Sequent, Value};

impl Claim {
    /// Decides the claim. The search may add formulas to the table of its sequent, which spares a copy.
    pub fn certify(&mut self, options: &Options) -> Result<Certified, Error> {
        let deadline = Deadline::starting_now(options);
        match &mut self.unfolded {
            Unfolded::InSix(unfolded) => {
                let sequent = &mut unfolded.expanded.sequent;
                let mut evidence = engine::search(sequent, options, &deadline)?;
                if let Evidence::Countermodel(values) = &mut evidence {
                    in_six::bring_within(self.logic.embedding().range, sequent, values);
                }
                Certified::new(sequent, evidence)
            }
            Unfolded::InTables(unfolded) => {
                let mut sequent = match unfolded.expanded.take() {
                    Some(kept) => kept.sequent,
                    None => unfolded.expansion_before(&deadline)?,
                };
                let mut evidence = engine::search(&mut sequent, options, &deadline)?;
                if let Evidence::Countermodel(values) = &mut evidence
                    && let Some(simplest) = Refuter::simplest(unfolded, self.logic.matrix())
                {
                    *values = unfolded.values_in_expansion(&sequent, &simplest);
                }
                Certified::new(&sequent, evidence)
            }
        }
    }

    /// Extends a valuation of the writer's variables to those of the sequent. If `given` refutes the
    /// claim, the result refutes the sequent. With tables, any other `given` yields `None`.
    pub fn extend_valuation(&self, sequent: &Sequent, given: &[usize]) -> Option<Vec<Value>> {
        match &self.unfolded {
            Unfolded::InSix(_) => Some(in_six::extended(sequent, &self.logic.in_s6(given))),
            Unfolded::InTables(unfolded) => {
                let valuation = Refuter::with_variables(unfolded, given)?;
                Some(unfolded.values_in_expansion(sequent, &valuation))
            }
        }
    }
}

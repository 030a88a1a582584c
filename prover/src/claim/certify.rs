//! Decides a claim, and takes its writer's valuations to countermodels of its sequent.

use super::in_tables::InTables;
use super::refutation::{Effort, Refuter};
use super::{Claim, Unfolded, in_six};
use crate::engine::{self, ByOrder};
use crate::options::deadline::Deadline;
use crate::proof::Evidence;
use crate::proof::certificate::Certified;
use crate::{Engine, Error, Logic, Options};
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
                let evidence = search(unfolded, &self.logic, &mut sequent, options, &deadline)?;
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

/// `sequent` is the claim's expansion. A countermodel is the simplest one, if a bounded search finds that.
fn search(
    claim: &InTables,
    logic: &Logic,
    sequent: &mut Sequent,
    options: &Options,
    deadline: &Deadline,
) -> Result<Evidence, Error> {
    let simplest = |sequent: &Sequent, effort| {
        let valuation = Refuter::simplest(claim, logic.matrix(), effort)?;
        Some(Evidence::Countermodel(claim.values_in_expansion(sequent, &valuation)))
    };
    // Most small claims that fail do so at once, and then no solver is needed.
    if options.engine == Engine::Auto
        && let Some(countermodel) = simplest(sequent, Effort::Glance)
    {
        return Ok(countermodel);
    }
    let evidence = if options.reasons_by_order() {
        let ranked = logic.ranked().expect("the logic of a claim in tables has them");
        let problem = ByOrder::new(sequent, &claim.unfolded, &claim.tables, ranked, deadline)?;
        engine::search_by_order(&problem, options, deadline)?
    } else {
        engine::search(sequent, options, deadline)?
    };
    if let Evidence::Derivation(_) = evidence {
        return Ok(evidence);
    }
    Ok(simplest(sequent, Effort::Thorough).unwrap_or(evidence))
}

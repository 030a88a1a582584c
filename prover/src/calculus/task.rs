//! Turns a claim into terms and a matrix, and chooses the calculus in which it is to be derived.

use super::builder::Builder;
use super::choice::Systems;
use super::effort::Effort;
use super::goals::Goals;
use super::signature::{Signature, Spellings};
use super::statement::{Comparing, Statement};
use super::system::{Name, System};
use super::validated::Derivation;
use crate::claim::Claim;
use crate::matrix::order::Order;
use anyhow::Result;
use std::sync::Arc;

/// Whether a derivation in 𝔖 may use cut. No other calculus has that rule.
#[derive(Clone, Copy, PartialEq)]
pub enum Cut {
    Allowed,
    Forbidden,
}

/// A claim with the calculus in which it is to be derived.
pub struct Task<'a> {
    pub claim: &'a Claim,
    /// This is the claim in the connectives of the matrix.
    pub statement: Statement,
    pub system: Arc<System>,
    /// These tell how the claim writes its connectives.
    pub spellings: Spellings,
    /// This is the order of ≤, if the values have one.
    order: Option<Order>,
}

impl<'a> Task<'a> {
    /// Prepares a claim for the named calculus, or for that of its logic if none is named.
    pub fn new(
        claim: &'a Claim,
        name: Option<Name>,
        systems: &Systems,
        effort: &Effort,
    ) -> Result<Self> {
        let (signature, statement) = as_terms(claim, name, effort.symbols)?;
        let Signature { matrix, extras, order, spellings, .. } = signature;
        let connectives = statement.connectives();
        let system = systems.get(name, &matrix, &extras, &connectives, &effort.deadline)?;
        Ok(Self { claim, statement, system, spellings, order })
    }

    /// Searches for a derivation of the claim, and returns `None` if there is none.
    pub fn derive(&self, cut: Cut, effort: &Effort) -> Result<Option<Derivation>> {
        let goals = self.goals().of(&self.statement)?;
        if self.system.name == Name::S && cut == Cut::Allowed {
            return self.system.translate_from_gsix(&self.claim.sequent(), &goals, effort);
        }
        let mut builder = Builder::new(&self.system.calculus, effort);
        let Some(roots) = self.system.derive_without_cut(&goals, &mut builder)? else {
            return Ok(None);
        };
        if self.goals().is_its_own_goal(&self.statement) {
            return builder.finish(&roots, &goals).map(Some);
        }
        builder.finish_cases(&roots, &goals).map(Some)
    }

    /// Returns what turns a statement into the sequents that this calculus must derive.
    pub fn goals(&self) -> Goals<'_> {
        Goals { system: &self.system, order: self.order.as_ref(), comparing: Comparing::ByFilters }
    }
}

/// The connectives in which the named calculus takes a claim, and the claim's statement in those.
fn as_terms(
    claim: &Claim,
    name: Option<Name>,
    most_symbols: usize,
) -> Result<(Signature, Statement)> {
    // GSix and 𝔖 take the sequent of Six that a claim in Six's grammar stands for.
    let takes_expansion = name.is_some_and(Name::is_transcribed) && claim.logic.symbols().is_none();
    if claim.logic.is_six() || takes_expansion {
        return Ok((Signature::of_six(), Statement::in_six(&claim.sequent(), most_symbols)?));
    }
    let signature = Signature::of(&claim.logic, claim.terms());
    let statement = Statement::new(claim, &signature, Comparing::ByFilters, most_symbols)?;
    Ok((signature, statement))
}

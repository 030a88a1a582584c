//! Turns a claim into terms and a matrix, and chooses the calculus in which it is to be derived.

use super::choice::Systems;
use super::effort::Effort;
use super::goals::Goals;
use super::signature::{Signature, Spellings};
use super::statement::Statement;
use super::system::{Name, System};
use super::validated::Derivation;
use crate::claim::Claim;
use anyhow::Result;
use std::sync::Arc;

/// Where the separating formulas of a two-sided calculus come from.
#[derive(Clone, Copy, PartialEq)]
pub enum Separating {
    /// They are those of the matrix's file, if it has any.
    Given,
    /// They are searched for. A view does this, so that `import` can find them again without the
    /// matrix's file.
    Found,
}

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
    /// This gives each value its rank in the order of ≤.
    levels: Vec<u8>,
}

impl<'a> Task<'a> {
    /// Prepares a claim for the named calculus, or for the one that suits it if none is named.
    pub fn new(
        claim: &'a Claim,
        name: Option<Name>,
        separating: Separating,
        systems: &Systems,
        effort: &Effort,
    ) -> Result<Self> {
        let (signature, statement) = as_terms(claim, name, effort.symbols)?;
        let Signature { mut matrix, extras, levels, spellings, .. } = signature;
        if separating == Separating::Found {
            matrix.separators = None;
        }
        let connectives = statement.connectives();
        let system = systems.get(name, &matrix, &extras, &connectives, &effort.deadline)?;
        Ok(Self { claim, statement, system, spellings, levels })
    }

    /// Searches for a derivation of the claim, and returns `None` if there is none.
    pub fn derive(&self, cut: Cut, effort: &Effort) -> Result<Option<Derivation>> {
        let goals = self.goals().of(&self.statement)?;
        if self.system.name == Name::S && cut == Cut::Allowed {
            return self.system.translate_from_gsix(&self.claim.sequent(), &goals, effort);
        }
        self.system.derive_without_cut(&goals, effort)
    }

    /// Returns what turns a statement into the sequents that this calculus must derive.
    pub fn goals(&self) -> Goals<'_> {
        Goals { system: &self.system, levels: &self.levels }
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
    let statement = Statement::new(claim, &signature, most_symbols)?;
    Ok((signature, statement))
}

//! Turns a claim into terms and a matrix, and chooses the calculus in which it is to be derived.

use super::builder::Builder;
use super::choice::Systems;
use super::effort::Effort;
use super::goals::Goals;
use super::rule::Rule;
use super::sequent::Sequent;
use super::signature::{Signature, Spellings};
use super::statement::{Comparing, Statement};
use super::system::{Name, System};
use super::users::UsersCalculus;
use super::users::search::{RuleSearch, Searched};
use crate::claim::Claim;
use crate::matrix::order::Order;
use crate::syntax::term::Term;
use anyhow::Result;
use std::sync::Arc;

/// Whether a derivation may use cut. Only 𝔖 and a user's calculus can have that rule.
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
    /// The formulas that the rules speak of, if they are a user's.
    users_separators: Option<&'a [Term]>,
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
        Ok(Self { claim, statement, system, spellings, order, users_separators: None })
    }

    /// Prepares a claim for a user's calculus.
    pub fn in_rules(
        claim: &'a Claim,
        calculus: &'a UsersCalculus,
        effort: &Effort,
    ) -> Result<Self> {
        calculus.check_contexts()?;
        let signature = calculus.signature_for(&claim.logic, &Vec::from_iter(claim.terms()))?;
        Ok(Self {
            claim,
            statement: Statement::as_written(claim, &signature, effort.symbols)?,
            system: calculus.system.clone(),
            spellings: signature.spellings,
            order: None,
            users_separators: Some(&calculus.separators),
        })
    }

    /// Searches for a derivation of the claim. Only in a user's calculus can that stay undecided.
    pub fn derive(&self, cut: Cut, effort: &Effort) -> Result<Searched> {
        let goals = self.goals().of(&self.statement)?;
        if let Some(separators) = self.users_separators {
            return self.derive_in_rules(&goals[0], separators, cut, effort);
        }
        let found =
            |derivation: Option<_>| derivation.map_or(Searched::Underivable, Searched::Derived);
        if self.system.name == Name::S && cut == Cut::Allowed {
            return self
                .system
                .translate_from_gsix(&self.claim.sequent(), &goals, effort)
                .map(found);
        }
        let mut builder = Builder::new(&self.system.calculus, effort);
        let Some(roots) = self.system.derive_without_cut(&goals, &mut builder)? else {
            return Ok(Searched::Underivable);
        };
        if self.goals().is_its_own_goal(&self.statement) {
            return builder.finish(&roots, &goals).map(Searched::Derived);
        }
        builder.finish_cases(&roots, &goals).map(Searched::Derived)
    }

    /// A derivation without cut is preferred.
    fn derive_in_rules(
        &self,
        goal: &Sequent,
        separators: &[Term],
        cut: Cut,
        effort: &Effort,
    ) -> Result<Searched> {
        let calculus = &self.system.calculus;
        let search = |is_usable: fn(&Rule) -> bool| {
            let usable =
                calculus.numbered_rules().filter(|(_, rule)| is_usable(rule)).map(|(id, _)| id);
            let search = RuleSearch {
                calculus,
                usable: usable.collect(),
                further: Vec::new(),
                separators: separators.into(),
            };
            search.derive(goal, effort)
        };
        let without_cut = search(|rule| !rule.is_cut())?;
        let may_cut = cut == Cut::Allowed && calculus.rules.iter().any(Rule::is_cut);
        if !may_cut || without_cut.is_derived() {
            return Ok(without_cut);
        }
        search(|_| true)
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

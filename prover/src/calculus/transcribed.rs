//! The two calculi that are given, not generated: GSix, from the checker's table, and 𝔖.

use super::Context::{Any, Empty, NablaOnTheRight};
use super::{Calculus, Context, Rule, Sequent, Signs, two_sided};
use anyhow::Result;
use gsix_check::Claim;

#[rustfmt::skip]
const OLDER: [(&str, &str, &[&str], Context); 13] = [
    ("∧⇒",      "α ∧ β ⇒",     &["α, β ⇒"],     Any),
    ("⇒∧",      "⇒ α ∧ β",     &["⇒ α", "⇒ β"], Any),
    ("∨⇒",      "α ∨ β ⇒",     &["α ⇒", "β ⇒"], Any),
    ("⇒∨",      "⇒ α ∨ β",     &["⇒ α, β"],     Any),
    ("¬",       "¬β ⇒ ¬α",     &["α ⇒ β"],      Empty),
    ("¬¬⇒",     "¬¬α ⇒",       &["α ⇒"],        Any),
    ("⇒¬¬",     "⇒ ¬¬α",       &["⇒ α"],        Any),
    ("∇",       "∇α ⇒",        &["α ⇒"],        NablaOnTheRight),
    ("¬∇⇒",     "∇¬∇α ⇒",      &["¬∇α ⇒"],      Any),
    ("⊥",       "⊥ ⇒",         &[],             Empty),
    ("⊤",       "⇒ ⊤",         &[],             Empty),
    ("modal 1", "α ⇒ ∇α",      &[],             Empty),
    ("modal 2", "⇒ ∇α ∨ ¬∇α",  &[],             Empty),
];

pub fn rule(name: &str, conclusion: &str, premises: &[&str], context: Context) -> Result<Rule> {
    let sequent = |text: &str| -> Result<Sequent> { two_sided(&text.parse::<Claim>()?.sequent) };
    let premises = premises.iter().map(|text| sequent(text)).collect::<Result<_>>()?;
    Ok(Rule { name: name.into(), premises, conclusion: sequent(conclusion)?, context })
}

fn calculus(title: &str, all: Vec<Rule>, has_cut: bool) -> Calculus {
    let (axioms, rules) = all.into_iter().partition(|rule| rule.premises.is_empty());
    Calculus { title: title.into(), signs: Signs::Sides, rules, axioms, has_cut }
}

pub fn gsix() -> Result<Calculus> {
    let all = gsix_check::Rule::all().iter().map(|r| rule(r.name, r.conclusion, r.premises, Any));
    Ok(calculus("GSix", all.collect::<Result<_>>()?, false))
}

/// 𝔖, the calculus of the paper's Section 2.
pub fn older() -> Result<Calculus> {
    let all = OLDER
        .into_iter()
        .map(|(name, conclusion, premises, context)| rule(name, conclusion, premises, context));
    Ok(calculus("The older calculus S", all.collect::<Result<_>>()?, true))
}

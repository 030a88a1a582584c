//! The two calculi that are given, not generated: GSix, from the checker's table, and 𝔖.

use super::rule::Context::{self, Any, Empty, NablaOnTheRight};
use super::rule::{Calculus, Rule};
use super::sequent::{LEFT, Literal, RIGHT, Sequent};
use super::signs::Signs;
use super::statement::condition_of;
use crate::syntax::size::MOST_SYMBOLS;
use anyhow::Result;

/// The rules of 𝔖. The columns are the name, the conclusion, the premises and the context.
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

/// Makes GSix, the calculus of the paper's Table 2.
pub fn gsix() -> Result<Calculus> {
    let mut rules = Vec::new();
    for row in gsix_check::Rule::all() {
        rules.push(rule(row.name, row.conclusion, row.premises, Any)?);
    }
    Ok(calculus("GSix", rules))
}

/// Makes 𝔖, the calculus of the paper's Section 2.
pub fn older() -> Result<Calculus> {
    let mut rules = Vec::new();
    for (name, conclusion, premises, context) in OLDER {
        rules.push(rule(name, conclusion, premises, context)?);
    }
    Ok(Calculus { has_cut: true, ..calculus("The older calculus S", rules) })
}

/// Makes a two-sided calculus without cut. The rules that have no premises become its axioms.
fn calculus(title: &str, all: Vec<Rule>) -> Calculus {
    let (axioms, rules) = all.into_iter().partition(|rule| rule.premises.is_empty());
    Calculus { title: title.into(), signs: Signs::Sides, rules, axioms, has_cut: false }
}

/// Reads a rule whose sequents are written in the language of Six.
pub fn rule(name: &str, conclusion: &str, premises: &[&str], context: Context) -> Result<Rule> {
    let premises = premises.iter().map(|text| sequent(text)).collect::<Result<_>>()?;
    Ok(Rule { context, ..Rule::in_any_context(name.into(), premises, sequent(conclusion)?) })
}

/// Reads a sequent of Six as signed terms.
pub fn sequent(text: &str) -> Result<Sequent> {
    let claim: gsix_check::Claim = text.parse()?;
    let sides = condition_of(&claim.sequent, MOST_SYMBOLS)?.sides;
    let mut sequent = Sequent::new();
    for side in [LEFT, RIGHT] {
        sequent.extend(sides[side].iter().map(|member| Literal::new(side, &member.term)));
    }
    Ok(sequent)
}

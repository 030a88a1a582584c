//! Finds the variables of a rule that its writer may have meant as something else.

use super::contexts::has_a_context;
use crate::syntax::term::Term;
use gsix_check::syntax::condition::{Sides, premises_and_conclusion};

const LIKE_CONSTANTS: [&str; 2] = ["T", "F"];
const LIKE_INDICES: [&str; 4] = ["_i", "_j", "ᵢ", "ⱼ"];

/// Says how such a variable is read, if the rule has one. The rule is as it was written.
pub fn remark(sequents: &[Sides<Term>]) -> Option<String> {
    if let Some(variable) = like_a_context(sequents) {
        return Some(format!(
            "{variable} stands for exactly one formula; a context is written Γ or Δ, or Gamma or Delta"
        ));
    }
    let variables = || parts(sequents).filter(|part| part.is_atom());
    if let Some(variable) = variables().find(|one| LIKE_CONSTANTS.contains(&one.name())) {
        return Some(format!(
            "{variable} stands for any formula; the constants are written ⊤ and ⊥"
        ));
    }
    let has_an_index = |one: &&Term| LIKE_INDICES.iter().any(|index| one.name().ends_with(index));
    let variable = variables().find(has_an_index)?;
    Some(format!("{variable} is a variable of its own; write one rule for each value of its index"))
}

fn parts(sequents: &[Sides<Term>]) -> impl Iterator<Item = &Term> {
    sequents.iter().flatten().flatten().flat_map(Term::subterms)
}

/// Finds a variable that stands by itself on one side of every sequent, where that side has no context.
fn like_a_context(sequents: &[Sides<Term>]) -> Option<&Term> {
    let (premises, conclusion) = premises_and_conclusion(sequents);
    if premises.is_empty() {
        return None;
    }
    let is_a_capital = |term: &&Term| term.is_atom() && term.name().starts_with(char::is_uppercase);
    let is_an_operand =
        |variable: &Term| parts(sequents).flat_map(Term::operands).any(|one| one == variable);
    let mut sides = (0..2).filter(|&side| !conclusion[side].iter().any(has_a_context));
    sides.find_map(|side| {
        conclusion[side].iter().filter(is_a_capital).find(|variable| {
            premises.iter().all(|premise| premise[side].contains(variable))
                && !is_an_operand(variable)
        })
    })
}

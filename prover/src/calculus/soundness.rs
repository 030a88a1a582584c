//! Tests a rule against a matrix.

use super::rule::{Context, Rule};
use super::sequent::{LEFT, Literal, RIGHT, Sequent};
use super::sets;
use super::signs::Signs;
use crate::matrix::{Matrix, members, set_of};
use crate::syntax::schema::LETTERS;
use crate::syntax::term::Term;
use std::slice::from_ref;

#[derive(Clone, Copy, PartialEq)]
pub enum Soundness {
    /// Under each valuation, the conclusion holds if the premises do.
    Truth,
    /// The rule does not preserve truth, but the conclusion is valid if the premises are.
    Validity,
    Unsound,
}

pub fn test(rule: &Rule, signs: &Signs, matrix: &Matrix) -> Soundness {
    if preserves_truth(rule, signs, matrix) {
        Soundness::Truth
    } else if preserves_order(rule, matrix) {
        Soundness::Validity
    } else {
        Soundness::Unsound
    }
}

pub fn preserves_truth(rule: &Rule, signs: &Signs, matrix: &Matrix) -> bool {
    if let Signs::Sets(_) = signs {
        return sets::rules::is_sound(matrix, rule);
    }
    matrix.tuples(rule.letter_count()).all(|valuation| {
        let at = Valuation { signs, matrix, letters: &valuation };
        at.makes_hold(&rule.conclusion)
            || rule.premises.iter().any(|premise| at.makes_fail(premise))
    })
}

/// Values for the letters of a rule. Where cells leave a choice, it says only what every choice does.
pub struct Valuation<'a> {
    pub signs: &'a Signs,
    pub matrix: &'a Matrix,
    pub letters: &'a [usize],
}

impl Valuation<'_> {
    /// Whether the sequent holds. Its formulas may share one whose cell leaves a choice, and each choice
    /// may then make another of them hold.
    pub fn makes_hold(&self, sequent: &Sequent) -> bool {
        let holds_with = |fixed| sequent.iter().any(|one| self.truth_of(one, fixed) == Some(true));
        if holds_with(None) {
            return true;
        }
        let Some(formula) = decomposed(sequent).filter(|_| sequent.len() > 1) else { return false };
        let Some(cell) = self.matrix.possible_values(formula, self.letters, None) else {
            return false;
        };
        members(cell).all(|value| holds_with(Some((formula, value))))
    }

    fn makes_fail(&self, sequent: &Sequent) -> bool {
        sequent.iter().all(|literal| self.truth_of(literal, None) == Some(false))
    }

    /// Returns `None` if the formula has no value, or if its truth depends on a choice.
    pub fn truth_of(
        &self,
        Literal { sign, term }: &Literal,
        fixed: Option<(&Term, usize)>,
    ) -> Option<bool> {
        let possible = self.matrix.possible_values(term, self.letters, fixed)?;
        let holds_at = |value: usize| match self.signs {
            Signs::Sides => self.matrix.is_designated(value) == (*sign == RIGHT),
            Signs::Values(_) | Signs::Sets(_) => value == *sign,
        };
        let holding = set_of(members(possible).filter(|&value| holds_at(value)));
        if holding == 0 || holding == possible { Some(holding != 0) } else { None }
    }
}

/// The connective that a rule's conclusion takes apart, applied to its letters.
pub fn decomposed(conclusion: &Sequent) -> Option<&Term> {
    let is_applied_to_letters =
        |part: &&Term| !part.is_atom() && part.operands().iter().all(Term::is_atom);
    conclusion.first()?.term.subterms().find(is_applied_to_letters)
}

/// In Six a sequent is valid when the meet of its left side is always below the join of its right.
/// So a rule that keeps that inequality, whatever values its contexts take, preserves validity.
fn preserves_order(rule: &Rule, matrix: &Matrix) -> bool {
    let Some(contexts) = restricted_contexts(rule) else { return false };
    matrix.tuples(LETTERS.len()).all(|valuation| {
        let holds = |sequent: &Sequent| {
            let meet = fold_side(sequent, LEFT, "∧", &contexts[LEFT]);
            let join = fold_side(sequent, RIGHT, "∨", &contexts[RIGHT]);
            let lower = Term::apply("∧", &[meet.clone(), join]);
            Some(matrix.value(&meet, &valuation)? == matrix.value(&lower, &valuation)?)
        };
        // A sequent without a value neither holds nor fails, and so never speaks for the rule.
        holds(&rule.conclusion) == Some(true)
            || rule.premises.iter().any(|premise| holds(premise) == Some(false))
    })
}

/// Makes a formula to stand for the context on each side, from letters that the rule does not use.
/// Returns `None` if the rule allows any context, or leaves too few letters.
fn restricted_contexts(rule: &Rule) -> Option<[Term; 2]> {
    match rule.context {
        Context::Any => None,
        Context::Empty => Some([Term::apply("⊤", &[]), Term::apply("⊥", &[])]),
        Context::NablaOnTheRight => {
            let letters = Term::letters(LETTERS.len());
            let [left, right, ..] = &letters[rule.letter_count()..] else { return None };
            Some([left.clone(), Term::apply("∇", from_ref(right))])
        }
    }
}

/// Joins a context and the formulas on one side of a sequent by a connective.
fn fold_side(sequent: &Sequent, side: usize, connective: &str, context: &Term) -> Term {
    let mut whole = context.clone();
    for literal in sequent.iter().filter(|literal| literal.sign == side) {
        whole = Term::apply(connective, &[whole, literal.term.clone()]);
    }
    whole
}

#[cfg(test)]
mod tests {
    use super::*;
    use crate::calculus::transcribed::rule;

    #[test]
    fn wrong_rules_are_found_unsound() {
        for (conclusion, premise, context) in [
            ("⇒ ¬α", "α ⇒", Context::Any),
            ("∇α ⇒", "α ⇒", Context::Any),
            ("∇α ⇒ α", "α ⇒ α", Context::Empty),
            ("⇒ α", "⇒ ∇α", Context::NablaOnTheRight),
        ] {
            let wrong = rule("wrong", conclusion, &[premise], context).unwrap();
            assert!(
                test(&wrong, &Signs::Sides, &Matrix::s6()) == Soundness::Unsound,
                "{conclusion}"
            );
        }
    }
}

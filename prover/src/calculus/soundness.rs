//! Tests a rule against a matrix.

use super::rule::{Context, Rule};
use super::sequent::{LEFT, Literal, RIGHT, Sequent, subformulas};
use super::sets;
use super::signs::Signs;
use crate::matrix::Matrix;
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
    // Only the test for sets can handle cells that leave a choice.
    if let Signs::Sets(_) = signs {
        return sets::rules::is_sound(matrix, rule);
    }
    matrix.tuples(letter_count(rule)).all(|valuation| {
        let holds = |Literal { sign, term }: &Literal| match signs {
            Signs::Sides => Some(matrix.designates(term, &valuation)? == (*sign == RIGHT)),
            Signs::Values(_) | Signs::Sets(_) => Some(matrix.value(term, &valuation)? == *sign),
        };
        // A literal without a value neither holds nor fails, and so never speaks for the rule.
        let fails = |premise: &Sequent| premise.iter().all(|one| holds(one) == Some(false));
        rule.conclusion.iter().any(|one| holds(one) == Some(true))
            || rule.premises.iter().any(fails)
    })
}

/// Counts the letters up to the last one that a rule uses.
fn letter_count(rule: &Rule) -> usize {
    let parts = subformulas(rule.premises.iter().flatten().chain(&rule.conclusion));
    let letters = Term::letters(LETTERS.len());
    letters.iter().rposition(|letter| parts.contains(letter)).map_or(0, |last| last + 1)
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
            let [left, right, ..] = &letters[letter_count(rule)..] else { return None };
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

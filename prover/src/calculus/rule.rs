//! Schematic rules, and the calculi that they make up.

use super::sequent::{LEFT, Literal, Sequent, instance};
use super::signs::Signs;
use crate::syntax::term::Term;

/// Which formulas may stand beside those that a rule names.
#[derive(Clone, Copy, PartialEq)]
pub enum Context {
    Any,
    Empty,
    /// Any formula may stand on the left, but one on the right must start with ∇.
    NablaOnTheRight,
}

impl Context {
    pub fn allows(self, literal: &Literal) -> bool {
        match self {
            Context::Any => true,
            Context::Empty => false,
            Context::NablaOnTheRight => literal.sign == LEFT || literal.term.under("∇").is_some(),
        }
    }
}

/// A rule in the letters α, β and γ. Its sequents leave out the context.
#[derive(Clone)]
pub struct Rule {
    pub name: String,
    pub premises: Vec<Sequent>,
    pub conclusion: Sequent,
    pub context: Context,
}

impl Rule {
    pub fn in_any_context(name: String, premises: Vec<Sequent>, conclusion: Sequent) -> Self {
        Self { name, premises, conclusion, context: Context::Any }
    }

    /// Finds the terms for the letters that make `principal` the first formula of the conclusion. That
    /// formula must have all the letters.
    pub fn letters_for(&self, principal: &Literal) -> Option<Vec<Term>> {
        let pattern = self.conclusion.first()?;
        if pattern.sign != principal.sign {
            return None;
        }
        pattern.term.letters_for(&principal.term)
    }

    /// Tells what each premise adds to the context, with these terms for the letters.
    pub fn premises_for(&self, letters: &[Term]) -> Vec<Sequent> {
        self.premises.iter().map(|premise| instance(premise, letters)).collect()
    }
}

/// A rule's index in [`Calculus::rules_and_axioms`]. Rules that are made during a search follow
/// those.
#[derive(Clone, Copy, PartialEq, Eq, PartialOrd, Ord)]
pub struct RuleId(pub usize);

/// A sequent calculus. Besides its rules, it has [`Signs::axiom`] and weakening.
pub struct Calculus {
    pub title: String,
    pub signs: Signs,
    pub rules: Vec<Rule>,
    /// These are further axioms, which the paper does not count among the logical rules.
    pub axioms: Vec<Rule>,
    pub has_cut: bool,
}

impl Calculus {
    pub fn cut_free(title: String, signs: Signs, rules: Vec<Rule>) -> Self {
        Self { title, signs, rules, axioms: Vec::new(), has_cut: false }
    }

    pub fn rules_and_axioms(&self) -> impl Iterator<Item = &Rule> {
        self.rules.iter().chain(&self.axioms)
    }

    pub fn numbered_rules(&self) -> impl Iterator<Item = (RuleId, &Rule)> {
        self.rules_and_axioms().enumerate().map(|(index, rule)| (RuleId(index), rule))
    }
}

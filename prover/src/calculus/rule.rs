//! Schematic rules, and the calculi that they make up.

use super::sequent::{LEFT, Literal, RIGHT, Sequent, instance};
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

/// A rule in the letters α, β, γ and so on. Its sequents leave out the context.
#[derive(Clone)]
pub struct Rule {
    pub name: String,
    pub premises: Vec<Sequent>,
    pub conclusion: Sequent,
    pub context: Context,
    /// A user's rule has its writer's variable for each letter. Any other is shown in the letters.
    pub variables: Vec<Term>,
}

impl Rule {
    pub fn in_any_context(name: String, premises: Vec<Sequent>, conclusion: Sequent) -> Self {
        Self { name, premises, conclusion, context: Context::Any, variables: Vec::new() }
    }

    pub fn cut() -> Self {
        let letter = &Term::letters(1)[0];
        let premises = [RIGHT, LEFT].map(|sign| Sequent::from([Literal::new(sign, letter)]));
        Self::in_any_context("cut".into(), premises.into(), Sequent::new())
    }

    /// Tells whether it is the rule of cut, under whatever name.
    pub fn is_cut(&self) -> bool {
        let cut = Self::cut();
        self.conclusion.is_empty()
            && self.premises.len() == cut.premises.len()
            && cut.premises.iter().all(|premise| self.premises.contains(premise))
    }

    /// The signed formulas of its premises and of its conclusion.
    pub fn literals(&self) -> impl Iterator<Item = &Literal> {
        self.premises.iter().flatten().chain(&self.conclusion)
    }

    /// Counts the letters up to the last one that it uses.
    pub fn letter_count(&self) -> usize {
        let last = self.literals().flat_map(|literal| literal.term.letter_indices()).max();
        last.map_or(0, |index| index + 1)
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

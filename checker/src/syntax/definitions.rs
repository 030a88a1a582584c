//! Definitions, and how a formula that uses them is unfolded.
//!
//! A body is kept as it was parsed, and unfolded only when a claim needs it. So a chain of
//! definitions costs its length, and not the sum of the lengths of its members' unfoldings.

use crate::error::{Error, Result, require};
use crate::{Formula, Formulas, Node, syntax::statement::Statement};
use std::collections::HashMap;

pub const MAX_UNFOLDED: usize = 1 << 24;

#[derive(Clone, PartialEq)]
pub enum Meaning {
    Variable(String),
    Parameter(usize),
    BuiltIn(char),
    /// A place in [`Definitions::bodies`].
    Defined(usize),
}

/// How a symbol is written. From `NewInfix` on, each binds more tightly than the one before.
#[derive(Clone, Copy, PartialEq, Eq, PartialOrd, Ord)]
pub enum Form {
    Alone,
    Function,
    NewInfix,
    Or,
    And,
    Prefix,
}

/// A parsed formula is a list of these, each after its operands.
#[derive(Clone, PartialEq)]
pub struct Symbol {
    pub meaning: Meaning,
    pub form: Form,
    pub arity: usize,
}

#[derive(Clone, Default)]
pub struct Definitions {
    /// In the order of the file. Each refers only to those before it.
    pub bodies: Vec<Vec<Symbol>>,
    pub by_name: HashMap<String, Symbol>,
    /// How many symbols of bodies the file's claims have gone through.
    pub unfolded: usize,
}

/// What each definition, given by its place, has unfolded to on each list of operands.
pub type Uses = HashMap<(usize, Vec<Formula>), Formula>;

impl Definitions {
    pub fn unfold(&mut self, parsed: &[Symbol], into: &mut Statement) -> Result<Formula> {
        let (table, uses) = (&mut into.claim.sequent.formulas, &mut into.uses);
        let too_many = || Error::limit(MAX_UNFOLDED, "symbols unfolded in a file");
        let mut stack: Vec<Formula> = Vec::new();
        // What is left of each body in progress, with its definition's place and its operands.
        let mut open = vec![(parsed.iter(), None, Vec::new())];
        while let Some((rest, _, operands)) = open.last_mut() {
            let Some(symbol) = rest.next() else {
                let finished = open.pop().and_then(|(_, place, operands)| Some((place?, operands)));
                uses.extend(finished.zip(stack.last().copied()));
                continue;
            };
            let taken = stack.split_off(stack.len() - symbol.arity);
            stack.push(match symbol.meaning {
                Meaning::Variable(ref name) => table.variable(name)?,
                Meaning::Parameter(place) => operands[place],
                Meaning::BuiltIn(connective) => table.apply(connective, &taken)?,
                Meaning::Defined(d) if let Some(&known) = uses.get(&(d, taken.clone())) => known,
                Meaning::Defined(place) => {
                    self.unfolded += self.bodies[place].len();
                    require(self.unfolded <= MAX_UNFOLDED, too_many)?;
                    open.push((self.bodies[place].iter(), Some(place), taken));
                    continue;
                }
            });
        }
        Ok(stack[0])
    }
}

impl Formulas {
    /// Applies a built-in connective. Δ, ∘ and • are abbreviations.
    pub(crate) fn apply(&mut self, connective: char, operands: &[Formula]) -> Result<Formula> {
        match (connective, operands) {
            ('⊥' | '0', []) => self.intern(Node::Bottom),
            ('⊤' | '1', []) => self.intern(Node::Top),
            ('¬' | '∼', &[a]) => self.intern(Node::Not(a)),
            ('∇', &[a]) => self.intern(Node::Nabla(a)),
            ('∧', &[a, b]) => self.intern(Node::And(a, b)),
            ('∨', &[a, b]) => self.intern(Node::Or(a, b)),
            ('Δ', &[a]) => self.prefix("¬∇¬", a),
            ('∘', &[a]) => {
                let both = [a, self.prefix("¬", a)?];
                self.apply('∧', &both).and_then(|contradiction| self.prefix("¬∇", contradiction))
            }
            ('•', &[a]) => self.prefix("¬∘", a),
            _ => Err(Error::expected("a connective", connective)),
        }
    }

    pub(crate) fn prefix(&mut self, connectives: &str, operand: Formula) -> Result<Formula> {
        connectives.chars().try_rfold(operand, |inner, connective| self.apply(connective, &[inner]))
    }
}

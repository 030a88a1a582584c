//! Replaces each use of a definition by its body.
//!
//! A body is kept as it was parsed, and unfolded only when a claim needs it. So a chain of
//! definitions costs its length, and not the sum of the lengths of its members' unfoldings.

use super::condition::Condition;
use super::fault::{Cause, Result};
use super::formula::Tree;
use super::six::OfSix;
use super::symbols::{Meaning, Symbol};
use crate::kernel::formula::{Formula, Formulas};
use std::collections::HashMap;
use std::hash::Hash;

/// The most symbols of bodies that the claims of one file may go through.
pub const MAX_UNFOLDED: usize = 1 << 24;

/// The definitions of a file so far.
#[derive(Clone, Default)]
pub struct Definitions {
    /// The bodies are in the order of the file, and each uses only the definitions before it.
    pub bodies: Vec<Vec<Symbol>>,
    /// How many symbols of bodies the file's claims have gone through.
    pub unfolded: usize,
}

/// Where the unfolded formulas of a claim are kept. It gives equal formulas the same index.
pub trait Pool {
    type Index: Copy + Eq + Hash;

    /// Adds the formula that is this variable.
    fn add_of_variable(&mut self, variable: &str) -> Result<Self::Index, Cause>;

    /// Adds the formula that applies a connective of Six to the operands.
    fn add_of_six(
        &mut self,
        connective: OfSix,
        operands: &[Self::Index],
    ) -> Result<Self::Index, Cause>;

    /// Adds the formula that applies a table of the matrix to the operands.
    fn add_of_table(
        &mut self,
        table: usize,
        operands: &[Self::Index],
    ) -> Result<Self::Index, Cause>;
}

/// A claim of Six unfolds straight into the table of its sequent.
impl Pool for Formulas {
    type Index = Formula;

    fn add_of_variable(&mut self, variable: &str) -> Result<Formula, Cause> {
        self.add_variable(variable).map_err(Cause::Kernel)
    }

    fn add_of_six(&mut self, connective: OfSix, operands: &[Formula]) -> Result<Formula, Cause> {
        connective.apply(operands, self).map_err(Cause::Kernel)
    }

    fn add_of_table(&mut self, _: usize, _: &[Formula]) -> Result<Formula, Cause> {
        Err(Cause::Internal("a table stands in a claim of Six"))
    }
}

/// One use of a definition: its index in the file, and its operands, which are unfolded already.
#[derive(PartialEq, Eq, Hash)]
struct Use<Index> {
    definition: usize,
    operands: Box<[Index]>,
}

/// A formula of the claim, or a body, whose unfolding is under way.
struct Frame<'a, Index> {
    /// The symbols that are still to be unfolded.
    symbols: std::slice::Iter<'a, Symbol>,
    /// For a body, this is the use that is being unfolded. Its operands stand for the parameters.
    current_use: Option<Use<Index>>,
}

/// What one symbol comes to, once its operands are unfolded.
enum Unfolding<'a, Index> {
    Finished(Index),
    /// The symbol is a new use of a definition, whose body must be unfolded first.
    NeedsBody(Frame<'a, Index>),
}

/// Unfolds the formulas of one claim.
pub struct Unfolder<'a, P: Pool> {
    bodies: &'a [Vec<Symbol>],
    /// The file's count, which is [`Definitions::unfolded`].
    unfolded: &'a mut usize,
    pub pool: P,
    /// What each use has unfolded to, so that no use is unfolded twice in a claim.
    known: HashMap<Use<P::Index>, P::Index>,
}

impl<'a, P: Pool> Unfolder<'a, P> {
    pub fn new(definitions: &'a mut Definitions, pool: P) -> Self {
        let Definitions { bodies, unfolded } = definitions;
        Self { bodies, unfolded, pool, known: HashMap::new() }
    }

    pub fn condition(&mut self, condition: &Condition<Tree>) -> Result<Condition<P::Index>> {
        let [left, right] = &condition.sides;
        let sides = [self.side(left)?, self.side(right)?];
        Ok(Condition { sides, relation: condition.relation })
    }

    /// Unfolds one symbol, whose operands are unfolded already.
    pub fn apply(&mut self, symbol: &Symbol, operands: Vec<P::Index>) -> Result<P::Index, Cause> {
        self.unfold(std::slice::from_ref(symbol), operands)
    }

    fn side(&mut self, trees: &[Tree]) -> Result<Vec<P::Index>> {
        let mut formulas = Vec::with_capacity(trees.len());
        for tree in trees {
            let formula = self.unfold(&tree.symbols, Vec::new());
            formulas.push(formula.map_err(|cause| cause.at(tree.rest))?);
        }
        Ok(formulas)
    }

    /// Each symbol takes its operands off the stack, and leaves its formula there. So in the end the
    /// stack holds just the whole formula. The frames stand in for recursion into bodies.
    fn unfold(&mut self, symbols: &[Symbol], mut stack: Vec<P::Index>) -> Result<P::Index, Cause> {
        let mut frames = vec![Frame { symbols: symbols.iter(), current_use: None }];
        while let Some(frame) = frames.last_mut() {
            let Some(symbol) = frame.symbols.next() else {
                // The frame is finished, and its formula is on top of the stack.
                if let Some(finished) = frame.current_use.take() {
                    self.known.insert(finished, stack[stack.len() - 1]);
                }
                frames.pop();
                continue;
            };
            let first_operand = stack.len() - symbol.arity;
            let unfolding = self.unfold_symbol(symbol, &stack[first_operand..], frame)?;
            stack.truncate(first_operand);
            match unfolding {
                Unfolding::Finished(formula) => stack.push(formula),
                Unfolding::NeedsBody(body) => frames.push(body),
            }
        }
        Ok(stack[0])
    }

    fn unfold_symbol(
        &mut self,
        symbol: &Symbol,
        operands: &[P::Index],
        frame: &Frame<P::Index>,
    ) -> Result<Unfolding<'a, P::Index>, Cause> {
        let formula = match symbol.meaning {
            Meaning::Variable(ref name) => self.pool.add_of_variable(name)?,
            Meaning::BuiltIn(connective) => self.pool.add_of_six(connective, operands)?,
            Meaning::Table(table) => self.pool.add_of_table(table, operands)?,
            Meaning::Parameter(index) => match &frame.current_use {
                Some(current_use) => current_use.operands[index],
                None => return Err(Cause::Internal("a parameter stands outside a definition")),
            },
            Meaning::Defined(definition) => {
                return self.unfold_use(Use { definition, operands: operands.into() });
            }
        };
        Ok(Unfolding::Finished(formula))
    }

    fn unfold_use(&mut self, this_use: Use<P::Index>) -> Result<Unfolding<'a, P::Index>, Cause> {
        if let Some(&known) = self.known.get(&this_use) {
            return Ok(Unfolding::Finished(known));
        }
        let body = &self.bodies[this_use.definition];
        *self.unfolded += body.len();
        if *self.unfolded > MAX_UNFOLDED {
            return Err(Cause::TooMuchUnfolded);
        }
        Ok(Unfolding::NeedsBody(Frame { symbols: body.iter(), current_use: Some(this_use) }))
    }
}

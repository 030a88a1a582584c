//! The formula table. No node is stored twice, so equal index means equal formula.

use crate::error::{Error, Result};
use std::collections::HashMap;

/// A formula, as its place in one [`Formulas`] table. Using it with another table may panic.
#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord, Hash)]
pub struct Formula(pub(super) u32);

impl Formula {
    /// The place in the table.
    pub fn index(self) -> usize {
        self.0 as usize
    }
}

/// A formula's outermost connective, with its operands.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
pub enum Node {
    /// The variable at this place in [`Formulas::names`].
    Variable(u32),
    /// ⊥
    Bottom,
    /// ⊤
    Top,
    /// ¬α
    Not(Formula),
    /// ∇α
    Nabla(Formula),
    /// α ∧ β
    And(Formula, Formula),
    /// α ∨ β
    Or(Formula, Formula),
}

/// A table of formulas in which operands come before the formulas that use them.
#[derive(Clone, Debug, Default)]
pub struct Formulas {
    nodes: Vec<Node>,
    /// ¬ and ∇ of each node. Rules add only these, so a replay hashes nothing.
    prefixed: Vec<[Option<Formula>; 2]>,
    unprefixed: HashMap<Node, Formula>,
    names: Vec<String>,
    variables: HashMap<String, Formula>,
}

impl Formulas {
    /// The most formulas that a table holds.
    pub const LIMIT: usize = 1 << 24;

    /// Every node, by index.
    pub fn nodes(&self) -> &[Node] {
        &self.nodes
    }

    /// The names of the variables.
    pub fn names(&self) -> &[String] {
        &self.names
    }

    /// The outermost connective of a formula.
    pub fn node(&self, formula: Formula) -> Node {
        self.nodes[formula.index()]
    }

    /// The formula with this index, if there is one.
    pub fn get(&self, index: u64) -> Option<Formula> {
        u32::try_from(index).ok().map(Formula).filter(|formula| formula.index() < self.nodes.len())
    }

    /// The formula with this node, if there is one. Variables are found by [`Self::variable`].
    pub fn find(&self, node: Node) -> Option<Formula> {
        match node {
            Node::Not(operand) => self.prefixed[operand.index()][0],
            Node::Nabla(operand) => self.prefixed[operand.index()][1],
            _ => self.unprefixed.get(&node).copied(),
        }
    }

    /// The formula with this node, added if it is new. Variables are added by [`Self::variable`].
    pub fn intern(&mut self, node: Node) -> Result<Formula> {
        if let Some(known) = self.find(node) {
            return Ok(known);
        }
        let new = Formula(next_index(self.nodes.len())?);
        match node {
            Node::Variable(_) => return Err(Error::expected("a connective", "a variable")),
            Node::Not(operand) => self.prefixed[operand.index()][0] = Some(new),
            Node::Nabla(operand) => self.prefixed[operand.index()][1] = Some(new),
            _ => drop(self.unprefixed.insert(node, new)),
        }
        self.nodes.push(node);
        self.prefixed.push([None; 2]);
        Ok(new)
    }

    /// The variable with this name, added if it is new. The name must be one that a claim can use.
    pub fn variable(&mut self, name: &str) -> Result<Formula> {
        if let Some(&known) = self.variables.get(name) {
            return Ok(known);
        }
        crate::syntax::lexer::check_variable_name(name)?;
        let new = Formula(next_index(self.nodes.len())?);
        self.nodes.push(Node::Variable(next_index(self.names.len())?));
        self.prefixed.push([None; 2]);
        self.names.push(name.into());
        self.variables.insert(name.into(), new);
        Ok(new)
    }
}

fn next_index(length: usize) -> Result<u32> {
    let index = u32::try_from(length).ok().filter(|_| length < Formulas::LIMIT);
    index.ok_or_else(|| Error::limit(Formulas::LIMIT, "formulas"))
}

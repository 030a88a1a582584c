//! Generalized subformulas (the paper's Definition 6.1).

use crate::Error;
use gsix_check::{Formula, Formulas, Node, Sequent};
use rustc_hash::FxHashSet;

#[derive(Clone, Copy, PartialEq)]
pub enum Definition {
    /// The definition also has clauses for ∇(α ∨ β) and ∇¬(α ∨ β), like (5) and (6).
    Corrected,
    AsPrinted,
}

/// Each formula once, after a formula of which it is a generalized subformula.
pub fn of_sequent(sequent: &mut Sequent, definition: Definition) -> Result<Vec<Formula>, Error> {
    let mut known = FxHashSet::default();
    let mut all =
        Vec::from_iter(sequent.signed().map(|s| s.formula()).filter(|&f| known.insert(f)));
    let mut next = 0;
    while let Some(&formula) = all.get(next) {
        let parts =
            immediate(&mut sequent.formulas, formula, definition).map_err(Error::table_full)?;
        all.extend(parts.into_iter().filter(|&part| known.insert(part)));
        next += 1;
    }
    Ok(all)
}

/// The numbers are those of the definition's clauses.
fn immediate(
    table: &mut Formulas,
    formula: Formula,
    definition: Definition,
) -> Result<Vec<Formula>, gsix_check::Error> {
    let operands = |node, under_nabla: bool| match node {
        Node::Or(..) if under_nabla && definition == Definition::AsPrinted => Vec::new(),
        Node::And(a, b) | Node::Or(a, b) => vec![a, b],
        _ => Vec::new(),
    };
    let each = |table: &mut Formulas, parts: Vec<Formula>, prefix: fn(Formula) -> Node| {
        parts.into_iter().map(|part| table.intern(prefix(part))).collect::<Result<Vec<_>, _>>()
    };
    match table.node(formula) {
        Node::Not(operand) => match table.node(operand) {
            Node::Not(alpha) => Ok(vec![alpha]),                   // (7)
            Node::Nabla(_) => Ok(vec![operand]),                   // (9)
            node => each(table, operands(node, false), Node::Not), // (3)
        },
        Node::Nabla(operand) => {
            let inner = match table.node(operand) {
                Node::Not(negated) => match table.node(negated) {
                    Node::Not(alpha) => vec![alpha],                       // (8)
                    node => each(table, operands(node, true), Node::Not)?, // (6)
                },
                node => operands(node, true), // (5)
            };
            let by_clause_4 = vec![operand, table.intern(Node::Not(operand))?]; // (4)
            Ok([by_clause_4, each(table, inner, Node::Nabla)?].concat())
        }
        node => Ok(operands(node, false)), // (2)
    }
}

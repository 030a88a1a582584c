//! Work on formula tables that the checker has no need of.

use gsix_check::{Error, Formula, Formulas, Node, Sequent, Side, Signed};
use std::collections::HashMap;

pub fn all_formulas(table: &Formulas) -> impl Iterator<Item = Formula> {
    (0..).map_while(|index| table.get(index))
}

/// Returns a node with the same connective and other operands.
pub fn with_operands(node: Node, operand: impl Fn(Formula) -> Formula) -> Node {
    match node {
        Node::Variable(_) | Node::Bottom | Node::Top => node,
        Node::Not(a) => Node::Not(operand(a)),
        Node::Nabla(a) => Node::Nabla(operand(a)),
        Node::And(a, b) => Node::And(operand(a), operand(b)),
        Node::Or(a, b) => Node::Or(operand(a), operand(b)),
    }
}

/// Adds a sequent's formulas to another table, and returns them as they are known there.
pub fn copy_into(table: &mut Formulas, sequent: &Sequent) -> Result<Vec<Signed>, Error> {
    let mut image: Vec<Formula> = Vec::with_capacity(sequent.formulas.nodes().len());
    for &node in sequent.formulas.nodes() {
        image.push(match node {
            Node::Variable(variable) => {
                table.variable(&sequent.formulas.names()[variable as usize])?
            }
            _ => table.intern(with_operands(node, |operand| image[operand.index()]))?,
        });
    }
    Ok(sequent.signed().map(|s| Signed::new(s.side(), image[s.formula().index()])).collect())
}

/// Finds each formula of `source` in `target`, if it is there.
pub fn images_in(target: &Formulas, source: &Formulas) -> Vec<Option<Formula>> {
    let variables = all_formulas(target).filter(|&f| matches!(target.node(f), Node::Variable(_)));
    let variables: HashMap<_, _> = target.names().iter().zip(variables).collect();
    let mut images: Vec<Option<Formula>> = Vec::with_capacity(source.nodes().len());
    for &node in source.nodes() {
        images.push(match node {
            Node::Variable(v) => variables.get(&source.names()[v as usize]).copied(),
            _ if operands(node).any(|operand| images[operand.index()].is_none()) => None,
            _ => target.find(with_operands(node, |a| images[a.index()].unwrap_or(a))),
        });
    }
    images
}

/// The sequent in a table of its own, in the order in which its printed text would fill one.
pub fn in_printed_order(sequent: &Sequent) -> Result<Sequent, Error> {
    let mut table = Formulas::default();
    let mut image: Vec<Option<Formula>> = vec![None; sequent.formulas.nodes().len()];
    let mut pending = Vec::from_iter(sequent.left.iter().chain(&sequent.right).rev().copied());
    while let Some(&formula) = pending.last() {
        let node = sequent.formulas.node(formula);
        if let Some(operand) = operands(node).find(|operand| image[operand.index()].is_none()) {
            pending.push(operand);
            continue;
        }
        image[formula.index()] = Some(match node {
            Node::Variable(variable) => {
                table.variable(&sequent.formulas.names()[variable as usize])?
            }
            _ => table.intern(with_operands(node, |a| image[a.index()].unwrap_or(a)))?,
        });
        pending.pop();
    }
    let copied =
        |side: &[Formula]| side.iter().filter_map(|formula| image[formula.index()]).collect();
    Ok(Sequent { formulas: table, left: copied(&sequent.left), right: copied(&sequent.right) })
}

pub fn operands(node: Node) -> impl Iterator<Item = Formula> {
    let both = match node {
        Node::Variable(_) | Node::Bottom | Node::Top => [None, None],
        Node::Not(a) | Node::Nabla(a) => [Some(a), None],
        Node::And(a, b) | Node::Or(a, b) => [Some(a), Some(b)],
    };
    both.into_iter().flatten()
}

/// Marks every subformula of a marked formula.
pub fn mark_operands(formulas: &Formulas, used: &mut [bool]) {
    for (index, &node) in formulas.nodes().iter().enumerate().rev() {
        match node {
            _ if !used[index] => {}
            Node::Not(a) | Node::Nabla(a) => used[a.index()] = true,
            Node::And(a, b) | Node::Or(a, b) => (used[a.index()], used[b.index()]) = (true, true),
            Node::Variable(_) | Node::Bottom | Node::Top => {}
        }
    }
}

/// Prints one formula, with no arrow. Text past `limit` bytes is replaced by `…`.
pub fn print_formula(table: &Formulas, formula: Formula, limit: usize) -> String {
    table.print(&[Signed::new(Side::Left, formula)], "", limit)
}

//! The formulas of the kernel's table, as terms.

use super::term::{Head, Term};
use gsix_check::syntax::six::OfSix;
use gsix_check::{Formula, Formulas, Node};

/// The table has no node for Δ, ∘ or •, which abbreviate formulas in ¬, ∇ and ∧.
#[derive(Clone, Copy, PartialEq)]
pub enum Abbreviations {
    /// Each is put back where its formula stands, as the checker prints it.
    Folded,
    WrittenOut,
}

/// A term for each formula of the table, by its index.
pub fn terms_of(table: &Formulas, abbreviations: Abbreviations) -> Vec<Term> {
    let mut terms: Vec<Term> = Vec::with_capacity(table.nodes().len());
    while let Some(formula) = table.get(terms.len() as u64) {
        let (head, operands) = outermost(table, formula, abbreviations);
        let operands = operands.iter().map(|operand| terms[operand.index()].clone()).collect();
        terms.push(Term::new(head, operands));
    }
    terms
}

/// The head of a formula, and its operands.
pub fn outermost(
    table: &Formulas,
    formula: Formula,
    abbreviations: Abbreviations,
) -> (Head, Vec<Formula>) {
    let (connective, operands) = match table.node(formula) {
        _ if abbreviations == Abbreviations::Folded
            && let Some((abbreviation, operand)) = abbreviated(table, formula) =>
        {
            (abbreviation, vec![operand])
        }
        Node::Variable(index) => return (Head::variable(&table.names()[index as usize]), vec![]),
        Node::Bottom => (OfSix::Bottom, vec![]),
        Node::Top => (OfSix::Top, vec![]),
        Node::Not(operand) => (OfSix::Not, vec![operand]),
        Node::Nabla(operand) => (OfSix::Nabla, vec![operand]),
        Node::And(left, right) => (OfSix::And, vec![left, right]),
        Node::Or(left, right) => (OfSix::Or, vec![left, right]),
    };
    (Head::connective(connective.name(), operands.len()), operands)
}

/// The abbreviation and its operand, if the formula is ∘α, •α or Δα.
fn abbreviated(table: &Formulas, formula: Formula) -> Option<(OfSix, Formula)> {
    if let Some(alpha) = under_circle(table, formula) {
        return Some((OfSix::Circle, alpha));
    }
    let negated = under_not(table, formula)?;
    if let Some(alpha) = under_circle(table, negated) {
        return Some((OfSix::Bullet, alpha));
    }
    let possible = under_nabla(table, negated)?;
    // Δ never takes the ¬ of a ∘: the ∘ would be lost, and its operand printed twice.
    if under_circle(table, possible).is_some() {
        return None;
    }
    Some((OfSix::Delta, under_not(table, possible)?))
}

/// Gives α, if the formula is ¬∇(α ∧ ¬α).
fn under_circle(table: &Formulas, formula: Formula) -> Option<Formula> {
    let contradiction = under_nabla(table, under_not(table, formula)?)?;
    let Node::And(alpha, other) = table.node(contradiction) else { return None };
    if under_not(table, other) == Some(alpha) { Some(alpha) } else { None }
}

fn under_not(table: &Formulas, formula: Formula) -> Option<Formula> {
    if let Node::Not(operand) = table.node(formula) { Some(operand) } else { None }
}

fn under_nabla(table: &Formulas, formula: Formula) -> Option<Formula> {
    if let Node::Nabla(operand) = table.node(formula) { Some(operand) } else { None }
}

//! A second opinion that uses no rule: the truth table.

use crate::error::{Error, Result, require};
use crate::{Node, Sequent, Signed, Value};
use std::collections::BTreeSet;

const MAX_VARIABLES: usize = 8;

impl Sequent {
    /// Whether the sequent holds under every valuation. It may have at most 8 variables; the rest
    /// of its table does not count, and is not evaluated.
    pub fn holds_in_truth_table(&self) -> Result<bool> {
        let mut pending = BTreeSet::from_iter(self.signed().map(Signed::formula));
        let (mut subformulas, mut variables) = (Vec::new(), Vec::new());
        // Operands come earlier in the table, so each subformula is taken once, after its users.
        while let Some(formula) = pending.pop_last() {
            subformulas.push(formula);
            match self.formulas.node(formula) {
                Node::Variable(variable) => variables.push(variable as usize),
                Node::Bottom | Node::Top => {}
                Node::Not(a) | Node::Nabla(a) => pending.extend([a]),
                Node::And(a, b) | Node::Or(a, b) => pending.extend([a, b]),
            }
        }
        require(variables.len() <= MAX_VARIABLES, || Error::limit(MAX_VARIABLES, "variables"))?;
        let mut valuation = vec![Value::Zero; self.formulas.names().len()];
        let mut values = self.formulas.evaluate(&valuation);
        Ok((0..variables.iter().map(|_| 6).product()).all(|row: usize| {
            for (place, &variable) in (0..).zip(&variables) {
                valuation[variable] = Value::ALL[row / 6_usize.pow(place) % 6];
            }
            for &formula in subformulas.iter().rev() {
                values[formula.index()] = self.formulas.node(formula).value(&valuation, &values);
            }
            self.signed().any(|signed| signed.holds(&values))
        }))
    }
}

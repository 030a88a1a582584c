//! The general method of the paper's Section 3, due to Avron, Ben-Naim and Konikowska.

use super::rule::{Calculus, Rule};
use super::separators::Separators;
use super::sequent::{Literal, Sequent};
use super::signs::Signs;
use crate::matrix::{Connective, Matrix};
use crate::syntax::term::Term;
use anyhow::{Result, ensure};
use std::slice::from_ref;

const MOST_TRANSLATIONS: usize = 100_000;

/// Makes a rule for each entry of each truth table. For S6 this is SF-Six.
pub fn n_sequent(matrix: &Matrix) -> Calculus {
    let mut rules = Vec::new();
    for connective in &matrix.connectives {
        for operands in matrix.tuples(connective.arity) {
            rules.push(rule_of_entry(matrix, connective, &operands));
        }
    }
    let title = format!("The {}-sequent calculus of {}", matrix.values.len(), matrix.name);
    Calculus::cut_free(title, Signs::Values(matrix.values.clone()), rules)
}

/// Makes the rule that says: if the operands have these values, the formula has the table's value.
fn rule_of_entry(matrix: &Matrix, connective: &Connective, operands: &[usize]) -> Rule {
    let letters = Term::letters(connective.arity);
    let mut premises = Vec::new();
    for (&value, letter) in operands.iter().zip(&letters) {
        premises.push(Sequent::from([Literal::new(value, letter)]));
    }
    let result = matrix.apply(connective, operands.iter().copied());
    let principal = Literal::new(result, &Term::apply(&connective.name, &letters));
    let entry = Vec::from_iter(operands.iter().map(|&value| &*matrix.values[value])).join(",");
    Rule::in_any_context(format!("{}[{entry}]", connective.name), premises, [principal].into())
}

/// Makes an ordinary sequent for each partition of an n-sequent, as the paper's TWO does. A
/// partition puts each signed formula in the cell of one formula of its value's signature.
pub fn translations(n_sequent: &Sequent, separators: &Separators) -> Result<Vec<Sequent>> {
    let mut sequents = vec![Sequent::new()];
    for Literal { sign, term } in n_sequent {
        let cells = &separators.signatures[*sign];
        ensure!(
            sequents.len() * cells.len() <= MOST_TRANSLATIONS,
            "there are more than {MOST_TRANSLATIONS} translations (a limit)"
        );
        let mut extended = Vec::new();
        for sequent in &sequents {
            for cell in cells {
                let mut longer = sequent.clone();
                longer.insert(cell.instance(from_ref(term)));
                extended.push(longer);
            }
        }
        sequents = extended;
    }
    Ok(sequents)
}

/// Translates the n-sequent calculus into a two-sided one. For S6 this is TS-Six. Every translation
/// of the axiom is a weakening of an identity, since the signatures form a decision tree.
pub fn two_sided(matrix: &Matrix, separators: &Separators) -> Result<Calculus> {
    let mut rules = Vec::new();
    for rule in n_sequent(matrix).rules {
        let mut premises = Vec::new();
        for premise in &rule.premises {
            premises.extend(translations(premise, separators)?);
        }
        for (number, conclusion) in (1..).zip(translations(&rule.conclusion, separators)?) {
            let name = format!("{}{number}", rule.name);
            rules.push(Rule::in_any_context(name, premises.clone(), conclusion));
        }
    }
    let title = format!("The two-sided calculus of {}", matrix.name);
    Ok(Calculus::cut_free(title, Signs::Sides, rules))
}

/// Counts the rules of [`two_sided`] without making them.
pub fn count_two_sided(matrix: &Matrix, separators: &Separators) -> usize {
    let mut count = 0;
    for connective in &matrix.connectives {
        for operands in matrix.tuples(connective.arity) {
            count += separators.signatures[matrix.apply(connective, operands)].len();
        }
    }
    count
}

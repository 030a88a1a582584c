//! The general method of the paper's Section 3, due to Avron, Ben-Naim and Konikowska.

use super::rule::{Calculus, Rule};
use super::separators::Separators;
use super::sequent::{Literal, Sequent, on_both_sides, within};
use super::signs::Signs;
use crate::matrix::{Connective, Matrix, members};
use crate::syntax::term::Term;
use anyhow::{Result, ensure};
use std::slice::from_ref;

/// For each value, signed formulas in α that hold at that value. See [`Separators::signatures`].
pub type Signatures = [Vec<Literal>];

const MOST_TRANSLATIONS: usize = 100_000;
const MOST_CONCLUSIONS: usize = 2000;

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

/// Makes the rule that says: if the operands have these values, the formula has a value of its cell.
fn rule_of_entry(matrix: &Matrix, connective: &Connective, operands: &[usize]) -> Rule {
    let letters = Term::letters(connective.arity);
    let mut premises = Vec::new();
    for (&value, letter) in operands.iter().zip(&letters) {
        premises.push(Sequent::from([Literal::new(value, letter)]));
    }
    let cell = matrix.cell(connective, operands.iter().copied());
    let conclusion = within(&Term::apply(&connective.name, &letters), cell);
    let entry = Vec::from_iter(operands.iter().map(|&value| &*matrix.values[value])).join(",");
    Rule::in_any_context(format!("{}[{entry}]", connective.name), premises, conclusion)
}

/// Makes an ordinary sequent for each partition of an n-sequent, as the paper's TWO does. A
/// partition puts each signed formula in the cell of one formula of its value's signature.
pub fn translations(n_sequent: &Sequent, signatures: &Signatures) -> Result<Vec<Sequent>> {
    let mut sequents = vec![Sequent::new()];
    for Literal { sign, term } in n_sequent {
        let cells = &signatures[*sign];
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

/// Translates the n-sequent axiom, but for the translations that are weakenings of an identity. Where the
/// signatures form a decision tree, none is left.
pub fn axioms(matrix: &Matrix, signatures: &Signatures) -> Result<Vec<Rule>> {
    let sequents = conclusions(&within(&Term::letters(1)[0], matrix.all_values()), signatures)?;
    let axiom = |sequent| Rule::in_any_context("axiom".into(), Vec::new(), sequent);
    Ok(sequents.into_iter().map(axiom).collect())
}

/// Translates the rules of the n-sequent calculus into two-sided ones. For S6 this is TS-Six.
pub fn two_sided(matrix: &Matrix, signatures: &Signatures) -> Result<Calculus> {
    let mut rules = Vec::new();
    for rule in n_sequent(matrix).rules {
        let mut premises = Vec::new();
        for premise in &rule.premises {
            premises.extend(translations(premise, signatures)?);
        }
        for (number, conclusion) in (1..).zip(conclusions(&rule.conclusion, signatures)?) {
            let name = format!("{}{number}", rule.name);
            rules.push(Rule::in_any_context(name, premises.clone(), conclusion));
        }
    }
    let title = format!("The two-sided calculus of {}", matrix.name);
    Ok(Calculus::cut_free(title, Signs::Sides, rules))
}

/// Translates the conclusion of a rule. Where its cell has several values, most translations are axioms or
/// weakenings of others, and those are left out as they arise.
fn conclusions(n_sequent: &Sequent, signatures: &Signatures) -> Result<Vec<Sequent>> {
    let mut sequents = vec![Sequent::new()];
    for literal in n_sequent {
        let choices = translations(&[literal.clone()].into(), signatures)?;
        let mut longer = Vec::from_iter(
            sequents.iter().flat_map(|one| choices.iter().map(move |other| one | other)),
        );
        ensure!(
            longer.len() <= MOST_CONCLUSIONS,
            "a cell has more than {MOST_CONCLUSIONS} translations (a limit)"
        );
        longer.sort_by_key(Sequent::len);
        sequents.clear();
        for sequent in longer {
            if on_both_sides(&sequent).is_none()
                && !sequents.iter().any(|kept| kept.is_subset(&sequent))
            {
                sequents.push(sequent);
            }
        }
    }
    Ok(sequents)
}

/// Counts the rules of [`two_sided`] without making them. Where cells leave a choice, this is an estimate.
pub fn count_two_sided(matrix: &Matrix, separators: &Separators) -> usize {
    let signature_length = |value: usize| separators.signatures[value].len();
    let cells = matrix.connectives.iter().flat_map(|connective| &connective.cells);
    cells.filter_map(|&cell| members(cell).map(signature_length).max()).sum()
}

//! Formulas in one variable whose being designated tells the values of a matrix apart.

use super::separator_search::{smallest_formulas, strings_of_unary_connectives};
use super::sequent::{Literal, Sequent};
use crate::matrix::{Connective, Matrix, set_of};
use crate::options::deadline::Deadline;
use crate::syntax::term::Term;
use anyhow::{Result, ensure};
use gsix_check::syntax::tables::matrix::Set;
use std::slice::from_ref;

/// What separators may be made of, where the matrix has come with none.
#[derive(Clone, PartialEq)]
pub enum Separating {
    /// They are strings of unary connectives, as in the literature.
    Unary,
    /// They are such strings if those suffice, and else any formulas.
    UnaryIfPossible,
    /// They are any formulas. Where these connectives tell two values apart, no other is used for them.
    /// Only derivations that earlier releases have shown need this.
    Preferring(Vec<Connective>),
}

pub struct Separators {
    /// These are written in the letter α, and the first is α itself. At each value, a separator is
    /// designated or not whatever choices the cells leave.
    pub formulas: Vec<Term>,
    /// A value's signature is the signed formulas that all hold exactly when α has that value: the
    /// paper's undesignated αⱼ on the left, then its designated βₖ on the right.
    pub signatures: Vec<Vec<Literal>>,
    /// For each formula, the values at which it is designated.
    designating: Vec<Set>,
}

impl Separators {
    /// Takes the separators that came with the matrix, or else searches for the smallest.
    pub fn new(matrix: &Matrix, separating: &Separating, deadline: &Deadline) -> Result<Self> {
        let formulas = match (&matrix.separators, separating) {
            (Some(given), _) => {
                let mut formulas = Term::letters(1);
                formulas.extend(given.iter().filter(|term| term.size() > 1).cloned());
                check_given(matrix, &formulas, deadline)?;
                formulas
            }
            (None, Separating::Unary) => strings_of_unary_connectives(matrix)?,
            (None, Separating::UnaryIfPossible) => match strings_of_unary_connectives(matrix) {
                Err(_) if matrix.is_deterministic() => {
                    smallest_formulas(matrix, Term::letters(1), &matrix.connectives, deadline)?
                }
                strings => strings?,
            },
            (None, Separating::Preferring(preferred)) => {
                ensure!(matrix.is_deterministic(), "the matrix leaves a choice");
                smallest_formulas(matrix, Term::letters(1), preferred, deadline)?
            }
        };
        let is_definite = "each separator has been found or tested to be definite";
        let designating = |formula| matrix.values_designating(formula).expect(is_definite);
        let designating = Vec::from_iter(formulas.iter().map(designating));
        let signature = |value| signature(&formulas, &designating, value, matrix.all_values());
        let signatures = (0..matrix.values.len()).map(signature).collect();
        Ok(Self { formulas, signatures, designating })
    }

    /// Makes the two-sided sequent that says that a formula does not have this value.
    pub fn denying(&self, term: &Term, value: usize) -> Sequent {
        let signature = self.signatures[value].iter();
        signature.map(|literal| literal.instance(from_ref(term)).opposite()).collect()
    }

    /// Finds one signed formula that says that a formula has one of these values, if there is one.
    pub fn saying(&self, term: &Term, set: Set) -> Option<Literal> {
        let others = set_of(0..self.signatures.len()) - set;
        let index =
            self.designating.iter().position(|&values| values == set || values == others)?;
        let formula = self.formulas[index].instance(from_ref(term));
        Some(Literal::by_designation(self.designating[index] == set, &formula))
    }
}

/// Prints a separator in the variable p, as the paper and matrix files do.
pub fn text_in_p(separator: &Term) -> String {
    separator.instance(&[Term::atom("p")]).fully_bracketed(&[])
}

fn check_given(matrix: &Matrix, formulas: &[Term], deadline: &Deadline) -> Result<()> {
    let mut designating = Vec::new();
    for formula in formulas {
        let values = matrix.values_designating(formula);
        ensure!(
            values.is_some(),
            "whether the separator {} is designated depends on a choice",
            text_in_p(formula)
        );
        designating.extend(values);
    }
    let Some(pair) = matrix.values_alike(&designating) else { return Ok(()) };
    let [a, b] = pair.map(|value| &matrix.values[value]);
    let mut message = format!("the separators do not tell the values {a} and {b} apart");
    if matrix.is_deterministic() {
        let enough = smallest_formulas(matrix, formulas.into(), &matrix.connectives, deadline)?;
        let tells_them_apart = |formula: &&Term| {
            matrix.designates(formula, &[pair[0]]) != matrix.designates(formula, &[pair[1]])
        };
        message.extend(
            enough.iter().find(tells_them_apart).map(|one| format!("; {} would", text_in_p(one))),
        );
    }
    Err(anyhow::Error::msg(message))
}

/// Takes each formula in turn that rules out a value not yet ruled out. So the signatures are the
/// paths of a decision tree, and for S6 they are those of the paper.
fn signature(formulas: &[Term], designating: &[Set], value: usize, all: Set) -> Vec<Literal> {
    let mut rivals = all;
    let mut signature = Vec::new();
    for (formula, &values) in formulas.iter().zip(designating) {
        let is_designated = values >> value & 1 == 1;
        let alike = rivals & if is_designated { values } else { !values };
        if alike != rivals {
            signature.push(Literal::by_designation(is_designated, formula));
        }
        rivals = alike;
    }
    signature.sort_by_key(|literal| literal.sign);
    signature
}

//! Tests small sequents against a matrix by trying its valuations. The cells may leave choices.

use crate::calculus::rule::Rule;
use crate::calculus::sequent::{LEFT, Literal, Sequent};
use crate::matrix::{Connective, Matrix, members};
use crate::syntax::term::Term;
use gsix_check::syntax::tables::matrix::{Designation, Set};
use rustc_hash::FxHashMap;

/// A test gives up after it has tried this many values of subformulas.
const MOST_STEPS: usize = 200_000;

/// A sequent that is too large to test does not count as valid.
pub fn is_valid(sequent: &Sequent, matrix: &Matrix) -> bool {
    follows(&[], sequent, matrix, &matrix.designations)
}

/// Tests a rule in which each premise is one signed formula, under these designations.
pub fn is_sound(rule: &Rule, matrix: &Matrix, designations: &[Designation]) -> bool {
    follows(&Vec::from_iter(rule.premises.iter().flatten()), &rule.conclusion, matrix, designations)
}

fn follows(
    premises: &[&Literal],
    conclusion: &Sequent,
    matrix: &Matrix,
    designations: &[Designation],
) -> bool {
    let all = matrix.all_values();
    designations.iter().all(|designation| {
        let holding = |one: &Literal| {
            if one.sign == LEFT { all - designation.left } else { designation.right }
        };
        let mut demands = Vec::from_iter(premises.iter().map(|one| (&one.term, holding(one))));
        demands.extend(conclusion.iter().map(|one| (&one.term, all - holding(one))));
        // Small formulas rule out most values of the variables early.
        demands.sort_by_key(|(term, _)| term.size());
        !Trial::new(&demands, matrix).may_meet_the_demands()
    })
}

struct Subformula<'a> {
    /// A variable has no table.
    table: Option<&'a Connective>,
    /// These are indices of earlier subformulas.
    operands: Vec<usize>,
    /// Its value must be one of these.
    allowed: Set,
}

struct Trial<'a> {
    matrix: &'a Matrix,
    subformulas: Vec<Subformula<'a>>,
}

impl<'a> Trial<'a> {
    /// Each demand is a formula with the values that it may have.
    fn new(demands: &[(&Term, Set)], matrix: &'a Matrix) -> Self {
        let mut subformulas = Vec::new();
        let mut indices = FxHashMap::default();
        for &(term, allowed) in demands {
            let index = term.fold(|part, operands| {
                *indices.entry(part).or_insert_with(|| {
                    let table = if part.is_atom() { None } else { matrix.connective(part.name()) };
                    subformulas.push(Subformula { table, operands, allowed: matrix.all_values() });
                    subformulas.len() - 1
                })
            });
            subformulas[index].allowed &= allowed;
        }
        Self { matrix, subformulas }
    }

    /// Returns false only if every valuation has been ruled out.
    fn may_meet_the_demands(&self) -> bool {
        let mut values: Vec<usize> = Vec::new();
        // For each subformula that has a value, these are the values that are still to be tried.
        let mut untried: Vec<Set> = Vec::new();
        for _ in 0..MOST_STEPS {
            let Some(next) = self.subformulas.get(values.len()) else { return true };
            let possible = match next.table {
                Some(table) => {
                    self.matrix.cell(table, next.operands.iter().map(|&index| values[index]))
                }
                None => self.matrix.all_values(),
            };
            let mut choices = possible & next.allowed;
            let value = loop {
                if let Some(value) = members(choices).next() {
                    break value;
                }
                let Some(earlier) = untried.pop() else { return false };
                values.pop();
                choices = earlier;
            };
            values.push(value);
            untried.push(choices - (1 << value));
        }
        true
    }
}

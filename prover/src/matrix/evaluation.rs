//! The value of a term in a matrix.

use super::{Connective, Matrix, cell_indices, members};
use crate::syntax::term::Term;
use gsix_check::syntax::tables::matrix::Set;
use std::cell::OnceCell;

impl Matrix {
    /// Evaluates a term, given the value of each atom and the table of each connective.
    ///
    /// Returns `None` if an atom has no value, if a connective has no table, or if a cell on the way
    /// leaves a choice.
    pub fn evaluate<'a>(
        &self,
        term: &Term,
        value_of_atom: impl Fn(&Term) -> Option<usize>,
        table_of: impl Fn(&Term) -> Option<&'a Connective>,
    ) -> Option<usize> {
        let value_of = |part: &Term, operands: Vec<usize>| {
            if part.is_atom() {
                return value_of_atom(part);
            }
            let connective = table_of(part).filter(|table| table.arity == operands.len())?;
            let cell = self.cell(connective, operands);
            if cell.is_power_of_two() { Some(cell.trailing_zeros() as usize) } else { None }
        };
        term.try_fold(|part, operands| value_of(part, operands).ok_or(())).ok()
    }

    /// Evaluates a term in the letters α, β and γ, given their values in that order. Unless the matrix
    /// has tables for ⊥ and ⊤, they are those of [`Matrix::constants`].
    pub fn value(&self, term: &Term, letters: &[usize]) -> Option<usize> {
        let constants = OnceCell::new();
        let constant = |name: &str| {
            constants.get_or_init(|| self.constants()).iter().find(|constant| constant.name == name)
        };
        let of_letter = |atom: &Term| letters.get(Term::letter_index(atom.name())?).copied();
        let table_of = |part: &Term| self.connective(part.name()).or_else(|| constant(part.name()));
        self.evaluate(term, of_letter, table_of)
    }

    /// Returns the truth table of a term in the first `arity` letters.
    pub fn table(&self, term: &Term, arity: usize) -> Option<Vec<usize>> {
        self.tuples(arity).map(|letters| self.value(term, &letters)).collect()
    }

    /// Gives a set that has every value which a term in the letters can take, whatever the cells' choices
    /// are. `fixed` is a part of the term with the one value that is to be chosen for it.
    pub fn possible_values(
        &self,
        term: &Term,
        letters: &[usize],
        fixed: Option<(&Term, usize)>,
    ) -> Option<Set> {
        let constants = OnceCell::new();
        let values_of = |part: &Term, operands: Vec<Set>| {
            if let Some((_, value)) = fixed.filter(|(formula, _)| *formula == part) {
                return Some(1 << value);
            }
            if part.is_atom() {
                return Some(1 << letters.get(Term::letter_index(part.name())?)?);
            }
            let constant = || {
                constants
                    .get_or_init(|| self.constants())
                    .iter()
                    .find(|one| one.name == part.name())
            };
            let table = self.connective(part.name()).or_else(constant)?;
            if table.arity != operands.len() {
                return None;
            }
            if operands.iter().all(|set| set.is_power_of_two()) {
                return Some(
                    self.cell(table, operands.iter().map(|set| set.trailing_zeros() as usize)),
                );
            }
            let indices = cell_indices(self.values.len(), operands);
            Some(indices.into_iter().fold(0, |all, index| all | table.cells[index]))
        };
        term.try_fold(|part, operands| values_of(part, operands).ok_or(())).ok()
    }

    /// Tells whether the value of a term is designated, as [`Matrix::is_designated`] has it. Returns
    /// `None` if that may depend on a choice.
    pub fn designates(&self, term: &Term, letters: &[usize]) -> Option<bool> {
        let mut each =
            members(self.possible_values(term, letters, None)?).map(|one| self.is_designated(one));
        let first = each.next()?;
        if each.all(|other| other == first) { Some(first) } else { None }
    }

    /// The values of α at which a term in that letter is designated, unless that depends on a choice.
    pub fn values_designating(&self, term: &Term) -> Option<Set> {
        let mut set = 0;
        for value in 0..self.values.len() {
            set |= Set::from(self.designates(term, &[value])?) << value;
        }
        Some(set)
    }

    /// Finds two values of which each of these sets has both or neither.
    pub fn values_alike(&self, sets: &[Set]) -> Option<[usize; 2]> {
        let count = self.values.len();
        let mut pairs = (0..count).flat_map(|a| (a + 1..count).map(move |b| [a, b]));
        pairs.find(|&[a, b]| sets.iter().all(|set| (set >> a ^ set >> b) & 1 == 0))
    }
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn a_term_that_the_tables_do_not_decide_has_no_value() {
        let mut matrix = Matrix::new("coin", vec!["f".into(), "t".into()], vec![false, true]);
        matrix.connectives.push(Connective::new("?", 1, vec![0b01, 0b11]));
        let alpha = Term::letters(1);
        assert_eq!(matrix.value(&Term::apply("?", &alpha), &[0]), Some(0));
        assert_eq!(matrix.value(&Term::apply("⊤", &[]), &[]), Some(1));

        assert_eq!(matrix.value(&Term::apply("?", &alpha), &[1]), None);
        assert_eq!(matrix.value(&Term::apply("?", &[]), &[]), None);
        assert_eq!(matrix.value(&Term::apply("¬", &alpha), &[0]), None);
        assert_eq!(matrix.value(&Term::atom("p"), &[0]), None);
        assert_eq!(matrix.value(&alpha[0], &[]), None);
    }
}

//! A connective with its truth table.

use gsix_check::syntax::tables::matrix::Set;

#[derive(Clone, PartialEq)]
pub struct Connective {
    pub name: String,
    pub arity: usize,
    /// A cell holds the values that the connective may give. There is one for each tuple of
    /// operands, with the last operand changing fastest.
    pub cells: Vec<Set>,
}

impl Connective {
    pub fn new(name: &str, arity: usize, cells: Vec<Set>) -> Self {
        Self { name: name.into(), arity, cells }
    }

    /// Makes a connective that has one value in each cell.
    pub fn deterministic(
        name: &str,
        arity: usize,
        results: impl IntoIterator<Item = usize>,
    ) -> Self {
        Self::new(name, arity, results.into_iter().map(|value| 1 << value).collect())
    }

    /// Tells whether some cell has several values.
    pub fn leaves_a_choice(&self) -> bool {
        self.cells.iter().any(|cell| !cell.is_power_of_two())
    }
}

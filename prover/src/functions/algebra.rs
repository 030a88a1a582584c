//! Connectives that leave no choice, in the form that a search applies quickly.

use crate::matrix::{Connective, cell_index, tuples};

pub struct Algebra {
    pub value_count: usize,
    pub operations: Vec<Operation>,
}

pub struct Operation {
    pub name: String,
    pub arity: usize,
    /// There is a result for each tuple of operands, with the last operand changing fastest. A
    /// constant has one for each value, so that it can differ between two algebras side by side.
    pub results: Vec<u8>,
    pub is_commutative: bool,
}

impl Algebra {
    pub fn new(value_count: usize, connectives: &[Connective]) -> Self {
        let operation = |connective: &Connective| {
            let results = results_of(connective, value_count);
            Operation::new(&connective.name, connective.arity, results, value_count)
        };
        Self { value_count, operations: connectives.iter().map(operation).collect() }
    }

    /// Joins two algebras that have the same operations in the same order. The other's values come
    /// after these. The cells that mix values of both are filler, which no search reads.
    pub fn beside(&self, other: &Self) -> Self {
        let value_count = self.value_count + other.value_count;
        let mut operations = Vec::new();
        for (first, second) in self.operations.iter().zip(&other.operations) {
            let dimensions = dimensions(first.arity);
            let mut results = vec![0; value_count.pow(dimensions as u32)];
            let mut copy = |part: &Operation, count: usize, offset: usize| {
                for (operands, result) in tuples(count, dimensions).zip(&part.results) {
                    let shifted = operands.iter().map(|value| offset + value);
                    let cell = cell_index(value_count, shifted);
                    results[cell] = offset as u8 + result;
                }
            };
            copy(first, self.value_count, 0);
            copy(second, other.value_count, self.value_count);
            operations.push(Operation::new(&first.name, first.arity, results, value_count));
        }
        Self { value_count, operations }
    }
}

impl Operation {
    fn new(name: &str, arity: usize, results: Vec<u8>, value_count: usize) -> Self {
        let mirrored = |cell: usize| cell % value_count * value_count + cell / value_count;
        let is_commutative =
            arity == 2 && (0..results.len()).all(|cell| results[cell] == results[mirrored(cell)]);
        Self { name: name.into(), arity, results, is_commutative }
    }
}

/// Returns how many operands index a table. A constant counts as unary, and ignores its operand.
pub fn dimensions(arity: usize) -> usize {
    arity.max(1)
}

/// Returns the table of a connective that leaves no choice, laid out as in [`Operation::results`].
pub fn results_of(connective: &Connective, value_count: usize) -> Vec<u8> {
    let results = Vec::from_iter(connective.cells.iter().map(|cell| cell.trailing_zeros() as u8));
    if connective.arity == 0 { results.repeat(value_count) } else { results }
}

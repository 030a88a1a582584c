//! Connectives that leave no choice, in the form that a search applies quickly.

use crate::matrix::{Connective, tuples};

pub struct Algebra {
    /// How many there are.
    pub values: usize,
    pub operations: Vec<Operation>,
}

pub struct Operation {
    pub name: String,
    pub arity: usize,
    /// With the last operand changing fastest. A constant has one for each value, so that two
    /// algebras side by side keep their own.
    pub results: Vec<u8>,
    pub is_commutative: bool,
}

impl Algebra {
    pub fn new(values: usize, connectives: &[Connective]) -> Self {
        let operation = |Connective { name, arity, cells }: &Connective| {
            let results = cells.iter().map(|cell| cell.trailing_zeros() as u8);
            let results = results.cycle().take(cells.len().max(values)).collect();
            Operation::new(name, *arity, results, values)
        };
        Self { values, operations: connectives.iter().map(operation).collect() }
    }

    /// The values of both, with the other's after these. They have the same operations, in the same
    /// order. No search gives one operands from both.
    pub fn beside(&self, other: &Self) -> Self {
        let values = self.values + other.values;
        let joined = |(first, second): (&Operation, &Operation)| {
            let mut results = vec![0; values.pow(first.arity.max(1) as u32)];
            for (own, count, start) in
                [(first, self.values, 0), (second, other.values, self.values)]
            {
                for (operands, result) in tuples(count, own.arity.max(1)).zip(&own.results) {
                    let cell = operands.iter().fold(0, |cell, value| cell * values + start + value);
                    results[cell] = start as u8 + result;
                }
            }
            Operation::new(&first.name, first.arity, results, values)
        };
        Self {
            values,
            operations: self.operations.iter().zip(&other.operations).map(joined).collect(),
        }
    }
}

impl Operation {
    fn new(name: &str, arity: usize, results: Vec<u8>, values: usize) -> Self {
        let mirrored = |cell: usize| cell % values * values + cell / values;
        let is_commutative =
            arity == 2 && (0..results.len()).all(|cell| results[cell] == results[mirrored(cell)]);
        Self { name: name.into(), arity, results, is_commutative }
    }
}

//! The ranges of values within S6 that a `values` line can set.

use crate::matrix::{Matrix, tuples};
use gsix_check::Value::{self, Both, Neither, One, Zero};
use gsix_check::syntax::expansion::Range;

/// The values of a range, from the lowest up.
pub fn values(range: Range) -> &'static [Value] {
    match range {
        Range::Six => &Value::ALL,
        Range::Classical => &[Zero, One],
        Range::WithBoth => &[Zero, Both, One],
        Range::WithNeither => &[Zero, Neither, One],
    }
}

/// A matrix with the values of the range, and no connective yet.
pub fn matrix(name: &str, range: Range) -> Matrix {
    let names = values(range).iter().map(|value| value.name().into()).collect();
    let designated = values(range).iter().map(|value| value.is_designated()).collect();
    Matrix::new(name, names, designated)
}

/// The names of the values with commas between them, as in `0, b, 1`.
pub fn listed(values: &[Value]) -> String {
    Vec::from_iter(values.iter().map(|value| value.name())).join(", ")
}

/// The line that sets the range.
pub fn line(range: Range) -> String {
    format!("values {}", listed(values(range)))
}

/// For a range of three values, the endomorphism of S6 onto it. Other ranges leave a value as it is.
pub fn collapse(range: Range, value: Value) -> Value {
    match (range, value) {
        (_, Zero | One) | (Range::Six | Range::Classical, _) => value,
        (Range::WithBoth, _) => Both,
        (Range::WithNeither, _) => Neither,
    }
}

/// Every valuation of so many variables, with the last one changing fastest.
pub fn valuations(values: &[Value], variables: usize) -> impl Iterator<Item = Vec<Value>> {
    let valuation = |indices: Vec<usize>| indices.iter().map(|&index| values[index]).collect();
    tuples(values.len(), variables).map(valuation)
}

//! The subalgebras of S6.

use gsix_check::Value::{self, Both, Neither, One, OneThird, TwoThirds, Zero};

/// These are all the subalgebras of S6, from the smallest to the largest.
pub const SUBALGEBRAS: [&[Value]; 7] = [
    &[Zero, One],
    &[Zero, Both, One],
    &[Zero, Neither, One],
    &[Zero, OneThird, TwoThirds, One],
    &[Zero, OneThird, Both, TwoThirds, One],
    &[Zero, OneThird, Neither, TwoThirds, One],
    &Value::ALL,
];

/// The index of the smallest that has these values.
pub fn index_of(values: impl IntoIterator<Item = Value>) -> usize {
    let bit = |value: Value| 1 << value as u8;
    let wanted = values.into_iter().fold(0, |set, value| set | bit(value));
    let has_them =
        |values: &&[Value]| values.iter().fold(wanted, |rest, &value| rest & !bit(value)) == 0;
    SUBALGEBRAS.iter().position(has_them).unwrap_or(SUBALGEBRAS.len() - 1)
}

pub fn generated_by(values: impl IntoIterator<Item = Value>) -> &'static [Value] {
    SUBALGEBRAS[index_of(values)]
}

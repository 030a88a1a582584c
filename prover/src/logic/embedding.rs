//! Puts the values of a matrix of two or three values among those of S6, so that its claims need no
//! tables.

use super::range;
use super::symbols::Symbols;
use crate::matrix::{Connective, Matrix, tuples};
use gsix_check::Value;
use gsix_check::syntax::expansion::Range;

/// The height of a value in a range: 0 for 0, 1 for the middle value and 2 for 1.
pub type Level = u8;

#[derive(Clone)]
pub struct Embedding {
    pub range: Range,
    /// For each value of the matrix, the value of S6 that stands for it.
    pub images: Vec<Value>,
}

impl Embedding {
    /// The embedding of a range's own values.
    pub fn of_range(range: Range) -> Self {
        Self { range, images: range::values(range).into() }
    }

    /// Embeds a matrix, if it has an undesignated and a designated value that its connectives keep
    /// among themselves, as those of S6 keep 0 and 1.
    pub fn of(matrix: &Matrix) -> Option<Self> {
        if matrix.values.len() > 3 || !matrix.is_ordinary() {
            return None;
        }
        let classical = |value| if matrix.is_designated(value) { Value::One } else { Value::Zero };
        let mut images = Vec::from_iter((0..matrix.values.len()).map(classical));
        if images.len() == 2 {
            return Some(Self { range: Range::Classical, images });
        }
        // A matrix usually lists its middle value second, so that one is tried first.
        let middle = [1, 0, 2].into_iter().find(|&value| can_be_the_middle(matrix, value))?;
        if matrix.is_designated(middle) {
            images[middle] = Value::Both;
            return Some(Self { range: Range::WithBoth, images });
        }
        images[middle] = Value::Neither;
        Some(Self { range: Range::WithNeither, images })
    }

    /// The value of the matrix for which a value of the range stands.
    pub fn preimage(&self, image: Value) -> usize {
        let value = self.images.iter().position(|&one| one == image);
        value.expect("an embedding has each value of its range")
    }

    /// The level of each value of the matrix. Within Six, ≤ compares these.
    pub fn levels(&self) -> Vec<Level> {
        let level = |image: &Value| match image {
            Value::Zero => 0,
            Value::One => 2,
            _ => 1,
        };
        self.images.iter().map(level).collect()
    }

    /// Whether the matrix has a ∧ that gives the lower of two values.
    pub fn is_ordered_by_its_meet(&self, matrix: &Matrix, symbols: &Symbols) -> bool {
        let Some(meet) = symbols.get("∧") else { return false };
        let levels = self.levels();
        let Some(results) = matrix.table(&meet.meaning, 2) else { return false };
        let mut rows = matrix.tuples(2).zip(results);
        rows.all(|(pair, result)| levels[result] == levels[pair[0]].min(levels[pair[1]]))
    }
}

/// Whether the other two of three values behave as 0 and 1 do: just one of them is designated, and no
/// connective leads from them to this value.
fn can_be_the_middle(matrix: &Matrix, middle: usize) -> bool {
    let ends = Vec::from_iter((0..3).filter(|&value| value != middle));
    let leads_to_the_middle = |connective: &Connective| {
        let mut rows = tuples(2, connective.arity);
        rows.any(|row| matrix.apply(connective, row.iter().map(|&end| ends[end])) == middle)
    };
    matrix.is_designated(ends[0]) != matrix.is_designated(ends[1])
        && !matrix.connectives.iter().any(leads_to_the_middle)
}

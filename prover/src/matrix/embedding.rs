//! Places a matrix of two or three values within S6, so that its claims need no tables.

use super::{Connective, Matrix, in_six, tuples};
use crate::notation::token::is_word;
use anyhow::{Context, Result};
use gsix_check::Value;
use gsix_check::syntax::expansion::Range;

/// Longer than the name of any connective.
const OPERANDS: [&str; 3] = ["the_first_operand", "the_second_operand", "the_third_operand"];

pub struct Embedding {
    pub range: Range,
    /// For each value of the matrix.
    pub images: Vec<Value>,
}

impl Embedding {
    /// There is one if an undesignated and a designated value stay among themselves, as 0 and 1 do.
    pub fn of(matrix: &Matrix) -> Option<Self> {
        let classical =
            |value: usize| if matrix.designated[value] { Value::One } else { Value::Zero };
        let mut images = Vec::from_iter((0..matrix.values.len()).map(classical));
        if images.len() > 3 || !matrix.is_ordinary() {
            return None;
        } else if images.len() == 2 {
            return Some(Self { range: Range::Classical, images });
        }
        let fits = |&(middle, ends): &(usize, [usize; 2])| {
            let leaves = |connective: &Connective| {
                tuples(2, connective.arity)
                    .any(|row| matrix.apply(connective, row.iter().map(|&k| ends[k])) == middle)
            };
            images[ends[0]] != images[ends[1]] && !matrix.connectives.iter().any(leaves)
        };
        let (middle, _) = [(1, [0, 2]), (0, [1, 2]), (2, [0, 1])].into_iter().find(fits)?;
        let (range, image) = match matrix.designated[middle] {
            true => (Range::WithBoth, Value::Both),
            false => (Range::WithNeither, Value::Neither),
        };
        images[middle] = image;
        Some(Self { range, images })
    }

    pub fn levels(&self) -> Vec<u8> {
        (0..self.images.len()).map(|value| self.level(value)).collect()
    }

    pub fn level(&self, value: usize) -> u8 {
        match self.images[value] {
            Value::Zero => 0,
            Value::One => 2,
            _ => 1,
        }
    }

    /// The body of a definition with this table.
    pub fn body(&self, arity: usize, table: &[usize]) -> Result<String> {
        let levels = self.levels();
        let results = Vec::from_iter(table.iter().map(|&value| levels[value]));
        in_six::formula(&levels, arity, &results)
            .context("internal error, please report it: no definition was found")
    }

    /// The table that the checker's reader gives a connective under these definitions.
    pub fn table(&self, definitions: &[String], name: &str, arity: usize) -> Result<Vec<usize>> {
        let formula = applied(name, &OPERANDS[..arity]);
        let text =
            format!("{}\n{} ⇒ {formula}", definitions.join("\n"), OPERANDS[..arity].join(", "));
        let sequent = text.parse::<gsix_check::Claim>()?.sequent;
        let result = |row: Vec<usize>| {
            let values = sequent
                .formulas
                .evaluate(&Vec::from_iter(row.iter().map(|&value| self.images[value])));
            self.images.iter().position(|&image| image == values[sequent.right[0].index()])
        };
        tuples(self.images.len(), arity)
            .map(result)
            .collect::<Option<_>>()
            .context("a value is out of range")
    }
}

/// As a claims file writes it.
pub fn applied(name: &str, operands: &[&str]) -> String {
    match operands {
        [] => name.into(),
        [a, b] => format!("{a} {name} {b}"),
        [a] if !is_word(name) => format!("{name}{a}"),
        _ => format!("{name}({})", operands.join(", ")),
    }
}

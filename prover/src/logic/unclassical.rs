//! Familiar connectives that are not classical on the plainly false and true values, as happens where
//! tables were copied in another order.

use super::symbols::Symbols;
use crate::matrix::{Connective, Matrix, members, set_of, tuples};
use gsix_check::syntax::tables::matrix::Set;

/// The familiar symbols, each with its classical results on false and true, the last operand
/// changing fastest.
const CLASSICAL_TABLES: [(&str, &[bool]); 4] = [
    ("¬", &[true, false]),
    ("∧", &[false, false, false, true]),
    ("∨", &[false, true, true, true]),
    ("→", &[true, true, false, true]),
];
/// These name a negation in some logics, and in others a conflation, which keeps false and true.
const CONFLATIONS: [&str; 2] = ["-", "∼"];

pub struct Unclassical<'a> {
    pub false_and_true: [usize; 2],
    /// There is at least one.
    pub tables: Vec<OddTable<'a>>,
}

pub struct OddTable<'a> {
    pub name: &'a str,
    /// Whether it is classical once its operands are exchanged, or is another function of false and
    /// true alone. A table that leads to a third value, as Post's ∧ does, is more likely meant.
    pub looks_miscopied: bool,
}

/// Returns `None` if no familiar connective is odd, or if no values are plainly false and true.
pub fn unclassical<'a>(matrix: &'a Matrix, symbols: &Symbols) -> Option<Unclassical<'a>> {
    let false_and_true = matrix.plainly_false_and_true()?;
    let mut tables = Vec::new();
    for (sign, results) in CLASSICAL_TABLES {
        if let Some(symbol) = symbols.get(sign)
            && let Some(connective) = matrix.connective(symbol.meaning.name())
        {
            tables.extend(odd_table(matrix, connective, false_and_true, results));
        }
    }
    if tables.is_empty() { None } else { Some(Unclassical { false_and_true, tables }) }
}

fn odd_table<'a>(
    matrix: &Matrix,
    connective: &'a Connective,
    false_and_true: [usize; 2],
    results: &[bool],
) -> Option<OddTable<'a>> {
    let has_the_usual_arity = results.len() == 1 << connective.arity;
    if !has_the_usual_arity {
        return None;
    }
    let cell =
        |row: Vec<usize>| matrix.cell(connective, row.iter().map(|&bit| false_and_true[bit]));
    let rows = || tuples(2, connective.arity);
    let cells = Vec::from_iter(rows().map(cell));
    if allow(matrix, &cells, results) {
        return None;
    }
    let transposed = Vec::from_iter(rows().map(|row| cell(row.into_iter().rev().collect())));
    let is_two_valued = cells.iter().all(|cell| cell & !set_of(false_and_true) == 0);
    let name = connective.name.as_str();
    let is_another_function = is_two_valued && !CONFLATIONS.contains(&name);
    let looks_miscopied = is_another_function || allow(matrix, &transposed, results);
    Some(OddTable { name, looks_miscopied })
}

/// Whether each cell allows some value with its classical result.
fn allow(matrix: &Matrix, cells: &[Set], results: &[bool]) -> bool {
    let allows = |(&cell, &result): (&Set, &bool)| {
        members(cell).any(|value| matrix.is_designated(value) == result)
    };
    cells.iter().zip(results).all(allows)
}

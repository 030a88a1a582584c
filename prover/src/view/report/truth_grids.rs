//! The truth tables of a matrix, as a paper prints them.

use super::blocks::TruthGrid;
use crate::matrix::{Connective, Matrix, members};
use crate::syntax::printed::set_of_values;
use crate::syntax::term::Term;
use crate::view::figure::{Formula, Role, Token};
use gsix_check::syntax::tables::matrix::Set;

/// A table with more rows or more columns of values does not fit a page.
const MOST_ROWS: usize = 36;
const MOST_COLUMNS: usize = 20;
/// With more values than this, the connectives with one operand get rows instead of columns.
const MOST_VALUES_DOWNWARDS: usize = 8;

pub fn fits_a_page(connective: &Connective, matrix: &Matrix) -> bool {
    let count = matrix.values.len();
    match connective.arity {
        0 => true,
        1 | 2 => count <= MOST_COLUMNS,
        _ => count * count <= MOST_ROWS,
    }
}

/// One grid has all the connectives with one operand, and each other connective has its own.
pub fn of(connectives: &[&Connective], matrix: &Matrix) -> Vec<TruthGrid> {
    let (unary, others): (Vec<&Connective>, Vec<_>) =
        connectives.iter().partition(|one| one.arity == 1);
    let mut grids = Vec::new();
    if !unary.is_empty() {
        grids.push(of_unary(&unary, matrix));
    }
    grids.extend(others.into_iter().map(|connective| of_one(connective, matrix)));
    grids
}

pub fn value(matrix: &Matrix, value: usize) -> Token {
    Token::new(Role::Value, &matrix.values[value])
}

fn cell(matrix: &Matrix, set: Set) -> Formula {
    if set.is_power_of_two() {
        return members(set).map(|only| value(matrix, only)).collect();
    }
    set_of_values(&matrix.names_in(set)).into()
}

/// The operands have Greek letters, since a value may be named `a` or `b`.
fn applied(connective: &Connective) -> Formula {
    Term::schematic(&connective.name, connective.arity).tokens()
}

fn of_unary(connectives: &[&Connective], matrix: &Matrix) -> TruthGrid {
    let count = matrix.values.len();
    let line = |heading: Formula, cells: Vec<Set>| {
        Vec::from_iter([heading].into_iter().chain(cells.into_iter().map(|set| cell(matrix, set))))
    };
    let mut lines =
        vec![line(Term::letters(1)[0].tokens(), (0..count).map(|one| 1 << one).collect())];
    lines.extend(connectives.iter().map(|one| line(applied(one), one.cells.clone())));
    if count <= MOST_VALUES_DOWNWARDS {
        lines =
            (0..=count).map(|row| lines.iter().map(|line| line[row].clone()).collect()).collect();
    }
    TruthGrid { rows: lines, labels: 1 }
}

/// The last operand has a column for each value. Each choice of values for the others has a row.
fn of_one(connective: &Connective, matrix: &Matrix) -> TruthGrid {
    let single = |one: usize| cell(matrix, 1 << one);
    let Some(label_count) = connective.arity.checked_sub(1) else {
        let rows = vec![vec![applied(connective)], vec![cell(matrix, connective.cells[0])]];
        return TruthGrid { rows, labels: 0 };
    };
    let count = matrix.values.len();
    let corner = match label_count {
        1 => [Token::new(Role::Tight, &connective.name)].into(),
        _ => applied(connective),
    };
    let mut rows = vec![[corner].into_iter().chain((0..count).map(single)).collect()];
    for (operands, cells) in matrix.tuples(label_count).zip(connective.cells.chunks(count)) {
        let listed =
            operands.into_iter().flat_map(|one| [Token::new(Role::Pause, ','), value(matrix, one)]);
        let label = listed.skip(1).collect();
        rows.push([label].into_iter().chain(cells.iter().map(|&set| cell(matrix, set))).collect());
    }
    TruthGrid { rows, labels: 1 }
}

//! Truth tables as text in columns.

use crate::statement::{Wording, range};
use gsix_check::Value;
use unicode_width::UnicodeWidthStr;

/// Each column is as wide as its widest cell.
pub fn aligned(rows: &[Vec<String>]) -> String {
    let columns = rows.iter().map(Vec::len).max().unwrap_or(0);
    let width = |column| {
        rows.iter().filter_map(|row| row.get(column)).map(|cell: &String| cell.width()).max()
    };
    let widths = Vec::from_iter((0..columns).map(|column| width(column).unwrap_or(0)));
    let line = |row: &Vec<String>| {
        let padded = row
            .iter()
            .zip(&widths)
            .map(|(cell, width)| cell.clone() + &" ".repeat(width + 2 - cell.width()));
        String::from_iter(padded).trim_end().to_string() + "\n"
    };
    rows.iter().map(line).collect()
}

/// The one formula of a list, in one or two variables. The first gives the row.
pub fn of_formula(list: &Wording) -> String {
    let Some(formula) = list.conclusion.formulas().next() else { return String::new() };
    let values = range::values(list.range);
    let is_binary = list.variables().len() == 2;
    let columns = if is_binary { values } else { &[Value::Zero] };
    let heading = columns.iter().map(|value| if is_binary { value.name() } else { "" });
    let mut rows =
        vec![Vec::from_iter([&*formula.text, "|"].into_iter().chain(heading).map(String::from))];
    for &row in values {
        let cell = |&column| list.evaluate(&[row, column])[formula.formula.index()].name();
        let cells = [row.name(), "|"].into_iter().chain(columns.iter().map(cell));
        rows.push(cells.map(String::from).collect());
    }
    aligned(&rows)
}

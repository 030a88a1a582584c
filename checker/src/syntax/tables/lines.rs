//! The grammar of a matrix line, of a head and of a row.
//!
//! ```text
//! values f, t; designated t    # a matrix line
//! table a → b | f t            # a head, with the labels of its columns
//!   f | t t                    # a row, with its label and its cells
//!   t | f {f, t}
//! ```
//!
//! The *pieces* of a line are what white space separates.

use super::matrix::{Designation, Head, Matrix, Row, Set, label_count};
use super::matrix::{MAX_DESIGNATIONS, MAX_TABLES, MAX_VALUES};
use super::names;
use crate::syntax::fault::{Result, in_tables};
use crate::syntax::lexer::{is_word_character, split_while};
use crate::syntax::symbols::Symbols;
use crate::syntax::token::{Token, spelling};

const HEAD_FORM: &str = "a head such as `¬a` or `a → b | f t`";
const SETS_IN_BRACES: &str = "designated sets such as `{b, t}, {n, t}`";
const NEW_ROW: &str = "a row that is not repeated";

pub enum TableLine {
    Head(Head),
    Row(Row),
}

/// Reads what follows the word `values` in a matrix line. The matrix has no table yet.
pub fn matrix(text: &str) -> Result<Matrix> {
    let malformed = || in_tables("a matrix such as `values f, t; designated t`", text);
    if !text.starts_with(char::is_whitespace) {
        return Err(malformed());
    }
    let (list, rest) = text.split_once(';').ok_or_else(malformed)?;
    let (keyword, sets) = split_piece(rest.trim_start());
    if keyword != "designated" {
        return Err(malformed());
    }
    let values = values(list)?;
    let designations = designations(sets.trim(), &values)?;
    Ok(Matrix::new(values, designations))
}

fn values(list: &str) -> Result<Vec<String>> {
    let mut values: Vec<String> = Vec::new();
    for name in list.split(',').map(str::trim) {
        require(values.len() < MAX_VALUES, "at most 64 values (a limit)", name)?;
        require(names::is_value(name), "the name of a value", name)?;
        let is_new = values.iter().all(|earlier| earlier != name);
        require(is_new, "a value that is not repeated", name)?;
        values.push(name.into());
    }
    require(values.len() > 1, "at least two values", list)?;
    Ok(values)
}

/// Reads what follows the word `designated`: one set, a set for each side of ⇒, or sets in braces.
fn designations(text: &str, values: &[String]) -> Result<Vec<Designation>> {
    if text.starts_with('{') {
        return sets_in_braces(text, values);
    }
    let designation = match text.split_once('⇒').or(text.split_once("=>")) {
        Some((left, right)) => Designation { left: set(left, values)?, right: set(right, values)? },
        None => Designation::on_both_sides(set(text, values)?),
    };
    Ok(vec![designation])
}

fn sets_in_braces(text: &str, values: &[String]) -> Result<Vec<Designation>> {
    let mut designations = Vec::new();
    let mut rest = text;
    loop {
        let (list, after) = in_braces(rest).ok_or_else(|| in_tables(SETS_IN_BRACES, rest))?;
        let has_room = designations.len() < MAX_DESIGNATIONS;
        require(has_room, "at most 64 designated sets (a limit)", list)?;
        designations.push(Designation::on_both_sides(set(list, values)?));
        if after.is_empty() {
            return Ok(designations);
        }
        let after_comma = after.trim_start().strip_prefix(',');
        rest = after_comma.ok_or_else(|| in_tables(SETS_IN_BRACES, after))?.trim_start();
    }
}

/// Reads the line if it belongs to a table.
pub fn table_line(line: &str, matrix: &Matrix, symbols: &Symbols) -> Result<Option<TableLine>> {
    if line.trim().is_empty() {
        return Ok(None);
    }
    if !matrix.is_whole() {
        return Ok(Some(TableLine::Row(due_row(line, matrix)?)));
    }
    if let ("table", rest) = split_piece(line.trim_start()) {
        return Ok(Some(TableLine::Head(head(rest, matrix, symbols)?)));
    }
    if would_be_one_more_row(line, matrix) {
        return Err(in_tables(NEW_ROW, line));
    }
    Ok(None)
}

/// While a row is due, every line is read as one.
fn due_row(line: &str, matrix: &Matrix) -> Result<Row> {
    // Where the writer has plainly gone on to something else, the fault names the row that is lacking.
    let (first_piece, _) = split_piece(line.trim_start());
    let is_a_value = matrix.values.iter().any(|value| value == first_piece);
    let is_meant_as_a_head = first_piece == "table" && !is_a_value;
    if is_meant_as_a_head || !line.contains('|') {
        return Err(matrix.missing_row());
    }
    let row = row(line, matrix)?;
    let is_due = matrix.newest_table().cells[row.start] == 0;
    require(is_due, NEW_ROW, line)?;
    Ok(row)
}

/// Whether the line has the form of a row of the newest table, which is whole. Such a line is refused,
/// even if it could be read as a claim.
fn would_be_one_more_row(line: &str, matrix: &Matrix) -> bool {
    matrix.head_count() > 0 && row(line, matrix).is_ok()
}

/// Reads what follows the word `table`.
fn head(text: &str, matrix: &Matrix, symbols: &Symbols) -> Result<Head> {
    let pieces = Vec::from_iter(text.split_whitespace());
    let written = &pieces.join(" ");
    let HeadForm { name, arity, labels } =
        head_form(&pieces).ok_or_else(|| in_tables(HEAD_FORM, written))?;
    require(names::is_table(name), HEAD_FORM, written)?;
    require(matrix.head_count() < MAX_TABLES, "at most 256 tables (a limit)", name)?;
    let columns = if arity < 2 { vec![0] } else { columns(labels, &matrix.values, written)? };
    let symbol = symbol_named_by(name, symbols);
    let has_a_table = matrix.tables.iter().any(|table| table.name == name);
    require(!has_a_table && !symbols.contains_key(&symbol), "a table that is not repeated", name)?;
    Ok(Head { name: name.into(), symbol, arity, columns })
}

/// A head names the sign that it spells, so `&` gives ∧ a table. If that sign has a meaning already, or
/// if the name spells no sign, the name is a symbol by itself.
pub fn symbol_named_by(name: &str, symbols: &Symbols) -> String {
    match spelling(name) {
        Some(Token::Sign(sign)) if !symbols.contains_key(&sign.to_string()) => sign.to_string(),
        _ => name.to_string(),
    }
}

/// What the pieces of a head say, before its name and its labels are checked.
struct HeadForm<'a> {
    name: &'a str,
    arity: usize,
    /// The labels of the columns. With fewer than two operands there are none.
    labels: &'a [&'a str],
}

/// Tries the five forms of a head, in the order of SPEC.md.
fn head_form<'a>(pieces: &'a [&'a str]) -> Option<HeadForm<'a>> {
    match *pieces {
        ["a", name, "b", "|", ref labels @ ..] => Some(HeadForm { name, arity: 2, labels }),
        [call, "b,", "c)", "|", ref labels @ ..] => {
            let name = call.strip_suffix("(a,")?;
            Some(HeadForm { name, arity: 3, labels })
        }
        [name, "a"] => Some(HeadForm { name, arity: 1, labels: &[] }),
        [piece] if let Some(name) = name_joined_to_a(piece) => {
            Some(HeadForm { name, arity: 1, labels: &[] })
        }
        [name] => Some(HeadForm { name, arity: 0, labels: &[] }),
        _ => None,
    }
}

/// Gives the `¬` of `¬a`. The name must end in a sign, so that `alpha` is the head of a constant.
fn name_joined_to_a(piece: &str) -> Option<&str> {
    let name = piece.strip_suffix('a')?;
    let ends_in_a_sign = name.ends_with(|last| !is_word_character(last));
    if ends_in_a_sign { Some(name) } else { None }
}

/// Reads the labels of the columns, which list each value once.
fn columns(labels: &[&str], values: &[String], head: &str) -> Result<Vec<usize>> {
    let mut columns = Vec::new();
    for label in labels {
        columns.push(value(label, values)?);
    }
    let has_each = (0..values.len()).all(|value| columns.contains(&value));
    require(has_each && columns.len() == values.len(), "one column for each value", head)?;
    Ok(columns)
}

/// Reads a row of the newest table.
fn row(line: &str, matrix: &Matrix) -> Result<Row> {
    let (before_bar, after_bar) = line.split_once('|').ok_or_else(|| in_tables("a row", line))?;
    let labels = Vec::from_iter(before_bar.split_whitespace());
    let cells = cells(after_bar, &matrix.values)?;
    let arity = matrix.newest_table().arity;
    require(labels.len() == label_count(arity), "the row's values before `|`", line)?;
    require(cells.len() == matrix.columns.len(), "one cell a column", line)?;
    // The labels are the digits of the row's number, in the base that the number of values gives.
    let mut row_number = 0;
    for label in labels {
        row_number = row_number * matrix.values.len() + value(label, &matrix.values)?;
    }
    Ok(Row { start: row_number * cells.len(), cells })
}

fn cells(text: &str, values: &[String]) -> Result<Vec<Set>> {
    let mut cells = Vec::new();
    let mut rest = text.trim_start();
    while !rest.is_empty() {
        let (cell, after) = cell(rest, values)?;
        cells.push(cell);
        rest = after.trim_start();
    }
    Ok(cells)
}

/// Reads the cell at the start of the text. Also returns the text after it.
fn cell<'a>(text: &'a str, values: &[String]) -> Result<(Set, &'a str)> {
    if let Some((list, after)) = in_braces(text) {
        return Ok((set(list, values)?, after));
    }
    let (name, after) = split_piece(text);
    Ok((1 << value(name, values)?, after))
}

/// If the text starts with braces, returns what they hold and the text after them.
fn in_braces(text: &str) -> Option<(&str, &str)> {
    text.strip_prefix('{')?.split_once('}')
}

/// Reads values with commas between them.
pub fn set(list: &str, values: &[String]) -> Result<Set> {
    require(!list.trim().is_empty(), "a set that is not empty", "{}")?;
    let mut set = 0;
    for name in list.split(',') {
        set |= 1 << value(name.trim(), values)?;
    }
    Ok(set)
}

/// The number of the value with this name.
fn value(name: &str, values: &[String]) -> Result<usize> {
    let number = values.iter().position(|value| value == name);
    number.ok_or_else(|| in_tables("a value of the matrix", name))
}

/// The text up to its first white space, and the rest.
fn split_piece(text: &str) -> (&str, &str) {
    split_while(text, |c| !c.is_whitespace())
}

/// Unless the condition holds, gives the fault that says what was wanted and what was found.
fn require(holds: bool, wanted: &'static str, found: &str) -> Result<()> {
    if holds { Ok(()) } else { Err(in_tables(wanted, found)) }
}

//! Tells the layout of a table from its head.

use super::fields::{Field, Separator};
use super::formula::{Applied, is_a_letter};
use super::markup;
use super::values::Values;

pub const HEAD_FORM: &str = "a head such as `¬a` or `a → b | f t`";

/// What a head says of the rows below it.
pub enum Layout {
    /// The values label the columns. Several such grids may stand side by side.
    Grids(Vec<Grid>),
    /// Each row has a value for each variable, and then one for each result. A head may leave the
    /// variables unnamed.
    Valuations { variables: Vec<String>, results: Vec<Heading> },
}

pub struct Grid {
    /// What stands before the labels, if anything does.
    pub corner: Option<Heading>,
    /// The value of each column.
    pub columns: Vec<usize>,
}

/// A formula in a head.
#[derive(Clone)]
pub struct Heading {
    pub applied: Applied,
    /// The byte of its line at which it starts.
    pub start: usize,
}

/// Something that was wanted at some byte of a line, and what stands there instead.
pub struct Mismatch {
    pub wanted: &'static str,
    pub found: String,
    pub start: usize,
}

impl Mismatch {
    pub fn at(field: Field, wanted: &'static str) -> Self {
        Self { wanted, found: field.text.replace('\t', " "), start: field.start }
    }
}

impl Heading {
    pub fn parse(field: Field) -> Result<Self, Mismatch> {
        let applied = Applied::parse(field.text).ok_or_else(|| Mismatch::at(field, HEAD_FORM))?;
        Ok(Self { applied, start: field.start })
    }
}

/// A piece of a head, with the index of its column.
struct Piece<'a> {
    field: Field<'a>,
    column: usize,
}

pub fn layout(
    head: Field,
    separator: Option<Separator>,
    values: &Values,
) -> Result<Layout, Mismatch> {
    let columns = head.columns(separator);
    let mut pieces = Vec::new();
    for (column, &whole) in columns.iter().enumerate() {
        let is_a_label = values.value(whole.text).is_some();
        let fields = if is_a_label { vec![whole] } else { values.entries(whole) };
        pieces.extend(fields.into_iter().map(|field| Piece { field, column }));
    }
    if let Some(grids) = grids(head, &pieces, values)? {
        return Ok(Layout::Grids(grids));
    }
    if let Some(layout) = valuations(head, &columns, &pieces) {
        return Ok(layout);
    }
    let labels =
        Vec::from_iter(pieces.iter().filter(|piece| piece.column > 0).map(|one| one.field));
    Err(wrong_label(head, &labels, values).unwrap_or_else(|| Mismatch::at(head, HEAD_FORM)))
}

/// Finds the grids from the right, since a corner such as `a → b` may have letters that name values too.
fn grids(head: Field, pieces: &[Piece], values: &Values) -> Result<Option<Vec<Grid>>, Mismatch> {
    let mut grids = Vec::new();
    let mut rest = pieces;
    while let Some(columns) = labels_at_the_end(rest, values) {
        let before = &rest[..rest.len() - values.count()];
        let is_after_labels = |&end: &usize| labels_at_the_end(&before[..end], values).is_some();
        let start_of_corner = (0..before.len()).rev().find(is_after_labels).unwrap_or(0);
        let corner = spanned(head, &before[start_of_corner..]).map(corner).transpose()?;
        grids.push(Grid { corner: corner.flatten(), columns });
        rest = &before[..start_of_corner];
    }
    grids.reverse();
    Ok(if grids.is_empty() { None } else { Some(grids) })
}

/// A corner such as `p\q` only names the variables.
fn corner(field: Field) -> Result<Option<Heading>, Mismatch> {
    let letters = field.text.replace(r"\backslash", r"\").replace('$', "");
    if letters.contains('\\') && letters.split('\\').all(|one| is_a_letter(one.trim())) {
        return Ok(None);
    }
    Heading::parse(field).map(Some)
}

/// The values of the last pieces, if those list each value once.
fn labels_at_the_end(pieces: &[Piece], values: &Values) -> Option<Vec<usize>> {
    let labels = &pieces[pieces.len().checked_sub(values.count())?..];
    let mut columns = Vec::new();
    for label in labels {
        let value = values.value(label.field.text)?;
        if columns.contains(&value) {
            return None;
        }
        columns.push(value);
    }
    Some(columns)
}

/// The part of the head from the first of these pieces to the last.
fn spanned<'a>(head: Field<'a>, pieces: &[Piece<'a>]) -> Option<Field<'a>> {
    Some(head.spanning(pieces.first()?.field, pieces.last()?.field))
}

/// Reads a head such as `p | q | p → q`, `p q | p → q`, `p → q` or `¬`.
fn valuations(head: Field, columns: &[Field], pieces: &[Piece]) -> Option<Layout> {
    if let [only] = columns[..]
        && let Ok(result) = Heading::parse(only)
    {
        let variables = result.applied.operands.clone();
        return Some(Layout::Valuations { variables, results: vec![result] });
    }
    let mut variables = Vec::new();
    for piece in pieces {
        let letter = markup::printed(piece.field.text);
        if !is_a_letter(&letter) || variables.contains(&letter) {
            break;
        }
        variables.push(letter);
    }
    // In `p | L p`, the letter L belongs to the result.
    (1..=variables.len()).rev().find_map(|count| {
        let results = results(head, &pieces[count..], &variables[..count])?;
        Some(Layout::Valuations { variables: variables[..count].into(), results })
    })
}

/// Reads a formula in these variables from each column.
fn results(head: Field, pieces: &[Piece], variables: &[String]) -> Option<Vec<Heading>> {
    let mut results = Vec::new();
    for column in pieces.chunk_by(|a, b| a.column == b.column) {
        let heading = Heading::parse(spanned(head, column)?).ok()?;
        let Applied { name, operands } = &heading.applied;
        let is_in_the_variables = operands.iter().all(|operand| variables.contains(operand));
        if !is_in_the_variables || (operands.is_empty() && is_a_letter(name)) {
            return None;
        }
        results.push(heading);
    }
    if results.is_empty() { None } else { Some(results) }
}

/// Finds the fault among labels that were meant to list the values. Returns `None` if none is a value.
fn wrong_label(head: Field, labels: &[Field], values: &Values) -> Option<Mismatch> {
    labels.iter().find_map(|label| values.value(label.text))?;
    let mut seen = Vec::new();
    for &label in labels {
        match values.value(label.text) {
            None => return Some(Mismatch::at(label, "a value of the matrix")),
            Some(value) if seen.contains(&value) => {
                return Some(Mismatch::at(label, "one column for each value"));
            }
            Some(value) => seen.push(value),
        }
    }
    let missing = (0..values.count()).find(|value| !seen.contains(value))?;
    let found = format!("none for {}", values.names()[missing]);
    Some(Mismatch { wanted: "one column for each value", found, start: head.end() })
}

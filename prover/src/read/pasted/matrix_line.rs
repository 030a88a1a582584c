//! Reads a matrix line as papers write it, as in `values: {0, ½, 1}. Designated: {1}`.

use super::markup;
use crate::read::repair::pattern::pattern;
use gsix_check::syntax::tables::names;

pub use super::fields::Field;
pub use super::head::Mismatch;

/// The parts of a matrix line. Each field starts where the line has it.
pub struct Parts<'a> {
    pub values: Vec<Field<'a>>,
    pub designated: Designated<'a>,
}

pub enum Designated<'a> {
    /// One set serves the left of ⇒, and one its right.
    Sides([Vec<Field<'a>>; 2]),
    Degrees(Vec<Vec<Field<'a>>>),
    /// Each value is designated with all above it, in the order of the connective with this name.
    Above(Field<'a>),
}

/// Whether the line starts with the word `values`, as a matrix line does.
pub fn gives_values(line: &str) -> bool {
    // Every line of a file comes here, and nearly all fail the cheaper test.
    line.trim_start().starts_with(['v', 'V', 't', 'T'])
        && pattern!(r"^\s*(?i:(?:truth[ -])?values)\b").is_match(line)
}

/// Whether the line may be a matrix line or its first half, perhaps after the matrix's name.
pub fn may_be_one(line: &str) -> bool {
    pattern!(r"(?:^|[:;])\s*(?i:(?:truth[ -])?values)\b").is_match(line)
}

/// Whether the line starts with the word `designated`, as the second half of a matrix line does.
pub fn gives_designated(line: &str) -> bool {
    pattern!(r"^\s*(?i:designated)\b").is_match(line)
}

/// Returns `None` unless the line has both words, `values` and `designated`.
pub fn parts(line: &str) -> Option<Parts<'_>> {
    let form = pattern!(concat!(
        r"^\s*(?i:(?:truth[ -])?values)\b\s*[:=]?(.*?)[;,.]?\s*",
        r"\b(?i:designated(?:\s+(?:values?|sets?)\b)?)\s*[:=]?(.*?)[;.]?\s*$",
    ));
    let found = form.captures(line)?;
    let [values, designated] = [found.get(1)?, found.get(2)?]
        .map(|group| Field { text: group.as_str(), start: group.start() }.trimmed());
    Some(Parts { values: list(values), designated: self::designated(designated) })
}

/// The names in a line that has the word `values`, and not the word `designated`.
pub fn values_alone(line: &str) -> Option<Vec<Field<'_>>> {
    if parts(line).is_some() {
        return None;
    }
    let names = pattern!(r"^\s*(?i:(?:truth[ -])?values)\b\s*[:=]?(.*?)[;.]?\s*$")
        .captures(line)?
        .get(1)?;
    Some(list(Field { text: names.as_str(), start: names.start() }.trimmed()))
}

fn designated(field: Field) -> Designated {
    if let Some(connective) = field.after_word("above").filter(|rest| !rest.text.is_empty()) {
        return Designated::Above(connective);
    }
    if let Some(arrow) = pattern!("⇒|=>").find(field.text) {
        let left = Field { text: &field.text[..arrow.start()], ..field };
        let right = Field { text: &field.text[arrow.end()..], start: field.start + arrow.end() };
        return Designated::Sides([left, right].map(|side| list(side.trimmed())));
    }
    let inner = within_brackets(field).unwrap_or(field);
    for sets in [items(field), items(inner)] {
        if sets.len() > 1 && sets.iter().all(|&set| within_brackets(set).is_some()) {
            return Designated::Degrees(sets.into_iter().map(list).collect());
        }
    }
    Designated::Sides([list(field), list(field)])
}

/// The names in a list, which may have brackets around it.
fn list(field: Field) -> Vec<Field> {
    items(within_brackets(field).unwrap_or(field))
}

/// Commas part the items, and where there are none, white space does.
fn items(field: Field) -> Vec<Field> {
    let at_commas = field.split(|character| character == ',');
    if at_commas.len() > 1 { at_commas } else { field.pieces() }
}

fn within_brackets(field: Field) -> Option<Field> {
    let brackets = [(r"$\{", r"\}$"), (r"\{", r"\}"), ("{", "}"), ("[", "]")];
    if items(field).len() > 1 && !field.text.starts_with('[') {
        return None;
    }
    brackets.into_iter().find_map(|(open, close)| {
        let text = field.text.strip_prefix(open)?.strip_suffix(close)?;
        Some(Field { text, start: field.start + open.len() }.trimmed())
    })
}

/// The name that a claims file is to have for a value.
pub fn value_name(field: Field) -> Result<String, Mismatch> {
    let has_markup = field.text.contains(['\\', '$', '"']);
    let name = if has_markup { markup::printed(field.text) } else { field.text.into() };
    if !names::is_value(&name) || matches!(&*name, "..." | "…") {
        return Err(Mismatch::at(field, "the name of a value"));
    }
    Ok(name)
}

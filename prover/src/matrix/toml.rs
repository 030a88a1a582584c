//! Reads a matrix from TOML.

use super::checks::{
    Designated, check_free, check_name, check_shape, value_named, without_connectives,
};
use super::{Connective, Matrix, name::Name, separator};
use anyhow::{Context, Result, anyhow, bail, ensure};
use gsix_check::syntax::tables::matrix::Set;
use serde::Deserialize;
use toml::Value as Toml;

#[derive(Deserialize)]
#[serde(deny_unknown_fields)]
struct File {
    name: Option<String>,
    values: Vec<Toml>,
    designated: Toml,
    separators: Option<Vec<String>>,
    connectives: toml::Table,
}

#[derive(Deserialize)]
#[serde(deny_unknown_fields)]
struct TwoSets {
    left: Vec<Toml>,
    right: Vec<Toml>,
}

pub fn parse(text: &str) -> Result<Matrix> {
    check_layout(text)?;
    let file: File = toml::from_str(text)?;
    let values = value_names(&file.values).context("values")?;
    let designated = designated(file.designated).context("designated")?;
    let mut matrix = without_connectives(values, &designated)?;
    matrix.given_name = file.name.as_deref().map(Name::own).transpose()?;
    for (name, table) in &file.connectives {
        matrix.connectives.push(
            connective(name, table, &matrix).with_context(|| format!("connective {name:?}"))?,
        );
    }
    let separator = |text: &String| {
        separator::parse(text, &matrix.connectives).with_context(|| format!("separator {text:?}"))
    };
    matrix.separators =
        file.separators.map(|texts| texts.iter().map(separator).collect()).transpose()?;
    Ok(matrix)
}

/// Reads a list of values, a list of such lists, or a list for each side of ⇒.
fn designated(entry: Toml) -> Result<Designated> {
    let Toml::Array(items) = entry else {
        let TwoSets { left, right } =
            entry.try_into().context("expected a list, or `left` and `right`")?;
        return Ok(Designated::Sides { left: value_names(&left)?, right: value_names(&right)? });
    };
    if !items.iter().any(Toml::is_array) {
        return Ok(Designated::one_set(value_names(&items)?));
    }
    let mut sets = Vec::new();
    for item in &items {
        let set = item.as_array().context("expected only values or only lists, found both")?;
        sets.push(value_names(set)?);
    }
    Ok(Designated::Degrees(sets))
}

/// Names two slips of TOML for which its parser gives another cause.
fn check_layout(text: &str) -> Result<()> {
    let whole: toml::Table = toml::from_str(text).map_err(|error| {
        let offset = error.span().map_or(0, |span| span.start);
        match unquoted_value_at(text, offset) {
            Some(word) => {
                anyhow!(error).context(format!("values must be quoted, as in \"{word}\""))
            }
            None => error.into(),
        }
    })?;
    let Some(connectives) = whole.get("connectives") else { return Ok(()) };
    for key in ["values", "designated", "separators"] {
        if !whole.contains_key(key) && connectives.get(key).is_some() {
            bail!("move {key} above [connectives], where TOML takes it for a connective");
        }
    }
    Ok(())
}

/// Returns the word around this byte offset, if it stands in a list and could be a value's name.
fn unquoted_value_at(text: &str, offset: usize) -> Option<&str> {
    let is_in_word = |c: char| !c.is_whitespace() && !"[,=".contains(c);
    let before = text[..text.floor_char_boundary(offset)].trim_end_matches(is_in_word);
    let is_in_brackets = before.matches('[').count() > before.matches(']').count();
    let is_section_name = before.rsplit('\n').next()?.trim_start() == "[";
    if !is_in_brackets || is_section_name {
        return None;
    }
    let word = text[before.len()..].split([' ', ',', ']', '\n']).next()?;
    if word.contains(['"', '\'', '[', '=']) || check_name(word).is_err() {
        return None;
    }
    Some(word)
}

/// Reads a cell, which has one value, or several as in `{t, u}`.
fn cell(entry: &Toml, values: &[String]) -> Result<Set> {
    let Some(list) = list_in_braces(entry, values) else {
        return Ok(1 << value_named(&value_name(entry)?, values)?);
    };
    ensure!(!list.trim().is_empty(), "expected a cell that is not empty");
    list.split(',').try_fold(0, |set, name| Ok(set | 1 << value_named(name.trim(), values)?))
}

/// Returns what stands between the braces of a cell, unless they are part of a value's name.
fn list_in_braces<'a>(entry: &'a Toml, values: &[String]) -> Option<&'a str> {
    let text = entry.as_str()?;
    if values.iter().any(|name| name == text) {
        return None;
    }
    text.strip_prefix('{')?.strip_suffix('}')
}

fn value_names(entries: &[Toml]) -> Result<Vec<String>> {
    entries.iter().map(value_name).collect()
}

fn value_name(entry: &Toml) -> Result<String> {
    match entry {
        Toml::String(name) => check_name(name).map(|()| name.clone()),
        Toml::Integer(number) => Ok(number.to_string()),
        Toml::Float(number) => value_name(&Toml::String(number.to_string())),
        other => bail!("expected a value as a string or a number, found {}", other.type_str()),
    }
}

/// Reads one table by itself, as a connective named `f` on the values of the matrix.
pub fn table(text: &str, matrix: &Matrix) -> Result<Connective> {
    let list = text.parse().context("expected a list of quoted values, such as [\"1\", \"0\"]")?;
    connective("f", &list, &Matrix { connectives: Vec::new(), ..matrix.clone() })
}

/// Reads a connective, whose arity is the depth to which its table is nested.
fn connective(name: &str, table: &Toml, matrix: &Matrix) -> Result<Connective> {
    let values = &matrix.values;
    check_free(name)?;
    let arity = std::iter::successors(table.as_array(), |rows| rows.first()?.as_array()).count();
    check_shape(name, arity, matrix)?;
    let mut entries = vec![(String::from("the table"), table)];
    for _ in 0..arity {
        let mut deeper = Vec::new();
        for (at, entry) in entries {
            let row = entry
                .as_array()
                .with_context(|| format!("{at}: expected a row, found {}", entry.type_str()))?;
            ensure!(
                row.len() == values.len(),
                "{at}: expected {} entries, one for each value, found {}",
                values.len(),
                row.len()
            );
            deeper.extend(values.iter().map(|value| format!("{at}, at {value}")).zip(row));
        }
        entries = deeper;
    }
    let cells = entries.into_iter().map(|(at, entry)| cell(entry, values).context(at));
    Ok(Connective::new(name, arity, cells.collect::<Result<_>>()?))
}

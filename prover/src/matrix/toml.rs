//! Reads a matrix from TOML.

use super::file::{check_free, check_name, check_shape, flags, place, without_connectives};
use super::{Connective, Matrix, separator};
use anyhow::{Context, Result, anyhow, bail, ensure};
use gsix_check::syntax::tables::matrix::Set;
use serde::Deserialize;
use toml::Value as Toml;

#[derive(Deserialize)]
#[serde(deny_unknown_fields)]
struct File {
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
    let names = |entries: &[Toml]| entries.iter().map(value_name).collect::<Result<Vec<_>>>();
    let TwoSets { left, right } = match file.designated {
        Toml::Array(both) => TwoSets { left: both.clone(), right: both },
        other => other.try_into().context("designated: expected a list, or `left` and `right`")?,
    };
    let [left, right] = [left, right].map(|set| names(&set).context("designated"));
    let mut matrix = without_connectives(names(&file.values).context("values")?, &left?)?;
    matrix.designated_right = flags(&right?, &matrix.values).context("designated")?;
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

/// Names two slips of TOML for which its parser gives another cause.
fn check_layout(text: &str) -> Result<()> {
    let whole: toml::Table = toml::from_str(text).map_err(|error| {
        let start = error.span().map_or(0, |span| span.start);
        let (before, rest) = text.split_at(text.floor_char_boundary(start));
        let word_start =
            before.trim_end_matches(|c: char| !c.is_whitespace() && !"[,=".contains(c));
        let in_list = word_start.matches('[').count() > word_start.matches(']').count();
        let line = word_start.rsplit('\n').next().unwrap_or("").trim_start();
        let word = [&before[word_start.len()..], rest].concat();
        let word = word.split([' ', ',', ']', '\n']).next().unwrap_or("");
        let is_bare =
            in_list && line != "[" && !word.is_empty() && !word.contains(['"', '\'', '[', '=']);
        match is_bare && check_name(word).is_ok() {
            true => anyhow!(error).context(format!("values must be quoted, as in \"{word}\"")),
            false => error.into(),
        }
    })?;
    let is_late = |key: &&str| {
        !whole.contains_key(*key)
            && whole.get("connectives").is_some_and(|all| all.get(key).is_some())
    };
    match ["values", "designated", "separators"].into_iter().find(is_late) {
        Some(key) => bail!("move {key} above [connectives], where TOML takes it for a connective"),
        None => Ok(()),
    }
}

/// One value, or several as in `{t, u}`.
fn cell(entry: &Toml, values: &[String]) -> Result<Set> {
    let several = entry.as_str().filter(|text| values.iter().all(|name| name != text));
    let Some(list) = several.and_then(|text| text.strip_prefix('{')?.strip_suffix('}')) else {
        return Ok(1 << place(&value_name(entry)?, values)?);
    };
    ensure!(!list.trim().is_empty(), "expected a cell that is not empty");
    list.split(',').try_fold(0, |set, name| Ok(set | 1 << place(name.trim(), values)?))
}

fn value_name(entry: &Toml) -> Result<String> {
    match entry {
        Toml::String(name) => check_name(name).map(|()| name.clone()),
        Toml::Integer(number) => Ok(number.to_string()),
        Toml::Float(number) => value_name(&Toml::String(number.to_string())),
        other => bail!("expected a value as a string or a number, found {}", other.type_str()),
    }
}

/// One table by itself.
pub fn table(text: &str, matrix: &Matrix) -> Result<Connective> {
    let list = text.parse().context("expected a list of quoted values, such as [\"1\", \"0\"]")?;
    connective("f", &list, &Matrix { connectives: Vec::new(), ..matrix.clone() })
}

/// The arity is the depth of the table.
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

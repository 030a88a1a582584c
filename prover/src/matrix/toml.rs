//! Reads a matrix from TOML.

use super::file::{check_name, check_shape, place, without_connectives};
use super::term::LETTERS;
use super::{Connective, Matrix, separator};
use anyhow::{Context, Result, bail, ensure};
use serde::Deserialize;
use toml::Value as Toml;

#[derive(Deserialize)]
#[serde(deny_unknown_fields)]
struct File {
    values: Vec<Toml>,
    designated: Vec<Toml>,
    separators: Option<Vec<String>>,
    connectives: toml::Table,
}

pub fn parse(text: &str) -> Result<Matrix> {
    let file: File = toml::from_str(text)?;
    let names = |entries: &[Toml]| entries.iter().map(value_name).collect::<Result<Vec<_>>>();
    let (values, designated) =
        (names(&file.values).context("values")?, names(&file.designated).context("designated")?);
    let mut matrix = without_connectives(values, &designated)?;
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

fn value_name(entry: &Toml) -> Result<String> {
    match entry {
        Toml::String(name) => check_name(name).map(|()| name.clone()),
        Toml::Integer(number) => Ok(number.to_string()),
        other => bail!("expected a value as a string or an integer, found {}", other.type_str()),
    }
}

/// The arity is the depth of the table.
fn connective(name: &str, table: &Toml, matrix: &Matrix) -> Result<Connective> {
    let values = &matrix.values;
    ensure!(name != "p" && !LETTERS.contains(&name), "this name is kept for a variable");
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
    let table = entries
        .into_iter()
        .map(|(at, entry)| value_name(entry).and_then(|name| place(&name, values)).context(at));
    Ok(Connective { name: name.into(), arity, table: table.collect::<Result<_>>()? })
}

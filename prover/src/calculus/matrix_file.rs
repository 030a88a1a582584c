//! Reads a matrix from TOML.

use super::matrix::{BUILT_IN, Connective, Matrix};
use super::term::LETTERS;
use super::term_syntax;
use crate::input;
use anyhow::{Context, Result, bail, ensure};
use serde::Deserialize;
use std::path::Path;
use toml::Value as Toml;

const MOST_VALUES: usize = 16;
const MOST_CONNECTIVES: usize = 16;
const MOST_ENTRIES: usize = 256;
const LONGEST_NAME: usize = 12;

#[derive(Deserialize)]
#[serde(deny_unknown_fields)]
struct File {
    values: Vec<Toml>,
    designated: Vec<Toml>,
    separators: Option<Vec<String>>,
    connectives: toml::Table,
}

/// A built-in matrix by its name, or else the one in a file.
pub fn load(argument: &Path) -> Result<Matrix> {
    if let Some(matrix) = argument.to_str().and_then(Matrix::built_in) {
        return Ok(matrix);
    }
    let source =
        input::open(argument).with_context(|| format!("the built-in matrices are {BUILT_IN}"))?;
    let read = || parse(&gsix_check::read_text(source)?);
    read().with_context(|| input::shown(argument))
}

fn parse(text: &str) -> Result<Matrix> {
    let file: File = toml::from_str(text.trim_start_matches('\u{FEFF}'))?;
    let values =
        file.values.iter().map(value_name).collect::<Result<Vec<_>>>().context("values")?;
    ensure!(
        (2..=MOST_VALUES).contains(&values.len()),
        "expected 2 to {MOST_VALUES} values, found {}",
        values.len()
    );
    if let Some(place) = (1..values.len()).find(|&place| values[..place].contains(&values[place])) {
        bail!("the value {:?} is listed twice", values[place]);
    }
    let mut designated = vec![false; values.len()];
    for entry in &file.designated {
        designated[place(entry, &values).context("designated")?] = true;
    }
    ensure!(
        designated.contains(&true) && designated.contains(&false),
        "some values must be designated, and some not"
    );
    ensure!(
        file.connectives.len() <= MOST_CONNECTIVES,
        "expected at most {MOST_CONNECTIVES} connectives (a limit)"
    );
    let read = |(name, table)| {
        connective(name, table, &values).with_context(|| format!("connective {name:?}"))
    };
    let connectives = file
        .connectives
        .iter()
        .map(|(name, table)| read((name, table)))
        .collect::<Result<Vec<_>>>()?;
    let separator = |text: &String| {
        term_syntax::parse(text, &connectives).with_context(|| format!("separator {text:?}"))
    };
    let separators =
        file.separators.map(|texts| texts.iter().map(separator).collect()).transpose()?;
    Ok(Matrix { name: "the matrix".into(), values, designated, connectives, separators })
}

/// A name is printed inside formulas and sequents, so it must not look like their punctuation.
fn check_name(name: &str) -> Result<()> {
    let is_plain = |c: char| {
        !c.is_whitespace()
            && !"()[],:|⇒".contains(c)
            && (c.is_ascii_graphic() || c.escape_debug().len() == 1)
    };
    let fits = (1..=LONGEST_NAME).contains(&name.chars().count()) && name.chars().all(is_plain);
    ensure!(
        fits,
        "a name has 1 to {LONGEST_NAME} characters, and no space or any of ( ) [ ] , : | ⇒; found {name:?}"
    );
    Ok(())
}

fn value_name(entry: &Toml) -> Result<String> {
    match entry {
        Toml::String(name) => check_name(name).map(|()| name.clone()),
        Toml::Integer(number) => Ok(number.to_string()),
        other => bail!("expected a value as a string or an integer, found {}", other.type_str()),
    }
}

fn place(entry: &Toml, values: &[String]) -> Result<usize> {
    let name = value_name(entry)?;
    values
        .iter()
        .position(|value| *value == name)
        .with_context(|| format!("{name:?} is not among the values"))
}

/// The arity is the depth of the table.
fn connective(name: &str, table: &Toml, values: &[String]) -> Result<Connective> {
    check_name(name)?;
    ensure!(name != "p" && !LETTERS.contains(&name), "this name is kept for a variable");
    let arity = std::iter::successors(table.as_array(), |rows| rows.first()?.as_array()).count();
    let fits = arity <= LETTERS.len() && values.len().pow(arity as u32) <= MOST_ENTRIES;
    ensure!(fits, "a table has at most 3 operands and {MOST_ENTRIES} entries (a limit)");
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
    let table = entries.into_iter().map(|(at, entry)| place(entry, values).context(at));
    Ok(Connective { name: name.into(), arity, table: table.collect::<Result<_>>()? })
}

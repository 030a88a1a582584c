//! What every matrix from a user must keep to, whatever its format.

use super::Matrix;
use crate::syntax::schema::LETTERS;
use anyhow::{Context, Result, bail, ensure};
use gsix_check::syntax::tables::matrix::MAX_VALUES;

const MOST_CONNECTIVES: usize = 64;
const LONGEST_NAME: usize = 12;

/// Starts a matrix from the names of its values, and of those that are designated.
pub fn without_connectives(values: Vec<String>, designated_names: &[String]) -> Result<Matrix> {
    ensure!(
        (2..=MAX_VALUES).contains(&values.len()),
        "expected 2 to {MAX_VALUES} values, found {}",
        values.len()
    );
    for (index, name) in values.iter().enumerate() {
        if values[..index].contains(name) {
            bail!("the value {name:?} is listed twice");
        }
    }
    let designated = flags(designated_names, &values).context("designated")?;
    Ok(Matrix::new("the matrix", values, designated))
}

/// Says of each value whether it is designated.
pub fn flags(designated_names: &[String], values: &[String]) -> Result<Vec<bool>> {
    let mut designated = vec![false; values.len()];
    for name in designated_names {
        designated[value_named(name, values)?] = true;
    }
    ensure!(
        designated.contains(&true) && designated.contains(&false),
        "some values must be designated, and some not"
    );
    Ok(designated)
}

/// Refuses the names that separators and rules have for their variables.
pub fn check_free(name: &str) -> Result<()> {
    ensure!(name != "p" && !LETTERS.contains(&name), "this name is kept for a variable");
    Ok(())
}

/// Checks that the matrix can take one more connective, with this name and arity.
pub fn check_shape(name: &str, arity: usize, matrix: &Matrix) -> Result<()> {
    check_name(name)?;
    ensure!(
        matrix.connectives.len() < MOST_CONNECTIVES,
        "expected at most {MOST_CONNECTIVES} connectives (a limit)"
    );
    ensure!(arity <= LETTERS.len(), "a table has at most 3 operands (a limit)");
    Ok(())
}

/// A name is printed inside formulas and sequents, so it must not look like their punctuation.
pub fn check_name(name: &str) -> Result<()> {
    let is_plain = |c: char| {
        !c.is_whitespace()
            && !"(),:⇒".contains(c)
            && (c.is_ascii_graphic() || c.escape_debug().len() == 1)
    };
    let fits = (1..=LONGEST_NAME).contains(&name.chars().count()) && name.chars().all(is_plain);
    ensure!(
        fits,
        "a name has 1 to {LONGEST_NAME} characters, and no space or any of ( ) , : ⇒; found {name:?}"
    );
    Ok(())
}

/// Finds the value that has this name.
pub fn value_named(name: &str, values: &[String]) -> Result<usize> {
    values
        .iter()
        .position(|value| value == name)
        .with_context(|| format!("{name:?} is not among the values"))
}

//! What every matrix from a user must keep to, whatever its format.

use super::{Matrix, set_of};
use crate::syntax::schema::LETTERS;
use anyhow::{Context, Result, bail, ensure};
use gsix_check::syntax::tables::matrix::{Designation, MAX_DESIGNATIONS, MAX_VALUES, Set};

const MOST_CONNECTIVES: usize = 64;
const LONGEST_NAME: usize = 12;
const SOME_AND_NOT_ALL: &str = "some values must be designated, and some not";

/// What a user designates, by the names of the values.
pub enum Designated {
    /// One set serves the left of ⇒, and one its right.
    Sides { left: Vec<String>, right: Vec<String> },
    /// A sequent must hold for each of these sets.
    Degrees(Vec<Vec<String>>),
}

impl Designated {
    pub fn one_set(names: Vec<String>) -> Self {
        Self::Sides { left: names.clone(), right: names }
    }
}

/// Starts a matrix from the names of its values, and of those that are designated.
pub fn without_connectives(values: Vec<String>, designated: &Designated) -> Result<Matrix> {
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
    let designations = designations(designated, &values).context("designated")?;
    Ok(Matrix::with_designations("the matrix", values, designations))
}

fn designations(designated: &Designated, values: &[String]) -> Result<Vec<Designation>> {
    match designated {
        Designated::Sides { left, right } => {
            let left = proper_set(left, values)?;
            Ok(vec![Designation { left, right: proper_set(right, values)? }])
        }
        Designated::Degrees(sets) => degrees(sets, values),
    }
}

/// Unlike a single designated set, one of several may have all the values, as the lowest degree does.
fn degrees(sets: &[Vec<String>], values: &[String]) -> Result<Vec<Designation>> {
    ensure!(sets.len() <= MAX_DESIGNATIONS, "expected at most {MAX_DESIGNATIONS} sets (a limit)");
    let mut designations = Vec::new();
    for names in sets {
        ensure!(!names.is_empty(), "expected no empty set");
        designations.push(Designation::on_both_sides(set_named(names, values)?));
    }
    let leaves_out_a_value = |one: &Designation| (one.left.count_ones() as usize) < values.len();
    ensure!(designations.iter().any(leaves_out_a_value), SOME_AND_NOT_ALL);
    Ok(designations)
}

/// Finds a set that must have some of the values, and not all.
fn proper_set(names: &[String], values: &[String]) -> Result<Set> {
    let set = set_named(names, values)?;
    ensure!((1..values.len()).contains(&(set.count_ones() as usize)), SOME_AND_NOT_ALL);
    Ok(set)
}

pub fn set_named(names: &[String], values: &[String]) -> Result<Set> {
    let numbers = names.iter().map(|name| value_named(name, values));
    Ok(set_of(numbers.collect::<Result<Vec<_>>>()?))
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

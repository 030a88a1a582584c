//! What a matrix consists of: values, designated values and connectives.

use super::connective::Connective;
use super::values::{flagged, set_of, tuples};
use crate::syntax::term::Term;
use gsix_check::syntax::tables::matrix::Set;

/// A heading lists at most this many values.
const MOST_LISTED_VALUES: usize = 16;

/// The matrices that need no file. Each is a part of S6.
#[derive(Clone, Copy, PartialEq)]
pub enum BuiltIn {
    S6,
    L2,
    L3,
    L4,
    L5,
    BelnapDunn,
}

#[derive(Clone, PartialEq)]
pub struct Matrix {
    /// Titles and messages call the matrix by this name.
    pub name: String,
    /// This says which built-in matrix it is, if any. It may have lost or gained connectives since.
    pub built_in: Option<BuiltIn>,
    /// These are the names of the values.
    pub values: Vec<String>,
    /// This says of each value whether it is designated on the left of ⇒.
    pub designated: Vec<bool>,
    /// This says of each value whether it is designated on the right of ⇒.
    pub designated_right: Vec<bool>,
    pub connectives: Vec<Connective>,
    /// These formulas tell the values apart, if the user gave any.
    pub separators: Option<Vec<Term>>,
    /// Each note tells the user of something in the matrix's file that was left out or renamed.
    pub notes: Vec<String>,
}

impl Matrix {
    /// Makes a matrix that has one designated set, and no connectives yet.
    pub fn new(name: &str, values: Vec<String>, designated: Vec<bool>) -> Self {
        Self {
            name: name.into(),
            built_in: None,
            values,
            designated_right: designated.clone(),
            designated,
            connectives: Vec::new(),
            separators: None,
            notes: Vec::new(),
        }
    }

    /// Makes another matrix with the same tables, which does not count as built in.
    pub fn renamed(self, name: &str) -> Self {
        Self { name: name.into(), built_in: None, ..self }
    }

    /// Tells whether this is the built-in S6, to which the paper's calculi belong. A user's matrix
    /// with the same tables is not.
    pub fn is_s6(&self) -> bool {
        self.built_in == Some(BuiltIn::S6)
    }

    pub fn add_constants(&mut self) {
        self.connectives.extend(self.constants());
    }

    /// Returns ⊥ and ⊤ as connectives that give the first value and the last.
    pub fn constants(&self) -> [Connective; 2] {
        let last = self.values.len() - 1;
        [Connective::deterministic("⊥", 0, [0]), Connective::deterministic("⊤", 0, [last])]
    }

    pub fn all_values(&self) -> Set {
        Set::MAX >> (Set::BITS as usize - self.values.len())
    }

    /// Returns the values that are designated on the left of ⇒, and those on its right.
    pub fn designated_sets(&self) -> [Set; 2] {
        let as_set = |flags: &[bool]| set_of((0..flags.len()).filter(|&value| flags[value]));
        [as_set(&self.designated), as_set(&self.designated_right)]
    }

    pub fn has_two_sets(&self) -> bool {
        self.designated != self.designated_right
    }

    /// Tells whether the matrix is deterministic, and has one designated set.
    pub fn is_ordinary(&self) -> bool {
        !self.has_two_sets() && !self.connectives.iter().any(Connective::leaves_a_choice)
    }

    /// Describes the values in a line such as `Values: 0, 1/2, 1. Designated: 1.`
    pub fn heading(&self) -> String {
        let mut designated = self.designated_names().join(", ");
        if self.has_two_sets() {
            let right = flagged(&self.values, &self.designated_right).join(", ");
            designated += &format!(" on the left; {right} on the right");
        }
        let values = match &self.values[..] {
            [first, second, .., last] if self.values.len() > MOST_LISTED_VALUES => {
                format!("{first}, {second} and so on to {last}")
            }
            all => all.join(", "),
        };
        format!("Values: {values}. Designated: {designated}.")
    }

    pub fn designated_names(&self) -> Vec<&str> {
        flagged(&self.values, &self.designated)
    }

    /// Lists every tuple of `length` values, with the last value changing fastest.
    pub fn tuples(&self, length: usize) -> impl Iterator<Item = Vec<usize>> + use<> {
        tuples(self.values.len(), length)
    }

    pub fn connective(&self, name: &str) -> Option<&Connective> {
        self.connectives.iter().find(|connective| connective.name == name)
    }

    /// Returns the values that a connective may give for these operands.
    pub fn cell(&self, connective: &Connective, operands: impl IntoIterator<Item = usize>) -> Set {
        let index = operands.into_iter().fold(0, |index, value| index * self.values.len() + value);
        connective.cells[index]
    }

    /// Returns the value that a connective gives for these operands. The connective must leave no
    /// choice.
    pub fn apply(
        &self,
        connective: &Connective,
        operands: impl IntoIterator<Item = usize>,
    ) -> usize {
        self.cell(connective, operands).trailing_zeros() as usize
    }
}

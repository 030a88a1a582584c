//! What a matrix consists of: values, designated values and connectives.

use super::connective::Connective;
use super::name::Name;
use super::values::{cell_index, members, set_of, tuples};
use crate::diagnostic::Remarks;
use crate::syntax::term::Term;
use gsix_check::syntax::tables::matrix::{Designation, Set};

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
    /// This is the name that a user or a user's file has given it, if any.
    pub given_name: Option<Name>,
    /// This says which built-in matrix it is, if any. It may have lost or gained connectives since.
    pub built_in: Option<BuiltIn>,
    /// These are the names of the values.
    pub values: Vec<String>,
    /// A sequent must hold for each of these. If there are several, each has one set for both sides.
    pub designations: Vec<Designation>,
    pub connectives: Vec<Connective>,
    /// These formulas tell the values apart, if the user gave any.
    pub separators: Option<Vec<Term>>,
    /// Each note tells the user of something in the matrix's file that was left out or renamed.
    pub notes: Vec<String>,
    /// These are the doubts and the repairs in its lines, if it comes from a claims file.
    pub remarks: Remarks,
}

impl Matrix {
    /// Makes a matrix that has one designated set, and no connectives yet. `designated` says of each
    /// value whether it is in that set.
    pub fn new(name: &str, values: Vec<String>, designated: Vec<bool>) -> Self {
        let set = set_of((0..values.len()).filter(|&value| designated[value]));
        Self::with_designations(name, values, vec![Designation::on_both_sides(set)])
    }

    /// Makes a matrix that has no connectives yet.
    pub fn with_designations(
        name: &str,
        values: Vec<String>,
        designations: Vec<Designation>,
    ) -> Self {
        Self {
            name: name.into(),
            given_name: None,
            built_in: None,
            values,
            designations,
            connectives: Vec::new(),
            separators: None,
            notes: Vec::new(),
            remarks: Remarks::default(),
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

    /// Tells whether the matrix is deterministic, and has one designated set.
    pub fn is_ordinary(&self) -> bool {
        self.has_one_designated_set() && self.is_deterministic()
    }

    pub fn has_one_designated_set(&self) -> bool {
        matches!(self.designations[..], [only] if only.left == only.right)
    }

    pub fn is_deterministic(&self) -> bool {
        !self.connectives.iter().any(Connective::leaves_a_choice)
    }

    /// Tells whether a sequent must hold for each of several designated sets.
    pub fn has_degrees(&self) -> bool {
        self.designations.len() > 1
    }

    /// Tells whether a value is designated on the left of ⇒, and under every designation.
    pub fn is_designated(&self, value: usize) -> bool {
        self.designations.iter().all(|designation| designation.left >> value & 1 == 1)
    }

    /// Describes the values in a line such as `Values: 0, 1/2, 1. Designated: 1.`
    pub fn heading(&self) -> String {
        let designated = match self.designations[..] {
            [Designation { left, right }] if left == right => self.listed(left),
            [Designation { left, right }] => {
                format!("{} on the left; {} on the right", self.listed(left), self.listed(right))
            }
            _ => format!("each of {}", self.sets_of_degrees()),
        };
        let values = match &self.values[..] {
            [first, second, .., last] if self.values.len() > MOST_LISTED_VALUES => {
                format!("{first}, {second} and so on to {last}")
            }
            all => all.join(", "),
        };
        format!("Values: {values}. Designated: {designated}.")
    }

    /// Prints the sets of a matrix with degrees, as in `{b, 1}, {n, 1}`.
    pub fn sets_of_degrees(&self) -> String {
        let sets = self.designations.iter().map(|designation| self.in_braces(designation.left));
        Vec::from_iter(sets).join(", ")
    }

    /// The names of the values for which [`Self::is_designated`] holds.
    pub fn designated_names(&self) -> Vec<&str> {
        self.names_in(set_of((0..self.values.len()).filter(|&value| self.is_designated(value))))
    }

    pub fn names_in(&self, set: Set) -> Vec<&str> {
        members(set).map(|value| self.values[value].as_str()).collect()
    }

    /// Prints a set as in `b, 1`.
    pub fn listed(&self, set: Set) -> String {
        self.names_in(set).join(", ")
    }

    /// Prints a set as in `{b, 1}`.
    pub fn in_braces(&self, set: Set) -> String {
        format!("{{{}}}", self.listed(set))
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
        connective.cells[cell_index(self.values.len(), operands)]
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

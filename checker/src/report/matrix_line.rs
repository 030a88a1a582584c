//! Prints a matrix line, and sets of its values.

use crate::syntax::tables::matrix::{Designation, Matrix, Set};

impl Matrix {
    /// The matrix line that gives its values and its designations.
    pub fn line(&self) -> String {
        let designated = match self.designations[..] {
            [Designation { left, right }] if left == right => self.listed(left),
            [Designation { left, right }] => {
                format!("{} ⇒ {}", self.listed(left), self.listed(right))
            }
            // Where there are several, each has one set for both sides.
            ref several => {
                Vec::from_iter(several.iter().map(|one| self.in_braces(one.left))).join(", ")
            }
        };
        format!("values {}; designated {designated}", self.values.join(", "))
    }

    /// Prints a set as in `{f, t}`.
    pub fn in_braces(&self, set: Set) -> String {
        format!("{{{}}}", self.listed(set))
    }

    fn listed(&self, set: Set) -> String {
        let members = (0..self.values.len()).filter(|value| set >> value & 1 == 1);
        Vec::from_iter(members.map(|value| self.values[value].as_str())).join(", ")
    }
}

//! What an open file says, and the claims file that a matrix makes of it.

use crate::claim::Claim;
use crate::logic::header;
use crate::matrix::Matrix;
use crate::read::format::claim_line;
use gsix_check::syntax::tables::matrix::{Designation, Matrix as Tables, Set, Table};

/// These stand in for the values of a file that gives none.
pub const STAND_INS: [&str; 2] = ["first_stand_in", "second_stand_in"];

pub struct OpenFile {
    /// The names of the values, if the file gives them.
    pub values: Option<Vec<String>>,
    pub designations: Option<Vec<Designation>>,
    /// A claim knows a table by its index here.
    pub tables: Vec<OpenTable>,
    pub entries: Vec<Entry>,
}

pub struct OpenTable {
    pub name: String,
    pub arity: usize,
    /// A table that is to be found has none.
    pub cells: Option<Vec<Set>>,
    /// Whether it is the constant for a value, such as `"t"`, which has no lines of its own.
    pub is_a_value: bool,
}

impl OpenTable {
    /// Takes a reader's tables. `is_open` tells by its index whether a table is only a stand-in.
    pub fn all_of(matrix: &Tables, is_open: impl Fn(usize) -> bool) -> Vec<Self> {
        let open = |(index, table): (usize, &Table)| Self {
            name: table.name.clone(),
            arity: table.arity,
            cells: if is_open(index) { None } else { Some(table.cells.clone()) },
            is_a_value: index < matrix.values.len(),
        };
        matrix.tables.iter().enumerate().map(open).collect()
    }
}

#[expect(clippy::large_enum_variant, reason = "nearly every entry is a claim")]
pub enum Entry {
    /// The line of a definition.
    Definition(String),
    /// The tables that this claim has are only stand-ins.
    Claim(Claim),
}

impl OpenFile {
    pub fn claims(&self) -> impl Iterator<Item = &Claim> {
        self.entries.iter().filter_map(|entry| match entry {
            Entry::Claim(claim) => Some(claim),
            Entry::Definition(_) => None,
        })
    }

    /// A matrix with no connectives yet. Unless the file says otherwise, its last value is designated.
    pub fn empty_matrix(&self, value_count: usize) -> Matrix {
        let values = self.values.clone().unwrap_or_else(|| self.value_names(value_count));
        let last = vec![Designation::on_both_sides(1 << (value_count - 1))];
        Matrix::with_designations("", values, self.designations.clone().unwrap_or(last))
    }

    /// The values are numerals, unless a numeral is a constant of the claims.
    fn value_names(&self, count: usize) -> Vec<String> {
        let is_taken = |name: &String| {
            self.tables.iter().any(|table| table.name == *name)
                || self.claims().any(|claim| claim.variables().contains(name))
        };
        let names =
            |prefix: &str| Vec::from_iter((0..count).map(|value| format!("{prefix}{value}")));
        let mut prefix = String::new();
        while names(&prefix).iter().any(is_taken) {
            prefix.push('v');
        }
        names(&prefix)
    }

    /// Writes the matrix, and then the file's definitions and claims. `restate` may change each claim,
    /// which it is given with its index.
    pub fn text_under(&self, matrix: &Matrix, restate: impl Fn(usize, Claim) -> Claim) -> String {
        let line = Tables::new(matrix.values.clone(), matrix.designations.clone()).line();
        let mut lines =
            vec![matrix.given_name.as_ref().map_or_else(|| line.clone(), |name| name.after(&line))];
        for connective in &matrix.connectives {
            let (name, cells) = (connective.name.clone(), connective.cells.clone());
            let table = Table { name, arity: connective.arity, cells };
            lines.extend(header::texts(&header::of_table(&table, &matrix.values)));
        }
        let mut claim_count = 0;
        for entry in &self.entries {
            match entry {
                Entry::Definition(line) => lines.push(line.clone()),
                Entry::Claim(claim) => {
                    lines.push(claim_line(&restate(claim_count, claim.clone())));
                    claim_count += 1;
                }
            }
        }
        lines.join("\n") + "\n"
    }
}

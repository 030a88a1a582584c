//! Fills tables cell by cell, from the rows of one layout.

use super::fields::Field;
use super::head::{Heading, Mismatch};
use super::values::Values;
use crate::matrix::tuples;
use gsix_check::syntax::tables::matrix::{Set, Table};

/// How the entries of a row give the cells of one table.
pub struct Target {
    pub heading: Heading,
    /// For each operand that a label gives, the index of that label among the entries.
    pub labels: Vec<usize>,
    /// The index of its first cell among the entries.
    pub first_cell: usize,
    /// In a grid, the value of the last operand in each column. Any other table has one cell a row.
    pub columns: Option<Vec<usize>>,
}

pub struct Filling<'a> {
    values: &'a Values<'a>,
    targets: Vec<Target>,
    /// There is one for each target. A cell is empty until its row has come.
    tables: Vec<Table>,
    /// A row is known by its first entries, which are this many labels.
    label_count: usize,
    pub entry_count: usize,
    /// This says of each row whether it has come.
    is_given: Vec<bool>,
}

impl<'a> Filling<'a> {
    /// There must be a target, and the last one has the last entries of a row.
    pub fn new(targets: Vec<Target>, label_count: usize, values: &'a Values<'a>) -> Self {
        let power = |exponent: usize| values.count().pow(exponent as u32);
        let empty = |target: &Target| {
            let arity = target.labels.len() + usize::from(target.columns.is_some());
            Table { name: target.heading.applied.name.clone(), arity, cells: vec![0; power(arity)] }
        };
        let last = targets.last().expect("a head has a connective");
        let entry_count = last.first_cell + last.columns.as_ref().map_or(1, Vec::len);
        let tables = targets.iter().map(empty).collect();
        let is_given = vec![false; power(label_count)];
        Self { values, targets, tables, label_count, entry_count, is_given }
    }

    pub fn row_count(&self) -> usize {
        self.is_given.len()
    }

    /// The labels of the first row that has not come.
    pub fn missing_row(&self) -> String {
        let given = self.is_given.iter().take_while(|&&is_given| is_given).count();
        let labels = tuples(self.values.count(), self.label_count).nth(given).unwrap_or_default();
        Vec::from_iter(labels.into_iter().map(|value| &*self.values.names()[value])).join(" ")
    }

    pub fn add_row(&mut self, row: Field, entries: &[Field]) -> Result<(), Mismatch> {
        if let Some(&wrong) = entries.iter().find(|entry| self.values.set(entry.text).is_none()) {
            return Err(Mismatch::at(wrong, "a value of the matrix"));
        }
        if let Some(&surplus) = entries.get(self.entry_count) {
            return Err(Mismatch::at(surplus, "one cell a column, and no more"));
        }
        if entries.len() < self.entry_count {
            return Err(Mismatch { start: row.end(), ..Mismatch::at(row, "one cell a column") });
        }
        let number = self.row_number(entries, 0..self.label_count)?;
        if std::mem::replace(&mut self.is_given[number], true) {
            return Err(Mismatch::at(row, "a row that is not repeated"));
        }
        (0..self.targets.len()).try_for_each(|target| self.fill(target, entries))
    }

    fn fill(&mut self, index: usize, entries: &[Field]) -> Result<(), Mismatch> {
        let target = &self.targets[index];
        let columns = target.columns.as_deref().unwrap_or(&[0]);
        let start = self.row_number(entries, target.labels.iter().copied())? * columns.len();
        for (column, &entry) in columns.iter().zip(&entries[target.first_cell..]) {
            let set: Set = self.values.set(entry.text).expect("each entry has been read before");
            let cell = &mut self.tables[index].cells[start + column];
            // A column such as `¬p`, beside the variables p and q, gives each cell several times.
            if *cell != 0 && *cell != set {
                return Err(Mismatch::at(
                    entry,
                    "the cell that an earlier row gives these operands",
                ));
            }
            *cell = set;
        }
        Ok(())
    }

    /// The labels are the digits of a row's number, in the base that the number of values gives.
    fn row_number(
        &self,
        entries: &[Field],
        labels: impl Iterator<Item = usize>,
    ) -> Result<usize, Mismatch> {
        let mut number = 0;
        for label in labels.map(|index| entries[index]) {
            let value = self.values.value(label.text);
            let value = value.ok_or_else(|| Mismatch::at(label, "one value as the row's label"))?;
            number = number * self.values.count() + value;
        }
        Ok(number)
    }

    /// Gives the tables with their headings, once every row has come.
    pub fn finish(self) -> Result<Vec<(Heading, Table)>, Mismatch> {
        let mut whole = Vec::new();
        for (Target { heading, .. }, table) in self.targets.into_iter().zip(self.tables) {
            // Beside another grid, this one may have repeated a label.
            if table.cells.contains(&0) {
                let wanted = "a row for each value in the table of this connective";
                return Err(Mismatch { wanted, found: table.name, start: heading.start });
            }
            whole.push((heading, table));
        }
        Ok(whole)
    }
}

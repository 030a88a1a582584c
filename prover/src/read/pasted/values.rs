//! Reads values and sets of values through their markup.

use super::fields::Field;
use super::markup;
use gsix_check::syntax::tables::matrix::{Matrix as Tables, Set};

/// The names of a matrix's values, in the spellings that a pasted table may have.
pub struct Values<'a> {
    tables: &'a Tables,
    /// What each name prints, so that `½` finds the value `1/2`, and `1/2` the value `½`.
    printed: Vec<String>,
}

impl<'a> Values<'a> {
    pub fn of(tables: &'a Tables) -> Self {
        Self { tables, printed: tables.values.iter().map(|name| markup::printed(name)).collect() }
    }

    pub fn names(&self) -> &'a [String] {
        &self.tables.values
    }

    pub fn count(&self) -> usize {
        self.names().len()
    }

    pub fn value(&self, text: &str) -> Option<usize> {
        let text = text.trim();
        if let Some(value) = self.names().iter().position(|name| name == text) {
            return Some(value);
        }
        let printed = markup::printed(text);
        self.printed_as(&printed).or_else(|| self.marked_as_designated(&printed))
    }

    /// Two names that print alike can be told apart only as they are written.
    fn printed_as(&self, printed: &str) -> Option<usize> {
        let mut fitting = (0..self.count()).filter(|&value| self.printed[value] == printed);
        let value = fitting.next()?;
        if printed.is_empty() || fitting.next().is_some() { None } else { Some(value) }
    }

    /// Books star the designated values. A star at another value is a sign of another matrix.
    fn marked_as_designated(&self, printed: &str) -> Option<usize> {
        let before_a_mark = ["^*", "^{*}", "*"].iter().find_map(|mark| printed.strip_suffix(mark));
        let value = self.printed_as(before_a_mark.or(printed.strip_prefix('*'))?.trim())?;
        let is_designated = self.tables.designations.iter().any(|one| one.left >> value & 1 == 1);
        if is_designated { Some(value) } else { None }
    }

    /// Reads one value, or several with commas between them and perhaps braces around them.
    pub fn set(&self, text: &str) -> Option<Set> {
        if let Some(value) = self.value(text) {
            return Some(1 << value);
        }
        let printed = markup::printed(text);
        let within_braces = printed.strip_prefix('{').and_then(|rest| rest.strip_suffix('}'));
        let mut set = 0;
        for name in within_braces.unwrap_or(&printed).split(',') {
            set |= 1 << self.value(name)?;
        }
        Some(set)
    }

    /// Cuts a column into its entries. It is one entry if it can be read as one, as `t, u` can.
    pub fn entries<'b>(&self, column: Field<'b>) -> Vec<Field<'b>> {
        if self.set(column.text).is_some() {
            return vec![column];
        }
        let mut pieces = column.pieces();
        // `gsix table` puts a space before the star of a designated value.
        pieces.retain(|piece| piece.text != "*" || self.value("*").is_some());
        pieces
    }
}

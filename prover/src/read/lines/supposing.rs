//! Gives the reader stand-ins for the parts of a matrix that are to be found.

use super::Lines;
use super::matrix_line::{fault_at, value_names};
use crate::diagnostic::{Diagnostic, SourceLine};
use crate::logic::header::{self, HeaderLine};
use crate::matrix::tuples;
use crate::read::pasted::matrix_line::{self, Mismatch};
use crate::read::source::RawLine;
use gsix_check::report::describe;
use gsix_check::syntax::fault::Cause;
use gsix_check::syntax::reader::Line as Parsed;
use gsix_check::syntax::tables::matrix::{Designation, Matrix as Tables, Table};

impl Lines<'_> {
    /// Takes a line that lists values and designates none. Returns whether the line is one.
    pub fn take_values_alone(
        &mut self,
        raw: RawLine,
        line: SourceLine,
    ) -> Result<bool, Diagnostic> {
        if self.second_half(raw, line.text).is_some() {
            return Ok(false);
        }
        let Some(fields) = matrix_line::values_alone(line.text) else { return Ok(false) };
        let values = value_names(&fields, line).map_err(|Mismatch { wanted, found, start }| {
            fault_at(line, start, describe(&Cause::InTables(wanted, found), ""))
        })?;
        if let Ok(Parsed::Range(_)) = self.language().parse(line.text) {
            self.remarks.notes.push(format!(
                "line {}: the values are only names here, and the connectives of Six are to be found too",
                line.number
            ));
        }
        self.suppose_values(values, line)?;
        Ok(true)
    }

    /// Starts a matrix with these values. `cause` is the user's line that needs it.
    pub fn suppose_values(
        &mut self,
        values: Vec<String>,
        cause: SourceLine,
    ) -> Result<(), Diagnostic> {
        let last = Designation::on_both_sides(1 << (values.len() - 1));
        let mut tables = Tables::new(values, vec![last]);
        tables.name_values();
        self.strictness.expect_settings();
        self.suppose(&header::of_tables(&tables), cause)
    }

    /// Gives a connective a table. Each cell has the least of its operands, so that no doubt arises about
    /// the order of ∧.
    pub fn suppose_table(
        &mut self,
        name: &str,
        arity: usize,
        cause: SourceLine,
    ) -> Result<(), Diagnostic> {
        let values = &self.reader.matrix().expect("values are supposed before tables").values;
        let least = |operands: Vec<usize>| 1 << operands.into_iter().min().unwrap_or(0);
        let table = Table {
            name: name.into(),
            arity,
            cells: tuples(values.len(), arity).map(least).collect(),
        };
        self.suppose(&header::of_table(&table, values), cause)
    }

    fn suppose(&mut self, lines: &[HeaderLine], cause: SourceLine) -> Result<(), Diagnostic> {
        self.has_stand_ins = true;
        for of_header in lines {
            let line = SourceLine { text: of_header.code(), ..cause };
            let parsed = of_header.parsed(&self.reader);
            // The later lines need this one to have been seen. A slip in it is the stand-in's, not the user's.
            self.slip(&parsed, line);
            self.take(parsed, line.text).map_err(|fault| self.fault(line, &fault))?;
        }
        Ok(())
    }
}

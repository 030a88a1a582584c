//! Walks through the rows of a pasted table, past its rules and its blank lines.

use super::fields::{self, Field, Separator, is_a_rule};
use super::head::Mismatch;
use super::values::Values;
use crate::diagnostic::{Diagnostic, DiagnosticKind, SourceLine};
use crate::read::fault::TABLE_FORM;
use crate::read::source::RawLine;
use crate::syntax::token::is_relation;
use gsix_check::report::describe;
use gsix_check::syntax::fault::Cause;
use gsix_check::syntax::{text, token::spelling};
use std::collections::VecDeque;
use std::ops::Range;
use std::rc::Rc;

/// A longer line is no row: 64 cells that each list 64 values are shorter.
const LONGEST_LINE: usize = 1 << 17;
/// Two rows of a table have at most this many lines between them.
const MOST_SKIPPED_LINES: usize = 32;

/// A head or a row.
#[derive(Clone)]
pub struct Row<'a> {
    pub line: RawLine<'a>,
    /// The line without its comment and its layout.
    bare: Rc<fields::BareLine>,
    range: Range<usize>,
}

impl Row<'_> {
    pub fn field(&self) -> Field<'_> {
        Field { text: &self.bare.text[self.range.clone()], start: self.range.start }
    }

    pub fn separator(&self) -> Option<Separator> {
        if self.bare.is_latex { Some(Separator::Ampersand) } else { self.field().separator() }
    }

    /// Its labels and its cells. A column such as `t, u` is one cell, unless only two make up the count.
    pub fn entries(&self, values: &Values, wanted_count: Option<usize>) -> Vec<Field<'_>> {
        let columns = self.field().columns(self.separator());
        let mut entries = Vec::from_iter(columns.into_iter().flat_map(|one| values.entries(one)));
        entries
            .retain(|entry| !matches!(entry.text, "&" | "|") || values.value(entry.text).is_some());
        let at_commas = entries.iter().flat_map(|entry| entry.columns(Some(Separator::Comma)));
        let at_commas = Vec::from_iter(at_commas);
        if Some(at_commas.len()) == wanted_count { at_commas } else { entries }
    }

    /// The number of its columns that are not empty.
    fn column_count(&self) -> usize {
        self.field().columns(self.separator()).len()
    }

    pub fn has_only_values(&self, values: &Values) -> bool {
        self.entries(values, None).iter().all(|entry| values.set(entry.text).is_some())
    }

    /// Whether it was plainly meant as a row, though some of its cells may be wrong.
    pub fn looks_like_a_row(&self, values: &Values) -> bool {
        let entries = self.entries(values, None);
        let cell_count = entries.iter().filter(|entry| values.set(entry.text).is_some()).count();
        cell_count > 0 && 2 * cell_count >= entries.len() && !self.has_a_relation(values)
    }

    /// Whether it has a relation such as ⇒, and so is more likely a claim.
    pub fn has_a_relation(&self, values: &Values) -> bool {
        let is_one = |piece: &Field| {
            spelling(piece.text).is_some_and(is_relation) && values.value(piece.text).is_none()
        };
        self.field().pieces().iter().any(is_one)
    }

    pub fn fault(&self, origin: &str, Mismatch { wanted, found, start }: Mismatch) -> Diagnostic {
        let message = describe(&Cause::InTables(wanted, found), "");
        self.diagnostic(origin, start, message, TABLE_FORM)
    }

    /// Makes a fault that points at this byte of its line.
    pub fn diagnostic(
        &self,
        origin: &str,
        start: usize,
        message: String,
        help: &str,
    ) -> Diagnostic {
        let text = &text::normalize(self.line.text);
        let line = SourceLine { origin, number: self.line.number, text };
        Diagnostic::new(DiagnosticKind::Fault, (line, text.len() - start), message, help.into())
    }
}

/// Finds a row that has several cells in one column, though another row of its table has a column for
/// each. If the crowded row also leaves a column empty, its cells would be read as shifted.
pub fn crowded_row<'a, 'b>(rows: &'b [Row<'a>], entry_count: usize) -> Option<&'b Row<'a>> {
    let spread = rows.iter().find(|row| row.column_count() == entry_count)?;
    rows.iter()
        .find(|row| row.separator() == spread.separator() && row.column_count() < entry_count)
}

/// The rows that have not been taken yet.
pub struct Rows<'a> {
    values: &'a Values<'a>,
    pending: VecDeque<Row<'a>>,
    next_line: Option<RawLine<'a>>,
}

impl<'a> Rows<'a> {
    pub fn from(first: RawLine<'a>, values: &'a Values<'a>) -> Self {
        Self { values, pending: VecDeque::new(), next_line: Some(first) }
    }

    /// The row that follows this many others.
    pub fn peek(&mut self, index: usize) -> Option<Row<'a>> {
        let mut skipped = 0;
        while self.pending.len() <= index && skipped <= MOST_SKIPPED_LINES {
            let line = self.next_line.filter(|line| line.text.len() <= LONGEST_LINE)?;
            self.next_line = line.next();
            self.pending.extend(rows_of(line, self.values));
            skipped += 1;
        }
        self.pending.get(index).cloned()
    }

    pub fn take(&mut self) -> Option<Row<'a>> {
        self.peek(0)?;
        self.pending.pop_front()
    }
}

fn rows_of<'a>(line: RawLine<'a>, values: &Values) -> Vec<Row<'a>> {
    let bare = Rc::new(fields::BareLine::of(&text::normalize(line.text)));
    let row = |field: Field| Row { line, bare: bare.clone(), range: field.start..field.end() };
    let mut rows = Vec::from_iter(bare.rows().into_iter().map(row));
    // Where `-` is a value, a row of it looks like a rule.
    rows.retain(|row| !is_a_rule(row.field().text) || row.has_only_values(values));
    rows
}

/// Whether the line has a rule or a command of layout, and nothing else.
pub fn is_only_layout(line: RawLine, values: &Values) -> bool {
    line.text.len() <= LONGEST_LINE && !line.is_empty() && rows_of(line, values).is_empty()
}

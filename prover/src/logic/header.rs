//! The lines with which a claims file states its logic.

use super::range;
use crate::matrix::{members, tuples};
use crate::syntax::term::{Definition, Head, Kind, Term};
use crate::syntax::token::is_word;
use gsix_check::syntax::expansion::Range;
use gsix_check::syntax::lexer::is_word_character;
use gsix_check::syntax::reader::{Line, Reader};
use gsix_check::syntax::symbols::Form;
use gsix_check::syntax::tables::lines::{TableLine, symbol_named_by};
use gsix_check::syntax::tables::matrix::{self, Designation, Matrix as Tables, Row, Set, Table};
use gsix_check::syntax::tables::names;
use std::sync::Arc;
use unicode_width::UnicodeWidthStr;

/// A line of a header. Its text is for writing a file. The checker's reader is given its setting, so
/// that the text need not be parsed.
#[derive(Clone)]
pub struct HeaderLine {
    pub text: String,
    pub setting: Setting,
}

/// What a line of a header says.
#[derive(Clone)]
pub enum Setting {
    Range(Range),
    Matrix { values: Vec<String>, designations: Vec<Designation> },
    Head { name: String, arity: usize, columns: usize },
    Row { start: usize, cells: Vec<Set> },
    Definition(Arc<Definition>),
}

impl HeaderLine {
    pub fn of_range(range: Range) -> Self {
        Self { text: range::line(range), setting: Setting::Range(range) }
    }

    pub fn of_definition(definition: &Arc<Definition>) -> Self {
        Self { text: definition.line.clone(), setting: Setting::Definition(definition.clone()) }
    }

    /// Its text without the comment that names the logic.
    pub fn code(&self) -> &str {
        self.text.split_once('#').map_or(&self.text, |(code, _)| code.trim_end())
    }

    /// The line as the checker's reader has it, once that has taken the earlier lines.
    pub fn parsed(&self, reader: &Reader) -> Line {
        match self.setting.clone() {
            Setting::Range(range) => Line::Range(range),
            Setting::Matrix { values, designations } => {
                Line::Matrix(Tables::new(values, designations).into())
            }
            Setting::Head { name, arity, columns } => {
                let symbol = symbol_named_by(&name, &reader.symbols);
                let columns = (0..columns).collect();
                Line::Table(TableLine::Head(matrix::Head { name, symbol, arity, columns }))
            }
            Setting::Row { start, cells } => Line::Table(TableLine::Row(Row { start, cells })),
            Setting::Definition(definition) => Line::Definition(definition.parsed(reader.matrix())),
        }
    }
}

pub fn texts(lines: &[HeaderLine]) -> Vec<String> {
    lines.iter().map(|line| line.text.clone()).collect()
}

pub fn definitions(lines: &[HeaderLine]) -> impl Iterator<Item = &Arc<Definition>> {
    lines.iter().filter_map(|line| match &line.setting {
        Setting::Definition(definition) => Some(definition),
        _ => None,
    })
}

/// Whether a header starts with the lines of another. The names of their logics do not count.
pub fn starts_with(header: &[HeaderLine], start: &[HeaderLine]) -> bool {
    header.iter().take(start.len()).map(HeaderLine::code).eq(start.iter().map(HeaderLine::code))
}

/// Whether two headers have the same range, or the same matrix line and tables.
pub fn has_same_values(header: &[HeaderLine], other: &[HeaderLine]) -> bool {
    let is_of_values = |line: &&HeaderLine| !matches!(line.setting, Setting::Definition(_));
    let [first, second] =
        [header, other].map(|lines| lines.iter().filter(is_of_values).map(HeaderLine::code));
    first.eq(second)
}

/// The checker's reader after it has taken the header.
pub fn replayed(header: &[HeaderLine]) -> Reader {
    let mut reader = Reader::default();
    for line in header {
        let taken = reader.take(line.code(), line.parsed(&reader));
        assert!(taken.is_ok(), "a header has no claim, and no table before its matrix line");
    }
    reader
}

/// Returns the matrix line, and then the lines of each table.
pub fn of_tables(tables: &Tables) -> Vec<HeaderLine> {
    let values = &tables.values;
    let designations = tables.designations.clone();
    let setting = Setting::Matrix { values: values.clone(), designations };
    let mut lines = vec![HeaderLine { text: tables.line(), setting }];
    // The first tables are the constants for the values, which the matrix line has given.
    for table in &tables.tables[values.len()..] {
        lines.extend(of_table(table, values));
    }
    lines
}

/// The head of a table and its rows, with the bars and the cells aligned.
pub fn of_table(table: &Table, values: &[String]) -> Vec<HeaderLine> {
    let cells = Vec::from_iter(table.cells.iter().map(|&cell| cell_text(cell, values)));
    let width = cells.iter().chain(values).fold(0, |widest, text| text.width().max(widest));
    let head = head_text(table);
    let columns = column_count(table.arity, values.len());
    let has_columns = columns > 1;
    let label_count = if has_columns { table.arity - 1 } else { table.arity };

    let text =
        if has_columns { format!("{head} {}", after_bar(values, width)) } else { head.clone() };
    let setting = Setting::Head { name: table.name.clone(), arity: table.arity, columns };
    let mut lines = vec![HeaderLine { text, setting }];
    for (row, operands) in tuples(values.len(), label_count).enumerate() {
        let label = Vec::from_iter(operands.iter().map(|&value| &*values[value])).join(" ");
        let indent = " ".repeat(head.width().saturating_sub(label.width()).max(1));
        let start = row * columns;
        let text = format!("{indent}{label} {}", after_bar(&cells[start..][..columns], width));
        let setting = Setting::Row { start, cells: table.cells[start..][..columns].into() };
        lines.push(HeaderLine { text, setting });
    }
    lines
}

/// Counts the columns of a table. With two operands or more, there is one for each value of the last.
pub fn column_count(arity: usize, value_count: usize) -> usize {
    if arity > 1 { value_count } else { 1 }
}

fn head_text(Table { name, arity, .. }: &Table) -> String {
    match arity {
        0 => format!("table {name}"),
        1 if name.ends_with(is_word_character) => format!("table {name} a"),
        1 => format!("table {name}a"),
        2 => format!("table a {name} b"),
        _ => format!("table {name}(a, b, c)"),
    }
}

fn after_bar(cells: &[String], width: usize) -> String {
    let mut text = String::from("|");
    for cell in cells {
        text.extend([" ", cell, &" ".repeat(width - cell.width())]);
    }
    text.trim_end().into()
}

fn cell_text(cell: Set, values: &[String]) -> String {
    let names = Vec::from_iter(members(cell).map(|value| &*values[value])).join(", ");
    if cell.is_power_of_two() { names } else { format!("{{{names}}}") }
}

/// The body of a definition in a header, with its text.
pub struct Body {
    pub term: Term,
    pub text: String,
}

impl From<Term> for Body {
    fn from(term: Term) -> Self {
        Self { text: term.to_string(), term }
    }
}

/// Makes a definition for a header, in which `index` definitions stand before it.
pub fn definition(index: usize, name: &str, parameters: &[Term], body: Body) -> Arc<Definition> {
    let form = match parameters {
        [_] if is_word(name) => Form::Function,
        _ => names::form(name, parameters.len()),
    };
    let head = Head { name: name.into(), kind: Kind::Connective, form };
    let defined = Term::new(head, parameters.into());
    Arc::new(Definition {
        index,
        name: name.into(),
        form,
        parameters: parameters.iter().map(|parameter| parameter.name().into()).collect(),
        line: format!("def {defined} := {}", body.text),
        body: body.term,
    })
}

//! A matrix, as its lines build it up: the values first, and then one table after another.

use super::names;
use crate::syntax::fault::{Fault, Result, in_tables};
use crate::syntax::symbols::{Meaning, Symbol, Symbols};
use crate::syntax::token::is_printed_sign;

/// A set of values. A value is in it if the bit with that value's number is set.
pub type Set = u64;

pub const MAX_VALUES: usize = Set::BITS as usize;
pub const MAX_TABLES: usize = 256;
pub const MAX_DESIGNATIONS: usize = 64;

/// The values that are designated on the left of ⇒, and those on its right. Most often they are the same.
#[derive(Clone, Copy, Debug, PartialEq)]
pub struct Designation {
    pub left: Set,
    pub right: Set,
}

impl Designation {
    pub fn on_both_sides(set: Set) -> Self {
        Self { left: set, right: set }
    }
}

/// The truth table of one connective. A cell is the set of values that the connective may take.
#[derive(Clone)]
pub struct Table {
    /// The name as the table's head spells it.
    pub name: String,
    pub arity: usize,
    /// There is a cell for each choice of the operands' values, and the last operand changes fastest.
    /// With the values f and t, the order is ff, ft, tf, tt. A cell is empty until its row is read.
    pub cells: Vec<Set>,
}

/// The first line of a table.
#[derive(Clone)]
pub struct Head {
    /// The name as the head spells it, such as `&`.
    pub name: String,
    /// The symbol that gets a meaning: the sign that the name spells, such as ∧, or else the name itself.
    pub symbol: String,
    pub arity: usize,
    /// For each column, the value of the last operand. With fewer than two operands there is one
    /// column, numbered 0.
    pub columns: Vec<usize>,
}

/// A row of the newest table.
pub struct Row {
    /// The index in [`Table::cells`] of the first cell that belongs to this row.
    pub start: usize,
    /// The cells, in the order of the head's columns.
    pub cells: Vec<Set>,
}

#[derive(Clone)]
pub struct Matrix {
    pub values: Vec<String>,
    /// A sequent must hold for each of these. There is at least one.
    pub designations: Vec<Designation>,
    /// There is a constant for each value, such as `"t"`. The tables of the file follow those.
    pub tables: Vec<Table>,
    /// The declared tokens, which are those symbols of tables that the lexer does not know as signs.
    pub declared: Vec<String>,
    /// The columns of the newest table.
    pub(super) columns: Vec<usize>,
    /// How many rows the newest table still lacks.
    rows_due: usize,
}

impl Matrix {
    /// Makes a matrix that has no table yet.
    pub fn new(values: Vec<String>, designations: Vec<Designation>) -> Self {
        Self {
            values,
            designations,
            tables: Vec::new(),
            declared: Vec::new(),
            columns: Vec::new(),
            rows_due: 0,
        }
    }

    pub fn all_values(&self) -> Set {
        Set::MAX >> (MAX_VALUES - self.values.len())
    }

    /// Adds a constant for each value, and returns their symbols. After a matrix line nothing else has a
    /// meaning.
    pub fn name_values(&mut self) -> Symbols {
        let mut symbols = Symbols::new();
        for value in 0..self.values.len() {
            let name = format!("\"{}\"", self.values[value]);
            let constant = Table { name: name.clone(), arity: 0, cells: vec![1 << value] };
            self.add(constant, name, &mut symbols);
        }
        symbols
    }

    /// Adds a table whose cells are all empty, and whose rows are all due.
    pub fn start_table(&mut self, head: Head, symbols: &mut Symbols) {
        self.rows_due = power(self.values.len(), label_count(head.arity));
        self.columns = head.columns;
        let cells = vec![0; power(self.values.len(), head.arity)];
        self.add(Table { name: head.name, arity: head.arity, cells }, head.symbol, symbols);
    }

    /// Fills in a row of the newest table. That row must be due.
    pub fn add_row(&mut self, row: Row) {
        let newest = self.tables.len() - 1;
        for (column, cell) in self.columns.iter().zip(row.cells) {
            self.tables[newest].cells[row.start + column] = cell;
        }
        self.rows_due -= 1;
    }

    /// The newest table must be whole before any other line, and at the end of the file.
    pub fn finish(&self) -> Result<()> {
        if self.is_whole() { Ok(()) } else { Err(self.missing_row()) }
    }

    /// Whether no row is due.
    pub fn is_whole(&self) -> bool {
        self.rows_due == 0
    }

    /// Counts the tables that the file has given, and leaves out the constants for the values.
    pub(super) fn head_count(&self) -> usize {
        self.tables.len() - self.values.len()
    }

    pub fn newest_table(&self) -> &Table {
        &self.tables[self.tables.len() - 1]
    }

    /// The fault that names the first row which is due.
    pub(super) fn missing_row(&self) -> Fault {
        let table = self.newest_table();
        let first_empty_cell = table.cells.iter().take_while(|&&cell| cell != 0).count();
        let labels = self.operands(first_empty_cell, table.arity).take(label_count(table.arity));
        let names = Vec::from_iter(labels.map(|value| self.values[value].as_str()));
        in_tables("the missing row of the table above", &format!("{} | …", names.join(" ")))
    }

    /// The values of the operands to which the cell with this index belongs. They are the digits of the
    /// index, when it is written in the base that the number of values gives.
    pub fn operands(&self, cell: usize, arity: usize) -> impl Iterator<Item = usize> + use<> {
        let base = self.values.len();
        (0..arity).rev().map(move |later_digits| cell / power(base, later_digits) % base)
    }

    /// Adds the table, and makes it the meaning of the symbol.
    fn add(&mut self, table: Table, symbol: String, symbols: &mut Symbols) {
        let meaning = Meaning::Table(self.tables.len());
        let form = names::form(&symbol, table.arity);
        if !is_printed_sign(&symbol) {
            self.declared.push(symbol.clone());
        }
        symbols.insert(symbol, Symbol { meaning, form, arity: table.arity });
        self.tables.push(table);
    }
}

/// How many values stand before the bar of a row. With two operands or more, the last one is given by
/// the column instead.
pub(super) fn label_count(arity: usize) -> usize {
    if arity < 2 { arity } else { arity - 1 }
}

fn power(base: usize, exponent: usize) -> usize {
    std::iter::repeat_n(base, exponent).product()
}

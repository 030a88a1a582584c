//! A matrix as the tables of a claims file, and back.

use super::header::{self, Body};
use super::in_six::PARAMETERS;
use super::symbols::{Symbol, Symbols, primed};
use crate::matrix::{Connective, Matrix};
use crate::syntax::printed::plain;
use crate::syntax::printer::{self, Brackets, Spelling};
use crate::syntax::term::{Definition, Term};
use crate::syntax::token::{Kind, first_token};
use gsix_check::syntax::lexer::is_word_character;
use gsix_check::syntax::symbols::{Form, Symbols as Known};
use gsix_check::syntax::tables::lines::symbol_named_by;
use gsix_check::syntax::tables::matrix::{Head, Matrix as Tables, Row, Table};
use gsix_check::syntax::tables::names;
use gsix_check::syntax::text::normalize;
use gsix_check::syntax::token::{is_printed_sign, spelling};
use std::collections::HashMap;
use std::sync::Arc;

/// All spellings of one of these signs plainly mean the same connective, so the sign names its table.
const PLAIN_SIGNS: [&str; 7] = ["¬", "∧", "∨", "→", "↔", "⊥", "⊤"];
/// A claims file prints these itself, so a table with such a name would hide them.
const RESERVED: [&str; 9] = ["⇔", "⇎", "≈", "≉", "≤", "≰", "//", "∅", "table"];

impl Matrix {
    /// The matrix of a claims file's tables. The constants for its values are no connectives of it.
    pub fn of_tables(name: &str, tables: &Tables) -> Self {
        let count = tables.values.len();
        let designations = tables.designations.clone();
        let mut matrix = Self::with_designations(name, tables.values.clone(), designations);
        for table in &tables.tables[count..] {
            matrix.connectives.push(Connective::new(&table.name, table.arity, table.cells.clone()));
        }
        matrix
    }
}

/// A matrix in the form that the header of a claims file gives it.
pub struct Encoded {
    pub tables: Tables,
    /// These definitions give the familiar symbols and the abbreviations their meaning.
    pub definitions: Vec<Arc<Definition>>,
}

/// Turns a matrix into tables and definitions. It also sets each [`Symbol::key`], the name by which the
/// checker's reader will know that symbol.
pub fn encode(matrix: &Matrix, symbols: &mut Symbols) -> Encoded {
    let (of_connectives, to_define) = symbols.all.split_at_mut(matrix.connectives.len());
    let signs = Vec::from_iter(of_connectives.iter().map(|symbol| symbol.name.clone()));
    let mut usual = Vec::new();
    let mut foreign = Vec::new();
    for (symbol, connective) in of_connectives.iter_mut().zip(&matrix.connectives) {
        let head = name_of_table(symbol, connective, &signs);
        if symbol.foreign_name.is_some() {
            foreign.push((connective, head));
        } else {
            usual.push((connective, head));
        }
    }
    // A foreign name comes last, so that a sign which it spells has its table by then.
    let named = [usual, foreign].concat();

    let mut tables = Tables::new(value_names_in_file(matrix), matrix.designations.clone());
    let mut known = tables.name_values();
    for (connective, name) in &named {
        add_table(&mut tables, name, connective, &mut known);
    }

    let heads = named.iter().map(|(connective, head)| (connective.name.as_str(), head.as_str()));
    let heads = HashMap::from_iter(heads);
    let definition = |(index, symbol)| definition_of(index, symbol, &heads);
    Encoded { tables, definitions: to_define.iter().enumerate().map(definition).collect() }
}

fn add_table(tables: &mut Tables, name: &str, connective: &Connective, known: &mut Known) {
    let width = header::column_count(connective.arity, tables.values.len());
    let symbol = symbol_named_by(name, known);
    let columns = (0..width).collect();
    tables.start_table(Head { name: name.into(), symbol, arity: connective.arity, columns }, known);
    for (row, cells) in connective.cells.chunks(width).enumerate() {
        tables.add_row(Row { start: row * width, cells: cells.into() });
    }
}

/// Chooses the name in the head of a connective's table, and updates the symbol's key to match. The
/// table gets the connective's name if it can. `signs` are the names of all the connectives' symbols.
fn name_of_table(symbol: &mut Symbol, connective: &Connective, signs: &[String]) -> String {
    let name = &connective.name;
    if symbol.foreign_name.is_none() {
        if PLAIN_SIGNS.contains(&symbol.name.as_str()) {
            return symbol.name.clone();
        }
        if can_name_a_table(connective) {
            return name.clone();
        }
        symbol.key = format!("connective_{name}");
        return symbol.key.clone();
    }
    if clashes_with_a_sign(name, signs) || !can_name_a_table(connective) {
        return symbol.name.clone();
    }
    symbol.key.clone_from(name);
    name.clone()
}

/// Whether a table with this foreign name would get a sign that belongs to another connective, or to
/// none.
fn clashes_with_a_sign(name: &str, signs: &[String]) -> bool {
    let Some(Kind::Sign(sign)) = spelling(name) else { return false };
    let sign_has_a_table = signs.contains(&sign.into());
    // The sign itself would repeat that table. Another spelling takes the sign unless it has a table.
    if is_printed_sign(name) { sign_has_a_table } else { !sign_has_a_table }
}

fn can_name_a_table(Connective { name, arity, .. }: &Connective) -> bool {
    // The head `table +a` is that of a prefix `+`.
    let ends_in_a_sign = |start: &str| start.ends_with(|last| !is_word_character(last));
    let looks_like_a_prefix = *arity == 0 && name.strip_suffix('a').is_some_and(ends_in_a_sign);
    names::is_table(name)
        && normalize(name) == *name
        && !RESERVED.contains(&name.as_str())
        && !looks_like_a_prefix
}

/// Defines a familiar symbol or an abbreviation. `heads` has the name of each connective's table.
fn definition_of(index: usize, symbol: &Symbol, heads: &HashMap<&str, &str>) -> Arc<Definition> {
    // The name of a table cannot stand in the head of a definition.
    let names_a_table = |name: &str| heads.values().any(|&head| head == name);
    let parameter =
        |index: usize| Term::parameter(index, &primed(PARAMETERS[index], names_a_table));
    let parameters = Vec::from_iter((0..symbol.arity).map(parameter));
    let term = symbol.meaning.with_connectives(heads).instance(&parameters);
    let text = plain(&Vec::from_iter(printer::tokens(&term, Brackets::Needed, spelling_in_body)));
    header::definition(index, &symbol.name, &parameters, Body { term, text })
}

/// Only a sign of Six stands directly before its operand, since any other name could run into it.
fn spelling_in_body(term: &Term) -> Spelling<'_> {
    let usual = Spelling::of(term);
    if usual.form == Form::Prefix && !is_printed_sign(usual.name) {
        return Spelling { form: Form::Function, ..usual };
    }
    usual
}

/// The lines of one more table for a claims file that has the matrix's tables.
pub fn table_of(name: &str, connective: &Connective, matrix: &Matrix) -> Vec<String> {
    let table =
        Table { name: name.into(), arity: connective.arity, cells: connective.cells.clone() };
    header::texts(&header::of_table(&table, &value_names_in_file(matrix)))
}

/// The names that a claims file has for the values: the matrix's own, where the checker can read them.
pub fn value_names_in_file(matrix: &Matrix) -> Vec<String> {
    let name_in_file = |(index, name): (usize, &String)| {
        let is_readable = names::is_value(name) && normalize(name) == *name && name != "table";
        let makes_the_line_a_claim = index == 0 && continues_a_claim(name);
        if is_readable && !makes_the_line_a_claim {
            return name.clone();
        }
        // This is longer than any name in a matrix file, so no other value has it.
        format!("value_number_{}", index + 1)
    };
    matrix.values.iter().enumerate().map(name_in_file).collect()
}

/// Whether a line that starts with `values` and then this text is a claim about a variable `values`.
fn continues_a_claim(text: &str) -> bool {
    match first_token(text).token {
        Kind::Sign('∧' | '∨') => true,
        Kind::Word | Kind::Sign(_) | Kind::EmptySet | Kind::Unknown => false,
        _ => true,
    }
}

//! A truth table in any matrix, as a grid, as JSON, or one row at a time.

use super::Format;
use super::figure::{Formula, Role, Token, plain};
use super::grid::{self, Cell, DESIGNATED_MARK, Grid, Kind, TruthColumns};
use crate::Error;
use crate::matrix::{Connective, Matrix, members};
use crate::syntax::printed::set_of_values;
use crate::syntax::term::Term;
use gsix_check::syntax::tables::matrix::Set;
use serde_json::{Value as Json, json};
use std::io::{self, Write};
use unicode_width::UnicodeWidthStr;

pub use super::grid::MOST_ROWS_IN_HTML;

/// Where cells are sets of values, this many rows are read ahead to tell how wide they get.
const MEASURED_ROWS: usize = 4096;

/// One valuation. Its values are indices into those of [`Table::matrix`].
pub struct Row {
    /// The value of each variable.
    pub given: Vec<usize>,
    /// For each formula, the values that it can take.
    pub found: Vec<Set>,
    /// In the table of a claim, this says whether the claim holds.
    pub holds: Option<bool>,
}

pub struct Table<'a> {
    pub matrix: &'a Matrix,
    pub variables: Vec<String>,
    pub formulas: Vec<Formula>,
    pub is_claim: bool,
    /// Whether a formula may be able to take several values in one row.
    pub may_have_choices: bool,
    /// The last variable changes fastest.
    pub rows: Box<dyn Iterator<Item = Row> + 'a>,
}

/// How the valuations of a table are arranged.
#[derive(Clone, Copy)]
pub enum Arrangement {
    /// Each valuation has a row.
    Rows,
    /// One formula in two variables has the first down the side, and the second along the top.
    Square,
}

impl<'a> Table<'a> {
    pub fn of_connective(matrix: &'a Matrix, connective: &'a Connective) -> Self {
        let letters = ["a", "b", "c"].into_iter().take(connective.arity);
        let variables = Vec::from_iter(letters.map(String::from));
        let operands = Vec::from_iter(variables.iter().map(|name| Term::atom(name)));
        let row = |(given, &cell)| Row { given, found: vec![cell], holds: None };
        Self {
            matrix,
            variables,
            formulas: vec![Term::apply(&connective.name, &operands).tokens()],
            is_claim: false,
            may_have_choices: connective.leaves_a_choice(),
            rows: Box::new(matrix.tuples(connective.arity).zip(&connective.cells).map(row)),
        }
    }

    /// Whether the table has one formula in two variables, as [`Arrangement::Square`] needs.
    pub fn fits_a_square(&self) -> bool {
        !self.is_claim && self.formulas.len() == 1 && self.variables.len() == 2
    }

    /// A single connective with two operands, as in `p ∧ q` or `f(p, q)`, gets a square.
    pub fn usual_arrangement(&self) -> Arrangement {
        const CONNECTIVE_AND_OPERANDS: usize = 3;
        if !self.fits_a_square() {
            return Arrangement::Rows;
        }
        let symbols = self.formulas[0].iter().filter(|token| !"(,)".contains(&*token.text));
        if symbols.count() == CONNECTIVE_AND_OPERANDS {
            Arrangement::Square
        } else {
            Arrangement::Rows
        }
    }

    pub fn printed(self, format: Format) -> Result<String, Error> {
        let arrangement = self.usual_arrangement();
        self.grid(arrangement).printed(format)
    }

    pub fn grid(mut self, arrangement: Arrangement) -> Grid<'a> {
        let cells = ValueCells::new(self.matrix);
        let read_ahead = if self.may_have_choices { MEASURED_ROWS } else { 0 };
        let first_rows = Vec::from_iter(self.rows.by_ref().take(read_ahead));
        let given_width = cells.names.iter().map(width_with_mark).fold(0, usize::max);
        let sets = first_rows.iter().flat_map(|row| &row.found);
        let set_widths = sets.map(|&set| width_with_mark(&set_tokens(self.matrix, set)));
        let found_width = set_widths.fold(given_width, usize::max);

        let rows = first_rows.into_iter().chain(self.rows);
        let formulas = Vec::from_iter(self.formulas.into_iter().map(Cell::Tokens));
        let (before_bar, after_bar, rows): (_, _, Box<dyn Iterator<Item = grid::Row>>) =
            match arrangement {
                Arrangement::Rows => {
                    let variables = self.variables.iter().map(|name| Cell::Tokens(word(name)));
                    (variables.collect(), formulas, Box::new(rows.map(move |row| cells.row(&row))))
                }
                Arrangement::Square => {
                    let names = cells.names.iter().cloned().map(Cell::Tokens).collect();
                    (formulas, names, Box::new(cells.square(rows).into_iter()))
                }
            };
        let given = before_bar.len();
        let columns = TruthColumns {
            given,
            given_width,
            found_width,
            is_claim: self.is_claim,
            has_degrees: self.matrix.has_degrees(),
        };
        let heading = grid::Row::new([before_bar, after_bar].concat());
        Grid { kind: Kind::TruthTable(columns), heading, rows }
    }

    /// Writes each row as a line of JSON.
    pub fn write_json(mut self, out: &mut dyn Write) -> io::Result<()> {
        while let Some(row) = self.rows.next() {
            writeln!(out, "{}", self.json(&row))?;
        }
        Ok(())
    }

    /// One row as an object. A formula that can take several values gets a list of them.
    pub fn json(&self, row: &Row) -> Json {
        let name = |value: usize| &*self.matrix.values[value];
        let names = |&set: &Set| match Vec::from_iter(members(set).map(name))[..] {
            [only] => Json::from(only),
            ref several => Json::from(several),
        };
        let given = Json::from_iter(self.variables.iter().zip(row.given.iter().copied().map(name)));
        let formulas = self.formulas.iter().map(|formula| plain(&**formula));
        let found = Json::from_iter(formulas.zip(row.found.iter().map(names)));
        let mut object = json!({ "valuation": given, "values": found });
        if let Some(holds) = row.holds {
            object["holds"] = holds.into();
        }
        object
    }

    /// One row as a line for each formula, as in `p ∧ q = b  (designated)`. For a claim, a last line
    /// says whether its statement holds.
    pub fn evaluation(&self, row: &Row, statement: impl FnOnce() -> String) -> String {
        let mut text = String::new();
        for (formula, &set) in self.formulas.iter().zip(&row.found) {
            let status = status(self.matrix, set);
            let value = plain(&*set_tokens(self.matrix, set));
            text += &format!("{} = {value}  ({status})\n", plain(&**formula));
        }
        if let Some(holds) = row.holds {
            let outcome = if holds { "holds" } else { "fails" };
            text += &format!("{} {outcome}\n", statement());
        }
        text
    }
}

/// Says whether a formula that can take these values is designated.
fn status(matrix: &Matrix, values: Set) -> String {
    let sets = || matrix.designations.iter().map(|designation| designation.left);
    let surely_in = Vec::from_iter(sets().filter(|set| values & !set == 0));
    let is_undecided = |set: Set| values & set != 0 && values & !set != 0;
    if sets().any(is_undecided) {
        return "may be designated".into();
    }
    if surely_in.is_empty() {
        return "not designated".into();
    }
    if surely_in.len() == sets().len() {
        return "designated".into();
    }
    let surely_in = Vec::from_iter(surely_in.into_iter().map(|set| matrix.in_braces(set)));
    format!("designated in {}", surely_in.join(", "))
}

/// Makes the cells of a logic's values.
struct ValueCells<'a> {
    matrix: &'a Matrix,
    /// The name of each value, as tokens.
    names: Vec<Formula>,
}

impl<'a> ValueCells<'a> {
    fn new(matrix: &'a Matrix) -> Self {
        Self { matrix, names: matrix.values.iter().map(|name| word(name)).collect() }
    }

    fn given(&self, value: usize) -> Cell {
        Cell::Tokens(self.names[value].clone())
    }

    /// A set of values is marked only if all of them are designated.
    fn found(&self, set: Set) -> Cell {
        let tokens = set_tokens(self.matrix, set);
        let is_designated = members(set).all(|value| self.matrix.is_designated(value));
        if is_designated { Cell::Designated(tokens) } else { Cell::Tokens(tokens) }
    }

    fn row(&self, row: &Row) -> grid::Row {
        let given = row.given.iter().map(|&value| self.given(value));
        let found = row.found.iter().map(|&set| self.found(set));
        grid::Row { cells: given.chain(found).collect(), holds: row.holds }
    }

    fn square(&self, rows: impl Iterator<Item = Row>) -> Vec<grid::Row> {
        let found = Vec::from_iter(rows.map(|row| self.found(row.found[0])));
        let mut square = Vec::new();
        for (first_operand, results) in found.chunks(self.names.len()).enumerate() {
            let mut cells = vec![self.given(first_operand)];
            cells.extend_from_slice(results);
            square.push(grid::Row::new(cells));
        }
        square
    }
}

fn word(text: &str) -> Formula {
    [Token::new(Role::Word, text)].into()
}

fn width_with_mark(tokens: &Formula) -> usize {
    plain(&**tokens).width() + DESIGNATED_MARK.len()
}

/// The tokens of one value, or of several as in `{t, u}`.
fn set_tokens(matrix: &Matrix, set: Set) -> Formula {
    match matrix.names_in(set)[..] {
        [only] => word(only),
        ref several => set_of_values(several).into(),
    }
}

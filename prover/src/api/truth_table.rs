//! The values of formulas, or of a claim, under each valuation.

use super::replayed::MOST_BYTES;
use crate::claim::Claim;
use crate::claim::evaluation::Evaluator;
use crate::matrix::{Connective, Matrix, members};
use crate::read::{Reading, Source, valuation};
use crate::view::grid::Grid;
use crate::view::truth_table::{self as view, Table};
use crate::{Error, Format};
use anyhow::{Result, ensure};
use std::collections::HashSet;

/// These are the rows of eight variables with six values.
const MOST_ROWS: f64 = 1_679_616.0;
/// A cell takes about so many bytes, beside the width of its column's heading.
const CELL_BYTES: usize = 20;

/// The truth table of formulas or of a claim. Its rows are made when they are asked for.
pub struct TruthTable {
    evaluator: Evaluator,
    /// For each column, the index of its formula among the claim's. No formula has two columns.
    columns: Vec<usize>,
    is_claim: bool,
}

/// One valuation, in the names of the logic's values.
#[derive(Clone, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub struct Row {
    /// The value of each variable.
    pub given: Vec<String>,
    /// For each formula, the values that it can take: one, unless a cell leaves a choice.
    pub values: Vec<Vec<String>>,
    /// For a claim, whether its sequent, equation or rule holds whatever is chosen.
    pub holds: Option<bool>,
}

impl Reading {
    /// Reads a formula, several with commas between them, or a claim. Definitions may precede it.
    pub fn truth_table(&mut self, text: &str) -> Result<TruthTable, Error> {
        self.on(text, TruthTable::read)
    }
}

impl TruthTable {
    /// The variables, in the order in which they first occur.
    pub fn variables(&self) -> &[String] {
        self.claim().variables()
    }

    /// The formulas, each once, in canonical symbols.
    pub fn formulas(&self) -> Vec<String> {
        self.for_each_column(&self.claim().texts_as_typed())
    }

    /// Whether its rows say that a claim holds or fails.
    pub fn is_claim(&self) -> bool {
        self.is_claim
    }

    /// The row of one valuation, which has the name of each variable with that of its value.
    pub fn row(&self, valuation: &[(&str, &str)]) -> Result<Row, Error> {
        let given = valuation::of_pairs(self.claim(), valuation).map_err(Error::of)?;
        Ok(self.named(&self.at(given)))
    }

    /// All the rows, with the last variable changing fastest. More than 6⁸ are refused.
    pub fn rows(&self) -> Result<impl Iterator<Item = Row>, Error> {
        self.check_size().map_err(Error::of)?;
        Ok(self.view().rows.map(|row| self.named(&row)))
    }

    /// The table as text, as LaTeX, or as an HTML table of the first 2,000 rows, which needs no style
    /// sheet.
    pub fn show(&self, format: Format) -> Result<String, Error> {
        if !Grid::has_format(format) {
            return Err(Error::Input("a truth table is shown as text, latex or html".into()));
        }
        let mut rows = self.row_count();
        if format == Format::Html {
            rows = rows.min(view::MOST_ROWS_IN_HTML as f64);
        }
        let headings = self.formulas().into_iter().chain(self.variables().iter().cloned());
        let row_bytes: usize = headings.map(|heading| heading.len() + CELL_BYTES).sum();
        if rows * row_bytes as f64 > MOST_BYTES as f64 {
            self.check_size().map_err(Error::of)?;
            let message = "the table is too long to be shown at once (a limit); take its rows";
            return Err(Error::Input(message.into()));
        }
        self.view().printed(format)
    }

    pub(crate) fn read(reading: &mut Reading, source: &Source) -> Result<Self> {
        let (claim, is_claim) = reading.formulas_or_claim(source)?;
        Self::new(claim, is_claim)
    }

    /// With `is_claim` false, only the claim's formulas count.
    pub(super) fn new(claim: Claim, is_claim: bool) -> Result<Self> {
        let mut known = HashSet::new();
        let mut columns = Vec::new();
        for (index, heading) in claim.headings().into_iter().enumerate() {
            if known.insert(heading) {
                columns.push(index);
            }
        }
        Ok(Self { evaluator: Evaluator::new(claim)?, columns, is_claim })
    }

    /// Counts the rows. The result is a float, since it may overflow any integer type.
    pub(super) fn row_count(&self) -> f64 {
        (self.matrix().values.len() as f64).powf(self.variables().len() as f64)
    }

    pub(crate) fn check_size(&self) -> Result<()> {
        let most = MOST_ROWS.log(self.matrix().values.len() as f64).next_up() as usize;
        ensure!(
            self.variables().len() <= most,
            "a table takes at most {most} variables (a limit); evaluate one row at a time"
        );
        Ok(())
    }

    pub(crate) fn statement(&self) -> String {
        self.claim().print_with_headings(true)
    }

    /// The row of a valuation such as `p=b q=0`.
    pub(crate) fn row_of_text(&self, valuation: &str) -> Result<view::Row> {
        Ok(self.at(valuation::parse(self.claim(), valuation)?))
    }

    pub(crate) fn view(&self) -> Table<'_> {
        let claim = self.claim();
        let matrix = self.matrix();
        Table {
            matrix,
            variables: self.variables().into(),
            formulas: self.for_each_column(&claim.headings()),
            is_claim: self.is_claim,
            may_have_choices: matrix.connectives.iter().any(Connective::leaves_a_choice),
            rows: Box::new(matrix.tuples(self.variables().len()).map(|given| self.at(given))),
        }
    }

    pub(super) fn claim(&self) -> &Claim {
        &self.evaluator.claim
    }

    fn matrix(&self) -> &Matrix {
        self.claim().logic.matrix()
    }

    /// Picks the columns' items from a list that has an item for each of the claim's formulas.
    fn for_each_column<T: Clone>(&self, of_formulas: &[T]) -> Vec<T> {
        self.columns.iter().map(|&index| of_formulas[index].clone()).collect()
    }

    fn at(&self, given: Vec<usize>) -> view::Row {
        let found = self.evaluator.at(&given);
        let holds = if self.is_claim { Some(found.holds) } else { None };
        view::Row { given, found: self.for_each_column(&found.values), holds }
    }

    fn named(&self, row: &view::Row) -> Row {
        let name = |value: usize| self.matrix().values[value].clone();
        Row {
            given: row.given.iter().copied().map(name).collect(),
            values: row.found.iter().map(|&set| members(set).map(name).collect()).collect(),
            holds: row.holds,
        }
    }
}

impl std::fmt::Debug for TruthTable {
    fn fmt(&self, out: &mut std::fmt::Formatter) -> std::fmt::Result {
        out.debug_tuple("TruthTable").field(&self.formulas()).finish()
    }
}

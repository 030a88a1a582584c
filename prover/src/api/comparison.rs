//! A table of claims by logics.

use super::findings::{Expected, ExpectedFolder, Findings, Line};
use super::label::Label;
use crate::read::several::{self, Entry};
use crate::read::{Reading, Source};
use crate::syntax::excerpt::SHOWN_BYTES;
use crate::view::comparison::{self as view, ComparedClaim, Outcome};
use crate::view::grid::{self, Grid};
use crate::{Answer, Diagnostic, Error, Format, Logic, Options, Statement};
use anyhow::{Result, ensure};
use gsix_check::syntax::line::split_name;
use rayon::prelude::*;
use std::sync::Arc;
use std::sync::atomic::{AtomicUsize, Ordering::Relaxed};
use std::{io::Read, path::Path};

pub(super) const MOST_LOGICS: usize = 64;

/// A function that is told, in a few words, what a search is doing. It may be called often, and from any thread.
pub type Report<'a> = &'a (dyn Fn(&str) + Sync);

/// Claims in several logics. A denial is dropped, since each cell says what holds.
pub struct Comparison {
    reading: Reading,
    rows: Vec<Row>,
    columns: Vec<Column>,
}

/// One claim in one logic.
#[derive(Debug)]
#[non_exhaustive]
pub enum Cell {
    /// The logic has no meaning for this symbol of the claim.
    Lacking(String),
    /// There is no answer, for this reason.
    Open(Box<Statement>, Error),
    /// The checker has accepted the certificate.
    Decided(Arc<Answer>),
}

struct Row {
    name: Option<String>,
    /// The statement as it was typed. It is kept only if the first logic cannot read it.
    text: String,
}

struct Column {
    label: Label,
    settings: Vec<Setting>,
    cells: Vec<Cell>,
}

/// A line of the claims file that is no claim, such as a definition.
struct Setting {
    /// The index of the row before which the line stands.
    next_row: usize,
    text: String,
}

impl Comparison {
    /// Reads the text of a claims file in each logic. Every cell is open until [`Self::decide`].
    pub fn read(logics: &[Logic], text: &str) -> Result<Self, Error> {
        Reading::default().on(text, |_, source| Self::with_remarks_of(logics, source))
    }

    /// Like [`Self::read`], for content in any encoding and compression that `gsix` reads.
    pub fn read_file(
        logics: &[Logic],
        name: impl AsRef<Path>,
        content: impl Read,
    ) -> Result<Self, Error> {
        let source = Source::of_file(name.as_ref(), content);
        source.and_then(|source| Self::with_remarks_of(logics, &source)).map_err(Error::of)
    }

    /// Like [`Self::of_source`], for a caller who has not seen the remarks on the logics' own files.
    fn with_remarks_of(logics: &[Logic], source: &Source) -> Result<Self> {
        let mut table = Self::of_source(logics, source)?;
        for logic in logics {
            table.reading.remarks.append(logic.matrix().remarks.clone());
        }
        Ok(table)
    }

    pub(crate) fn of_source(logics: &[Logic], source: &Source) -> Result<Self> {
        ensure!((1..=MOST_LOGICS).contains(&logics.len()), "expected 1 to {MOST_LOGICS} logics");
        let mut reading = Reading::default();
        let entries_by_logic = several::read(source, logics, &mut reading.remarks)?;
        let rows = entries_by_logic[0].iter().filter_map(Row::of).collect();
        let labelled = Label::of_each(logics).into_iter().zip(entries_by_logic);
        let columns = labelled.map(|(label, entries)| Column::new(label, entries)).collect();
        Ok(Self { reading, rows, columns })
    }

    /// The first doubts and repairs, in any of the logics.
    pub fn remarks(&self) -> &[Diagnostic] {
        self.reading.remarks()
    }

    /// What else the writer should know.
    pub fn notes(&self) -> Vec<String> {
        self.reading.notes()
    }

    /// Decides each open cell, on rayon's current pool unless [`Options::one_core`] is set. The
    /// timeout is for each cell.
    pub fn decide(&mut self, options: &Options, report: Report) {
        let cells = self.columns.iter_mut().flat_map(|column| &mut column.cells);
        let open = Vec::from_iter(cells.filter(|cell| matches!(cell, Cell::Open(..))));
        let count = open.len();
        let done = AtomicUsize::new(0);
        let cell_options = Options { one_core: true, ..options.clone() };
        let decide = |cell: &mut Cell| {
            let Cell::Open(statement, reason) = cell else { return };
            if options.cancel.as_ref().is_some_and(|flag| flag.load(Relaxed)) {
                return;
            }
            report(&format!("{} of {count} cells", done.load(Relaxed)));
            match statement.prove(&cell_options) {
                Ok(answer) => *cell = Cell::Decided(answer.compacted().into()),
                Err(error) => *reason = error,
            }
            done.fetch_add(1, Relaxed);
        };
        if options.one_core {
            open.into_iter().for_each(decide);
        } else {
            open.into_par_iter().with_max_len(1).for_each(decide);
        }
    }

    /// The heading of each column: its logic's name, with a number if an earlier one has it.
    pub fn logics(&self) -> Vec<&str> {
        self.columns.iter().map(|column| &*column.label.shown).collect()
    }

    /// For each row, the claim's name and its statement, as the first logic that reads it prints it.
    pub fn claims(&self) -> Vec<(Option<&str>, String)> {
        let rows = self.rows.iter().enumerate();
        rows.map(|(index, row)| (row.name.as_deref(), self.printed_statement(index))).collect()
    }

    /// The cells of the claim with this index, one for each logic.
    pub fn row(&self, index: usize) -> impl Iterator<Item = &Cell> {
        self.columns.iter().filter_map(move |column| column.cells.get(index))
    }

    /// Shows the table as text, LaTeX or HTML; or as JSON, with one object a line.
    pub fn show(&self, format: Format) -> Result<String, Error> {
        if format == Format::Json {
            return Ok(self.json_lines());
        }
        check_grid_format(format)?;
        self.grid(SHOWN_BYTES).printed(format)
    }

    /// Shows the table for a spreadsheet. No statement is cut short.
    pub fn csv(&self) -> String {
        self.grid(usize::MAX).csv()
    }

    /// Each decided cell as a claim of its verdict.
    pub fn findings(&self) -> Result<Findings<'_>, Error> {
        Findings::new(self.columns.iter().map(|column| (&column.label, column.lines())))
    }

    /// For each logic, its folder and the certificates that it may get.
    pub(crate) fn expected_findings(&self) -> Vec<ExpectedFolder<'_>> {
        self.columns.iter().map(Column::expected_folder).collect()
    }

    pub(crate) fn row_count(&self) -> usize {
        self.rows.len()
    }

    /// How a message calls the claim with this index: by its name, or else by its statement.
    pub(crate) fn title(&self, index: usize) -> String {
        self.rows[index].name.clone().unwrap_or_else(|| self.printed_statement(index))
    }

    /// The claim with this index, in the first logic that reads it.
    fn statement(&self, index: usize) -> Option<&Statement> {
        self.row(index).find_map(Cell::statement)
    }

    fn printed_statement(&self, index: usize) -> String {
        match self.statement(index) {
            Some(statement) => statement.to_string(),
            None => self.rows[index].text.clone(),
        }
    }

    fn compared_claim(&self, index: usize) -> ComparedClaim<'_> {
        let outcomes = self.row(index).map(Cell::outcome).collect();
        ComparedClaim { name: self.rows[index].name.as_deref(), outcomes }
    }

    /// Statements are cut short after `most_bytes`.
    fn grid(&self, most_bytes: usize) -> Grid<'_> {
        let claims = (0..self.rows.len()).map(|index| self.compared_claim(index)).collect();
        let statement = move |index| match self.statement(index) {
            Some(statement) => grid::Cell::Tokens(statement.claim.tokens(true, most_bytes).into()),
            None => grid::Cell::text(&self.rows[index].text),
        };
        view::grid(&self.logics(), claims, statement)
    }

    fn json_lines(&self) -> String {
        let logics = self.logics();
        let line = |index| {
            let claim = self.compared_claim(index);
            let countermodels = self.row(index).map(|cell| cell.answer()?.countermodel_as_json());
            view::json_line(
                &logics,
                &claim,
                &self.printed_statement(index),
                countermodels.collect(),
            )
        };
        (0..self.rows.len()).map(line).collect()
    }
}

pub(super) fn check_grid_format(format: Format) -> Result<(), Error> {
    if !Grid::has_format(format) {
        return Err(Error::Input("a comparison is shown as text, latex, html, csv or json".into()));
    }
    Ok(())
}

impl Cell {
    fn statement(&self) -> Option<&Statement> {
        match self {
            Self::Lacking(_) => None,
            Self::Open(statement, _) => Some(statement),
            Self::Decided(answer) => Some(answer.statement()),
        }
    }

    fn answer(&self) -> Option<&Answer> {
        match self {
            Self::Decided(answer) => Some(answer),
            Self::Lacking(_) | Self::Open(..) => None,
        }
    }

    fn outcome(&self) -> Outcome {
        match self {
            Self::Lacking(_) => Outcome::Lacking,
            Self::Open(..) => Outcome::Unknown,
            Self::Decided(answer) => Outcome::Decided { is_valid: answer.is_valid() },
        }
    }
}

impl Row {
    /// A line that is no claim has no row.
    fn of(entry: &Entry) -> Option<Self> {
        match entry {
            Entry::Setting(_) => None,
            Entry::Claim(claim) => Some(Self { name: claim.name.clone(), text: String::new() }),
            Entry::Lacking { text, .. } => {
                let (name, text) = split_name(text);
                Some(Self { name: name.map(String::from), text: text.trim().into() })
            }
        }
    }
}

impl Column {
    fn new(label: Label, entries: Vec<Entry>) -> Self {
        let mut settings = Vec::new();
        let mut cells = Vec::new();
        for entry in entries {
            match entry {
                Entry::Setting(text) => settings.push(Setting { next_row: cells.len(), text }),
                Entry::Claim(claim) => {
                    cells.push(Cell::Open(Statement { claim }.into(), Error::Stopped));
                }
                Entry::Lacking { symbol, .. } => cells.push(Cell::Lacking(symbol)),
            }
        }
        Self { label, settings, cells }
    }

    /// The lines of the claims file of this logic's findings.
    fn lines(&self) -> Vec<Line<'_>> {
        let mut lines = Vec::new();
        let mut settings = self.settings.iter().peekable();
        for (row, cell) in self.cells.iter().enumerate() {
            while let Some(setting) = settings.next_if(|setting| setting.next_row == row) {
                lines.push(Line::Setting(setting.text.clone()));
            }
            if let Some(answer) = cell.answer() {
                lines.push(Line::Found(answer));
            }
        }
        lines
    }

    fn expected_folder(&self) -> ExpectedFolder<'_> {
        let statements = self.cells.iter().filter_map(Cell::statement);
        // A file that is named by a claim id cannot be taken for another claim's.
        let named = statements.filter(|statement| statement.name().is_some());
        ExpectedFolder {
            name: self.label.folder(),
            certificates: named.map(Expected::of).collect(),
        }
    }
}

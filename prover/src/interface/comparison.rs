//! A table of claims by logics.

use super::findings::{Findings, Label, Line};
use crate::input::several::{self, Entry};
use crate::input::{Reading, Source};
use crate::view::grid::{self, Grid};
use crate::view::{summary::validity, truth_table};
use crate::{Answer, Diagnostic, Error, Format, Logic, Options, Statement};
use anyhow::{Result, ensure};
use gsix_check::syntax::line::split_name;
use rayon::prelude::*;
use serde_json::{Value as Json, json};
use std::sync::Arc;
use std::sync::atomic::{AtomicUsize, Ordering::Relaxed};
use std::{io::Read, path::Path};

pub(super) const MOST_LOGICS: usize = 64;
const KEY: &str = "An empty cell: the logic lacks a connective of the claim.";

/// Is told, in a few words, what a search is doing. It may be called often, and from any thread.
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
    /// As it was typed, for a claim that no logic reads.
    text: String,
}

struct Column {
    label: Label,
    /// Each with the row before which it stands.
    settings: Vec<(usize, String)>,
    cells: Vec<Cell>,
}

impl Comparison {
    /// Reads the text of a claims file in each logic. Every cell is open until [`Self::decide`].
    pub fn read(logics: &[Logic], text: &str) -> Result<Self, Error> {
        Reading::default().on(text, |_, source| Self::of_source(logics, source))
    }

    /// Like [`Self::read`], for content in any encoding and compression that `gsix` reads.
    pub fn read_file(
        logics: &[Logic],
        name: impl AsRef<Path>,
        content: impl Read,
    ) -> Result<Self, Error> {
        let source = Source::of_file(name.as_ref(), content);
        source.and_then(|source| Self::of_source(logics, &source)).map_err(Error::of)
    }

    pub(crate) fn of_source(logics: &[Logic], source: &Source) -> Result<Self> {
        ensure!((1..=MOST_LOGICS).contains(&logics.len()), "expected 1 to {MOST_LOGICS} logics");
        let mut reading = Reading::default();
        let read = several::read(source, logics, &mut reading.remarks)?;
        let row = |entry: &Entry| match entry {
            Entry::Setting(_) => None,
            Entry::Claim(stated) => Some(Row { name: stated.name.clone(), text: String::new() }),
            Entry::Lacking { text, .. } => {
                let (name, text) = split_name(text);
                Some(Row { name: name.map(String::from), text: text.trim().into() })
            }
        };
        let rows = read[0].iter().filter_map(row).collect();
        let columns = Label::of_each(logics).into_iter().zip(read).map(Column::new).collect();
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
    /// timeout is for each.
    pub fn decide(&mut self, options: &Options, report: Report) {
        let cells = self.columns.iter_mut().flat_map(|column| &mut column.cells);
        let open = Vec::from_iter(cells.filter(|cell| matches!(cell, Cell::Open(..))));
        let (count, done) = (open.len(), AtomicUsize::new(0));
        let each = Options { one_core: true, ..options.clone() };
        let decide = |cell: &mut Cell| {
            let Cell::Open(statement, reason) = cell else { return };
            if options.cancel.as_ref().is_some_and(|flag| flag.load(Relaxed)) {
                return;
            }
            report(&format!("{} of {count} cells", done.load(Relaxed)));
            match statement.prove(&each) {
                Ok(answer) => *cell = Cell::Decided(answer.into()),
                Err(error) => *reason = error,
            }
            done.fetch_add(1, Relaxed);
        };
        match options.one_core {
            true => open.into_iter().for_each(decide),
            false => open.into_par_iter().with_max_len(1).for_each(decide),
        }
    }

    /// The heading of each column: its logic's name, with a number if an earlier one has it.
    pub fn logics(&self) -> Vec<&str> {
        self.columns.iter().map(|column| &*column.label.shown).collect()
    }

    /// For each row, the claim's name and its statement, as the first logic that reads it prints it.
    pub fn claims(&self) -> Vec<(Option<&str>, String)> {
        let printed = |place| self.statement(place).map(Statement::to_string);
        let rows = self.rows.iter().enumerate();
        rows.map(|(place, row)| (row.name.as_deref(), printed(place).unwrap_or(row.text.clone())))
            .collect()
    }

    /// The cells of the claim at this place, one for each logic.
    pub fn row(&self, place: usize) -> impl Iterator<Item = &Cell> {
        self.columns.iter().filter_map(move |column| column.cells.get(place))
    }

    /// As text, LaTeX or an HTML table; or as JSON, with one object a line.
    pub fn show(&self, format: Format) -> Result<String, Error> {
        Ok(match grid_format(format)? {
            Some(format) => self.grid().printed(format),
            None => self.json(),
        })
    }

    /// For a spreadsheet.
    pub fn csv(&self) -> String {
        self.grid().printed(truth_table::Format::Csv)
    }

    /// Each decided cell as a claim of its verdict.
    pub fn findings(&self) -> Result<Findings<'_>, Error> {
        Findings::new(self.columns.iter().map(|column| (&column.label, column.lines())))
    }

    fn statement(&self, place: usize) -> Option<&Statement> {
        self.row(place).find_map(|cell| match cell {
            Cell::Lacking(_) => None,
            Cell::Open(statement, _) => Some(&**statement),
            Cell::Decided(answer) => Some(answer.statement()),
        })
    }

    fn grid(&self) -> Grid<'_> {
        let words = |text: &str| grid::Entry::Words(text.into());
        let has_names = self.rows.iter().any(|row| row.name.is_some());
        let heading = has_names.then_some("name").into_iter().chain(["claim"]).chain(self.logics());
        let row = |(place, row): (usize, &Row)| {
            let name = has_names.then(|| words(row.name.as_deref().unwrap_or_default()));
            let claim = self
                .statement(place)
                .map_or(words(&row.text), |own| grid::Entry::Statement(&own.stated));
            let verdicts = self.row(place).map(|cell| words(cell.verdict().unwrap_or_default()));
            name.into_iter().chain([claim]).chain(verdicts).collect()
        };
        let rows =
            [heading.map(words).collect()].into_iter().chain(self.rows.iter().enumerate().map(row));
        let mut cells = self.columns.iter().flat_map(|column| &column.cells);
        Grid {
            rows: rows.collect(),
            key: cells.any(|cell| cell.verdict().is_none()).then_some(KEY),
        }
    }

    fn json(&self) -> String {
        let object = |(place, (name, statement)): (usize, (Option<&str>, String))| {
            let cells = || self.logics().into_iter().zip(self.row(place));
            let countermodel = |(logic, cell): (_, &Cell)| match cell {
                Cell::Decided(answer) => Some((logic, Json::from_iter(answer.countermodel()?))),
                _ => None,
            };
            let object = json!({
                "name": name,
                "statement": statement,
                "verdicts": Json::from_iter(cells().map(|(logic, cell)| (logic, cell.verdict()))),
                "countermodels": Json::from_iter(cells().filter_map(countermodel)),
            });
            format!("{object}\n")
        };
        self.claims().into_iter().enumerate().map(object).collect()
    }
}

/// Absent for JSON.
pub(super) fn grid_format(format: Format) -> Result<Option<truth_table::Format>, Error> {
    Ok(match format {
        Format::Text => Some(truth_table::Format::Text),
        Format::Latex | Format::Ebproof => Some(truth_table::Format::Latex),
        Format::Html => Some(truth_table::Format::Html),
        Format::Json => None,
        _ => {
            return Err(Error::Input(
                "a comparison is shown as text, latex, html, csv or json".into(),
            ));
        }
    })
}

impl Cell {
    fn verdict(&self) -> Option<&'static str> {
        match self {
            Self::Lacking(_) => None,
            Self::Open(..) => Some("unknown"),
            Self::Decided(answer) => Some(validity(answer.verified().is_valid())),
        }
    }
}

impl Column {
    fn new((label, entries): (Label, Vec<Entry>)) -> Self {
        let (mut settings, mut cells) = (Vec::new(), Vec::new());
        for entry in entries {
            match entry {
                Entry::Setting(text) => settings.push((cells.len(), text)),
                Entry::Claim(stated) => {
                    cells.push(Cell::Open(Statement { stated }.into(), Error::Stopped))
                }
                Entry::Lacking { symbol, .. } => cells.push(Cell::Lacking(symbol)),
            }
        }
        Self { label, settings, cells }
    }

    fn lines(&self) -> Vec<Line<'_>> {
        let (mut lines, mut settings) = (Vec::new(), self.settings.iter().peekable());
        for (place, cell) in self.cells.iter().enumerate() {
            while let Some((_, text)) = settings.next_if(|(row, _)| *row == place) {
                lines.push(Line::Setting(text));
            }
            if let Cell::Decided(answer) = cell {
                lines.push(Line::Found(answer));
            }
        }
        lines
    }
}

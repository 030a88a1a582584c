//! A grid of formulas and words, as text, LaTeX, HTML or CSV.
//!
//! Rows are written as they come, because a truth table can have more than a million.

use super::Format;
use super::figure::{Formula, plain};
use super::render::latex_math::{math, prose};
use super::render::markup::escaped;
use crate::Error;
use std::io::{self, Write};
use std::iter::once;
use unicode_width::UnicodeWidthStr;

/// A truth table in HTML stops after this many rows, since a browser is slow to lay out more.
pub const MOST_ROWS_IN_HTML: usize = 2000;
/// In a listing as text, a cell that is wider than this does not widen its column.
const WIDEST_COLUMN: usize = 60;
/// In text, this follows a designated value.
pub const DESIGNATED_MARK: &str = " *";

#[derive(Clone)]
pub enum Cell {
    Text(String),
    Tokens(Formula),
    /// A truth value, or a set of them, that is marked as designated.
    Designated(Formula),
}

pub struct Row {
    pub cells: Vec<Cell>,
    /// In the truth table of a claim, this says whether the claim holds in the row.
    pub holds: Option<bool>,
}

/// The two looks that a grid can have.
#[derive(Clone, Copy)]
pub enum Kind {
    /// Columns are flush left, and as wide as their cells. The key explains the cells.
    Listing { key: Option<&'static str> },
    /// A bar parts the given values from those that were found.
    TruthTable(TruthColumns),
}

#[derive(Clone, Copy)]
pub struct TruthColumns {
    /// This many columns stand before the bar.
    pub given: usize,
    /// In text, each column before the bar is at least this wide.
    pub given_width: usize,
    /// In text, each column after the bar is at least this wide.
    pub found_width: usize,
    /// Whether a last column says if a claim holds.
    pub is_claim: bool,
    /// Whether there are several designated sets. A value is then marked only if it is in all of them.
    pub has_degrees: bool,
}

pub struct Grid<'a> {
    pub kind: Kind,
    pub heading: Row,
    /// Each row has as many cells as the heading.
    pub rows: Box<dyn Iterator<Item = Row> + 'a>,
}

impl Cell {
    pub fn text(text: &str) -> Self {
        Self::Text(text.into())
    }

    fn plain(&self) -> String {
        match self {
            Self::Text(text) => text.replace(char::is_control, "\u{FFFD}"),
            Self::Tokens(tokens) | Self::Designated(tokens) => plain(&**tokens),
        }
    }

    fn marked(&self) -> String {
        match self {
            Self::Designated(_) => self.plain() + DESIGNATED_MARK,
            _ => self.plain(),
        }
    }

    fn latex(&self) -> String {
        match self {
            Self::Text(text) => prose(text),
            Self::Tokens(tokens) => format!("${}$", math(&**tokens)),
            Self::Designated(tokens) => format!("$\\underline{{{}}}$", math(&**tokens)),
        }
    }
}

impl Row {
    pub fn new(cells: Vec<Cell>) -> Self {
        Self { cells, holds: None }
    }

    fn fails(&self) -> bool {
        self.holds == Some(false)
    }
}

impl Kind {
    fn is_claim(self) -> bool {
        matches!(self, Self::TruthTable(columns) if columns.is_claim)
    }
}

impl Grid<'_> {
    /// Whether [`Self::write`] takes the format.
    pub fn has_format(format: Format) -> bool {
        matches!(format, Format::Text | Format::Latex | Format::Ebproof | Format::Html)
    }

    pub fn write(self, format: Format, out: &mut dyn Write) -> io::Result<()> {
        match format {
            Format::Text => self.write_text(out),
            Format::Latex | Format::Ebproof => self.write_latex(out),
            Format::Html => self.write_html(out),
            _ => Err(io::Error::other("a grid is shown as text, latex or html")),
        }
    }

    pub fn printed(self, format: Format) -> Result<String, Error> {
        let mut bytes = Vec::new();
        self.write(format, &mut bytes).map_err(|error| Error::Input(error.to_string()))?;
        Ok(String::from_utf8_lossy(&bytes).into())
    }

    pub fn csv(self) -> String {
        let mut bytes = Vec::new();
        // Writing to memory cannot fail.
        _ = self.write_csv(&mut bytes);
        String::from_utf8_lossy(&bytes).into()
    }

    fn write_text(self, out: &mut dyn Write) -> io::Result<()> {
        let mut rows = self.rows.map(TextRow::new);
        let mut measured = vec![TextRow::new(self.heading)];
        let (groups, key) = match self.kind {
            Kind::Listing { key } => {
                measured.extend(&mut rows);
                (listing_widths(&measured), key)
            }
            Kind::TruthTable(columns) => {
                let key =
                    if columns.has_degrees { "* designated in every set" } else { "* designated" };
                (columns.widths(&measured[0]), Some(key))
            }
        };
        for row in measured.into_iter().chain(rows) {
            writeln!(out, "{}", row.padded(&groups).trim_end())?;
        }
        if let Some(key) = key {
            writeln!(out, "{key}")?;
        }
        Ok(())
    }

    fn write_latex(self, out: &mut dyn Write) -> io::Result<()> {
        let count = self.heading.cells.len();
        write!(out, "% Needs the package amssymb.")?;
        let alignment = match self.kind {
            Kind::Listing { key } => {
                if let Some(key) = key {
                    write!(out, "\n% {key}")?;
                }
                "l".repeat(count)
            }
            Kind::TruthTable(TruthColumns { given, is_claim, has_degrees, .. }) => {
                let marked = if has_degrees {
                    "The values of every designated set"
                } else {
                    "Designated values"
                };
                write!(out, " {marked} are underlined.")?;
                let last = if is_claim { "l" } else { "" };
                format!("{}|{}{last}", "c".repeat(given), "c".repeat(count - given))
            }
        };
        writeln!(out, "\n\\begin{{tabular}}{{{alignment}}}")?;
        writeln!(out, "{} \\\\ \\hline", latex_row(&self.heading))?;
        for row in self.rows {
            writeln!(out, "{} \\\\", latex_row(&row))?;
        }
        writeln!(out, "\\end{{tabular}}")
    }

    /// The table needs no style sheet, so that it can stand in a notebook.
    fn write_html(mut self, out: &mut dyn Write) -> io::Result<()> {
        let kind = self.kind;
        let (key, row_headings, most_rows) = match kind {
            Kind::Listing { key } => (key, 0, usize::MAX),
            Kind::TruthTable(columns) => {
                let key = if columns.has_degrees {
                    "Shaded: designated in every set"
                } else {
                    "Shaded: designated"
                };
                (Some(key), columns.given, MOST_ROWS_IN_HTML)
            }
        };
        write!(out, "<table class=\"truth\">")?;
        if let Some(key) = key {
            write!(out, "<caption style=\"caption-side: bottom\">{key}</caption>")?;
        }
        let last = if kind.is_claim() { "<th>The claim</th>" } else { "" };
        writeln!(out, "\n<tr>{}{last}</tr>", html_cells(kind, "th", &self.heading.cells))?;
        for row in self.rows.by_ref().take(most_rows) {
            let (given, found) = row.cells.split_at(row_headings);
            let given = html_cells(kind, "th", given);
            let found = html_cells(kind, "td", found);
            let last = match row.holds {
                Some(true) => "<td>holds</td>",
                Some(false) => "<td><b>fails</b></td>",
                None => "",
            };
            writeln!(out, "<tr>{given}{found}{last}</tr>")?;
        }
        if self.rows.next().is_some() {
            let count = self.heading.cells.len();
            let notice = format!("Only the first {most_rows} rows are shown.");
            writeln!(out, "<tr><td colspan=\"{count}\">{notice}</td></tr>")?;
        }
        writeln!(out, "</table>")
    }

    /// CSV has no key, and does not mark designated values.
    pub fn write_csv(self, out: &mut dyn Write) -> io::Result<()> {
        let mut csv = csv::Writer::from_writer(out);
        let mut heading = self.heading;
        if self.kind.is_claim() {
            heading.cells.push(Cell::text("holds"));
        }
        for row in once(heading).chain(self.rows) {
            let mut fields = Vec::from_iter(row.cells.iter().map(|cell| guarded(cell.plain())));
            if let Some(holds) = row.holds {
                fields.push(holds.to_string());
            }
            csv.write_record(fields).map_err(as_io_error)?;
        }
        csv.flush()
    }
}

/// The widths of neighbouring columns that no bar parts.
type ColumnGroup = Vec<usize>;

/// A row whose cells are printed, but not yet padded.
struct TextRow {
    cells: Vec<String>,
    fails: bool,
}

impl TextRow {
    fn new(row: Row) -> Self {
        Self { cells: row.cells.iter().map(Cell::marked).collect(), fails: row.fails() }
    }

    fn padded(&self, groups: &[ColumnGroup]) -> String {
        let mut line = String::new();
        let mut cells = self.cells.iter();
        for (index, widths) in groups.iter().enumerate() {
            if index > 0 {
                line += "| ";
            }
            for (width, cell) in widths.iter().zip(&mut cells) {
                line += cell;
                line += &" ".repeat(width.saturating_sub(cell.width()) + 1);
            }
        }
        if self.fails {
            line += "<- fails";
        }
        line
    }
}

/// In a listing, each column is a group by itself. The first row is the heading.
fn listing_widths(rows: &[TextRow]) -> Vec<ColumnGroup> {
    let group = |column: usize| {
        let widths = rows.iter().map(|row| row.cells[column].width());
        vec![widths.filter(|&width| width <= WIDEST_COLUMN).fold(0, usize::max)]
    };
    (0..rows[0].cells.len()).map(group).collect()
}

impl TruthColumns {
    fn widths(self, heading: &TextRow) -> Vec<ColumnGroup> {
        let (given, found) = heading.cells.split_at(self.given);
        vec![
            given.iter().map(|cell| cell.width().max(self.given_width)).collect(),
            found.iter().map(|cell| cell.width().max(self.found_width)).collect(),
        ]
    }
}

fn latex_row(row: &Row) -> String {
    let mut cells = Vec::from_iter(row.cells.iter().map(Cell::latex));
    if row.fails() {
        cells.push("fails".into());
    }
    cells.join(" & ")
}

fn html_cells(kind: Kind, tag: &str, cells: &[Cell]) -> String {
    let element = |cell: &Cell| {
        let attributes = match (kind, cell) {
            (_, Cell::Designated(_)) => " title=\"designated\" style=\"background: #f5c51855\"",
            (Kind::Listing { .. }, _) => " style=\"text-align: left\"",
            (Kind::TruthTable(_), _) => "",
        };
        format!("<{tag}{attributes}>{}</{tag}>", escaped(&cell.plain()))
    };
    cells.iter().map(element).collect()
}

/// Puts an apostrophe before text that a spreadsheet would take for a formula and run.
fn guarded(text: String) -> String {
    let is_active = text.starts_with(['=', '+', '-', '@']) && text.parse::<f64>().is_err();
    if is_active { format!("'{text}") } else { text }
}

/// An I/O error keeps its kind, so that a closed pipe is still known as one.
fn as_io_error(error: csv::Error) -> io::Error {
    match error.into_kind() {
        csv::ErrorKind::Io(error) => error,
        other => io::Error::other(format!("{other:?}")),
    }
}

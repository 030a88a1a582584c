//! A truth table in any matrix, and its text, LaTeX, CSV and HTML.

use super::figure::{Formula, Role, Token, plain};
use super::render::{latex_math::math, markup::escaped};
use crate::matrix::{Connective, Matrix, members, term::Term};
use gsix_check::syntax::tables::matrix::Set;
use std::io::{self, Write};
use unicode_width::UnicodeWidthStr;

/// A browser is slow to lay out more.
pub const MOST_ROWS_IN_HTML: usize = 2000;

#[derive(Clone, Copy, PartialEq)]
#[cfg_attr(not(target_family = "wasm"), derive(clap::ValueEnum))]
pub enum Format {
    Text,
    Latex,
    Csv,
    Html,
}

/// Values are places in [`Table::values`].
pub struct Row {
    pub given: Vec<usize>,
    /// For each formula, the values that it can take.
    pub found: Vec<Set>,
    /// For a claim.
    pub holds: Option<bool>,
}

pub struct Table<'a> {
    /// Each with whether it is designated.
    pub values: Vec<(String, bool)>,
    pub variables: Vec<String>,
    pub formulas: Vec<Formula>,
    pub is_claim: bool,
    pub may_have_choices: bool,
    /// With the last variable changing fastest.
    pub rows: Box<dyn Iterator<Item = Row> + 'a>,
}

/// A formula, and whether it is a designated value that is marked so.
type Cell = (Formula, bool);

/// Columns before the bar, and after it.
struct Line([Vec<Cell>; 2], Option<bool>);

fn word(text: &str) -> Formula {
    [Token::new(Role::Word, text)].into()
}

/// One value, or several as in `{t, u}`. They are marked if all are designated.
pub fn cell(values: &[(String, bool)], set: Set) -> Cell {
    let listed =
        |value: usize| [Token::new(Role::Pause, ','), Token::new(Role::Word, &values[value].0)];
    let mut tokens = Vec::from_iter(members(set).flat_map(listed).skip(1));
    if tokens.len() > 1 {
        tokens.insert(0, Token::new(Role::Tight, '{'));
        tokens.push(Token::new(Role::Tight, '}'));
    }
    (tokens.into(), members(set).all(|value| values[value].1))
}

/// A spreadsheet would take some texts for a formula of its own.
pub fn guarded(text: String) -> String {
    let is_active = text.starts_with(['=', '+', '-', '@']) && text.parse::<f64>().is_err();
    if is_active { format!("'{text}") } else { text }
}

impl<'a> Table<'a> {
    pub fn of_connective(matrix: &'a Matrix, connective: &'a Connective) -> Self {
        let variables =
            Vec::from_iter(["a", "b", "c"].map(String::from).into_iter().take(connective.arity));
        let operands = Vec::from_iter(variables.iter().map(|name| Term::atom(name)));
        let rows = matrix.tuples(connective.arity).zip(&connective.cells);
        Self {
            values: matrix.values.iter().cloned().zip(matrix.designated.clone()).collect(),
            variables,
            formulas: vec![Term::apply(&connective.name, &operands).tokens()],
            is_claim: false,
            may_have_choices: connective.leaves_a_choice(),
            rows: Box::new(rows.map(|(given, &cell)| Row {
                given,
                found: vec![cell],
                holds: None,
            })),
        }
    }

    pub fn fits_a_grid(&self) -> bool {
        !self.is_claim && self.formulas.len() == 1 && self.variables.len() == 2
    }

    /// As in `p ∧ q` or `f(p, q)`.
    pub fn is_one_connective(&self) -> bool {
        let is_symbol = |token: &&Token| !"(,)".contains(&*token.text);
        self.fits_a_grid() && self.formulas[0].iter().filter(is_symbol).count() == 3
    }

    /// A single connective with two operands gets a grid.
    pub fn printed(self, format: Format) -> String {
        let (mut bytes, as_grid) = (Vec::new(), self.is_one_connective());
        // Writing to memory cannot fail.
        _ = self.write(format, as_grid, &mut bytes);
        String::from_utf8_lossy(&bytes).into()
    }

    /// `as_grid`, the one formula in two variables has the first down the side.
    pub fn write(self, format: Format, as_grid: bool, out: &mut dyn Write) -> io::Result<()> {
        let Table { values, variables, formulas, is_claim, may_have_choices, mut rows } = self;
        let unmarked = |all: &[Formula]| Vec::from_iter(all.iter().map(|one| (one.clone(), false)));
        let names = Vec::from_iter(values.iter().map(|(name, _)| word(name)));
        let line = |row: Row| {
            let given = row.given.iter().map(|&value| (names[value].clone(), false)).collect();
            Line([given, row.found.iter().map(|&set| cell(&values, set)).collect()], row.holds)
        };
        // Where cells are sets, the first rows tell how wide they get.
        let first = Vec::from_iter(rows.by_ref().take(if may_have_choices { 4096 } else { 0 }));
        let sets = first.iter().flat_map(|row| &row.found).map(|&set| cell(&values, set).0);
        let widest =
            |all: &mut dyn Iterator<Item = Formula>| all.map(|one| plain(&*one).width() + 2).max();
        let name_width = widest(&mut names.iter().cloned()).unwrap_or(0);
        let widths = [name_width, widest(&mut { sets }).unwrap_or(0).max(name_width)];
        let (writer, rows) = (Writer { format, is_claim, widths }, first.into_iter().chain(rows));
        if !as_grid {
            let variables = Vec::from_iter(variables.iter().map(|name| word(name)));
            let heading = Line([unmarked(&variables), unmarked(&formulas)], None);
            return writer.write(heading, rows.map(line), out);
        }
        let cells = Vec::from_iter(rows.map(|row| cell(&values, row.found[0])));
        let rows = names.iter().zip(cells.chunks(names.len()));
        let lines = rows.map(|(name, row)| Line([vec![(name.clone(), false)], row.into()], None));
        writer.write(Line([unmarked(&formulas), unmarked(&names)], None), lines, out)
    }
}

struct Writer {
    format: Format,
    is_claim: bool,
    /// Of a value with its mark, before the bar and after it.
    widths: [usize; 2],
}

impl Writer {
    fn write(
        &self,
        heading: Line,
        lines: impl Iterator<Item = Line>,
        out: &mut dyn Write,
    ) -> io::Result<()> {
        match self.format {
            Format::Text => self.text(heading, lines, out),
            Format::Latex => self.latex(heading, lines, out),
            Format::Csv => self.csv(heading, lines, out),
            Format::Html => self.html(heading, lines, out),
        }
    }

    fn text(
        &self,
        heading: Line,
        lines: impl Iterator<Item = Line>,
        out: &mut dyn Write,
    ) -> io::Result<()> {
        let width =
            |(formula, _): &Cell, side: usize| plain(&**formula).width().max(self.widths[side]);
        let widths = [0, 1].map(|k| Vec::from_iter(heading.0[k].iter().map(|cell| width(cell, k))));
        for Line(sides, holds) in [heading].into_iter().chain(lines) {
            let padded = |((formula, is_marked), width): (&Cell, &usize)| {
                let text = plain(&**formula) + if *is_marked { " *" } else { "" };
                format!("{text}{} ", " ".repeat(width.saturating_sub(text.width())))
            };
            let [left, right] =
                [0, 1].map(|k| String::from_iter(sides[k].iter().zip(&widths[k]).map(padded)));
            let mark = if holds == Some(false) { "<- fails" } else { "" };
            writeln!(out, "{}", format!("{left}| {right}{mark}").trim_end())?;
        }
        writeln!(out, "* designated")
    }

    fn latex(
        &self,
        heading: Line,
        lines: impl Iterator<Item = Line>,
        out: &mut dyn Write,
    ) -> io::Result<()> {
        let [left, right] = heading.0.each_ref().map(|cells| "c".repeat(cells.len()));
        writeln!(out, "% Needs the package amssymb. Designated values are underlined.")?;
        writeln!(
            out,
            "\\begin{{tabular}}{{{left}|{right}{}}}",
            if self.is_claim { "l" } else { "" }
        )?;
        for (place, Line(sides, holds)) in [heading].into_iter().chain(lines).enumerate() {
            let cell = |(formula, is_marked): &Cell| match is_marked {
                true => format!("$\\underline{{{}}}$", math(&**formula)),
                false => format!("${}$", math(&**formula)),
            };
            let mark = (holds == Some(false)).then(|| "fails".into());
            let cells = Vec::from_iter(sides.iter().flatten().map(cell).chain(mark));
            writeln!(
                out,
                "{} \\\\{}",
                cells.join(" & "),
                if place == 0 { " \\hline" } else { "" }
            )?;
        }
        writeln!(out, "\\end{{tabular}}")
    }

    /// It needs no style sheet, so that it can stand in a notebook.
    fn html(
        &self,
        Line(heading, _): Line,
        mut lines: impl Iterator<Item = Line>,
        out: &mut dyn Write,
    ) -> io::Result<()> {
        let cells = |tag: &str, all: &[Cell]| {
            let cell = |(formula, is_marked): &Cell| {
                let mark = if *is_marked {
                    " title=\"designated\" style=\"background: #f5c51855\""
                } else {
                    ""
                };
                format!("<{tag}{mark}>{}</{tag}>", escaped(&plain(&**formula)))
            };
            String::from_iter(all.iter().map(cell))
        };
        let key = "<caption style=\"caption-side: bottom\">Shaded: designated</caption>";
        let last = if self.is_claim { "<th>The claim</th>" } else { "" };
        writeln!(
            out,
            "<table class=\"truth\">{key}\n<tr>{}{last}</tr>",
            cells("th", &heading.concat())
        )?;
        for Line([given, found], holds) in lines.by_ref().take(MOST_ROWS_IN_HTML) {
            let last = holds
                .map_or("", |holds| if holds { "<td>holds</td>" } else { "<td><b>fails</b></td>" });
            writeln!(out, "<tr>{}{}{last}</tr>", cells("th", &given), cells("td", &found))?;
        }
        if lines.next().is_some() {
            let columns = heading.concat().len();
            writeln!(
                out,
                "<tr><td colspan=\"{columns}\">Only the first {MOST_ROWS_IN_HTML} rows are shown.</td></tr>"
            )?;
        }
        writeln!(out, "</table>")
    }

    fn csv(
        &self,
        heading: Line,
        lines: impl Iterator<Item = Line>,
        out: &mut dyn Write,
    ) -> io::Result<()> {
        let mut csv = csv::Writer::from_writer(out);
        for Line(sides, holds) in [heading].into_iter().chain(lines) {
            let last =
                self.is_claim.then(|| holds.map_or("holds".into(), |holds| holds.to_string()));
            let cells = sides.iter().flatten().map(|(formula, _)| guarded(plain(&**formula)));
            csv.write_record(cells.chain(last)).map_err(|error| match error.into_kind() {
                csv::ErrorKind::Io(error) => error,
                other => io::Error::other(format!("{other:?}")),
            })?;
        }
        csv.flush()
    }
}

//! A truth table in any matrix, and its text, LaTeX and CSV.

use super::figure::{Formula, plain};
use super::render::latex_math::math;
use std::io::{self, Write};
use unicode_width::UnicodeWidthStr;

#[derive(Clone, Copy, PartialEq, clap::ValueEnum)]
pub enum Format {
    Text,
    Latex,
    Csv,
}

/// Values are places in [`Table::values`].
pub struct Row {
    pub given: Vec<usize>,
    pub found: Vec<usize>,
    /// For a claim.
    pub holds: Option<bool>,
}

pub struct Table<'a> {
    /// Each with whether it is designated.
    pub values: Vec<(Formula, bool)>,
    pub variables: Vec<Formula>,
    pub formulas: Vec<Formula>,
    pub is_claim: bool,
    /// With the last variable changing fastest.
    pub rows: Box<dyn Iterator<Item = Row> + 'a>,
}

/// A formula, and whether it is a designated value that is marked so.
type Cell = (Formula, bool);

/// Columns before the bar, and after it.
struct Line([Vec<Cell>; 2], Option<bool>);

impl Table<'_> {
    /// `as_grid`, the one formula in two variables has the first down the side.
    pub fn write(self, format: Format, as_grid: bool, out: &mut dyn Write) -> io::Result<()> {
        let Table { values, variables, formulas, is_claim, rows } = self;
        let unmarked =
            |formulas: &[Formula]| Vec::from_iter(formulas.iter().map(|one| (one.clone(), false)));
        let names = Vec::from_iter(values.iter().map(|(name, _)| name.clone()));
        let line = |row: Row| {
            let given =
                Vec::from_iter(row.given.iter().map(|&value| (names[value].clone(), false)));
            Line([given, row.found.iter().map(|&value| values[value].clone()).collect()], row.holds)
        };
        let widest = names.iter().map(|name| plain(&**name).width() + 2).max().unwrap_or(0);
        let writer = Writer { format, is_claim, widest };
        if !as_grid {
            return writer.write(
                Line([unmarked(&variables), unmarked(&formulas)], None),
                rows.map(line),
                out,
            );
        }
        let cells = Vec::from_iter(rows.map(|row| values[row.found[0]].clone()));
        let rows = names.iter().zip(cells.chunks(names.len()));
        let lines = rows.map(|(name, row)| Line([vec![(name.clone(), false)], row.into()], None));
        writer.write(Line([unmarked(&formulas), unmarked(&names)], None), lines, out)
    }
}

struct Writer {
    format: Format,
    is_claim: bool,
    /// Of a value with its mark.
    widest: usize,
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
        }
    }

    fn text(
        &self,
        heading: Line,
        lines: impl Iterator<Item = Line>,
        out: &mut dyn Write,
    ) -> io::Result<()> {
        let width = |(formula, _): &Cell| plain(&**formula).width().max(self.widest);
        let widths = heading.0.each_ref().map(|cells| Vec::from_iter(cells.iter().map(width)));
        for Line(sides, holds) in [heading].into_iter().chain(lines) {
            let padded = |((formula, is_marked), width): (&Cell, &usize)| {
                let text = plain(&**formula) + if *is_marked { " *" } else { "" };
                format!("{text}{} ", " ".repeat(width - text.width()))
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

    fn csv(
        &self,
        heading: Line,
        lines: impl Iterator<Item = Line>,
        out: &mut dyn Write,
    ) -> io::Result<()> {
        let mut csv = csv::Writer::from_writer(out);
        for Line(sides, holds) in [heading].into_iter().chain(lines) {
            // A spreadsheet would take these for a formula of its own.
            let guarded = |text: String| {
                let is_active =
                    text.starts_with(['=', '+', '-', '@']) && text.parse::<f64>().is_err();
                if is_active { format!("'{text}") } else { text }
            };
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

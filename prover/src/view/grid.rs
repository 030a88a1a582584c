//! A table of statements and words, as text, LaTeX, CSV or HTML.

use super::figure::plain;
use super::render::latex_math::{math, prose};
use super::render::markup::escaped;
use super::truth_table::{Format, guarded};
use crate::statement::{SHOWN_BYTES, Stated};
use std::fmt::Write;
use unicode_width::UnicodeWidthStr;

/// A longer entry does not widen its column.
const WIDEST_COLUMN: usize = 60;

pub enum Entry<'a> {
    Words(String),
    /// It is cut short, except in CSV.
    Statement(&'a Stated),
}

pub struct Grid<'a> {
    /// The first is the heading.
    pub rows: Vec<Vec<Entry<'a>>>,
    /// It follows the table, except in CSV.
    pub key: Option<&'static str>,
}

impl Entry<'_> {
    fn plain(&self, limit: usize) -> String {
        match self {
            Self::Words(text) => text.replace(char::is_control, "\u{FFFD}"),
            Self::Statement(stated) => plain(&stated.tokens(true, limit)),
        }
    }

    fn latex(&self) -> String {
        match self {
            Self::Words(text) => prose(text),
            Self::Statement(stated) => format!("${}$", math(&stated.tokens(true, SHOWN_BYTES))),
        }
    }
}

impl Grid<'_> {
    pub fn printed(&self, format: Format) -> String {
        match format {
            Format::Text => self.text(),
            Format::Latex => self.latex(),
            Format::Csv => self.csv(),
            Format::Html => self.html(),
        }
    }

    fn entries(&self, print: impl Fn(&Entry) -> String) -> Vec<Vec<String>> {
        self.rows.iter().map(|row| row.iter().map(&print).collect()).collect()
    }

    fn text(&self) -> String {
        let rows = self.entries(|entry| entry.plain(SHOWN_BYTES));
        let width = |column: usize| {
            rows.iter().map(|row| row[column].width()).filter(|&own| own <= WIDEST_COLUMN).max()
        };
        let widths = Vec::from_iter((0..rows[0].len()).map(|column| width(column).unwrap_or(0)));
        let padded = |(text, width): (&String, &usize)| {
            format!("{text}{}", " ".repeat(width.saturating_sub(text.width())))
        };
        let line = |row: &Vec<String>| {
            Vec::from_iter(row.iter().zip(&widths).map(padded)).join(" | ").trim_end().to_string()
        };
        rows.iter().map(line).chain(self.key.map(String::from)).map(|line| line + "\n").collect()
    }

    fn latex(&self) -> String {
        let mut out = String::from("% Needs the package amssymb.\n");
        self.key.iter().for_each(|key| _ = writeln!(out, "% {key}"));
        _ = writeln!(out, "\\begin{{tabular}}{{{}}}", "l".repeat(self.rows[0].len()));
        for (place, row) in self.entries(|entry| entry.latex()).iter().enumerate() {
            _ = writeln!(
                out,
                "{} \\\\{}",
                row.join(" & "),
                if place == 0 { " \\hline" } else { "" }
            );
        }
        out + "\\end{tabular}\n"
    }

    fn csv(&self) -> String {
        let mut csv = csv::Writer::from_writer(Vec::new());
        // Writing to memory cannot fail.
        self.entries(|entry| guarded(entry.plain(usize::MAX)))
            .iter()
            .for_each(|row| _ = csv.write_record(row));
        String::from_utf8_lossy(&csv.into_inner().unwrap_or_default()).into()
    }

    /// It needs no style sheet, so that it can stand in a notebook.
    fn html(&self) -> String {
        let mut out = String::from("<table class=\"truth\">");
        for key in self.key.iter() {
            _ = write!(out, "<caption style=\"caption-side: bottom\">{key}</caption>");
        }
        for (place, row) in
            self.entries(|entry| escaped(&entry.plain(SHOWN_BYTES))).iter().enumerate()
        {
            let tag = if place == 0 { "th" } else { "td" };
            let cells =
                row.iter().map(|cell| format!("<{tag} style=\"text-align: left\">{cell}</{tag}>"));
            _ = write!(out, "\n<tr>{}</tr>", String::from_iter(cells));
        }
        out + "\n</table>\n"
    }
}

//! The proof graph for Graphviz.

use super::{Layout, text};
use crate::view::figure::{Body, Sheet, plain};
use std::fmt::Write;

/// A label breaks at the first space after this many characters.
const ROW_LENGTH: usize = 60;

pub fn sheet(sheet: &Sheet) -> String {
    let layout = &Layout::default();
    let Body::Derivation(figure, _) = &sheet.body else {
        return graph(&format!(
            "  note [label={}];\n",
            label(text::sheet(sheet, layout).lines(), "\\l")
        ));
    };
    let caption = text::caption(sheet, layout);
    let mut body = format!(
        "  label={};\n",
        label(caption.iter().map(|line| line.trim_start_matches("# ")), "\\n")
    );
    for line in &figure.lines {
        let rows = [&format!("{}. {}", line.number, plain(line.tokens())), &line.rule];
        _ = writeln!(
            body,
            "  line{} [label={}];",
            line.number,
            label(rows.map(String::as_str), "\\n")
        );
        for &premise in &line.premises {
            _ = writeln!(body, "  line{} -> line{};", figure.lines[premise].number, line.number);
        }
    }
    graph(&body)
}

fn graph(body: &str) -> String {
    format!("digraph proof {{\n  ordering=in;\n  node [shape=box, style=rounded];\n{body}}}\n")
}

fn label<'a>(rows: impl IntoIterator<Item = &'a str>, line_end: &str) -> String {
    let mut quoted = String::from('"');
    for row in rows {
        let mut length = 0;
        for symbol in row.chars() {
            length += 1;
            match symbol {
                ' ' if length > ROW_LENGTH => {
                    quoted += line_end;
                    length = 0;
                }
                '"' | '\\' => quoted.extend(['\\', symbol]),
                '&' => quoted += "&amp;",
                _ => quoted.push(symbol),
            }
        }
        quoted.push_str(line_end);
    }
    quoted + "\""
}

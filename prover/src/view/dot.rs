//! The proof graph for Graphviz.

use super::figure::Figure;
use std::fmt::Write;

/// A label breaks at the first space after this many characters.
const ROW_LENGTH: usize = 60;

pub fn derivation(figure: &Figure) -> String {
    let mut body = format!("  label={};\n", label(&figure.caption, "\\n"));
    for (index, line) in figure.lines.iter().enumerate() {
        let rows = [line.sequent.clone(), line.rule.clone()];
        _ = writeln!(body, "  line{} [label={}];", index + 1, label(&rows, "\\n"));
        for premise in &line.premises {
            _ = writeln!(body, "  line{} -> line{};", premise + 1, index + 1);
        }
    }
    graph(&body)
}

/// A graph of one node, for what is no derivation.
pub fn note(lines: &[String]) -> String {
    graph(&format!("  note [label={}];\n", label(lines, "\\l")))
}

fn graph(body: &str) -> String {
    format!("digraph proof {{\n  ordering=in;\n  node [shape=box, style=rounded];\n{body}}}\n")
}

fn label(rows: &[String], line_end: &str) -> String {
    let mut quoted = String::from('"');
    for row in rows {
        let mut length = 0;
        for symbol in row.chars() {
            length += 1;
            match symbol {
                ' ' if length > ROW_LENGTH => (quoted, length) = (quoted + line_end, 0),
                '"' | '\\' => quoted.extend(['\\', symbol]),
                _ => quoted.push(symbol),
            }
        }
        quoted.push_str(line_end);
    }
    quoted + "\""
}

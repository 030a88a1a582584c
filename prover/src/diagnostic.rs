//! Shows a fault, a doubt or a repair with its line, a caret and advice.

use annotate_snippets::{AnnotationKind, Level, Renderer, Snippet};
use gsix_check::syntax::strict::characters::is_control;

/// At most this many characters follow the caret. The renderer trims those before it.
const SHOWN_AFTER: usize = 60;
const MOST_REMARKS: usize = 20;

/// What a [`Diagnostic`] reports.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub enum DiagnosticKind {
    /// The line cannot be read.
    Fault,
    /// The line parses, but may not say what its writer meant.
    Doubt,
    /// The line does not parse as it stands, and was read after a change.
    Repair,
}

/// A fault, a doubt or a repair, at its position in the text.
#[derive(Clone, Debug, PartialEq, thiserror::Error)]
#[error("{origin}: line {line}, column {column}: {message}")]
#[non_exhaustive]
pub struct Diagnostic {
    /// Which of the three it is.
    pub kind: DiagnosticKind,
    /// The name of the file, or a word for text that has none.
    pub origin: String,
    /// The line, counting from 1.
    pub line: usize,
    /// The column in `text`, counting characters from 1.
    pub column: usize,
    /// The line as it was read, which may lack its comment or be repaired in part.
    pub text: String,
    /// What was found.
    pub message: String,
    /// What to do about it.
    pub help: String,
    /// This is set if another logic may have what the line lacks.
    suggests_logic: bool,
}

/// A line of a file.
#[derive(Clone, Copy)]
pub struct SourceLine<'a> {
    pub origin: &'a str,
    pub number: usize,
    pub text: &'a str,
}

impl Diagnostic {
    /// `rest` is the number of bytes from the caret to the end of the line.
    pub(crate) fn new(
        kind: DiagnosticKind,
        (line, rest): (SourceLine, usize),
        message: String,
        help: String,
    ) -> Self {
        let column = line.text[..line.text.len() - rest].chars().count() + 1;
        let (origin, text) = (line.origin.into(), line.text.into());
        Self { kind, origin, line: line.number, column, text, message, help, suggests_logic: false }
    }

    /// Adds the advice that another logic may have what the line lacks.
    pub(crate) fn suggesting_a_logic(self) -> Self {
        Self { suggests_logic: true, ..self }
    }

    /// The message, the line with a caret, and the advice, for a font of fixed width.
    pub fn render(&self) -> String {
        let (before, after) = split_at_column(&self.text, self.column);
        let visible = |c| if is_control(c) { '\u{FFFD}' } else { c };
        let before = String::from_iter(before.chars().map(visible));
        let after = String::from_iter(after.chars().take(SHOWN_AFTER).map(visible));
        let caret = before.len()..before.len() + after.chars().next().map_or(0, char::len_utf8);
        let snippet = Snippet::source(before + &after)
            .path(&self.origin)
            .line_start(self.line)
            .annotation(AnnotationKind::Primary.span(caret));
        let level = match self.kind {
            DiagnosticKind::Fault => Level::ERROR,
            DiagnosticKind::Doubt => Level::WARNING,
            DiagnosticKind::Repair => Level::NOTE,
        };
        let report = level.primary_title(&self.message).element(snippet);
        let mut report = report.element(Level::HELP.message(&self.help));
        if self.suggests_logic {
            let help = "--logic chooses a logic; `gsix logics` lists them";
            report = report.element(Level::HELP.message(help));
        }
        Renderer::plain().render(&[report])
    }

    /// Reports something else at the same position.
    pub(crate) fn retell(self, kind: DiagnosticKind, message: String, help: &str) -> Self {
        Self { kind, message, help: help.into(), suggests_logic: false, ..self }
    }

    /// Hides what was put before one line so that it would parse.
    pub(crate) fn without_prefix(mut self, line: usize, prefix: &str) -> Self {
        if self.line == line
            && let Some(rest) = self.text.strip_prefix(prefix)
        {
            self.column = self.column.saturating_sub(prefix.chars().count()).max(1);
            self.text = rest.into();
        }
        self
    }
}

fn split_at_column(text: &str, column: usize) -> (&str, &str) {
    text.split_at(text.char_indices().nth(column - 1).map_or(text.len(), |(at, _)| at))
}

/// The first doubts and repairs in full, and a count of the others.
#[derive(Clone, Debug, Default, PartialEq)]
pub struct Remarks {
    pub shown: Vec<Diagnostic>,
    pub hidden: usize,
    /// What the writer should know of lines that are neither doubtful nor repaired.
    pub notes: Vec<String>,
}

impl Remarks {
    /// Repairs have room of their own, so that many of them hide no doubt.
    pub fn add(&mut self, remark: Diagnostic) {
        let of_its_kind = self.shown.iter().filter(|shown| shown.kind == remark.kind).count();
        if of_its_kind < MOST_REMARKS {
            self.shown.push(remark);
        } else {
            self.hidden += 1;
        }
    }

    pub fn add_note(&mut self, note: String) {
        if self.notes.len() < MOST_REMARKS {
            self.notes.push(note);
        }
    }

    pub fn append(&mut self, other: Remarks) {
        for note in other.notes {
            self.add_note(note);
        }
        for remark in other.shown {
            self.add(remark);
        }
        self.hidden += other.hidden;
    }

    pub fn without_prefix(self, line: usize, prefix: &str) -> Self {
        let shown = self.shown.into_iter().map(|remark| remark.without_prefix(line, prefix));
        Self { shown: shown.collect(), ..self }
    }
}

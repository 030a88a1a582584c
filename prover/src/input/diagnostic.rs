//! Shows a syntax error with its line, a caret and a hint.

use annotate_snippets::{AnnotationKind, Level, Renderer, Snippet};
use gsix_check::{Claim, SyntaxError};
use std::ops::Range;

/// How many characters follow the caret. The renderer trims those before it.
const SHOWN_AFTER: usize = 60;

#[derive(Debug, thiserror::Error)]
#[error("{origin}: {error}")]
pub struct Diagnostic {
    origin: String,
    error: SyntaxError,
}

impl Diagnostic {
    pub fn new(origin: &str, error: SyntaxError) -> Self {
        Self { origin: origin.into(), error }
    }

    pub fn render(&self) -> String {
        let SyntaxError { line, column, text, message, .. } = &self.error;
        let split = text.char_indices().nth(column - 1).map_or(text.len(), |(at, _)| at);
        let (before, after) = text.split_at(split);
        let excerpt = String::from_iter(before.chars().chain(after.chars().take(SHOWN_AFTER)));
        let caret = before.len();
        let width = after.chars().next().map_or(0, char::len_utf8);
        let snippet = Snippet::source(&excerpt)
            .path(&self.origin)
            .line_start(*line)
            .annotation(AnnotationKind::Primary.span(caret..caret + width));
        let report = Level::ERROR
            .primary_title(message)
            .element(snippet)
            .element(Level::HELP.message(hint(message, before, after)));
        Renderer::plain().render(&[report])
    }
}

fn hint(message: &str, before: &str, after: &str) -> &'static str {
    let starts = |spellings: &str| spellings.split(' ').any(|start| after.starts_with(start));
    let word = after.split(|c: char| !c.is_alphanumeric()).next().unwrap_or("");
    let previous = before.split_whitespace().next_back().unwrap_or("");
    let implication = r"-> --> <-> <=> → ↔ ⇔ ⊃ ⟶ \to \rightarrow \implies \iff \supset implies iff";
    match after.chars().next() {
        _ if message.contains("(a limit)") => "SPEC.md lists the limits",
        _ if message.contains("duplicate") => "names become file names, so each must be unique",
        _ if message.contains("a name of") || after.contains(':') && !before.contains(':') => {
            "a name is one word of letters, digits, `_`, `-` and `.`, at the start of the line"
        }
        _ if starts(implication) => {
            "Six has no implication; write `=>` between the premises and the conclusions"
        }
        _ if matches!(word, "v" | "V") || starts("+") => "for disjunction write `|` or `∨`",
        _ if matches!(word, "AND" | "OR") || previous == "NOT" => "keywords are in lower case",
        Some('^' | '*') => "for conjunction write `&` or `∧`",
        _ if previous.ends_with('|') && starts("=") => "for the arrow write `=>` or `⊨`",
        Some('-' | '−' | '∼') => "for negation write `~` or `¬`",
        _ if starts("=> ⇒ ⇏ =/>") && message.contains("the end") => {
            "a claim has only one arrow"
        }
        _ if message.contains("`)`,") => "close the bracket that was opened earlier",
        _ if starts("=> ⇒ ⇏ =/>") => "a formula is missing before the arrow",
        Some('=' | '>' | '⟹') => "the arrows are `=>` (valid) and `=/>` (invalid)",
        Some('0'..='9') => "a variable starts with a letter; the constants are `true` and `false`",
        Some('[' | ']' | '{' | '}') => "group with round brackets",
        Some(')') if !message.contains("a formula") => "this bracket closes none",
        Some('?' | '\u{FFFD}') => "a symbol may have been lost in saving; save the file as UTF-8",
        Some('\\') => "docs/claims.md lists the LaTeX commands that are read",
        None if message.contains("an arrow") => {
            "a claim needs an arrow: `=> p` says that p is valid"
        }
        None => "the line ends too early; a claim stands on one line",
        _ => "a claim looks like `name: p, q => p & q`",
    }
}

/// Parses part of a line as a claim, with `prefix` before it. An error points into the line.
pub fn parse_excerpt(
    origin: &str,
    number: usize,
    line: &str,
    part: Range<usize>,
    prefix: &str,
) -> Result<Claim, Diagnostic> {
    format!("{prefix}{}", &line[part.clone()]).parse().map_err(|mut error: SyntaxError| {
        let (before, after) = (&line[..part.start], &line[part.end..]);
        let column = error.column.saturating_sub(prefix.chars().count()).max(1);
        error.text =
            [before, error.text.strip_prefix(prefix).unwrap_or(&error.text), after].concat();
        (error.line, error.column) = (number, before.chars().count() + column);
        Diagnostic::new(origin, error)
    })
}

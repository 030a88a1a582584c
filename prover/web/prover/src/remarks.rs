//! What a reading has to say, as the page takes it.

use gsix::{Diagnostic, DiagnosticKind, Logic};
use serde_json::{Value as Json, json};

/// The library names text that is from no file so.
const TYPED: &str = "input";
/// The library's advice on a repair names the command.
const ON_A_REPAIR: &str = "The checker repairs nothing, so each download has the clean text.";

/// What is said of a typed text and of its logics.
#[derive(Default)]
pub struct Remarks {
    /// These point into the typed text.
    placed: Vec<Json>,
    notes: Vec<String>,
    is_doubtful: bool,
}

impl Remarks {
    pub fn on_logics(logics: &[Logic]) -> Self {
        let mut remarks = Self::default();
        for logic in logics {
            remarks.warn(logic.caveat());
        }
        remarks
    }

    /// One that points into a logic's file cannot be marked in the text, and so becomes a note.
    pub fn add(&mut self, diagnostics: &[Diagnostic]) {
        for diagnostic in diagnostics {
            self.is_doubtful |= diagnostic.kind == DiagnosticKind::Doubt;
            if diagnostic.origin == TYPED {
                self.placed.push(placed(diagnostic));
            } else {
                self.notes.push(format!("{diagnostic}. {}", help(diagnostic)));
            }
        }
    }

    /// Takes remarks on another text than the one in which they would be marked.
    pub fn add_from(&mut self, other_text: &str, diagnostics: &[Diagnostic]) {
        for diagnostic in diagnostics {
            self.is_doubtful |= diagnostic.kind == DiagnosticKind::Doubt;
            let Diagnostic { line, message, .. } = diagnostic;
            self.notes.push(format!("{other_text}, line {line}: {message}. {}", help(diagnostic)));
        }
    }

    pub fn note(&mut self, notes: impl IntoIterator<Item = String>) {
        self.notes.extend(notes);
    }

    pub fn warn(&mut self, warnings: impl IntoIterator<Item = String>) {
        for warning in warnings {
            self.is_doubtful = true;
            self.notes.push(warning);
        }
    }

    pub fn json(&self) -> Json {
        json!({ "placed": self.placed, "notes": self.notes, "isDoubtful": self.is_doubtful })
    }
}

fn help(diagnostic: &Diagnostic) -> &str {
    if diagnostic.kind == DiagnosticKind::Repair { ON_A_REPAIR } else { &diagnostic.help }
}

fn placed(diagnostic: &Diagnostic) -> Json {
    let Diagnostic { kind, line, column, text, message, .. } = diagnostic;
    let kind = match kind {
        DiagnosticKind::Fault => "error",
        DiagnosticKind::Repair => "note",
        _ => "warning",
    };
    let help = help(diagnostic);
    json!({ "kind": kind, "line": line, "column": column, "text": text, "message": message, "help": help })
}

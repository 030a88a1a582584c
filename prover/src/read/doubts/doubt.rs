//! A doubt about a line, before it is known where that line stands.

use crate::diagnostic::{Diagnostic, DiagnosticKind, SourceLine};

pub struct Doubt<'a> {
    line: &'a str,
    /// This is the end of `line`, from the doubtful character on.
    rest: &'a str,
    cause: String,
    advice: String,
    /// This is set if respelling other lines would wipe out what their writer meant.
    pub concerns_file: bool,
}

impl<'a> Doubt<'a> {
    pub(super) fn new(
        line: &'a str,
        rest: &'a str,
        cause: impl Into<String>,
        advice: impl Into<String>,
    ) -> Self {
        Self { line, rest, cause: cause.into(), advice: advice.into(), concerns_file: false }
    }

    pub fn diagnostic(self, origin: &str, number: usize) -> Diagnostic {
        let line = SourceLine { origin, number, text: self.line };
        Diagnostic::new(DiagnosticKind::Doubt, (line, self.rest.len()), self.cause, self.advice)
    }
}

//! What the command tells its user, on standard output and on standard error.

use crate::output::Sink;
use crate::{Diagnostic, Error};
use anyhow::Result;
use std::io::{self, Write};

/// Writes the text to standard output as it is.
pub fn print(text: &str) -> Result<()> {
    Sink::StandardOutput.write(text.as_bytes())
}

/// Writes a line to standard error. If that is closed, the exit code must do.
pub fn tell(line: &str) {
    let _ = writeln!(io::stderr(), "{line}");
}

pub fn note(text: &str) {
    tell(&format!("note: {text}"));
}

/// Tells of the error that has ended the command.
pub fn report(error: &anyhow::Error) {
    if let Some(diagnostic) = error.downcast_ref::<Diagnostic>() {
        return tell(&diagnostic.render());
    }
    if let Some(Error::Syntax(diagnostic)) = error.downcast_ref() {
        return tell(&diagnostic.render());
    }
    // After a broken pipe the reader has what it wanted, as with `| head`.
    let kind = error.downcast_ref::<io::Error>().map(io::Error::kind);
    if kind != Some(io::ErrorKind::BrokenPipe) {
        tell(&format!("error: {error:#}"));
    }
}

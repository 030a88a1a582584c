//! The command line: each file parses one command's arguments, and prints.

mod batch;
mod destination;
mod fmt;
mod prove;
mod verdict;

use crate::input::diagnostic::Diagnostic;
use clap::Parser;
use std::io::{self, Write};
use std::process::ExitCode;

/// Exit codes.
const AS_STATED: u8 = 0;
const OPPOSITE: u8 = 1;
const FAILED: u8 = 2;
const UNDECIDED: u8 = 3;
/// As shells report SIGINT.
const INTERRUPTED: u8 = 130;

/// Proves and refutes sequents of the logic Six, with certificates for gsix-check.
#[derive(Parser)]
#[command(name = "gsix", version)]
enum Command {
    Prove(prove::Arguments),
    Fmt(fmt::Arguments),
}

/// Runs the command that the process's arguments name.
pub fn run() -> ExitCode {
    let outcome = match Command::parse() {
        Command::Prove(arguments) => prove::run(arguments),
        Command::Fmt(arguments) => fmt::run(arguments).map(|()| AS_STATED),
    };
    ExitCode::from(outcome.unwrap_or_else(|error| {
        report(&error);
        FAILED
    }))
}

fn report(error: &anyhow::Error) {
    let kind = error.downcast_ref::<io::Error>().map(io::Error::kind);
    let text = match error.downcast_ref::<Diagnostic>() {
        Some(diagnostic) => diagnostic.render(),
        // The reader has what it wanted, as with `| head`.
        None if kind == Some(io::ErrorKind::BrokenPipe) => return,
        None => format!("error: {error:#}"),
    };
    // If standard error is closed too, the exit code must do.
    let _ = writeln!(io::stderr(), "{text}");
}

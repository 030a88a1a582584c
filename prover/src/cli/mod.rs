//! The command line: each file parses one command's arguments, and prints.

mod batch;
mod calculus;
mod compare;
mod define;
mod derive;
mod destination;
mod exhibits;
mod fmt;
mod formats;
mod gsub;
mod import;
mod job;
mod layout;
mod logics;
mod manual;
mod process;
mod prove;
mod reading;
mod searching;
mod show;
mod sources;
mod table;

use crate::diagnostic::Diagnostic;
use crate::error::Wrong;
use crate::matrix::term::with_large_stack;
use clap::Parser;
use std::ffi::OsString;
use std::io::{self, Write};
use std::panic::{self, AssertUnwindSafe};
use std::process::ExitCode;

/// Exit codes.
const AS_STATED: u8 = 0;
const OPPOSITE: u8 = 1;
const FAILED: u8 = 2;
const UNDECIDED: u8 = 3;
/// As any program in Rust.
const PANICKED: u8 = 101;

/// Proves and refutes sequents of the logic Six, with certificates for gsix-check.
#[derive(Parser)]
#[command(name = "gsix", version)]
enum Command {
    Prove(prove::Arguments),
    Show(show::Arguments),
    Import(import::Import),
    Encode(import::Encode),
    Fmt(fmt::Arguments),
    Logics(logics::Arguments),
    Table(table::Table),
    Eval(table::Eval),
    Compare(compare::Arguments),
    Define(define::Arguments),
    Calculus(calculus::Arguments),
    Derive(derive::Arguments),
    Gsub(gsub::Arguments),
    Completions(manual::Completions),
    Man(manual::Man),
}

/// Runs the command that the process's arguments name. No other thread may have been started.
pub fn run() -> ExitCode {
    run_with(std::env::args_os()).into()
}

/// The first argument is the program's name. Returns the exit code.
pub fn run_with(arguments: impl IntoIterator<Item = OsString>) -> u8 {
    process::prepare();
    let run = || {
        dispatch(Command::parse_from(arguments)).unwrap_or_else(|error| {
            report(&error);
            if error.is::<Wrong>() { OPPOSITE } else { FAILED }
        })
    };
    // Python would exit with 1, which is a verdict.
    let exit = panic::catch_unwind(AssertUnwindSafe(run)).unwrap_or(PANICKED);
    // Only a program whose `main` is in Rust flushes at its end.
    let _ = io::stdout().flush();
    exit
}

fn dispatch(command: Command) -> anyhow::Result<u8> {
    match command {
        Command::Prove(arguments) => return prove::run(arguments),
        Command::Show(arguments) => return show::run(arguments),
        Command::Import(arguments) => import::import(arguments)?,
        Command::Encode(arguments) => import::encode(arguments)?,
        Command::Fmt(arguments) => return fmt::run(arguments),
        Command::Logics(arguments) => logics::run(arguments)?,
        Command::Table(arguments) => table::table(arguments)?,
        Command::Eval(arguments) => table::eval(arguments)?,
        Command::Compare(arguments) => return compare::run(arguments),
        Command::Define(arguments) => return define::run(arguments),
        Command::Calculus(arguments) => calculus::run(arguments)?,
        Command::Derive(arguments) => return with_large_stack(|| derive::run(arguments)),
        Command::Gsub(arguments) => gsub::run(arguments)?,
        Command::Completions(arguments) => manual::completions(arguments)?,
        Command::Man(arguments) => manual::man(arguments)?,
    }
    Ok(AS_STATED)
}

fn note(text: &str) {
    let _ = writeln!(io::stderr(), "note: {text}");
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

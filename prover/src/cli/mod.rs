//! The command line. Each command has a file, which parses its arguments, calls `api`, and prints.

mod batch;
mod calculus;
mod chosen_calculus;
mod chosen_logic;
mod compare;
mod deciding;
mod define;
mod derive;
mod destination;
mod exhibits;
mod exit;
mod find;
mod fmt;
mod formats;
mod gsub;
mod import;
mod job;
mod layout;
mod logics;
mod manual;
mod messages;
mod process;
mod progress;
mod prove;
mod reading;
mod referee;
mod searching;
mod show;
mod sources;
mod table;
mod timeout;

use crate::api::command::with_large_stack;
use crate::error::Wrong;
use clap::{CommandFactory, Parser};
use exit::Exit;
use std::ffi::OsString;
use std::io::{self, Write};
use std::panic::{self, AssertUnwindSafe};
use std::process::ExitCode;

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
    Find(find::Arguments),
    Calculus(calculus::Arguments),
    Derive(derive::Arguments),
    Referee(referee::Arguments),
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
            messages::report(&error);
            if error.is::<Wrong>() { Exit::Opposite } else { Exit::Failed }
        })
    };
    // Python would exit with 1, which is a verdict.
    let exit = panic::catch_unwind(AssertUnwindSafe(run)).unwrap_or(Exit::Panicked);
    // Only a program whose `main` is in Rust flushes at its end.
    let _ = io::stdout().flush();
    exit.code()
}

fn dispatch(command: Command) -> anyhow::Result<Exit> {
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
        Command::Find(arguments) => return find::run(arguments),
        Command::Calculus(arguments) => calculus::run(arguments)?,
        Command::Derive(arguments) => return with_large_stack(|| derive::run(arguments)),
        Command::Referee(arguments) => return referee::run(arguments),
        Command::Gsub(arguments) => gsub::run(arguments)?,
        Command::Completions(arguments) => manual::completions(arguments, Command::command())?,
        Command::Man(arguments) => manual::man(arguments, Command::command())?,
    }
    Ok(Exit::AsStated)
}

//! The `gsix-check` program.

mod arguments;
mod claims;
mod inputs;
mod report;

use anyhow::Result;
use arguments::Options;
use gsix_check::Rule;
use report::{NO_VERDICT, PASSED, REJECTED, Report, Reports};
use std::io::{self, Write};
use std::{path::PathBuf, process::ExitCode, sync::mpsc, thread};

fn main() -> ExitCode {
    ExitCode::from(run(&mut io::stdout().lock()).unwrap_or_else(|error| {
        // If standard error is closed too, the exit code must do.
        let _ = writeln!(io::stderr(), "error: {error:#}");
        NO_VERDICT
    }))
}

fn run(out: &mut impl Write) -> Result<u8> {
    let only_argument = std::env::args_os().nth(1).filter(|_| std::env::args_os().len() == 2);
    match only_argument.unwrap_or_default().to_str() {
        Some("-h" | "--help") => out.write_all(include_bytes!("help.txt"))?,
        Some("-V" | "--version") => writeln!(out, "gsix-check {}", env!("CARGO_PKG_VERSION"))?,
        Some("--rules") => return print_rules(out),
        _ => return check_all(&arguments::parse()?, out),
    }
    Ok(PASSED)
}

fn print_rules(out: &mut impl Write) -> Result<u8> {
    for (code, rule @ Rule { conclusion, .. }) in Rule::all().iter().enumerate() {
        let result = rule.test().map_or_else(|error| error.message, |()| "sound".into());
        let name = format!("({})", rule.name);
        let premises = match rule.premises {
            [] => "axiom (extension)".into(),
            texts => format!("from {}", texts.join("  and  ")),
        };
        writeln!(out, "{code:2}  {name:7} {conclusion:13} {premises:24} {result}")?;
    }
    Ok(if Rule::all().iter().all(|rule| rule.test().is_ok()) { PASSED } else { REJECTED })
}

fn check_all(options: &Options, out: &mut impl Write) -> Result<u8> {
    let paths = inputs::certificates(&options.inputs)?;
    let mut exit = PASSED;
    let mut print = |report: &Report| {
        exit = exit.max(report.exit);
        let line = if options.json { &report.json.to_string() } else { &report.text };
        Ok(writeln!(out, "{line}")?)
    };
    let mut bind = |reports: Reports| claims::bind(&claims::read(options)?, reports, &mut print);
    in_parallel(&paths, options, &mut bind).map(|()| exit)
}

type Take<'a> = &'a mut dyn FnMut(Reports) -> Result<()>;

/// Gives `take` the report of each path, in order, while the later ones are being checked.
fn in_parallel(paths: &[PathBuf], options: &Options, take: Take) -> Result<()> {
    thread::scope(|scope| {
        // Worker k takes every k-th path, so taking from the workers in turn restores the order.
        let workers = thread::available_parallelism().map_or(1, usize::from).min(paths.len());
        let mut queues = Vec::new();
        for first in 0..workers {
            let (sender, queue) = mpsc::sync_channel(256);
            let mut share = paths.iter().skip(first).step_by(workers);
            let work = move || share.try_for_each(|p| sender.send(Report::of(p, options)).ok());
            thread::Builder::new().spawn_scoped(scope, work)?;
            queues.push(queue);
        }
        take(&mut paths.iter().zip(queues.iter().cycle()).map(|(p, q)| Ok((&**p, q.recv()?))))
    })
}

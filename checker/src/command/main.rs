//! The `gsix-check` program.

mod arguments;
mod inputs;
mod report;

use anyhow::Result;
use arguments::{Action, Options};
use gsix_check::{Claim, Rule};
use report::{Fact, Report};
use std::collections::{HashMap, HashSet};
use std::io::{self, Write};
use std::{process::ExitCode, sync::mpsc, thread};

fn main() -> ExitCode {
    ExitCode::from(run(&mut io::stdout().lock()).unwrap_or_else(|error| {
        // If standard error is closed too, the exit code must do.
        let _ = writeln!(io::stderr(), "error: {error:#}");
        2
    }))
}

fn run(out: &mut impl Write) -> Result<u8> {
    match arguments::parse()? {
        Action::Help => out.write_all(include_bytes!("help.txt"))?,
        Action::Version => writeln!(out, "gsix-check {}", env!("CARGO_PKG_VERSION"))?,
        Action::Rules => return print_rules(out),
        Action::Check(options) => return check_all(&options, out),
    }
    Ok(0)
}

fn print_rules(out: &mut impl Write) -> Result<u8> {
    let mut exit = 0;
    for (code, rule) in Rule::all().iter().enumerate() {
        let result = rule.test().map_or_else(|error| error.message, |()| "sound".into());
        exit |= u8::from(result != "sound");
        let (name, conclusion) = (format!("({})", rule.name), rule.conclusion);
        let premises = match rule.premises {
            [] => "axiom (extension)".into(),
            texts => format!("from {}", texts.join("  and  ")),
        };
        writeln!(out, "{code:2}  {name:7} {conclusion:13} {premises:24} {result}")?;
    }
    Ok(exit)
}

fn check_all(options: &Options, out: &mut impl Write) -> Result<u8> {
    let paths = inputs::certificates(&options.inputs)?;
    let (mut exit, mut established) = (0, HashMap::new());
    let mut print = |report: &Report| {
        exit = exit.max(report.exit);
        let line = if options.json { &report.json.to_string() } else { &report.text };
        writeln!(out, "{line}")
    };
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
        let claims = options.claims.as_ref().map_or(Ok(Vec::new()), inputs::claims)?;
        let wanted: Vec<_> = claims.iter().map(|c| (c.sequent.claim_id(), c.valid)).collect();
        for queue in queues.iter().cycle().take(paths.len()) {
            let report = queue.recv()?;
            print(&report)?;
            established.extend(report.established.map(|statement| (statement, report.text)));
        }
        anyhow::Ok(unmet(&claims, &wanted, &established).iter().try_for_each(print)?)
    })?;
    Ok(exit)
}

/// Reports each claim that no certificate establishes, beside what is established instead.
fn unmet(claims: &[Claim], wanted: &[Fact], established: &HashMap<Fact, String>) -> Vec<Report> {
    let claimed: HashSet<_> = wanted.iter().collect();
    let spare = established.iter().filter(|(key, _)| !claimed.contains(key)).map(|entry| entry.1);
    let mut spare: Vec<_> = spare.map(String::as_str).collect();
    spare.sort_unstable();
    spare.truncate(3);
    let missing = claims.iter().zip(wanted).filter(|(_, key)| !established.contains_key(key));
    let report = |(claim, (id, valid)): (&Claim, &Fact)| {
        let found = match established.get(&(id.clone(), !valid)) {
            Some(opposite) => format!("the opposite: {opposite}"),
            None if spare.is_empty() => "none".into(),
            None => format!("only others, such as {}", spare.join("; ")),
        };
        let statement = claim.sequent.print(*valid, 1000);
        let error = format!("expected a certificate of `{statement}`, found {found}");
        let subject = format!("{}: not established", claim.name.as_deref().unwrap_or("claim"));
        let mut report = Report::failure(1, None, &subject, &error);
        report.json["claim_id"] = id.as_str().into();
        report
    };
    missing.map(report).collect()
}

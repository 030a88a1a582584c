//! `gsix fmt`

use super::deciding::Deciding;
use super::exit::Exit;
use super::reading::ReadingOptions;
use super::timeout::seconds;
use super::{messages, sources};
use crate::api::command::{Rewriting, Rewritten, Source, is_uncompressed};
use crate::{Statement, output};
use anyhow::{Context, Result, ensure};
use std::ffi::OsString;
use std::fs::File;
use std::path::Path;
use std::time::Duration;

/// Print any input, DIMACS included, as a canonical claims file
#[derive(clap::Args)]
#[command(after_help = "\
Exit 0: done; with --check, every file is canonical
     1: with --check, some file is not
     2: bad usage or input, an I/O error, or a limit passed
     3: with --decide, some claim is undecided in time")]
pub struct Arguments {
    /// A claim, a claims file, a DIMACS file, or - for standard input
    #[arg(required = true, value_name = "CLAIM|FILE|-")]
    inputs: Vec<OsString>,
    #[command(flatten)]
    reading: ReadingOptions,
    /// Rewrite each claims file in place, keeping its comments
    #[arg(long, group = "mode")]
    write: bool,
    /// Name each file that --write would change
    #[arg(long, group = "mode")]
    check: bool,
    /// Print the plain sequent that each statement stands for
    #[arg(long, group = "mode")]
    expand: bool,
    /// Decide each claim, and write it with the verdict that it has
    #[arg(long, conflicts_with = "expand")]
    decide: bool,
    /// With --decide: give up on a claim after S seconds
    #[arg(long, value_name = "S", value_parser = seconds, requires = "decide")]
    timeout: Option<Duration>,
}

/// A file that is not canonical.
struct Change<'a> {
    source: &'a Source,
    canonical: String,
}

pub fn run(arguments: Arguments) -> Result<Exit> {
    let sources = sources::all(&arguments.inputs)?;
    if arguments.write || arguments.check {
        return in_place(&sources, &arguments);
    }
    let options = &arguments.reading;
    if arguments.decide {
        let queries = options.with(|reading| reading.queries_of(&sources))?;
        let deciding = Deciding::new(queries.count(), arguments.timeout)?;
        let (text, exit) = deciding.run(|answer| Ok(queries.decide(answer)?))?;
        messages::print(&text)?;
        return Ok(exit);
    }
    if arguments.expand {
        let statements = options.with(|reading| reading.statements_of(&sources))?;
        messages::print(&Statement::expansions(statements)?)?;
    } else {
        messages::print(&options.with(|reading| reading.canonical_file(&sources))?)?;
    }
    Ok(Exit::AsStated)
}

/// Every file is read and decided before any is written, so that none is written if one has a fault.
fn in_place(sources: &[Source], arguments: &Arguments) -> Result<Exit> {
    let mut files: Vec<Rewriting> = arguments
        .reading
        .with(|reading| sources.iter().map(|source| reading.rewriting(source)).collect())?;
    for source in sources {
        let path = path_of(source)?;
        ensure!(arguments.check || can_be_rewritten(path), unsuitable(source));
    }
    if arguments.decide {
        let exit = decide(&mut files, arguments.timeout)?;
        if exit != Exit::AsStated {
            let outcome = if arguments.write { "rewritten" } else { "checked" };
            messages::note(&format!("not every claim is decided, so no file is {outcome}"));
            return Ok(exit);
        }
    }
    let mut changes = Vec::new();
    for (source, file) in sources.iter().zip(&files) {
        if let Rewritten::Changed(canonical) = file.rewritten()? {
            changes.push(Change { source, canonical });
        }
    }
    if arguments.check {
        for change in &changes {
            messages::print(&format!("{}: not canonical\n", change.source.origin))?;
        }
        return Ok(Exit::as_stated_if(changes.is_empty()));
    }
    if arguments.decide {
        changes.iter().try_for_each(|change| check_unedited(change.source))?;
    }
    for Change { source, canonical } in changes {
        output::write_to(path_of(source)?, canonical.as_bytes())?;
        messages::print(&format!("{}: rewritten\n", source.origin))?;
    }
    Ok(Exit::AsStated)
}

fn decide(files: &mut [Rewriting], timeout: Option<Duration>) -> Result<Exit> {
    files.iter().try_for_each(Rewriting::check_before_a_search)?;
    let deciding = Deciding::new(files.iter().map(Rewriting::count).sum(), timeout)?;
    let ((), exit) =
        deciding.run(|answer| files.iter_mut().try_for_each(|file| file.decide(answer)))?;
    Ok(exit)
}

/// A search may take long, and what was saved to the file meanwhile must not be lost.
fn check_unedited(source: &Source) -> Result<()> {
    let path = path_of(source)?;
    let now = Source::of_file(path, sources::open(path)?)?;
    ensure!(
        now.text == source.text,
        "{} has changed during the search, so no file is rewritten",
        source.origin
    );
    Ok(())
}

fn path_of(source: &Source) -> Result<&Path> {
    source.path.as_deref().with_context(|| unsuitable(source))
}

fn unsuitable(source: &Source) -> String {
    format!("{} is no uncompressed file", source.origin)
}

fn can_be_rewritten(path: &Path) -> bool {
    path != "-" && path.is_file() && File::open(path).is_ok_and(is_uncompressed)
}

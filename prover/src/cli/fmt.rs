//! `gsix fmt`

use super::exit::Exit;
use super::reading::ReadingOptions;
use super::{messages, sources};
use crate::api::command::{Rewritten, Source, is_uncompressed};
use crate::{Statement, output};
use anyhow::{Context, Result, ensure};
use std::ffi::OsString;
use std::fs::File;
use std::path::Path;

/// Print any input, DIMACS included, as a canonical claims file
#[derive(clap::Args)]
#[command(after_help = "\
Exit 0: done; with --check, every file is canonical
     1: with --check, some file is not
     2: bad usage or input, an I/O error, or a limit passed")]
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
}

/// A file that is not canonical.
struct Change<'a> {
    origin: &'a str,
    path: &'a Path,
    canonical: String,
}

pub fn run(arguments: Arguments) -> Result<Exit> {
    let sources = sources::all(&arguments.inputs)?;
    let options = &arguments.reading;
    if arguments.write {
        for change in changes(&sources, &arguments)? {
            output::write_to(change.path, change.canonical.as_bytes())?;
            messages::print(&format!("{}: rewritten\n", change.origin))?;
        }
    } else if arguments.check {
        let changes = changes(&sources, &arguments)?;
        for change in &changes {
            messages::print(&format!("{}: not canonical\n", change.origin))?;
        }
        return Ok(Exit::as_stated_if(changes.is_empty()));
    } else if arguments.expand {
        let statements = options.with(|reading| reading.statements_of(&sources))?;
        messages::print(&Statement::expansions(statements)?)?;
    } else {
        messages::print(&options.with(|reading| reading.canonical_file(&sources))?)?;
    }
    Ok(Exit::AsStated)
}

/// Every file is read here, so that none is written if one has a fault.
fn changes<'a>(sources: &'a [Source], arguments: &Arguments) -> Result<Vec<Change<'a>>> {
    let all_rewritten: Vec<Rewritten> = arguments
        .reading
        .with(|reading| sources.iter().map(|source| reading.rewritten(source)).collect())?;
    let mut changes = Vec::new();
    for (source, rewritten) in sources.iter().zip(all_rewritten) {
        let unsuitable = || format!("{} is no uncompressed file", source.origin);
        let path = source.path.as_deref().with_context(unsuitable)?;
        ensure!(arguments.check || can_be_rewritten(path), unsuitable());
        if let Rewritten::Changed(canonical) = rewritten {
            changes.push(Change { origin: &source.origin, path, canonical });
        }
    }
    Ok(changes)
}

fn can_be_rewritten(path: &Path) -> bool {
    path != "-" && path.is_file() && File::open(path).is_ok_and(is_uncompressed)
}

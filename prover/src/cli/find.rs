//! `gsix find`

use super::exit::Exit;
use super::reading::ReadingOptions;
use super::searching::Searching;
use super::{messages, sources};
use crate::api::findings::ExpectedFolder;
use crate::{MatrixSearch, Wanted};
use anyhow::{Result, bail};
use std::ffi::OsString;

/// Find a smallest matrix in which the claims and the denials of a file hold
#[derive(clap::Args)]
#[command(
    after_help = "\
Exit 0: a matrix is found; with --independent, one for each claim
     1: there is none with up to N values
     2: bad usage or input, an I/O error, or a limit passed
     3: time ran out",
    mut_arg("out_dir", |it| it.help("Write the claims file to DIR/claims.six too, with its certificates")),
    mut_arg("timeout", |it| it.help("Give up after S seconds in all")),
    mut_arg("logic", |it| it.help("Keep the values and the tables of this logic, and find the other connectives")),
    mut_arg("tables", |it| it.hide(true))
)]
pub struct Arguments {
    /// A claims file, - for standard input, or the claims themselves. Values and tables that it gives are kept
    #[arg(value_name = "FILE|CLAIM", required = true)]
    claims: Vec<OsString>,
    /// Try matrices with up to N values
    #[arg(long, value_name = "N", default_value_t = Wanted::default().max_values)]
    max_values: usize,
    /// Deny each claim in turn
    #[arg(long)]
    independent: bool,
    /// List all matrices of the least size, up to isomorphism
    #[arg(long, conflicts_with = "independent")]
    all: bool,
    #[command(flatten)]
    reading: ReadingOptions,
    /// Print a JSON object for each search
    #[arg(long)]
    json: bool,
    #[command(flatten)]
    searching: Searching,
}

pub fn run(arguments: Arguments) -> Result<Exit> {
    let Arguments { claims, max_values, independent, all, mut reading, json, searching } =
        arguments;
    // A logic that is named keeps its tables, even if it is Six.
    reading.tables = reading.logic.is_some();
    let Ok([source]) = <[_; 1]>::try_from(sources::all(&claims)?) else {
        bail!("expected one claims file")
    };
    let inputs = reading.inputs(source.path.as_slice());
    searching.check_room(|| vec![ExpectedFolder::of_one_file()], &inputs)?;
    let wanted = Wanted { max_values, independent, all };
    let question = reading.with(|reading| reading.matrix_question(&source, &wanted))?;
    let found = searching.run(|options, report| question.answer(options, report))?;
    for warning in found.warnings() {
        messages::tell(&format!("warning: {warning}"));
    }
    // The findings are written even if no one reads the text.
    let printed = messages::print(&if json { found.json() } else { found.to_string() });
    searching.write(|| found.findings(), &inputs)?;
    printed?;
    Ok(found.searches().iter().map(exit).fold(Exit::AsStated, Exit::max))
}

fn exit(search: &MatrixSearch) -> Exit {
    match (search.matrices(), search.is_complete()) {
        ([_, ..], _) => Exit::AsStated,
        ([], true) => Exit::Opposite,
        ([], false) => Exit::Undecided,
    }
}

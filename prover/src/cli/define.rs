//! `gsix define`

use super::exit::Exit;
use super::reading::ReadingOptions;
use super::searching::Searching;
use super::{messages, sources};
use crate::api::command::{DEFINITION_STOPPED, Source, definition_stopped_json, logics};
use crate::api::findings::ExpectedFolder;
use crate::{Defined, Error, Logic};
use anyhow::Result;
use std::ffi::{OsStr, OsString};
use std::path::Path;

/// Find a shortest definition from given connectives, or say why there is none
#[derive(clap::Args)]
#[command(after_help = "\
Exit 0: it is definable
     1: it is not
     2: bad usage or input, or an I/O error
     3: unknown, as the search passed its limit or ran out of time")]
pub struct Arguments {
    /// A connective, a formula, a table such as '["1", "0", "0"]', or a file that ends in one of the
    /// first two or in a labelled table
    #[arg(allow_hyphen_values = true)]
    target: OsString,
    /// The connectives to use, with commas between them [default: the logic's others]
    #[arg(long, value_name = "LIST", value_delimiter = ',', allow_hyphen_values = true)]
    using: Option<Vec<String>>,
    #[command(flatten)]
    reading: ReadingOptions,
    /// Print a JSON object
    #[arg(long)]
    json: bool,
    #[command(flatten)]
    searching: Searching,
}

pub fn run(Arguments { target, using, reading, json, searching }: Arguments) -> Result<Exit> {
    let logic = reading.logic()?;
    let source = source(&target, &logic)?;
    let inputs = reading.inputs(source.path.as_slice());
    searching.check_room(|| ExpectedFolder::of_each(&[logic]), &inputs)?;
    let using = using.as_deref().map(trimmed);
    let found = reading.with(|reading| {
        searching
            .run(|options, report| reading.definition(&source, using.as_deref(), options, report))
    });
    let definition = match found {
        Err(error) if matches!(error.downcast_ref(), Some(Error::Stopped)) => {
            let text = if json {
                definition_stopped_json().to_string()
            } else {
                DEFINITION_STOPPED.into()
            };
            messages::print(&(text + "\n"))?;
            return Ok(Exit::Undecided);
        }
        found => found?,
    };
    let text = if json { definition.json() } else { definition.to_string() };
    // The findings are written even if no one reads the text.
    let printed = messages::print(&(text + "\n"));
    searching.write(|| definition.findings(), &inputs)?;
    printed?;
    Ok(match definition.finding() {
        Defined::By { .. } => Exit::AsStated,
        Defined::LeavesASet { .. } | Defined::Exhausted(_) => Exit::Opposite,
        Defined::Unknown(_) => Exit::Undecided,
    })
}

/// The names without the spaces around them. Empty ones are left out.
fn trimmed(names: &[String]) -> Vec<&str> {
    names.iter().map(|name| name.trim()).filter(|name| !name.is_empty()).collect()
}

/// A connective may be named `-` or `.`, and a value `1/2`, so little else is taken for a file.
fn source(argument: &OsStr, logic: &Logic) -> Result<Source> {
    let Some(text) = argument.to_str() else { return sources::one(argument) };
    let path = Path::new(text);
    let looks_like_a_file =
        text == "-" || text.ends_with(".six") || path.exists() && !path.is_dir();
    if looks_like_a_file && !logics::has_connective(logic, text) {
        return sources::one(argument);
    }
    Ok(Source::typed(text))
}

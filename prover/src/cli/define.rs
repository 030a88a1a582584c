//! `gsix define`

use super::reading::ReadingOptions;
use super::searching::Searching;
use super::{AS_STATED, OPPOSITE, UNDECIDED, sources};
use crate::input::Source;
use crate::output::Inputs;
use crate::{Defined, Definition, Error, Logic};
use anyhow::Result;
use serde_json::{Value as Json, json};
use std::ffi::{OsStr, OsString};
use std::io::{self, Write};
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

pub fn run(Arguments { target, using, reading, json, searching }: Arguments) -> Result<u8> {
    let source = source(&target, &reading.logic()?)?;
    let inputs = Inputs::new(source.path.iter().map(|path| path.as_os_str()).chain(reading.file()));
    let using = using.as_ref().map(|all| {
        Vec::from_iter(all.iter().map(|name| name.trim()).filter(|name| !name.is_empty()))
    });
    let found = reading.with(|reading| {
        searching
            .run(|options, report| reading.definition(&source, using.as_deref(), options, report))
    });
    let definition = match found {
        Err(error) if matches!(error.downcast_ref(), Some(Error::Stopped)) => {
            let object = json!({ "definable": null, "stopped": true }).to_string();
            writeln!(io::stdout(), "{}", if json { &object } else { "unknown: the time ran out" })?;
            return Ok(UNDECIDED);
        }
        found => found?,
    };
    let text = if json { object(&definition).to_string() } else { definition.to_string() };
    let printed = writeln!(io::stdout(), "{text}");
    searching.write(|| definition.findings(), &inputs)?;
    printed?;
    Ok(match definition.finding() {
        Defined::By { .. } => AS_STATED,
        Defined::LeavesASet { .. } | Defined::Exhausted(_) => OPPOSITE,
        Defined::Unknown(_) => UNDECIDED,
    })
}

/// A connective may be named `-` or `.`, and a value `1/2`, so little else is taken for a file.
fn source(argument: &OsStr, logic: &Logic) -> Result<Source> {
    let is_file = |text: &str| {
        text == "-"
            || text.ends_with(".six")
            || Path::new(text).exists() && !Path::new(text).is_dir()
    };
    match argument.to_str() {
        Some(text) if !is_file(text) || logic.matrix().connective(text).is_some() => {
            Ok(Source::typed(text))
        }
        _ => sources::one(argument),
    }
}

fn object(definition: &Definition) -> Json {
    let mut object = match definition.finding() {
        Defined::By { line, formula, answer } => json!({
            "definable": true, "definition": line, "formula": formula,
            "statement": answer.statement().to_string(), "shortest": true, "uncertified": ["shortest"],
        }),
        Defined::LeavesASet { values, operands, result } => json!({
            "definable": false, "closed_set": values, "operands": operands, "result": result,
            "uncertified": ["definable"],
        }),
        Defined::Exhausted(functions) => {
            json!({ "definable": false, "functions": functions, "uncertified": ["definable"] })
        }
        Defined::Unknown(symbols) => {
            json!({ "definable": null, "symbols": symbols, "uncertified": ["symbols"] })
        }
    };
    object["target"] = definition.target().into();
    object["using"] = definition.using().into();
    object
}

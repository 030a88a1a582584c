//! The command line.

use anyhow::{Result, bail};
use lexopt::Arg::{Long, Short, Value};
use lexopt::ValueExt;
use std::path::PathBuf;

pub enum Action {
    Help,
    Version,
    Rules,
    Check(Options),
}

pub enum Claims {
    Text(String),
    File(PathBuf),
}

#[derive(Default)]
pub struct Options {
    pub inputs: Vec<PathBuf>,
    pub claims: Option<Claims>,
    pub cut_free: bool,
    pub matrix: bool,
    pub json: bool,
}

pub fn parse() -> Result<Action> {
    let (mut parser, mut options) = (lexopt::Parser::from_env(), Options::default());
    // Beside a certificate, these would give exit 0 with nothing checked.
    let alone = std::env::args_os().len() == 2;
    while let Some(argument) = parser.next()? {
        match argument {
            Short('h') | Long("help") if alone => return Ok(Action::Help),
            Short('V') | Long("version") if alone => return Ok(Action::Version),
            Long("rules") if alone => return Ok(Action::Rules),
            Long(name @ ("help" | "version" | "rules")) => bail!("--{name} must stand alone"),
            Long("claim" | "claims") if options.claims.is_some() => {
                bail!("give only one --claim or --claims")
            }
            Long("claim") => options.claims = Some(Claims::Text(parser.value()?.string()?)),
            Long("claims") => options.claims = Some(Claims::File(parser.value()?.into())),
            Long("cut-free") => options.cut_free = true,
            Long("matrix") => options.matrix = true,
            Long("json") => options.json = true,
            Value(path) => options.inputs.push(path.into()),
            _ => bail!("{}; see --help", argument.unexpected()),
        }
    }
    let from_input = matches!(&options.claims, Some(Claims::File(path)) if path == "-");
    let readers =
        options.inputs.iter().filter(|path| *path == "-").count() + usize::from(from_input);
    if readers > 1 { bail!("`-` may be given only once") } else { Ok(Action::Check(options)) }
}

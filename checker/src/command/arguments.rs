//! The command line of a check.

use anyhow::{Result, bail, ensure};
use lexopt::prelude::*;
use std::path::PathBuf;

#[derive(Default)]
pub struct Options {
    pub inputs: Vec<PathBuf>,
    pub claim: Option<String>,
    pub claims: Option<PathBuf>,
    pub strict: bool,
    pub cut_free: bool,
    pub matrix: bool,
    pub json: bool,
}

pub fn parse() -> Result<Options> {
    let mut parser = lexopt::Parser::from_env();
    let mut options = Options::default();
    while let Some(argument) = parser.next()? {
        let has_claims = options.claim.is_some() || options.claims.is_some();
        match argument {
            // Beside a certificate, these would give exit 0 with nothing checked.
            Long(name @ ("help" | "version" | "rules")) => bail!("--{name} must stand alone"),
            Long("claim" | "claims") if has_claims => bail!("give only one --claim or --claims"),
            Long("claim") => options.claim = Some(parser.value()?.string()?),
            Long("claims") => options.claims = Some(parser.value()?.into()),
            Long("strict") => options.strict = true,
            Long("cut-free") => options.cut_free = true,
            Long("matrix") => options.matrix = true,
            Long("json") => options.json = true,
            Value(path) => options.inputs.push(path.into()),
            _ => bail!("{}; see --help", argument.unexpected()),
        }
    }
    let from_input = options.inputs.iter().chain(&options.claims).filter(|path| *path == "-");
    ensure!(from_input.count() <= 1, "`-` may be given only once");
    Ok(options)
}

//! `gsix fmt`

use crate::input;
use anyhow::Result;
use std::ffi::OsString;
use std::io::{self, BufWriter, Write};

/// Print any input, DIMACS included, as a canonical claims file
#[derive(clap::Args)]
pub struct Arguments {
    /// A claim, a claims file, a DIMACS file, or - for standard input
    #[arg(required = true, value_name = "CLAIM|FILE|-")]
    inputs: Vec<OsString>,
}

pub fn run(arguments: Arguments) -> Result<()> {
    let mut out = BufWriter::new(io::stdout().lock());
    for claim in input::read_all(&arguments.inputs)? {
        let name = claim.name.map(|name| name + ": ").unwrap_or_default();
        // What was read from text prints in a length proportional to that text.
        writeln!(out, "{name}{}", claim.sequent.print(claim.valid, usize::MAX))?;
    }
    Ok(out.flush()?)
}

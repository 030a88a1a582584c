//! `gsix import` and `gsix encode`

use crate::import::{self, solver};
use crate::output::{self, Inputs};
use crate::{input, view::summary};
use anyhow::{Context, Result};
use std::ffi::OsString;
use std::io::{self, Write};
use std::path::PathBuf;

/// Make a certificate of a derivation or a solver's answer, without searching
#[derive(clap::Args)]
#[command(after_help = "\
Exit 0: the certificate is written
     1: a step is wrong
     2: bad usage or input, an I/O error, or a limit passed")]
pub struct Import {
    /// The JSON form, the text form or, with --claim, an LRAT proof or a model; - is standard input
    file: PathBuf,
    /// Write the certificate to CERT (- is standard output)
    #[arg(short, long, value_name = "CERT")]
    output: Option<PathBuf>,
    /// For a solver's answer: the file that `gsix encode` wrote, or the claim that it was given
    #[arg(long, value_name = "CLAIM|FILE")]
    claim: Option<OsString>,
}

/// Write a claim as a DIMACS problem, for another SAT solver
#[derive(clap::Args)]
pub struct Encode {
    /// One claim, or a file that holds one
    #[arg(value_name = "CLAIM|FILE|-")]
    claim: OsString,
    /// Write to FILE, not to standard output
    #[arg(short, long, value_name = "FILE", default_value = "-", hide_default_value = true)]
    output: PathBuf,
}

pub fn import(Import { file, output, claim }: Import) -> Result<()> {
    let inputs = Inputs::new([file.as_os_str()].into_iter().chain(claim.as_deref()));
    output.iter().try_for_each(|path| inputs.protect(path))?;
    let sequent = claim.as_deref().map(solver::read_claim).transpose()?;
    let (source, origin) = (input::decompressed(input::open(&file)?), input::shown(&file));
    let read = || match sequent {
        Some(sequent) => solver::import(&sequent, source?),
        None => {
            let text = gsix_check::read_text(source?)
                .context("not the JSON or the text form; a solver's answer needs --claim")?;
            let imported = import::from_text(&text, &origin)?;
            imported.notes.iter().for_each(|note| super::note(note));
            Ok(imported.certificate)
        }
    };
    let certificate = read().with_context(|| origin.clone())?;
    output.iter().try_for_each(|path| output::write_to(path, certificate.bytes()))?;
    let headline = summary::headline(certificate.verified());
    match output.is_some_and(|path| path == *"-") {
        true => Ok(writeln!(io::stderr(), "{headline}")?),
        false => Ok(writeln!(io::stdout(), "{headline}")?),
    }
}

pub fn encode(Encode { claim, output }: Encode) -> Result<()> {
    Inputs::new([&claim]).protect(&output)?;
    output::write_to(&output, solver::encode(&input::one(input::read(&claim)?)?)?.as_bytes())
}

//! `gsix import` and `gsix encode`

use super::reading::ReadingOptions;
use super::{messages, sources};
use crate::api::command::import::{self, ImportedEvidence, SolvedClaim};
use crate::api::command::{TemporaryFile, decompressed};
use crate::output::{self, Sink};
use crate::path::shown;
use crate::{Options, Rules};
use anyhow::{Context, Result};
use std::ffi::{OsStr, OsString};
use std::io::{self, Write};
use std::path::{Path, PathBuf};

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
    /// For a solver's answer: the DIMACS file that it solved, or the claim that was encoded
    #[arg(long, value_name = "CLAIM|FILE")]
    claim: Option<OsString>,
    /// Check each step of the text form against the rules in this file
    #[arg(long, value_name = "FILE", conflicts_with = "claim")]
    calculus: Option<PathBuf>,
    /// Give a certificate without cut, by search if the cuts cannot be rewritten
    #[arg(long)]
    cut_free: bool,
    #[command(flatten)]
    reading: ReadingOptions,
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
    #[command(flatten)]
    reading: ReadingOptions,
}

pub fn import(
    Import { file, output, claim, calculus, cut_free, mut reading }: Import,
) -> Result<()> {
    let rules = calculus.map(|path| reading.take_calculus(&path)).transpose()?;
    let options = Options { cut_free, ..Options::default() };
    if let Some(output) = &output {
        let mut arguments = vec![file.as_os_str()];
        arguments.extend(claim.as_deref());
        reading.inputs(&arguments).protect(output)?;
    }
    let mut imported = match claim {
        Some(claim) => import_answer(&file, &claim, &reading, &options)?,
        None => import_derivation(&file, &reading, rules.as_ref())?,
    };
    if cut_free {
        imported = imported.without_cut(&options)?;
    }
    for note in imported.notes() {
        messages::note(note);
    }
    if let Some(output) = &output {
        Sink::of(output)?.save(imported.content())?;
    }
    if output.as_deref().is_some_and(output::is_standard_output) {
        writeln!(io::stderr(), "{}", imported.headline())?;
    } else {
        writeln!(io::stdout(), "{}", imported.headline())?;
    }
    Ok(())
}

/// Imports the text form or the JSON form.
fn import_derivation(
    file: &Path,
    options: &ReadingOptions,
    rules: Option<&Rules>,
) -> Result<ImportedEvidence> {
    let content = sources::open(file)?;
    let origin = shown(file);
    let read = || anyhow::Ok(gsix_check::read_text(decompressed(content)?)?);
    let text = read().context("not the JSON or the text form; a solver's answer needs --claim");
    options
        .with(|reading| ImportedEvidence::of_text(&text?, &origin, reading, rules))
        .context(origin)
}

/// Imports a SAT solver's answer about the claim.
fn import_answer(
    file: &Path,
    claim: &OsStr,
    reading: &ReadingOptions,
    options: &Options,
) -> Result<ImportedEvidence> {
    let claim = reading.with(|reading| SolvedClaim::read(reading, &sources::one(claim)?))?;
    // A pipe cannot be read twice, so what comes through one is kept in a temporary file.
    let is_pipe = file == "-" || !file.is_file();
    let mut copy = None;
    if is_pipe && claim.may_read_twice() {
        let content = sources::open(file)?;
        copy = Some(temporary_copy(content).context("cannot copy the answer to a temporary file")?);
    }
    let open = || match &copy {
        Some(copy) => Ok(decompressed(copy.reader_at(0))?),
        None => Ok(decompressed(sources::open(file)?)?),
    };
    claim.import(open, options).with_context(|| shown(file))
}

fn temporary_copy(mut content: impl io::Read) -> io::Result<TemporaryFile> {
    let mut file = TemporaryFile::new()?;
    io::copy(&mut content, &mut file)?;
    Ok(file)
}

pub fn encode(Encode { claim, output, reading }: Encode) -> Result<()> {
    reading.inputs(&[&claim]).protect(&output)?;
    let problem = reading.with(|reading| import::encode(reading, &sources::one(&claim)?))?;
    output::write_to(&output, problem.as_bytes())
}

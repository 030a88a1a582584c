//! `gsix completions` and `gsix man`, for both programs.

use crate::output::Sink;
use crate::path::shown;
use anyhow::{Context, Result};
use clap::CommandFactory;
use std::path::PathBuf;

/// Print a script that completes the command line in a shell
#[derive(clap::Args)]
pub struct Completions {
    shell: clap_complete::Shell,
    /// Complete gsix-check, not gsix
    #[arg(long)]
    checker: bool,
}

/// Print the man page of gsix, or write all the man pages
#[derive(clap::Args)]
pub struct Man {
    /// Write a page for each command, and one for gsix-check, into DIR
    #[arg(long, value_name = "DIR")]
    out_dir: Option<PathBuf>,
}

// The checker has no clap, so its command line is described here. A test holds the two equal.
/// Checks proof certificates for the logic Six.
#[derive(clap::Parser)]
#[command(
    name = "gsix-check",
    version,
    after_help = "\
Exit 0: every certificate is correct, and every claim is established
     1: a certificate is rejected, or a claim is not established
     2: bad usage or input, nothing to check, an unknown format version, or a limit passed"
)]
struct Checker {
    /// A certificate, a folder of *.gsix files, or - for standard input
    #[arg(value_name = "CERT|DIR|-")]
    inputs: Vec<PathBuf>,
    /// Require a certificate that establishes this claim
    #[arg(long)]
    claim: Option<String>,
    /// Require one for every claim in the file
    #[arg(long, value_name = "FILE")]
    claims: Option<PathBuf>,
    /// Refuse claims that may not read as they look
    #[arg(long)]
    strict: bool,
    /// Reject derivations that use cut
    #[arg(long)]
    cut_free: bool,
    /// Also try every S6 valuation (at most 8 variables)
    #[arg(long)]
    matrix: bool,
    /// Print how each claim is read; with no certificate, check nothing
    #[arg(long)]
    explain: bool,
    /// Print one JSON object a line
    #[arg(long)]
    json: bool,
    /// Print the rule table, and test each rule against S6
    #[arg(long)]
    rules: bool,
}

pub fn completions(Completions { shell, checker }: Completions, gsix: clap::Command) -> Result<()> {
    let mut command = if checker { Checker::command() } else { gsix };
    let name = command.get_name().to_string();
    let mut script = Vec::new();
    clap_complete::generate(shell, &mut command, name, &mut script);
    Sink::StandardOutput.write(&script)
}

pub fn man(Man { out_dir }: Man, gsix: clap::Command) -> Result<()> {
    let Some(folder) = out_dir else {
        let mut page = Vec::new();
        clap_mangen::Man::new(gsix).render(&mut page)?;
        return Sink::StandardOutput.write(&page);
    };
    let write = || {
        std::fs::create_dir_all(&folder)?;
        clap_mangen::generate_to(gsix, &folder)?;
        clap_mangen::generate_to(Checker::command(), &folder)
    };
    write().with_context(|| format!("cannot write into {}", shown(&folder)))
}

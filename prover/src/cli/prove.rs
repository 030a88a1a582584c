//! `gsix prove`

use super::destination::Destination;
use super::verdict::{Answer, Verdict};
use super::{AS_STATED, FAILED, OPPOSITE, UNDECIDED};
use crate::output::Inputs;
use crate::{Engine, Error, Options, input};
use anyhow::Result;
use gsix_check::Claim;
use std::ffi::OsString;
use std::io::{self, Write};
use std::path::Path;
use std::time::Duration;

/// Decide claims, and certify each answer
#[derive(clap::Args)]
#[command(after_help = "\
Exit 0: every claim is as stated
     1: some claim is the opposite (its certificate is still written)
     2: bad usage or input, an I/O error, or a limit passed
     3: some claim is undecided in time")]
pub struct Arguments {
    /// A claim such as 'p & q => p', a claims file, or - for standard input
    #[arg(required = true, value_name = "CLAIM|FILE|-")]
    inputs: Vec<OsString>,
    #[command(flatten)]
    destination: Destination,
    /// How to search
    #[arg(long, value_enum, default_value = "auto")]
    engine: Engine,
    /// Give up on a claim after S seconds
    #[arg(long, value_name = "S", value_parser = seconds)]
    timeout: Option<Duration>,
    /// Print one JSON object a line
    #[arg(long)]
    json: bool,
}

fn seconds(text: &str) -> Result<Duration, &'static str> {
    let duration = text.parse().ok().and_then(|seconds| Duration::try_from_secs_f64(seconds).ok());
    duration.ok_or("expected a number of seconds, such as 10 or 0.5")
}

pub fn run(arguments: Arguments) -> Result<u8> {
    let mut claims = input::read_all(&arguments.inputs)?;
    let paths = arguments.destination.plan(&mut claims, &Inputs::new(&arguments.inputs))?;
    let options = Options { engine: arguments.engine, timeout: arguments.timeout, cancel: None };
    let mut exits = Vec::new();
    for (index, claim) in claims.iter().enumerate() {
        let (exit, text) = decide(claim, paths.get(index).map(|p| &**p), &arguments, &options);
        exits.push(exit);
        match arguments.destination.is_standard_output() {
            true => io::stderr().write_all(text.as_bytes())?,
            false => io::stdout().write_all(text.as_bytes())?,
        }
    }
    Ok([FAILED, OPPOSITE, UNDECIDED].into_iter().find(|e| exits.contains(e)).unwrap_or(AS_STATED))
}

/// Returns the claim's exit code and its output.
fn decide(
    claim: &Claim,
    path: Option<&Path>,
    arguments: &Arguments,
    options: &Options,
) -> (u8, String) {
    let outcome = crate::prove(&claim.sequent, options);
    let mut written = None;
    let (exit, answer) = match &outcome {
        Ok(certificate) => {
            let verified = certificate.verified();
            let mut exit = if verified.is_valid() == claim.valid { AS_STATED } else { OPPOSITE };
            match path.map(|path| arguments.destination.write(path, certificate.bytes())) {
                Some(Err(error)) => {
                    super::report(&error);
                    exit = FAILED;
                }
                _ => written = path,
            }
            (exit, Answer::Decided(verified))
        }
        Err(error @ Error::Stopped) => {
            (UNDECIDED, Answer::Unknown(&claim.sequent, error.to_string()))
        }
        Err(error) => {
            super::report(&anyhow::anyhow!(
                "{}: {error}",
                claim.name.as_deref().unwrap_or("claim")
            ));
            (FAILED, Answer::Unknown(&claim.sequent, "refused".into()))
        }
    };
    let name = claim.name.as_deref();
    let verdict = Verdict { name, claimed_valid: claim.valid, answer, certificate: written };
    (exit, if arguments.json { verdict.json() } else { verdict.text() })
}

//! `gsix prove`

use super::batch::{Batch, Output};
use super::destination::Destination;
use super::job::{Found, Job};
use super::layout::{LayoutOptions, ProofOptions};
use super::process::Interruption;
use super::reading::ReadingOptions;
use super::{AS_STATED, FAILED, OPPOSITE, UNDECIDED, note};
use crate::interface::document::{Systems, sheet_of};
use crate::output::Inputs;
use crate::proof::certificate::Certified;
use crate::view::verdict::{Finding, Verdict};
use crate::view::{self, render::text};
use crate::{Answer, Engine, Error, Options, Statement, Style};
use anyhow::Result;
use rayon::prelude::*;
use std::ffi::OsString;
use std::io::{self, IsTerminal};
use std::num::NonZeroUsize;
use std::path::Path;
use std::sync::Arc;
use std::sync::atomic::{AtomicBool, Ordering::Relaxed};
use std::time::Duration;

const MOST_THREADS: usize = 256;

/// Decide claims, and certify each answer
#[derive(clap::Args)]
#[command(after_help = "\
Exit 0: every claim is as stated
     1: some claim is the opposite (its certificate is still written)
     2: bad usage or input, an I/O error, or a limit passed
     3: some claim is undecided in time")]
pub struct Arguments {
    /// A claim such as 'p & q => p', a claims file, a DIMACS file, or - for standard input
    #[arg(required = true, value_name = "CLAIM|FILE|-")]
    inputs: Vec<OsString>,
    #[command(flatten)]
    destination: Destination,
    #[command(flatten)]
    reading: ReadingOptions,
    /// How to search
    #[arg(long, value_enum, default_value = "auto")]
    engine: EngineName,
    /// Give a certificate without cut, whichever engine finds it
    #[arg(long)]
    cut_free: bool,
    /// Give up on a claim after S seconds
    #[arg(long, value_name = "S", value_parser = seconds)]
    timeout: Option<Duration>,
    /// Use N cores [default: all]
    #[arg(short, long, value_name = "N")]
    jobs: Option<NonZeroUsize>,
    /// Print one JSON object a line
    #[arg(long)]
    json: bool,
    /// Also print each derivation, as `gsix show` does
    #[arg(long, conflicts_with = "json")]
    show: bool,
    #[command(flatten)]
    proof: ProofOptions,
    #[command(flatten)]
    layout: LayoutOptions,
    /// List every countermodel, up to 1,000, the simplest first
    #[arg(long)]
    all: bool,
    #[arg(skip)]
    systems: Systems,
}

/// Apart from [`Engine`], so that clap is no part of the library's interface.
#[derive(Clone, Copy, clap::ValueEnum)]
enum EngineName {
    /// Cut-free search first, and then clause learning
    Auto,
    /// Backward search in GSix, for proofs that people read
    CutFree,
    /// CaDiCaL, for hard problems; its proofs use cut
    Sat,
    /// Clause learning in plain Rust, which every build has; its proofs use cut
    Cdcl,
    /// The paper's Algorithm 1, for small sequents
    Saturate,
    /// The truth table, for few variables; derivations come from cut-free
    Table,
}

impl From<EngineName> for Engine {
    fn from(name: EngineName) -> Self {
        match name {
            EngineName::Auto => Engine::Auto,
            EngineName::CutFree => Engine::CutFree,
            EngineName::Sat => Engine::Sat,
            EngineName::Cdcl => Engine::Cdcl,
            EngineName::Saturate => Engine::Saturate,
            EngineName::Table => Engine::Table,
        }
    }
}

pub fn seconds(text: &str) -> Result<Duration, &'static str> {
    let duration = text.parse().ok().and_then(|seconds| Duration::try_from_secs_f64(seconds).ok());
    duration.ok_or("expected a number of seconds, such as 10 or 0.5")
}

pub fn run(arguments: Arguments) -> Result<u8> {
    let cores = || std::thread::available_parallelism().ok();
    let threads = arguments.jobs.or_else(cores).map_or(1, usize::from).min(MOST_THREADS);
    rayon::ThreadPoolBuilder::new().num_threads(threads).build_global()?;
    let claims = arguments.reading.statements(&arguments.inputs)?;
    let inputs = arguments.inputs.iter().map(OsString::as_os_str).chain(arguments.reading.file());
    let inputs = Inputs::new(inputs);
    let (targets, stock) =
        (arguments.destination.plan(&claims, &inputs)?, arguments.destination.stock()?);
    let count = claims.len();
    let interruption = Interruption::watch();
    let cancel = &interruption.cancel;
    let kept = stock.as_ref().map(|stock| {
        let wanted = claims
            .par_iter()
            .zip(&targets)
            .map(|(claim, target)| (&*target.path, claim.stated.sequent().claim_id()));
        stock.kept(&Vec::from_par_iter(wanted), !arguments.cut_free, cancel)
    });
    let jobs = Job::all(claims, &targets, kept.unwrap_or_default());
    let progress = (count == 1).then(Arc::default);
    let options = Options {
        engine: arguments.engine.into(),
        timeout: arguments.timeout,
        cancel: Some(Arc::clone(cancel)),
        cut_free: arguments.cut_free,
        one_core: 2 * count > threads,
        progress: progress.clone(),
    };
    let batch = Batch {
        out: match arguments.destination.is_standard_output() {
            true => Box::new(io::stderr()),
            false => Box::new(io::stdout()),
        },
        cancel,
        progress,
        writes_files: !targets.is_empty(),
    };
    let exits: [AtomicBool; 4] = Default::default();
    let printed = batch.run(jobs, |job, output| {
        exits[usize::from(decide(job, &arguments, &options, output))].store(true, Relaxed);
    });
    if let Some(exit) = interruption.exit() {
        return Ok(exit);
    }
    printed?;
    let worst =
        [FAILED, OPPOSITE, UNDECIDED].into_iter().find(|&e| exits[usize::from(e)].load(Relaxed));
    match (stock.filter(|_| arguments.destination.prune), worst) {
        (None, _) => {}
        (Some(_), Some(_)) => note("not every claim is as stated, so nothing is removed"),
        (Some(stock), None) => {
            stock.prune(
                &Vec::from_iter(targets.iter().map(|own| &*own.path)),
                &inputs,
                cancel,
                note,
            )?;
        }
    }
    Ok(interruption.exit().or(worst).unwrap_or(AS_STATED))
}

/// Returns the claim's exit code.
fn decide(job: Job, arguments: &Arguments, options: &Options, output: &mut Output) -> u8 {
    let (path, (statement, found)) = (job.path, job.run(options));
    let (exit, reason) = match found {
        Ok(found) => return deliver(statement, found, path, arguments, output),
        Err(error @ Error::Stopped) => (UNDECIDED, error.to_string()),
        Err(error) => {
            let name = statement.stated.name.as_deref().unwrap_or("claim");
            output.errors += &format!("error: {name}: {error}\n");
            (FAILED, "refused".into())
        }
    };
    output.text += &arguments.printed(&statement.verdict(Finding::Unknown(reason)));
    exit
}

/// Writes the certificate, and prints the verdict. Returns the claim's exit code.
fn deliver(
    statement: Statement,
    found: Found,
    path: Option<&Path>,
    arguments: &Arguments,
    output: &mut Output,
) -> u8 {
    let Found { verified, unwritten, is_kept } = found;
    let write = |(path, content)| arguments.destination.write(path, content);
    let written = path.zip(unwritten.as_ref()).map_or(Ok(()), write);
    output.text += &arguments.printed(&Verdict {
        certificate: path.filter(|_| written.is_ok()),
        is_kept: arguments.destination.is_updated().then_some(is_kept),
        lists_all: arguments.all,
        ..statement.verdict(Finding::Decided(&verified))
    });
    let mut exit = if verified.is_valid() == statement.stated.valid { AS_STATED } else { OPPOSITE };
    let show = || {
        let answer = match unwritten {
            Some(content) => Answer { statement, certified: Certified { content, verified } },
            None => {
                statement.answer_from(path.map(std::fs::read).transpose()?.unwrap_or_default())?
            }
        };
        evidence(&answer, arguments)
    };
    let shown = arguments.is_shown().then(show).transpose();
    let shown = shown.map(|text| output.text.extend(text));
    for error in [written, shown].into_iter().filter_map(Result::err) {
        output.errors += &format!("error: {error:#}\n");
        exit = FAILED;
    }
    exit
}

impl Arguments {
    fn is_shown(&self) -> bool {
        !self.json && (self.show || self.proof.compact)
    }

    fn style(&self) -> Style {
        self.proof.style(&self.layout, self.is_shown() && io::stdout().is_terminal())
    }

    fn printed(&self, verdict: &Verdict) -> String {
        if self.json {
            return verdict.json();
        }
        let style = self.style();
        let is_in_six = self.is_shown() && !style.shows_own_logic(verdict.stated);
        let expansion = if is_in_six { verdict.expansion() } else { String::new() };
        text::spell(&(verdict.text() + &expansion), &style.layout())
    }
}

/// What the verdict leaves out. With it, `gsix import` can read the whole.
fn evidence(answer: &Answer, arguments: &Arguments) -> Result<String> {
    let style = &arguments.style();
    let (stated, layout) = (&answer.statement.stated, &style.layout());
    let ended = |lines: Vec<String>| {
        String::from_iter(lines.into_iter().map(|line| text::spell(&line, layout) + "\n"))
    };
    if !answer.verified().is_valid() {
        let opening = stated.wording.as_ref().map(|own| own.opening_lines(style.on_screen));
        return Ok(ended(opening.unwrap_or_default()));
    }
    let (sheet, _) =
        sheet_of(answer, &style.settings(view::Format::Text), style, &arguments.systems)?;
    layout.admit(&sheet)?;
    Ok(ended(text::explanations(&sheet, layout)) + &text::body(&sheet, layout))
}

//! `gsix prove`

use super::batch::{Batch, Output};
use super::destination::{Destination, Plan, Target};
use super::exit::Exit;
use super::job::{Found, Job};
use super::layout::{LayoutOptions, ProofOptions};
use super::messages::note;
use super::process::Interruption;
use super::reading::ReadingOptions;
use super::timeout::seconds;
use crate::api::command::{Certified, Delivery, VerdictForm, VerdictPrinter};
use crate::output::Inputs;
use crate::output::update::{Prepared, Update};
use crate::path::shown;
use crate::{Answer, Engine, Error, Options, Rules, Statement};
use anyhow::{Result, bail};
use std::ffi::OsString;
use std::io::{self, IsTerminal, Write};
use std::num::NonZeroUsize;
use std::path::Path;
use std::sync::atomic::AtomicBool;
use std::sync::{Arc, Mutex, PoisonError};
use std::time::Duration;

const MOST_THREADS: usize = 256;

/// Decide claims, and certify each answer
#[derive(clap::Args)]
#[command(after_help = "\
Exit 0: every claim is as stated
     1: some claim is the opposite (its certificate is still written, but --update replaces no file)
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
}

/// The names stand apart from [`Engine`], so that clap is no part of the library's interface.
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

impl Arguments {
    fn threads(&self) -> usize {
        let cores = || std::thread::available_parallelism().ok();
        self.jobs.or_else(cores).map_or(1, usize::from).min(MOST_THREADS)
    }

    fn printer(&self, rules: Option<Rules>) -> VerdictPrinter {
        let form = if self.json {
            VerdictForm::Json
        } else if self.show || self.proof.compact || rules.is_some() {
            VerdictForm::TextWithEvidence
        } else {
            VerdictForm::Text
        };
        let on_terminal = form == VerdictForm::TextWithEvidence && io::stdout().is_terminal();
        VerdictPrinter::new(form, self.proof.style(&self.layout, rules, on_terminal), self.all)
    }

    /// Verdicts go to standard error if the certificate takes standard output.
    fn verdict_stream(&self) -> Box<dyn Write + Send> {
        if self.destination.is_standard_output() {
            Box::new(io::stderr())
        } else {
            Box::new(io::stdout())
        }
    }
}

pub fn run(mut arguments: Arguments) -> Result<Exit> {
    let threads = arguments.threads();
    rayon::ThreadPoolBuilder::new().num_threads(threads).build_global()?;
    let rules = arguments.proof.rules(&mut arguments.reading)?;
    let statements = arguments.reading.statements(&arguments.inputs)?;
    let inputs = arguments.reading.inputs(&arguments.inputs);
    // Planning may need the claim ids, and with tables those can take long to compute.
    let id_options = Options { timeout: arguments.timeout, ..Options::default() };
    let plan = arguments.destination.plan(&statements, &inputs, &id_options)?;

    let interruption = Interruption::watch();
    let cancel = &interruption.cancel;
    let Prepared { kept, spares } = match &plan.stored {
        Some(stored) => Update::new(stored, !arguments.cut_free, cancel).prepare(&plan.wanted())?,
        None => Prepared::default(),
    };
    let jobs = Job::all(statements, &plan, kept);
    let progress = if jobs.len() == 1 { Some(Arc::default()) } else { None };
    let options = Options {
        engine: arguments.engine.into(),
        timeout: arguments.timeout,
        cancel: Some(Arc::clone(cancel)),
        cut_free: arguments.cut_free,
        // A search may take a second core only if there are two for every claim.
        one_core: 2 * jobs.len() > threads,
        progress: progress.clone(),
    };
    let prover =
        Prover { options, destination: &arguments.destination, printer: arguments.printer(rules) };
    let batch = Batch {
        out: arguments.verdict_stream(),
        cancel,
        progress,
        writes_files: plan.has_targets(),
    };
    let worst = Mutex::new(Exit::AsStated);
    let printed = batch.run(jobs, |job, output| {
        let exit = prover.decide(job, output);
        let mut worst = worst.lock().unwrap_or_else(PoisonError::into_inner);
        *worst = exit.max(*worst);
    });
    let worst = worst.into_inner().unwrap_or_else(PoisonError::into_inner);

    let tidied = spares.remove_those_of(&plan.settled_ids());
    if let Some(exit) = interruption.exit() {
        return Ok(exit);
    }
    printed?;
    tidied?;
    if arguments.destination.prune {
        prune(&plan, worst, &inputs, cancel)?;
    }
    Ok(interruption.exit().unwrap_or(worst))
}

/// Removes the stored certificates that belong to no claim, provided that every claim is as stated.
fn prune(plan: &Plan, worst: Exit, inputs: &Inputs, cancel: &AtomicBool) -> Result<()> {
    let Some(stored) = &plan.stored else { return Ok(()) };
    if worst != Exit::AsStated {
        note("not every claim is as stated, so nothing is removed");
        return Ok(());
    }
    let files = Vec::from_iter(plan.targets.iter().map(|target| &*target.path));
    stored.prune(&files, inputs, cancel, note)
}

/// What the jobs of one run share.
struct Prover<'a> {
    options: Options,
    destination: &'a Destination,
    printer: VerdictPrinter,
}

impl Prover<'_> {
    /// Decides one claim, and returns how the command would end if it were the only one.
    fn decide(&self, job: Job, output: &mut Output) -> Exit {
        let target = job.target;
        let (statement, found) = job.run(&self.options);
        match found {
            Ok(found) => self.deliver(statement, found, target, output),
            Err(error @ Error::Stopped) => {
                output.text += &self.printer.unknown(&statement, error.to_string());
                Exit::Undecided
            }
            Err(error) => {
                let name = statement.name().unwrap_or("claim");
                output.errors += &format!("error: {name}: {error}\n");
                output.text += &self.printer.unknown(&statement, "refused".into());
                Exit::Failed
            }
        }
    }

    /// Writes the certificate, and prints the verdict.
    fn deliver(
        &self,
        statement: Statement,
        found: Found,
        target: Option<&Target>,
        output: &mut Output,
    ) -> Exit {
        let is_as_claimed = statement.agrees_with(found.verified.is_valid());
        let mut exit = Exit::as_stated_if(is_as_claimed);
        let mut file = None;
        if let Some(target) = target {
            // A typing slip or a forgotten --logic must not cost the proof that is stored.
            let would_replace = target.is_occupied && found.unwritten.is_some();
            if !is_as_claimed && would_replace {
                let path = shown(&target.path);
                output.errors +=
                    &format!("note: {path} is not replaced, as its claim is not as stated\n");
            } else if let Err(error) = self.destination.write(target, found.unwritten.as_ref()) {
                exit = fail(&error, output);
            } else {
                file = Some(&*target.path);
            }
        }
        let is_kept = if self.destination.is_updated() { Some(found.is_kept) } else { None };
        output.text +=
            &self.printer.decided(&statement, &found.verified, Delivery { file, is_kept });
        if self.printer.shows_evidence() {
            match self.evidence(statement, found, file) {
                Ok(evidence) => output.text += &evidence,
                Err(error) => exit = fail(&error, output),
            }
        }
        exit
    }

    /// Returns the text that `--show` adds to a verdict. A certificate that was kept in the claim's
    /// file is read from there.
    fn evidence(&self, statement: Statement, found: Found, file: Option<&Path>) -> Result<String> {
        let Found { verified, unwritten, .. } = found;
        let answer = match (unwritten, file) {
            (Some(content), _) => Answer::new(statement, Certified { content, verified }),
            (None, Some(file)) => statement.answer_from(std::fs::read(file)?)?,
            (None, None) => bail!(Error::Internal("a kept certificate has no file".into())),
        };
        self.printer.evidence(&answer)
    }
}

/// Adds the error to what the job prints, and returns the exit of a failure.
fn fail(error: &anyhow::Error, output: &mut Output) -> Exit {
    output.errors += &format!("error: {error:#}\n");
    Exit::Failed
}

//! `gsix show`

use super::exhibits::{self, Exhibit, Exhibits};
use super::exit::Exit;
use super::layout::{LayoutOptions, ProofOptions};
use super::reading::ReadingOptions;
use super::{formats, messages};
use crate::api::document::{Document, Form};
use crate::output;
use crate::{Format, Options, Rules, Style};
use anyhow::Result;
use std::io::{self, IsTerminal};
use std::path::PathBuf;

/// Check certificates, then show them
#[derive(clap::Args)]
#[command(after_help = "\
Exit 0: everything is shown
     1: a certificate is rejected (nothing is written), or a claim is not established (the view says so)
     2: bad usage or input, an I/O error, or a limit passed")]
pub struct Arguments {
    /// A certificate, or - for standard input. Several, a folder or a claims file make one document
    #[arg(value_name = "CERT|DIR|CLAIMS", required_unless_present = "claims")]
    inputs: Vec<PathBuf>,
    /// Take names, statements and definitions from this claims file
    #[arg(long, value_name = "FILE")]
    claims: Option<PathBuf>,
    #[command(flatten)]
    reading: ReadingOptions,
    /// [default: by the ending of -o, or else text]
    #[arg(long, value_parser = formats::all())]
    format: Option<Format>,
    /// Write to FILE, not to standard output
    #[arg(short, long, value_name = "FILE", default_value = "-", hide_default_value = true)]
    output: PathBuf,
    #[command(flatten)]
    proof: ProofOptions,
    #[command(flatten)]
    layout: LayoutOptions,
    /// For latex, ebproof, typst and coq: a whole file that compiles by itself
    #[arg(long)]
    standalone: bool,
    /// Show only the subproof that ends at the view's line N
    #[arg(long, value_name = "N", conflicts_with = "summary")]
    line: Option<usize>,
    /// Show only lemma N, or with 0 the main proof
    #[arg(long, value_name = "N", group = "part")]
    lemma: Option<usize>,
    /// Show only the subproof that starts at the certificate's step N
    #[arg(long, value_name = "N", group = "part")]
    step: Option<u64>,
    /// Show only the size, the depth and the uses of each rule
    #[arg(long, group = "part")]
    summary: bool,
    /// Make a document of the matrices, the verdicts and the countermodels, with no derivation
    #[arg(long, group = "part", conflicts_with = "line")]
    verdicts: bool,
}

impl Arguments {
    fn style(&self, format: Format, rules: Option<Rules>) -> Style {
        let Self { standalone, line, lemma, step, summary, verdicts, .. } = *self;
        let on_terminal =
            format == Format::Text && self.output == *"-" && io::stdout().is_terminal();
        let style = self.proof.style(&self.layout, rules, on_terminal);
        Style { standalone, line, lemma, step, summary, verdicts, ..style }
    }
}

pub fn run(mut arguments: Arguments) -> Result<Exit> {
    let rules = arguments.proof.rules(&mut arguments.reading)?;
    let exhibits =
        Exhibits::find(&arguments.inputs, arguments.claims.as_ref(), &arguments.reading)?;
    let lacks_its_claim = |exhibit: &Exhibit| matches!(exhibit, Exhibit::Stored(_, None));
    if rules.is_some() && exhibits.all.iter().any(lacks_its_claim) {
        messages::note(
            "a certificate by itself is about Six; for another logic, add --claims FILE",
        );
    }
    arguments.reading.inputs(&exhibits.paths).protect(&arguments.output)?;
    let format = arguments.format.unwrap_or(formats::by_ending(&arguments.output));
    let style = arguments.style(format, rules);
    // In text one claim stands by itself, since `gsix import` reads that form.
    let is_importable = format == Format::Text && exhibits.all.len() == 1;
    let form = if exhibits.is_report && !is_importable { Form::Report } else { Form::Sheets };
    let mut document = Document::new(format, &style, exhibits.all.len(), form)?;
    let mut is_as_claimed = true;
    for exhibit in &exhibits.all {
        is_as_claimed &= add(exhibit, &exhibits, &mut document)?;
    }
    for name in &document.summarized {
        let subject = name.as_deref().unwrap_or("this");
        messages::note(&format!("{subject} is too large for the format, so a summary is shown"));
    }
    output::write_to(
        &arguments.output,
        document.finish(&exhibits.published(&arguments.reading))?.as_bytes(),
    )?;
    if !is_as_claimed {
        messages::note("some claim is not established as it is stated");
    }
    Ok(Exit::as_stated_if(is_as_claimed))
}

/// Adds the exhibit to the document, and returns whether its claim is established.
fn add(exhibit: &Exhibit, exhibits: &Exhibits, document: &mut Document) -> Result<bool> {
    match exhibit {
        Exhibit::Stored(path, statement) => {
            let replayed = exhibits.replay(path)?;
            let name = if exhibits.is_report { Some(exhibits::stem(path)) } else { None };
            document.add_stored(&replayed, statement.as_ref(), name)?;
            let is_valid = replayed.verified().is_valid();
            Ok(statement.as_ref().is_none_or(|statement| statement.agrees_with(is_valid)))
        }
        Exhibit::Claimed(statement) => {
            let answer = statement.prove(&Options::default())?;
            document.add_answer(&answer)?;
            Ok(answer.as_claimed())
        }
        Exhibit::Unmet(statement) => {
            document.add_unmet(statement)?;
            Ok(false)
        }
    }
}

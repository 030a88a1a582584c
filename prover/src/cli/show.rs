//! `gsix show`

use super::exhibits::{self, Exhibit, Exhibits};
use super::layout::{LayoutOptions, ProofOptions, format_by_ending};
use super::reading::ReadingOptions;
use super::{AS_STATED, OPPOSITE};
use crate::output::{self, Inputs};
use crate::proof::{document::Document, json};
use crate::statement::Stated;
use crate::view::figure::Sheet;
use crate::view::proof::{Part, Proof};
use crate::view::{self, Format, Layout, MOST_SYMBOLS, Settings, coq, sheet};
use anyhow::{Result, bail, ensure};
use clap::{ValueEnum, builder::PossibleValue};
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
    #[arg(long, value_enum)]
    format: Option<FormatName>,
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
}

#[derive(Clone, Copy, PartialEq)]
enum FormatName {
    View(Format),
    Json,
    Coq,
}

impl ValueEnum for FormatName {
    fn value_variants<'a>() -> &'a [Self] {
        use {Format::*, FormatName::*};
        &[
            View(Text),
            View(Bussproofs),
            View(Ebproof),
            View(Typst),
            View(Html),
            View(Dot),
            Json,
            Coq,
        ]
    }

    fn to_possible_value(&self) -> Option<PossibleValue> {
        match self {
            Self::View(format) => format.to_possible_value(),
            Self::Json => Some(
                PossibleValue::new("json")
                    .help("The whole certificate, for `gsix import` and other tools"),
            ),
            Self::Coq => {
                Some(PossibleValue::new("coq").help("A theorem, proved by the verified checker"))
            }
        }
    }
}

impl Arguments {
    fn format(&self) -> FormatName {
        self.format.unwrap_or(
            match self.output.extension().map(|ending| ending.to_ascii_lowercase()) {
                Some(ending) if ending == "json" => FormatName::Json,
                Some(ending) if ending == "v" => FormatName::Coq,
                _ => FormatName::View(format_by_ending(&self.output).unwrap_or(Format::Text)),
            },
        )
    }

    fn part(&self) -> Part {
        self.lemma.map(Part::Lemma).or(self.step.map(Part::Step)).unwrap_or(Part::Whole)
    }

    fn is_whole(&self) -> bool {
        self.part() == Part::Whole && self.line.is_none()
    }
}

pub fn run(arguments: Arguments) -> Result<u8> {
    let exhibits =
        Exhibits::find(&arguments.inputs, arguments.claims.as_ref(), &arguments.reading)?;
    Inputs::new(&exhibits.paths).protect(&arguments.output)?;
    ensure!(
        arguments.is_whole() || exhibits.all.len() == 1,
        "--line, --lemma and --step take one certificate"
    );
    let (text, is_as_claimed) = match arguments.format() {
        FormatName::View(format) => document(&arguments, &exhibits, format),
        FormatName::Json | FormatName::Coq => export(&arguments, &exhibits),
    }?;
    output::write_to(&arguments.output, text.as_bytes())?;
    if !is_as_claimed {
        super::note("some claim is not established as it is stated");
    }
    Ok(if is_as_claimed { AS_STATED } else { OPPOSITE })
}

fn agrees(proof: &Proof, stated: Option<&Stated>) -> bool {
    stated.is_none_or(|stated| stated.claim.valid == proof.verified.is_valid())
}

/// Also returns whether the claim is established.
fn export(arguments: &Arguments, exhibits: &Exhibits) -> Result<(String, bool)> {
    ensure!(arguments.is_whole() && !arguments.summary, "json and coq hold the whole certificate");
    let ((bytes, proof), stated) = match &exhibits.all[..] {
        [Exhibit::Stored(path, stated)] => (exhibits.replay(path)?, stated.as_ref()),
        [Exhibit::Claimed(stated)] => (exhibits::prove(stated)?, Some(stated)),
        _ => bail!("json and coq hold one certificate"),
    };
    let (verified, document) = (&proof.verified, Document::decode(&bytes, &proof.verified)?);
    let text = match arguments.format() {
        FormatName::Coq => coq::export(verified, &document, arguments.standalone)?,
        _ => json::write(&document, &verified.sequent().statement(verified.is_valid())),
    };
    Ok((text, agrees(&proof, stated)))
}

/// Also returns whether each claim is established.
fn document(arguments: &Arguments, exhibits: &Exhibits, format: Format) -> Result<(String, bool)> {
    let on_terminal = arguments.output == *"-" && io::stdout().is_terminal();
    let (part, line, summary) = (arguments.part(), arguments.line, arguments.summary);
    let settings =
        Settings { part, line, summary, ..arguments.proof.settings(format, on_terminal) };
    let (mut sheets, mut is_as_claimed, mut symbols) = (Vec::new(), true, 0);
    for exhibit in &exhibits.all {
        let (sheet, is_established) = sheet_of(exhibit, exhibits, &settings)?;
        symbols += sheet.symbols();
        ensure!(
            symbols <= MOST_SYMBOLS,
            "a document takes at most {MOST_SYMBOLS} symbols (a limit); try --summary"
        );
        is_as_claimed &= is_established;
        sheets.push(sheet);
    }
    let layout = Layout {
        standalone: arguments.standalone,
        is_report: exhibits.is_report,
        is_compact: settings.compact,
        ..arguments.layout.layout(on_terminal)
    };
    Ok((view::render(&sheets, format, &layout)?, is_as_claimed))
}

fn sheet_of(exhibit: &Exhibit, exhibits: &Exhibits, settings: &Settings) -> Result<(Sheet, bool)> {
    let (proof, stated, file) = match exhibit {
        Exhibit::Stored(path, stated) => (exhibits.replay(path)?.1, stated.as_ref(), Some(path)),
        Exhibit::Claimed(stated) => (exhibits::prove(stated)?.1, Some(stated), None),
        Exhibit::Unmet(stated) => return Ok((sheet::of_unmet(stated), false)),
    };
    let (mut sheet, is_summary) = sheet::of_proof(&proof, stated, settings)?;
    if exhibits.is_report && stated.is_none() {
        sheet.name = file.map(|path| exhibits::stem(path));
    }
    if is_summary {
        let subject = sheet.name.as_deref().unwrap_or("this");
        super::note(&format!("{subject} is too large for the format, so a summary is shown"));
    }
    Ok((sheet, agrees(&proof, stated)))
}

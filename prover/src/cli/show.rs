//! `gsix show`

use crate::import::Wrong;
use crate::input;
use crate::output::{self, Inputs};
use crate::proof::{document::Document, json};
use crate::view::proof::{Part, Proof};
use crate::view::{self, Format, coq, text::Style};
use anyhow::{Context, Result, anyhow, ensure};
use gsix_check::ErrorKind;
use std::io::{self, IsTerminal, Read};
use std::path::{Path, PathBuf};

/// A view holds the whole proof in memory.
const MOST_BYTES: u64 = 1 << 28;

/// Check a certificate, then show it
#[derive(clap::Args)]
pub struct Arguments {
    /// The certificate, or - for standard input
    #[arg(value_name = "CERT")]
    certificate: PathBuf,
    #[arg(long, value_enum, default_value = "text")]
    format: FormatName,
    /// Write to FILE, not to standard output
    #[arg(short, long, value_name = "FILE", default_value = "-", hide_default_value = true)]
    output: PathBuf,
    #[command(flatten)]
    text: TextOptions,
    /// For latex and coq: a whole file that compiles by itself
    #[arg(long)]
    standalone: bool,
    /// Show only lemma N, or with 0 the main proof
    #[arg(long, value_name = "N", group = "part")]
    lemma: Option<usize>,
    /// Show only the subproof that starts at step N
    #[arg(long, value_name = "N", group = "part")]
    step: Option<u64>,
    /// Show only the size, the depth and the uses of each rule
    #[arg(long, group = "part")]
    summary: bool,
}

#[derive(clap::Args)]
pub struct TextOptions {
    /// For text: spell connectives in ASCII
    #[arg(long)]
    pub ascii: bool,
    /// For text: draw a tree if it fits N columns [default: the terminal's width, 0 in a pipe]
    #[arg(long, value_name = "N")]
    width: Option<usize>,
}

impl TextOptions {
    pub fn style(&self, on_terminal: bool) -> Style {
        let terminal = on_terminal.then(terminal_size::terminal_size).flatten();
        let width = self.width.or(terminal.map(|(width, _)| width.0.into()));
        Style { width: width.unwrap_or(0), ascii: self.ascii }
    }

    pub fn format(&self, on_terminal: bool) -> Format {
        Format::Text { style: self.style(on_terminal), on_terminal }
    }
}

#[derive(Clone, Copy, clap::ValueEnum)]
enum FormatName {
    /// Numbered lines, or a tree
    Text,
    /// For the package bussproofs
    Latex,
    /// One self-contained page
    Html,
    /// The proof graph, for Graphviz
    Dot,
    /// The whole certificate, for `gsix import` and other tools
    Json,
    /// A theorem, proved by the verified checker
    Coq,
}

pub fn run(arguments: Arguments) -> Result<()> {
    Inputs::new([&arguments.certificate]).protect(&arguments.output)?;
    let (bytes, proof) =
        read(&arguments.certificate).with_context(|| input::shown(&arguments.certificate))?;
    let part =
        arguments.lemma.map(Part::Lemma).or(arguments.step.map(Part::Step)).unwrap_or(Part::Whole);
    let document = || {
        ensure!(
            part == Part::Whole && !arguments.summary,
            "json and coq hold the whole certificate"
        );
        Document::decode(&bytes, &proof.verified)
    };
    let figure = |format| {
        if arguments.summary {
            return Ok(view::summarize(&proof, format));
        }
        let view = view::show(&proof, part, format)?;
        if view.is_summary {
            super::note("this is too large for the format, so a summary is shown");
        }
        anyhow::Ok(view.text)
    };
    let verified = &proof.verified;
    let text = match arguments.format {
        FormatName::Text => {
            figure(arguments.text.format(arguments.output == *"-" && io::stdout().is_terminal()))?
        }
        FormatName::Latex => figure(Format::Latex { standalone: arguments.standalone })?,
        FormatName::Html => figure(Format::Html)?,
        FormatName::Dot => figure(Format::Dot)?,
        FormatName::Json => {
            json::write(&document()?, &verified.sequent().statement(verified.is_valid()))
        }
        FormatName::Coq => coq::export(verified, &document()?, arguments.standalone)?,
    };
    output::write_to(&arguments.output, text.as_bytes())
}

fn read(path: &Path) -> Result<(Vec<u8>, Proof)> {
    let mut bytes = Vec::new();
    input::open(path)?.take(MOST_BYTES + 1).read_to_end(&mut bytes)?;
    ensure!(bytes.len() as u64 <= MOST_BYTES, "a view takes at most {MOST_BYTES} bytes (a limit)");
    let proof = Proof::replay(&bytes).map_err(|error| {
        let looks = resemblance(&bytes, error.kind == ErrorKind::Damaged);
        match error.kind {
            ErrorKind::Unchecked => anyhow!(error),
            _ if error.offset == Some(0) => {
                Wrong(format!("not a certificate: {error}{looks}")).into()
            }
            _ => Wrong(format!("rejected: {error}{looks}")).into(),
        }
    })?;
    Ok((bytes, proof))
}

/// Says what a file that failed looks like.
fn resemblance(bytes: &[u8], damaged: bool) -> &'static str {
    let line_ends = || bytes.windows(2).filter(|pair| pair[1] == b'\n');
    if bytes.starts_with(b"version https://git-lfs") {
        "; this looks like a Git LFS pointer: run `git lfs pull`"
    } else if damaged && line_ends().count() > 0 && line_ends().all(|pair| pair[0] == b'\r') {
        "; this looks like line-end conversion to CRLF: put `*.gsix binary` in .gitattributes"
    } else if damaged {
        "; line-end conversion or an interrupted copy can cause this"
    } else if matches!(bytes, [b'\t'..=0x7F | 0xC2..=0xFF, ..]) {
        "; this looks like text, such as a claims file"
    } else {
        ""
    }
}

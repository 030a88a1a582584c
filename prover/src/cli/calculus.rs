//! `gsix calculus`, `gsix derive` and `gsix gsub`

use super::layout::LayoutOptions;
use super::reading::ReadingOptions;
use super::{AS_STATED, OPPOSITE};
use crate::calculus::listing::{self, Listing};
use crate::calculus::system::{Name, System};
use crate::calculus::{matrix_file, transcribed};
use crate::engine::gsub::{self, Definition};
use crate::input::Source;
use crate::output;
use crate::proof::table::print_formula;
use crate::statement::{SHOWN_BYTES, Stated};
use crate::view::figure::{Body, Sheet};
use crate::view::{self, Format, Layout, wording::tokens_of};
use anyhow::{Context, Result, ensure};
use std::ffi::OsString;
use std::io::{self, BufWriter, IsTerminal, Write};
use std::path::{Path, PathBuf};

const MOST_LATEX_LINES: usize = 5000;
const MOST_GSUB_BYTES: usize = 1 << 24;

#[derive(clap::Args)]
struct Common {
    /// s6, l2, l3, l4, l5, belnap-dunn, or a TOML file
    #[arg(long, value_name = "M", default_value = "s6")]
    matrix: PathBuf,
    #[arg(long, value_enum, default_value = "text")]
    format: FormatName,
    /// For latex: a whole file that compiles by itself
    #[arg(long)]
    standalone: bool,
    /// Print one JSON object a line
    #[arg(long, conflicts_with = "format")]
    json: bool,
}

#[derive(Clone, Copy, PartialEq, clap::ValueEnum)]
enum FormatName {
    Text,
    Latex,
}

/// Print the rules of a calculus, each with its soundness result
#[derive(clap::Args)]
pub struct Calculus {
    name: Name,
    #[command(flatten)]
    common: Common,
    /// For streamlined: print the steps that lead to it
    #[arg(long, conflicts_with = "axioms")]
    trace: bool,
    /// For ts-six: print the translations of the axiom
    #[arg(long)]
    axioms: bool,
}

/// Find a derivation in one of the paper's calculi, and validate it
#[derive(clap::Args)]
#[command(after_help = "\
Exit 0: each claim with ⇒ is derivable, and none with ⇏ is
     1: otherwise
     2: bad usage or input, an I/O error, or a limit passed")]
pub struct Derive {
    /// A claim, a claims file, or - for standard input
    #[arg(required = true, value_name = "CLAIM|FILE|-")]
    inputs: Vec<OsString>,
    #[arg(long)]
    calculus: Name,
    /// For s: search exhaustively for a derivation without cut
    #[arg(long)]
    cut_free: bool,
    #[command(flatten)]
    common: Common,
    #[command(flatten)]
    layout: LayoutOptions,
}

/// Print the generalized subformulas of a claim, or of formulas
#[derive(clap::Args)]
pub struct Gsub {
    #[arg(value_name = "CLAIM|FORMULA")]
    text: String,
    /// Use the definition as the paper prints it, which lacks two clauses
    #[arg(long)]
    as_printed: bool,
}

pub fn calculus(Calculus { name, common, trace, axioms }: Calculus) -> Result<()> {
    ensure!(!trace || name == Name::Streamlined, "--trace goes with streamlined");
    ensure!(!axioms || name == Name::TsSix, "--axioms goes with ts-six");
    let system = System::new(name, matrix_file::load(&common.matrix)?)?;
    let format = match common.format {
        _ if common.json => listing::Format::Json,
        FormatName::Text => listing::Format::Text,
        FormatName::Latex => listing::Format::Latex { standalone: common.standalone },
    };
    let text = if trace {
        listing::trace(&system.trace, format)
    } else if axioms {
        listing::axioms(&system.axiom_translations()?, format)
    } else {
        let gsix = transcribed::gsix()?;
        let table_2 = (name == Name::Streamlined && system.matrix.is_s6()).then_some(&gsix);
        Listing {
            calculus: &system.calculus,
            matrix: &system.matrix,
            remarks: system.remarks(),
            table_2,
        }
        .rules(format)
    };
    output::write_to(Path::new("-"), text.as_bytes())
}

pub fn derive(Derive { inputs, calculus, cut_free, common, layout }: Derive) -> Result<u8> {
    let claims = ReadingOptions::default().claims(&inputs)?;
    ensure!(!common.standalone || claims.len() == 1, "--standalone takes one claim");
    let system = System::new(calculus, matrix_file::load(&common.matrix)?)?;
    let layout =
        Layout { standalone: common.standalone, ..layout.layout(io::stdout().is_terminal()) };
    let (mut out, mut exit) = (io::stdout().lock(), AS_STATED);
    for Stated { claim, .. } in claims {
        let statement = claim.sequent.print(true, SHOWN_BYTES);
        let figure = system.derive(&claim.sequent, cut_free).with_context(|| statement.clone())?;
        let as_claimed = figure.is_some() == claim.valid;
        exit = if as_claimed { exit } else { OPPOSITE };
        let manner = if cut_free { ", without cut" } else { "" };
        let verdict = if figure.is_some() { "derivable" } else { "not derivable" };
        let lines = figure.as_ref().map_or(0, |figure| figure.lines.len());
        let body =
            figure.map_or(Body::Summary(Vec::new()), |figure| Body::Derivation(figure, None));
        let evidence = format!("{}{manner}", system.calculus.title);
        let sheets = [Sheet::bare(
            claim.name.clone(),
            verdict,
            tokens_of(&statement).into(),
            evidence,
            body,
        )];
        let text = match common.format {
            _ if common.json => {
                let statement = claim.sequent.statement(claim.valid);
                let json = serde_json::json!({
                    "name": claim.name, "claim": statement, "derivable": lines > 0, "as_claimed": as_claimed, "lines": lines,
                });
                format!("{json}\n")
            }
            FormatName::Text => view::render(&sheets, Format::Text, &layout)?,
            FormatName::Latex => {
                ensure!(
                    lines <= MOST_LATEX_LINES,
                    "LaTeX takes at most {MOST_LATEX_LINES} lines (a limit); try text"
                );
                view::render(&sheets, Format::Bussproofs, &layout)?
            }
        };
        out.write_all(text.as_bytes())?;
    }
    Ok(exit)
}

pub fn gsub(Gsub { text, as_printed }: Gsub) -> Result<()> {
    let mut sequent = ReadingOptions::default().with(|reading| {
        match Path::new(&text).is_file() || text == "-" {
            true => Ok(reading.one(&Source::of_argument(text.as_ref())?)?.claim.sequent),
            false => Ok(reading.formulas_or_claim(&text)?.0.claim.sequent),
        }
    })?;
    let definition = if as_printed { Definition::AsPrinted } else { Definition::Corrected };
    let (mut lines, mut room) = (Vec::new(), MOST_GSUB_BYTES);
    for formula in gsub::of_sequent(&mut sequent, definition)? {
        let line = print_formula(&sequent.formulas, formula, room);
        ensure!(
            line.len() < room && !line.ends_with('…'),
            "the list passes {MOST_GSUB_BYTES} bytes (a limit)"
        );
        room -= line.len();
        lines.push(line);
    }
    let mut out = BufWriter::new(io::stdout().lock());
    lines.iter().try_for_each(|line| writeln!(out, "{line}"))?;
    Ok(out.flush()?)
}

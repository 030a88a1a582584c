//! `gsix derive`

use super::calculus::MatrixOptions;
use super::chosen_calculus::ChosenCalculus;
use super::exit::Exit;
use super::formats;
use super::layout::LayoutOptions;
use super::reading::ReadingOptions;
use super::timeout::seconds;
use crate::api::commands_to_check::Published;
use crate::api::derive::{Chosen, Deriver, Name};
use crate::api::document::{Document, Form};
use crate::output;
use crate::{Format, Style};
use anyhow::{Context, Result};
use std::ffi::OsString;
use std::io::{self, IsTerminal};
use std::path::PathBuf;
use std::time::Duration;

/// Find a derivation in a calculus, or a countermodel. Neither is a certificate
#[derive(clap::Args)]
#[command(after_help = "\
Exit 0: each claim with ⇒ is derivable, and none with ⇏ is
     1: some claim is the opposite
     2: bad usage or input, an I/O error, or a limit passed
     3: some claim is undecided in time, or by the search in a file's rules")]
pub struct Arguments {
    /// A claim, a claims file, or - for standard input
    #[arg(required = true, value_name = "CLAIM|FILE|-")]
    inputs: Vec<OsString>,
    /// gsix, sf-six, ts-six, streamlined, sets or s, as `gsix calculus` lists them, or a file of rules
    /// [default: streamlined, or sets for a matrix that has none]
    #[arg(long, value_name = "NAME|FILE", value_parser = calculus)]
    calculus: Option<ChosenCalculus<Name>>,
    /// For s, and for a file that has cut: search exhaustively for a derivation without cut
    #[arg(long)]
    cut_free: bool,
    /// Give up on a claim after S seconds
    #[arg(long, value_name = "S", value_parser = seconds)]
    timeout: Option<Duration>,
    #[command(flatten)]
    matrix: MatrixOptions,
    /// Refuse claims that may not say what their writer meant, or that needed a repair
    #[arg(long)]
    strict: bool,
    /// [default: by the ending of -o, or else text]
    #[arg(long, value_parser = formats::views())]
    format: Option<Format>,
    /// Write to FILE, not to standard output
    #[arg(short, long, value_name = "FILE", default_value = "-", hide_default_value = true)]
    output: PathBuf,
    /// For latex, ebproof and typst: a whole file that compiles by itself
    #[arg(long)]
    standalone: bool,
    /// Print one JSON object a line
    #[arg(long, conflicts_with = "format")]
    json: bool,
    /// Leave weakening implicit
    #[arg(long)]
    compact: bool,
    #[command(flatten)]
    layout: LayoutOptions,
}

fn calculus(argument: &str) -> Result<ChosenCalculus<Name>, String> {
    let named = <Name as clap::ValueEnum>::from_str(argument, false).ok();
    ChosenCalculus::parse(argument, named, "gsix, sf-six, ts-six, streamlined, sets and s")
}

impl Arguments {
    /// An ending that implies JSON or Coq gives text, since there is no certificate to export.
    fn format(&self) -> Format {
        let format = self.format.unwrap_or(formats::by_ending(&self.output));
        if format.is_export() { Format::Text } else { format }
    }
}

pub fn run(arguments: Arguments) -> Result<Exit> {
    let logic = Some(match arguments.calculus {
        Some(ChosenCalculus::File(_)) => arguments.matrix.whole_logic()?,
        _ => arguments.matrix.logic()?,
    });
    let mut reading =
        ReadingOptions { logic, strict: arguments.strict, ..ReadingOptions::default() };
    let calculus = match &arguments.calculus {
        None => Chosen::OfTheLogic,
        &Some(ChosenCalculus::Named(name)) => Chosen::Named(name),
        Some(ChosenCalculus::File(path)) => Chosen::Given(reading.take_calculus(path)?),
    };
    reading.inputs(&arguments.inputs).protect(&arguments.output)?;
    let statements = reading.statements(&arguments.inputs)?;
    let format = arguments.format();
    let is_streamed = arguments.output == *"-" && (arguments.json || format == Format::Text);
    let style = Style {
        standalone: arguments.standalone,
        compact: arguments.compact,
        ..arguments.layout.style(is_streamed && io::stdout().is_terminal())
    };
    let deriver = Deriver::new(calculus, arguments.cut_free, arguments.timeout);
    let form = if is_streamed { Form::Sheets } else { Form::for_count(statements.len()) };
    let mut document = Document::new(format, &style, statements.len(), form)?;
    let mut text = String::new();
    let mut exit = Exit::AsStated;
    for statement in &statements {
        let derived = deriver.derive(statement, &document.settings, !arguments.json);
        let derived = derived.with_context(|| statement.excerpt())?;
        exit = exit.max(match derived.is_derivable {
            Some(is_derivable) => Exit::as_stated_if(statement.agrees_with(is_derivable)),
            None => Exit::Undecided,
        });
        match derived.sheet {
            Some(sheet) if !arguments.json && is_streamed => {
                text += &document.render_alone(sheet)?
            }
            Some(sheet) if !arguments.json => document.add_sheet(sheet, Some(statement))?,
            _ => text += &format!("{}\n", derived.json),
        }
        if is_streamed {
            output::write_to(&arguments.output, std::mem::take(&mut text).as_bytes())?;
        }
    }
    if !is_streamed && !arguments.json {
        text = document.finish(&Published::default())?;
    }
    output::write_to(&arguments.output, text.as_bytes())?;
    Ok(exit)
}

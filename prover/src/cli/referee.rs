//! `gsix referee`

use super::exit::Exit;
use super::reading::ReadingOptions;
use super::searching::Searching;
use super::{formats, sources};
use crate::api::findings::ExpectedFolder;
use crate::{Format, Style, output};
use anyhow::{Result, bail};
use std::ffi::OsString;
use std::path::PathBuf;

/// Test whether the rules of a file are sound, invertible and complete
#[derive(clap::Args)]
#[command(
    after_help = "\
Exit 0: the calculus is sound and complete; without cut, unless --cut is given
     1: it is not
     2: bad usage or input, an I/O error, or a limit passed
     3: that is unknown, or time ran out",
    mut_arg("out_dir", |it| it.help("Write the certified findings to DIR/claims.six, with their certificates")),
    mut_arg("timeout", |it| it.help("Give up after S seconds in all"))
)]
pub struct Arguments {
    /// A claims file with a rule or an axiom on each line, - for standard input, or the rules themselves
    #[arg(value_name = "FILE|RULE", required = true)]
    rules: Vec<OsString>,
    #[command(flatten)]
    reading: ReadingOptions,
    /// Let the exit code tell of the calculus with cut
    #[arg(long)]
    cut: bool,
    #[command(flatten)]
    searching: Searching,
    /// [default: by the ending of -o, or else text]
    #[arg(long, value_parser = formats::named(&["text", "latex", "ebproof", "typst", "html"]))]
    format: Option<Format>,
    /// Write to FILE, not to standard output
    #[arg(short, long, value_name = "FILE", default_value = "-", hide_default_value = true)]
    output: PathBuf,
    /// For latex, ebproof and typst: a whole file that compiles by itself
    #[arg(long)]
    standalone: bool,
    /// For text: spell connectives in ASCII
    #[arg(long)]
    ascii: bool,
    /// Print a JSON object for each rule, and then one for the calculus
    #[arg(long, conflicts_with = "format")]
    json: bool,
}

pub fn run(arguments: Arguments) -> Result<Exit> {
    let Arguments { rules, reading, cut, searching, format, output, standalone, ascii, json } =
        arguments;
    let Ok([source]) = <[_; 1]>::try_from(sources::all(&rules)?) else {
        bail!("expected one file of rules")
    };
    let inputs = reading.inputs(source.path.as_slice());
    inputs.protect(&output)?;
    searching.check_room(|| vec![ExpectedFolder::of_one_file()], &inputs)?;
    let rules = reading.with(|reading| reading.rules_of(&source))?;
    let review = searching.run(|options, report| Ok(rules.referee(options, report)?))?;
    let format = format.unwrap_or(formats::by_ending(&output));
    let text = if json || format == Format::Json {
        review.json()
    } else {
        review.show(format, &Style { standalone, ascii, ..Style::default() })?
    };
    // The findings are written even if no one reads the text.
    let printed = output::write_to(&output, text.as_bytes());
    searching.write(|| review.findings(), &inputs)?;
    printed?;
    Ok(review.is_sound_and_complete(cut).map_or(Exit::Undecided, Exit::as_stated_if))
}

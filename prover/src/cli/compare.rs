//! `gsix compare`

use super::reading::{self, ReadingOptions};
use super::searching::Searching;
use super::{AS_STATED, FAILED, UNDECIDED, sources};
use crate::output::Inputs;
use crate::{Cell, Comparison, Error, Format, Logic, Separations};
use anyhow::{Result, ensure};
use std::ffi::OsString;
use std::io::{self, Write};

/// Decide claims in several logics, or find a smallest sequent that tells two apart
#[derive(clap::Args)]
#[command(after_help = "\
Exit 0: every cell is decided; without claims, each two logics are told apart
     2: bad usage or input, an I/O error, or a limit passed
     3: a search ran out of time; without claims, also if two logics are not told apart")]
pub struct Arguments {
    /// Claims such as 'p & q => p', a claims file, or - for standard input
    #[arg(value_name = "CLAIM|FILE|-")]
    inputs: Vec<OsString>,
    /// A logic that `gsix logics` lists, or a matrix's. Give it once for each
    #[arg(long = "logic", required = true, value_name = "NAME|FILE", value_parser = sources::logic)]
    logics: Vec<Logic>,
    /// Give the logics by their truth tables, even where definitions in Six would do
    #[arg(long)]
    tables: bool,
    /// Refuse claims that may not say what their writer meant, or that needed a repair
    #[arg(long)]
    strict: bool,
    #[arg(long, value_enum, default_value = "text")]
    format: Shape,
    /// Print one JSON object a line
    #[arg(long, conflicts_with = "format")]
    json: bool,
    #[command(flatten)]
    searching: Searching,
}

#[derive(Clone, Copy, clap::ValueEnum)]
enum Shape {
    Text,
    Latex,
    Csv,
    Html,
    Json,
}

pub fn run(arguments: Arguments) -> Result<u8> {
    let mut logics = Vec::new();
    for logic in &arguments.logics {
        let (logic, tables, strict) = (Some(logic.clone()), arguments.tables, arguments.strict);
        logics.push(ReadingOptions { logic, tables, strict }.with(|own| Ok(own.logic.clone()))?);
    }
    let files = arguments.logics.iter().flat_map(|logic| &logic.file).map(|file| file.as_os_str());
    let inputs = Inputs::new(arguments.inputs.iter().map(OsString::as_os_str).chain(files));
    match arguments.inputs.is_empty() {
        true => separate(&arguments, &logics, &inputs),
        false => tabulate(&arguments, &logics, &inputs),
    }
}

fn tabulate(arguments: &Arguments, logics: &[Logic], inputs: &Inputs) -> Result<u8> {
    let sources = sources::all(&arguments.inputs)?;
    ensure!(sources.len() == 1, "expected one claims file, or claims as arguments");
    let mut table = Comparison::of_source(logics, &sources[0])?;
    reading::tell(table.remarks(), &table.notes());
    reading::check_strictly(arguments.strict, table.remarks())?;
    arguments.searching.run(|options, report| {
        table.decide(options, report);
        Ok(())
    })?;
    let printed = arguments.print(|format| table.show(format), || table.csv());
    arguments.searching.write(|| table.findings(), inputs)?;
    let mut exit = AS_STATED;
    for (place, (name, statement)) in table.claims().iter().enumerate() {
        for (logic, cell) in table.logics().iter().zip(table.row(place)) {
            match cell {
                Cell::Open(_, Error::Stopped) if exit == AS_STATED => exit = UNDECIDED,
                Cell::Open(_, Error::Stopped) | Cell::Lacking(_) | Cell::Decided(_) => {}
                Cell::Open(_, error) => {
                    _ = writeln!(
                        io::stderr(),
                        "error: {} in {logic}: {error}",
                        name.unwrap_or(statement)
                    );
                    exit = FAILED;
                }
            }
        }
    }
    printed.map(|()| exit)
}

fn separate(arguments: &Arguments, logics: &[Logic], inputs: &Inputs) -> Result<u8> {
    let found = arguments
        .searching
        .run(|options, report| Ok(Separations::find(logics, options, report)?))?;
    let printed = arguments.print(|format| found.show(format), || found.csv());
    arguments.searching.write(|| found.findings(), inputs)?;
    let are_apart = found.all().chunks(2).all(|pair| pair.iter().any(|one| one.answers.is_some()));
    let is_stopped = found.all().iter().any(|one| one.is_stopped);
    printed.map(|()| if are_apart && !is_stopped { AS_STATED } else { UNDECIDED })
}

impl Arguments {
    fn print(
        &self,
        show: impl Fn(Format) -> Result<String, Error>,
        csv: impl Fn() -> String,
    ) -> Result<()> {
        let text = match if self.json { Shape::Json } else { self.format } {
            Shape::Text => show(Format::Text)?,
            Shape::Latex => show(Format::Latex)?,
            Shape::Html => show(Format::Html)?,
            Shape::Json => show(Format::Json)?,
            Shape::Csv => csv(),
        };
        Ok(io::stdout().write_all(text.as_bytes())?)
    }
}

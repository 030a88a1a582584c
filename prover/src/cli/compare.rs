//! `gsix compare`

use super::chosen_logic::ChosenLogic;
use super::exit::Exit;
use super::reading::{self, ReadingOptions};
use super::searching::Searching;
use super::{formats, messages, sources};
use crate::api::command::TableFormat;
use crate::api::findings::ExpectedFolder;
use crate::output::Inputs;
use crate::{Cell, Comparison, Error, Format, Logic, Separation, Separations};
use anyhow::{Result, ensure};
use std::ffi::OsString;
use std::path::Path;

const FORMAT_NAMES: &[&str] = &["text", "latex", "csv", "html", "json"];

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
    /// A logic that `gsix logics` lists, or a .six, .toml or .lgc file. Give it once for each
    #[arg(long = "logic", required = true, value_name = "NAME|FILE", value_parser = ChosenLogic::parse)]
    logics: Vec<ChosenLogic>,
    /// Give the logics by their truth tables, even where definitions in Six would do
    #[arg(long)]
    tables: bool,
    /// Refuse claims that may not say what their writer meant, or that needed a repair
    #[arg(long)]
    strict: bool,
    #[arg(long, value_parser = formats::of_tables(FORMAT_NAMES), default_value = "text")]
    format: TableFormat,
    /// Print one JSON object a line
    #[arg(long, conflicts_with = "format")]
    json: bool,
    #[command(flatten)]
    searching: Searching,
}

pub fn run(arguments: Arguments) -> Result<Exit> {
    let Arguments { tables, strict, .. } = arguments;
    let mut logics = Vec::new();
    for chosen in &arguments.logics {
        let options = ReadingOptions {
            logic: Some(chosen.clone()),
            tables,
            strict,
            ..ReadingOptions::default()
        };
        options.introduce()?;
        logics.push(options.logic()?);
    }
    let matrix_files = arguments.logics.iter().filter_map(|chosen| chosen.file.as_deref());
    let inputs = Inputs::new(arguments.inputs.iter().map(Path::new).chain(matrix_files));
    if arguments.inputs.is_empty() {
        separate(&arguments, &logics, &inputs)
    } else {
        tabulate(&arguments, &logics, &inputs)
    }
}

fn tabulate(arguments: &Arguments, logics: &[Logic], inputs: &Inputs) -> Result<Exit> {
    let sources = sources::all(&arguments.inputs)?;
    ensure!(sources.len() == 1, "expected one claims file, or claims as arguments");
    let mut table = Comparison::of_source(logics, &sources[0])?;
    reading::tell(table.remarks(), &table.notes());
    reading::check_strictly(arguments.strict, table.remarks())?;
    let searching = &arguments.searching;
    searching.check_room(|| table.expected_findings(), inputs)?;
    searching.run(|options, report| {
        table.decide(options, report);
        Ok(())
    })?;
    // The findings are written even if no one reads the table.
    let printed = arguments.print(|format| table.show(format), || table.csv());
    searching.write(|| table.findings(), inputs)?;
    let exit = report_open_cells(&table);
    printed?;
    Ok(exit)
}

/// Tells of each cell that has failed, and returns how the command ends.
fn report_open_cells(table: &Comparison) -> Exit {
    let logics = table.logics();
    let mut exit = Exit::AsStated;
    for row in 0..table.row_count() {
        for (logic, cell) in logics.iter().zip(table.row(row)) {
            match cell {
                Cell::Lacking(_) | Cell::Decided(_) => {}
                Cell::Open(_, Error::Stopped) => exit = exit.max(Exit::Undecided),
                Cell::Open(_, error) => {
                    messages::tell(&format!("error: {} in {logic}: {error}", table.title(row)));
                    exit = Exit::Failed;
                }
            }
        }
    }
    exit
}

fn separate(arguments: &Arguments, logics: &[Logic], inputs: &Inputs) -> Result<Exit> {
    let searching = &arguments.searching;
    searching.check_room(|| ExpectedFolder::of_each(logics), inputs)?;
    let found = searching.run(|options, report| Ok(Separations::find(logics, options, report)?))?;
    // The findings are written even if no one reads the table.
    let printed = arguments.print(|format| found.show(format), || found.csv());
    searching.write(|| found.findings(), inputs)?;
    printed?;
    let is_apart = |pair: &[Separation]| pair.iter().any(|direction| direction.answers.is_some());
    let are_all_apart = found.all().chunks(2).all(is_apart);
    let is_stopped = found.all().iter().any(|direction| direction.is_stopped);
    Ok(if are_all_apart && !is_stopped { Exit::AsStated } else { Exit::Undecided })
}

impl Arguments {
    fn print(
        &self,
        show: impl Fn(Format) -> Result<String, Error>,
        csv: impl Fn() -> String,
    ) -> Result<()> {
        let format = if self.json { TableFormat::Other(Format::Json) } else { self.format };
        match format {
            TableFormat::Csv => messages::print(&csv()),
            TableFormat::Other(format) => messages::print(&show(format)?),
        }
    }
}

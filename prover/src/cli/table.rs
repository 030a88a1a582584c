//! `gsix table` and `gsix eval`

use super::reading::ReadingOptions;
use super::{formats, messages};
use crate::api::command::{Arrangement, Source, TableFormat};
use crate::{Format, TruthTable};
use anyhow::{Result, ensure};
use std::io::{self, BufWriter, Write};

const FORMAT_NAMES: &[&str] = &["text", "latex", "csv", "html"];

/// Print the truth table of formulas or of a claim
#[derive(clap::Args)]
pub struct Table {
    /// A formula, several with commas between them, or a claim
    formula: String,
    #[command(flatten)]
    reading: ReadingOptions,
    #[arg(long, value_parser = formats::of_tables(FORMAT_NAMES), default_value = "text")]
    format: TableFormat,
    /// Print one formula in two variables as a grid [default for one connective, except in CSV]
    #[arg(long)]
    grid: bool,
    /// Print one row a valuation
    #[arg(long, conflicts_with = "grid")]
    rows: bool,
    /// Print one JSON object a row
    #[arg(long, conflicts_with_all = ["format", "grid"])]
    json: bool,
}

/// Print the value of formulas or of a claim under one valuation
#[derive(clap::Args)]
pub struct Eval {
    /// A formula, several with commas between them, or a claim
    formula: String,
    /// As in p=b q=1/3; the values are 0, 1/3, n, b, 2/3 and 1
    #[arg(value_name = "VARIABLE=VALUE")]
    values: Vec<String>,
    #[command(flatten)]
    reading: ReadingOptions,
    /// Print a JSON object
    #[arg(long)]
    json: bool,
}

fn read(text: &str, options: &ReadingOptions) -> Result<TruthTable> {
    options.with(|reading| TruthTable::read(reading, &Source::typed(text)))
}

pub fn table(Table { formula, reading, format, grid, rows, json }: Table) -> Result<()> {
    let table = read(&formula, &reading)?;
    ensure!(!grid || table.fits_a_square(), "--grid takes one formula in two variables");
    table.check_size()?;
    let format = if json { TableFormat::Other(Format::Json) } else { format };
    let arrangement = if grid {
        Some(Arrangement::Square)
    } else if rows {
        Some(Arrangement::Rows)
    } else {
        None
    };
    let mut out = BufWriter::new(io::stdout().lock());
    table.write(format, arrangement, &mut out)?;
    Ok(out.flush()?)
}

pub fn eval(Eval { formula, values, reading, json }: Eval) -> Result<()> {
    let table = read(&formula, &reading)?;
    let valuation = values.join(" ");
    let text =
        if json { table.evaluation_as_json(&valuation)? } else { table.evaluation(&valuation)? };
    messages::print(&text)
}

//! `gsix table` and `gsix eval`

use crate::input::{self, valuation};
use anyhow::{Result, ensure};
use gsix_check::{Sequent, Value};
use std::io::{self, BufWriter, Write};
use unicode_width::UnicodeWidthStr;

const MOST_VARIABLES: usize = 8;

/// Print a formula's truth table in S6
#[derive(clap::Args)]
pub struct Table {
    /// A formula, or several with commas between them
    formula: String,
    /// Print one JSON object a row
    #[arg(long)]
    json: bool,
}

/// Print a formula's value under one valuation
#[derive(clap::Args)]
pub struct Eval {
    /// A formula, or several with commas between them
    formula: String,
    /// As in p=b q=1/3; the values are 0, 1/3, n, b, 2/3 and 1
    #[arg(value_name = "VARIABLE=VALUE")]
    values: Vec<String>,
    /// Print a JSON object
    #[arg(long)]
    json: bool,
}

fn printed(list: &Sequent) -> Vec<String> {
    list.signed().map(|signed| list.formulas.print(&[signed], "", usize::MAX)).collect()
}

fn values_of(list: &Sequent, valuation: &[Value]) -> Vec<Value> {
    let values = list.formulas.evaluate(valuation);
    list.right.iter().map(|formula| values[formula.index()]).collect()
}

fn json_row(list: &Sequent, formulas: &[String], valuation: &[Value]) -> serde_json::Value {
    let named = |names: &[String], values: &[Value]| {
        serde_json::Value::from_iter(names.iter().zip(values.iter().map(|value| value.name())))
    };
    let values = named(formulas, &values_of(list, valuation));
    serde_json::json!({ "valuation": named(list.formulas.names(), valuation), "values": values })
}

pub fn table(Table { formula, json }: Table) -> Result<()> {
    let list = input::formulas(&formula)?;
    let (names, formulas) = (list.formulas.names(), printed(&list));
    ensure!(
        names.len() <= MOST_VARIABLES,
        "a table takes at most {MOST_VARIABLES} variables (a limit); try `gsix eval`"
    );
    let mut out = BufWriter::new(io::stdout().lock());
    let headings = [names, &["|".into()], &formulas].concat();
    let line = |cells: &[String]| {
        let padded = cells.iter().zip(&headings).map(|(cell, heading)| {
            let width = if heading == "|" { 1 } else { heading.width().max("1/3 *".len()) };
            format!("{cell}{} ", " ".repeat(width - cell.width()))
        });
        String::from_iter(padded).trim_end().to_string()
    };
    if !json {
        writeln!(out, "{}", line(&headings))?;
    }
    for row in 0..6_usize.pow(names.len() as u32) {
        let digit = |place| Value::ALL[row / 6_usize.pow(place) % 6];
        let valuation = Vec::from_iter((0..names.len() as u32).rev().map(digit));
        if json {
            writeln!(out, "{}", json_row(&list, &formulas, &valuation))?;
            continue;
        }
        let starred = |value: Value| {
            format!("{}{}", value.name(), if value.is_designated() { " *" } else { "" })
        };
        let inputs = valuation.iter().map(|value| value.name().into()).chain(["|".into()]);
        let cells =
            Vec::from_iter(inputs.chain(values_of(&list, &valuation).into_iter().map(starred)));
        writeln!(out, "{}", line(&cells))?;
    }
    if !json {
        writeln!(out, "* designated")?;
    }
    Ok(out.flush()?)
}

pub fn eval(Eval { formula, values, json }: Eval) -> Result<()> {
    let list = input::formulas(&formula)?;
    let valuation = valuation::parse(list.formulas.names(), &values.join(" "))?;
    let mut out = io::stdout().lock();
    if json {
        return Ok(writeln!(out, "{}", json_row(&list, &printed(&list), &valuation))?);
    }
    for (formula, value) in printed(&list).iter().zip(values_of(&list, &valuation)) {
        let status = if value.is_designated() { "designated" } else { "not designated" };
        writeln!(out, "{formula} = {}  ({status})", value.name())?;
    }
    Ok(())
}

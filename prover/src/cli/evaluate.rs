//! `gsix table` and `gsix eval`

use super::reading::ReadingOptions;
use crate::input::valuation;
use crate::statement::{Wording, Written, range};
use anyhow::{Result, ensure};
use gsix_check::Value;
use std::collections::HashSet;
use std::io::{self, BufWriter, Write};
use unicode_width::UnicodeWidthStr;

/// Eight variables with six values.
const MOST_ROWS: f64 = 1_679_616.0;

/// Print the truth table of formulas or of a claim
#[derive(clap::Args)]
pub struct Table {
    /// A formula, several with commas between them, or a claim
    formula: String,
    #[command(flatten)]
    reading: ReadingOptions,
    /// Print one JSON object a row
    #[arg(long)]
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

/// What is evaluated.
struct Subject {
    parts: Wording,
    /// Each once.
    formulas: Vec<Written>,
    is_claim: bool,
}

impl Subject {
    fn read(text: &str, options: &ReadingOptions) -> Result<Self> {
        let (stated, is_claim) = options.with(|reading| reading.formulas_or_claim(text))?;
        let parts = stated.parts(usize::MAX).into_owned();
        let mut known = HashSet::new();
        let all = parts.conditions().flat_map(|condition| condition.formulas());
        let formulas = all.filter(|written| known.insert(&written.text)).cloned().collect();
        Ok(Self { formulas, is_claim, parts })
    }

    /// The value of each formula, and for a claim whether it holds.
    fn row(&self, valuation: &[Value]) -> (Vec<Value>, Option<bool>) {
        let values = self.parts.evaluate(valuation);
        let own = self.formulas.iter().map(|written| values[written.formula.index()]);
        (own.collect(), self.is_claim.then(|| self.parts.holds(&values)))
    }

    fn json(&self, valuation: &[Value]) -> serde_json::Value {
        let (values, holds) = self.row(valuation);
        let given = self.parts.variables().iter().zip(valuation.iter().map(|value| value.name()));
        let found = self.formulas.iter().zip(values).map(|(one, value)| (&one.text, value.name()));
        let [given, found] = [serde_json::Value::from_iter(given), found.collect()];
        let mut row = serde_json::json!({ "valuation": given, "values": found });
        holds.into_iter().for_each(|holds| row["holds"] = holds.into());
        row
    }
}

pub fn table(Table { formula, reading, json }: Table) -> Result<()> {
    let subject = Subject::read(&formula, &reading)?;
    let (names, values) = (subject.parts.variables(), range::values(subject.parts.range));
    let most = MOST_ROWS.log(values.len() as f64).next_up() as usize;
    ensure!(
        names.len() <= most,
        "a table takes at most {most} variables (a limit); try `gsix eval`"
    );
    let mut out = BufWriter::new(io::stdout().lock());
    let formulas = subject.formulas.iter().map(|written| written.text.clone());
    let headings = Vec::from_iter(names.iter().cloned().chain(["|".into()]).chain(formulas));
    let line = |cells: &[String]| {
        let padded = cells.iter().zip(&headings).map(|(cell, heading)| {
            let width = if heading == "|" { 1 } else { heading.width().max("1/3 *".len()) };
            format!("{cell}{} ", " ".repeat(width - cell.width()))
        });
        String::from_iter(padded)
    };
    if !json {
        writeln!(out, "{}", line(&headings).trim_end())?;
    }
    for valuation in range::valuations(values, names.len()) {
        if json {
            writeln!(out, "{}", subject.json(&valuation))?;
            continue;
        }
        let starred = |value: Value| {
            format!("{}{}", value.name(), if value.is_designated() { " *" } else { "" })
        };
        let (found, holds) = subject.row(&valuation);
        let inputs = valuation.iter().map(|value| value.name().into()).chain(["|".into()]);
        let cells = Vec::from_iter(inputs.chain(found.into_iter().map(starred)));
        let mark = if holds == Some(false) { "<- fails" } else { "" };
        writeln!(out, "{}", (line(&cells) + mark).trim_end())?;
    }
    if !json {
        writeln!(out, "* designated")?;
    }
    Ok(out.flush()?)
}

pub fn eval(Eval { formula, values, reading, json }: Eval) -> Result<()> {
    let subject = Subject::read(&formula, &reading)?;
    let parts = &subject.parts;
    let valuation = valuation::parse(parts.variables(), parts.range, &values.join(" "))?;
    let mut out = io::stdout().lock();
    if json {
        return Ok(writeln!(out, "{}", subject.json(&valuation))?);
    }
    let (values, holds) = subject.row(&valuation);
    for (written, value) in subject.formulas.iter().zip(values) {
        let status = if value.is_designated() { "designated" } else { "not designated" };
        writeln!(out, "{} = {}  ({status})", written.text, value.name())?;
    }
    if let Some(holds) = holds {
        let outcome = if holds { "holds" } else { "fails" };
        writeln!(out, "{} {outcome}", parts.print(true, usize::MAX))?;
    }
    Ok(())
}

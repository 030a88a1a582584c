//! `gsix table` and `gsix eval`

use super::reading::ReadingOptions;
use crate::input::valuation;
use crate::statement::{Stated, Wording, Written, range, spelling};
use crate::view::truth_table::{self, Format, Row};
use crate::view::{
    figure::{Formula, Role, Token},
    wording::tokens_of,
};
use anyhow::{Result, ensure};
use gsix_check::Value;
use std::collections::HashSet;
use std::io::{self, BufWriter, Write};

/// Eight variables with six values.
const MOST_ROWS: f64 = 1_679_616.0;

/// Print the truth table of formulas or of a claim
#[derive(clap::Args)]
pub struct Table {
    /// A formula, several with commas between them, or a claim
    formula: String,
    #[command(flatten)]
    reading: ReadingOptions,
    #[arg(long, value_enum, default_value = "text")]
    format: Format,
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

/// What is evaluated.
pub struct Subject {
    parts: Wording,
    /// Each once.
    formulas: Vec<Written>,
    is_claim: bool,
}

impl Subject {
    pub fn new((stated, is_claim): (Stated, bool)) -> Self {
        let parts = stated.parts(usize::MAX).into_owned();
        let mut known = HashSet::new();
        let all = parts.conditions().flat_map(|condition| condition.formulas());
        let formulas = all.filter(|written| known.insert(&written.text)).cloned().collect();
        Self { formulas, is_claim, parts }
    }

    pub fn fits_a_grid(&self) -> bool {
        !self.is_claim && self.formulas.len() == 1 && self.parts.variables().len() == 2
    }

    /// As in `p ∧ q` or `f(p, q)`.
    fn is_one_connective(&self) -> bool {
        let symbols = |written: &Written| {
            spelling::tokens(&written.text).filter(|token| !"(,)".contains(token.token)).count()
        };
        self.fits_a_grid() && symbols(&self.formulas[0]) == 3
    }

    pub fn table(&self) -> truth_table::Table<'_> {
        let (names, values) = (self.parts.variables(), range::values(self.parts.range));
        let alone = |role, text: &str| Formula::from([Token::new(role, text)]);
        let places = move |own: &[Value]| {
            own.iter().filter_map(|one| values.iter().position(|v| v == one)).collect()
        };
        let row = move |valuation: Vec<Value>| {
            let (found, holds) = self.row(&valuation);
            Row { given: places(&valuation), found: places(&found), holds }
        };
        truth_table::Table {
            values: values
                .iter()
                .map(|value| (alone(Role::Word, value.name()), value.is_designated()))
                .collect(),
            variables: names.iter().map(|name| alone(Role::Word, name)).collect(),
            formulas: self.formulas.iter().map(|written| tokens_of(&written.text).into()).collect(),
            is_claim: self.is_claim,
            rows: Box::new(range::valuations(values, names.len()).map(row)),
        }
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

pub fn table(Table { formula, reading, format, grid, rows, json }: Table) -> Result<()> {
    let subject = Subject::new(reading.with(|reading| reading.formulas_or_claim(&formula))?);
    ensure!(!grid || subject.fits_a_grid(), "--grid takes one formula in two variables");
    let (names, values) = (subject.parts.variables(), range::values(subject.parts.range));
    let most = MOST_ROWS.log(values.len() as f64).next_up() as usize;
    ensure!(
        names.len() <= most,
        "a table takes at most {most} variables (a limit); try `gsix eval`"
    );
    let mut out = BufWriter::new(io::stdout().lock());
    if json {
        range::valuations(values, names.len())
            .try_for_each(|row| writeln!(out, "{}", subject.json(&row)))?;
    } else {
        let as_grid = grid || !rows && format != Format::Csv && subject.is_one_connective();
        subject.table().write(format, as_grid, &mut out)?;
    }
    Ok(out.flush()?)
}

pub fn eval(Eval { formula, values, reading, json }: Eval) -> Result<()> {
    let subject = Subject::new(reading.with(|reading| reading.formulas_or_claim(&formula))?);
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

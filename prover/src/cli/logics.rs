//! `gsix logics`

use super::evaluate::Subject;
use crate::input::Reading;
use crate::statement::{logic::Logic, range};
use crate::view::truth_table::Format;
use anyhow::Result;
use gsix_check::Value;
use std::io::{self, Write};

/// List the named logics, or print one's header and truth tables
#[derive(clap::Args)]
pub struct Arguments {
    #[arg(value_name = "NAME")]
    logic: Option<Logic>,
    /// Print one JSON object a logic
    #[arg(long)]
    json: bool,
}

pub fn run(Arguments { logic, json }: Arguments) -> Result<()> {
    let in_full = logic.is_some();
    let row = |[name, values, designated, logic]: [&str; 4]| {
        format!("{name:14}{values:22}{designated:12}{logic}")
    };
    let mut out = io::stdout().lock();
    if !in_full && !json {
        writeln!(out, "{}", row(["Name", "Values", "Designated", "Logic"]))?;
    }
    for logic in logic.map_or_else(|| Logic::all().collect(), |one| vec![one]) {
        let mut reading = Reading { logic: logic.clone(), ..Reading::default() };
        let values = range::values(reading.formulas_or_claim("p")?.0.range());
        let designated = Vec::from_iter(values.iter().copied().filter(|v| v.is_designated()));
        let [all, true_ones] = [values, &designated].map(range::listed);
        if json {
            let names = |values: &[Value]| Vec::from_iter(values.iter().map(|value| value.name()));
            let object = serde_json::json!({
                "name": logic.name, "description": logic.description, "header": logic.header,
                "values": names(values), "designated": names(&designated),
            });
            writeln!(out, "{object}")?;
        } else if in_full {
            // The whole output is a claims file, which claims can follow.
            writeln!(out, "# {}. Values: {all}. Designated: {true_ones}.", logic.description)?;
            logic.header.iter().try_for_each(|line| writeln!(out, "{line}"))?;
            for table in tables(&mut reading)? {
                writeln!(out, "#")?;
                table.lines().try_for_each(|line| writeln!(out, "# {line}"))?;
            }
        } else {
            writeln!(out, "{}", row([&logic.name, &all, &true_ones, &logic.description]))?;
        }
    }
    Ok(())
}

fn tables(reading: &mut Reading) -> Result<Vec<String>> {
    let formulas = match reading.logic.header.len() {
        0 => &["¬a", "∇a", "a ∧ b", "a ∨ b"][..],
        _ => &["¬a", "a ∧ b", "a ∨ b", "a → b", "a ↔ b"],
    };
    let table = |formula: &&str| {
        let (subject, mut text) = (Subject::new(reading.formulas_or_claim(formula)?), Vec::new());
        subject.table().write(Format::Text, subject.fits_a_grid(), &mut text)?;
        Ok(String::from_utf8(text)?.replace("* designated\n", ""))
    };
    formulas.iter().map(table).collect()
}

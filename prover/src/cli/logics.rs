//! `gsix logics`

use super::chosen_logic::ChosenLogic;
use super::{messages, reading};
use crate::Logic;
use crate::api::command::logics;
use anyhow::Result;

/// List the named logics, or print one's header and truth tables
#[derive(clap::Args)]
pub struct Arguments {
    /// A named logic, or a .six, .toml or .lgc file
    #[arg(value_name = "NAME|FILE", value_parser = ChosenLogic::parse)]
    logic: Option<ChosenLogic>,
    /// Print one JSON object a logic
    #[arg(long)]
    json: bool,
    /// Print the header with truth tables, even where definitions in Six would do
    #[arg(long, requires = "logic")]
    tables: bool,
}

pub fn run(Arguments { logic, json, tables }: Arguments) -> Result<()> {
    let Some(ChosenLogic { mut logic, .. }) = logic else { return list(json) };
    if tables {
        logic = logic.with_tables()?;
    }
    reading::introduce(&logic)?;
    let text = if json { logics::json_line(&logic) } else { logics::claims_file(&logic)? };
    messages::print(&text)
}

fn list(json: bool) -> Result<()> {
    if !json {
        return messages::print(&logics::list());
    }
    messages::print(&String::from_iter(Logic::all().map(|logic| logics::json_line(&logic))))
}

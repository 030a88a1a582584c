//! `gsix calculus`

use super::chosen_logic::ChosenLogic;
use super::{formats, messages, reading};
use crate::Format;
use crate::api::command::logics;
use crate::api::derive::Name;
use crate::api::logic::{Listed, ListingStyle};
use anyhow::{Result, ensure};
use std::path::PathBuf;

#[derive(clap::Args)]
pub struct MatrixOptions {
    /// A logic that `gsix logics` lists, a built-in matrix, or a .six, .toml or .lgc file [default: six]
    #[arg(long, value_name = "NAME|FILE", value_parser = ChosenLogic::parse)]
    logic: Option<ChosenLogic>,
    /// s6, l2, l3, l4, l5, belnap-dunn, or a .six, .toml or .lgc file
    #[arg(long, value_name = "M", conflicts_with = "logic")]
    matrix: Option<PathBuf>,
}

impl MatrixOptions {
    /// The logic comes with all its connectives, since a user's rules may have any of them.
    pub fn whole_logic(&self) -> Result<ChosenLogic> {
        match &self.matrix {
            Some(argument) => ChosenLogic::of_matrix(argument),
            None => Ok(self.logic.clone().unwrap_or_default()),
        }
    }

    /// The logic comes in the form that the generated calculi need.
    pub fn logic(&self) -> Result<ChosenLogic> {
        let ChosenLogic { logic, file } = self.whole_logic()?;
        if self.matrix.is_some() {
            return Ok(ChosenLogic { logic, file });
        }
        Ok(ChosenLogic { logic: logics::for_calculi(&logic), file })
    }
}

/// Print the rules of a calculus, each with its soundness result
#[derive(clap::Args)]
pub struct Arguments {
    /// [default: streamlined, or sets for a matrix that has none]
    name: Option<Name>,
    #[command(flatten)]
    matrix: MatrixOptions,
    #[arg(long, value_parser = formats::named(&["text", "latex"]), default_value = "text")]
    format: Format,
    /// For latex: a whole file that compiles by itself
    #[arg(long)]
    standalone: bool,
    /// Print one JSON object a line
    #[arg(long, conflicts_with = "format")]
    json: bool,
    /// For streamlined: print the steps that lead to it
    #[arg(long, conflicts_with = "axioms")]
    trace: bool,
    /// For ts-six: print the translations of the axiom
    #[arg(long)]
    axioms: bool,
}

pub fn run(
    Arguments { name, matrix, format, standalone, json, trace, axioms }: Arguments,
) -> Result<()> {
    let name = if trace && name.is_none() { Some(Name::Streamlined) } else { name };
    ensure!(!trace || name == Some(Name::Streamlined), "--trace goes with streamlined");
    ensure!(!axioms || name == Some(Name::TsSix), "--axioms goes with ts-six");
    let logic = matrix.logic()?.logic;
    reading::introduce(&logic)?;
    let style = ListingStyle { format: if json { Format::Json } else { format }, standalone };
    let listed = if trace {
        Listed::Trace
    } else if axioms {
        Listed::Axioms
    } else {
        Listed::Rules
    };
    let (text, omission) = logic.listing(name, listed, style)?;
    // The other formats have it among their first lines.
    if json && let Some(omission) = omission {
        messages::note(&omission);
    }
    messages::print(&text)
}

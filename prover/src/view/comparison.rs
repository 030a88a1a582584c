//! A table of claims by logics, as a grid or as JSON.

use super::grid::{Cell, Grid, Kind, Row};
use super::summary::validity;
use serde_json::{Map, Value as Json, json};

const KEY: &str = "An empty cell: the logic lacks a connective of the claim.";

/// What is known of one claim in one logic.
#[derive(Clone, Copy, PartialEq)]
pub enum Outcome {
    /// The logic lacks a connective of the claim.
    Lacking,
    Unknown,
    Decided {
        is_valid: bool,
    },
}

impl Outcome {
    fn verdict(self) -> Option<&'static str> {
        match self {
            Self::Lacking => None,
            Self::Unknown => Some("unknown"),
            Self::Decided { is_valid } => Some(validity(is_valid)),
        }
    }
}

pub struct ComparedClaim<'a> {
    pub name: Option<&'a str>,
    /// There is one outcome for each logic.
    pub outcomes: Vec<Outcome>,
}

/// The grid has a column of names if some claim has one. `statement` gives the cell of the claim
/// with that index, so that only one statement at a time is held as tokens.
pub fn grid<'a>(
    logics: &[&str],
    claims: Vec<ComparedClaim<'a>>,
    statement: impl Fn(usize) -> Cell + 'a,
) -> Grid<'a> {
    let has_names = claims.iter().any(|claim| claim.name.is_some());
    let has_empty_cells = claims.iter().any(|claim| claim.outcomes.contains(&Outcome::Lacking));
    let titles: &[&str] = if has_names { &["name", "claim"] } else { &["claim"] };
    let heading = Row::new(titles.iter().chain(logics).map(|title| Cell::text(title)).collect());
    let row = move |(index, claim): (usize, ComparedClaim)| {
        let mut cells = Vec::new();
        if has_names {
            cells.push(Cell::text(claim.name.unwrap_or("")));
        }
        cells.push(statement(index));
        for outcome in claim.outcomes {
            cells.push(Cell::text(outcome.verdict().unwrap_or("")));
        }
        Row::new(cells)
    };
    let key = if has_empty_cells { Some(KEY) } else { None };
    let rows = Box::new(claims.into_iter().enumerate().map(row));
    Grid { kind: Kind::Listing { key }, heading, rows }
}

/// One claim as a line of JSON. `countermodels` has an item for each logic.
pub fn json_line(
    logics: &[&str],
    claim: &ComparedClaim,
    statement: &str,
    countermodels: Vec<Option<Json>>,
) -> String {
    let verdicts = claim.outcomes.iter().map(|outcome| outcome.verdict());
    let mut refuting = Map::new();
    for (&logic, countermodel) in logics.iter().zip(countermodels) {
        if let Some(countermodel) = countermodel {
            refuting.insert(logic.into(), countermodel);
        }
    }
    let object = json!({
        "name": claim.name,
        "statement": statement,
        "verdicts": Json::from_iter(logics.iter().copied().zip(verdicts)),
        "countermodels": refuting,
    });
    format!("{object}\n")
}

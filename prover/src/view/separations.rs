//! Sequents that tell logics apart, as a grid or as JSON.

use super::figure::Formula;
use super::grid::{Cell, Grid, Kind, Row};
use serde_json::{Value as Json, json};

const HEADING: [&str; 4] =
    ["valid in", "invalid in", "sequent", "search, which rests on the prover alone"];

/// What is said of the search for a sequent that is valid in one logic and not in another.
pub struct SearchedDirection<'a> {
    pub valid_in: &'a str,
    pub invalid_in: &'a str,
    /// The connectives that the two logics share.
    pub connectives: &'a [String],
    pub is_smallest: bool,
    /// Pairs of a number of variables and a number of symbols, within which no sequent was found.
    pub searched: &'a [(usize, usize)],
    pub is_stopped: bool,
}

pub fn grid(rows: Vec<Row>) -> Grid<'static> {
    let heading = Row::new(HEADING.map(Cell::text).into());
    Grid { kind: Kind::Listing { key: None }, heading, rows: Box::new(rows.into_iter()) }
}

impl SearchedDirection<'_> {
    /// The row of the grid, with the sequent if one was found.
    pub fn row(&self, sequent: Option<Formula>) -> Row {
        let (sequent, extent) = match sequent {
            Some(tokens) => (Cell::Tokens(tokens), self.extent("none smaller")),
            None => (Cell::text("none found"), self.extent("none")),
        };
        Row::new(vec![
            Cell::text(self.valid_in),
            Cell::text(self.invalid_in),
            sequent,
            Cell::Text(extent),
        ])
    }

    pub fn json_line(
        &self,
        statement: Option<String>,
        countermodel: Option<Vec<(&str, &str)>>,
    ) -> String {
        let bound = |(variables, symbols): &(usize, usize)| json!({ "variables": variables, "symbols": symbols });
        let object = json!({
            "valid_in": self.valid_in,
            "invalid_in": self.invalid_in,
            "connectives": self.connectives,
            "statement": statement,
            "countermodel": countermodel.map(Json::from_iter),
            "smallest": self.is_smallest,
            "searched": Json::from_iter(self.searched.iter().map(bound)),
            "stopped": self.is_stopped,
            "uncertified": ["smallest", "searched"],
        });
        format!("{object}\n")
    }

    /// Says how far the search went. `excluded` names what it has ruled out within those bounds.
    fn extent(&self, excluded: &str) -> String {
        let language = match self.connectives {
            [] => "with no shared connective".into(),
            connectives => format!("in {}", connectives.join(" ")),
        };
        if self.is_smallest {
            return format!("smallest {language}");
        }
        let mut bounds = Vec::new();
        for &(variables, symbols) in self.searched {
            if bounds.is_empty() {
                let plural = if variables == 1 { "" } else { "s" };
                bounds.push(format!("{symbols} symbols with {variables} variable{plural}"));
            } else {
                bounds.push(format!("{symbols} with {variables}"));
            }
        }
        let end = if self.is_stopped { "; the time ran out" } else { "" };
        format!("{excluded} {language} up to {}{end}", bounds.join(", "))
    }
}

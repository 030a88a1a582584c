//! The JSON form of a certificate. It has an item for each item of the CBOR, so nothing is lost.

use super::document::{AND, BOTTOM, Body, Document, NABLA, NOT, OR, TOP};
use super::rows::Rows;
use super::steps::{CUTS, IDENTITY, LEMMA, RULE, RuleCode, WEAKEN};
use gsix_check::Value;
use serde::{Deserialize, Serialize};
use serde_json::json;

#[derive(Serialize, Deserialize)]
#[serde(rename_all = "snake_case")]
pub enum Node {
    Bottom,
    Top,
    Not(u32),
    Nabla(u32),
    And(u32, u32),
    Or(u32, u32),
}

#[derive(Serialize, Deserialize)]
#[serde(rename_all = "snake_case", deny_unknown_fields)]
pub enum Step {
    Identity(u32),
    Rule(String, u32),
    Lemma { left: Vec<u32>, right: Vec<u32> },
    Weaken(u32),
    Cuts(Vec<u32>),
}

impl Node {
    fn from_row(row: &[u32]) -> Option<Self> {
        Some(match *row {
            [BOTTOM] => Node::Bottom,
            [TOP] => Node::Top,
            [NOT, a] => Node::Not(a),
            [NABLA, a] => Node::Nabla(a),
            [AND, a, b] => Node::And(a, b),
            [OR, a, b] => Node::Or(a, b),
            _ => return None,
        })
    }

    pub fn push_to(&self, rows: &mut Rows<u32>) {
        match *self {
            Node::Bottom => rows.push([BOTTOM]),
            Node::Top => rows.push([TOP]),
            Node::Not(a) => rows.push([NOT, a]),
            Node::Nabla(a) => rows.push([NABLA, a]),
            Node::And(a, b) => rows.push([AND, a, b]),
            Node::Or(a, b) => rows.push([OR, a, b]),
        }
    }
}

impl Step {
    fn from_row(row: &[u32]) -> Option<Self> {
        Some(match *row {
            [IDENTITY, formula] => Step::Identity(formula),
            [RULE, code, formula] => Step::Rule(RuleCode(code as u8).rule().name.into(), formula),
            [LEMMA, ref signed @ ..] => {
                let side = |bit| signed.iter().filter(|&s| s % 2 == bit).map(|s| s / 2).collect();
                Step::Lemma { left: side(0), right: side(1) }
            }
            [WEAKEN, distance] => Step::Weaken(distance),
            [CUTS, ref distances @ ..] => Step::Cuts(distances.into()),
            _ => return None,
        })
    }

    pub fn push_to(&self, rows: &mut Rows<u32>) -> Result<(), String> {
        match self {
            Step::Identity(formula) => rows.push([IDENTITY, *formula]),
            Step::Rule(name, formula) => {
                let code =
                    RuleCode::named(name).ok_or_else(|| format!("there is no rule {name:?}"))?;
                rows.push([RULE, code.0.into(), *formula]);
            }
            Step::Lemma { left, right } => {
                // A huge index saturates, and the checker finds it outside the table.
                let left = left.iter().map(|formula| formula.saturating_mul(2));
                let mut signed =
                    Vec::from_iter(left.chain(right.iter().map(|f| f.saturating_mul(2) | 1)));
                signed.sort_unstable();
                rows.push([LEMMA].into_iter().chain(signed));
            }
            Step::Weaken(distance) => rows.push([WEAKEN, *distance]),
            Step::Cuts(distances) => rows.push([CUTS].into_iter().chain(distances.iter().copied())),
        }
        Ok(())
    }
}

/// Each node and each step gets a line, so that an error can name it.
pub fn write(document: &Document, claim: &str) -> String {
    let Document { variables, nodes, sides: [left, right], body } = document;
    let evidence = match body {
        Body::Steps(steps) => format!("\"steps\": {}", lines(steps.iter().map(Step::from_row))),
        Body::Values(values) => {
            format!(
                "\"countermodel\": {}",
                json!(Vec::from_iter(values.iter().copied().map(Value::name)))
            )
        }
    };
    let fields = [
        "\"format\": \"gsix\"".into(),
        "\"version\": 1".into(),
        format!("\"claim\": {}", json!(claim)),
        format!("\"variables\": {}", json!(variables)),
        format!("\"nodes\": {}", lines(nodes.iter().map(Node::from_row))),
        format!("\"left\": {}", json!(left)),
        format!("\"right\": {}", json!(right)),
        evidence,
    ];
    format!("{{\n  {}\n}}\n", fields.join(",\n  "))
}

fn lines(items: impl Iterator<Item = impl Serialize>) -> String {
    let mut text = String::from("[");
    for (index, item) in items.enumerate() {
        text.extend([
            if index == 0 { "" } else { "," },
            "\n    ",
            &serde_json::to_string(&item).unwrap_or_default(),
        ]);
    }
    text + "\n  ]"
}

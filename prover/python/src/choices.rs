//! The options of `show`.

use crate::rules::Rules;
use gsix::{Error, Style};
use pyo3::prelude::*;

#[derive(FromPyObject)]
enum Calculus {
    Named(String),
    Given(Py<Rules>),
}

/// From a dictionary of keyword arguments.
#[derive(FromPyObject)]
#[pyo3(from_item_all)]
pub struct Choices {
    calculus: Calculus,
    compact: bool,
    expand: bool,
    standalone: bool,
    ascii: bool,
    columns: usize,
    points: Option<f64>,
    one_tree: bool,
    label_prefix: String,
    summary: bool,
    verdicts: bool,
    lemma: Option<usize>,
    step: Option<u64>,
    line: Option<usize>,
}

impl TryFrom<Choices> for Style {
    type Error = Error;

    fn try_from(choices: Choices) -> Result<Self, Error> {
        let mut style = Style::default();
        match choices.calculus {
            Calculus::Named(name) => style.calculus = name.parse()?,
            Calculus::Given(given) => style.rules = Some(given.get().rules.clone()),
        }
        style.compact = choices.compact;
        style.expand = choices.expand;
        style.standalone = choices.standalone;
        style.ascii = choices.ascii;
        style.columns = choices.columns;
        style.points = choices.points;
        style.one_tree = choices.one_tree;
        style.label_prefix = choices.label_prefix;
        style.summary = choices.summary;
        style.verdicts = choices.verdicts;
        style.lemma = choices.lemma;
        style.step = choices.step;
        style.line = choices.line;
        Ok(style)
    }
}

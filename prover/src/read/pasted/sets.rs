//! Reads a set of values before a formula as derivations and LaTeX print it, as in `{0 … 3/7}:`.

use super::markup;
use super::values::Values;
use crate::matrix::set_of;
use crate::read::repair::pattern::pattern;
use gsix_check::syntax::tables::matrix::{Matrix as Tables, Set};
use regex_lite::Captures;

/// Writes each set that can be read as the checker reads it, and leaves the rest of the line as it is.
pub fn written_out(line: &str, tables: &Tables) -> String {
    let values = &Values::of(tables);
    let set_with_colon = pattern!(concat!(
        r"(?:\\\{((?:[^{}]|\{[^{}]*\})*?)\\\}|\{([^{}]*)\})",
        r"\s*(?::|\{:\}|\\colon\b)",
    ));
    let replaced = set_with_colon.replace_all(line, |found: &Captures| {
        let list = found.get(1).or(found.get(2)).map_or("", |list| list.as_str());
        match set(list, values) {
            Some(set) => format!("{}:", tables.in_braces(set)),
            None => found[0].into(),
        }
    });
    replaced.into()
}

fn set(list: &str, values: &Values) -> Option<Set> {
    let dots = pattern!(r"\s*,?\s*(?:…|\.\.\.|\\[lc]?dots\b)\s*,?\s*");
    let mut set = 0;
    for item in dots.replace_all(list, "…").split(',') {
        set |= run(&markup::printed(item), |name| values.value(name))?;
    }
    Some(set)
}

/// Reads a value, or a run of values such as `0 … 3/7`. Returns `None` if the item is neither.
pub fn run(item: &str, value_named: impl Fn(&str) -> Option<usize>) -> Option<Set> {
    if let Some(value) = value_named(item.trim()) {
        return Some(set_of([value]));
    }
    let (first, last) = item.split_once('…').or_else(|| item.split_once("..."))?;
    let run = value_named(first.trim())?..=value_named(last.trim())?;
    if run.is_empty() { None } else { Some(set_of(run)) }
}

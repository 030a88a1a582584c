//! Finds logics by their names, and describes them for `gsix logics`.

use crate::logic::named::FAMILIES;
use crate::view::logics as view;
use crate::{Format, Logic};
use anyhow::Result;

pub use crate::logic::named::{built_in_matrix, find, names};
pub use crate::matrix::BUILT_IN as BUILT_IN_MATRICES;

/// The same logic as the calculi need it: with only the connectives of its matrix, unless it is Six.
pub fn for_calculi(logic: &Logic) -> Logic {
    logic.without_further_connectives()
}

pub fn has_connective(logic: &Logic, name: &str) -> bool {
    logic.matrix().connective(name).is_some()
}

/// The table of all the named logics.
pub fn list() -> String {
    view::list(Logic::all(), FAMILIES)
}

pub fn json_line(logic: &Logic) -> String {
    format!("{}\n", view::json(logic))
}

/// The logic's header as a claims file. Truth tables that the header lacks follow as comments.
pub fn claims_file(logic: &Logic) -> Result<String> {
    let lacks_tables = logic.tables().is_none();
    let tables = if lacks_tables { logic.truth_tables(Format::Text)? } else { Vec::new() };
    Ok(view::claims_file(logic, &tables))
}

//! The logic that the lines of a claims file state.
//!
//! Such a logic stands for those lines. Claims are read after them just as they would be in the file, so
//! its connectives get no further names, and claim ids are those of the file.

use super::header::{self, HeaderLine};
use super::tabulation::{Tabulation, table_of_six};
use super::{Logic, Parts, named};
use crate::diagnostic::Remarks;
use crate::matrix::Connective;
use crate::syntax::term::Definition;
use gsix_check::syntax::expansion::Range;
use gsix_check::syntax::{reader, six::OfSix};
use std::sync::Arc;

impl Logic {
    /// The header starts with a range or a matrix line, and the checker's reader has taken it before.
    /// The remarks are those on its lines in the file.
    pub(crate) fn of_file(name: &str, header: Vec<HeaderLine>, remarks: Remarks) -> Self {
        let definitions = Vec::from_iter(header::definitions(&header).cloned());
        let mut parts = match header::replayed(&header).logic {
            reader::Logic::Tables(tables) => Arc::unwrap_or_clone(Self::of_tables(&tables).0),
            reader::Logic::Six(range) => within_range(range, &definitions),
        };
        parts.matrix.remarks = remarks;
        Parts { name: name.into(), definitions, lines_of_file: Some(header), ..parts }.into()
    }

    pub(crate) fn is_of_a_claims_file(&self) -> bool {
        self.0.lines_of_file.is_some()
    }

    /// A definition within a range that has no truth table, and would be lost with tables.
    pub(crate) fn definition_without_a_table(&self) -> Option<&Definition> {
        if !self.is_of_a_claims_file() || self.tables().is_some() {
            return None;
        }
        let lacks_one = |one: &&Arc<Definition>| self.matrix().connective(&one.name).is_none();
        self.definitions().iter().find(lacks_one).map(Arc::as_ref)
    }
}

/// Each definition that has a truth table is a connective, as in a named logic.
fn within_range(range: Range, definitions: &[Arc<Definition>]) -> Parts {
    let mut parts = Arc::unwrap_or_clone(Logic::of_definitions(range, Vec::new()).0);
    let connectives = &mut parts.matrix.connectives;
    if let Some(named) = named::recognize(range, definitions) {
        connectives.clone_from(&named.matrix().connectives);
    }
    if range == Range::Six {
        connectives.push(table_of_six(OfSix::Nabla, range));
    }
    let mut tabulation = Tabulation::new(range);
    for definition in definitions {
        redefine(connectives, &definition.name, tabulation.add(definition));
    }
    parts
}

/// Gives the name its new table, in the place of any old one.
fn redefine(connectives: &mut Vec<Connective>, name: &str, table: Option<&Connective>) {
    match (connectives.iter().position(|old| old.name == name), table) {
        (Some(index), Some(table)) => connectives[index] = table.clone(),
        (Some(index), None) => drop(connectives.remove(index)),
        (None, table) => connectives.extend(table.cloned()),
    }
}

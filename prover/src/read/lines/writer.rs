//! Makes further claims under the settings of a file, from terms and not from text.

use super::Lines;
use super::printed_rules::free_name;
use crate::claim::Claim;
use crate::diagnostic::SourceLine;
use crate::logic::Logic;
use crate::matrix::name::Name;
use crate::syntax::definitions::{Definitions, symbols_of};
use crate::syntax::term::Term;
use anyhow::Result;
use gsix_check::syntax::condition::{Condition, Relation, Sides};
use gsix_check::syntax::formula::Tree;
use gsix_check::syntax::line::Statement;
use gsix_check::syntax::reader::{Reader, folded};
use std::mem::take;

/// What all the lines of a file have set. The claims that it makes have names that differ.
#[derive(Clone)]
pub struct ClaimWriter {
    reader: Reader,
    definitions: Definitions,
    name_of_logic: Option<Name>,
    chosen: Logic,
    current: Option<Logic>,
}

impl Lines<'_> {
    /// The names of the file's claims become free again.
    pub fn into_writer(mut self) -> ClaimWriter {
        self.reader.names.clear();
        ClaimWriter {
            reader: self.reader,
            definitions: self.definitions,
            name_of_logic: self.name,
            chosen: self.chosen.clone(),
            current: self.current,
        }
    }
}

impl ClaimWriter {
    /// Makes the claim that the last sequent follows from the others. Its terms must have only symbols of
    /// the file. If the name is taken, it gets a number.
    pub fn claim(&mut self, name: &str, sequents: &[Sides<Term>]) -> Result<Claim> {
        let tree = |term: &Term| Tree {
            symbols: symbols_of(term, self.reader.matrix()),
            rest: 0,
            set: None,
        };
        let condition = |sides: &Sides<Term>| Condition {
            sides: sides.each_ref().map(|side| side.iter().map(tree).collect()),
            relation: Relation::Entails,
        };
        let statement =
            Statement { conditions: sequents.iter().map(condition).collect(), is_denied: false };
        let text = &format!("{}:", free_name(name, &self.reader));
        let mut lines = Lines {
            reader: take(&mut self.reader),
            definitions: take(&mut self.definitions),
            name: self.name_of_logic.clone(),
            current: self.current.take(),
            keeps_terms: true,
            ..Lines::before_any_line(name, &self.chosen)
        };
        let claim = lines.claim(&statement, text, None);
        let claim = claim
            .map_err(|fault| lines.fault(SourceLine { origin: name, number: 1, text }, &fault));
        Lines { reader: self.reader, definitions: self.definitions, current: self.current, .. } =
            lines;
        Ok(claim?)
    }

    /// Returns the name, with a number if it is taken, and keeps it from later claims.
    pub fn take_name(&mut self, wanted: &str) -> String {
        let name = free_name(wanted, &self.reader);
        self.reader.names.insert(folded(&name));
        name
    }

    /// Tells whether a word would be read as a variable, and be taken for no value.
    pub fn is_free(&self, word: &str) -> bool {
        let is_a_value = self
            .reader
            .matrix()
            .is_some_and(|matrix| matrix.values.iter().any(|value| value == word));
        let is_a_connective = self.chosen.matrix().connective(word).is_some();
        !is_a_value && !is_a_connective && self.reader.symbol(word).is_none()
    }
}

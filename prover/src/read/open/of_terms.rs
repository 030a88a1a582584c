//! Makes an open file of claims that are given as terms.

use super::file::{Entry, OpenFile, OpenTable, STAND_INS};
use crate::diagnostic::SourceLine;
use crate::logic::Logic;
use crate::matrix::Connective;
use crate::read::lines::Lines;
use crate::read::source::Source;
use crate::syntax::term::Term;
use anyhow::Result;
use gsix_check::syntax::condition::Sides;
use gsix_check::syntax::tables::{lines::symbol_named_by, names};

/// The claim that the last sequent follows from the others, or its denial.
pub struct OpenClaim {
    pub name: String,
    pub sequents: Vec<Sides<Term>>,
    pub valid: bool,
}

impl OpenFile {
    /// All the values and all the tables are to be found, so only the names and the arities of the
    /// connectives count. Returns `None` if no table can have one of those names.
    pub fn of_terms(connectives: &[Connective], claims: &[OpenClaim]) -> Result<Option<Self>> {
        let source = Source::typed("");
        let cause = SourceLine { origin: &source.origin, number: 1, text: "" };
        let mut lines = Lines::new(&source, Logic::six())?;
        lines.suppose_values(STAND_INS.map(String::from).into(), cause)?;
        for Connective { name, arity, .. } in connectives {
            let symbols = &lines.reader.symbols;
            if !names::is_table(name) || symbols.contains_key(&symbol_named_by(name, symbols)) {
                return Ok(None);
            }
            lines.suppose_table(name, *arity, cause)?;
        }
        let matrix = lines.reader.matrix().expect("values have been supposed");
        let tables = OpenTable::all_of(matrix, |index| index >= STAND_INS.len());
        let mut writer = lines.into_writer();
        let mut entries = Vec::new();
        for OpenClaim { name, sequents, valid } in claims {
            entries.push(Entry::Claim(writer.claim(name, sequents)?.with_verdict(*valid)));
        }
        Ok(Some(Self { values: None, designations: None, tables, entries }))
    }
}

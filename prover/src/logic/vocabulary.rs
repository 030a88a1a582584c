//! The connectives that a logic has when it is compared with others.
//!
//! Those are the ones that it has with tables. So `lp` has no ∘, though its claims can use Six's. In the
//! logic of a claims file, the definitions are connectives too.

use super::symbols::{Symbol, Symbols};
use super::tabulation::Tabulation;
use super::{Logic, header};
use crate::matrix::{Connective, Matrix};
use crate::syntax::{term::Term, token::is_word};
use gsix_check::syntax::symbols::Meaning;
use gsix_check::syntax::tables::matrix::{Matrix as Tables, Table};
use std::sync::Arc;

#[derive(Clone)]
pub struct Vocabulary {
    matrix: Arc<Matrix>,
    symbols: Symbols,
    /// The number of connectives in the logic's matrix. With tables, ⊥ and ⊤ may follow them.
    connective_count: usize,
}

impl Vocabulary {
    pub fn of(logic: &Logic) -> Self {
        if logic.is_of_a_claims_file() {
            return Self::of_claims_file(logic);
        }
        let in_tables = logic.in_tables();
        Self {
            matrix: in_tables.matrix().clone().into(),
            symbols: in_tables.symbols().expect("a logic with tables has symbols for them").clone(),
            connective_count: logic.matrix().connectives.len(),
        }
    }

    /// Each connective goes by the one name that the checker's reader has for it.
    fn of_claims_file(logic: &Logic) -> Self {
        let mut matrix = logic.matrix().clone();
        if let Some(tables) = logic.tables() {
            matrix.connectives = connectives_after_header(logic, tables);
        }
        let connective_count = matrix.connectives.len();
        if logic.tables().is_none() {
            matrix.add_constants();
        }
        let mut symbols = Symbols::of_tables(&matrix);
        // A definition without a table is in no search, and yet its word is no variable.
        for definition in logic.definitions() {
            if symbols.get(&definition.name).is_none() {
                let meaning = Term::atom(&definition.name);
                symbols.all.push(Symbol::new(
                    &definition.name,
                    definition.parameters.len(),
                    meaning,
                ));
            }
        }
        let declared = logic.tables().map_or(&[][..], |tables| &tables.declared);
        for symbol in &mut symbols.all {
            if declared.contains(&symbol.name) && !is_word(&symbol.name) {
                symbol.foreign_name = Some(symbol.name.clone());
            }
        }
        Self { matrix: matrix.into(), symbols, connective_count }
    }

    pub fn matrix(&self) -> &Matrix {
        &self.matrix
    }

    pub fn symbols(&self) -> &Symbols {
        &self.symbols
    }

    /// Whether the symbol stands for a connective of the logic's matrix, and not for an abbreviation or
    /// for a constant that only Six has lent it.
    pub fn is_a_connective(&self, symbol: &Symbol) -> bool {
        let connectives = &self.matrix().connectives[..self.connective_count];
        !symbol.is_an_abbreviation()
            && connectives.iter().any(|one| one.name == symbol.meaning.name())
    }

    /// The truth table of a symbol, under this name. An abbreviation has none if the matrix leaves a
    /// choice anywhere.
    pub fn table(&self, symbol: &Symbol, name: &str) -> Option<Connective> {
        let matrix = self.matrix();
        if !symbol.is_an_abbreviation() {
            let connective = matrix.connective(symbol.meaning.name())?;
            return Some(Connective::new(name, connective.arity, connective.cells.clone()));
        }
        if matrix.connectives.iter().any(Connective::leaves_a_choice) {
            return None;
        }
        let results = matrix.table(&symbol.meaning, symbol.arity)?;
        Some(Connective::deterministic(name, symbol.arity, results))
    }
}

/// The table of each symbol that has one once the header has been read: first those that have a head,
/// and then the defined ones. A head such as `&` gives its table to the sign ∧.
fn connectives_after_header(logic: &Logic, tables: &Tables) -> Vec<Connective> {
    let named = |name: &str, table: &Table| Connective::new(name, table.arity, table.cells.clone());
    let mut with_constants = logic.matrix().clone();
    with_constants.connectives = tables.tables.iter().map(|one| named(&one.name, one)).collect();
    let mut tabulation = Tabulation::over(with_constants);
    let defined =
        Vec::from_iter(logic.definitions().iter().map(|one| tabulation.add(one).cloned()));

    let mut numbered = Vec::new();
    for (name, symbol) in header::replayed(logic.header()).symbols {
        match symbol.meaning {
            Meaning::Table(index) if index >= tables.values.len() => {
                numbered.push((index, named(&name, &tables.tables[index])));
            }
            Meaning::Defined(index) if let Some(table) = &defined[index] => {
                numbered.push((tables.tables.len() + index, table.clone()));
            }
            _ => {}
        }
    }
    numbered.sort_by_key(|(number, _)| *number);
    numbered.into_iter().map(|(_, connective)| connective).collect()
}

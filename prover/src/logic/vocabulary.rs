//! The connectives that a logic has when it is compared with others.
//!
//! Those are the ones that it has with tables. So `lp` has no ∘, though its claims can use Six's.

use super::Logic;
use super::symbols::{Symbol, Symbols};
use crate::matrix::{Connective, Matrix};

#[derive(Clone)]
pub struct Vocabulary {
    in_tables: Logic,
    /// The number of connectives in the logic's matrix. With tables, ⊥ and ⊤ may follow them.
    connective_count: usize,
}

impl Vocabulary {
    pub fn of(logic: &Logic) -> Self {
        Self { in_tables: logic.in_tables(), connective_count: logic.matrix().connectives.len() }
    }

    pub fn matrix(&self) -> &Matrix {
        self.in_tables.matrix()
    }

    pub fn symbols(&self) -> &Symbols {
        self.in_tables.symbols().expect("a logic with tables has symbols for them")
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

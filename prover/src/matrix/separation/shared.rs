//! The connectives that two logics share.

use crate::matrix::{Connective, Matrix, dialect::Dialect, symbols::Symbol};
use std::sync::Arc;

/// What a logic's claims can use.
pub struct Vocabulary {
    pub dialect: Arc<Dialect>,
    /// So many of the connectives are the logic's own. Constants may follow.
    pub own: usize,
}

pub struct Shared {
    vocabularies: [Vocabulary; 2],
    /// Each with the shared connectives, under a name that both logics read.
    pub matrices: [Matrix; 2],
}

impl Shared {
    /// An abbreviation or a constant counts only if it is a connective of the other logic.
    pub fn of(vocabularies: [Vocabulary; 2]) -> Self {
        let [first, second] = &vocabularies;
        let mut matrices = [first, second]
            .map(|own| Matrix { connectives: Vec::new(), ..own.dialect.matrix.clone() });
        let mut known = Vec::new();
        for symbol in &first.dialect.symbols {
            let name = symbol.own_name.as_ref().unwrap_or(&symbol.name);
            let (Some(a), Some(b)) = (first.symbol(name), second.symbol(name)) else { continue };
            let is_new = !known.contains(&[&a.meaning, &b.meaning]);
            if a.arity == b.arity
                && is_new
                && (first.is_own(a) || second.is_own(b))
                && let (Some(a_table), Some(b_table)) =
                    (first.table(name, a), second.table(name, b))
            {
                known.push([&a.meaning, &b.meaning]);
                matrices[0].connectives.push(a_table);
                matrices[1].connectives.push(b_table);
            }
        }
        Self { vocabularies, matrices }
    }

    /// Whether a variable cannot have this name.
    pub fn is_taken(&self, name: &str) -> bool {
        self.vocabularies.iter().any(|own| own.dialect.place_of(name).is_some())
    }
}

impl Vocabulary {
    /// A name with `#` cannot be typed.
    fn symbol(&self, name: &str) -> Option<&Symbol> {
        Some(&self.dialect.symbols[self.dialect.place_of(name).filter(|_| !name.contains('#'))?])
    }

    /// Unless it is an abbreviation.
    fn connective(&self, symbol: &Symbol) -> Option<&Connective> {
        let is_single = symbol.meaning.size() == symbol.arity + 1;
        self.dialect.matrix.connective(symbol.meaning.name()).filter(|_| is_single)
    }

    fn is_own(&self, symbol: &Symbol) -> bool {
        let own = &self.dialect.matrix.connectives[..self.own];
        self.connective(symbol).is_some_and(|connective| own.contains(connective))
    }

    /// An abbreviation has none if a part of it may leave a choice.
    fn table(&self, name: &str, symbol: &Symbol) -> Option<Connective> {
        let matrix = &self.dialect.matrix;
        match self.connective(symbol) {
            Some(own) => Some(Connective { name: name.into(), ..own.clone() }),
            None if matrix.connectives.iter().any(Connective::leaves_a_choice) => None,
            None => Some(Connective::deterministic(
                name,
                symbol.arity,
                matrix.table(&symbol.meaning, symbol.arity),
            )),
        }
    }
}

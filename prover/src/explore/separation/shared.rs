//! The connectives that two logics share.

use crate::logic::vocabulary::Vocabulary;
use crate::matrix::Matrix;

pub struct Shared {
    vocabularies: [Vocabulary; 2],
    /// The matrix of each logic with only the shared connectives, under names that both logics read.
    pub matrices: [Matrix; 2],
}

impl Shared {
    /// An abbreviation or a constant counts only if it is a connective of the other logic.
    pub fn of(vocabularies: [Vocabulary; 2]) -> Self {
        let [first, second] = &vocabularies;
        let without_connectives = |vocabulary: &Vocabulary| Matrix {
            connectives: Vec::new(),
            ..vocabulary.matrix().clone()
        };
        let mut matrices = [first, second].map(without_connectives);
        // Two names for one pair of meanings, such as `neg` and ¬, give one connective.
        let mut known_meanings = Vec::new();
        for symbol in &first.symbols().all {
            let name = symbol.foreign_name.as_ref().unwrap_or(&symbol.name);
            let can_be_typed = !name.contains('#');
            if can_be_typed
                && let Some(in_first) = first.symbols().typed(name)
                && let Some(in_second) = second.symbols().typed(name)
                && in_first.arity == in_second.arity
                && !known_meanings.contains(&[&in_first.meaning, &in_second.meaning])
                && (first.is_a_connective(in_first) || second.is_a_connective(in_second))
                && let Some(first_table) = first.table(in_first, name)
                && let Some(second_table) = second.table(in_second, name)
            {
                known_meanings.push([&in_first.meaning, &in_second.meaning]);
                matrices[0].connectives.push(first_table);
                matrices[1].connectives.push(second_table);
            }
        }
        Self { vocabularies, matrices }
    }

    /// Whether a variable cannot have this name.
    pub fn is_taken(&self, name: &str) -> bool {
        self.vocabularies.iter().any(|vocabulary| vocabulary.symbols().typed(name).is_some())
    }
}

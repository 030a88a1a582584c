//! Lists the small formulas of a language.

use crate::matrix::{Matrix, tuples};
use crate::syntax::term::Term;

/// Gives up to `most` formulas in these atoms and the matrix's connectives, the smallest first. None has
/// more than `largest` symbols.
pub fn smallest(matrix: &Matrix, atoms: &[Term], largest: usize, most: usize) -> Vec<Term> {
    let mut all = Vec::from(atoms);
    for size in 1..=largest {
        let smaller = all.clone();
        for connective in &matrix.connectives {
            // An operand leaves room for the connective, and for an atom in each other place.
            let fitting =
                Vec::from_iter(smaller.iter().filter(|one| one.size() + connective.arity <= size));
            if fitting.is_empty() && connective.arity > 0 {
                continue;
            }
            for choice in tuples(fitting.len(), connective.arity) {
                if choice.iter().map(|&index| fitting[index].size()).sum::<usize>() + 1 != size {
                    continue;
                }
                if all.len() == most {
                    return all;
                }
                let operands =
                    Vec::from_iter(choice.into_iter().map(|index| fitting[index].clone()));
                all.push(Term::apply(&connective.name, &operands));
            }
        }
    }
    all
}

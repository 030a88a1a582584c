//! Searches for formulas in one variable that tell the values of a matrix apart.

use crate::Error;
use crate::functions::{Algebra, Budget, FunctionSearch, Halt, Level, Ties};
use crate::matrix::{Connective, Matrix, members};
use crate::options::deadline::Deadline;
use crate::syntax::term::Term;
use anyhow::{Result, bail};
use gsix_check::syntax::tables::matrix::Set;
use std::collections::HashSet;
use std::slice::from_ref;

/// A separator that is searched for may have this many symbols.
const LARGEST_SEPARATOR: usize = 40;
/// The search tries this many strings of unary connectives that differ in their tables.
const MOST_STRINGS: usize = 5000;

/// Takes the strings of unary connectives, the shortest first, that each tell two further values apart.
pub fn strings_of_unary_connectives(matrix: &Matrix) -> Result<Vec<Term>> {
    let unary = Vec::from_iter(matrix.connectives.iter().filter(|one| one.arity == 1));
    let identity = Vec::from_iter((0..matrix.values.len()).map(|value| 1 << value));
    // A string comes with the values that it can take at each value of α.
    let mut of_this_length: Vec<(Term, Vec<Set>)> =
        vec![(Term::letters(1).remove(0), identity.clone())];
    let mut known = HashSet::from([identity]);
    let mut separators = Vec::new();
    let mut designating = Vec::new();
    for _ in 0..LARGEST_SEPARATOR {
        for (string, _) in &of_this_length {
            let Some(values) = matrix.values_designating(string) else { continue };
            if string.is_atom() || splits_a_class(matrix, &designating, values) {
                separators.push(string.clone());
                designating.push(values);
            }
        }
        if matrix.values_alike(&designating).is_none() {
            return Ok(separators);
        }
        let mut longer = Vec::new();
        for (string, results) in &of_this_length {
            for connective in &unary {
                let image =
                    |&set: &Set| members(set).fold(0, |all, one| all | connective.cells[one]);
                let results = Vec::from_iter(results.iter().map(image));
                longer.push((Term::apply(&connective.name, from_ref(string)), results));
            }
        }
        longer.sort();
        longer.retain(|(_, results)| known.len() < MOST_STRINGS && known.insert(results.clone()));
        of_this_length = longer;
    }
    let Some(pair) = matrix.values_alike(&designating) else { return Ok(separators) };
    let [a, b] = pair.map(|value| &matrix.values[value]);
    bail!("no string of unary connectives tells the values {a} and {b} apart; try sets")
}

/// Whether a set tells two values apart that each of the others has both or neither of.
fn splits_a_class(matrix: &Matrix, others: &[Set], set: Set) -> bool {
    let parts = |set: Set, a: usize, b: usize| (set >> a ^ set >> b) & 1 == 1;
    let is_new = |a, b| parts(set, a, b) && !others.iter().any(|&other| parts(other, a, b));
    (0..matrix.values.len()).any(|a| (0..a).any(|b| is_new(a, b)))
}

/// Adds the smallest formulas of any form until all the values are told apart. Where the `preferred`
/// connectives tell two values apart, no other is used for them. The matrix must be deterministic.
pub fn smallest_formulas(
    matrix: &Matrix,
    mut formulas: Vec<Term>,
    preferred: &[Connective],
    deadline: &Deadline,
) -> Result<Vec<Term>> {
    let finder = Finder {
        matrix,
        preferred: Algebra::new(matrix.values.len(), preferred),
        whole: Algebra::new(matrix.values.len(), &matrix.connectives),
        deadline,
    };
    while let Some(separator) = finder.next_separator(&formulas)? {
        formulas.push(separator);
    }
    Ok(formulas)
}

/// Finds the separators that are still missing.
struct Finder<'a> {
    matrix: &'a Matrix,
    /// This has only the preferred connectives.
    preferred: Algebra,
    whole: Algebra,
    deadline: &'a Deadline,
}

/// A formula that tells two values apart. The least in the derived order is the best.
#[derive(PartialEq, Eq, PartialOrd, Ord)]
struct Candidate {
    needs_other_connectives: bool,
    size: usize,
    term: Term,
}

/// What comes of a search for a formula that tells two values apart.
enum Telling {
    By(Term),
    /// No short formula tells them apart.
    TooLong,
    Impossible,
}

impl Finder<'_> {
    /// Finds the best separator for any two values that these formulas do not tell apart. Returns
    /// `None` if there are no such values.
    fn next_separator(&self, formulas: &[Term]) -> Result<Option<Term>> {
        let matrix = self.matrix;
        let mut candidates = Vec::new();
        for a in 0..matrix.values.len() {
            for b in a + 1..matrix.values.len() {
                let agrees = |one| matrix.designates(one, &[a]) == matrix.designates(one, &[b]);
                if formulas.iter().all(agrees) {
                    candidates.push(self.candidate([a, b])?);
                }
            }
        }
        Ok(candidates.into_iter().min().map(|best| best.term))
    }

    fn candidate(&self, pair: [usize; 2]) -> Result<Candidate> {
        self.deadline.check()?;
        let mut telling = self.smallest(&self.preferred, pair)?;
        let needs_other_connectives = !matches!(telling, Telling::By(_));
        if needs_other_connectives {
            telling = self.smallest(&self.whole, pair)?;
        }
        let [a, b] = pair.map(|value| &self.matrix.values[value]);
        let names = format!("the values {a} and {b}");
        let term = match telling {
            Telling::By(term) => term,
            Telling::TooLong => {
                bail!("telling {names} apart takes more than {LARGEST_SEPARATOR} symbols (a limit)")
            }
            Telling::Impossible => bail!(
                "the language is not sufficiently expressive: no formula in one variable tells {names} apart"
            ),
        };
        Ok(Candidate { needs_other_connectives, size: term.size(), term })
    }

    /// Searches the pairs of values that formulas take at the given pair, smallest formulas first.
    fn smallest(&self, algebra: &Algebra, pair: [usize; 2]) -> Result<Telling> {
        let variable = pair.iter().map(|&value| value as u8).collect();
        let mut search = FunctionSearch::new(algebra, &[variable], Ties::Shallowest);
        let mut budget = Budget::new(u64::MAX, self.deadline);
        loop {
            let Level { size, functions } = search.newest();
            let is_designated = |function, row: usize| {
                self.matrix.is_designated(usize::from(search.column(function)[row]))
            };
            let separating =
                functions.filter(|&one| is_designated(one, 0) != is_designated(one, 1));
            if let Some(best) =
                separating.min_by_key(|&one| (search.depth(one), search.column(one)))
            {
                if size > LARGEST_SEPARATOR {
                    return Ok(Telling::TooLong);
                }
                return Ok(Telling::By(search.term(best, &Term::letters(1))));
            }
            if search.next_size().is_none() {
                return Ok(Telling::Impossible);
            }
            match search.grow(None, &mut budget) {
                Ok(()) => {}
                Err(Halt::Limit) => return Ok(Telling::TooLong),
                Err(Halt::Deadline) => bail!(Error::Stopped),
            }
        }
    }
}

//! Formulas in one variable whose being designated tells the values of a matrix apart.

use super::sequent::{Literal, Sequent};
use crate::Error;
use crate::functions::{Algebra, Budget, FunctionSearch, Halt, Level, Ties};
use crate::matrix::{Connective, Matrix};
use crate::options::deadline::Deadline;
use crate::syntax::term::Term;
use anyhow::{Result, bail, ensure};
use std::slice::from_ref;

/// A separator that is searched for may have this many symbols.
const LARGEST_SEPARATOR: usize = 40;

pub struct Separators {
    /// These are written in the letter α, and the first is α itself.
    pub formulas: Vec<Term>,
    /// A value's signature is the signed formulas that all hold exactly when α has that value: the
    /// paper's undesignated αⱼ on the left, then its designated βₖ on the right.
    pub signatures: Vec<Vec<Literal>>,
}

impl Separators {
    /// Takes the separators that came with the matrix, or else searches for the smallest. Where the
    /// `preferred` connectives tell two values apart, no other is used for them.
    pub fn new(matrix: &Matrix, preferred: &[Connective], deadline: &Deadline) -> Result<Self> {
        let mut formulas = Term::letters(1);
        let given = matrix.separators.iter().flatten();
        formulas.extend(given.filter(|term| term.size() > 1).cloned());
        let finder = Finder {
            matrix,
            preferred: Algebra::new(matrix.values.len(), preferred),
            whole: Algebra::new(matrix.values.len(), &matrix.connectives),
            deadline,
        };
        while let Some(separator) = finder.next_separator(&formulas)? {
            formulas.push(separator);
        }
        let signatures =
            (0..matrix.values.len()).map(|value| signature(matrix, &formulas, value)).collect();
        Ok(Self { formulas, signatures })
    }

    /// Makes the two-sided sequent that says that a formula does not have this value.
    pub fn denying(&self, term: &Term, value: usize) -> Sequent {
        let signature = self.signatures[value].iter();
        signature.map(|literal| literal.instance(from_ref(term)).opposite()).collect()
    }
}

/// Prints a separator in the variable p, as the paper and matrix files do.
pub fn text_in_p(separator: &Term) -> String {
    separator.instance(&[Term::atom("p")]).fully_bracketed(&[])
}

/// Tells whether a separator is designated when α has this value.
fn designates(matrix: &Matrix, separator: &Term, value: usize) -> bool {
    matrix
        .designates(separator, &[value])
        .expect("a separator is made of α and the connectives of a deterministic matrix")
}

/// Takes each formula in turn that rules out a value not yet ruled out. So the signatures are the
/// paths of a decision tree, and for S6 they are those of the paper.
fn signature(matrix: &Matrix, formulas: &[Term], value: usize) -> Vec<Literal> {
    let mut rivals = Vec::from_iter(0..matrix.values.len());
    let mut signature = Vec::new();
    for formula in formulas {
        let is_designated = designates(matrix, formula, value);
        let count_before = rivals.len();
        rivals.retain(|&rival| designates(matrix, formula, rival) == is_designated);
        if rivals.len() < count_before {
            signature.push(Literal::by_designation(is_designated, formula));
        }
    }
    signature.sort_by_key(|literal| literal.sign);
    signature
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
                let agrees = |one| designates(matrix, one, a) == designates(matrix, one, b);
                if formulas.iter().all(agrees) {
                    candidates.push(self.candidate([a, b])?);
                }
            }
        }
        Ok(candidates.into_iter().min().map(|best| best.term))
    }

    /// Finds a separator for two values. Fails if the matrix came with separators, since those
    /// should have been enough.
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
        ensure!(
            self.matrix.separators.is_none(),
            "the separators do not tell {names} apart; {} would",
            text_in_p(&term)
        );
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

//! Formulas in one variable whose being designated tells the values of a matrix apart.

use super::{LEFT, Literal, RIGHT};
use crate::matrix::search::{Algebra, Budget, Halt, Level, Search, Ties};
use crate::matrix::{Connective, Matrix, term::Term};
use crate::{Error, engine::deadline::Deadline};
use anyhow::{Result, bail, ensure};

const LARGEST_SEPARATOR: usize = 40;

pub struct Separators {
    /// The first is the variable itself.
    pub formulas: Vec<Term>,
    /// For each value, the signed formulas that all hold exactly when α has that value: the
    /// paper's undesignated αⱼ on the left, then its designated βₖ on the right.
    pub signatures: Vec<Vec<Literal>>,
}

impl Separators {
    /// Takes the matrix's own separators, or else searches for the smallest. Where the `preferred`
    /// connectives tell two values apart, no other is used for them.
    pub fn new(matrix: &Matrix, preferred: &[Connective], deadline: &Deadline) -> Result<Self> {
        let mut formulas = Term::letters(1);
        formulas.extend(matrix.separators.iter().flatten().filter(|term| term.size() > 1).cloned());
        let [liked, whole] =
            [preferred, &matrix.connectives].map(|own| Algebra::new(matrix.values.len(), own));
        loop {
            let alike = |pair: &Vec<usize>| {
                pair[0] < pair[1]
                    && formulas.iter().all(|f| {
                        matrix.designates(f, &pair[..1]) == matrix.designates(f, &pair[1..])
                    })
            };
            let mut found = Vec::new();
            for pair in matrix.tuples(2).filter(alike) {
                let names =
                    format!("the values {} and {}", matrix.values[pair[0]], matrix.values[pair[1]]);
                deadline.check()?;
                let among = |algebra| smallest_separator(matrix, algebra, &pair, deadline);
                let (needs_others, telling) = match among(&liked)? {
                    Telling::By(term) => (false, Telling::By(term)),
                    _ => (true, among(&whole)?),
                };
                let term = match telling {
                    Telling::By(term) => term,
                    Telling::TooLong => bail!(
                        "telling {names} apart takes more than {LARGEST_SEPARATOR} symbols (a limit)"
                    ),
                    Telling::Impossible => bail!(
                        "the language is not sufficiently expressive: no formula in one variable tells {names} apart"
                    ),
                };
                ensure!(
                    matrix.separators.is_none(),
                    "the separators do not tell {names} apart; {} would",
                    in_p(&term)
                );
                found.push((needs_others, term.size(), term));
            }
            let Some((.., term)) = found.into_iter().min() else { break };
            formulas.push(term);
        }
        let signatures =
            (0..matrix.values.len()).map(|value| signature(matrix, &formulas, value)).collect();
        Ok(Self { formulas, signatures })
    }
}

/// As the paper and matrix files write a separator.
pub fn in_p(term: &Term) -> Term {
    term.instance(&[Term::atom("p")])
}

/// Takes each formula in turn that rules out a value not yet ruled out. So the signatures are the
/// paths of a decision tree, and for S6 they are those of the paper.
fn signature(matrix: &Matrix, formulas: &[Term], value: usize) -> Vec<Literal> {
    let (mut rivals, mut signature) = (Vec::from_iter(0..matrix.values.len()), Vec::new());
    for formula in formulas {
        let (designated, before) = (matrix.designates(formula, &[value]), rivals.len());
        rivals.retain(|&rival| matrix.designates(formula, &[rival]) == designated);
        if rivals.len() < before {
            signature.push(Literal::new(if designated { RIGHT } else { LEFT }, formula));
        }
    }
    signature.sort_by_key(|literal| literal.sign);
    signature
}

enum Telling {
    By(Term),
    /// No short formula does it.
    TooLong,
    Impossible,
}

/// Searches the pairs of values that formulas take at the given pair.
fn smallest_separator(
    matrix: &Matrix,
    algebra: &Algebra,
    pair: &[usize],
    deadline: &Deadline,
) -> Result<Telling> {
    let variable = pair.iter().map(|&value| value as u8).collect();
    let mut search = Search::new(algebra, &[variable], Ties::Shallowest);
    let mut budget = Budget::new(u64::MAX, deadline);
    loop {
        let Level { size, functions } = search.newest();
        let is_designated =
            |function, row: usize| matrix.designated[usize::from(search.column(function)[row])];
        let separating = functions.filter(|&one| is_designated(one, 0) != is_designated(one, 1));
        match separating.min_by_key(|&one| (search.depth(one), search.column(one))) {
            Some(_) if size > LARGEST_SEPARATOR => return Ok(Telling::TooLong),
            Some(best) => return Ok(Telling::By(search.term(best, &Term::letters(1)))),
            None if search.next_size().is_none() => return Ok(Telling::Impossible),
            None => {}
        }
        match search.grow(None, &mut budget) {
            Ok(()) => {}
            Err(Halt::Limit) => return Ok(Telling::TooLong),
            Err(Halt::Deadline) => bail!(Error::Stopped),
        }
    }
}

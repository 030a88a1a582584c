//! Where no cell leaves a choice, a sequent is known by the valuations that refute it, and these are
//! the meet of those of its formulas. So only one sequent is kept for each set of valuations.

use super::{Sequents, Sides, failing};
use crate::matrix::search::{self, Algebra, Budget, Halt, LOOKUP, Search, Ties};
use crate::matrix::{Matrix, term::Term, tuples};
use indexmap::IndexSet;
use rustc_hash::FxBuildHasher;
use std::ops::Range;

const MOST_ROWS: f64 = 65_536.0;
const WORD: usize = u64::BITS as usize;

/// A function, on the left or on the right.
#[derive(Clone, Copy)]
struct Literal {
    function: usize,
    side: usize,
}

pub struct Meets<'a> {
    functions: Search<'a>,
    variables: &'a [Term],
    /// For each side and each value of the algebra.
    fails: [Vec<bool>; 2],
    /// The rows of the first matrix come before those of the second.
    first_rows: usize,
    /// A bit for each row that refutes a sequent. The second matrix starts a new word. A sequent is
    /// its place here, and the empty one is the first.
    refuting: IndexSet<Box<[u64]>, FxBuildHasher>,
    /// For each later one, a shorter sequent and what is added to it.
    origins: Vec<(usize, Literal)>,
    /// By size: all the sequents, and those with one formula.
    sequents: Vec<Range<usize>>,
    singles: Vec<Range<usize>>,
}

pub fn algebra(matrices: [&Matrix; 2]) -> Algebra {
    let [first, second] = matrices.map(|own| Algebra::new(own.values.len(), &own.connectives));
    first.beside(&second)
}

impl<'a> Meets<'a> {
    /// Returns `None` if there are too many rows.
    pub fn new(
        matrices: [&Matrix; 2],
        algebra: &'a Algebra,
        variables: &'a [Term],
    ) -> Option<Self> {
        let ([first, second], count) = (matrices.map(|own| own.values.len()), variables.len());
        if (first.max(second) as f64).powi(count as i32) > MOST_ROWS {
            return None;
        }
        // A countermodel may as well give the variables different values, and in order.
        let rising = tuples(second, count).filter(|row| row.is_sorted_by(|a, b| a < b));
        let shifted = rising.map(|row| row.iter().map(|value| first + value).collect());
        let columns = search::variables(count, tuples(first, count).chain(shifted));
        let flags = |matrix: &Matrix, side: usize| {
            let set = failing(matrix)[side];
            (0..matrix.values.len()).map(move |value| set >> value & 1 == 1)
        };
        let mut meets = Self {
            functions: Search::new(algebra, &columns, Ties::FirstMade),
            variables,
            fails: [0, 1].map(|side| matrices.iter().flat_map(|own| flags(own, side)).collect()),
            first_rows: first.pow(count as u32),
            refuting: IndexSet::default(),
            origins: Vec::new(),
            sequents: Vec::from_iter(Some(0..1)),
            singles: Vec::from_iter(Some(0..0)),
        };
        meets.refuting.insert(meets.bits(&columns[0], |_| true).into());
        Some(meets)
    }

    fn bits(&self, column: &[u8], is_set: impl Fn(usize) -> bool) -> Vec<u64> {
        let (first, second) = column.split_at(self.first_rows);
        let word = |values: &[u8]| {
            values.iter().fold(0, |word, &value| word << 1 | u64::from(is_set(value.into())))
        };
        first.chunks(WORD).chain(second.chunks(WORD)).map(word).collect()
    }

    /// Returns the sequent if it separates. One that the second matrix validates never will.
    fn offer(&mut self, refuting: &[u64], origin: (usize, Literal)) -> Option<Sides> {
        let (first, second) = refuting.split_at(self.first_rows.div_ceil(WORD));
        let is_valid = |words: &[u64]| words.iter().all(|&word| word == 0);
        if is_valid(second) || self.refuting.contains(refuting) {
            return None;
        }
        self.refuting.insert(refuting.into());
        self.origins.push(origin);
        is_valid(first).then(|| self.sides(origin))
    }

    fn sides(&self, last: (usize, Literal)) -> Sides {
        let earlier = |&(sequent, _): &(usize, _)| Some(self.origins[sequent.checked_sub(1)?]);
        let mut sides = Sides::default();
        for (_, Literal { function, side }) in std::iter::successors(Some(last), earlier) {
            sides[side].insert(0, self.functions.term(function, self.variables));
        }
        sides
    }

    fn with_one_formula(
        &mut self,
        size: usize,
        budget: &mut Budget,
    ) -> Result<Option<Sides>, Halt> {
        if self.functions.next_size() == Some(size) {
            self.functions.grow(None, budget)?;
        }
        let level = self.functions.newest();
        for function in level.functions.filter(|_| level.size == size) {
            for side in [0, 1] {
                let column = self.functions.column(function);
                budget.spend(column.len() + LOOKUP)?;
                let refuting = self.bits(column, |value| self.fails[side][value]);
                if let Some(found) = self.offer(&refuting, (0, Literal { function, side })) {
                    return Ok(Some(found));
                }
            }
        }
        Ok(None)
    }

    fn with_more_formulas(
        &mut self,
        size: usize,
        budget: &mut Budget,
    ) -> Result<Option<Sides>, Halt> {
        let mut meet = self.refuting[0].to_vec();
        for added in 1..size {
            for single in self.singles[added].clone() {
                let literal = self.origins[single - 1].1;
                for rest in self.sequents[size - added].clone() {
                    // Its bytes count, as it may be kept.
                    budget.spend(size_of_val(&*meet) + LOOKUP)?;
                    let parts = self.refuting[rest].iter().zip(&self.refuting[single]);
                    meet.iter_mut().zip(parts).for_each(|(word, (a, b))| *word = a & b);
                    if let Some(found) = self.offer(&meet, (rest, literal)) {
                        return Ok(Some(found));
                    }
                }
            }
        }
        Ok(None)
    }
}

impl Sequents for Meets<'_> {
    fn separating(&mut self, size: usize, budget: &mut Budget) -> Result<Option<Sides>, Halt> {
        let start = self.refuting.len();
        let mut found = self.with_one_formula(size, budget)?;
        self.singles.push(start..self.refuting.len());
        if found.is_none() {
            found = self.with_more_formulas(size, budget)?;
        }
        self.sequents.push(start..self.refuting.len());
        Ok(found)
    }
}

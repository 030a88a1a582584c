//! Where no cell leaves a choice, a sequent is known by the valuations that refute it, and these are
//! the meet of those of its formulas. So only one sequent is kept for each set of valuations.

use super::sequents::{SequentSearch, Sides, failing_values, sides_of};
use crate::functions::{self, Algebra, Budget, FunctionSearch, Halt, LOOKUP, Ties};
use crate::matrix::{Matrix, tuples};
use crate::syntax::term::Term;
use gsix_check::Side;
use gsix_check::syntax::tables::matrix::{Designation, Set};
use indexmap::IndexSet;
use rustc_hash::FxBuildHasher;
use std::ops::Range;

const MOST_ROWS: f64 = 65_536.0;
const WORD: usize = u64::BITS as usize;
/// This is the index of the empty sequent.
const EMPTY: usize = 0;

/// A function on one side of a sequent.
#[derive(Clone, Copy)]
struct Literal {
    function: usize,
    side: Side,
}

/// How a sequent was made: by adding a literal to a shorter sequent.
#[derive(Clone, Copy)]
struct Origin {
    shorter: usize,
    added: Literal,
}

pub struct Meets<'a> {
    functions: FunctionSearch<'a>,
    variables: &'a [Term],
    matrices: [&'a Matrix; 2],
    /// The first matrix has this many rows, which come before those of the second.
    first_rows: usize,
    /// A sequent is known by its index here. It has a bit for each row that refutes it, under each
    /// designation of the row's matrix. The bits of each designation start a new word.
    refuting: IndexSet<Box<[u64]>, FxBuildHasher>,
    /// Each sequent but the empty one has its origin here, in the same order.
    origins: Vec<Origin>,
    /// Each size has here the indices of its sequents.
    sequents: Vec<Range<usize>>,
    /// Each size has here the indices of its sequents with one formula.
    singles: Vec<Range<usize>>,
}

/// Puts the two matrices side by side in one algebra.
pub fn algebra(matrices: [&Matrix; 2]) -> Algebra {
    let [first, second] =
        matrices.map(|matrix| Algebra::new(matrix.values.len(), &matrix.connectives));
    first.beside(&second)
}

impl<'a> Meets<'a> {
    /// Returns `None` if there are too many rows.
    pub fn new(
        matrices: [&'a Matrix; 2],
        algebra: &'a Algebra,
        variables: &'a [Term],
    ) -> Option<Self> {
        let [first_values, second_values] = matrices.map(|matrix| matrix.values.len());
        let count = variables.len();
        if (first_values.max(second_values) as f64).powi(count as i32) > MOST_ROWS {
            return None;
        }
        // A countermodel may as well give the variables different values, and in order.
        let rising = tuples(second_values, count).filter(|row| row.is_sorted_by(|a, b| a < b));
        let shifted = rising.map(|row| row.iter().map(|value| first_values + value).collect());
        let columns = functions::variables(count, tuples(first_values, count).chain(shifted));
        let mut meets = Self {
            functions: FunctionSearch::new(algebra, &columns, Ties::FirstMade),
            variables,
            matrices,
            first_rows: first_values.pow(count as u32),
            refuting: IndexSet::default(),
            origins: Vec::new(),
            sequents: Vec::new(),
            singles: Vec::new(),
        };
        // Only the empty sequent has size 0, and every row refutes it.
        meets.refuting.insert(meets.bits(&columns[0], |matrix, _| matrix.all_values()).into());
        meets.sequents.push(EMPTY..EMPTY + 1);
        meets.singles.push(0..0);
        Some(meets)
    }

    /// Packs the bits of a column, as `refuting` has them. `failing` gives the values whose bit is set.
    fn bits(&self, column: &[u8], failing: impl Fn(&Matrix, Designation) -> Set) -> Vec<u64> {
        let [first, second] = self.matrices;
        let (of_first, of_second) = column.split_at(self.first_rows);
        let mut words = Vec::new();
        // In the algebra, the values of the second matrix follow those of the first.
        for (matrix, rows, offset) in
            [(first, of_first, 0), (second, of_second, first.values.len())]
        {
            for &designation in &matrix.designations {
                let set = failing(matrix, designation);
                let with_bit =
                    |word, &value: &u8| word << 1 | set >> (usize::from(value) - offset) & 1;
                words.extend(rows.chunks(WORD).map(|values| values.iter().fold(0, with_bit)));
            }
        }
        words
    }

    /// Keeps a new sequent, and returns it if it separates. One that is valid in the second matrix
    /// is dropped, since no further formula can make it separate.
    fn offer(&mut self, refuting: &[u64], origin: Origin) -> Option<Sides> {
        let first_words = self.first_rows.div_ceil(WORD) * self.matrices[0].designations.len();
        let (first, second) = refuting.split_at(first_words);
        let is_valid = |words: &[u64]| words.iter().all(|&word| word == 0);
        if is_valid(second) || self.refuting.contains(refuting) {
            return None;
        }
        self.refuting.insert(refuting.into());
        self.origins.push(origin);
        if is_valid(first) { Some(self.sides(self.refuting.len() - 1)) } else { None }
    }

    fn origin(&self, sequent: usize) -> Origin {
        self.origins[sequent - 1]
    }

    fn sides(&self, mut sequent: usize) -> Sides {
        let mut formulas = Vec::new();
        while sequent != EMPTY {
            let Origin { shorter, added } = self.origin(sequent);
            formulas.push((added.side, self.functions.term(added.function, self.variables)));
            sequent = shorter;
        }
        sides_of(formulas.into_iter().rev())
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
        if level.size != size {
            return Ok(None);
        }
        let [first, second] = self.matrices.map(|matrix| matrix.designations.len());
        let most_designations = first.max(second);
        for function in level.functions {
            for side in [Side::Left, Side::Right] {
                let column = self.functions.column(function);
                budget.spend(column.len() * most_designations + LOOKUP)?;
                let refuting = self.bits(column, |matrix, one| failing_values(matrix, one, side));
                let origin = Origin { shorter: EMPTY, added: Literal { function, side } };
                if let Some(found) = self.offer(&refuting, origin) {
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
        let mut meet = self.refuting[EMPTY].to_vec();
        for added_size in 1..size {
            for single in self.singles[added_size].clone() {
                let added = self.origin(single).added;
                for shorter in self.sequents[size - added_size].clone() {
                    // The bytes of the meet count as work, since it may be kept.
                    budget.spend(size_of_val(&*meet) + LOOKUP)?;
                    let parts = self.refuting[shorter].iter().zip(&self.refuting[single]);
                    meet.iter_mut().zip(parts).for_each(|(word, (a, b))| *word = a & b);
                    if let Some(found) = self.offer(&meet, Origin { shorter, added }) {
                        return Ok(Some(found));
                    }
                }
            }
        }
        Ok(None)
    }
}

impl SequentSearch for Meets<'_> {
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

//! Makes the functions that some connectives define, each by a shortest formula, the shortest first.
//!
//! A function is known by its column: its value in each of the rows that the caller cares about.
//! There are finitely many columns, so a search that is exhausted proves that no other is definable.

mod algebra;
mod budget;

pub use algebra::Algebra;
pub use budget::{Budget, Halt};

use super::term::Term;
use indexmap::IndexSet;
use rustc_hash::FxBuildHasher;
use std::collections::BTreeMap;
use std::ops::Range;

/// These bound the memory: of the columns, and of the ways to combine their sizes.
const MOST_FUNCTIONS: usize = 1 << 22;
const MOST_CELLS: usize = 1 << 28;
const MOST_SIZES: usize = 128;
/// The work of looking a column up, beside that of making it.
pub const LOOKUP: usize = 16;

/// Which of two equally short formulas is kept. Claim ids rest on the first rule, and the rules of
/// calculi on the second, so neither may change.
#[derive(Clone, Copy, PartialEq)]
pub enum Ties {
    /// More operands come first, then longer first operands, then earlier ones.
    FirstMade,
    /// And then by the connective, and by the columns of the operands.
    Shallowest,
}

#[derive(Clone)]
struct Formula {
    /// Absent for a variable.
    operation: Option<usize>,
    /// Earlier functions, as many as the operation takes. A variable has its own place here.
    operands: [u32; 3],
    depth: u8,
}

/// The functions whose shortest formulas have so many symbols.
#[derive(Clone)]
pub struct Level {
    pub size: usize,
    pub functions: Range<usize>,
}

pub struct Search<'a> {
    algebra: &'a Algebra,
    ties: Ties,
    rows: usize,
    /// A function is its place here, and in `formulas`.
    columns: IndexSet<Box<[u8]>, FxBuildHasher>,
    formulas: Vec<Formula>,
    levels: Vec<Level>,
    /// For each size that is still to come, the choices of a level for each operand.
    agenda: BTreeMap<usize, Vec<Vec<u8>>>,
}

/// The column of each of so many variables, in these rows.
pub fn variables(count: usize, rows: impl IntoIterator<Item = Vec<usize>>) -> Vec<Vec<u8>> {
    let mut columns = vec![Vec::new(); count];
    for row in rows {
        columns.iter_mut().zip(row).for_each(|(column, value)| column.push(value as u8));
    }
    columns
}

impl<'a> Search<'a> {
    /// Starts with the variables, of which there is one at least, and the constants.
    pub fn new(algebra: &'a Algebra, variables: &[Vec<u8>], ties: Ties) -> Self {
        let (columns, formulas, levels, agenda) = Default::default();
        let rows = variables[0].len();
        let mut search = Self { algebra, ties, rows, columns, formulas, levels, agenda };
        for (place, column) in (0..).zip(variables) {
            search.offer(column, Formula { operation: None, operands: [place, 0, 0], depth: 0 });
        }
        for (place, own) in algebra.operations.iter().enumerate().filter(|own| own.1.arity == 0) {
            let constant = Formula { operation: Some(place), operands: [0; 3], depth: 1 };
            let column = variables[0].iter().map(|&value| own.results[usize::from(value)]);
            search.offer(&Vec::from_iter(column), constant);
        }
        search.close_level(1);
        search
    }

    pub fn count(&self) -> usize {
        self.columns.len()
    }

    pub fn column(&self, function: usize) -> &[u8] {
        &self.columns[function]
    }

    pub fn function_with(&self, column: &[u8]) -> Option<usize> {
        self.columns.get_index_of(column)
    }

    pub fn depth(&self, function: usize) -> u8 {
        self.formulas[function].depth
    }

    pub fn newest(&self) -> Level {
        self.levels[self.levels.len() - 1].clone()
    }

    /// Every shorter formula has one of the functions. Absent if the search is exhausted.
    pub fn next_size(&self) -> Option<usize> {
        self.agenda.keys().next().copied()
    }

    /// The recursion is as deep as there are levels, but takes as long as the formula is.
    pub fn term(&self, function: usize, variables: &[Term]) -> Term {
        let Formula { operation, operands, .. } = &self.formulas[function];
        let Some(place) = operation else { return variables[operands[0] as usize].clone() };
        let own = &self.algebra.operations[*place];
        let operands = operands[..own.arity].iter().map(|&one| self.term(one as usize, variables));
        Term::apply(&own.name, &Vec::from_iter(operands))
    }

    /// Searches until a function has this column, or the search is exhausted.
    pub fn find(&mut self, wanted: &[u8], budget: &mut Budget) -> Result<Option<usize>, Halt> {
        while self.next_size().is_some() && !self.columns.contains(wanted) {
            self.grow(Some(wanted), budget)?;
        }
        Ok(self.function_with(wanted))
    }

    /// Makes the functions of the next size, which may be none. It leaves the level unfinished once
    /// it has what is wanted.
    pub fn grow(&mut self, wanted: Option<&[u8]>, budget: &mut Budget) -> Result<(), Halt> {
        let Some(mut next) = self.agenda.first_entry() else { return Ok(()) };
        if self.levels.len() == MOST_SIZES {
            return Err(Halt::Limit);
        }
        let (size, mut choices) = (*next.key(), std::mem::take(next.get_mut()));
        choices.sort_unstable_by(|a, b| (b.len(), b).cmp(&(a.len(), a)));
        for choice in choices {
            self.combine(&choice, wanted, budget)?;
        }
        self.agenda.remove(&size);
        self.close_level(size);
        Ok(())
    }

    /// Applies each operation to the functions of these levels.
    fn combine(
        &mut self,
        levels: &[u8],
        wanted: Option<&[u8]>,
        budget: &mut Budget,
    ) -> Result<(), Halt> {
        let algebra = self.algebra;
        let ranges =
            Vec::from_iter(levels.iter().map(|&k| self.levels[usize::from(k)].functions.clone()));
        let (earlier, last) = (&ranges[..levels.len() - 1], &ranges[levels.len() - 1]);
        let is_mirrored = self.ties == Ties::FirstMade && levels.is_sorted_by(|a, b| a < b);
        let operations =
            Vec::from_iter(algebra.operations.iter().enumerate().filter(|(_, own)| {
                own.arity == levels.len() && !(own.is_commutative && is_mirrored)
            }));
        let (mut starts, mut column) = (vec![0; self.rows], vec![0; self.rows]);
        for mut operands in choices(earlier).take_while(|_| !operations.is_empty()) {
            if wanted.is_some_and(|wanted| self.columns.contains(wanted)) {
                break;
            }
            // Where each row's cell is, but for the last operand.
            starts.fill(0);
            for &operand in &operands[..earlier.len()] {
                for (start, &value) in starts.iter_mut().zip(self.column(operand as usize)) {
                    *start = (*start + usize::from(value)) * algebra.values;
                }
            }
            for function in last.clone() {
                budget.spend(operations.len() * (self.rows + LOOKUP))?;
                if self.count() >= MOST_FUNCTIONS || self.count() * self.rows >= MOST_CELLS {
                    return Err(Halt::Limit);
                }
                operands[earlier.len()] = function as u32;
                for &(place, operation) in &operations {
                    let cells = starts.iter().zip(self.column(function));
                    for (result, (start, &value)) in column.iter_mut().zip(cells) {
                        *result = operation.results[start + usize::from(value)];
                    }
                    self.offer_application(&column, place, operands);
                }
            }
        }
        Ok(())
    }

    fn offer_application(&mut self, column: &[u8], operation: usize, operands: [u32; 3]) {
        let known = self.function_with(column);
        let is_rival =
            |known: usize| self.ties == Ties::Shallowest && known >= self.newest().functions.end;
        if known.is_some_and(|known| !is_rival(known)) {
            return;
        }
        let used = &operands[..self.algebra.operations[operation].arity];
        let depth = 1 + used.iter().map(|&one| self.depth(one as usize)).max().unwrap_or(0);
        let formula = Formula { operation: Some(operation), operands, depth };
        match known {
            None => self.offer(column, formula),
            Some(known) if self.rank(&formula) < self.rank(&self.formulas[known]) => {
                self.formulas[known] = formula;
            }
            Some(_) => {}
        }
    }

    fn offer(&mut self, column: &[u8], formula: Formula) {
        if self.columns.insert(column.into()) {
            self.formulas.push(formula);
        }
    }

    fn rank(&self, formula: &Formula) -> (u8, Option<usize>, [&[u8]; 3]) {
        (formula.depth, formula.operation, formula.operands.map(|one| self.column(one as usize)))
    }

    /// Puts on the agenda each choice of levels that has this one.
    fn close_level(&mut self, size: usize) {
        let start = self.levels.last().map_or(0, |level| level.functions.end);
        if start == self.count() {
            return;
        }
        let newest = self.levels.len();
        self.levels.push(Level { size, functions: start..self.count() });
        let is_taken =
            |arity: &usize| self.algebra.operations.iter().any(|own| own.arity == *arity);
        let all = (1..=3).filter(is_taken).flat_map(|arity| super::tuples(newest + 1, arity));
        for choice in all.filter(|choice| choice.contains(&newest)) {
            let size = choice.iter().map(|&k| self.levels[k].size).fold(1, usize::saturating_add);
            self.agenda.entry(size).or_default().push(choice.iter().map(|&k| k as u8).collect());
        }
    }
}

/// One from each range, with the last changing fastest; and then zeros.
pub fn choices(ranges: &[Range<usize>]) -> impl Iterator<Item = [u32; 3]> + use<> {
    let [a, b, c] = [0, 1, 2].map(|place| ranges.get(place).cloned().unwrap_or(0..1));
    let pairs = a.flat_map(move |a| b.clone().map(move |b| (a, b)));
    pairs.flat_map(move |(a, b)| c.clone().map(move |c| [a, b, c].map(|one| one as u32)))
}

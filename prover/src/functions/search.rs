//! The search for definable functions, level by level.

use super::algebra::Algebra;
use super::budget::{Budget, Halt};
use crate::matrix::tuples;
use crate::syntax::term::Term;
use indexmap::IndexSet;
use rustc_hash::FxBuildHasher;
use std::collections::BTreeMap;
use std::ops::Range;

/// This and [`MOST_CELLS`] bound the memory of the columns.
const MOST_FUNCTIONS: usize = 1 << 22;
const MOST_CELLS: usize = 1 << 28;
/// This bounds the memory of the agenda, and lets a byte number a level.
const MOST_LEVELS: usize = 128;
const MOST_OPERANDS: usize = 3;
/// Looking a column up costs this much work, beside that of making it.
pub const LOOKUP: usize = 16;

/// Which of two equally short formulas is kept. Claim ids rest on the first rule, and the rules of
/// calculi on the second, so neither may change.
#[derive(Clone, Copy, PartialEq)]
pub enum Ties {
    /// More operands come first, then longer first operands, then earlier ones.
    FirstMade,
    /// The least depth comes first, then the earlier connective, then the operands' least columns.
    Shallowest,
}

/// The indices of some earlier functions. Those that an operation does not take are 0.
type Operands = [u32; MOST_OPERANDS];

/// A shortest formula for a function.
#[derive(Clone, Copy)]
enum Formula {
    /// The formula is the variable with this index.
    Variable(usize),
    Applied(Application),
}

#[derive(Clone, Copy)]
struct Application {
    /// This is an index into the operations of the algebra.
    operation: u32,
    operands: Operands,
    depth: u8,
}

/// The functions whose shortest formulas have `size` symbols.
#[derive(Clone)]
pub struct Level {
    pub size: usize,
    pub functions: Range<usize>,
}

pub struct FunctionSearch<'a> {
    algebra: &'a Algebra,
    ties: Ties,
    rows: usize,
    /// A function is known by its index here, which is also its index in `formulas`.
    columns: IndexSet<Box<[u8]>, FxBuildHasher>,
    formulas: Vec<Formula>,
    levels: Vec<Level>,
    /// Each size that is still to come has here the ways to choose a level for each operand.
    agenda: BTreeMap<usize, Vec<Vec<u8>>>,
}

/// Turns rows of values for `count` variables into a column for each variable.
pub fn variables(count: usize, rows: impl IntoIterator<Item = Vec<usize>>) -> Vec<Vec<u8>> {
    let mut columns = vec![Vec::new(); count];
    for row in rows {
        for (column, value) in columns.iter_mut().zip(row) {
            column.push(value as u8);
        }
    }
    columns
}

impl<'a> FunctionSearch<'a> {
    /// Starts with the variables, of which there is one at least, and the constants.
    pub fn new(algebra: &'a Algebra, variables: &[Vec<u8>], ties: Ties) -> Self {
        let mut search = Self {
            algebra,
            ties,
            rows: variables[0].len(),
            columns: IndexSet::default(),
            formulas: Vec::new(),
            levels: Vec::new(),
            agenda: BTreeMap::new(),
        };
        for (index, column) in variables.iter().enumerate() {
            search.offer(column, Formula::Variable(index));
        }
        for (index, operation) in algebra.operations.iter().enumerate() {
            if operation.arity == 0 {
                let constant = Application { operation: index as u32, operands: [0; _], depth: 1 };
                let column =
                    variables[0].iter().map(|&value| operation.results[usize::from(value)]);
                search.offer(&Vec::from_iter(column), Formula::Applied(constant));
            }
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
        match self.formulas[function] {
            Formula::Variable(_) => 0,
            Formula::Applied(application) => application.depth,
        }
    }

    pub fn newest(&self) -> Level {
        self.levels[self.levels.len() - 1].clone()
    }

    /// Returns the size of the next formulas to try, or `None` if the search is exhausted. The
    /// function of every shorter formula has been made.
    pub fn next_size(&self) -> Option<usize> {
        self.agenda.keys().next().copied()
    }

    /// Writes out the formula of a function, with these terms for the variables. The recursion is
    /// only as deep as there are levels, but the time grows with the length of the formula.
    pub fn term(&self, function: usize, variables: &[Term]) -> Term {
        match self.formulas[function] {
            Formula::Variable(index) => variables[index].clone(),
            Formula::Applied(application) => {
                let operation = &self.algebra.operations[application.operation as usize];
                let operands = &application.operands[..operation.arity];
                let terms = operands.iter().map(|&operand| self.term(operand as usize, variables));
                Term::apply(&operation.name, &Vec::from_iter(terms))
            }
        }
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
        if self.levels.len() == MOST_LEVELS {
            return Err(Halt::Limit);
        }
        let size = *next.key();
        let mut choices = std::mem::take(next.get_mut());
        // More operands come first, and then higher levels.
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
        let arity = levels.len();
        let functions_of = |&level: &u8| self.levels[usize::from(level)].functions.clone();
        let ranges = Vec::from_iter(levels.iter().map(functions_of));
        let (earlier, last) = (&ranges[..arity - 1], &ranges[arity - 1]);
        // A commutative operation has already had these levels the other way round.
        let is_mirrored = self.ties == Ties::FirstMade && levels.is_sorted_by(|a, b| a < b);
        let mut operations = Vec::from_iter(algebra.operations.iter().enumerate());
        operations.retain(|(_, one)| one.arity == arity && !(one.is_commutative && is_mirrored));
        if operations.is_empty() {
            return Ok(());
        }
        // In each row, the index of the cell is its start plus the value of the last operand.
        let mut starts = vec![0; self.rows];
        let mut column = vec![0; self.rows];
        for mut operands in choices(earlier) {
            if wanted.is_some_and(|wanted| self.columns.contains(wanted)) {
                break;
            }
            starts.fill(0);
            for &operand in &operands[..earlier.len()] {
                for (start, &value) in starts.iter_mut().zip(self.column(operand as usize)) {
                    *start = (*start + usize::from(value)) * algebra.value_count;
                }
            }
            for function in last.clone() {
                budget.spend(operations.len() * (self.rows + LOOKUP))?;
                if self.count() >= MOST_FUNCTIONS || self.count() * self.rows >= MOST_CELLS {
                    return Err(Halt::Limit);
                }
                operands[earlier.len()] = function as u32;
                for &(index, operation) in &operations {
                    let cells = starts.iter().zip(self.column(function));
                    for (result, (start, &value)) in column.iter_mut().zip(cells) {
                        *result = operation.results[start + usize::from(value)];
                    }
                    self.offer_application(&column, index, operands);
                }
            }
        }
        Ok(())
    }

    fn offer_application(&mut self, column: &[u8], operation: usize, operands: Operands) {
        let known = self.function_with(column);
        // Only a formula of the level that is being made is no shorter than the new one.
        let is_rival =
            |known: usize| self.ties == Ties::Shallowest && known >= self.newest().functions.end;
        if known.is_some_and(|known| !is_rival(known)) {
            return;
        }
        let used = &operands[..self.algebra.operations[operation].arity];
        let depth = 1 + used.iter().map(|&one| self.depth(one as usize)).max().unwrap_or(0);
        let application = Application { operation: operation as u32, operands, depth };
        let Some(known) = known else { return self.offer(column, Formula::Applied(application)) };
        if let Formula::Applied(rival) = self.formulas[known]
            && self.rank(application) < self.rank(rival)
        {
            self.formulas[known] = Formula::Applied(application);
        }
    }

    fn offer(&mut self, column: &[u8], formula: Formula) {
        if self.columns.insert(column.into()) {
            self.formulas.push(formula);
        }
    }

    /// Under [`Ties::Shallowest`], the formula with the least rank is kept.
    fn rank(&self, application: Application) -> impl Ord + '_ {
        let columns = application.operands.map(|operand| self.column(operand as usize));
        (application.depth, application.operation, columns)
    }

    /// Makes a level of the new functions, if there are any, and puts on the agenda each choice of
    /// levels that includes it.
    fn close_level(&mut self, size: usize) {
        let start = self.levels.last().map_or(0, |level| level.functions.end);
        if start == self.count() {
            return;
        }
        let newest = self.levels.len();
        self.levels.push(Level { size, functions: start..self.count() });
        for arity in 1..=MOST_OPERANDS {
            if self.algebra.operations.iter().all(|operation| operation.arity != arity) {
                continue;
            }
            for choice in tuples(newest + 1, arity).filter(|choice| choice.contains(&newest)) {
                let sizes = choice.iter().map(|&level| self.levels[level].size);
                let size = sizes.fold(1, usize::saturating_add);
                let levels = choice.iter().map(|&level| level as u8).collect();
                self.agenda.entry(size).or_default().push(levels);
            }
        }
    }
}

/// Lists the ways to take one number from each range, with the last changing fastest. Where there
/// are fewer than three ranges, zeros fill the rest.
pub fn choices(ranges: &[Range<usize>]) -> impl Iterator<Item = Operands> + use<> {
    let [a, b, c] = [0, 1, 2].map(|index| ranges.get(index).cloned().unwrap_or(0..1));
    let pairs = a.flat_map(move |a| b.clone().map(move |b| (a, b)));
    pairs.flat_map(move |(a, b)| c.clone().map(move |c| [a, b, c].map(|one| one as u32)))
}

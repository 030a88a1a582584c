//! Truth tables with their values in one line, and as the few blocks that say what all the cells say.
//!
//! The *rank* of a value is its place in that line. Any line gives correct blocks. One that follows the
//! order of the values gives few, and lets a solver reason about that order.

use super::order::Order;
use super::{cell_index, members, set_of};
use gsix_check::syntax::tables::matrix::{Matrix as Tables, Set, Table};
use std::sync::OnceLock;

/// Once the blocks of a table have so many cells together, the further ones have one cell each.
const MOST_COVERED_CELLS: usize = 1 << 23;

/// The ranks from `low` to `high`, both included.
#[derive(Clone, Copy, PartialEq, Eq, Hash)]
pub struct Interval {
    pub low: usize,
    pub high: usize,
}

/// If each operand lies in its interval, the result does not lie in `excluded`.
pub struct Block {
    pub operands: Vec<Interval>,
    pub excluded: Interval,
}

pub struct Ranked {
    /// The values, by rank.
    pub values: Vec<usize>,
    /// The rank of each value.
    ranks: Vec<usize>,
    /// Each table is worked out when a claim first needs it.
    tables: Vec<OnceLock<RankedTable>>,
}

pub struct RankedTable {
    rank_count: usize,
    /// These are sets of ranks. They are in the order of the operands' ranks, the last changing fastest.
    cells: Vec<Set>,
    pub blocks: Vec<Block>,
}

impl Interval {
    pub fn only(rank: usize) -> Self {
        Self { low: rank, high: rank }
    }

    pub fn contains(self, rank: usize) -> bool {
        (self.low..=self.high).contains(&rank)
    }

    pub fn intersection(self, other: Self) -> Self {
        Self { low: self.low.max(other.low), high: self.high.min(other.high) }
    }

    /// Lists the longest intervals within a set of ranks.
    pub fn all_within(mut ranks: Set) -> impl Iterator<Item = Self> {
        std::iter::from_fn(move || {
            let low = members(ranks).next()?;
            let interval = Self { low, high: low + (ranks >> low).trailing_ones() as usize - 1 };
            ranks -= interval.set();
            Some(interval)
        })
    }

    fn set(self) -> Set {
        Set::MAX >> (Set::BITS as usize - self.size()) << self.low
    }

    fn size(self) -> usize {
        self.high - self.low + 1
    }
}

impl Ranked {
    /// `order` is that of the values, if they have one.
    pub fn new(tables: &Tables, order: Option<Order>) -> Self {
        let values = in_one_line(tables.values.len(), order);
        let mut ranks = vec![0; values.len()];
        for (rank, &value) in values.iter().enumerate() {
            ranks[value] = rank;
        }
        Self { values, ranks, tables: tables.tables.iter().map(|_| OnceLock::new()).collect() }
    }

    pub fn ranks_of(&self, values: Set) -> Set {
        set_of(members(values).map(|value| self.ranks[value]))
    }

    /// `tables` must be those from which this was made.
    pub fn table(&self, tables: &Tables, index: usize) -> &RankedTable {
        self.tables[index].get_or_init(|| self.ranked_table(tables, &tables.tables[index]))
    }

    fn ranked_table(&self, tables: &Tables, table: &Table) -> RankedTable {
        let rank_count = self.values.len();
        let mut cells = Vec::with_capacity(table.cells.len());
        for index in 0..table.cells.len() {
            let values = tables.operands(index, table.arity).map(|rank| self.values[rank]);
            cells.push(self.ranks_of(table.cells[cell_index(rank_count, values)]));
        }
        let mut ranked = RankedTable { rank_count, cells, blocks: Vec::new() };
        ranked.blocks = ranked.cover(tables, table.arity);
        ranked
    }
}

/// The listed order is kept where it agrees with that of the matrix, upwards or downwards, since a claim's
/// sequent has the formulas for it already.
fn in_one_line(value_count: usize, order: Option<Order>) -> Vec<usize> {
    let mut values = Vec::from_iter(0..value_count);
    let Some(order) = order else { return values };
    let covers = order.covers();
    let rises = covers.iter().all(|[low, high]| low < high);
    let falls = covers.iter().all(|[low, high]| low > high);
    if !rises && !falls {
        values.sort_by_key(|&value| order.above[value].count_ones());
    }
    values
}

impl RankedTable {
    /// Lists the longest intervals that lie outside a cell.
    pub fn gaps(&self, cell: usize) -> impl Iterator<Item = Interval> + use<> {
        let all = Interval { low: 0, high: self.rank_count - 1 };
        Interval::all_within(all.set() - self.cells[cell])
    }

    /// Finds blocks that together exclude all that the cells exclude.
    fn cover(&self, tables: &Tables, arity: usize) -> Vec<Block> {
        let mut blocks = Vec::new();
        let mut excluded_so_far: Vec<Set> = vec![0; self.cells.len()];
        let mut covered_cells = 0;
        for cell in 0..self.cells.len() {
            for excluded in self.gaps(cell) {
                if excluded.set() & !excluded_so_far[cell] == 0 {
                    continue;
                }
                let operands = tables.operands(cell, arity).map(Interval::only).collect();
                let mut block = Block { operands, excluded };
                if covered_cells < MOST_COVERED_CELLS {
                    self.grow(&mut block);
                }
                for row in self.rows(&block.operands) {
                    covered_cells += row.len();
                    excluded_so_far[row].iter_mut().for_each(|set| *set |= excluded.set());
                }
                blocks.push(block);
            }
        }
        blocks
    }

    /// Widens each operand's interval for as long as the block stays correct.
    fn grow(&self, block: &mut Block) {
        for operand in 0..block.operands.len() {
            let Interval { low, high } = block.operands[operand];
            let mut admits = |rank: &usize| {
                block.operands[operand] = Interval::only(*rank);
                self.is_correct(block)
            };
            let low = (0..low).rev().take_while(&mut admits).last().unwrap_or(low);
            let high = (high + 1..self.rank_count).take_while(&mut admits).last().unwrap_or(high);
            block.operands[operand] = Interval { low, high };
        }
    }

    fn is_correct(&self, block: &Block) -> bool {
        let excluded = block.excluded.set();
        let mut rows = self.rows(&block.operands);
        rows.all(|row| self.cells[row].iter().all(|cell| cell & excluded == 0))
    }

    /// Lists the indices of the cells within these intervals, in runs that differ only in the last operand.
    fn rows<'a>(
        &self,
        operands: &'a [Interval],
    ) -> impl Iterator<Item = std::ops::Range<usize>> + use<'a> {
        let rank_count = self.rank_count;
        let (last, earlier) = match operands.split_last() {
            Some((&last, earlier)) => (last, earlier),
            None => (Interval::only(0), operands),
        };
        let row_count: usize = earlier.iter().map(|interval| interval.size()).product();
        (0..row_count).map(move |row| {
            let (mut start, mut stride, mut rest) = (last.low, rank_count, row);
            for interval in earlier.iter().rev() {
                start += stride * (interval.low + rest % interval.size());
                rest /= interval.size();
                stride *= rank_count;
            }
            start..start + last.size()
        })
    }
}

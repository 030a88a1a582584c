//! The rule for a connective and a set. Its premises exclude all operands whose cell has a value
//! outside the set.

use crate::calculus::rule::Rule;
use crate::calculus::sequent::{LEFT, RIGHT, Sequent, by_formula, within};
use crate::calculus::signs::SetSigns;
use crate::matrix::{Connective, Matrix, cell_indices, members, set_of};
use crate::syntax::term::Term;
use anyhow::{Result, ensure};
use gsix_check::syntax::tables::matrix::Set;

pub const MOST_PREMISES: usize = 256;

/// A set for each operand. The premise says that some operand has a value in its set.
pub type Premise = Vec<Set>;

/// A set for each operand. The block is the cells at which every operand has a value in its set.
type Block = Vec<Set>;

/// Makes the premises of the rule for a connective and a set. Each excludes a block of the table
/// that cannot be made larger. The choice of blocks is greedy.
pub fn premises(matrix: &Matrix, connective: &Connective, set: Set) -> Result<Vec<Premise>> {
    let mut cover = Cover { matrix, connective, set, counts: vec![0; connective.cells.len()] };
    let mut blocks = Vec::new();
    for (cell, operands) in matrix.tuples(connective.arity).enumerate() {
        if cover.must_exclude(cell) && cover.counts[cell] == 0 {
            ensure!(
                blocks.len() < MOST_PREMISES,
                "a rule for {} has more than {MOST_PREMISES} premises (a limit)",
                connective.name
            );
            let block = cover.best_block_around(&operands);
            cover.add(&block);
            blocks.push(block);
        }
    }
    let mut premises: Vec<Premise> = Vec::new();
    for block in blocks {
        if cover.needs(&block) {
            premises.push(block.iter().map(|excluded| matrix.all_values() - excluded).collect());
        } else {
            cover.remove(&block);
        }
    }
    // Premises that speak of earlier operands come first.
    premises.sort_by_cached_key(|sets| Vec::from_iter(sets.iter().map(|&set| set == 0)));
    Ok(premises)
}

/// Covers with blocks those cells of a table that have a value outside a set.
struct Cover<'a> {
    matrix: &'a Matrix,
    connective: &'a Connective,
    set: Set,
    /// This tells for each cell how many blocks have it.
    counts: Vec<u16>,
}

impl Cover<'_> {
    fn must_exclude(&self, cell: usize) -> bool {
        self.connective.cells[cell] & !self.set != 0
    }

    fn cells(&self, block: &[Set]) -> Vec<usize> {
        cell_indices(self.matrix.values.len(), block.iter().copied())
    }

    fn add(&mut self, block: &[Set]) {
        for cell in self.cells(block) {
            self.counts[cell] += 1;
        }
    }

    fn remove(&mut self, block: &[Set]) {
        for cell in self.cells(block) {
            self.counts[cell] -= 1;
        }
    }

    /// Tells whether a block of the cover has a cell that no other has.
    fn needs(&self, block: &[Set]) -> bool {
        self.cells(block).into_iter().any(|cell| self.counts[cell] == 1)
    }

    /// Grows a cell into a block from each operand in turn, and takes the last of the blocks that
    /// cover the most new cells.
    fn best_block_around(&self, seed: &[usize]) -> Block {
        let gain = |block: &Block| {
            self.cells(block).into_iter().filter(|&cell| self.counts[cell] == 0).count()
        };
        let best = (0..seed.len()).map(|first| self.grown(seed, first)).max_by_key(gain);
        // A constant has no operands, so its one block is the empty list.
        best.unwrap_or_default()
    }

    /// Widens the set of each operand as far as it will go, starting with the operand `first`.
    fn grown(&self, seed: &[usize], first: usize) -> Block {
        let mut block = Block::from_iter(seed.iter().map(|&value| set_of([value])));
        for operand in (first..seed.len()).chain(0..first) {
            let mut slice = block.clone();
            for value in members(self.matrix.all_values()) {
                slice[operand] = set_of([value]);
                if self.cells(&slice).into_iter().all(|cell| self.must_exclude(cell)) {
                    block[operand] |= slice[operand];
                }
            }
        }
        block
    }
}

/// Makes the rule for a connective and a set, given its premises.
pub fn rule(signs: &SetSigns, connective: &Connective, set: Set, premises: &[Premise]) -> Rule {
    let letters = Term::letters(connective.arity);
    let sequent = |sets: &Premise| {
        letters.iter().zip(sets).flat_map(|(letter, &set)| within(letter, set)).collect()
    };
    let conclusion = within(&Term::apply(&connective.name, &letters), set);
    let name = name(signs, &connective.name, set);
    Rule::in_any_context(name, premises.iter().map(sequent).collect(), conclusion)
}

/// The rules for plain formulas are named as the paper's are. Any other has the number of its set, if that
/// has one. So a name never stands for two rules, unless it is the connective alone.
fn name(signs: &SetSigns, connective: &str, set: Set) -> String {
    match (signs.plain(), signs.number_of(set)) {
        (Some(plain), _) if set == plain[LEFT] => format!("{connective}⇒"),
        (Some(plain), _) if set == plain[RIGHT] => format!("⇒{connective}"),
        (_, Some(number)) => format!("{connective} {number}"),
        (_, None) => connective.into(),
    }
}

/// Tests a rule against the table of its connective. A rule that has no principal formula is not
/// one of this calculus, and fails the test.
pub fn is_sound(matrix: &Matrix, rule: &Rule) -> bool {
    let Some(principal) = rule.conclusion.first() else { return false };
    gap(matrix, &principal.term, &rule.conclusion, &Vec::from_iter(&rule.premises)).is_none()
}

/// Finds values of a formula's operands under which the premises hold and the conclusion can fail.
/// A step follows by a rule just if there are none, and the premises add nothing but operands.
pub fn gap(
    matrix: &Matrix,
    formula: &Term,
    conclusion: &Sequent,
    premises: &[&Sequent],
) -> Option<Vec<usize>> {
    // No rule applies to a formula that has no table.
    let Some(connective) = matrix.connective(formula.name()) else { return Some(Vec::new()) };
    let operands = formula.operands();
    let failing_results = failing_values(matrix, conclusion, std::slice::from_ref(formula))[0];
    let conclusion_fails = failing_values(matrix, conclusion, operands);
    let excluded = Vec::from_iter(premises.iter().map(|one| failing_values(matrix, one, operands)));
    for (row, cell) in matrix.tuples(connective.arity).zip(&connective.cells) {
        if is_possible(operands, &row)
            && cell & failing_results != 0
            && has_row(&conclusion_fails, &row)
            && !excluded.iter().any(|block| has_row(block, &row))
        {
            return Some(row);
        }
    }
    None
}

/// Gives each formula the values with which it does not make the sequent hold.
fn failing_values(matrix: &Matrix, sequent: &Sequent, formulas: &[Term]) -> Vec<Set> {
    let sets = by_formula(sequent);
    let failing = |formula| matrix.all_values() - sets.get(formula).copied().unwrap_or(0);
    formulas.iter().map(failing).collect()
}

fn has_row(block: &[Set], row: &[usize]) -> bool {
    block.iter().zip(row).all(|(set, &value)| set & set_of([value]) != 0)
}

/// Tells whether a row gives one value to an operand that stands twice.
fn is_possible(operands: &[Term], row: &[usize]) -> bool {
    (0..row.len()).all(|a| (0..a).all(|b| operands[a] != operands[b] || row[a] == row[b]))
}

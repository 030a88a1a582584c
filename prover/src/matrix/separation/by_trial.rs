//! Where a cell leaves a choice, a formula is no function of its variables. So each sequent is tried.

use super::{Sequents, Sides, failing};
use crate::matrix::search::{Budget, Halt, LOOKUP, choices};
use crate::matrix::{Matrix, members, term::Term, tuples};
use gsix_check::syntax::tables::matrix::Set;
use std::ops::Range;

/// The work of keeping a formula is about its bytes.
const FORMULA: usize = 256;

struct Formula {
    term: Term,
    /// Absent for a variable.
    connective: Option<usize>,
    operands: Vec<usize>,
}

/// A subformula of a sequent.
struct Part {
    formula: usize,
    /// Those with which the sequent can fail.
    allowed: Set,
    value: usize,
}

pub struct Trials<'a> {
    matrices: [&'a Matrix; 2],
    /// Each after its operands.
    formulas: Vec<Formula>,
    by_size: Vec<Range<usize>>,
    /// The sequent at hand, from its last formula down. Each is twice its place, plus its side.
    literals: Vec<usize>,
}

impl<'a> Trials<'a> {
    pub fn new(matrices: [&'a Matrix; 2], variables: &[Term]) -> Self {
        let variable =
            |term: &Term| Formula { term: term.clone(), connective: None, operands: Vec::new() };
        let formulas = variables.iter().map(variable).collect();
        Self { matrices, formulas, by_size: Vec::from_iter(Some(0..0)), literals: Vec::new() }
    }

    fn add_formulas(&mut self, size: usize, budget: &mut Budget) -> Result<(), Halt> {
        for (place, connective) in self.matrices[0].connectives.iter().enumerate() {
            let fitting = |sizes: &Vec<usize>| 1 + sizes.iter().sum::<usize>() == size;
            for sizes in tuples(size, connective.arity).filter(fitting) {
                for chosen in
                    choices(&Vec::from_iter(sizes.iter().map(|&k| self.by_size[k].clone())))
                {
                    budget.spend(FORMULA)?;
                    let operands =
                        Vec::from_iter(chosen[..sizes.len()].iter().map(|&k| k as usize));
                    let terms =
                        Vec::from_iter(operands.iter().map(|&k| self.formulas[k].term.clone()));
                    let term = Term::apply(&connective.name, &terms);
                    self.formulas.push(Formula { term, connective: Some(place), operands });
                }
            }
        }
        self.by_size.push(self.by_size[size - 1].end..self.formulas.len());
        Ok(())
    }

    /// Adds literals of so many symbols in all, until the sequent separates. The recursion is bounded
    /// by that number.
    fn complete(&mut self, symbols: usize, budget: &mut Budget) -> Result<bool, Halt> {
        let [valid_in, invalid_in] = self.matrices;
        if !self.is_refutable(invalid_in, budget)? {
            return Ok(false);
        } else if symbols == 0 {
            return Ok(!self.is_refutable(valid_in, budget)?);
        }
        let end =
            self.literals.last().copied().unwrap_or(usize::MAX).min(2 * self.by_size[symbols].end);
        for literal in 0..end {
            self.literals.push(literal);
            if self.complete(symbols - self.formulas[literal / 2].term.size(), budget)? {
                return Ok(true);
            }
            self.literals.pop();
        }
        Ok(false)
    }

    fn is_refutable(&self, matrix: &Matrix, budget: &mut Budget) -> Result<bool, Halt> {
        let (failing, mut parts) = (failing(matrix), Vec::<Part>::new());
        let mut pending =
            Vec::from_iter(self.literals.iter().map(|one| (one / 2, failing[one % 2])));
        while let Some((formula, allowed)) = pending.pop() {
            budget.spend(LOOKUP)?;
            match parts.binary_search_by_key(&formula, |part| part.formula) {
                Ok(place) => parts[place].allowed &= allowed,
                Err(place) => parts.insert(place, Part { formula, allowed, value: 0 }),
            }
            pending.extend(
                self.formulas[formula].operands.iter().map(|&one| (one, matrix.all_values())),
            );
        }
        self.assign(matrix, &mut parts, 0, budget)
    }

    /// Whether the parts from this place on can be given values.
    fn assign(
        &self,
        matrix: &Matrix,
        parts: &mut [Part],
        place: usize,
        budget: &mut Budget,
    ) -> Result<bool, Halt> {
        let Some(&Part { formula, allowed, .. }) = parts.get(place) else { return Ok(true) };
        budget.spend(LOOKUP)?;
        let Formula { connective, operands, .. } = &self.formulas[formula];
        let value_of = |&one: &usize| parts[parts.partition_point(|part| part.formula < one)].value;
        let cell =
            |own: usize| matrix.cell(&matrix.connectives[own], operands.iter().map(value_of));
        for value in members(connective.map_or(allowed, |own| allowed & cell(own))) {
            parts[place].value = value;
            if self.assign(matrix, parts, place + 1, budget)? {
                return Ok(true);
            }
        }
        Ok(false)
    }
}

impl Sequents for Trials<'_> {
    fn separating(&mut self, size: usize, budget: &mut Budget) -> Result<Option<Sides>, Halt> {
        self.add_formulas(size, budget)?;
        let is_found = self.complete(size, budget)?;
        let side = |side: usize| {
            let own = self.literals.iter().rev().filter(|&literal| literal % 2 == side);
            own.map(|literal| self.formulas[literal / 2].term.clone()).collect()
        };
        Ok(is_found.then(|| [0, 1].map(side)))
    }
}

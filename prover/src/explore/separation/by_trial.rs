//! Where a cell leaves a choice, a formula is no function of its variables. So each sequent is tried.

use super::sequents::{SequentSearch, Sides, failing_values, sides_of};
use crate::functions::{Budget, Halt, LOOKUP, choices};
use crate::matrix::{Matrix, members, tuples};
use crate::syntax::term::Term;
use gsix_check::Side;
use gsix_check::syntax::tables::matrix::{Designation, Set};
use std::ops::Range;

/// Keeping a formula costs this much work, which is about its bytes.
const FORMULA: usize = 256;

struct Formula {
    term: Term,
    /// This is an index into the connectives of either matrix. A variable has none.
    connective: Option<usize>,
    /// These are indices of earlier formulas.
    operands: Vec<usize>,
}

/// A formula on one side of a sequent. Its number is twice the index of the formula, plus 1 on the
/// right.
#[derive(Clone, Copy)]
struct Literal(usize);

impl Literal {
    fn formula(self) -> usize {
        self.0 / 2
    }

    fn side(self) -> Side {
        if self.0.is_multiple_of(2) { Side::Left } else { Side::Right }
    }
}

/// A subformula of a sequent.
struct Part {
    formula: usize,
    /// The sequent can fail only if the subformula has one of these values.
    allowed: Set,
    value: usize,
}

pub struct Trials<'a> {
    matrices: [&'a Matrix; 2],
    /// Each formula comes after its operands.
    formulas: Vec<Formula>,
    /// Each size has here the indices of its formulas.
    by_size: Vec<Range<usize>>,
    /// These make up the sequent at hand. Their numbers fall, so no set is tried twice.
    literals: Vec<Literal>,
}

impl<'a> Trials<'a> {
    pub fn new(matrices: [&'a Matrix; 2], variables: &[Term]) -> Self {
        let variable =
            |term: &Term| Formula { term: term.clone(), connective: None, operands: Vec::new() };
        let formulas = variables.iter().map(variable).collect();
        let of_size_zero = 0..0;
        Self { matrices, formulas, by_size: vec![of_size_zero], literals: Vec::new() }
    }

    fn add_formulas(&mut self, size: usize, budget: &mut Budget) -> Result<(), Halt> {
        let is_fitting = |sizes: &Vec<usize>| 1 + sizes.iter().sum::<usize>() == size;
        for (index, connective) in self.matrices[0].connectives.iter().enumerate() {
            for sizes in tuples(size, connective.arity).filter(is_fitting) {
                let ranges = Vec::from_iter(sizes.iter().map(|&size| self.by_size[size].clone()));
                for chosen in choices(&ranges) {
                    budget.spend(FORMULA)?;
                    let operands = chosen[..connective.arity].iter().map(|&one| one as usize);
                    let operands = Vec::from_iter(operands);
                    let terms = operands.iter().map(|&one| self.formulas[one].term.clone());
                    let term = Term::apply(&connective.name, &Vec::from_iter(terms));
                    self.formulas.push(Formula { term, connective: Some(index), operands });
                }
            }
        }
        self.by_size.push(self.by_size[size - 1].end..self.formulas.len());
        Ok(())
    }

    /// Tries to make the sequent separate by adding literals of this many symbols in all, and tells
    /// whether that worked. The number of symbols bounds the recursion.
    fn complete(&mut self, symbols: usize, budget: &mut Budget) -> Result<bool, Halt> {
        let [valid_in, invalid_in] = self.matrices;
        if !self.is_refutable(invalid_in, budget)? {
            return Ok(false);
        }
        if symbols == 0 {
            return Ok(!self.is_refutable(valid_in, budget)?);
        }
        let mut end = 2 * self.by_size[symbols].end;
        if let Some(&Literal(last)) = self.literals.last() {
            end = end.min(last);
        }
        for literal in (0..end).map(Literal) {
            self.literals.push(literal);
            if self.complete(symbols - self.formulas[literal.formula()].term.size(), budget)? {
                return Ok(true);
            }
            self.literals.pop();
        }
        Ok(false)
    }

    fn is_refutable(&self, matrix: &Matrix, budget: &mut Budget) -> Result<bool, Halt> {
        for &designation in &matrix.designations {
            if self.is_refutable_under(designation, matrix, budget)? {
                return Ok(true);
            }
        }
        Ok(false)
    }

    fn is_refutable_under(
        &self,
        designation: Designation,
        matrix: &Matrix,
        budget: &mut Budget,
    ) -> Result<bool, Halt> {
        let failing = |literal: &Literal| {
            (literal.formula(), failing_values(matrix, designation, literal.side()))
        };
        let mut pending = Vec::from_iter(self.literals.iter().map(failing));
        // The parts stay sorted by formula, so each comes after its operands.
        let mut parts = Vec::<Part>::new();
        while let Some((formula, allowed)) = pending.pop() {
            budget.spend(LOOKUP)?;
            match parts.binary_search_by_key(&formula, |part| part.formula) {
                Ok(index) => parts[index].allowed &= allowed,
                Err(index) => parts.insert(index, Part { formula, allowed, value: 0 }),
            }
            let operands = &self.formulas[formula].operands;
            pending.extend(operands.iter().map(|&operand| (operand, matrix.all_values())));
        }
        self.assign(matrix, &mut parts, 0, budget)
    }

    /// Tells whether the parts from this index on can be given allowed values.
    fn assign(
        &self,
        matrix: &Matrix,
        parts: &mut [Part],
        index: usize,
        budget: &mut Budget,
    ) -> Result<bool, Halt> {
        let Some(&Part { formula, mut allowed, .. }) = parts.get(index) else { return Ok(true) };
        budget.spend(LOOKUP)?;
        let Formula { connective, operands, .. } = &self.formulas[formula];
        if let Some(connective) = *connective {
            let value_of = |&operand: &usize| {
                parts[parts.partition_point(|part| part.formula < operand)].value
            };
            allowed &= matrix.cell(&matrix.connectives[connective], operands.iter().map(value_of));
        }
        for value in members(allowed) {
            parts[index].value = value;
            if self.assign(matrix, parts, index + 1, budget)? {
                return Ok(true);
            }
        }
        Ok(false)
    }
}

impl SequentSearch for Trials<'_> {
    fn separating(&mut self, size: usize, budget: &mut Budget) -> Result<Option<Sides>, Halt> {
        self.add_formulas(size, budget)?;
        if !self.complete(size, budget)? {
            return Ok(None);
        }
        let signed = |one: &Literal| (one.side(), self.formulas[one.formula()].term.clone());
        Ok(Some(sides_of(self.literals.iter().rev().map(signed))))
    }
}

//! Clauses for a solver. A solver variable says that a formula is designated, so a clause is a sequent: its
//! positive literals stand on the right.

use crate::proof::rows::Rows;
use gsix_check::{Formula, Formulas, Side, Signed};

pub struct Cnf {
    pub clauses: Rows<Signed>,
    /// The formula of each solver variable, from variable 1.
    pub variables: Vec<Formula>,
    /// The solver variable of each formula, or 0.
    numbers: Vec<i32>,
}

impl Cnf {
    pub fn new(clauses: Rows<Signed>, variables: Vec<Formula>, formulas: &Formulas) -> Self {
        let mut numbers = vec![0; formulas.nodes().len()];
        for (number, variable) in (1..).zip(&variables) {
            numbers[variable.index()] = number;
        }
        Self { clauses, variables, numbers }
    }

    /// The DIMACS literal that says that a signed formula holds.
    pub fn literal(&self, signed: Signed) -> i32 {
        let variable = self.numbers[signed.formula().index()];
        if signed.side() == Side::Right { variable } else { -variable }
    }

    /// The signed formula of a DIMACS literal.
    pub fn signed(&self, literal: i32) -> Signed {
        let side = if literal > 0 { Side::Right } else { Side::Left };
        Signed::new(side, self.variables[literal.unsigned_abs() as usize - 1])
    }

    /// `model` has the value of each solver variable, from variable 1. A formula without one is false.
    pub fn is_true(&self, formula: Formula, model: &[bool]) -> bool {
        let variable = self.numbers[formula.index()] as usize;
        variable > 0 && model[variable - 1]
    }
}

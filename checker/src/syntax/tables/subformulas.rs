//! The subformulas of a claim in a matrix, numbered in the order in which unfolding finishes them.

use crate::kernel::fault::Cause::TooManyFormulas;
use crate::kernel::{formula::Formulas, name::check_name};
use crate::syntax::fault::Cause;
use crate::syntax::{six::OfSix, unfolding::Pool};
use std::collections::BTreeMap;

/// The number of a subformula. Within one claim, equal numbers mean equal formulas.
#[derive(Clone, Copy, PartialEq, Eq, PartialOrd, Ord, Hash)]
pub struct Number(pub usize);

/// A connective that is applied to operands. Its table is given by its index in the matrix.
#[derive(Clone, PartialEq, Eq, PartialOrd, Ord)]
pub struct Application {
    pub table: usize,
    pub operands: Box<[Number]>,
}

/// Each subformula is a variable or an application.
#[derive(Clone, Default)]
pub struct Subformulas {
    pub variables: BTreeMap<String, Number>,
    pub applications: BTreeMap<Application, Number>,
}

impl Subformulas {
    pub fn count(&self) -> usize {
        self.variables.len() + self.applications.len()
    }

    /// Each subformula adds formulas to the expansion, so the limit on formulas bounds subformulas too.
    fn next_number(&self) -> Result<Number, Cause> {
        if self.count() == Formulas::LIMIT {
            return Err(Cause::Kernel(TooManyFormulas.fault()));
        }
        Ok(Number(self.count()))
    }
}

impl Pool for Subformulas {
    type Index = Number;

    fn add_of_variable(&mut self, variable: &str) -> Result<Number, Cause> {
        if let Some(&known) = self.variables.get(variable) {
            return Ok(known);
        }
        check_name(variable).map_err(Cause::Kernel)?;
        let number = self.next_number()?;
        self.variables.insert(variable.into(), number);
        Ok(number)
    }

    fn add_of_six(&mut self, _: OfSix, _: &[Number]) -> Result<Number, Cause> {
        Err(Cause::Internal("a connective of Six stands in a claim in a matrix"))
    }

    fn add_of_table(&mut self, table: usize, operands: &[Number]) -> Result<Number, Cause> {
        let application = Application { table, operands: operands.into() };
        if let Some(&known) = self.applications.get(&application) {
            return Ok(known);
        }
        let number = self.next_number()?;
        self.applications.insert(application, number);
        Ok(number)
    }
}

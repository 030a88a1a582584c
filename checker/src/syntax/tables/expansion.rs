//! The one sequent that a claim in a matrix stands for. `formal/Tables.v` proves it right.

use super::matrix::{Matrix, Set};
use super::meaning::{Constraint, Demand, Failure, Unfolded};
use super::subformulas::{Application, Number};
use crate::kernel::fault::Result;
use crate::kernel::formula::{Formula, Node};
use crate::kernel::sequent::Sequent;
use crate::syntax::{condition::premises_and_conclusion, expansion::as_set};
use std::collections::BTreeMap;

pub fn expand(claim: &Unfolded, matrix: &Matrix) -> Result<Sequent> {
    let mut expansion = Expansion::default();
    for part in parts(claim) {
        expansion.add(part, matrix)?;
    }
    Ok(expansion.into_sequent())
}

/// Something that adds formulas to the expansion.
pub enum Part<'a> {
    Subformula(Number),
    /// The subformula with this number is the application.
    Application(&'a Application, Number),
    Premise(&'a Constraint),
    Conclusion(&'a Constraint),
}

/// The parts of a claim, in the order in which SPEC.md lists their formulas. The subformulas come first,
/// by number, since each other part needs their variables.
pub fn parts(claim: &Unfolded) -> impl Iterator<Item = Part<'_>> {
    let subformulas = (0..claim.subformulas.count()).map(Number).map(Part::Subformula);
    let applications = claim.subformulas.applications.iter();
    let applications = applications.map(|(applied, &number)| Part::Application(applied, number));
    let (premises, conclusion) = premises_and_conclusion(&claim.constraints);
    let constraints = premises.iter().map(Part::Premise).chain([Part::Conclusion(conclusion)]);
    subformulas.chain(applications).chain(constraints)
}

/// An expansion grows part by part, so that a prover can stop between two parts.
#[derive(Clone, Default)]
pub struct Expansion {
    sequent: Sequent,
    /// Each subformula so far has its entry, by number.
    subformulas: Vec<ValueFormulas>,
}

/// The formulas that say which value one subformula has.
#[derive(Clone)]
struct ValueFormulas {
    /// There is one for each value.
    variables: Vec<Formula>,
    /// The formula that [`Expansion::met`] has made for each set of several values so far.
    sets: BTreeMap<Set, Formula>,
}

impl Expansion {
    pub fn add(&mut self, part: Part, matrix: &Matrix) -> Result<()> {
        match part {
            Part::Subformula(number) => self.add_subformula(number, matrix.values.len())?,
            Part::Application(applied, number) => self.add_cells(applied, number, matrix)?,
            Part::Premise(premise) => {
                for failure in premise.failures(matrix) {
                    self.exclude(failure)?;
                }
            }
            Part::Conclusion(conclusion) => {
                let mut each_avoided = Vec::new();
                for failure in conclusion.failures(matrix) {
                    each_avoided.push(self.avoided(failure, matrix)?);
                }
                let is_satisfied = self.conjunction(&each_avoided)?;
                self.sequent.right.push(is_satisfied);
            }
        }
        Ok(())
    }

    pub fn into_sequent(self) -> Sequent {
        Sequent { right: as_set(self.sequent.right), ..self.sequent }
    }

    /// Gives the next subformula a variable for each value, and puts on the left that it has some value.
    fn add_subformula(&mut self, Number(number): Number, value_count: usize) -> Result<()> {
        let mut variables = Vec::with_capacity(value_count);
        for value in 0..value_count {
            variables.push(self.sequent.formulas.add_variable(&format!("x{number}_{value}"))?);
        }
        let has_a_value = self.disjunction(&variables)?;
        self.sequent.left.push(has_a_value);
        self.subformulas.push(ValueFormulas { variables, sets: BTreeMap::new() });
        Ok(())
    }

    /// For each cell, rules out that the operands lead to that cell while the value of the application
    /// lies outside it.
    fn add_cells(&mut self, applied: &Application, number: Number, matrix: &Matrix) -> Result<()> {
        let table = &matrix.tables[applied.table];
        for (index, cell) in table.cells.iter().enumerate() {
            let operands = applied.operands.iter().zip(matrix.operands(index, table.arity));
            let given =
                operands.map(|(&subformula, value)| Demand { subformula, values: 1 << value });
            let outside = Demand { subformula: number, values: matrix.all_values() - cell };
            self.exclude(given.chain([outside]))?;
        }
        Ok(())
    }

    /// Puts on the right that all the demands are met, so that no countermodel meets them all.
    fn exclude(&mut self, demands: impl IntoIterator<Item = Demand>) -> Result<()> {
        let mut each_met = Vec::new();
        for demand in demands {
            each_met.push(self.met(demand)?);
        }
        let all_are_met = self.conjunction(&each_met)?;
        self.sequent.right.push(all_are_met);
        Ok(())
    }

    /// The formula which says that some demand of the failure is not met.
    fn avoided(&mut self, failure: Failure, matrix: &Matrix) -> Result<Formula> {
        let mut each_unmet = Vec::new();
        for Demand { subformula, values } in failure {
            let others = matrix.all_values() - values;
            each_unmet.push(self.met(Demand { subformula, values: others })?);
        }
        self.disjunction(&each_unmet)
    }

    /// The formula which says that the demand is met. SPEC.md writes it as \[φ ∈ S\].
    fn met(&mut self, demand: Demand) -> Result<Formula> {
        let Demand { subformula: Number(number), values } = demand;
        let ValueFormulas { variables, sets } = &self.subformulas[number];
        // Most demands are for one value, whose formula is its variable.
        if values.count_ones() == 1 {
            return Ok(variables[values.trailing_zeros() as usize]);
        }
        if let Some(&known) = sets.get(&values) {
            return Ok(known);
        }
        let is_demanded = |value: &usize| values & (1 << value) != 0;
        let demanded = (0..variables.len()).filter(is_demanded).map(|value| variables[value]);
        let formula = self.disjunction(&Vec::from_iter(demanded))?;
        self.subformulas[number].sets.insert(values, formula);
        Ok(formula)
    }

    fn conjunction(&mut self, formulas: &[Formula]) -> Result<Formula> {
        let table = &mut self.sequent.formulas;
        let Some((&first, others)) = formulas.split_first() else { return table.add(Node::Top) };
        others.iter().try_fold(first, |so_far, &next| table.add(Node::And(so_far, next)))
    }

    fn disjunction(&mut self, formulas: &[Formula]) -> Result<Formula> {
        let table = &mut self.sequent.formulas;
        let Some((&first, others)) = formulas.split_first() else { return table.add(Node::Bottom) };
        others.iter().try_fold(first, |so_far, &next| table.add(Node::Or(so_far, next)))
    }
}

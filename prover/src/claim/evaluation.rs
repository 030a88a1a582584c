//! The values of a claim's formulas under one valuation of its variables.

use super::in_six::{self, InSix};
use super::in_tables::{InTables, Subformula};
use super::{Claim, Unfolded};
use crate::matrix::{cell_indices, members};
use anyhow::{Result, ensure};
use gsix_check::syntax::condition::premises_and_conclusion;
use gsix_check::syntax::tables::matrix::{Set, Table};
use gsix_check::syntax::tables::meaning::{Constraint, Demand, Failure};
use gsix_check::syntax::tables::subformulas::Number;

/// One valuation of the variables may leave at most so many ways to choose from cells.
const MOST_CASES: f64 = 1_000_000.0;

/// A value is its index in the matrix of the claim's logic.
pub struct Evaluation {
    /// For each formula as it was written, the values that it can take.
    pub values: Vec<Set>,
    /// Whether the claim's statement holds, whichever values are chosen.
    pub holds: bool,
}

/// A claim, with what evaluating it needs under any valuation. Only tables need anything.
pub struct Evaluator {
    pub claim: Claim,
    /// For each subformula, whether its values are tried one by one. The others are used once, so
    /// their choices are independent, and can be followed together.
    is_split: Vec<bool>,
    /// For each condition, the ways in which it can fail. The conclusion is the last.
    failures: Vec<Vec<Failure>>,
}

impl Evaluator {
    pub fn new(claim: Claim) -> Result<Self> {
        let Some(in_tables) = claim.in_tables() else {
            return Ok(Self { claim, is_split: Vec::new(), failures: Vec::new() });
        };
        let is_split = splits(in_tables);
        ensure!(
            most_cases(in_tables, &is_split) <= MOST_CASES,
            "the cells may leave more than {MOST_CASES} choices in a row (a limit); try `gsix prove`"
        );
        let failures = in_tables.failures();
        Ok(Self { claim, is_split, failures })
    }

    /// `given` has a value for each of the claim's variables.
    pub fn at(&self, given: &[usize]) -> Evaluation {
        match self.claim.unfolded() {
            Unfolded::InSix(unfolded) => self.in_six(unfolded, given),
            Unfolded::InTables(unfolded) => self.in_tables(unfolded, given),
        }
    }

    fn in_six(&self, unfolded: &InSix, given: &[usize]) -> Evaluation {
        let logic = &self.claim.logic;
        let all = unfolded.evaluate(&logic.in_s6(given));
        let of_formulas = self.claim.formulas().map(|written| all[written.index]);
        Evaluation {
            values: of_formulas.map(|image| 1 << logic.embedding().preimage(image)).collect(),
            holds: in_six::holds(self.claim.conditions(), &all),
        }
    }

    fn in_tables(&self, unfolded: &InTables, given: &[usize]) -> Evaluation {
        let mut found = Evaluation { values: vec![0; self.claim.formulas().count()], holds: true };
        // A case has the possible values of the first so many subformulas.
        let mut cases = vec![Vec::<Set>::new()];
        while let Some(mut case) = cases.pop() {
            for number in case.len()..unfolded.subformulas.len() {
                let mut values = possible(unfolded, number, &case, given);
                if self.is_split[number] {
                    // This case goes on with the first value, and each other value starts a new one.
                    for other in members(values).skip(1) {
                        cases.push([&case[..], &[1 << other]].concat());
                    }
                    values = 1 << values.trailing_zeros();
                }
                case.push(values);
            }
            for (values, written) in found.values.iter_mut().zip(self.claim.formulas()) {
                *values |= case[written.index];
            }
            found.holds &= self.holds(&case);
        }
        found
    }

    /// The claim fails if the choices can avoid each failure of the premises, and meet one of the
    /// conclusion.
    fn holds(&self, case: &[Set]) -> bool {
        let possible = |demand: &Demand| case[demand.subformula.0];
        let can_be_met =
            |failure: &Failure| failure.iter().all(|one| possible(one) & one.values != 0);
        let must_be_met =
            |failure: &Failure| failure.iter().all(|one| possible(one) & !one.values == 0);
        let (premises, conclusion) = premises_and_conclusion(&self.failures);
        premises.iter().flatten().any(must_be_met) || !conclusion.iter().any(can_be_met)
    }
}

/// The values that a subformula can take, given those that the earlier ones can.
fn possible(unfolded: &InTables, number: usize, earlier: &[Set], given: &[usize]) -> Set {
    match &unfolded.subformulas[number] {
        Subformula::Variable(index) => 1 << given[*index],
        Subformula::Applied(table, operands) => {
            let tables = &unfolded.tables;
            let cells = cell_indices(tables.values.len(), operands.iter().map(|&one| earlier[one]));
            cells.into_iter().fold(0, |values, cell| values | tables.tables[*table].cells[cell])
        }
    }
}

/// A bound on the number of ways to give values to the subformulas that are split.
fn most_cases(unfolded: &InTables, is_split: &[bool]) -> f64 {
    let widest_cell = |table: &Table| table.cells.iter().map(|cell| cell.count_ones()).max();
    let widest_cells = Vec::from_iter(unfolded.tables.tables.iter().filter_map(widest_cell));
    let value_count = unfolded.tables.all_values().count_ones();
    let mut cases = 1.0;
    // For each subformula, how many values it can have within one case.
    let mut widths: Vec<u32> = Vec::new();
    for (subformula, &is_split) in unfolded.subformulas.iter().zip(is_split) {
        let Subformula::Applied(table, operands) = subformula else {
            widths.push(1);
            continue;
        };
        let cells: u32 = operands.iter().map(|&operand| widths[operand]).product();
        let width = (cells * widest_cells[*table]).min(value_count);
        if is_split {
            cases *= f64::from(width);
        }
        widths.push(if is_split { 1 } else { width });
    }
    cases
}

/// For each subformula, whether it may take several values, and several things depend on its value.
fn splits(unfolded: &InTables) -> Vec<bool> {
    let has_choice = unfolded.tables_with_a_choice();
    let mut is_split = Vec::new();
    // For each subformula, whether it may still have several values within one case.
    let mut is_open: Vec<bool> = Vec::new();
    for (subformula, uses) in unfolded.subformulas.iter().zip(uses(unfolded)) {
        let may_vary = match subformula {
            Subformula::Variable(_) => false,
            Subformula::Applied(table, operands) => {
                has_choice[*table] || operands.iter().any(|&operand| is_open[operand])
            }
        };
        is_split.push(may_vary && uses > 1);
        is_open.push(may_vary && uses == 1);
    }
    is_split
}

/// For each subformula, how many things depend on its value.
fn uses(unfolded: &InTables) -> Vec<usize> {
    let mut uses = vec![0; unfolded.subformulas.len()];
    let premise_count = unfolded.constraints().len() - 1;
    let has_degrees = unfolded.tables.designations.len() > 1;
    for (index, constraint) in unfolded.constraints().iter().enumerate() {
        let (subformulas, has_several_failures) = match constraint {
            Constraint::Entails(gamma, sigma) => {
                (gamma.iter().chain(sigma).map(|member| member.subformula).collect(), has_degrees)
            }
            Constraint::Equivalent(alpha, beta) => (vec![alpha.subformula, beta.subformula], true),
            &Constraint::Equal(alpha, beta) => (vec![alpha, beta], true),
        };
        // One choice must avoid all the failures of a premise, so each of them depends on it.
        let weight = if index < premise_count && has_several_failures { 2 } else { 1 };
        for Number(number) in subformulas {
            uses[number] += weight;
        }
    }
    for subformula in &unfolded.subformulas {
        if let Subformula::Applied(_, operands) = subformula {
            for &operand in operands {
                uses[operand] += 1;
            }
        }
    }
    uses
}

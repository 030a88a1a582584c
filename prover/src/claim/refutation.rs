//! A bounded search of a matrix's own valuations, for countermodels that are simple to read.
//!
//! The bound on its work decides which countermodel a certificate stores, so the count must stay.

use super::in_tables::{InTables, Subformula, Valuation};
use crate::matrix::{Matrix, members, set_of};
use gsix_check::syntax::tables::matrix::Set;
use gsix_check::syntax::tables::meaning::{Demand, Failure};
use gsix_check::syntax::tables::subformulas::Number;
use std::ops::ControlFlow::{self, Break, Continue};

/// The search for a certificate tries at most so many values.
const MOST_WORK: usize = 1 << 22;
const WORK_OF_A_GLANCE: usize = 1 << 11;
/// A claim that a person could have typed has at most so many subformulas.
const MOST_SUBFORMULAS: usize = 400;

/// Gives the values that a variable may take. It gets the variable's index, and the values of the
/// subformulas before it.
type Offer<'a> = &'a dyn Fn(usize, &[usize]) -> Set;

/// Both efforts try the valuations in the same order, so what a glance finds is what the other would.
#[derive(Clone, Copy)]
pub enum Effort {
    Glance,
    Thorough,
}

pub struct Refuter<'a> {
    claim: &'a InTables,
    /// The values that stand for plain falsity and truth. They are tried first.
    classical: Set,
    /// For each subformula, the values that the conclusion leaves it.
    possible: Vec<Set>,
    /// The failures of the premises, each under its last subformula. A countermodel meets none.
    to_avoid: Vec<Vec<Failure>>,
    /// The failures of the conclusion. A countermodel meets one.
    to_meet: Vec<Failure>,
    /// For each subformula and value, the values that nothing in the claim tells from it.
    alike: Vec<Vec<Set>>,
    work: usize,
    most_work: usize,
    /// Whether a valuation is given up once it cannot use each value of the set in hand.
    looks_ahead: bool,
}

impl<'a> Refuter<'a> {
    fn new(claim: &'a InTables, classical: Set) -> Self {
        let count = claim.subformulas.len();
        let mut failures = claim.failures();
        let alike = alike(claim, failures.iter().flatten().flatten());
        let to_meet = failures.pop().expect("a claim has a conclusion");
        let mut possible = vec![Set::MAX; count];
        if let [only] = &to_meet[..] {
            for demand in only {
                possible[demand.subformula.0] &= demand.values;
            }
        }
        // A failure with no demand, which every valuation meets, stands in the first list.
        let mut to_avoid = vec![Vec::new(); count.max(1)];
        for failure in failures.into_iter().flatten() {
            let last = failure.iter().fold(0, |last, demand| demand.subformula.0.max(last));
            to_avoid[last].push(failure);
        }
        Self {
            claim,
            classical,
            possible,
            to_avoid,
            to_meet,
            alike,
            work: 0,
            most_work: MOST_WORK,
            looks_ahead: false,
        }
    }

    /// A search for a list of all countermodels, which passes each valuation of the variables once.
    pub fn for_a_list(claim: &'a InTables, matrix: &Matrix, most_work: usize) -> Self {
        Self { most_work, looks_ahead: true, ..Self::new(claim, matrix.classical_values()) }
    }

    /// A countermodel with classical values if that can be, and else with the fewest others.
    pub fn simplest(claim: &'a InTables, matrix: &Matrix, effort: Effort) -> Option<Valuation> {
        if claim.subformulas.len() > MOST_SUBFORMULAS {
            return None;
        }
        let mut simplest = None;
        let most_work = match effort {
            Effort::Glance => WORK_OF_A_GLANCE,
            Effort::Thorough => MOST_WORK,
        };
        _ = Self { most_work, ..Self::new(claim, matrix.classical_values()) }.in_order(
            |valuation| {
                simplest = Some(valuation.into());
                Break(())
            },
        );
        simplest
    }

    /// A countermodel in which the variables have these values.
    pub fn with_variables(claim: &'a InTables, values: &[usize]) -> Option<Valuation> {
        let mut found = None;
        let none_is_preferred = 0;
        let offer = |variable: usize, _: &[usize]| 1 << values[variable];
        _ = Self::new(claim, none_is_preferred).within(&offer, &mut |valuation| {
            found = Some(valuation.into());
            Break(())
        });
        found
    }

    /// Shows countermodels, the simplest first. Returns `Continue` if it has shown one for each way
    /// in which the variables can refute the claim.
    pub fn in_order(
        &mut self,
        mut see: impl FnMut(&[usize]) -> ControlFlow<()>,
    ) -> ControlFlow<()> {
        let variable_count = self.claim.variables().len();
        let others = Vec::from_iter(members(self.claim.tables.all_values() & !self.classical));
        // A valuation uses no classical value, one of them, or both.
        let mut classical_parts = vec![0];
        classical_parts.extend(members(self.classical).map(|value| 1 << value));
        if self.classical != 0 {
            classical_parts.push(self.classical);
        }
        let numbers = self.numbers_of_variables();
        for other_count in 0..=others.len().min(variable_count) {
            for &classical_part in &classical_parts {
                if other_count + classical_part.count_ones() as usize > variable_count {
                    continue;
                }
                for other_part in subsets(&others, other_count) {
                    self.using_each_of(classical_part | other_part, &numbers, &mut see)?;
                }
            }
        }
        Continue(())
    }

    fn numbers_of_variables(&self) -> Vec<usize> {
        let subformulas = &self.claim.subformulas;
        let is_a_variable =
            |&number: &usize| matches!(subformulas[number], Subformula::Variable(_));
        (0..subformulas.len()).filter(is_a_variable).collect()
    }

    /// Shows the countermodels whose variables take just the values of this set.
    fn using_each_of(
        &mut self,
        set: Set,
        numbers_of_variables: &[usize],
        see: &mut impl FnMut(&[usize]) -> ControlFlow<()>,
    ) -> ControlFlow<()> {
        self.spend()?;
        let used = |values: &[usize]| {
            set_of(numbers_of_variables.iter().map_while(|&number| values.get(number).copied()))
        };
        let looks_ahead = self.looks_ahead;
        let offer = |variable: usize, earlier: &[usize]| {
            if !looks_ahead {
                return set;
            }
            let unused = set & !used(earlier);
            let variables_left = numbers_of_variables.len() - variable;
            if unused.count_ones() as usize == variables_left { unused } else { set }
        };
        // A smaller set has had the valuations that leave a value out.
        let mut see_new = |all: &[usize]| if used(all) == set { see(all) } else { Continue(()) };
        self.within(&offer, &mut see_new)
    }

    fn spend(&mut self) -> ControlFlow<()> {
        self.work += 1;
        if self.work > self.most_work + self.possible.len() { Break(()) } else { Continue(()) }
    }

    /// Shows the countermodels whose variables take values that are offered, by backtracking.
    fn within(
        &mut self,
        offer: Offer,
        see: &mut dyn FnMut(&[usize]) -> ControlFlow<()>,
    ) -> ControlFlow<()> {
        let mut values = Valuation::new();
        // For each subformula up to the one in hand, the values that it has yet to take.
        let mut untried: Vec<Set> = Vec::new();
        loop {
            if !self.is_ruled_out(&values) {
                if values.len() < self.possible.len() {
                    untried.push(self.next_values(&values, offer));
                } else if self.to_meet.iter().any(|failure| is_met(failure, &values)) {
                    see(&values)?;
                }
            }
            while untried.last() == Some(&0) {
                untried.pop();
            }
            self.spend()?;
            let Some(number) = untried.len().checked_sub(1) else { return Continue(()) };
            let value = self.preferred(untried[number]);
            untried[number] &= !self.alike[number].get(value).unwrap_or(&(1 << value));
            values.truncate(number);
            values.push(value);
        }
    }

    /// Whether the newest of these values makes a premise fail.
    fn is_ruled_out(&self, values: &[usize]) -> bool {
        match values.len().checked_sub(1) {
            Some(newest) => self.to_avoid[newest].iter().any(|failure| is_met(failure, values)),
            None => self.to_avoid[0].iter().any(Vec::is_empty),
        }
    }

    /// The values that the next subformula may take after these.
    fn next_values(&self, values: &[usize], offer: Offer) -> Set {
        let number = values.len();
        let allowed = match self.claim.subformulas[number] {
            Subformula::Variable(variable) => offer(variable, values),
            Subformula::Applied(..) => self.claim.allowed(number, values),
        };
        allowed & self.possible[number]
    }

    /// The first classical value of the set, or else its first value.
    fn preferred(&self, set: Set) -> usize {
        let classical = set & self.classical;
        let candidates = if classical == 0 { set } else { classical };
        candidates.trailing_zeros() as usize
    }
}

fn is_met(failure: &Failure, values: &[usize]) -> bool {
    failure.iter().all(|demand| demand.values >> values[demand.subformula.0] & 1 == 1)
}

/// Where a cell leaves a choice, most choices make no difference, and trying each would take
/// exponential time. A subformula whose table leaves no choice gets an empty list.
fn alike<'a>(claim: &InTables, demands: impl Iterator<Item = &'a Demand>) -> Vec<Vec<Set>> {
    let tables = &*claim.tables;
    let count = tables.values.len();
    let has_choice = claim.tables_with_a_choice();
    let all_alike = |subformula: &Subformula| match subformula {
        Subformula::Applied(table, _) if has_choice[*table] => vec![tables.all_values(); count],
        _ => Vec::new(),
    };
    let mut alike = Vec::from_iter(claim.subformulas.iter().map(all_alike));
    // A demand tells the values that meet it from those that do not.
    for &Demand { subformula: Number(number), values: demanded } in demands {
        for (value, same) in alike[number].iter_mut().enumerate() {
            *same &= if demanded >> value & 1 == 1 { demanded } else { !demanded };
        }
    }
    // A table tells two values of an operand apart if they lead to different cells.
    for subformula in &claim.subformulas {
        let Subformula::Applied(table, operands) = subformula else { continue };
        let cells = &tables.tables[*table].cells;
        for (later_operands, &operand) in (0..).zip(operands.iter().rev()) {
            // The next value of this operand is so many cells further on.
            let stride = count.pow(later_operands);
            let has_the_first_value = |cell: &usize| (cell / stride).is_multiple_of(count);
            let agree = |first: usize, second: usize| {
                let mut starts = (0..cells.len()).filter(has_the_first_value);
                starts.all(|start| cells[start + first * stride] == cells[start + second * stride])
            };
            for (value, same) in alike[operand].iter_mut().enumerate() {
                *same = set_of(members(*same).filter(|&other| agree(value, other)));
            }
        }
    }
    alike
}

/// Each set of so many of these values.
fn subsets(values: &[usize], size: usize) -> impl Iterator<Item = Set> {
    // A set is a rising list of indices. The next one moves the last index that has room to move, and
    // puts the later ones directly after it.
    let next = move |indices: &Vec<usize>| {
        let movable = (0..size).rfind(|&k| indices[k] + size - k < values.len())?;
        let moved = (1..=size - movable).map(|step| indices[movable] + step);
        Some(indices[..movable].iter().copied().chain(moved).collect())
    };
    let all = std::iter::successors(Some(Vec::from_iter(0..size)), next);
    all.map(|indices| set_of(indices.iter().map(|&index| values[index])))
}

//! The one sequent that an equation, a rule with premises or a claim within a range stands for.
//! The steps are those of SPEC.md, and `formal/Expansion.v` proves them right.

use super::condition::{Condition, Relation, Sides, premises_and_conclusion};
use super::six::OfSix::{self, And, Circle, Delta, Nabla, Not, Or};
use super::six::prefixed;
use crate::kernel::fault::Result;
use crate::kernel::formula::{Formula, Formulas};
use crate::kernel::sequent::Sequent;
use std::collections::HashSet;

/// The subalgebra of S6 over which variables range.
#[derive(Clone, Copy, Default, PartialEq)]
pub enum Range {
    /// All six values.
    #[default]
    Six,
    /// 0 and 1.
    Classical,
    /// 0, b and 1.
    WithBoth,
    /// 0, n and 1.
    WithNeither,
}

/// Makes the sequent that the conditions stand for, of which the last is the conclusion. The table must
/// have the formulas of the conditions, and no others.
pub fn expand(
    conditions: &[Condition<Formula>],
    range: Range,
    mut table: Formulas,
) -> Result<Sequent> {
    let (premises, conclusion) = premises_and_conclusion(conditions);
    let mut fresh = FreshVariables::beside(table.names());
    let [mut left, mut right] = sequent_of(conclusion, range, &mut table)?;
    if range == Range::Classical {
        // Step 4. It comes before step 3 here, while the table has only the variables of the claim.
        for name in table.names().to_vec() {
            let variable = table.add_variable(&name)?;
            left.push(Circle.apply(&[variable], &mut table)?);
        }
    }
    for premise in premises {
        let sequent = sequent_of(premise, range, &mut table)?;
        for filter in filters(premise.relation, range) {
            // Step 3.
            let [gamma, sigma] = filter.applied_to(&sequent, &mut table)?;
            let h = table.add_variable(&fresh.next_name())?;
            left.push(chain(h, Or, &sigma, &mut table)?);
            right.push(chain(h, And, &gamma, &mut table)?);
        }
    }
    Ok(Sequent { formulas: table, left: as_set(left), right: as_set(right) })
}

/// Takes steps 1 and 2. A premise with ≈ or ≤ may stand for further sequents, which [`filters`] gives.
fn sequent_of(
    condition: &Condition<Formula>,
    range: Range,
    table: &mut Formulas,
) -> Result<Sides<Formula>> {
    let sides = match condition.relation {
        Relation::Entails | Relation::Below => condition.sides.clone(),
        Relation::Equivalent | Relation::Equal => {
            let (alpha, beta) = condition.pair();
            let join = Or.apply(&[alpha, beta], table)?;
            let meet = And.apply(&[alpha, beta], table)?;
            [vec![join], vec![meet]]
        }
    };
    match range {
        Range::Six | Range::Classical => Ok(sides),
        Range::WithBoth | Range::WithNeither if condition.relation.compares_values() => {
            let [left, right] = sides;
            Ok([vec![], vec![below_in_a_chain(left[0], right[0], table)?]])
        }
        Range::WithBoth => before_each(Nabla, &sides, table),
        Range::WithNeither => before_each(Delta, &sides, table),
    }
}

/// The formula (¬∇α ∨ ∇β) ∧ (¬Δα ∨ Δβ), which says α ≤ β in a chain of three values.
fn below_in_a_chain(alpha: Formula, beta: Formula, table: &mut Formulas) -> Result<Formula> {
    let alpha_is_zero = prefixed(&[Not, Nabla], alpha, table)?;
    let beta_is_not_zero = prefixed(&[Nabla], beta, table)?;
    let alpha_is_not_one = prefixed(&[Not, Delta], alpha, table)?;
    let beta_is_one = prefixed(&[Delta], beta, table)?;
    let first = Or.apply(&[alpha_is_zero, beta_is_not_zero], table)?;
    let second = Or.apply(&[alpha_is_not_one, beta_is_one], table)?;
    And.apply(&[first, second], table)
}

/// A prime filter of S6. α ≤ β holds exactly when every prime filter that contains α's value also
/// contains β's.
#[derive(Clone, Copy)]
enum Filter {
    /// The values from b up. It gives α ⇒ β.
    Designated,
    /// The values from n up. It gives ¬β ⇒ ¬α.
    NegationUndesignated,
    /// The values from 1/3 up. It gives ∇α ⇒ ∇β.
    NotZero,
    /// The value 1. It gives Δα ⇒ Δβ.
    One,
}

/// A premise stands for one sequent for each of the filters that this gives. `Designated` leaves a
/// sequent as it is.
fn filters(relation: Relation, range: Range) -> &'static [Filter] {
    if relation.compares_values() && matches!(range, Range::Six | Range::Classical) {
        return &[Filter::Designated, Filter::NegationUndesignated, Filter::NotZero, Filter::One];
    }
    &[Filter::Designated]
}

/// How many fresh variables the expansion has for a premise with this relation.
pub fn fresh_variables_for(relation: Relation, range: Range) -> usize {
    filters(relation, range).len()
}

impl Filter {
    fn applied_to(self, sides: &Sides<Formula>, table: &mut Formulas) -> Result<Sides<Formula>> {
        match self {
            Self::Designated => Ok(sides.clone()),
            Self::NegationUndesignated => {
                let [left, right] = before_each(Not, sides, table)?;
                Ok([right, left])
            }
            Self::NotZero => before_each(Nabla, sides, table),
            Self::One => before_each(Delta, sides, table),
        }
    }
}

/// Puts the prefix before each formula of both sides.
fn before_each(
    prefix: OfSix,
    sides: &Sides<Formula>,
    table: &mut Formulas,
) -> Result<Sides<Formula>> {
    let mut sides = sides.clone();
    for formula in sides.iter_mut().flatten() {
        *formula = prefix.apply(&[*formula], table)?;
    }
    Ok(sides)
}

/// Joins the formulas to the first one with the infix, which associates to the left.
fn chain(
    first: Formula,
    infix: OfSix,
    others: &[Formula],
    table: &mut Formulas,
) -> Result<Formula> {
    let mut formula = first;
    for &next in others {
        formula = infix.apply(&[formula, next], table)?;
    }
    Ok(formula)
}

/// Gives out those of `h1`, `h2`, `h3`, … that are no variables of the claim.
struct FreshVariables {
    taken: HashSet<String>,
    last_number: u64,
}

impl FreshVariables {
    fn beside(variables: &[String]) -> Self {
        let taken = variables.iter().filter(|name| name.starts_with('h')).cloned().collect();
        Self { taken, last_number: 0 }
    }

    fn next_name(&mut self) -> String {
        loop {
            self.last_number += 1;
            let name = format!("h{}", self.last_number);
            if !self.taken.contains(&name) {
                return name;
            }
        }
    }
}

/// Keeps the first occurrence of each formula.
pub(super) fn as_set(mut side: Vec<Formula>) -> Vec<Formula> {
    let mut known = HashSet::with_capacity(side.len());
    side.retain(|&formula| known.insert(formula));
    side
}

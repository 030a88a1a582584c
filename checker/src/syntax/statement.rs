//! The one sequent that an equation, a rule with premises or a claim within a range stands for.
//! Section 2 of SPEC.md defines the expansion, and `formal/Expansion.v` proves it right.

use super::definitions::Uses;
use crate::error::{Error, Result, require};
use crate::{Claim, Formula, Formulas, Sequent};
use std::collections::HashSet;

/// The subalgebra of S6 over which variables range.
#[derive(Clone, Copy, Default, PartialEq)]
pub enum Range {
    #[default]
    Six,
    Classical,
    WithBoth,
    WithNeither,
}

/// The left side and the right side.
type Sides = [Vec<Formula>; 2];

/// A premise or a conclusion. Unless the relation is ⇒, each side has one formula.
pub struct Condition {
    pub sides: Sides,
    /// ⇒, ⇔, ≈ or ≤.
    pub relation: char,
}

#[derive(Default)]
pub struct Statement {
    /// Its sequent is the expansion, and has the table of all the formulas here.
    pub claim: Claim,
    /// The premises, and then the conclusion.
    pub conditions: Vec<Condition>,
    pub uses: Uses,
}

impl Statement {
    /// Fills the sides of the sequent.
    pub(crate) fn expand(&mut self, range: Range) -> Result<()> {
        let Some((conclusion, premises)) = self.conditions.split_last() else { return Ok(()) };
        let mixes = conclusion.compares() && !premises.iter().all(Condition::compares);
        let wanted = "only ≈ and ≤ as premises of ≈ or ≤ in six values";
        let found = "a sequent, under which no one sequent stands for the claim";
        require(range != Range::Six || !mixes, || Error::expected(wanted, found))?;
        let Sequent { formulas: table, left, right } = &mut self.claim.sequent;
        let taken = table.names().iter().filter(|name| name.starts_with('h'));
        let taken: HashSet<_> = taken.cloned().collect();
        [*left, *right] = conclusion.sequent(range, "", table)?;
        if range == Range::Classical {
            for name in table.names().to_vec() {
                left.push(table.variable(&name).and_then(|p| table.prefix("∘", p))?);
            }
        }
        let mut fresh = (1_u64..).map(|n| format!("h{n}")).filter(|name| !taken.contains(name));
        for premise in premises {
            // One sequent for each prime filter of S6.
            let splits = premise.compares() && matches!(range, Range::Six | Range::Classical);
            for filter in if splits { &["", "¬", "∇", "Δ"][..] } else { &[""] } {
                let [gamma, sigma] = premise.sequent(range, filter, table)?;
                let h = table.variable(&fresh.next().unwrap_or_default())?;
                left.push(sigma.into_iter().try_fold(h, |all, a| table.apply('∨', &[all, a]))?);
                right.push(gamma.into_iter().try_fold(h, |all, a| table.apply('∧', &[all, a]))?);
            }
        }
        for side in [left, right] {
            let mut known = HashSet::new();
            side.retain(|&formula| known.insert(formula));
        }
        Ok(())
    }
}

impl Condition {
    /// Whether it speaks of the values themselves, and not only of their being designated.
    pub fn compares(&self) -> bool {
        matches!(self.relation, '≈' | '≤')
    }

    /// Its sequent, with `filter` before each formula. ¬ also exchanges the sides.
    fn sequent(&self, range: Range, filter: &str, table: &mut Formulas) -> Result<Sides> {
        let [mut left, mut right] = self.sides.clone();
        if let '⇔' | '≈' = self.relation {
            let both = [left[0], right[0]];
            [left[0], right[0]] = [table.apply('∨', &both)?, table.apply('∧', &both)?];
        }
        let prefix = match range {
            Range::Six | Range::Classical => filter,
            _ if self.compares() => return Ok([vec![], vec![in_order(left[0], right[0], table)?]]),
            Range::WithBoth => "∇",
            Range::WithNeither => "Δ",
        };
        for formula in left.iter_mut().chain(&mut right) {
            *formula = table.prefix(prefix, *formula)?;
        }
        Ok(if prefix == "¬" { [right, left] } else { [left, right] })
    }
}

/// (¬∇α ∨ ∇β) ∧ (¬Δα ∨ Δβ), which says α ≤ β in a chain of three values.
fn in_order(alpha: Formula, beta: Formula, table: &mut Formulas) -> Result<Formula> {
    let above_zero = [table.prefix("¬∇", alpha)?, table.prefix("∇", beta)?];
    let at_one = [table.prefix("¬Δ", alpha)?, table.prefix("Δ", beta)?];
    let both = [table.apply('∨', &above_zero)?, table.apply('∨', &at_one)?];
    table.apply('∧', &both)
}

//! The connectives and the constants of Six, as a claim writes them.

use crate::kernel::fault::Result;
use crate::kernel::formula::{Formula, Formulas, Node};

#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
pub enum OfSix {
    Bottom,
    Top,
    /// It means ⊥, and is kept apart so that a claim prints as it was written.
    Zero,
    /// It means ⊤.
    One,
    Not,
    Nabla,
    Delta,
    Circle,
    Bullet,
    And,
    Or,
}

use OfSix::*;

impl OfSix {
    pub const ALL: [Self; 11] =
        [Not, And, Or, Nabla, Delta, Circle, Bullet, Bottom, Top, Zero, One];

    /// The sign with which the connective is printed.
    pub fn name(self) -> &'static str {
        match self {
            Bottom => "⊥",
            Top => "⊤",
            Zero => "0",
            One => "1",
            Not => "¬",
            Nabla => "∇",
            Delta => "Δ",
            Circle => "∘",
            Bullet => "•",
            And => "∧",
            Or => "∨",
        }
    }

    pub fn named(name: &str) -> Option<Self> {
        Self::ALL.into_iter().find(|connective| connective.name() == name)
    }

    /// Adds the formula to the table. Δ, ∘ and • are abbreviations, which section 1 of SPEC.md defines.
    pub fn apply(self, operands: &[Formula], table: &mut Formulas) -> Result<Formula> {
        match self {
            Bottom | Zero => table.add(Node::Bottom),
            Top | One => table.add(Node::Top),
            Not => table.add(Node::Not(operands[0])),
            Nabla => table.add(Node::Nabla(operands[0])),
            And => table.add(Node::And(operands[0], operands[1])),
            Or => table.add(Node::Or(operands[0], operands[1])),
            Delta => prefixed(&[Not, Nabla, Not], operands[0], table),
            Circle => {
                let negation = Not.apply(operands, table)?;
                let contradiction = And.apply(&[operands[0], negation], table)?;
                prefixed(&[Not, Nabla], contradiction, table)
            }
            Bullet => prefixed(&[Not, Circle], operands[0], table),
        }
    }
}

/// Adds the formula that has these prefixes, in their written order, before the operand.
pub fn prefixed(prefixes: &[OfSix], operand: Formula, table: &mut Formulas) -> Result<Formula> {
    let mut formula = operand;
    for prefix in prefixes.iter().rev() {
        formula = prefix.apply(&[formula], table)?;
    }
    Ok(formula)
}

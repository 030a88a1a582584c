//! Sequents, and formulas marked with the side on which they stand.

use super::formula::{Formula, Formulas};

/// A side of `⇒`.
#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord, Hash)]
pub enum Side {
    /// The antecedent.
    Left,
    /// The succedent.
    Right,
}

/// A formula on one side of a sequent.
#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord, Hash)]
pub struct Signed(pub(super) u32);

impl Signed {
    /// Puts a formula on a side.
    pub fn new(side: Side, formula: Formula) -> Self {
        Self(2 * formula.0 + side as u32)
    }

    /// The signed formula with this [`Self::index`], if the table has its formula.
    pub fn from_index(index: u64, formulas: &Formulas) -> Option<Self> {
        let side = if index.is_multiple_of(2) { Side::Left } else { Side::Right };
        Some(Self::new(side, formulas.get(index / 2)?))
    }

    /// Twice the formula's index, plus 1 on the right.
    pub fn index(self) -> usize {
        self.0 as usize
    }

    /// The formula.
    pub fn formula(self) -> Formula {
        Formula(self.0 / 2)
    }

    /// The side.
    pub fn side(self) -> Side {
        if self.0.is_multiple_of(2) { Side::Left } else { Side::Right }
    }

    /// The same formula on the other side.
    pub fn opposite(self) -> Self {
        Self(self.0 ^ 1)
    }
}

/// Γ ⇒ Δ. Both sides are sets; their order is kept for printing only.
#[derive(Clone, Debug, Default)]
pub struct Sequent {
    /// The table that holds the formulas of both sides. It may hold others.
    pub formulas: Formulas,
    /// Γ
    pub left: Vec<Formula>,
    /// Δ
    pub right: Vec<Formula>,
}

impl Sequent {
    /// The formulas of Γ, then those of Δ.
    pub fn signed(&self) -> impl Iterator<Item = Signed> {
        let left = self.left.iter().map(|&formula| Signed::new(Side::Left, formula));
        left.chain(self.right.iter().map(|&formula| Signed::new(Side::Right, formula)))
    }
}

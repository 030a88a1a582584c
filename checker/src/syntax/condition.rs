//! A premise or a conclusion of a claim.

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Relation {
    /// Γ ⇒ Σ
    Entails,
    /// α ⇔ β
    Equivalent,
    /// α ≈ β
    Equal,
    /// α ≤ β
    Below,
}

impl Relation {
    pub fn sign(self) -> char {
        match self {
            Self::Entails => '⇒',
            Self::Equivalent => '⇔',
            Self::Equal => '≈',
            Self::Below => '≤',
        }
    }

    /// The sign that denies the relation.
    pub fn denial(self) -> char {
        match self {
            Self::Entails => '⇏',
            Self::Equivalent => '⇎',
            Self::Equal => '≉',
            Self::Below => '≰',
        }
    }

    /// Whether it speaks of the values themselves, and not only of their being designated.
    pub fn compares_values(self) -> bool {
        matches!(self, Self::Equal | Self::Below)
    }
}

/// The formulas on the left of a relation, and those on its right.
pub type Sides<F> = [Vec<F>; 2];

/// `F` is the type of a formula: a tree when the line is parsed, and an index once it is unfolded.
#[derive(Clone)]
pub struct Condition<F> {
    /// Unless the relation is ⇒, each side has exactly one formula.
    pub sides: Sides<F>,
    pub relation: Relation,
}

impl<F: Copy> Condition<F> {
    /// The two formulas of a condition whose relation is not ⇒.
    pub fn pair(&self) -> (F, F) {
        (self.sides[0][0], self.sides[1][0])
    }
}

/// The premises of a claim, and its conclusion, which is the last of its conditions.
pub fn premises_and_conclusion<C>(conditions: &[C]) -> (&[C], &C) {
    let last = conditions.len() - 1;
    (&conditions[..last], &conditions[last])
}

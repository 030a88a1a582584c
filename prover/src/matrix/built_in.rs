//! The matrices that need no file. Each inherits its operations and designated values from S6.

use super::structure::BuiltIn;
use super::{Connective, Matrix, tuples};
use gsix_check::Value::{self, Both, Neither, One, OneThird, TwoThirds, Zero};

/// Messages list the names of the built-in matrices in these words.
pub const BUILT_IN: &str = "s6, l2, l3, l4, l5 and belnap-dunn";

impl Matrix {
    pub fn s6() -> Self {
        BuiltIn::S6.matrix()
    }

    /// Finds a built-in matrix by the name that a user has typed.
    pub fn built_in(name: &str) -> Option<Self> {
        let built_in = match name.to_lowercase().replace('ł', "l").as_str() {
            "s6" => BuiltIn::S6,
            "l2" => BuiltIn::L2,
            "l3" => BuiltIn::L3,
            "l4" => BuiltIn::L4,
            "l5" => BuiltIn::L5,
            "belnap-dunn" | "bd" => BuiltIn::BelnapDunn,
            _ => return None,
        };
        Some(built_in.matrix())
    }
}

impl BuiltIn {
    fn matrix(self) -> Matrix {
        let members = self.members();
        let mut connectives = vec![restricted("¬", 1, |x| x[0].negation(), members)];
        // ∇ leads out of the four values of Belnap and Dunn.
        if self != Self::BelnapDunn {
            connectives.push(restricted("∇", 1, |x| x[0].nabla(), members));
        }
        connectives.push(restricted("∨", 2, |x| x[0].join(x[1]), members));
        connectives.push(restricted("∧", 2, |x| x[0].meet(x[1]), members));
        let values = self.value_names().iter().map(|&name| name.into()).collect();
        let designated = members.iter().map(|value| value.is_designated()).collect();
        Matrix { built_in: Some(self), connectives, ..Matrix::new(self.name(), values, designated) }
    }

    fn name(self) -> &'static str {
        match self {
            Self::S6 => "S6",
            Self::L2 => "Ł2",
            Self::L3 => "Ł3",
            Self::L4 => "Ł4",
            Self::L5 => "Ł5",
            Self::BelnapDunn => "Belnap-Dunn",
        }
    }

    /// Returns the values of S6 that make up the matrix.
    fn members(self) -> &'static [Value] {
        match self {
            Self::S6 => &Value::ALL,
            Self::L2 => &[Zero, One],
            Self::L3 => &[Zero, Both, One],
            Self::L4 => &[Zero, OneThird, TwoThirds, One],
            Self::L5 => &[Zero, OneThird, Both, TwoThirds, One],
            Self::BelnapDunn => &[OneThird, Neither, Both, TwoThirds],
        }
    }

    /// Returns what the matrix calls its members, in the same order.
    fn value_names(self) -> &'static [&'static str] {
        match self {
            Self::S6 => &["0", "1/3", "n", "b", "2/3", "1"],
            Self::L2 => &["0", "1"],
            Self::L3 => &["0", "1/2", "1"],
            Self::L4 => &["0", "1/3", "2/3", "1"],
            Self::L5 => &["0", "1/4", "2/4", "3/4", "1"],
            Self::BelnapDunn => &["0", "n", "b", "1"],
        }
    }
}

/// Tabulates an operation of S6 on some values that it does not lead out of.
pub fn restricted(
    name: &str,
    arity: usize,
    operation: impl Fn(&[Value]) -> Value,
    members: &[Value],
) -> Connective {
    let result = |tuple: Vec<usize>| {
        let operands = Vec::from_iter(tuple.into_iter().map(|index| members[index]));
        let value = operation(&operands);
        let index = members.iter().position(|&member| member == value);
        index.expect("the operation does not lead out of these values")
    };
    Connective::deterministic(name, arity, tuples(members.len(), arity).map(result))
}

#[cfg(test)]
mod tests {
    use super::*;
    use crate::syntax::kernel_table::{Abbreviations, terms_of};
    use crate::syntax::term::Term;

    fn term(text: &str) -> Term {
        let claim: gsix_check::Claim = format!("{text} ⇒").parse().unwrap();
        terms_of(&claim.sequent.formulas, Abbreviations::WrittenOut).pop().unwrap()
    }

    #[test]
    fn the_built_in_algebras_satisfy_their_equations() {
        let de_morgan = "α ∧ β = β ∧ α; α ∧ (β ∧ γ) = α ∧ β ∧ γ; α ∧ (α ∨ β) = α; α ∧ ⊤ = α; ¬⊤ = ⊥; \
                         α ∧ (β ∨ γ) = (α ∧ β) ∨ (α ∧ γ); ¬¬α = α; ¬(α ∧ β) = ¬α ∨ ¬β";
        let stone = "∇⊥ = ⊥; α ∧ ∇α = α; ∇(α ∧ β) = ∇α ∧ ∇β; ¬∇α ∧ ∇α = ⊥";
        for name in ["s6", "l2", "l3", "l4", "l5", "bd"] {
            let matrix = Matrix::built_in(name).unwrap();
            // A result outside the part would be missing from its table.
            assert!(
                matrix.connectives.iter().all(|c| c.cells.len() == matrix.tuples(c.arity).count())
            );
            let holds = |equation: &str| {
                let (left, right) = equation.split_once('=').unwrap();
                matrix.table(&term(left), 3).unwrap() == matrix.table(&term(right), 3).unwrap()
            };
            assert!(de_morgan.split(';').all(holds), "{name}");
            assert!(name == "bd" || stone.split(';').all(holds), "{name}");
            assert_eq!(holds("α ∨ ¬α = ⊤"), name == "l2");
        }
    }
}

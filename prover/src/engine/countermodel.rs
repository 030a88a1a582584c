//! Reads a valuation off an open branch.

use crate::proof::table::all_formulas;
use gsix_check::{Formula, Formulas, Node, Side, Signed, Value};

/// Classical values come first, so that a countermodel is no stranger than it must be.
const PREFERENCE: [Value; 6] =
    [Value::Zero, Value::One, Value::Both, Value::Neither, Value::OneThird, Value::TwoThirds];

/// Gives each variable a value under which none of p, ¬p, ∇p and ∇¬p holds where the branch has
/// it. If the branch is closed under the rules and has no identity, there is one.
pub fn from_branch(formulas: &Formulas, on_branch: impl Fn(Signed) -> bool) -> Vec<Value> {
    let fits = |formula: Option<Formula>, value: Value| {
        let holding_side = if value.is_designated() { Side::Right } else { Side::Left };
        !formula.is_some_and(|formula| on_branch(Signed::new(holding_side, formula)))
    };
    let nabla = |formula: Option<Formula>| formulas.find(Node::Nabla(formula?));
    let value_of = |variable: Formula| {
        let (plain, negated) = (Some(variable), formulas.find(Node::Not(variable)));
        let possible = |&value: &Value| {
            fits(plain, value)
                && fits(negated, value.negation())
                && fits(nabla(plain), value.nabla())
                && fits(nabla(negated), value.negation().nabla())
        };
        PREFERENCE.into_iter().find(possible).unwrap_or(Value::Zero)
    };
    let all = all_formulas(formulas);
    all.filter(|&formula| matches!(formulas.node(formula), Node::Variable(_)))
        .map(value_of)
        .collect()
}

//! The words that several formats share.

use crate::view::figure::{Definition, Evaluated, Model, Token};

pub const RULES_USED: &str = "Rules used, with contexts and weakening left out";

/// The clause that gives a countermodel. `pair` sets a variable with its value.
pub fn since(model: &Model, pair: impl Fn(&Token, &str) -> String) -> String {
    if model.variables.is_empty() {
        return ", since under every valuation".into();
    }
    let pairs = Vec::from_iter(model.variables.iter().map(|(name, value)| pair(name, value)));
    format!(", since under {}", pairs.join(", "))
}

/// How a format writes a set of values, given their names.
pub type SetOfValues = fn(&[String]) -> String;

/// Writes a set of values as plain text.
pub fn in_braces(names: &[String]) -> String {
    format!("{{{}}}", names.join(", "))
}

/// The clause that gives a countermodel's subalgebra or its designated set, if it has either.
pub fn within(model: &Model, set: SetOfValues) -> String {
    if let Some(designated) = &model.designated {
        return format!(", with {} designated", set(designated));
    }
    if model.subalgebra.is_empty() {
        return String::new();
    }
    format!(", in the subalgebra {}", set(&model.subalgebra))
}

/// What a formula of a countermodel is in the claim, as in `left, in {0, 1}`.
pub fn role(row: &Evaluated, set: SetOfValues) -> String {
    match &row.set {
        Some(names) => format!("{} {}", row.role, set(names)),
        None => row.role.into(),
    }
}

/// A line for each definition, as in `where a → b := ¬a ∨ b`. `math` sets a formula.
pub fn where_clauses(definitions: &[Definition], math: impl Fn(&[Token]) -> String) -> Vec<String> {
    let mut lines = Vec::new();
    for definition in definitions {
        let conjunction = if lines.is_empty() { "where" } else { "and" };
        let mut line = format!("{conjunction} {}", math(&definition.equation));
        if let Some(symbol) = &definition.stands_for {
            line += &format!(", the claim's {}", math(std::slice::from_ref(symbol)));
        }
        lines.push(line);
    }
    lines
}

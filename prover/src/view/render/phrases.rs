//! The words that several formats share.

use crate::view::figure::{Definition, Model, Token};

pub const RULES_USED: &str = "Rules used, with contexts and weakening left out";

/// The clause that gives a countermodel. `pair` sets a variable with its value.
pub fn since(model: &Model, pair: impl Fn(&Token, &str) -> String) -> String {
    if model.variables.is_empty() {
        return ", since under every valuation".into();
    }
    let pairs = Vec::from_iter(model.variables.iter().map(|(name, value)| pair(name, value)));
    format!(", since under {}", pairs.join(", "))
}

/// The clause that gives a countermodel's subalgebra between these braces, if it has one.
pub fn within(model: &Model, [open, close]: [&str; 2]) -> String {
    match &model.subalgebra[..] {
        [] => String::new(),
        values => format!(", in the subalgebra {open}{}{close}", values.join(", ")),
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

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

/// The lines of a countermodel below its valuation. Subformulas and choices follow each other like words,
/// and each formula of the claim has a line of its own. `row` sets one formula with its value and role.
pub fn rows(model: &Model, row: impl Fn(&Evaluated) -> String) -> Vec<String> {
    let (parts, of_claim): (Vec<_>, Vec<_>) = model.formulas.iter().partition(|one| one.is_a_part);
    let mut lines = Vec::new();
    if !parts.is_empty() {
        lines.push(Vec::from_iter(parts.into_iter().map(&row)).join("; "));
    }
    lines.extend(of_claim.into_iter().map(row));
    if model.omitted > 0 {
        lines.push(format!("and {} more", model.omitted));
    }
    lines
}

/// Tells whether the part of a name after its underscore is set lower, as in `p_i` and `row_1`. The two
/// words of a name such as `is_true` stay on one line.
pub fn is_a_subscript(base: &str, index: &str) -> bool {
    base.chars().count() == 1
        || index.chars().count() == 1
        || index.chars().all(|c| c.is_ascii_digit())
}

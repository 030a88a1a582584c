//! The sentences that go with a list of rules.

use crate::calculus::separators::{Separators, text_in_p};
use crate::calculus::sequent::{LEFT, Literal, RIGHT};
use crate::calculus::sets::reached::Coverage;
use crate::calculus::sets::rules::MOST_PREMISES;
use crate::calculus::system::{Name, System};

pub(super) const SIGNS: &str =
    "A set of values before a formula says that the formula has one of them.";

/// Says what a reader should know of a calculus's rules. `coverage` is what
/// [`System::list_rules`] has returned.
pub fn on_rules(system: &System, coverage: Option<&Coverage>) -> Vec<String> {
    if let Some(coverage) = coverage {
        return on_sets(coverage);
    }
    match &system.separators {
        Some(separators) if system.name == Name::TsSix => {
            on_signatures(&system.matrix.values, separators)
        }
        _ => Vec::new(),
    }
}

/// Says which rules are left out for their size, if any are.
pub fn on_omission(coverage: &Coverage) -> Option<String> {
    if coverage.past_the_limit.is_empty() {
        return None;
    }
    let names = Vec::from_iter(coverage.past_the_limit.iter().map(String::as_str)).join(", ");
    Some(format!("Rules for {names} that pass the limit of {MOST_PREMISES} premises are left out."))
}

fn on_sets(coverage: &Coverage) -> Vec<String> {
    let extent = if coverage.is_exhausted { "those" } else { "the first of those" };
    let choice = format!(
        "There is a rule for each connective and each set. These are {extent} that sequents \
         and equations lead to."
    );
    let mut remarks = vec![SIGNS.into(), choice];
    remarks.extend(on_omission(coverage));
    remarks
}

/// Says which separating formulas tell each value.
fn on_signatures(values: &[String], separators: &Separators) -> Vec<String> {
    let mut remarks = Vec::new();
    for (value, signature) in values.iter().zip(&separators.signatures) {
        let designated = formulas_on(RIGHT, signature);
        let undesignated = formulas_on(LEFT, signature);
        remarks.push(format!(
            "p = {value} exactly when designated: {designated}; undesignated: {undesignated}"
        ));
    }
    // The product may be too large for an integer.
    let count: f64 = separators.signatures.iter().map(|signature| signature.len() as f64).product();
    remarks.push(format!("The axiom has {count} translations."));
    remarks
}

fn formulas_on(side: usize, signature: &[Literal]) -> String {
    let literals = signature.iter().filter(|literal| literal.sign == side);
    let formulas = Vec::from_iter(literals.map(|literal| text_in_p(&literal.term)));
    if formulas.is_empty() { "none".into() } else { formulas.join(", ") }
}

//! Finds a generated rule with which a witness gets a derivation.

use super::bench::{Bench, is_small};
use super::validity::is_sound;
use crate::calculus::choice::MOST_USUAL_RULES;
use crate::calculus::rule::Rule;
use crate::calculus::separators::Separating;
use crate::calculus::sequent::Sequent;
use crate::calculus::streamline::label;
use crate::calculus::system::{Name, System};
use crate::calculus::users::search::RuleSearch;
use crate::matrix::Matrix;
use anyhow::Result;

/// Prefers the rule with which most of those that have `failed` are derived, and then a streamlined one.
pub fn rule(
    bench: &Bench,
    search: &RuleSearch,
    witness: &Sequent,
    failed: &[Rule],
) -> Result<Option<Rule>> {
    let matrix = &bench.language;
    let sound = failed.iter().filter(|rule| is_sound(rule, matrix, &matrix.designations));
    let shortened = sound.map(|rule| without_needless_premises(rule.clone(), matrix));
    let mut best = None;
    let mut most_derived = 0;
    for rule in streamlined(bench).into_iter().chain(shortened) {
        let mut search = search.clone();
        search.further.push(rule.clone());
        if !bench.derive(&search, witness)?.is_derived() {
            continue;
        }
        let mut derived = 0;
        for obligation in failed {
            derived += usize::from(bench.derive_rule(&search, obligation)?.is_derived());
        }
        if derived == failed.len() {
            return Ok(Some(rule));
        }
        if best.is_none() || derived > most_derived {
            best = Some(rule);
            most_derived = derived;
        }
    }
    Ok(best)
}

/// There are no rules if the language has no streamlined calculus within reach.
fn streamlined(bench: &Bench) -> Vec<Rule> {
    if !is_small(&bench.language) {
        return Vec::new();
    }
    let of_the_logic =
        bench.separators_of_the_logic().map(|separators| separators.formulas.clone());
    let separators = of_the_logic.filter(|all| all.iter().all(|one| bench.is_in_the_language(one)));
    let matrix = Matrix { separators, ..bench.language.clone() };
    let deadline = &bench.effort.deadline;
    match System::new(
        Name::Streamlined,
        &matrix,
        &matrix.connectives,
        &Separating::Unary,
        MOST_USUAL_RULES,
        deadline,
    ) {
        Ok(system) => system.calculus.rules,
        Err(_) => Vec::new(),
    }
}

fn without_needless_premises(mut rule: Rule, matrix: &Matrix) -> Rule {
    for index in (0..rule.premises.len()).rev() {
        let premise = rule.premises.remove(index);
        if !is_sound(&rule, matrix, &matrix.designations) {
            rule.premises.insert(index, premise);
        }
    }
    Rule { name: label(&rule.conclusion), ..rule }
}

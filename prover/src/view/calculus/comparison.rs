//! Compares the streamlined rules of S6 with those of GSix, the paper's Table 2.

use crate::calculus::rule::{Calculus, Rule};
use std::collections::BTreeSet;

/// Says how a rule stands to GSix, in words that "of Table 2" can follow.
pub fn with_gsix(rule: &Rule, gsix: &Calculus) -> String {
    let Some(theirs) = counterpart(rule, gsix) else { return "not a rule".into() };
    if BTreeSet::from_iter(&theirs.premises) == BTreeSet::from_iter(&rule.premises) {
        format!("same as ({})", theirs.name)
    } else {
        format!("other premises than ({})", theirs.name)
    }
}

/// Makes a sentence for each rule of GSix whose conclusion no rule of the calculus has.
pub fn unmatched(calculus: &Calculus, gsix: &Calculus) -> Vec<String> {
    let rules = gsix.rules.iter().filter(|rule| counterpart(rule, calculus).is_none());
    rules.map(|rule| format!("No rule here answers to ({}) of Table 2.", rule.name)).collect()
}

fn counterpart<'a>(rule: &Rule, calculus: &'a Calculus) -> Option<&'a Rule> {
    calculus.rules.iter().find(|other| other.conclusion == rule.conclusion)
}

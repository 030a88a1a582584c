//! Finds rules that a calculus can do without.

use super::bench::Bench;
use super::obligations::Met;
use crate::calculus::rule::RuleId;
use crate::calculus::users::search::{RuleSearch, Searched};
use anyhow::Result;
use std::collections::BTreeSet;

/// Takes out one rule after another, the last first, so that all that are found can go together. A rule goes
/// if the others derive it. `met` is a test of completeness that sound rules have passed, if there is one.
/// Then a rule also goes if the others pass that test.
pub fn find(
    bench: &Bench,
    mut search: RuleSearch,
    mut met: Option<Vec<Met>>,
) -> Result<BTreeSet<RuleId>> {
    let mut redundant = BTreeSet::new();
    for id in search.usable.clone().into_iter().rev() {
        let mut others = search.clone();
        others.usable.retain(|&other| other != id);
        let can_go = match &mut met {
            Some(met) => is_met_without(id, bench, &others, met)?,
            None => false,
        };
        let rule = &bench.calculus.rules()[id.0];
        if can_go || bench.derive_rule(&others, rule)?.is_derived() {
            redundant.insert(id);
            search = others;
        }
    }
    Ok(redundant)
}

/// Derives each obligation again whose derivation has a rule that the search lacks.
fn is_met_without(id: RuleId, bench: &Bench, others: &RuleSearch, met: &mut [Met]) -> Result<bool> {
    let rule_count = bench.calculus.rules().len();
    let is_gone =
        |used: &RuleId| used.0 < rule_count && (*used == id || !others.usable.contains(used));
    for Met { obligation, uses } in met.iter_mut().filter(|one| one.uses.iter().any(is_gone)) {
        let Searched::Derived(derivation) = bench.derive_rule(others, obligation)? else {
            return Ok(false);
        };
        uses.clone_from(derivation.rule_ids());
    }
    Ok(true)
}

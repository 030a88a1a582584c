//! The test of completeness: each axiom and each rule of a generated calculus must be derived.

use super::bench::Bench;
use super::signatures::Signing;
use super::validity::is_sound;
use crate::calculus::generate;
use crate::calculus::rule::{Rule, RuleId};
use crate::calculus::users::search::{RuleSearch, Searched};
use anyhow::Result;
use std::collections::{BTreeSet, HashSet};

/// A test ends once this many rules have failed.
const MOST_FAILURES: usize = 24;

/// A generated rule that has been derived.
pub struct Met {
    pub obligation: Rule,
    /// Its derivation uses these rules.
    pub uses: BTreeSet<RuleId>,
}

/// A test that has passed, with the search that has derived its rules.
pub struct Passed<'a> {
    pub search: RuleSearch<'a>,
    pub met: Vec<Met>,
}

pub enum Tested<'a> {
    Passed(Passed<'a>),
    /// No derivation was found for these sound rules.
    Failed(Vec<Rule>),
    /// The generated calculus is unsound or too large, so its failure says nothing.
    Unfit,
}

pub fn test<'a>(bench: &Bench, search: &RuleSearch<'a>, signing: &Signing) -> Result<Tested<'a>> {
    let Some(obligations) = obligations(bench, signing) else { return Ok(Tested::Unfit) };
    let mut search = search.clone();
    let further = signing.separators.iter().filter(|one| !bench.calculus.separators.contains(one));
    search.separators.extend(further.cloned());
    let mut met = Vec::new();
    let mut failed = Vec::new();
    for obligation in obligations {
        if let Searched::Derived(derivation) = bench.derive_rule(&search, &obligation)? {
            met.push(Met { uses: derivation.rule_ids().clone(), obligation });
            continue;
        }
        if !is_sound(&obligation, &bench.language, &[signing.designation]) {
            return Ok(Tested::Unfit);
        }
        failed.push(obligation);
        if failed.len() == MOST_FAILURES {
            break;
        }
    }
    Ok(if failed.is_empty() {
        Tested::Passed(Passed { search, met })
    } else {
        Tested::Failed(failed)
    })
}

/// Returns `None` if there are too many. Values that share a signature give the same rules, which come once.
fn obligations(bench: &Bench, Signing { signatures, .. }: &Signing) -> Option<Vec<Rule>> {
    let mut rules = generate::axioms(&bench.language, signatures).ok()?;
    rules.extend(generate::two_sided(&bench.language, signatures).ok()?.rules);
    let mut seen = HashSet::new();
    rules.retain(|rule| seen.insert((rule.premises.clone(), rule.conclusion.clone())));
    Some(rules)
}

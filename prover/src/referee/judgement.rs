//! Decides whether a calculus is complete, without cut and with it, and which rules it can do without.

use super::bench::{Bench, is_small};
pub use super::countermatrix::Countermatrix;
use super::obligations::{self, Passed, Tested};
use super::{closing, countermatrix, redundancy, signatures, witness};
use crate::Error;
use crate::calculus::rule::{Rule, RuleId};
use crate::calculus::sequent::Sequent;
use crate::calculus::users::UsersCalculus;
use crate::calculus::users::search::RuleSearch;
use crate::options::deadline::Deadline;
use crate::read::rules::Contexts;
use anyhow::Result;
use std::collections::BTreeSet;

/// A countermatrix is sought for this many sequents.
const MOST_SUSPECTS: usize = 2;

pub struct Judgement {
    /// The names of the connectives for which completeness was asked.
    pub language: Vec<String>,
    pub without_cut: Completeness,
    pub with_cut: Completeness,
    /// This shows that the witness of `with_cut` has no derivation.
    pub countermatrix: Option<Countermatrix>,
    /// This is `None` if time ran out.
    pub redundancy: Option<Redundancy>,
}

#[derive(Clone)]
pub enum Completeness {
    Complete,
    Incomplete(Gap),
    Unknown(Obstacle),
}

#[derive(Clone)]
pub struct Gap {
    /// This sequent is valid, and has no derivation.
    pub witness: Sequent,
    /// With this generated rule, the witness has a derivation.
    pub closing: Option<Rule>,
}

#[derive(Clone, Copy)]
pub enum Obstacle {
    OutOfTime,
    /// The matrix is too large for a generated calculus.
    TooLarge,
    /// The rules that allow any context fail the test, and this one does not allow any.
    Restriction(RuleId),
    /// The test has failed, and no witness was found.
    NoWitness,
}

pub struct Redundancy {
    /// All of these can be left out together.
    pub rules: BTreeSet<RuleId>,
    /// Whether the other rules need cut to replace them.
    pub is_with_cut: bool,
}

impl Completeness {
    pub fn verdict(&self) -> Option<bool> {
        match self {
            Self::Complete => Some(true),
            Self::Incomplete(_) => Some(false),
            Self::Unknown(_) => None,
        }
    }

    pub fn gap(&self) -> Option<&Gap> {
        if let Self::Incomplete(gap) = self { Some(gap) } else { None }
    }
}

/// To run out of time is no error: what is open by then stays unknown. `report` is told of each stage.
pub fn judge(
    calculus: &UsersCalculus,
    is_sound: bool,
    deadline: &Deadline,
    report: &dyn Fn(&str),
) -> Result<Judgement> {
    let bench = &Bench::new(calculus, deadline);
    let judgement = Judgement {
        language: bench.language.connectives.iter().map(|one| one.name.clone()).collect(),
        without_cut: Completeness::Unknown(Obstacle::OutOfTime),
        with_cut: Completeness::Unknown(Obstacle::OutOfTime),
        countermatrix: None,
        redundancy: None,
    };
    let mut judge = Judge { bench, judgement, passed: None, failed: Vec::new() };
    match judge.run(is_sound, report) {
        Err(error) if !matches!(error.downcast_ref(), Some(Error::Stopped)) => Err(error),
        _ => Ok(judge.judgement),
    }
}

struct Judge<'a> {
    bench: &'a Bench<'a>,
    judgement: Judgement,
    /// The first test that has passed.
    passed: Option<Passed<'a>>,
    /// The rules that have failed without cut, of the first generated calculus that is sound.
    failed: Vec<Rule>,
}

impl<'a> Judge<'a> {
    fn run(&mut self, is_sound: bool, report: &dyn Fn(&str)) -> Result<()> {
        report("testing completeness without cut");
        self.judgement.without_cut = self.without_cut()?;
        report("testing completeness with cut");
        self.judgement.with_cut = self.with_cut()?;
        if self.judgement.without_cut.verdict().is_none() && self.judgement.with_cut.gap().is_some()
        {
            self.judgement.without_cut = self.judgement.with_cut.clone();
        }
        report("looking for redundant rules");
        self.judgement.redundancy = Some(self.redundancy(is_sound)?);
        Ok(())
    }

    /// These rules are in the calculus in every context, so whatever they derive has a derivation.
    fn surely_usable(&self) -> RuleSearch<'a> {
        self.bench.search(|contexts| contexts == Contexts::Any)
    }

    /// These rules have every instance that the calculus has, so whatever they do not derive has no
    /// derivation. There are no such rules if one changes its context.
    fn at_most_usable(&self) -> Option<RuleSearch<'a>> {
        let mut changing = self.bench.calculus.rules_with(|contexts| contexts == Contexts::Changed);
        if changing.next().is_some() { None } else { Some(self.bench.search(|_| true)) }
    }

    fn signings(&self) -> impl Iterator<Item = signatures::Signing> + use<'a> {
        let candidates = if is_small(&self.bench.language) {
            Some(signatures::candidates(self.bench))
        } else {
            None
        };
        candidates.into_iter().flatten()
    }

    fn without_cut(&mut self) -> Result<Completeness> {
        let bench = self.bench;
        let at_most_usable = self.at_most_usable();
        for signing in self.signings() {
            let failed = match obligations::test(bench, &self.surely_usable(), &signing)? {
                Tested::Passed(passed) => {
                    self.passed = Some(passed);
                    return Ok(Completeness::Complete);
                }
                Tested::Failed(failed) => failed,
                Tested::Unfit => continue,
            };
            let suspects = witness::suspects(bench, &failed);
            if self.failed.is_empty() {
                self.failed = failed;
            }
            if let Some(search) = &at_most_usable
                && let Some(witness) = witness::first_underivable(bench, search, suspects)?
            {
                return self.gap(witness, search);
            }
        }
        if let Some(search) = &at_most_usable
            && let Some(witness) = witness::by_trial(bench, search, &self.failed)?
        {
            return self.gap(witness, search);
        }
        Ok(self.unknown())
    }

    fn with_cut(&mut self) -> Result<Completeness> {
        if self.passed.is_some() {
            return Ok(Completeness::Complete);
        }
        let bench = self.bench;
        let mut tried = Vec::new();
        // The witness is small, so it is the quickest way to an answer.
        let known = self.judgement.without_cut.gap().map(|gap| gap.witness.clone());
        if let Some(incomplete) = self.by_a_countermatrix(known, &mut tried)? {
            return Ok(incomplete);
        }
        for signing in self.signings() {
            match obligations::test(bench, &and_cut(self.surely_usable()), &signing)? {
                Tested::Passed(passed) => {
                    self.passed = Some(passed);
                    return Ok(Completeness::Complete);
                }
                Tested::Failed(failed) => {
                    let suspects = witness::suspects(bench, &failed);
                    if let Some(incomplete) = self.by_a_countermatrix(suspects, &mut tried)? {
                        return Ok(incomplete);
                    }
                }
                Tested::Unfit => {}
            }
        }
        Ok(self.unknown())
    }

    /// Seeks a countermatrix for those suspects of which no derivation with cut is found.
    fn by_a_countermatrix(
        &mut self,
        suspects: impl IntoIterator<Item = Sequent>,
        tried: &mut Vec<Sequent>,
    ) -> Result<Option<Completeness>> {
        let Some(search) = self.at_most_usable().map(and_cut) else { return Ok(None) };
        for suspect in suspects {
            if tried.len() == MOST_SUSPECTS
                || tried.contains(&suspect)
                || self.bench.derive(&search, &suspect)?.is_derived()
            {
                continue;
            }
            tried.push(suspect.clone());
            let Some(found) = countermatrix::find(self.bench, &suspect)? else { continue };
            let incomplete = match self.judgement.without_cut.gap() {
                Some(gap) if gap.witness == suspect => Completeness::Incomplete(gap.clone()),
                _ => self.gap(suspect, &search)?,
            };
            self.judgement.countermatrix = Some(found);
            return Ok(Some(incomplete));
        }
        Ok(None)
    }

    fn gap(&self, witness: Sequent, search: &RuleSearch) -> Result<Completeness> {
        let closing = closing::rule(self.bench, search, &witness, &self.failed)?;
        Ok(Completeness::Incomplete(Gap { witness, closing }))
    }

    fn unknown(&self) -> Completeness {
        let restricted =
            self.bench.calculus.rules_with(|contexts| contexts != Contexts::Any).next();
        Completeness::Unknown(match restricted {
            _ if !is_small(&self.bench.language) => Obstacle::TooLarge,
            Some(rule) => Obstacle::Restriction(rule),
            None => Obstacle::NoWitness,
        })
    }

    fn redundancy(&mut self, is_sound: bool) -> Result<Redundancy> {
        let calculus = self.bench.calculus;
        let cuts = Vec::from_iter(
            calculus
                .system
                .calculus
                .numbered_rules()
                .filter(|(_, rule)| rule.is_cut())
                .map(|(id, _)| id),
        );
        let is_cut_free = self.judgement.without_cut.verdict() == Some(true);
        let is_with_cut = !is_cut_free && (self.passed.is_some() || !cuts.is_empty());
        let (search, met) = match self.passed.take() {
            Some(Passed { search, met }) => (search, if is_sound { Some(met) } else { None }),
            None if is_with_cut => (and_cut(self.surely_usable()), None),
            None => (self.surely_usable(), None),
        };
        let mut rules = redundancy::find(self.bench, search, met)?;
        // Sound rules derive only valid sequents, and the complete ones derive all of those.
        if is_cut_free && is_sound {
            rules.extend(cuts);
            rules.extend(calculus.rules_with(|contexts| contexts != Contexts::Any));
        }
        Ok(Redundancy { rules, is_with_cut })
    }
}

fn and_cut(mut search: RuleSearch) -> RuleSearch {
    search.further.push(Rule::cut());
    search
}

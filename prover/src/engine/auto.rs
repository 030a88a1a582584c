//! The default engine. Cut-free search has a head start. Then it shares one core with our own solver,
//! while CaDiCaL has another if the build has that.

use super::closure::Closure;
use super::cut_free::CutFreeSearch;
use super::rival::Rival;
use super::sat::Problem;
use super::sat::encoding::Encoding;
use super::team::Team;
use crate::options::deadline::Deadline;
use crate::proof::Evidence;
use crate::{Error, Options};

/// Returns the work that cut-free search does alone. A sequent that a person could have typed gets
/// a long search. Any other gets enough for a linear proof, and so starts no solver.
fn head_start(original_count: usize) -> u64 {
    match original_count {
        ..=150 => 10_000_000,
        151..=400 => 2_500_000,
        _ => 100_000,
    }
}

const HEAD_START_A_FORMULA: u64 = 8;

/// A problem that the team decides with this much work would not repay the start of CaDiCaL.
const WORK_BEFORE_CADICAL: u64 = if cfg!(cadical) { 1 << 15 } else { u64::MAX };

/// CaDiCaL simplifies a problem as it goes, so it wins nearly every long search of one with this many
/// clauses. There the team gets only a part of its core after some work, a third of a second's.
#[cfg(cadical)]
const CLAUSES_OF_A_LARGE_PROBLEM: usize = 1 << 12;
#[cfg(cadical)]
const WORK_AT_FULL_SHARE: u64 = 1 << 22;
#[cfg(cadical)]
const PRICE_OF_LATER_WORK: u64 = 4;

/// `original_count` is the number of formulas before the closure added any. Returns `None` if a
/// solver won with a proof that needs a cut which is not allowed.
pub fn decide(
    closure: &Closure,
    original_count: usize,
    options: &Options,
    deadline: &Deadline,
) -> Result<Option<Evidence>, Error> {
    let head_start =
        head_start(original_count) + HEAD_START_A_FORMULA * closure.members.len() as u64;
    let mut search = CutFreeSearch::new(closure);
    if let Some(found) = search.run(head_start, deadline)? {
        return Ok(Some(search.evidence(found)));
    }
    let encoding = Encoding::new(closure, options.cuts(), deadline)?;
    with_both_solvers(&encoding, Some(Rival::new(search)), options, deadline)
}

/// Returns `None` if a solver won with a proof that needs a cut which is not allowed.
pub fn with_both_solvers<'a>(
    problem: &'a dyn Problem,
    rival: Option<Rival<'a>>,
    options: &Options,
    deadline: &Deadline,
) -> Result<Option<Evidence>, Error> {
    let mut team = Team::new(problem, rival);
    let loads_quickly = (problem.cnf().clauses.len() as u64) < WORK_BEFORE_CADICAL;
    while loads_quickly && team.work < WORK_BEFORE_CADICAL && team.can_go_on() {
        if let Some(winner) = team.take_turn(deadline)? {
            return team.evidence(winner);
        }
    }
    against_cadical(team, problem, options, deadline)
}

#[cfg(not(cadical))]
fn against_cadical(
    team: Team,
    _: &dyn Problem,
    _: &Options,
    _: &Deadline,
) -> Result<Option<Evidence>, Error> {
    Err(team.into_failure().expect("without CaDiCaL, the team goes on until its solver retires"))
}

#[cfg(cadical)]
fn against_cadical(
    mut team: Team,
    problem: &dyn Problem,
    options: &Options,
    deadline: &Deadline,
) -> Result<Option<Evidence>, Error> {
    use super::race::{Entry, Lane, Race};
    use super::sat;
    let race = &std::sync::Arc::new(Race::new(options.one_core));
    // This returns `None` unless the team wins.
    let run_team = move || {
        let _entry = Entry(race, Lane::Team);
        let head_start = team.work;
        let cost = |team: &Team| cost_in_the_race(team.work - head_start, problem);
        while race.may_go_on(Lane::Team, cost(&team)) && team.can_go_on() {
            if let Some(winner) = team.take_turn(deadline)? {
                race.finish(Lane::Team, cost(&team));
                // Meanwhile CaDiCaL may catch up.
                let evidence = team.evidence(winner);
                return race.has_won(Lane::Team).then_some(evidence).transpose();
            }
        }
        race.retire(Lane::Team);
        Ok::<_, Error>(None)
    };
    let run_cadical = || sat::decide(problem, Some(race), deadline);
    let (of_cadical, of_the_team) = sat::beside(problem.cnf(), run_cadical, run_team)?;
    of_the_team?.map_or(of_cadical, Ok)
}

/// Returns what this much work of the team counts against CaDiCaL's.
#[cfg(cadical)]
fn cost_in_the_race(work: u64, problem: &dyn Problem) -> u64 {
    let is_large = problem.cnf().clauses.len() >= CLAUSES_OF_A_LARGE_PROBLEM;
    if !is_large || work <= WORK_AT_FULL_SHARE {
        return work;
    }
    WORK_AT_FULL_SHARE + PRICE_OF_LATER_WORK * (work - WORK_AT_FULL_SHARE)
}

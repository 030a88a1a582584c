//! The default engine. Cut-free search has a head start, and then a shrinking share of the work
//! beside a solver: our own, and after it CaDiCaL if the build has that.

use super::closure::Closure;
use super::cut_free::CutFreeSearch;
use super::rival::Rival;
use super::sat::encoding::Encoding;
use super::sat::{Cuts, cdcl};
use crate::Error;
use crate::options::deadline::Deadline;
use crate::proof::Evidence;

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

/// Our own solver starts sooner than CaDiCaL, which is better at long searches and large problems.
fn work_before_cadical(encoding: &Encoding) -> u64 {
    match encoding.clauses.len() {
        _ if !cfg!(cadical) => u64::MAX,
        ..=20_000 => 5_000_000,
        _ => 0,
    }
}

const WORK_A_TURN: u64 = 1 << 13;

/// `original_count` is the number of formulas before the closure added any. Returns `None` if a
/// solver won with a proof that needs a cut which is not allowed.
pub fn decide(
    closure: &Closure,
    original_count: usize,
    cuts: Cuts,
    in_turns: bool,
    deadline: &Deadline,
) -> Result<Option<Evidence>, Error> {
    let head_start =
        head_start(original_count) + HEAD_START_A_FORMULA * closure.members.len() as u64;
    let mut search = CutFreeSearch::new(closure);
    if let Some(found) = search.run(head_start, deadline)? {
        return Ok(Some(search.evidence(found)));
    }
    let mut rival = Rival::new(search);
    let encoding = &Encoding::new(closure, cuts, deadline)?;
    if let budget @ 1.. = work_before_cadical(encoding) {
        let mut solver = cdcl::Solver::of_encoding(encoding, deadline)?;
        while solver.work() < budget {
            if rival.cost < solver.work() && !rival.has_retired() {
                if let Some(found) = rival.take_turn(deadline)? {
                    return Ok(Some(rival.search.evidence(found)));
                }
            } else if solver.run(solver.work() + WORK_A_TURN, deadline)? {
                return solver.evidence(encoding, cuts);
            }
        }
    }
    against_cadical(rival, encoding, cuts, in_turns, deadline)
}

#[cfg(not(cadical))]
fn against_cadical(
    _: Rival,
    _: &Encoding,
    _: Cuts,
    _: bool,
    _: &Deadline,
) -> Result<Option<Evidence>, Error> {
    Err(super::sat::no_cadical())
}

#[cfg(cadical)]
fn against_cadical(
    mut rival: Rival,
    encoding: &Encoding,
    cuts: Cuts,
    in_turns: bool,
    deadline: &Deadline,
) -> Result<Option<Evidence>, Error> {
    use super::race::{Entry, Race};
    use super::sat;
    use crate::options::progress::Lane;
    let race = std::sync::Arc::new(Race::new(in_turns));
    let cut_free = || {
        let (_entry, paid) = (Entry(&race, Lane::CutFree), rival.cost);
        while race.may_go_on(Lane::CutFree, rival.cost - paid) && !rival.has_retired() {
            if let Some(found) = rival.take_turn(deadline)? {
                race.finish(Lane::CutFree, rival.cost - paid);
                // Meanwhile the solver may catch up.
                let evidence = rival.search.evidence(found);
                return Ok(race.has_won(Lane::CutFree).then_some(evidence));
            }
        }
        race.retire(Lane::CutFree);
        Ok::<_, Error>(None)
    };
    let solver = || sat::decide(encoding, cuts, Some(&race), deadline);
    let (solved, found) = sat::beside(encoding, solver, cut_free)?;
    found?.map_or(solved, |evidence| Ok(Some(evidence)))
}

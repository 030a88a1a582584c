//! The default engine: cut-free search with a head start, and then in a race with SAT.

use super::closure::Closure;
use super::cut_free::Search;
use super::deadline::Deadline;
use super::race::{Entry, Lane, Race};
use super::sat::{self, Cuts};
use crate::{Error, proof::Evidence};
use std::sync::Arc;

/// By the number of formulas. A sequent that a person could have typed gets a long search. Any other
/// gets enough for a linear proof, and so starts no solver.
fn head_start(typed: usize) -> u64 {
    match typed {
        ..=150 => 10_000_000,
        151..=400 => 2_500_000,
        _ => 100_000,
    }
}

const HEAD_START_A_FORMULA: u64 = 8;

/// The cut-free search leaves the race when its proof and lemmas pass this.
const RETIRING_BYTES: usize = 256 << 20;
const WORK_BETWEEN_REPORTS: u64 = 1 << 12;

/// `typed` is the number of formulas before the closure added its own. Returns `None` if the solver
/// won with a proof that needs a cut which is not allowed.
pub fn decide(
    closure: &Closure,
    typed: usize,
    cuts: Cuts,
    in_turns: bool,
    deadline: &Deadline,
) -> Result<Option<Evidence>, Error> {
    let head_start = head_start(typed) + HEAD_START_A_FORMULA * closure.members.len() as u64;
    let mut search = Search::new(closure);
    if let Some(found) = search.run(head_start, deadline)? {
        return Ok(Some(search.evidence(found)));
    }
    let race = Arc::new(Race::new(in_turns));
    let solver = || sat::decide(closure, cuts, Some(&race), deadline);
    let (solved, found) = sat::beside(closure, solver, || run_cut_free(search, &race, deadline))?;
    match found? {
        Some(evidence) => Ok(Some(evidence)),
        None => solved,
    }
}

/// Returns its evidence if it wins.
fn run_cut_free(
    mut search: Search,
    race: &Race,
    deadline: &Deadline,
) -> Result<Option<Evidence>, Error> {
    let _entry = Entry(race, Lane::CutFree);
    let start = search.work();
    while race.may_go_on(Lane::CutFree, search.work() - start) && search.bytes() < RETIRING_BYTES {
        if let Some(found) = search.run(search.work() + WORK_BETWEEN_REPORTS, deadline)? {
            race.finish(Lane::CutFree, search.work() - start);
            // Meanwhile the solver may catch up.
            let evidence = search.evidence(found);
            return Ok(race.has_won(Lane::CutFree).then_some(evidence));
        }
    }
    race.retire(Lane::CutFree);
    Ok(None)
}

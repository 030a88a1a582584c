//! Our own solver and the cut-free search, which share one core by the work that each has counted.

use super::cut_free::Found;
use super::rival::Rival;
use super::sat::refutation::Refutation;
use super::sat::{Problem, cdcl};
use crate::Error;
use crate::options::deadline::Deadline;
use crate::proof::Evidence;

const WORK_A_TURN: u64 = 1 << 13;
/// Past this much, a few seconds', the solver's work counts once more whenever it doubles. CaDiCaL is
/// better at long searches, so it then gets ahead.
const CHEAP_WORK: u64 = 1 << 26;

pub struct Team<'a> {
    problem: &'a dyn Problem,
    solver: Member,
    rival: Option<Rival<'a>>,
    /// What the two have done together, in units of CaDiCaL's work.
    pub work: u64,
}

enum Member {
    /// To load a large problem takes long, and the cut-free search may win before that.
    Waiting,
    Searching(Box<cdcl::Solver<Refutation>>),
    /// The solver has passed a limit.
    Retired(#[cfg_attr(cadical, expect(dead_code, reason = "CaDiCaL goes on"))] Error),
}

/// The member of a team that has an answer.
pub enum Winner {
    Solver,
    Rival(Found),
}

impl<'a> Team<'a> {
    pub fn new(problem: &'a dyn Problem, rival: Option<Rival<'a>>) -> Self {
        Self { problem, solver: Member::Waiting, rival, work: 0 }
    }

    /// Takes the error with which the solver has retired, if it has.
    #[cfg(not(cadical))]
    pub fn into_failure(self) -> Option<Error> {
        if let Member::Retired(error) = self.solver { Some(error) } else { None }
    }

    pub fn can_go_on(&self) -> bool {
        !matches!(self.solver, Member::Retired(_))
            || self.rival.as_ref().is_some_and(|rival| !rival.has_retired())
    }

    /// Lets one member work for a short while.
    pub fn take_turn(&mut self, deadline: &Deadline) -> Result<Option<Winner>, Error> {
        let is_alone = matches!(self.solver, Member::Retired(_));
        if let Some(rival) = &mut self.rival
            && !rival.has_retired()
            && (rival.cost < self.work || is_alone)
        {
            let before = rival.search.work();
            let found = rival.take_turn(deadline)?;
            self.work += rival.search.work() - before;
            if is_alone {
                self.work = self.work.max(rival.cost);
            }
            return Ok(found.map(Winner::Rival));
        }
        match self.run_solver(deadline) {
            Ok(has_an_answer) => Ok(has_an_answer.then_some(Winner::Solver)),
            Err(limit @ Error::Refused(_)) => {
                self.solver = Member::Retired(limit);
                Ok(None)
            }
            Err(other) => Err(other),
        }
    }

    /// Returns whether the solver has an answer.
    fn run_solver(&mut self, deadline: &Deadline) -> Result<bool, Error> {
        let Member::Searching(solver) = &mut self.solver else {
            let cnf = self.problem.cnf();
            self.solver = Member::Searching(cdcl::Solver::of_cnf(cnf, deadline)?.into());
            self.work += cnf.clauses.len() as u64;
            return Ok(false);
        };
        let before = solver.work();
        let has_an_answer = solver.run(before + WORK_A_TURN, deadline)?;
        let price = 1 + u64::from((1 + before / CHEAP_WORK).ilog2());
        self.work += price * (solver.work() - before);
        Ok(has_an_answer)
    }

    /// Returns `None` if the solver's proof needs a cut that is not allowed.
    pub fn evidence(self, winner: Winner) -> Result<Option<Evidence>, Error> {
        match (winner, self.solver, self.rival) {
            (Winner::Solver, Member::Searching(solver), _) => {
                self.problem.evidence(solver.outcome())
            }
            (Winner::Rival(found), _, Some(rival)) => Ok(Some(rival.search.evidence(found))),
            _ => unreachable!("only a member that searches can win"),
        }
    }
}

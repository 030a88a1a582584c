//! Decides which of two searches wins by the work that each has counted, so that neither the
//! machine nor the number of cores can change the answer.
//!
//! The winner is the one that finishes with less work. So a search may stop as soon as it has done
//! more than the other needed, and one that has finished must wait until the other has.

use std::sync::{Condvar, Mutex, MutexGuard, PoisonError};

/// A search does this much work, a few milliseconds', before it lets the other have its turn.
const TURN: u64 = 1 << 15;

#[derive(Clone, Copy, PartialEq)]
pub enum Lane {
    /// Our own searches count as one, which wins a tie.
    Team,
    Cadical,
}

#[derive(Clone, Copy, PartialEq)]
enum Status {
    Running,
    Finished,
    /// The search has lost, or given up.
    Out,
}

struct State {
    work: [u64; 2],
    status: [Status; 2],
    turn: Lane,
    is_called_off: bool,
}

pub struct Race {
    state: Mutex<State>,
    changed: Condvar,
    in_turns: bool,
}

impl Lane {
    fn other(self) -> Lane {
        if self == Lane::Cadical { Lane::Team } else { Lane::Cadical }
    }
}

impl Race {
    /// `in_turns`, only one search runs at any time.
    pub fn new(in_turns: bool) -> Self {
        let status = [Status::Running; 2];
        let state = State { work: [0; 2], status, turn: Lane::Cadical, is_called_off: false };
        Self { state: Mutex::new(state), changed: Condvar::new(), in_turns }
    }

    /// Waits for this search's turn, and returns whether it can still win.
    pub fn may_go_on(&self, lane: Lane, work: u64) -> bool {
        let (this, other) = (lane as usize, lane.other() as usize);
        let mut state = self.lock();
        state.work[this] = work;
        if state.turn == lane && work >= state.work[other] + TURN {
            state.turn = lane.other();
            self.changed.notify_all();
        }
        // With a core of its own CaDiCaL never waits. The team does: it could not win any sooner by
        // running ahead.
        let must_wait = |state: &mut State| {
            state.status[other] == Status::Running
                && state.turn != lane
                && (self.in_turns || lane == Lane::Team)
        };
        let state =
            self.changed.wait_while(state, must_wait).unwrap_or_else(PoisonError::into_inner);
        let has_lost = state.status[other] == Status::Finished && work > state.work[other];
        let may_go_on = !state.is_called_off && !has_lost;
        drop(state);
        // Otherwise its stopping would look like a failure, which calls the race off.
        if has_lost {
            self.retire(lane);
        }
        may_go_on
    }

    pub fn finish(&self, lane: Lane, work: u64) {
        self.end(lane, |state| {
            (state.work[lane as usize], state.status[lane as usize]) = (work, Status::Finished);
        });
    }

    /// Leaves the race to the other search, unless this one has finished.
    pub fn retire(&self, lane: Lane) {
        self.end(lane, |_| {});
    }

    /// Stops both searches.
    pub fn call_off(&self, lane: Lane) {
        self.end(lane, |state| state.is_called_off = true);
    }

    fn end(&self, lane: Lane, change: impl FnOnce(&mut State)) {
        let mut state = self.lock();
        if state.status[lane as usize] == Status::Running {
            state.status[lane as usize] = Status::Out;
            change(&mut state);
        }
        self.changed.notify_all();
    }

    /// Tells whether a search that has finished is the winner, and waits until that is known.
    pub fn has_won(&self, lane: Lane) -> bool {
        let (this, other) = (lane as usize, lane.other() as usize);
        let is_open = |state: &mut State| state.status[other] == Status::Running;
        let state =
            self.changed.wait_while(self.lock(), is_open).unwrap_or_else(PoisonError::into_inner);
        let is_behind = state.status[other] == Status::Finished
            && (state.work[other], other) < (state.work[this], this);
        !state.is_called_off && !is_behind
    }

    fn lock(&self) -> MutexGuard<'_, State> {
        self.state.lock().unwrap_or_else(PoisonError::into_inner)
    }
}

/// Takes its search out of the race however that ends, so that the other never waits for ever.
pub struct Entry<'a>(pub &'a Race, pub Lane);

impl Drop for Entry<'_> {
    fn drop(&mut self) {
        self.0.call_off(self.1);
    }
}

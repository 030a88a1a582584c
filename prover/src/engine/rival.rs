//! Cut-free search beside a solver. It wins few problems, and those early, so its share of the work
//! shrinks as the two go on.

use super::cut_free::{CutFreeSearch, Found};
use crate::Error;
use crate::options::deadline::Deadline;

/// At first a unit of the rival's work costs this many of the team's. Past [`CHEAP_WORK`], the
/// price rises by one whenever its work doubles, up to the last.
const FIRST_PRICE: u64 = 3;
const LAST_PRICE: u64 = 5;
const CHEAP_WORK: u64 = 1 << 17;

/// The rival retires when its proof and lemmas take more bytes than this.
const RETIRING_BYTES: usize = 256 << 20;
const WORK_A_TURN: u64 = 1 << 11;

pub struct Rival<'a> {
    pub search: CutFreeSearch<'a>,
    /// This is what the rival has done since its head start, in units of the team's work.
    pub cost: u64,
    head_start: u64,
}

impl<'a> Rival<'a> {
    pub fn new(search: CutFreeSearch<'a>) -> Self {
        Self { cost: 0, head_start: search.work(), search }
    }

    pub fn has_retired(&self) -> bool {
        self.search.bytes() >= RETIRING_BYTES
    }

    pub fn take_turn(&mut self, deadline: &Deadline) -> Result<Option<Found>, Error> {
        let before = self.search.work();
        let doublings = (1 + (before - self.head_start) / CHEAP_WORK).ilog2();
        let found = self.search.run(before + WORK_A_TURN, deadline)?;
        let price = LAST_PRICE.min(FIRST_PRICE + u64::from(doublings));
        self.cost += (self.search.work() - before) * price;
        Ok(found)
    }
}

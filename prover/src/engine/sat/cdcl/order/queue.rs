//! Variables in a linked list, to whose front each conflict moves its own.

use super::Order;

const NONE: u32 = u32::MAX;

#[derive(Clone, Copy)]
struct Link {
    earlier: u32,
    later: u32,
    /// The stamps grow towards the front of the queue.
    stamp: u64,
}

pub struct Queue {
    links: Vec<Link>,
    front: u32,
    /// Every variable before this one is assigned.
    cursor: u32,
    bumped: Vec<(u64, u32)>,
}

impl Queue {
    pub fn new(variables: usize) -> Self {
        let count = variables as u32;
        let known = |variable: u32| if variable < count { variable } else { NONE };
        let link = |variable: u32| Link {
            earlier: known(variable.wrapping_sub(1)),
            later: known(variable + 1),
            stamp: u64::from(count - variable),
        };
        Self {
            links: (0..count).map(link).collect(),
            front: known(0),
            cursor: known(0),
            bumped: Vec::new(),
        }
    }
}

impl Order for Queue {
    fn precedes(&self, a: usize, b: usize) -> bool {
        self.links[a].stamp > self.links[b].stamp
    }

    fn first(&self) -> Option<usize> {
        (self.cursor != NONE).then_some(self.cursor as usize)
    }

    fn drop_first(&mut self) {
        self.cursor = self.links[self.cursor as usize].later;
    }

    fn restore(&mut self, variable: usize) {
        if self.first().is_none_or(|first| self.precedes(variable, first)) {
            self.cursor = variable as u32;
        }
    }

    fn bump(&mut self, variable: usize) {
        self.bumped.push((self.links[variable].stamp, variable as u32));
    }

    /// The bumped variables keep their order among themselves.
    fn end_conflict(&mut self) {
        self.bumped.sort_unstable_by_key(|&(stamp, _)| stamp);
        for (_, variable) in self.bumped.drain(..) {
            let Link { earlier, later, .. } = self.links[variable as usize];
            if earlier == NONE {
                continue;
            }
            if self.cursor == variable {
                self.cursor = later;
            }
            self.links[earlier as usize].later = later;
            if later != NONE {
                self.links[later as usize].earlier = earlier;
            }
            let front = &mut self.links[self.front as usize];
            front.earlier = variable;
            self.links[variable as usize] =
                Link { earlier: NONE, later: self.front, stamp: front.stamp + 1 };
            self.front = variable;
        }
    }
}

//! For each signed formula, those whose rule adds it.

use crate::engine::closure::Closure;
use gsix_check::Signed;
use std::ops::{Index, Range};

pub struct Parents {
    bounds: Vec<u32>,
    parents: Vec<Signed>,
}

impl Parents {
    pub fn new(closure: &Closure) -> Self {
        let mut bounds = vec![0; closure.signed_count() + 1];
        for &parent in &closure.members {
            closure
                .expansion(parent)
                .children()
                .iter()
                .for_each(|child| bounds[child.index()] += 1);
        }
        let mut total = 0;
        for bound in &mut bounds {
            total += *bound;
            *bound = total;
        }
        // Each bound now marks the end of its list, and filling moves it to the start.
        let mut parents =
            Vec::from_iter(closure.members.iter().copied().cycle().take(total as usize));
        for &parent in &closure.members {
            for child in closure.expansion(parent).children() {
                bounds[child.index()] -= 1;
                parents[bounds[child.index()] as usize] = parent;
            }
        }
        Self { bounds, parents }
    }

    /// Slots, not a slice, so that the caller may change its other fields while it reads them.
    pub fn slots(&self, child: Signed) -> Range<u32> {
        self.bounds[child.index()]..self.bounds[child.index() + 1]
    }
}

impl Index<u32> for Parents {
    type Output = Signed;

    fn index(&self, slot: u32) -> &Signed {
        &self.parents[slot as usize]
    }
}

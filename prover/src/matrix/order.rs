//! The order that a conjunction gives the values.

use super::{Connective, Matrix};

impl Matrix {
    /// Lists the pairs of a value and one just above it, if the connective is the meet of an order.
    pub fn covers(&self, connective: &Connective) -> Option<Vec<[usize; 2]>> {
        if connective.arity != 2 || connective.leaves_a_choice() {
            return None;
        }
        let values = || 0..self.values.len();
        let meet = |a, b| self.apply(connective, [a, b]);
        let pairs = || values().flat_map(|a| values().map(move |b| [a, b]));
        let is_lawful = |[a, b]: [usize; 2]| {
            meet(a, a) == a
                && meet(a, b) == meet(b, a)
                && values().all(|c| meet(meet(a, b), c) == meet(a, meet(b, c)))
        };
        let is_below = |a, b| a != b && meet(a, b) == a;
        let is_cover = |&[a, b]: &[usize; 2]| {
            is_below(a, b) && !values().any(|between| is_below(a, between) && is_below(between, b))
        };
        if !pairs().all(is_lawful) {
            return None;
        }
        Some(pairs().filter(is_cover).collect())
    }
}

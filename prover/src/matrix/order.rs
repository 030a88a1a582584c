//! The order that a connective gives the values.

use super::{Connective, Matrix, set_of};
use anyhow::{Result, ensure};
use gsix_check::syntax::tables::matrix::Set;

/// The name of a connective that gives the higher of two values starts with one of these.
const JOINS: [&str; 12] = ["∨", "|", r"\/", "or", "disj", "⊔", "⊕", "∪", "+", "max", "join", "sup"];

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

    /// Gives, for each value, the set of that value and all above it. Here a lies below b if the
    /// connective gives a for them, as ∧ does. If it is named like ∨, it must give b. A least value gets no set, since
    /// designating all the values says nothing of truth.
    pub fn sets_above(&self, connective: &Connective) -> Result<Vec<Set>> {
        let name = &connective.name;
        ensure!(connective.arity == 2, "`{name}` gives no order, as it does not have two operands");
        ensure!(
            self.covers(connective).is_some(),
            "`{name}` gives no order: it must be idempotent, commutative and associative, and leave no choice"
        );
        let is_a_join = is_named_like_a_join(name);
        let is_below = |a, b| self.apply(connective, [a, b]) == if is_a_join { b } else { a };
        let values = || 0..self.values.len();
        let above = |a| set_of(values().filter(|&b| is_below(a, b)));
        Ok(values().map(above).filter(|&set| set != self.all_values()).collect())
    }
}

fn is_named_like_a_join(name: &str) -> bool {
    let name = name.to_lowercase();
    JOINS.iter().any(|start| name.starts_with(start))
}

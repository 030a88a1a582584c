//! The order that a connective gives the values.

use super::{Connective, Matrix, members, set_of};
use anyhow::{Context, Result, ensure};
use gsix_check::syntax::tables::matrix::Set;

/// The name of a connective that gives the higher of two values starts with one of these.
const JOINS: [&str; 12] = ["∨", "|", r"\/", "or", "disj", "⊔", "⊕", "∪", "+", "max", "join", "sup"];

/// A partial order of the values of a matrix.
#[derive(Clone, PartialEq)]
pub struct Order {
    /// For each value, the set of that value and all above it.
    pub above: Vec<Set>,
    /// The name of the connective that gives the order, if one does.
    pub connective: Option<String>,
}

impl Order {
    /// Makes a chain, given the height of each value.
    pub fn of_levels(levels: &[u8]) -> Self {
        let above = |&level: &u8| set_of((0..levels.len()).filter(|&other| levels[other] >= level));
        Self { above: levels.iter().map(above).collect(), connective: None }
    }

    pub fn is_below(&self, low: usize, high: usize) -> bool {
        self.above[low] >> high & 1 == 1
    }

    /// Lists the pairs of a value and one just above it.
    pub fn covers(&self) -> Vec<[usize; 2]> {
        let strictly_above = |value: usize| self.above[value] - set_of([value]);
        let mut covers = Vec::new();
        for low in 0..self.above.len() {
            let further =
                members(strictly_above(low)).fold(0, |all, one| all | strictly_above(one));
            covers.extend(members(strictly_above(low) & !further).map(|high| [low, high]));
        }
        covers
    }

    /// Lists the fewest filters that tell the order: a lies below b just if each of these that has a also
    /// has b. A filter is left out if it is the intersection of those of the lower values.
    pub fn filters(&self) -> Vec<Set> {
        let values = || 0..self.above.len();
        let is_needed = |&value: &usize| {
            let lower = values().filter(|&low| low != value && self.is_below(low, value));
            lower.fold(set_of(values()), |common, low| common & self.above[low])
                != self.above[value]
        };
        values().filter(is_needed).map(|value| self.above[value]).collect()
    }
}

impl Matrix {
    /// The order of which the connective is the meet, if there is one.
    pub fn order_with_meet(&self, connective: &Connective) -> Option<Order> {
        self.order_by(connective, |a, b| self.apply(connective, [a, b]) == a)
    }

    /// The order of a connective. It is the meet of that order, unless it is named like ∨.
    fn order_of(&self, connective: &Connective) -> Option<Order> {
        if !is_named_like_a_join(&connective.name) {
            return self.order_with_meet(connective);
        }
        self.order_by(connective, |a, b| self.apply(connective, [a, b]) == b)
    }

    /// The order of ∧, or else that of the first connective that gives one.
    pub fn order(&self) -> Option<Order> {
        let mut candidates = self.connective("∧").into_iter().chain(&self.connectives);
        candidates.find_map(|connective| self.order_of(connective))
    }

    fn order_by(
        &self,
        connective: &Connective,
        is_below: impl Fn(usize, usize) -> bool,
    ) -> Option<Order> {
        if connective.arity != 2 || connective.leaves_a_choice() {
            return None;
        }
        let values = || 0..self.values.len();
        let result = |a, b| self.apply(connective, [a, b]);
        let is_lawful = |a, b| {
            result(a, a) == a
                && result(a, b) == result(b, a)
                && values().all(|c| result(result(a, b), c) == result(a, result(b, c)))
        };
        if !values().all(|a| values().all(|b| is_lawful(a, b))) {
            return None;
        }
        let above = values().map(|a| set_of(values().filter(|&b| is_below(a, b)))).collect();
        Some(Order { above, connective: Some(connective.name.clone()) })
    }

    /// Gives, for each value, the set of that value and all above it in the order of a connective. A least
    /// value gets no set, since designating all the values says nothing of truth.
    pub fn sets_above(&self, connective: &Connective) -> Result<Vec<Set>> {
        let name = &connective.name;
        ensure!(connective.arity == 2, "`{name}` gives no order, as it does not have two operands");
        let Order { mut above, .. } = self.order_of(connective).with_context(|| {
            format!(
                "`{name}` gives no order: it must be idempotent, commutative and associative, and \
                 leave no choice"
            )
        })?;
        above.retain(|&set| set != self.all_values());
        Ok(above)
    }
}

fn is_named_like_a_join(name: &str) -> bool {
    let name = name.to_lowercase();
    JOINS.iter().any(|start| name.starts_with(start))
}

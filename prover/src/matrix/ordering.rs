//! An `ordering` of MUltlog, such as `f < {n, b} < t`, and the bounds that it gives.

use super::values::members;
use anyhow::{Result, bail, ensure};
use gsix_check::syntax::tables::matrix::Set;

pub struct Ordering {
    /// Each value has here the values that are at least as high.
    above: Vec<Set>,
}

#[derive(Clone, Copy)]
pub enum Bound {
    Infimum,
    Supremum,
}

/// What has been read between two braces, or outside all braces.
#[derive(Default)]
struct Group {
    /// These values are in the chain since the last comma, and so below whatever follows in it.
    chain: Set,
    /// These values are in any chain of the group.
    members: Set,
}

impl Ordering {
    pub fn parse(text: &str, values: &[String]) -> Result<Self> {
        let mut ordering = Self { above: (0..values.len()).map(|value| 1 << value).collect() };
        let mut group = Group::default();
        let mut enclosing = Vec::new();
        let mut rest = text.trim();
        let mut wants_member = true;
        while !rest.is_empty() || wants_member {
            if wants_member && let Some(value) = longest_value_at(rest, values) {
                ordering.extend_chain(&mut group, 1 << value);
                rest = rest[values[value].len()..].trim_start();
                wants_member = false;
                continue;
            }
            match rest.chars().next() {
                Some('{') if wants_member => enclosing.push(std::mem::take(&mut group)),
                Some('<') if !wants_member => wants_member = true,
                Some(',') if !wants_member && !enclosing.is_empty() => {
                    group.chain = 0;
                    wants_member = true;
                }
                Some('}') if !wants_member && let Some(outer) = enclosing.pop() => {
                    let inner = std::mem::replace(&mut group, outer);
                    ordering.extend_chain(&mut group, inner.members);
                }
                _ => bail!(
                    "expected an ordering of the values such as `f < {{n, b}} < t`, found {rest:?}"
                ),
            }
            rest = rest[1..].trim_start();
        }
        ensure!(enclosing.is_empty(), "expected `}}` in the ordering, found its end");
        ordering.make_transitive();
        if let Some(value) = ordering.value_on_a_circle() {
            bail!("the ordering has a circle through {:?}", values[value]);
        }
        Ok(ordering)
    }

    /// Returns the greatest lower or the least upper bound of some values, if there is one.
    pub fn bound(&self, bound: Bound, values: &[usize]) -> Option<usize> {
        let reaches = |from: usize, to: usize| match bound {
            Bound::Infimum => self.is_at_most(to, from),
            Bound::Supremum => self.is_at_most(from, to),
        };
        let is_bound = |&candidate: &usize| values.iter().all(|&value| reaches(value, candidate));
        let bounds = Vec::from_iter((0..self.above.len()).filter(is_bound));
        bounds.iter().copied().find(|&nearest| bounds.iter().all(|&other| reaches(nearest, other)))
    }

    fn is_at_most(&self, low: usize, high: usize) -> bool {
        self.above[low] >> high & 1 == 1
    }

    /// Puts some values above the group's current chain, as its next link.
    fn extend_chain(&mut self, group: &mut Group, link: Set) {
        for low in members(group.chain) {
            self.above[low] |= link;
        }
        group.chain |= link;
        group.members |= link;
    }

    fn make_transitive(&mut self) {
        for middle in 0..self.above.len() {
            for low in 0..self.above.len() {
                if self.is_at_most(low, middle) {
                    self.above[low] |= self.above[middle];
                }
            }
        }
    }

    /// In a transitive ordering, two values on a circle have the same values above them.
    fn value_on_a_circle(&self) -> Option<usize> {
        (0..self.above.len()).find(|&value| self.above[..value].contains(&self.above[value]))
    }
}

fn longest_value_at(text: &str, values: &[String]) -> Option<usize> {
    let fitting = (0..values.len()).filter(|&value| text.starts_with(&values[value]));
    fitting.max_by_key(|&value| values[value].len())
}

//! Chooses the formula to branch on.
//!
//! The newest formula comes first, so that the search finishes taking apart what it has begun.
//! Among formulas that arrived together the largest comes first: it is split to its leaves once,
//! whereas below a split on a small formula it would be split again on every branch.

use super::branch::Branch;
use crate::engine::closure::Expansion;
use crate::proof::steps::RuleCode;
use gsix_check::{Formulas, Node, Signed};

/// A branching rule to apply.
#[derive(Clone, Copy)]
pub struct Split {
    pub rule: RuleCode,
    pub principal: Signed,
    pub premises: [Signed; 2],
    /// The smaller premise is tried first, as it fails sooner.
    pub first: usize,
}

/// A state of the agenda to come back to.
#[derive(Clone, Copy)]
pub struct Mark {
    top: Option<u32>,
    length: usize,
}

/// A linked stack, whose entries stay in place so that earlier states remain whole.
#[derive(Default)]
pub struct Agenda {
    entries: Vec<(Signed, Option<u32>)>,
    top: Option<u32>,
    sizes: Vec<u32>,
}

impl Agenda {
    /// `None` means that the branch is closed under the rules.
    pub fn choose(&mut self, branch: &mut Branch) -> Option<Split> {
        if self.sizes.is_empty() {
            self.sizes = sizes(&branch.closure.sequent.formulas);
        }
        let size = |signed: &Signed| self.sizes[signed.formula().index()];
        branch.undecided.reverse();
        branch.undecided.sort_by_key(size);
        for signed in branch.undecided.drain(..) {
            self.entries.push((signed, self.top));
            self.top = Some(self.entries.len() as u32 - 1);
        }
        loop {
            let principal;
            (principal, self.top) = self.entries[self.top? as usize];
            branch.work += 1;
            if let Expansion::Either(rule, premises) = branch.closure.expansion(principal)
                && !premises.iter().any(|&premise| branch.has(premise))
            {
                let first = usize::from(size(&premises[1]) < size(&premises[0]));
                return Some(Split { rule, principal, premises, first });
            }
        }
    }

    pub fn mark(&self) -> Mark {
        Mark { top: self.top, length: self.entries.len() }
    }

    pub fn restore(&mut self, mark: Mark) {
        self.top = mark.top;
        self.entries.truncate(mark.length);
    }
}

/// The number of binary connectives in each formula, written as a tree.
fn sizes(formulas: &Formulas) -> Vec<u32> {
    let mut sizes: Vec<u32> = Vec::with_capacity(formulas.nodes().len());
    for &node in formulas.nodes() {
        sizes.push(match node {
            Node::Variable(_) | Node::Bottom | Node::Top => 0,
            Node::Not(a) | Node::Nabla(a) => sizes[a.index()],
            Node::And(a, b) | Node::Or(a, b) => {
                sizes[a.index()].saturating_add(sizes[b.index()]).saturating_add(1)
            }
        });
    }
    sizes
}

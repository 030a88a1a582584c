//! The assignment, and unit propagation with two watched literals.

use super::clauses::{Clause, Clauses, Literal, Watch};
use super::effort;

#[derive(Clone, Copy, PartialEq)]
pub enum Truth {
    False,
    Open,
    True,
}

#[derive(Clone, Copy)]
pub struct Assignment {
    pub level: u32,
    /// A decision has no reason.
    pub reason: Option<Clause>,
}

pub struct Trail {
    /// Each literal has its truth here.
    truths: Vec<Truth>,
    /// Each variable has its assignment here.
    pub assignments: Vec<Assignment>,
    pub literals: Vec<Literal>,
    /// These are the indices of the decisions among the literals.
    pub decisions: Vec<usize>,
    propagated: usize,
    /// Watches visited, with a clause that is looked at counting more.
    pub effort: u64,
}

impl Trail {
    pub fn new(variables: usize) -> Self {
        Self {
            truths: vec![Truth::Open; 2 * variables],
            assignments: vec![Assignment { level: 0, reason: None }; variables],
            literals: Vec::with_capacity(variables),
            decisions: Vec::new(),
            propagated: 0,
            effort: 0,
        }
    }

    pub fn truth(&self, literal: Literal) -> Truth {
        self.truths[literal.index()]
    }

    pub fn level(&self) -> u32 {
        self.decisions.len() as u32
    }

    pub fn level_of(&self, literal: Literal) -> u32 {
        self.assignments[literal.variable()].level
    }

    pub fn assign(&mut self, literal: Literal, reason: Option<Clause>) {
        self.truths[literal.index()] = Truth::True;
        self.truths[(!literal).index()] = Truth::False;
        self.assignments[literal.variable()] = Assignment { level: self.level(), reason };
        self.literals.push(literal);
    }

    pub fn decide(&mut self, literal: Literal) {
        self.decisions.push(self.literals.len());
        self.assign(literal, None);
    }

    /// Undoes all above the level, and shows each literal that was true.
    pub fn undo(&mut self, level: u32, mut see: impl FnMut(Literal)) {
        let Some(&start) = self.decisions.get(level as usize) else { return };
        for literal in self.literals.drain(start..) {
            self.truths[literal.index()] = Truth::Open;
            self.truths[(!literal).index()] = Truth::Open;
            see(literal);
        }
        self.decisions.truncate(level as usize);
        self.propagated = start;
    }

    /// Returns a clause whose literals are all false, if it comes upon one.
    pub fn propagate(&mut self, clauses: &mut Clauses) -> Option<Clause> {
        while let Some(&literal) = self.literals.get(self.propagated) {
            self.propagated += 1;
            let mut watches = std::mem::take(&mut clauses.watches[(!literal).index()]);
            self.effort += effort::A_PROPAGATION + effort::A_WATCH * watches.len() as u64;
            let conflict = self.visit(!literal, &mut watches, clauses);
            clauses.watches[(!literal).index()] = watches;
            if conflict.is_some() {
                return conflict;
            }
        }
        None
    }

    fn visit(
        &mut self,
        falsified: Literal,
        watches: &mut Vec<Watch>,
        clauses: &mut Clauses,
    ) -> Option<Clause> {
        let mut kept = 0;
        for next in 0..watches.len() {
            let mut watch = watches[next];
            if self.truth(watch.blocker) != Truth::True {
                if !watch.is_binary() && self.moves(falsified, &mut watch, clauses) {
                    continue;
                }
                match self.truth(watch.blocker) {
                    Truth::True => {}
                    Truth::Open => self.assign(watch.blocker, Some(watch.clause())),
                    Truth::False => {
                        watches.drain(kept..next);
                        return Some(watch.clause());
                    }
                }
            }
            watches[kept] = watch;
            kept += 1;
        }
        watches.truncate(kept);
        None
    }

    /// Has another literal watch the clause. If none can, the blocker becomes the one that decides it.
    fn moves(&mut self, falsified: Literal, watch: &mut Watch, clauses: &mut Clauses) -> bool {
        let literals = clauses.literals(watch.clause());
        let other = if literals[0] == falsified { literals[1] } else { literals[0] };
        watch.blocker = other;
        self.effort += effort::A_CLAUSE;
        if self.truth(other) == Truth::True {
            return false;
        }
        let is_not_false = |&literal: &Literal| self.truth(literal) != Truth::False;
        let Some(found) = clauses.find_unwatched(watch.clause(), is_not_false) else {
            return false;
        };
        let literals = clauses.literals_mut(watch.clause());
        let new = literals[found];
        if self.truth(new) == Truth::True {
            watch.blocker = new;
            return false;
        }
        (literals[0], literals[1], literals[found]) = (other, new, falsified);
        clauses.watches[new.index()].push(*watch);
        true
    }
}

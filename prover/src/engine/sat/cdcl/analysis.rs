//! Learns a clause from a conflict, with the clauses that it follows from.

use super::clauses::{Clause, Clauses, Literal};
use super::order::Order;
use super::trail::Trail;

#[derive(Clone, Copy, PartialEq)]
enum Mark {
    Unseen,
    /// The variable is in the clause, or has been resolved away.
    Seen,
    /// The clause's other literals imply it.
    Implied,
    NotImplied,
    /// What implies the variable is among the hints.
    Cited,
}

pub struct Analysis {
    /// The first is the one that it asserts, and the second has the highest level of the others.
    pub learned: Vec<Literal>,
    pub glue: u32,
    /// Indices in the refutation: the clauses that propagate, in order, and then the conflict.
    pub hints: Vec<u32>,
    /// Each variable has here the index of its unit clause, once it is assigned at the root.
    pub units: Vec<u32>,
    /// Without a proof, the hints may stay incomplete.
    needs_hints: bool,
    marks: Vec<Mark>,
    marked: Vec<usize>,
    /// This says of each level whether the clause has a literal of it.
    has_level: Vec<bool>,
    /// The clauses that were resolved, the conflict first.
    resolved: Vec<u32>,
    removed: Vec<Literal>,
    /// Variables whose reasons are being walked, each with the position of the next literal.
    stack: Vec<(usize, usize)>,
}

impl Analysis {
    pub fn new(variables: usize, needs_hints: bool) -> Self {
        let (learned, hints, marked, resolved, removed, stack) = Default::default();
        let (units, marks) = (vec![0; variables], vec![Mark::Unseen; variables]);
        let has_level = vec![false; variables + 1];
        Self {
            learned,
            glue: 0,
            hints,
            units,
            needs_hints,
            marks,
            marked,
            has_level,
            resolved,
            removed,
            stack,
        }
    }

    /// Learns a clause from a conflict above the root.
    pub fn learn(
        &mut self,
        conflict: Clause,
        trail: &Trail,
        clauses: &mut Clauses,
        order: &mut dyn Order,
    ) {
        self.hints.clear();
        self.resolve(conflict, trail, clauses, order);
        self.glue = 0;
        for &literal in &self.learned {
            let has_level = &mut self.has_level[trail.level_of(literal) as usize];
            self.glue += u32::from(!std::mem::replace(has_level, true));
        }
        self.minimize(trail, clauses);
        self.hints.extend(self.resolved.drain(..).rev());
        self.learned
            .iter()
            .for_each(|&literal| self.has_level[trail.level_of(literal) as usize] = false);
        self.marked.drain(..).for_each(|variable| self.marks[variable] = Mark::Unseen);
        if let Some(second) =
            (1..self.learned.len()).max_by_key(|&k| trail.level_of(self.learned[k]))
        {
            self.learned.swap(1, second);
        }
    }

    fn mark(&mut self, variable: usize, mark: Mark) {
        if std::mem::replace(&mut self.marks[variable], mark) == Mark::Unseen {
            self.marked.push(variable);
        }
    }

    fn cite_unit(&mut self, variable: usize) {
        self.mark(variable, Mark::Cited);
        self.hints.push(self.units[variable]);
    }

    /// Until one literal of the conflict's level is left.
    fn resolve(
        &mut self,
        mut clause: Clause,
        trail: &Trail,
        clauses: &mut Clauses,
        order: &mut dyn Order,
    ) {
        self.learned.clear();
        let (mut open, mut latest) = (0, trail.literals.iter().rev());
        loop {
            clauses.touch(clause);
            self.resolved.push(clauses.index(clause));
            for &literal in clauses.literals(clause) {
                let (variable, level) = (literal.variable(), trail.level_of(literal));
                if self.marks[variable] != Mark::Unseen {
                    continue;
                } else if level == 0 {
                    self.cite_unit(variable);
                    continue;
                }
                self.mark(variable, Mark::Seen);
                order.bump(variable);
                if level == trail.level() { open += 1 } else { self.learned.push(literal) }
            }
            let Some(&last) = latest.find(|literal| self.marks[literal.variable()] == Mark::Seen)
            else {
                return;
            };
            open -= 1;
            match trail.assignments[last.variable()].reason {
                Some(reason) if open > 0 => clause = reason,
                _ => return self.learned.insert(0, !last),
            }
        }
    }

    /// Drops the literals that the others imply, and cites what implies them.
    fn minimize(&mut self, trail: &Trail, clauses: &Clauses) {
        let mut kept = 1;
        for position in 1..self.learned.len() {
            let literal = self.learned[position];
            if self.is_implied(literal.variable(), trail, clauses) {
                self.removed.push(literal);
            } else {
                self.learned[kept] = literal;
                kept += 1;
            }
        }
        self.learned.truncate(kept);
        if !self.needs_hints {
            return self.removed.clear();
        }
        self.removed.iter().for_each(|literal| self.marks[literal.variable()] = Mark::Implied);
        while let Some(literal) = self.removed.pop() {
            self.cite(literal.variable(), trail, clauses);
        }
    }

    /// Takes the next variable of the reason that is being walked, or else ends that walk.
    fn step(&mut self, trail: &Trail, clauses: &Clauses) -> Option<Step> {
        let (variable, next) = self.stack.last_mut()?;
        let (variable, reason) = (*variable, trail.assignments[*variable].reason?);
        let rest = &clauses.literals(reason)[*next..];
        let Some(skipped) = rest.iter().position(|literal| literal.variable() != variable) else {
            self.stack.pop();
            return Some(Step::Finished(variable, reason));
        };
        *next += skipped + 1;
        Some(Step::Needs(rest[skipped].variable()))
    }

    fn is_implied(&mut self, start: usize, trail: &Trail, clauses: &Clauses) -> bool {
        if trail.assignments[start].reason.is_none() {
            return false;
        }
        self.stack.push((start, 0));
        while let Some(step) = self.step(trail, clauses) {
            let variable = match step {
                Step::Finished(variable, _) if variable == start => break,
                Step::Finished(variable, _) => {
                    self.mark(variable, Mark::Implied);
                    continue;
                }
                Step::Needs(variable) => variable,
            };
            let assignment = trail.assignments[variable];
            match self.marks[variable] {
                _ if assignment.level == 0 => {}
                Mark::Seen | Mark::Implied | Mark::Cited => {}
                Mark::Unseen
                    if assignment.reason.is_some() && self.has_level[assignment.level as usize] =>
                {
                    self.stack.push((variable, 0));
                }
                Mark::Unseen | Mark::NotImplied => {
                    while let Some((failed, _)) = self.stack.pop() {
                        if failed != start {
                            self.mark(failed, Mark::NotImplied);
                        }
                    }
                    return false;
                }
            }
        }
        true
    }

    /// Each reason comes after those that it needs.
    fn cite(&mut self, start: usize, trail: &Trail, clauses: &Clauses) {
        let mut needed = Some(start);
        loop {
            match needed.map(|variable| (variable, self.marks[variable])) {
                None | Some((_, Mark::Cited | Mark::Seen)) => {}
                Some((variable, _)) if trail.assignments[variable].level == 0 => {
                    self.cite_unit(variable)
                }
                Some((variable, _)) => {
                    self.mark(variable, Mark::Cited);
                    self.stack.push((variable, 0));
                }
            }
            needed = match self.step(trail, clauses) {
                Some(Step::Needs(variable)) => Some(variable),
                Some(Step::Finished(_, reason)) => {
                    self.hints.push(clauses.index(reason));
                    None
                }
                None => return,
            };
        }
    }
}

enum Step {
    Needs(usize),
    /// The variable is finished, and this clause is its reason.
    Finished(usize, Clause),
}

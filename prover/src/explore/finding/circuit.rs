//! A claim as a circuit, whose last node is an event that must never happen.
//!
//! A claim must hold for all values of its variables, so its event is that it fails. A denial must have
//! a witness. Its variables are unknown constants, and its event is that the statement holds at them.

use crate::claim::Claim;
use crate::claim::in_tables::{InTables, Subformula};
use gsix_check::syntax::tables::matrix::{Designation, Set};
use gsix_check::syntax::tables::meaning::{Constraint, Member};
use gsix_check::syntax::tables::subformulas::Number;

/// A node's index in its circuit.
#[derive(Clone, Copy, PartialEq, Eq, PartialOrd, Ord)]
pub struct NodeId(pub usize);

/// What can be asked of the values of some nodes.
#[derive(Clone, Copy)]
pub enum Test {
    IsIn(Set),
    /// The value is in the designated set, which is to be found.
    IsDesignated,
    /// The table with this index gives these operands a value in that set. To ask this of the operands
    /// takes fewer clauses than to ask [`Test::IsDesignated`] of the value.
    GivesDesignated(usize),
    AreEqual,
    /// The table with this index allows the last value, given the others as operands.
    IsAllowedBy(usize),
}

/// The first three gates give a value, and the others an event.
#[derive(Clone, Copy)]
pub enum Gate {
    Variable,
    Witness,
    /// The table with this index is applied. None of its cells leaves a choice.
    Table(usize),
    /// The event that the test has this answer.
    Test(Test, bool),
    /// With no operands, this always happens.
    All,
    /// With no operands, this never happens.
    Any,
}

pub struct Node {
    pub gate: Gate,
    pub operands: Vec<NodeId>,
}

/// Each node stands after its operands.
pub struct Circuit(pub Vec<Node>);

impl Gate {
    pub fn gives_a_value(self) -> bool {
        matches!(self, Gate::Variable | Gate::Witness | Gate::Table(_))
    }
}

impl Circuit {
    /// `designations` is `None` if the designated set is to be found. `is_denied` overrides what the claim
    /// says of itself.
    pub fn of(claim: &Claim, is_denied: bool, designations: Option<&[Designation]>) -> Self {
        let in_tables = claim.in_tables().expect("the claims of an open file have tables");
        let mut builder =
            Builder { nodes: Vec::new(), values: Vec::new(), is_denied, designations };
        // The claim fails if all of these happen. The events of a denial are their opposites.
        let mut events = builder.add_subformulas(in_tables);
        let (conclusion, premises) =
            in_tables.constraints().split_last().expect("a claim has a conclusion");
        for premise in premises {
            events.push(builder.condition(premise, !is_denied));
        }
        events.push(builder.condition(conclusion, is_denied));
        let last = builder.join(events, !is_denied);
        builder.nodes.truncate(last.0 + 1);
        Self(builder.nodes)
    }

    pub fn tests(&self) -> impl Iterator<Item = Test> {
        self.0.iter().filter_map(|node| match node.gate {
            Gate::Test(test, _) => Some(test),
            _ => None,
        })
    }
}

struct Builder<'a> {
    nodes: Vec<Node>,
    /// This has the node of each subformula.
    values: Vec<NodeId>,
    is_denied: bool,
    designations: Option<&'a [Designation]>,
}

impl Builder<'_> {
    fn add(&mut self, gate: Gate, operands: Vec<NodeId>) -> NodeId {
        self.nodes.push(Node { gate, operands });
        NodeId(self.nodes.len() - 1)
    }

    /// Where a table leaves a choice, the subformula is treated as one more variable. Returns for each
    /// such choice the event that the table allows it.
    fn add_subformulas(&mut self, claim: &InTables) -> Vec<NodeId> {
        let variable = if self.is_denied { Gate::Witness } else { Gate::Variable };
        let leaves_a_choice = claim.tables_with_a_choice();
        let mut allowed = Vec::new();
        for subformula in &claim.subformulas {
            let Subformula::Applied(table, numbers) = subformula else {
                let value = self.add(variable, Vec::new());
                self.values.push(value);
                continue;
            };
            let mut operands = Vec::from_iter(numbers.iter().map(|&number| self.values[number]));
            if !leaves_a_choice[*table] {
                let value = self.add(Gate::Table(*table), operands);
                self.values.push(value);
                continue;
            }
            let chosen = self.add(variable, Vec::new());
            self.values.push(chosen);
            operands.push(chosen);
            allowed
                .push(self.add(Gate::Test(Test::IsAllowedBy(*table), !self.is_denied), operands));
        }
        allowed
    }

    /// Joins events two at a time, so that each node depends on few variables.
    fn join(&mut self, events: Vec<NodeId>, needs_all: bool) -> NodeId {
        let gate = if needs_all { Gate::All } else { Gate::Any };
        let joined = events.into_iter().reduce(|first, second| self.add(gate, vec![first, second]));
        joined.unwrap_or_else(|| self.add(gate, Vec::new()))
    }

    /// Makes the event that the condition holds, or that it fails.
    fn condition(&mut self, constraint: &Constraint, holds: bool) -> NodeId {
        match constraint {
            &Constraint::Equal(Number(left), Number(right)) => {
                let operands = vec![self.values[left], self.values[right]];
                self.add(Gate::Test(Test::AreEqual, holds), operands)
            }
            Constraint::Entails(left, right) => self.sequent([left, right], holds),
            &Constraint::Equivalent(left, right) => {
                let forth = self.sequent([&[left], &[right]], holds);
                let back = self.sequent([&[right], &[left]], holds);
                self.join(vec![forth, back], holds)
            }
        }
    }

    fn sequent(&mut self, sides: [&[Member]; 2], holds: bool) -> NodeId {
        let Some(designations) = self.designations else {
            return self.sequent_under(sides, [Test::IsDesignated; 2], holds);
        };
        let mut events = Vec::new();
        for &Designation { left, right } in designations {
            events.push(self.sequent_under(sides, [left, right].map(Test::IsIn), holds));
        }
        self.join(events, holds)
    }

    /// `plain` has for each side the test of a formula without a set.
    fn sequent_under(&mut self, sides: [&[Member]; 2], plain: [Test; 2], holds: bool) -> NodeId {
        let mut events = Vec::new();
        // A sequent holds if some test on its left says no, or some test on its right says yes.
        for ((members, plain), answer) in sides.into_iter().zip(plain).zip([!holds, holds]) {
            for member in members {
                let test = member.set.map_or(plain, Test::IsIn);
                events.push(self.test(test, answer, self.values[member.subformula.0]));
            }
        }
        self.join(events, !holds)
    }

    fn test(&mut self, test: Test, answer: bool, value: NodeId) -> NodeId {
        let Node { gate, operands } = &self.nodes[value.0];
        if let (Test::IsDesignated, &Gate::Table(table)) = (test, gate) {
            return self.add(Gate::Test(Test::GivesDesignated(table), answer), operands.clone());
        }
        self.add(Gate::Test(test, answer), vec![value])
    }
}

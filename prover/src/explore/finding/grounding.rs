//! Writes the clauses by which the event of a circuit never happens.
//!
//! A node that gives a value has an output for each value, and an event has one output. Each clause
//! says only that an output is true if its causes are. That suffices, since the one demand is that the
//! last output be false.

use super::circuit::{Circuit, Gate, Node, NodeId};
use super::clauses::{Clauses, FALSE, TRUE, constant};
use super::scopes::{self, Scope};
use super::unknowns::Unknowns;
use crate::Error;
use crate::engine::sat::cdcl::Literal;
use crate::matrix::{cell_index, tuples};
use crate::options::deadline::Deadline;
use crate::read::open::OpenFile;

/// A circuit that is ready to be grounded.
pub struct Plan {
    pub circuit: Circuit,
    scopes: Vec<Scope>,
}

impl Plan {
    /// Returns `None` if the circuit is too large for any number of values.
    pub fn new(circuit: Circuit) -> Option<Self> {
        Some(Self { scopes: scopes::of(&circuit)?, circuit })
    }

    fn used_nodes(&self) -> impl Iterator<Item = (NodeId, &Node, &Scope)> {
        let all = self.circuit.0.iter().zip(&self.scopes).enumerate();
        all.map(|(index, (node, scope))| (NodeId(index), node, scope))
            .filter(|(.., scope)| scope.is_used)
    }

    pub fn witness_count(&self) -> usize {
        self.used_nodes().filter(|(_, node, _)| matches!(node.gate, Gate::Witness)).count()
    }

    /// Gives an upper bound on the number of clauses. It may be too large for an integer.
    pub fn clause_count(&self, file: &OpenFile, value_count: usize) -> f64 {
        let values = value_count as f64;
        // Such a node has one value for each assignment, whichever matrix is found.
        let mut is_known = vec![false; self.scopes.len()];
        let mut count = 0.0;
        for (id, node, scope) in self.used_nodes() {
            let is_unknown =
                |one: &&NodeId| self.circuit.0[one.0].gate.gives_a_value() && !is_known[one.0];
            let rows = values.powi(node.operands.iter().filter(is_unknown).count() as i32);
            let clauses = match node.gate {
                Gate::Witness => values * values,
                Gate::Table(table) if file.tables[table].cells.is_none() => rows * values,
                Gate::Variable | Gate::Table(_) => rows.max(values),
                Gate::Test(..) | Gate::All | Gate::Any => rows.max(2.0),
            };
            count += clauses * values.powi((scope.shared.len() + scope.private.len()) as i32);
            is_known[id.0] = match node.gate {
                Gate::Variable => true,
                Gate::Table(table) => {
                    file.tables[table].cells.is_some() && rows == 1.0 && scope.private.is_empty()
                }
                _ => false,
            };
        }
        count
    }

    /// `witnesses` gives the literals of one witness after another.
    pub fn ground(
        &self,
        unknowns: &Unknowns,
        witnesses: &mut impl Iterator<Item = Vec<Literal>>,
        clauses: &mut Clauses,
        deadline: &Deadline,
    ) -> Result<(), Error> {
        let node_count = self.scopes.len();
        let (outputs, assignment) = (vec![Vec::new(); node_count], vec![0; node_count]);
        let mut grounder = Grounder { plan: self, unknowns, clauses, outputs, assignment };
        let is_forbidden = self.forbidden_events();
        let values = || 0..unknowns.value_count;
        for (id, node, _) in self.used_nodes() {
            grounder.outputs[id.0] = match node.gate {
                Gate::Variable => values()
                    .flat_map(|value| values().map(move |other| constant(value == other)))
                    .collect(),
                Gate::Witness => witnesses.next().expect("each witness has been counted"),
                _ => grounder.outputs_of(id, is_forbidden[id.0], deadline)?,
            };
        }
        Ok(())
    }

    /// Tells of each node whether it is an event that must never happen.
    fn forbidden_events(&self) -> Vec<bool> {
        let mut is_forbidden = vec![false; self.scopes.len()];
        is_forbidden[self.scopes.len() - 1] = true;
        for (index, node) in self.circuit.0.iter().enumerate().rev() {
            if is_forbidden[index] && matches!(node.gate, Gate::Any) {
                node.operands.iter().for_each(|operand| is_forbidden[operand.0] = true);
            }
        }
        is_forbidden
    }
}

struct Grounder<'a> {
    plan: &'a Plan,
    unknowns: &'a Unknowns,
    clauses: &'a mut Clauses,
    /// Each node has here its outputs for one assignment to its shared variables after another.
    outputs: Vec<Vec<Literal>>,
    /// The node of each variable has its current value here.
    assignment: Vec<usize>,
}

/// One way in which the operands of a node may come out.
#[derive(Clone, Default)]
struct Row {
    values: Vec<usize>,
    /// The operands have these values if all these literals are true.
    causes: Vec<Literal>,
}

impl Grounder<'_> {
    fn width(&self, id: NodeId) -> usize {
        if self.plan.circuit.0[id.0].gate.gives_a_value() { self.unknowns.value_count } else { 1 }
    }

    /// The outputs of a node under the current assignment.
    fn current(&self, id: NodeId) -> &[Literal] {
        let shared = self.plan.scopes[id.0].shared.iter();
        let index = cell_index(self.unknowns.value_count, shared.map(|one| self.assignment[one.0]));
        &self.outputs[id.0][index * self.width(id)..][..self.width(id)]
    }

    fn assign(&mut self, variables: &[NodeId], values: Vec<usize>) {
        for (variable, value) in variables.iter().zip(values) {
            self.assignment[variable.0] = value;
        }
    }

    fn outputs_of(
        &mut self,
        id: NodeId,
        is_forbidden: bool,
        deadline: &Deadline,
    ) -> Result<Vec<Literal>, Error> {
        let (node, Scope { shared, private, .. }) =
            (&self.plan.circuit.0[id.0], &self.plan.scopes[id.0]);
        let count = self.unknowns.value_count;
        let mut all = Vec::new();
        let mut round = 0;
        for values in tuples(count, shared.len()) {
            self.assign(shared, values);
            if private.is_empty()
                && let Some(cell) = self.known_cell(node)
            {
                all.extend_from_slice(cell);
                continue;
            }
            // An output stays false until some clause can make it true.
            let mut outputs = vec![FALSE; self.width(id)];
            for values in tuples(count, private.len()) {
                deadline.check_at_times(round)?;
                round += 1;
                self.assign(private, values);
                self.connect(node, &mut outputs, is_forbidden);
            }
            if node.gate.gives_a_value() {
                // This follows from the other clauses, but the solver is quicker if it is told.
                self.clauses.add(outputs.iter().copied());
            }
            all.extend(outputs);
        }
        Ok(all)
    }

    /// If the node applies a table to known values, the literals of that cell can serve as its outputs.
    fn known_cell(&self, node: &Node) -> Option<&[Literal]> {
        let Gate::Table(table) = node.gate else { return None };
        let known_value = |&operand: &NodeId| {
            let outputs = self.current(operand);
            let mut possible = (0..outputs.len()).filter(|&value| outputs[value] != FALSE);
            possible.next().filter(|_| possible.next().is_none())
        };
        let values = node.operands.iter().map(known_value).collect::<Option<Vec<_>>>()?;
        Some(self.unknowns.cell(table, &values))
    }

    fn rows(&self, node: &Node) -> Vec<Row> {
        let mut rows = vec![Row::default()];
        for &operand in &node.operands {
            let possible =
                self.current(operand).iter().enumerate().filter(|&(_, &output)| output != FALSE);
            let extended = |row: Row| {
                possible.clone().map(move |(value, &output)| {
                    let mut longer = row.clone();
                    longer.values.push(value);
                    longer.causes.push(output);
                    longer
                })
            };
            rows = rows.into_iter().flat_map(extended).collect();
        }
        rows
    }

    /// Adds the node's clauses for the current assignment.
    fn connect(&mut self, node: &Node, outputs: &mut [Literal], is_forbidden: bool) {
        if let Gate::Any = node.gate {
            for &operand in &node.operands {
                self.imply(&[], self.current(operand)[0], &mut outputs[0], is_forbidden);
            }
            return;
        }
        for Row { values, causes } in self.rows(node) {
            match node.gate {
                Gate::Table(table) => {
                    for (&in_cell, output) in
                        self.unknowns.cell(table, &values).iter().zip(&mut *outputs)
                    {
                        self.imply(&causes, in_cell, output, false);
                    }
                }
                Gate::Test(test, answer) => {
                    let yes = self.unknowns.answer(test, &values);
                    self.imply(
                        &causes,
                        if answer { yes } else { !yes },
                        &mut outputs[0],
                        is_forbidden,
                    );
                }
                Gate::All => self.imply(&causes, TRUE, &mut outputs[0], is_forbidden),
                Gate::Variable | Gate::Witness | Gate::Any => {
                    unreachable!("these gates have no rows")
                }
            }
        }
    }

    /// Makes the output true wherever the causes and the condition are.
    fn imply(
        &mut self,
        causes: &[Literal],
        condition: Literal,
        output: &mut Literal,
        is_forbidden: bool,
    ) {
        if condition == FALSE {
            return;
        }
        if *output == FALSE && !is_forbidden {
            let is_certain = condition == TRUE && causes.iter().all(|&cause| cause == TRUE);
            *output = if is_certain { TRUE } else { self.clauses.fresh() };
        }
        self.clauses.add(causes.iter().map(|&cause| !cause).chain([!condition, *output]));
    }
}

//! Finds the variables over which each node of a circuit must be grounded.
//!
//! In `(r → p) → s`, suppose that r occurs nowhere else in the claim. Then the rest of the claim cares
//! only which values `r → p` can have for a given p. So the node `r → p` gets one set of outputs for
//! each p, and several of those may be true. That saves a factor for each such variable.

use super::circuit::{Circuit, Gate, NodeId};
use std::collections::BTreeMap;

/// With more variables at one node, even two values would pass the limit on clauses.
const MOST_VARIABLES: usize = 30;

#[derive(Default)]
pub struct Scope {
    /// Whether the circuit's last node depends on this one.
    pub is_used: bool,
    /// The node has outputs for each assignment to these variables, which also occur outside it.
    pub shared: Vec<NodeId>,
    /// The node has clauses for each assignment to these too, on which no later node depends.
    pub private: Vec<NodeId>,
}

/// Gives each node its scope, unless one has too many variables.
pub fn of(circuit: &Circuit) -> Option<Vec<Scope>> {
    let nodes = &circuit.0;
    let paths = paths_from_the_last(circuit);
    // For each node, this counts the paths from it to each of its shared variables.
    let mut occurrences = Vec::<BTreeMap<NodeId, u64>>::new();
    let mut scopes = Vec::new();
    for (index, node) in nodes.iter().enumerate() {
        let mut scope = Scope { is_used: paths[index] > 0, ..Scope::default() };
        let mut counts = BTreeMap::new();
        if scope.is_used {
            for (&variable, &count) in node.operands.iter().flat_map(|one| &occurrences[one.0]) {
                let sum: &mut u64 = counts.entry(variable).or_default();
                *sum = sum.saturating_add(count);
            }
        }
        if counts.len() > MOST_VARIABLES {
            return None;
        }
        // A count that has overflowed proves nothing, so its variable stays shared up to the last node.
        let is_last = index + 1 == nodes.len();
        let is_private = |variable: &NodeId, count: &mut u64| {
            is_last || (*count == paths[variable.0] && *count < u64::MAX)
        };
        scope.private = counts.extract_if(.., is_private).map(|(variable, _)| variable).collect();
        if let Gate::Variable = node.gate {
            counts.insert(NodeId(index), 1);
        }
        scope.shared = counts.keys().copied().collect();
        occurrences.push(counts);
        scopes.push(scope);
    }
    Some(scopes)
}

fn paths_from_the_last(circuit: &Circuit) -> Vec<u64> {
    let mut paths = vec![0u64; circuit.0.len()];
    paths[circuit.0.len() - 1] = 1;
    for (index, node) in circuit.0.iter().enumerate().rev() {
        for operand in &node.operands {
            paths[operand.0] = paths[operand.0].saturating_add(paths[index]);
        }
    }
    paths
}

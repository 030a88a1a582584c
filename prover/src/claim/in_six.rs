//! A claim whose logic is Six or lies within it. Its formulas are in the table of its sequent.

use super::condition::{Condition, Written};
use crate::logic::range;
use gsix_check::syntax::condition::{Relation, premises_and_conclusion};
use gsix_check::syntax::expansion::Range;
use gsix_check::{Formula, Node, Sequent, Value};

#[derive(Clone)]
pub struct InSix {
    /// A search may add to the table of this sequent, which leaves the earlier formulas as they are.
    pub expanded: gsix_check::Claim,
    /// The writer's variables are the first of the table. The expansion adds fresh ones for premises.
    variable_count: usize,
}

impl InSix {
    pub fn new(expanded: gsix_check::Claim, fresh_variables: usize) -> Self {
        let variable_count = expanded.sequent.formulas.names().len() - fresh_variables;
        Self { expanded, variable_count }
    }

    pub fn variables(&self) -> &[String] {
        &self.expanded.sequent.formulas.names()[..self.variable_count]
    }

    pub fn formula_count(&self) -> usize {
        self.expanded.sequent.formulas.nodes().len()
    }

    /// The value of each formula of the table, given one for each of the writer's variables.
    pub fn evaluate(&self, valuation: &[Value]) -> Vec<Value> {
        let formulas = &self.expanded.sequent.formulas;
        formulas.evaluate(&with_fresh_variables(valuation, &self.expanded.sequent))
    }
}

/// No written formula has a fresh variable, so those may as well be 0.
fn with_fresh_variables(valuation: &[Value], sequent: &Sequent) -> Vec<Value> {
    let mut all = valuation.to_vec();
    all.resize(sequent.formulas.names().len(), Value::Zero);
    all
}

/// Whether a claim with these conditions holds, given the result of [`InSix::evaluate`].
pub fn holds(conditions: &[Condition], values: &[Value]) -> bool {
    let (premises, conclusion) = premises_and_conclusion(conditions);
    let is_met = |condition| is_met(condition, values);
    !premises.iter().all(is_met) || is_met(conclusion)
}

fn is_met(condition: &Condition, values: &[Value]) -> bool {
    let value = |written: &Written| values[written.index];
    let is_true = |written: &Written| value(written).is_designated();
    let [left, right] = &condition.sides;
    match condition.relation {
        Relation::Entails => !left.iter().all(is_true) || right.iter().any(is_true),
        Relation::Equivalent => is_true(&left[0]) == is_true(&right[0]),
        Relation::Equal => value(&left[0]) == value(&right[0]),
        Relation::Below => value(&left[0]).meet(value(&right[0])) == value(&left[0]),
    }
}

/// A valuation of the sequent's variables that extends one of the writer's. If that refutes the claim,
/// this refutes the sequent.
pub fn extended(sequent: &Sequent, given: &[Value]) -> Vec<Value> {
    let mut valuation = with_fresh_variables(given, sequent);
    let values = sequent.formulas.evaluate(&valuation);
    // A premise stands on the left as h ∨ σ₁ ∨ σ₂. Where no σ makes that designated, the fresh h must.
    for &formula in &sequent.left {
        if !values[formula.index()].is_designated()
            && let Some(variable) = first_disjunct(sequent, formula)
            && variable >= given.len()
        {
            valuation[variable] = Value::One;
        }
    }
    valuation
}

/// Keeps a countermodel's values within the range. The expansion over three values cannot tell the
/// middle ones apart, so a search may have taken any of them.
pub fn bring_within(range: Range, sequent: &Sequent, valuation: &mut [Value]) {
    if !matches!(range, Range::WithBoth | Range::WithNeither) {
        return;
    }
    // There the fresh variables are those that no ∇ covers, and only their being designated counts.
    for fresh in sequent.left.iter().filter_map(|&formula| first_disjunct(sequent, formula)) {
        valuation[fresh] = if valuation[fresh].is_designated() { Value::One } else { Value::Zero };
    }
    for value in valuation {
        *value = range::collapse(range, *value);
    }
}

/// The variable at the start of a chain of disjunctions, as h is in h ∨ σ₁ ∨ σ₂.
fn first_disjunct(sequent: &Sequent, mut formula: Formula) -> Option<usize> {
    loop {
        match sequent.formulas.node(formula) {
            Node::Or(first, _) => formula = first,
            Node::Variable(variable) => return Some(variable as usize),
            _ => return None,
        }
    }
}

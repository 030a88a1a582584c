//! What a claim in a matrix says: its subformulas, and the ways in which each condition can fail.

use super::matrix::{Matrix, Set};
use super::subformulas::{Number, Subformulas};
use crate::syntax::condition::{Condition, Relation};
use crate::syntax::fault::{Result, in_tables};
use crate::syntax::line::Statement;
use crate::syntax::symbols::{Symbol, Symbols};
use crate::syntax::unfolding::{Definitions, Unfolder};

/// A claim in a matrix, with its definitions unfolded.
#[derive(Clone)]
pub struct Unfolded {
    pub subformulas: Subformulas,
    /// The conditions as they were written. The conclusion is the last.
    pub written: Vec<Condition<Number>>,
    /// What each of those conditions asks of a valuation.
    pub constraints: Vec<Constraint>,
}

/// A condition, with α ≤ β read as α ∧ β ≈ α.
#[derive(Clone)]
pub enum Constraint {
    Entails(Vec<Number>, Vec<Number>),
    Equivalent(Number, Number),
    Equal(Number, Number),
}

/// The demand that the value of the subformula be in the set.
#[derive(Clone, Copy, PartialEq, Eq, Hash)]
pub struct Demand {
    pub subformula: Number,
    pub values: Set,
}

/// A valuation that meets all of these demands does not satisfy the condition.
pub type Failure = Vec<Demand>;

/// Unfolds the conditions of a claim, and finds what each of them asks of a valuation.
pub fn unfold(
    statement: &Statement,
    symbols: &Symbols,
    definitions: &mut Definitions,
) -> Result<Unfolded> {
    let mut unfolder = Unfolder::new(definitions, Subformulas::default());
    let mut written = Vec::new();
    let mut constraints = Vec::new();
    for parsed in &statement.conditions {
        let condition = unfolder.condition(parsed)?;
        constraints.push(match condition.relation {
            Relation::Entails => {
                let [gamma, sigma] = condition.sides.clone();
                Constraint::Entails(gamma, sigma)
            }
            Relation::Equivalent => {
                let (alpha, beta) = condition.pair();
                Constraint::Equivalent(alpha, beta)
            }
            Relation::Equal => {
                let (alpha, beta) = condition.pair();
                Constraint::Equal(alpha, beta)
            }
            Relation::Below => {
                let (alpha, beta) = condition.pair();
                let alpha_and_beta = unfolder
                    .apply(meet(symbols)?, vec![alpha, beta])
                    .map_err(|cause| cause.at(0))?;
                Constraint::Equal(alpha_and_beta, alpha)
            }
        });
        written.push(condition);
    }
    Ok(Unfolded { subformulas: unfolder.pool, written, constraints })
}

/// The symbol by which ≤ is read.
pub fn meet(symbols: &Symbols) -> Result<&Symbol> {
    match symbols.get("∧") {
        Some(meet) if meet.arity == 2 => Ok(meet),
        _ => Err(in_tables("a meaning for ∧, which this needs", "≤")),
    }
}

impl Constraint {
    /// A valuation satisfies the constraint unless it meets all the demands of one of these.
    pub fn failures(&self, matrix: &Matrix) -> Vec<Failure> {
        match *self {
            Self::Entails(ref gamma, ref sigma) => vec![failure_of_sequent(gamma, sigma, matrix)],
            Self::Equivalent(alpha, beta) => vec![
                failure_of_sequent(&[alpha], &[beta], matrix),
                failure_of_sequent(&[beta], &[alpha], matrix),
            ],
            Self::Equal(alpha, beta) => {
                let mut failures = Vec::new();
                for value in 0..matrix.values.len() {
                    let this_value: Set = 1 << value;
                    failures.push(vec![
                        Demand { subformula: alpha, values: this_value },
                        Demand { subformula: beta, values: matrix.all_values() - this_value },
                    ]);
                }
                failures
            }
        }
    }
}

/// Γ ⇒ Σ fails where all of Γ is designated and nothing of Σ is.
fn failure_of_sequent(gamma: &[Number], sigma: &[Number], matrix: &Matrix) -> Failure {
    let [on_the_left, on_the_right] = matrix.designated;
    let undesignated = matrix.all_values() - on_the_right;
    let gamma = gamma.iter().map(|&subformula| Demand { subformula, values: on_the_left });
    let sigma = sigma.iter().map(|&subformula| Demand { subformula, values: undesignated });
    gamma.chain(sigma).collect()
}

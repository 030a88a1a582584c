//! What a claim in a matrix says: its subformulas, and the ways in which each condition can fail.

use super::matrix::{Designation, Matrix, Set};
use super::subformulas::{Number, Subformulas};
use crate::syntax::condition::{Condition, Relation};
use crate::syntax::fault::{Result, in_tables};
use crate::syntax::formula::Tree;
use crate::syntax::line::Statement;
use crate::syntax::symbols::{Symbol, Symbols};
use crate::syntax::unfolding::{Definitions, Unfolder};
use std::slice;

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
    Entails(Vec<Member>, Vec<Member>),
    Equivalent(Member, Member),
    Equal(Number, Number),
}

/// A formula on one side of a sequent.
#[derive(Clone, Copy)]
pub struct Member {
    pub subformula: Number,
    /// If a set is written before the formula, that set takes the place of the designated one.
    pub set: Option<Set>,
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
                let [gamma, sigma] = with_sets(&condition, parsed).sides;
                Constraint::Entails(gamma, sigma)
            }
            Relation::Equivalent => {
                let (alpha, beta) = with_sets(&condition, parsed).pair();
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

/// Gives each formula of an unfolded condition the set with which it was parsed.
fn with_sets(unfolded: &Condition<Number>, parsed: &Condition<Tree>) -> Condition<Member> {
    let member = |(&subformula, tree): (&Number, &Tree)| Member { subformula, set: tree.set };
    let side = |side: usize| unfolded.sides[side].iter().zip(&parsed.sides[side]).map(member);
    Condition { sides: [side(0).collect(), side(1).collect()], relation: unfolded.relation }
}

/// The symbol by which ≤ is read.
pub fn meet(symbols: &Symbols) -> Result<&Symbol> {
    match symbols.get("∧") {
        Some(meet) if meet.arity == 2 => Ok(meet),
        _ => Err(in_tables("a meaning for ∧, which this needs", "≤")),
    }
}

impl Constraint {
    /// A valuation satisfies the constraint unless it meets all the demands of one of these. They are
    /// made one by one, since a long sequent has a long failure for each designation.
    pub fn failures<'a>(&'a self, matrix: &'a Matrix) -> Box<dyn Iterator<Item = Failure> + 'a> {
        match self {
            Self::Entails(gamma, sigma) => Box::new(failures_of_sequent(gamma, sigma, matrix)),
            Self::Equivalent(alpha, beta) => {
                let (alpha, beta) = (slice::from_ref(alpha), slice::from_ref(beta));
                let forwards = failures_of_sequent(alpha, beta, matrix);
                let backwards = failures_of_sequent(beta, alpha, matrix);
                Box::new(forwards.chain(backwards))
            }
            &Self::Equal(alpha, beta) => Box::new(failures_of_equation(alpha, beta, matrix)),
        }
    }
}

/// Γ ⇒ Σ fails where, for some designation, all of Γ is designated and nothing of Σ is.
fn failures_of_sequent(
    gamma: &[Member],
    sigma: &[Member],
    matrix: &Matrix,
) -> impl Iterator<Item = Failure> {
    matrix.designations.iter().map(move |&Designation { left, right }| {
        let mut failure = Failure::new();
        for &Member { subformula, set } in gamma {
            failure.push(Demand { subformula, values: set.unwrap_or(left) });
        }
        for &Member { subformula, set } in sigma {
            let outside = matrix.all_values() - set.unwrap_or(right);
            failure.push(Demand { subformula, values: outside });
        }
        failure
    })
}

/// α ≈ β fails where α has some value, and β has another.
fn failures_of_equation(
    alpha: Number,
    beta: Number,
    matrix: &Matrix,
) -> impl Iterator<Item = Failure> {
    (0..matrix.values.len()).map(move |value| {
        let this_value: Set = 1 << value;
        vec![
            Demand { subformula: alpha, values: this_value },
            Demand { subformula: beta, values: matrix.all_values() - this_value },
        ]
    })
}

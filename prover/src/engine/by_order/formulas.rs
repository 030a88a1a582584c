//! Finds, in a claim's sequent, the formulas that speak of the values of its subformulas.

use crate::Error;
use crate::matrix::members;
use crate::matrix::ranked::Interval;
use gsix_check::syntax::tables::meaning::Demand;
use gsix_check::syntax::tables::subformulas::Number;
use gsix_check::{Formula, Formulas, Node, Sequent, Side, Signed};

/// SPEC.md says which formulas the sequent has, and in which order it joins their parts.
pub struct SequentIndex<'a> {
    pub sequent: &'a Sequent,
    value_count: usize,
    /// For each subformula in turn, the variable of each value.
    variables: Vec<Formula>,
    /// For each subformula in turn, the bound of each rank.
    bounds: Vec<Formula>,
}

impl<'a> SequentIndex<'a> {
    /// Adds the bounds to the sequent's table. `by_rank` lists the values.
    pub fn new(sequent: &'a mut Sequent, by_rank: &[usize]) -> Result<Self, Error> {
        let mut variables = Vec::with_capacity(sequent.left.len() * by_rank.len());
        let mut bounds = Vec::with_capacity(variables.capacity());
        for &has_a_value in &sequent.left {
            let start = variables.len();
            variables.extend(disjuncts(&sequent.formulas, has_a_value));
            variables[start..].reverse();
            let mut bound = variables[start + by_rank[0]];
            bounds.push(bound);
            for &value in &by_rank[1..] {
                let next = Node::Or(bound, variables[start + value]);
                bound = sequent.formulas.intern(next).map_err(Error::table_full)?;
                bounds.push(bound);
            }
        }
        Ok(Self { sequent, value_count: by_rank.len(), variables, bounds })
    }

    pub fn subformulas(&self) -> impl Iterator<Item = Number> + use<> {
        (0..self.sequent.left.len()).map(Number)
    }

    pub fn highest_rank(&self) -> usize {
        self.value_count - 1
    }

    pub fn has_a_value(&self, Number(number): Number) -> Formula {
        self.sequent.left[number]
    }

    pub fn variable(&self, Number(number): Number, value: usize) -> Formula {
        self.variables[number * self.value_count + value]
    }

    /// The formula which says that the subformula has at most this rank.
    pub fn bound(&self, Number(number): Number, rank: usize) -> Formula {
        self.bounds[number * self.value_count + rank]
    }

    /// The part of a sequent that fails just where the subformula's rank lies in the interval.
    pub fn outside(&self, subformula: Number, interval: Interval) -> impl Iterator<Item = Signed> {
        let Interval { low, high } = interval;
        let above = (high < self.highest_rank()).then(|| left(self.bound(subformula, high)));
        let below = (low > 0).then(|| right(self.bound(subformula, low - 1)));
        above.into_iter().chain(below)
    }

    /// The formula which says that the demand is met.
    pub fn met(&self, Demand { subformula, values }: Demand) -> Formula {
        let variables = members(values).map(|value| self.variable(subformula, value));
        let joined = variables.reduce(|so_far, next| self.find(Node::Or(so_far, next)));
        joined.unwrap_or_else(|| self.find(Node::Bottom))
    }

    pub fn find(&self, node: Node) -> Formula {
        self.sequent.formulas.find(node).expect("the sequent has the formulas that SPEC.md lists")
    }
}

/// Lists a, b and c of `(c ∨ b) ∨ a`.
fn disjuncts(formulas: &Formulas, disjunction: Formula) -> impl Iterator<Item = Formula> {
    let mut rest = Some(disjunction);
    std::iter::from_fn(move || {
        let whole = rest.take()?;
        let Node::Or(earlier, last) = formulas.node(whole) else { return Some(whole) };
        rest = Some(earlier);
        Some(last)
    })
}

pub fn left(formula: Formula) -> Signed {
    Signed::new(Side::Left, formula)
}

pub fn right(formula: Formula) -> Signed {
    Signed::new(Side::Right, formula)
}

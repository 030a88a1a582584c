//! A certificate's countermodel, in the variables and the values of the claim's writer.

use super::condition::{Condition, Written};
use super::in_six::InSix;
use super::in_tables::{Choice, InTables, Valuation};
use super::subformula_values::Evaluator;
use super::{Claim, Unfolded};
use crate::engine::subalgebra;
use crate::logic::range;
use crate::syntax::term::Term;
use gsix_check::syntax::condition::Relation;
use gsix_check::syntax::tables::matrix::{Designation, Set};
use gsix_check::{Sequent, Side, Value, Verified};
use std::collections::HashMap;

/// A countermodel of a claim. Each value is an index among those of the matrix of the claim's logic.
pub struct Model<'a> {
    pub claim: &'a Claim,
    /// For a plain sequent these are the certificate's, which may have another order than the claim's.
    pub variables: &'a [String],
    /// The value of each variable.
    pub valuation: Vec<usize>,
    pub choices: Vec<Choice<'a>>,
    evaluation: Evaluation<'a>,
}

/// What gives the claim's formulas their values.
enum Evaluation<'a> {
    /// The values of the variables are enough.
    InSix(&'a InSix),
    /// Cells may leave choices, so each subformula has its value.
    InTables(Valuation),
}

/// A formula with its value in a countermodel.
pub struct Row<'a> {
    pub term: &'a Term,
    pub value: usize,
    pub role: Role,
}

/// The part that a formula has in a countermodel.
#[derive(Clone, Copy, PartialEq)]
pub enum Role {
    /// A subformula whose cell allows several values.
    Chosen,
    InAPremise,
    /// It stands on this side of the sequent that fails.
    InTheSequent(Side),
    /// It stands on this side of the sequent that fails, after this set of values.
    AfterASet(Side, Set),
    /// It is this side of the equivalence, the equation or the inequality that fails.
    Compared(Side),
}

/// All the formulas of a countermodel, in the order in which each view shows them.
pub struct Rows<'a> {
    pub choices: Vec<Row<'a>>,
    pub premises: Vec<(&'a Condition, Vec<Row<'a>>)>,
    pub conclusion: Vec<Row<'a>>,
}

impl Claim {
    /// The countermodel of a certificate of its sequent, if that has one.
    pub fn countermodel<'a>(&'a self, verified: &'a Verified) -> Option<Model<'a>> {
        let countermodel = verified.countermodel()?;
        Some(match self.unfolded() {
            Unfolded::InSix(in_six) => {
                Model::in_six(self, in_six, verified.sequent(), countermodel)
            }
            Unfolded::InTables(in_tables) => {
                let valuation = in_tables.valuation(verified.sequent(), countermodel);
                Model::in_tables(self, in_tables, valuation)
            }
        })
    }
}

impl<'a> Model<'a> {
    fn in_six(claim: &'a Claim, in_six: &'a InSix, sequent: &'a Sequent, found: &[Value]) -> Self {
        let names = sequent.formulas.names();
        let (variables, valuation) = if claim.is_plain() {
            (names, claim.logic.in_matrix(found))
        } else {
            (claim.variables(), claim.logic.in_matrix(&of_its_variables(claim, names, found)))
        };
        Self {
            claim,
            variables,
            valuation,
            choices: Vec::new(),
            evaluation: Evaluation::InSix(in_six),
        }
    }

    fn in_tables(claim: &'a Claim, in_tables: &'a InTables, of_subformulas: Valuation) -> Self {
        Self {
            claim,
            variables: in_tables.variables(),
            valuation: in_tables.of_variables(&of_subformulas),
            choices: in_tables.choices(&of_subformulas),
            evaluation: Evaluation::InTables(of_subformulas),
        }
    }

    /// The variables and then the choices, each with the name of its value.
    pub fn pairs(&self) -> Vec<(&'a str, &'a str)> {
        let mut pairs = Vec::new();
        for (name, &value) in self.variables.iter().zip(&self.valuation) {
            pairs.push((name.as_str(), self.claim.value_name(value)));
        }
        for choice in &self.choices {
            pairs.push((choice.text, self.claim.value_name(choice.value)));
        }
        pairs
    }

    /// The value of each of the claim's variables, in the claim's order.
    pub fn valuation_of_the_claim(&self) -> Vec<usize> {
        if !self.claim.is_plain() {
            return self.valuation.clone();
        }
        let found = self.claim.logic.in_s6(&self.valuation);
        self.claim.logic.in_matrix(&of_its_variables(self.claim, self.variables, &found))
    }

    /// The smallest subalgebra of S6 that has the values of the variables, unless the logic has tables.
    pub fn subalgebra(&self) -> Option<&'static [Value]> {
        let Evaluation::InSix(_) = self.evaluation else { return None };
        let images = &self.claim.logic.embedding().images;
        Some(subalgebra::generated_by(self.valuation.iter().map(|&value| images[value])))
    }

    /// The first designation under which the conclusion fails. An equation or an inequality fails whatever
    /// is designated, and so has none.
    pub fn designation(&self) -> Option<Designation> {
        let conclusion = self.claim.conclusion();
        if conclusion.relation.compares_values() {
            return None;
        }
        let values = self.values_of_formulas();
        let is_in = |written: &Written, designated: Set| {
            written.set.unwrap_or(designated) >> values[written.index] & 1 == 1
        };
        let fails = |gamma: &[Written], sigma: &[Written], Designation { left, right }| {
            gamma.iter().all(|one| is_in(one, left)) && !sigma.iter().any(|one| is_in(one, right))
        };
        let [first, second] = &conclusion.sides;
        let goes_both_ways = conclusion.relation == Relation::Equivalent;
        let mut designations = self.claim.logic.matrix().designations.iter().copied();
        designations
            .find(|&one| fails(first, second, one) || (goes_both_ways && fails(second, first, one)))
    }

    /// If the logic has several designated sets, the names in the set of [`Self::designation`].
    pub fn designated_names(&self) -> Option<Vec<&'a str>> {
        let matrix = self.claim.logic.matrix();
        if !matrix.has_degrees() {
            return None;
        }
        Some(matrix.names_in(self.designation()?.left))
    }

    /// The parts of its claim's formulas that have operands, each with its value, and after its own parts.
    pub fn parts(&self) -> Vec<(&'a Term, usize)> {
        let mut evaluator = match (&self.evaluation, self.claim.in_tables()) {
            (Evaluation::InTables(values), Some(in_tables)) => {
                Evaluator::in_tables(in_tables, values)
            }
            _ => Evaluator::in_six(&self.claim.logic, self.variables, &self.valuation),
        };
        evaluator.parts(self.claim.terms())
    }

    pub fn rows(&self) -> Rows<'a> {
        let values = self.values_of_formulas();
        let row = |written: &'a Written, role| Row {
            term: &written.term,
            value: values[written.index],
            role,
        };
        let chosen = |choice: &Choice<'a>| Row {
            term: choice.term,
            value: choice.value,
            role: Role::Chosen,
        };
        let of_premise = |premise: &'a Condition| {
            let formulas = premise.sides.iter().flatten();
            (premise, formulas.map(|written| row(written, Role::InAPremise)).collect())
        };
        let failing = self.claim.conclusion();
        let mut conclusion = Vec::new();
        for (side, formulas) in [Side::Left, Side::Right].into_iter().zip(&failing.sides) {
            let role = |written: &Written| match (failing.relation, written.set) {
                (Relation::Entails, None) => Role::InTheSequent(side),
                (Relation::Entails, Some(set)) => Role::AfterASet(side, set),
                _ => Role::Compared(side),
            };
            conclusion.extend(formulas.iter().map(|written| row(written, role(written))));
        }
        Rows {
            choices: self.choices.iter().map(chosen).collect(),
            premises: self.claim.premises().iter().map(of_premise).collect(),
            conclusion,
        }
    }

    /// The value of each formula, by [`Written::index`].
    fn values_of_formulas(&self) -> Vec<usize> {
        let logic = &self.claim.logic;
        match &self.evaluation {
            Evaluation::InTables(of_subformulas) => of_subformulas.clone(),
            Evaluation::InSix(in_six) => {
                logic.in_matrix(&in_six.evaluate(&logic.in_s6(&self.valuation_of_the_claim())))
            }
        }
    }
}

/// The values within its range that a countermodel of its sequent gives to a claim's variables. A
/// variable that unfolding has dropped from the sequent may be missing there, or have a value outside
/// the range. Its value does not matter, and so it gets 0.
fn of_its_variables(claim: &Claim, names: &[String], countermodel: &[Value]) -> Vec<Value> {
    let range = claim.logic.embedding().range;
    let found: HashMap<&String, &Value> = names.iter().zip(countermodel).collect();
    let value_of = |name| match found.get(name).map(|&&value| range::collapse(range, value)) {
        Some(value) if range::values(range).contains(&value) => value,
        _ => Value::Zero,
    };
    claim.variables().iter().map(value_of).collect()
}

//! The values of a claim's subformulas under a countermodel, with its definitions still folded.

use super::in_tables::{InTables, Subformula};
use crate::logic::tabulation::table_of_six;
use crate::logic::{Logic, range};
use crate::matrix::Matrix;
use crate::syntax::term::{Kind, Term};
use gsix_check::Value;
use gsix_check::syntax::{expansion::Range, six::OfSix};
use std::collections::{HashMap, HashSet};

/// Definitions may nest this deeply. A formula with a deeper one has no values listed for its parts.
const DEEPEST_DEFINITION: usize = 64;

/// What a formula comes to: within Six its value's index in S6, and with tables its number.
type Denotation = usize;

enum Structure<'a> {
    InSix {
        s6: Matrix,
        logic: &'a Logic,
    },
    /// Each subformula has a value of its own, since a cell may leave a choice.
    InTables {
        numbers: HashMap<(&'a str, Vec<usize>), usize>,
        values: &'a [usize],
    },
}

pub struct Evaluator<'a> {
    structure: Structure<'a>,
    variables: HashMap<&'a str, Denotation>,
    /// What each definition has come to, by its index and its operands.
    known: HashMap<(usize, Vec<Denotation>), Denotation>,
}

impl<'a> Evaluator<'a> {
    /// The valuation has the values of the logic's matrix.
    pub fn in_six(logic: &'a Logic, variables: &'a [String], valuation: &[usize]) -> Self {
        let mut s6 = range::matrix("", Range::Six);
        s6.connectives = OfSix::ALL.map(|connective| table_of_six(connective, Range::Six)).into();
        let in_s6 = Logic::six().in_matrix(&logic.in_s6(valuation));
        let variables = variables.iter().map(String::as_str).zip(in_s6).collect();
        Self { structure: Structure::InSix { s6, logic }, variables, known: HashMap::new() }
    }

    pub fn in_tables(claim: &'a InTables, values: &'a [usize]) -> Self {
        let mut variables = HashMap::new();
        let mut numbers = HashMap::new();
        for (number, subformula) in claim.subformulas.iter().enumerate() {
            match subformula {
                Subformula::Variable(index) => {
                    variables.insert(&*claim.variables()[*index], number)
                }
                Subformula::Applied(table, operands) => {
                    numbers.insert((&*claim.tables.tables[*table].name, operands.clone()), number)
                }
            };
        }
        Self {
            structure: Structure::InTables { numbers, values },
            variables,
            known: HashMap::new(),
        }
    }

    /// Lists each part of the formulas that has operands once, after its own parts, with its value in the
    /// logic's matrix.
    pub fn parts<'t>(
        &mut self,
        formulas: impl Iterator<Item = &'t Term>,
    ) -> Vec<(&'t Term, usize)> {
        let mut parts = Vec::new();
        let mut seen = HashSet::new();
        for formula in formulas {
            // A formula that cannot be evaluated keeps the parts that could.
            _ = formula.try_fold(|part, operands| {
                let denotation = self.apply(part, operands, &[], 0).ok_or(())?;
                if !part.operands().is_empty() && seen.insert(part) {
                    parts.push((part, self.value(denotation)));
                }
                Ok::<_, ()>(denotation)
            });
        }
        parts
    }

    fn value(&self, denotation: Denotation) -> usize {
        match &self.structure {
            Structure::InSix { logic, .. } => {
                let in_s6: Vec<Value> = Logic::six().in_s6(&[denotation]);
                logic.in_matrix(&in_s6)[0]
            }
            Structure::InTables { values, .. } => values[denotation],
        }
    }

    /// Applies the outermost symbol of a term. `parameters` are those of the definition that it stands in.
    fn apply(
        &mut self,
        term: &Term,
        operands: Vec<Denotation>,
        parameters: &[Denotation],
        depth: usize,
    ) -> Option<Denotation> {
        let definition = match (&term.head().kind, &self.structure) {
            (Kind::Variable, _) => return self.variables.get(term.name()).copied(),
            (Kind::Parameter(index), _) => return parameters.get(*index).copied(),
            (Kind::Connective, Structure::InSix { s6, .. }) => {
                return Some(s6.apply(s6.connective(term.name())?, operands));
            }
            (Kind::Connective, Structure::InTables { numbers, .. }) => {
                return numbers.get(&(term.name(), operands)).copied();
            }
            (Kind::Defined(_), _) if depth == DEEPEST_DEFINITION => return None,
            (Kind::Defined(definition), _) => definition,
        };
        let key = (definition.index, operands);
        if let Some(&known) = self.known.get(&key) {
            return Some(known);
        }
        let in_body = |part, operands| self.apply(part, operands, &key.1, depth + 1).ok_or(());
        let denotation = definition.body.try_fold(in_body).ok()?;
        self.known.insert(key, denotation);
        Some(denotation)
    }
}

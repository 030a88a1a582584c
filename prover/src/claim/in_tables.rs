//! A claim whose logic has tables: its numbered subformulas, and the values that they can take.

use super::value_variables::shared_start;
use crate::Error;
use crate::matrix::{cell_index, members};
use crate::options::deadline::Deadline;
use crate::syntax::term::Term;
use gsix_check::syntax::fault::{Cause, Fault};
use gsix_check::syntax::tables::matrix::{Matrix as Tables, Set};
use gsix_check::syntax::tables::meaning::{Constraint, Failure, Unfolded};
use gsix_check::syntax::tables::size::{Size, check_size};
use gsix_check::syntax::tables::{expansion, subformulas::Number};
use gsix_check::{Formulas, Sequent, Value};
use std::collections::HashSet;
use std::sync::{Arc, OnceLock};

/// A larger subformula is named by its number, as definitions can make it exponentially long.
const MOST_SHOWN_SYMBOLS: usize = 100;
/// An expansion of this many formulas takes about a second.
const QUICKLY_MADE_FORMULAS: u64 = 1 << 19;

#[derive(Clone)]
pub enum Subformula {
    /// The variable with this index.
    Variable(usize),
    /// The index of a table, and the numbers of its operands.
    Applied(usize, Vec<usize>),
}

/// A value for each subformula, by its number.
pub type Valuation = Vec<usize>;

#[derive(Clone)]
pub struct InTables {
    pub tables: Arc<Tables>,
    /// The index of a subformula is its number. Each comes after its operands.
    pub subformulas: Vec<Subformula>,
    /// If the claim has ≤, this is the ∧ by which that is read. No formula need mention it.
    pub meet: Option<Term>,
    /// The expansion is large, so it is kept only once a caller has asked for a reference to it.
    pub(super) expanded: OnceLock<gsix_check::Claim>,
    variables: Vec<String>,
    pub(super) unfolded: Unfolded,
    size_of_expansion: Size,
    /// The term and the text of each subformula, which only a countermodel with choices needs.
    shown: OnceLock<Vec<(Term, String)>>,
}

/// A subformula whose cell allows several values, and the value that a countermodel gives it.
pub struct Choice<'a> {
    pub term: &'a Term,
    pub text: &'a str,
    pub value: usize,
}

/// The subformula with this number has this value.
struct Assignment {
    number: usize,
    value: usize,
}

impl InTables {
    /// Refuses a claim whose expansion passes the limit on formulas.
    pub fn new(unfolded: Unfolded, tables: Arc<Tables>, meet: Option<Term>) -> Result<Self, Fault> {
        let size_of_expansion = check_size(&unfolded, &tables)?;
        // So close to the limit, only the expansion itself can tell.
        if size_of_expansion.at_most > Formulas::LIMIT as u64 {
            expansion::expand(&unfolded, &tables).map_err(|fault| Cause::Kernel(fault).at(0))?;
        }
        // The checker keeps the variables and the applications apart. Here they make one list.
        let mut numbered_variables = Vec::from_iter(&unfolded.subformulas.variables);
        numbered_variables.sort_by_key(|&(_, number)| number);
        let variables = numbered_variables.iter().map(|&(name, _)| name.clone()).collect();
        let mut numbered = Vec::with_capacity(unfolded.subformulas.count());
        for (index, (_, number)) in numbered_variables.into_iter().enumerate() {
            numbered.push((number, Subformula::Variable(index)));
        }
        for (application, number) in &unfolded.subformulas.applications {
            let operands = application.operands.iter().map(|&Number(operand)| operand).collect();
            numbered.push((number, Subformula::Applied(application.table, operands)));
        }
        numbered.sort_by_key(|&(number, _)| number);
        Ok(Self {
            tables,
            subformulas: numbered.into_iter().map(|(_, subformula)| subformula).collect(),
            meet,
            expanded: OnceLock::new(),
            variables,
            unfolded,
            size_of_expansion,
            shown: OnceLock::new(),
        })
    }

    /// The names of the variables, in the order in which they first occur.
    pub fn variables(&self) -> &[String] {
        &self.variables
    }

    /// What each condition asks of a valuation. The conclusion is the last.
    pub fn constraints(&self) -> &[Constraint] {
        &self.unfolded.constraints
    }

    /// For each condition, the ways in which it can fail.
    pub fn failures(&self) -> Vec<Vec<Failure>> {
        let of_constraint = |constraint: &Constraint| {
            constraint.failures(&self.tables).map(without_repeats).collect()
        };
        self.constraints().iter().map(of_constraint).collect()
    }

    /// Returns a lower bound on the number of formulas in its expansion.
    pub fn least_formulas(&self) -> u64 {
        self.size_of_expansion.at_least
    }

    /// Whether its expansion takes about a second at most.
    pub fn is_small(&self) -> bool {
        self.size_of_expansion.at_most <= QUICKLY_MADE_FORMULAS
    }

    /// The sequent of Six that the claim stands for.
    pub fn expansion(&self) -> Sequent {
        self.expansion_before(&Deadline::default()).expect("only a deadline stops an expansion")
    }

    pub fn expansion_before(&self, deadline: &Deadline) -> Result<Sequent, Error> {
        let miscounted = |_| Error::Internal("an expansion passes the bound on its size".into());
        let start = shared_start(&self.tables, self.subformulas.len());
        let parts_in_start = if start.is_some() { self.subformulas.len() } else { 0 };
        let mut expansion = start.unwrap_or_default();
        for part in expansion::parts(&self.unfolded).skip(parts_in_start) {
            // Even a claim that runs out of time is reported with its id, if that comes cheaply.
            if !self.is_small() {
                deadline.check()?;
            }
            expansion.add(part, &self.tables).map_err(miscounted)?;
        }
        Ok(expansion.into_sequent())
    }

    /// For each table, whether some cell of it allows several values.
    pub fn tables_with_a_choice(&self) -> Vec<bool> {
        let tables = self.tables.tables.iter();
        tables.map(|table| table.cells.iter().any(|cell| !cell.is_power_of_two())).collect()
    }

    /// The values that a subformula may have, given those of the earlier ones.
    pub fn allowed(&self, number: usize, earlier: &[usize]) -> Set {
        let Subformula::Applied(table, operands) = &self.subformulas[number] else {
            return self.tables.all_values();
        };
        let count = self.tables.values.len();
        let cell = cell_index(count, operands.iter().map(|&operand| earlier[operand]));
        self.tables.tables[*table].cells[cell]
    }

    /// What a countermodel of the expansion says: each subformula has the first value whose variable
    /// is true.
    pub fn valuation(&self, sequent: &Sequent, countermodel: &[Value]) -> Valuation {
        let mut true_values: Vec<Set> = vec![0; self.subformulas.len()];
        for (name, truth) in sequent.formulas.names().iter().zip(countermodel) {
            if let Some(Assignment { number, value }) = self.assignment(name)
                && truth.is_designated()
            {
                true_values[number] |= 1 << value;
            }
        }
        let first = |set| members(set).next().expect("the expansion demands a value for each");
        true_values.into_iter().map(first).collect()
    }

    /// The values that a valuation of the subformulas gives to the variables of the expansion.
    pub fn values_in_expansion(&self, sequent: &Sequent, valuation: &[usize]) -> Vec<Value> {
        let holds = |Assignment { number, value }| valuation[number] == value;
        let truth = |name: &String| match self.assignment(name).is_some_and(holds) {
            true => Value::One,
            false => Value::Zero,
        };
        sequent.formulas.names().iter().map(truth).collect()
    }

    /// What a variable says, if it is one of the expansion. SPEC.md names those `x0_0`, `x0_1` and so on.
    fn assignment(&self, variable: &str) -> Option<Assignment> {
        let (number, value) = variable.strip_prefix('x')?.split_once('_')?;
        // Another variable could have the same numbers, with a zero before one of them.
        let numeral =
            |text: &str| text.parse().ok().filter(|_| text == "0" || !text.starts_with('0'));
        let (number, value) = (numeral(number)?, numeral(value)?);
        let is_in_range = number < self.subformulas.len() && value < self.tables.values.len();
        is_in_range.then_some(Assignment { number, value })
    }

    /// The values that a valuation of the subformulas gives to the claim's variables.
    pub fn of_variables(&self, valuation: &[usize]) -> Vec<usize> {
        let mut values = Vec::new();
        for (subformula, &value) in self.subformulas.iter().zip(valuation) {
            if let Subformula::Variable(_) = subformula {
                values.push(value);
            }
        }
        values
    }

    /// The subformulas to which their cells leave a choice under this valuation.
    pub fn choices(&self, valuation: &[usize]) -> Vec<Choice<'_>> {
        let mut choices = Vec::new();
        for (number, subformula) in self.subformulas.iter().enumerate() {
            let is_applied = matches!(subformula, Subformula::Applied(..));
            if is_applied && !self.allowed(number, valuation).is_power_of_two() {
                let (term, text) = &self.shown.get_or_init(|| self.shown_subformulas())[number];
                choices.push(Choice { term, text, value: valuation[number] });
            }
        }
        choices
    }

    /// The term of a subformula, given those of the earlier ones.
    pub fn term_of(&self, subformula: &Subformula, earlier: &[Term]) -> Term {
        match subformula {
            Subformula::Variable(index) => Term::atom(&self.variables[*index]),
            Subformula::Applied(table, numbers) => {
                let operands =
                    Vec::from_iter(numbers.iter().map(|&number| earlier[number].clone()));
                Term::apply(&self.tables.tables[*table].name, &operands)
            }
        }
    }

    fn shown_subformulas(&self) -> Vec<(Term, String)> {
        let mut terms = Vec::new();
        for (number, subformula) in self.subformulas.iter().enumerate() {
            let term = self.term_of(subformula, &terms);
            let is_short = term.size() <= MOST_SHOWN_SYMBOLS;
            terms.push(if is_short { term } else { Term::atom(&format!("[subformula {number}]")) });
        }
        terms.into_iter().map(|term| (term.clone(), term.to_string())).collect()
    }
}

/// A long sequent may repeat its formulas, and each designation would hold all the repeats again.
fn without_repeats(failure: Failure) -> Failure {
    let mut known = HashSet::new();
    failure.iter().copied().filter(|&demand| known.insert(demand)).collect()
}

//! Lists the countermodels of a claim.

use super::in_six::{self, InSix};
use super::in_tables::InTables;
use super::model::Model;
use super::refutation::Refuter;
use super::{Claim, Unfolded};
use crate::engine::subalgebra::{self, SUBALGEBRAS};
use crate::logic::range;
use std::collections::HashSet;
use std::ops::ControlFlow;

const MOST_LISTED: usize = 1000;
/// The search works out at most so many values of formulas.
const MOST_ENTRIES: usize = 1 << 27;
/// The list has at most so many values of variables.
const MOST_VALUES: usize = 1 << 20;

pub struct Countermodels {
    /// Each has a value for each of the claim's variables. The simplest come first.
    pub valuations: Vec<Vec<usize>>,
    /// Whether no limit was reached.
    pub is_complete: bool,
}

impl Countermodels {
    /// The model is listed even if the search stops before it.
    pub fn with(model: &Model) -> Self {
        let claim = model.claim;
        let known = model.valuation_of_the_claim();
        let most = (MOST_VALUES / known.len().max(1)).clamp(1, MOST_LISTED);
        let mut all = match claim.unfolded() {
            Unfolded::InSix(unfolded) => Self::in_six(claim, unfolded, most),
            Unfolded::InTables(unfolded) => Self::in_tables(claim, unfolded, most),
        };
        all.valuations.truncate(most);
        if all.valuations.len() < most && !all.valuations.contains(&known) {
            all.valuations.push(known);
        }
        all
    }

    /// Goes through the subalgebras within the range, the smallest first.
    fn in_six(claim: &Claim, unfolded: &InSix, most: usize) -> Self {
        let in_range = range::values(claim.logic.embedding().range);
        let mut rows_left = MOST_ENTRIES / unfolded.formula_count().max(1);
        let mut valuations = Vec::new();
        for values in SUBALGEBRAS {
            if !values.iter().all(|value| in_range.contains(value)) {
                continue;
            }
            for row in range::valuations(values, claim.variables().len()) {
                if rows_left == 0 {
                    return Self { valuations, is_complete: false };
                }
                rows_left -= 1;
                // A row that generates a smaller subalgebra has been tried with that one.
                let is_new = subalgebra::generated_by(row.iter().copied()) == values;
                if is_new && !in_six::holds(claim.conditions(), &unfolded.evaluate(&row)) {
                    valuations.push(claim.logic.in_matrix(&row));
                }
                if valuations.len() > most {
                    return Self { valuations, is_complete: false };
                }
            }
        }
        Self { valuations, is_complete: true }
    }

    fn in_tables(claim: &Claim, unfolded: &InTables, most: usize) -> Self {
        let mut valuations = Vec::new();
        let mut known = HashSet::new();
        // Each set of values that it tries counts as work too.
        let most_work = MOST_ENTRIES + MOST_ENTRIES / 2;
        let mut refuter = Refuter::for_a_list(unfolded, claim.logic.matrix(), most_work);
        let end = refuter.in_order(|of_subformulas| {
            let values = unfolded.of_variables(of_subformulas);
            if known.insert(values.clone()) {
                valuations.push(values);
            }
            if valuations.len() > most { ControlFlow::Break(()) } else { ControlFlow::Continue(()) }
        });
        Self { valuations, is_complete: end.is_continue() }
    }
}

//! Lists the countermodels of a statement.

use super::{Wording, range};
use crate::engine::subalgebra::{self, SUBALGEBRAS};
use gsix_check::Value;

const MOST_LISTED: usize = 1000;
/// Rows times formulas.
const MOST_ENTRIES: usize = 1 << 27;
/// Countermodels times variables.
const MOST_VALUES: usize = 1 << 20;

pub struct Countermodels {
    /// The simplest first.
    pub valuations: Vec<Vec<Value>>,
    /// Whether no limit was reached.
    pub is_complete: bool,
}

impl Countermodels {
    /// `known` is listed even if the search stops before it.
    pub fn of(wording: &Wording, known: Vec<Value>) -> Self {
        let (offered, variables) = (range::values(wording.range), known.len());
        let within = SUBALGEBRAS.into_iter().filter(|own| own.iter().all(|v| offered.contains(v)));
        let mut rows =
            within.flat_map(|own| range::valuations(own, variables).map(move |row| (own, row)));
        let most = MOST_LISTED.min(MOST_VALUES / variables.max(1)).max(1);
        let refutes = |(own, row): &(&[Value], Vec<Value>)| {
            subalgebra::generated_by(row.iter().copied()) == *own
                && !wording.holds(&wording.evaluate(row))
        };
        let tried = rows.by_ref().take(MOST_ENTRIES / wording.formulas.nodes().len().max(1));
        let mut valuations =
            Vec::from_iter(tried.filter(refutes).map(|(_, row)| row).take(most + 1));
        let is_complete = valuations.len() <= most && rows.next().is_none();
        valuations.truncate(most);
        if valuations.len() < most && !valuations.contains(&known) {
            valuations.push(known);
        }
        Self { valuations, is_complete }
    }
}

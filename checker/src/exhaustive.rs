//! A second opinion that uses no rule: the truth table.

use crate::error::{Error, Result};
use crate::{Sequent, Value};

const MAX_VARIABLES: usize = 8;

impl Sequent {
    /// Whether the sequent holds under every valuation. The table may have at most 8 variables.
    pub fn holds_in_truth_table(&self) -> Result<bool> {
        let variables = u32::try_from(self.formulas.names().len()).unwrap_or(u32::MAX);
        if variables as usize > MAX_VARIABLES {
            return Err(Error::limit(MAX_VARIABLES, "variables for the truth table"));
        }
        Ok((0..6_usize.pow(variables)).all(|row| {
            let digits = (0..variables).map(|place| Value::ALL[row / 6_usize.pow(place) % 6]);
            let values = self.formulas.evaluate(&Vec::from_iter(digits));
            self.signed().any(|signed| signed.holds(&values))
        }))
    }
}

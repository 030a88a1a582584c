//! What to tell whoever chooses a logic that may not be the one they mean.

use super::Logic;
use crate::matrix::{Connective, Matrix, members, tuples};

/// The familiar symbols, each with its classical results on false and true, the last operand
/// changing fastest.
const CLASSICAL_TABLES: [(&str, &[bool]); 4] = [
    ("¬", &[true, false]),
    ("∧", &[false, false, false, true]),
    ("∨", &[false, true, true, true]),
    ("→", &[true, true, false, true]),
];

impl Logic {
    /// What to tell whoever chooses it: that its name is also that of another logic, or that its
    /// tables may have been copied in the wrong order.
    pub fn caveat(&self) -> Option<String> {
        self.caveat_on_its_name().or_else(|| self.caveat_on_its_tables())
    }

    /// Whether it was chosen as books write another logic, such as `Ł3` for `l3`. A strict reading
    /// refuses it.
    pub fn is_doubtful(&self) -> bool {
        self.has_a_namesake() && !self.name().starts_with('l')
    }

    /// Whether its matrix is a subalgebra of S6 that has the name of one of Łukasiewicz's logics.
    fn has_a_namesake(&self) -> bool {
        let size = self.matrix().values.len();
        size > 2 && self.matrix().name == format!("Ł{size}")
    }

    fn caveat_on_its_name(&self) -> Option<String> {
        if !self.has_a_namesake() {
            return None;
        }
        let size = self.matrix().values.len();
        Some(format!(
            "`{}` is the subalgebra `l{size}` of S6, which designates {}. For Łukasiewicz's logic, \
             which designates 1 alone, choose `lukasiewicz{size}`",
            self.name(),
            self.matrix().designated_names().join(", "),
        ))
    }

    /// Names the familiar symbols that are not classical on the plainly false and true values, as
    /// happens where tables were copied in another order.
    fn caveat_on_its_tables(&self) -> Option<String> {
        let symbols = self.symbols()?;
        let matrix = self.matrix();
        let false_and_true = matrix.plainly_false_and_true()?;
        let mut odd = Vec::new();
        for (sign, results) in CLASSICAL_TABLES {
            if let Some(symbol) = symbols.get(sign)
                && let Some(connective) = matrix.connective(symbol.meaning.name())
                && contradicts(matrix, connective, false_and_true, results)
            {
                odd.push(connective.name.as_str());
            }
        }
        let verb = match odd.len() {
            0 => return None,
            1 => "is",
            _ => "are",
        };
        let [falsity, truth] = false_and_true.map(|value| &matrix.values[value]);
        Some(format!(
            "{}: {} {verb} not classical on {falsity} and {truth}. Rows and columns follow the \
             order of the values, {}, with a row for each first operand",
            self.name(),
            odd.join(" and "),
            matrix.values.join(", ")
        ))
    }
}

/// Whether some cell for the false and the true value allows no value with the classical result.
fn contradicts(
    matrix: &Matrix,
    connective: &Connective,
    false_and_true: [usize; 2],
    results: &[bool],
) -> bool {
    let has_the_usual_arity = results.len() == 1 << connective.arity;
    if !has_the_usual_arity {
        return false;
    }
    tuples(2, connective.arity).zip(results).any(|(row, &result)| {
        let cell = matrix.cell(connective, row.iter().map(|&bit| false_and_true[bit]));
        members(cell).all(|value| matrix.designated[value] != result)
    })
}

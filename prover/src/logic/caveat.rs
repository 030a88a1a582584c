//! What to tell whoever chooses a logic that may not be the one they mean.

use super::Logic;
use super::unclassical::unclassical;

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
        let is_built_in = self.matrix().built_in.is_some();
        is_built_in && size > 2 && self.matrix().name == format!("Ł{size}")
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
        // The tables of a claims file get remarks of their own, which point at their heads.
        if self.is_of_a_claims_file() {
            return None;
        }
        let matrix = self.matrix();
        let found = unclassical(matrix, self.symbols()?)?;
        let odd = Vec::from_iter(found.tables.iter().map(|table| table.name));
        let verb = if odd.len() == 1 { "is" } else { "are" };
        let [falsity, truth] = found.false_and_true.map(|value| &matrix.values[value]);
        Some(format!(
            "{}: {} {verb} not classical on {falsity} and {truth}. Rows and columns follow the \
             order of the values, {}, with a row for each first operand",
            self.name(),
            odd.join(" and "),
            matrix.values.join(", ")
        ))
    }
}

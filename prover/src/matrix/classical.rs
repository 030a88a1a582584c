//! The values of a matrix that stand for plain falsity and truth.

use super::{Matrix, set_of, tuples};
use gsix_check::syntax::tables::matrix::Set;

const FALSE_AND_TRUE: [[&str; 2]; 5] =
    [["f", "t"], ["false", "true"], ["⊥", "⊤"], ["no", "yes"], ["bot", "top"]];

impl Matrix {
    /// Returns the false value and the true one, if their names tell which they are. Such names are
    /// `f` and `t` and the like, or else the least and the greatest whole number.
    pub fn plainly_false_and_true(&self) -> Option<[usize; 2]> {
        let pair = self.pair_of_words().or_else(|| self.extreme_numbers())?;
        if self.is_false_and_true(pair) { Some(pair) } else { None }
    }

    /// Returns the values that are likeliest meant by "false" and "true", whatever their names are.
    pub fn falsity_and_truth(&self) -> [usize; 2] {
        let last = self.values.len() - 1;
        let by_designation = || {
            let falsity = (0..=last).find(|&value| !self.is_designated(value));
            let truth = (0..=last).rfind(|&value| self.is_designated(value));
            [falsity.unwrap_or(0), truth.unwrap_or(last)]
        };
        self.plainly_false_and_true().unwrap_or_else(by_designation)
    }

    /// Returns an undesignated and a designated value, if possible two that no connective leads
    /// away from. The set is empty if there is no such pair, as several designated sets allow.
    pub fn classical_values(&self) -> Set {
        let count = self.values.len();
        let others = (0..count).flat_map(|low| (0..count).rev().map(move |high| [low, high]));
        let pairs = self.plainly_false_and_true().into_iter().chain(others);
        let mut candidates = pairs.filter(|&pair| self.is_false_and_true(pair));
        let closed = candidates.clone().find(|&pair| self.can_stay_within(pair));
        closed.or_else(|| candidates.next()).map_or(0, set_of)
    }

    fn is_false_and_true(&self, [low, high]: [usize; 2]) -> bool {
        let mut sets = self.designations.iter().flat_map(|one| [one.left, one.right]);
        sets.all(|set| set >> low & 1 == 0 && set >> high & 1 == 1)
    }

    fn pair_of_words(&self) -> Option<[usize; 2]> {
        let value_called = |word: &str| {
            let exact = self.values.iter().position(|name| name == word);
            exact.or_else(|| self.values.iter().position(|name| name.to_lowercase() == word))
        };
        FALSE_AND_TRUE
            .iter()
            .find_map(|[low, high]| Some([value_called(low)?, value_called(high)?]))
    }

    fn extreme_numbers(&self) -> Option<[usize; 2]> {
        // Names such as `01` and `10` are strings of bits, whose order as numbers means nothing.
        let has_a_leading_zero =
            |name: &String| name.len() > 1 && name.starts_with('0') && name.parse::<u64>().is_ok();
        if self.values.iter().any(has_a_leading_zero) {
            return None;
        }
        let with_number = |value: usize| Some((self.values[value].parse::<i64>().ok()?, value));
        let numbered = (0..self.values.len()).filter_map(with_number);
        let (_, least) = numbered.clone().min()?;
        let (_, greatest) = numbered.max()?;
        Some([least, greatest])
    }

    /// Tells whether each connective may give one of the pair whenever its operands are of the pair.
    fn can_stay_within(&self, pair: [usize; 2]) -> bool {
        self.connectives.iter().all(|connective| {
            tuples(pair.len(), connective.arity).all(|row| {
                let operands = row.iter().map(|&index| pair[index]);
                self.cell(connective, operands) & set_of(pair) != 0
            })
        })
    }
}

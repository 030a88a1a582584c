//! Finite logical matrices. A value is its place in `values`.

mod classical;
pub mod definable;
pub mod dialect;
mod embedding;
pub mod file;
mod header;
pub mod in_six;
mod lgc;
pub mod named;
mod order;
pub mod range;
pub mod search;
pub mod separation;
mod separator;
mod symbols;
mod tables;
pub mod term;
pub mod toml;

use gsix_check::Value::{self, Both, Neither, One, OneThird, TwoThirds, Zero};
use gsix_check::syntax::tables::matrix::Set;
use term::Term;

#[derive(Clone, PartialEq)]
pub struct Connective {
    pub name: String,
    pub arity: usize,
    /// The values that it may give, for each of [`Matrix::tuples`].
    pub cells: Vec<Set>,
}

impl Connective {
    pub fn new(name: &str, arity: usize, cells: Vec<Set>) -> Self {
        Self { name: name.into(), arity, cells }
    }

    pub fn deterministic(
        name: &str,
        arity: usize,
        results: impl IntoIterator<Item = usize>,
    ) -> Self {
        Self::new(name, arity, results.into_iter().map(|value| 1 << value).collect())
    }

    pub fn leaves_a_choice(&self) -> bool {
        self.cells.iter().any(|cell| !cell.is_power_of_two())
    }
}

#[derive(Clone, PartialEq)]
pub struct Matrix {
    pub name: String,
    pub values: Vec<String>,
    /// On the left of ⇒, and on its right.
    pub designated: Vec<bool>,
    pub designated_right: Vec<bool>,
    pub connectives: Vec<Connective>,
    /// Separating formulas, if the user gave them.
    pub separators: Option<Vec<Term>>,
    /// What its file had that is left out or renamed.
    pub notes: Vec<String>,
}

/// In a heading.
const MOST_LISTED_VALUES: usize = 16;

pub const BUILT_IN: &str = "s6, l2, l3, l4, l5 and belnap-dunn";

impl Matrix {
    /// With no connectives.
    pub fn new(name: &str, values: Vec<String>, designated: Vec<bool>) -> Self {
        let (connectives, separators, notes) = Default::default();
        let (name, designated_right) = (name.into(), designated.clone());
        Self { name, values, designated, designated_right, connectives, separators, notes }
    }

    /// Makes ⊥ the first value, and ⊤ the last.
    pub fn add_constants(&mut self) {
        self.connectives.extend(self.constants());
    }

    pub fn constants(&self) -> [Connective; 2] {
        let constants = [("⊥", 0), ("⊤", self.values.len() - 1)];
        constants.map(|(name, value)| Connective::deterministic(name, 0, [value]))
    }

    pub fn all_values(&self) -> Set {
        Set::MAX >> (Set::BITS as usize - self.values.len())
    }

    /// On the left of ⇒, and on its right.
    pub fn designated_sets(&self) -> [Set; 2] {
        [&self.designated, &self.designated_right]
            .map(|flags| set_of((0..flags.len()).filter(|&value| flags[value])))
    }

    pub fn has_two_sets(&self) -> bool {
        self.designated != self.designated_right
    }

    /// Whether it is deterministic, and has one designated set.
    pub fn is_ordinary(&self) -> bool {
        !self.has_two_sets() && !self.connectives.iter().any(Connective::leaves_a_choice)
    }

    pub fn s6() -> Self {
        Self::within_s6("S6", &Value::ALL, "0 1/3 n b 2/3 1", true)
    }

    pub fn is_s6(&self) -> bool {
        self.name == "S6"
    }

    /// Each is a part of S6, and inherits its operations and its designated values.
    pub fn built_in(name: &str) -> Option<Self> {
        Some(match name.to_lowercase().replace('ł', "l").as_str() {
            "s6" => Self::s6(),
            "l2" => Self::within_s6("Ł2", &[Zero, One], "0 1", true),
            "l3" => Self::within_s6("Ł3", &[Zero, Both, One], "0 1/2 1", true),
            "l4" => Self::within_s6("Ł4", &[Zero, OneThird, TwoThirds, One], "0 1/3 2/3 1", true),
            "l5" => Self::within_s6(
                "Ł5",
                &[Zero, OneThird, Both, TwoThirds, One],
                "0 1/4 2/4 3/4 1",
                true,
            ),
            "belnap-dunn" | "bd" => Self::within_s6(
                "Belnap-Dunn",
                &[OneThird, Neither, Both, TwoThirds],
                "0 n b 1",
                false,
            ),
            _ => return None,
        })
    }

    fn within_s6(name: &str, members: &[Value], names: &str, has_nabla: bool) -> Self {
        type Operation = fn(&[Value]) -> Value;
        let operations: [(_, _, Operation); 4] = [
            ("¬", 1, |x| x[0].negation()),
            ("∇", 1, |x| x[0].nabla()),
            ("∨", 2, |x| x[0].join(x[1])),
            ("∧", 2, |x| x[0].meet(x[1])),
        ];
        let connective = |(name, arity, operation): (&str, usize, Operation)| {
            let result = |tuple: Vec<usize>| {
                let value =
                    operation(&Vec::from_iter(tuple.into_iter().map(|place| members[place])));
                members.iter().position(|&member| member == value)
            };
            Connective::deterministic(name, arity, tuples(members.len(), arity).filter_map(result))
        };
        let kept = operations.into_iter().filter(|operation| has_nabla || operation.0 != "∇");
        let values = names.split(' ').map(String::from).collect();
        let designated = members.iter().map(|value| value.is_designated()).collect();
        Self { connectives: kept.map(connective).collect(), ..Self::new(name, values, designated) }
    }

    /// As in `Values: 0, 1/2, 1. Designated: 1.`
    pub fn heading(&self) -> String {
        let mut designated = self.designated_names().join(", ");
        if self.has_two_sets() {
            let right = flagged(&self.values, &self.designated_right).join(", ");
            designated += &format!(" on the left; {right} on the right");
        }
        let values = match &self.values[..] {
            [first, second, .., last] if self.values.len() > MOST_LISTED_VALUES => {
                format!("{first}, {second} and so on to {last}")
            }
            all => all.join(", "),
        };
        format!("Values: {values}. Designated: {designated}.")
    }

    pub fn designated_names(&self) -> Vec<&str> {
        flagged(&self.values, &self.designated)
    }

    /// Every list of `length` values, the last varying fastest.
    pub fn tuples(&self, length: usize) -> impl Iterator<Item = Vec<usize>> + use<> {
        tuples(self.values.len(), length)
    }

    pub fn connective(&self, name: &str) -> Option<&Connective> {
        self.connectives.iter().find(|connective| connective.name == name)
    }

    pub fn cell(&self, connective: &Connective, operands: impl IntoIterator<Item = usize>) -> Set {
        connective.cells[operands.into_iter().fold(0, |row, value| row * self.values.len() + value)]
    }

    /// For a connective that leaves no choice.
    pub fn apply(
        &self,
        connective: &Connective,
        operands: impl IntoIterator<Item = usize>,
    ) -> usize {
        self.cell(connective, operands).trailing_zeros() as usize
    }

    /// The value of a schematic term, given those of its letters. ⊥ and ⊤ are the first and the
    /// last value where the matrix does not define them.
    pub fn value(&self, term: &Term, letters: &[usize]) -> usize {
        match self.connective(term.name()) {
            _ if term.is_atom() => Term::letter_index(term.name()).map_or(0, |k| letters[k]),
            Some(connective) => {
                self.apply(connective, term.operands().iter().map(|one| self.value(one, letters)))
            }
            None if term.name() == "⊥" => 0,
            None => self.values.len() - 1,
        }
    }

    /// Of a term in so many letters.
    pub fn table(&self, term: &Term, arity: usize) -> Vec<usize> {
        self.tuples(arity).map(|letters| self.value(term, &letters)).collect()
    }

    pub fn designates(&self, term: &Term, letters: &[usize]) -> bool {
        self.designated[self.value(term, letters)]
    }
}

/// The names whose flag is set.
pub fn flagged<'a>(names: &'a [String], flags: &[bool]) -> Vec<&'a str> {
    names.iter().zip(flags).filter(|(_, is_set)| **is_set).map(|(name, _)| &**name).collect()
}

pub fn set_of(values: impl IntoIterator<Item = usize>) -> Set {
    values.into_iter().fold(0, |set, value| set | 1 << value)
}

/// In order.
pub fn members(set: Set) -> impl Iterator<Item = usize> + Clone {
    let rests = std::iter::successors(Some(set), |rest| Some(rest & rest.wrapping_sub(1)));
    rests.take_while(|&rest| rest != 0).map(|rest| rest.trailing_zeros() as usize)
}

/// The places in a table, for so many values, of the cells whose operands are in these sets.
pub fn places(count: usize, operands: impl IntoIterator<Item = Set>) -> Vec<usize> {
    operands.into_iter().fold(vec![0], |rows, set| {
        rows.into_iter()
            .flat_map(|row| members(set).map(move |value| row * count + value))
            .collect()
    })
}

/// Each comes from the one before, as there may be too many to count.
pub fn tuples(base: usize, length: usize) -> impl Iterator<Item = Vec<usize>> {
    let next = move |tuple: &Vec<usize>| {
        let last = tuple.iter().rposition(|&place| place + 1 < base)?;
        let mut next = tuple.clone();
        next[last] += 1;
        next[last + 1..].fill(0);
        Some(next)
    };
    std::iter::successors(Some(vec![0; length]), next)
}

#[cfg(test)]
mod tests {
    use super::*;

    fn term(text: &str) -> Term {
        let claim: gsix_check::Claim = format!("{text} ⇒").parse().unwrap();
        Term::from_table(&claim.sequent.formulas, 100).pop().flatten().unwrap()
    }

    #[test]
    fn the_built_in_algebras_satisfy_their_equations() {
        let de_morgan = "α ∧ β = β ∧ α; α ∧ (β ∧ γ) = α ∧ β ∧ γ; α ∧ (α ∨ β) = α; α ∧ ⊤ = α; ¬⊤ = ⊥; \
                         α ∧ (β ∨ γ) = (α ∧ β) ∨ (α ∧ γ); ¬¬α = α; ¬(α ∧ β) = ¬α ∨ ¬β";
        let stone = "∇⊥ = ⊥; α ∧ ∇α = α; ∇(α ∧ β) = ∇α ∧ ∇β; ¬∇α ∧ ∇α = ⊥";
        for name in ["s6", "l2", "l3", "l4", "l5", "bd"] {
            let matrix = Matrix::built_in(name).unwrap();
            // A result outside the part would be missing from its table.
            assert!(
                matrix.connectives.iter().all(|c| c.cells.len() == matrix.tuples(c.arity).count())
            );
            let holds = |equation: &str| {
                let (left, right) = equation.split_once('=').unwrap();
                matrix
                    .tuples(3)
                    .all(|v| matrix.value(&term(left), &v) == matrix.value(&term(right), &v))
            };
            assert!(de_morgan.split(';').all(holds), "{name}");
            assert!(name == "bd" || stone.split(';').all(holds), "{name}");
            assert_eq!(holds("α ∨ ¬α = ⊤"), name == "l2");
        }
    }
}

//! What the signs of a calculus are, and the axiom that follows from that.

use super::sequent::{Literal, Sequent};
use crate::logic::value_names_in_file;
use crate::matrix::{Matrix, members, order::Order};
use crate::syntax::term::Term;
use gsix_check::syntax::tables::matrix::{Designation, Set};

#[derive(Clone)]
pub enum Signs {
    /// A sign is a side of an ordinary sequent.
    Sides,
    /// A sign is one of the truth values with these names, as in an n-sequent.
    Values(Vec<String>),
    /// A sign is still one value, but all the signs of a formula are written as one set.
    Sets(SetSigns),
}

/// What is needed to write sets of values as signs.
///
/// A sequent is written with two sides. On the right `S: α` says that α is in S, and on the left it
/// supposes that. A *plain* formula is one that is written without a set.
#[derive(Clone)]
pub struct SetSigns {
    /// The names of the values.
    pub values: Vec<String>,
    /// The set of all the values.
    pub all: Set,
    /// For each designation, the set that a plain formula is said to be in, on the left and on the right.
    pub designated: Vec<[Set; 2]>,
    pub order: Option<Order>,
    /// For each filter of the order, the sets that a formula with that sign is said to be in, on the left
    /// and on the right.
    pub filters: Vec<[Set; 2]>,
    /// The sets through which an equation is derived. They are the filters, or else the single values.
    pub of_equations: Vec<[Set; 2]>,
    /// The sets whose rules have a number, in the order of those numbers.
    numbered: Vec<Set>,
}

impl SetSigns {
    pub fn of(matrix: &Matrix) -> Self {
        let all = matrix.all_values();
        let said = |&Designation { left, right }: &Designation| [all - left, right];
        let designated = Vec::from_iter(matrix.designations.iter().map(said));
        let order = matrix.order();
        let filters =
            Vec::from_iter(order.iter().flat_map(Order::filters).map(|set| [all - set, set]));
        let single_values = members(all).map(|value| [all - (1 << value), 1 << value]);
        let of_equations = if order.is_some() { filters.clone() } else { single_values.collect() };
        let values = value_names_in_file(matrix);
        Self { values, all, designated, order, filters, of_equations, numbered: Vec::new() }
    }

    /// The rules for plain formulas have names, and need no number.
    pub fn give_a_number(&mut self, set: Set) {
        let is_plain = self.plain().is_some_and(|plain| plain.contains(&set));
        if !is_plain && !self.numbered.contains(&set) {
            self.numbered.push(set);
        }
    }

    pub fn number_of(&self, set: Set) -> Option<usize> {
        self.numbered.iter().position(|&numbered| numbered == set).map(|index| index + 1)
    }

    /// The sets of a plain formula, on the left and on the right. With several designations a plain
    /// formula has no one meaning, so every formula of a line is written with its set.
    pub fn plain(&self) -> Option<[Set; 2]> {
        match self.designated[..] {
            [only] => Some(only),
            _ => None,
        }
    }
}

impl Signs {
    fn count(&self) -> usize {
        match self {
            Signs::Sides => 2,
            Signs::Values(values) => values.len(),
            Signs::Sets(signs) => signs.values.len(),
        }
    }

    /// Puts one formula under every sign. That is α ⇒ α, or the axiom of an n-sequent calculus.
    pub fn axiom(&self, term: &Term) -> Sequent {
        (0..self.count()).map(|sign| Literal::new(sign, term)).collect()
    }

    /// States the axiom for the letter α.
    pub fn schematic_axiom(&self) -> Sequent {
        self.axiom(&Term::letters(1)[0])
    }

    pub fn axiom_label(&self) -> &'static str {
        match self {
            Signs::Values(_) => "axiom",
            Signs::Sides | Signs::Sets(_) => "id",
        }
    }

    /// Tells whether a sequent has some formula under every sign.
    pub fn has_axiom(&self, sequent: &Sequent) -> bool {
        // Such a formula stands under the first sign too, and a sequent is sorted by sign.
        let mut under_first_sign = sequent.iter().take_while(|literal| literal.sign == 0);
        under_first_sign.any(|literal| self.axiom(&literal.term).is_subset(sequent))
    }
}

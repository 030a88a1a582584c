//! Signed formulas, and sequents as sets of them. A sequent holds if one of its members does.

use crate::matrix::members;
use crate::syntax::term::Term;
use gsix_check::Side;
use gsix_check::syntax::tables::matrix::Set;
use std::collections::{BTreeMap, BTreeSet};

/// In a two-sided calculus, this sign says that a formula is not designated.
pub const LEFT: usize = 0;
/// In a two-sided calculus, this sign says that a formula is designated.
pub const RIGHT: usize = 1;

/// A signed formula. The sign is a side or a truth value, as the calculus has it.
#[derive(Clone, PartialEq, Eq, PartialOrd, Ord, Hash)]
pub struct Literal {
    pub sign: usize,
    pub term: Term,
}

pub type Sequent = BTreeSet<Literal>;

impl Literal {
    pub fn new(sign: usize, term: &Term) -> Self {
        Self { sign, term: term.clone() }
    }

    /// Puts a formula on the right if it is designated, and else on the left.
    pub fn by_designation(is_designated: bool, term: &Term) -> Self {
        Self::new(if is_designated { RIGHT } else { LEFT }, term)
    }

    /// Moves the formula to the other side of a two-sided sequent.
    pub fn opposite(&self) -> Self {
        Self::by_designation(self.sign == LEFT, &self.term)
    }

    /// Puts these terms for the schematic letters.
    pub fn instance(&self, letters: &[Term]) -> Self {
        Self { sign: self.sign, term: self.term.instance(letters) }
    }
}

/// Puts these terms for the schematic letters of a sequent.
pub fn instance(sequent: &Sequent, letters: &[Term]) -> Sequent {
    sequent.iter().map(|literal| literal.instance(letters)).collect()
}

/// The formulas on the left of a two-sided sequent, and those on its right. Small ones come first.
pub fn sides(sequent: &Sequent) -> [Vec<Term>; 2] {
    [LEFT, RIGHT].map(|sign| {
        let literals = sequent.iter().filter(|literal| literal.sign == sign);
        let mut terms = Vec::from_iter(literals.map(|literal| literal.term.clone()));
        terms.sort_by_key(Term::size);
        terms
    })
}

pub fn sign_of(side: Side) -> usize {
    match side {
        Side::Left => LEFT,
        Side::Right => RIGHT,
    }
}

/// Finds the first formula that a two-sided sequent has on both sides.
pub fn on_both_sides(sequent: &Sequent) -> Option<&Term> {
    let literal = sequent.iter().find(|literal| sequent.contains(&literal.opposite()))?;
    Some(&literal.term)
}

/// Gathers the formulas of these literals, with all their parts.
pub fn subformulas<'a>(literals: impl IntoIterator<Item = &'a Literal>) -> BTreeSet<Term> {
    let mut parts = BTreeSet::new();
    for literal in literals {
        literal.term.add_subterms(&mut parts);
    }
    parts
}

/// Gives each formula of a sequent the set of its signs, which must be truth values.
pub fn by_formula(sequent: &Sequent) -> BTreeMap<&Term, Set> {
    let mut sets = BTreeMap::new();
    for literal in sequent {
        *sets.entry(&literal.term).or_default() |= 1 << literal.sign;
    }
    sets
}

/// Makes the sequent that says that the formula has one of these values.
pub fn within(term: &Term, set: Set) -> Sequent {
    members(set).map(|value| Literal::new(value, term)).collect()
}

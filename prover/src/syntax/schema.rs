//! Terms in the schematic letters α, β and γ, as rules and separators have them.
//!
//! Some methods recurse on the schema, so its size must have been checked. None recurses on the terms that
//! are put for the letters.

use super::term::Term;
use std::collections::{BTreeSet, HashMap};

/// The schematic letters for the operands of a connective. A separating formula is written with the first.
pub const LETTERS: [&str; 3] = ["α", "β", "γ"];
/// A user's rule may need more letters than a connective has operands.
pub const RULE_LETTERS: [&str; 8] = ["α", "β", "γ", "δ", "ε", "ζ", "η", "θ"];

impl Term {
    /// Returns the first `count` of [`RULE_LETTERS`] as terms.
    pub fn letters(count: usize) -> Vec<Term> {
        RULE_LETTERS[..count].iter().map(|letter| Term::atom(letter)).collect()
    }

    pub fn letter_index(name: &str) -> Option<usize> {
        RULE_LETTERS.iter().position(|&letter| letter == name)
    }

    /// The index of each letter that it has, once for each occurrence.
    pub fn letter_indices(&self) -> impl Iterator<Item = usize> {
        let atoms = self.subterms().filter(|part| part.is_atom());
        atoms.filter_map(|atom| Self::letter_index(atom.name()))
    }

    /// The connective on the letters, as in `α → β`.
    pub fn schematic(connective: &str, arity: usize) -> Term {
        Term::apply(connective, &Term::letters(arity))
    }

    /// Puts these terms for α, β and γ.
    pub fn instance(&self, letters: &[Term]) -> Term {
        self.with_atoms(&|name| letters.get(Self::letter_index(name)?))
    }

    /// Replaces each atom for which there is a replacement.
    pub fn with_atoms<'a>(&self, replacement: &impl Fn(&str) -> Option<&'a Term>) -> Term {
        if self.is_atom() {
            return replacement(self.name()).unwrap_or(self).clone();
        }
        let operands = self.operands().iter().map(|operand| operand.with_atoms(replacement));
        self.with_operands(operands.collect())
    }

    /// Renames each connective that is a key of the map.
    pub fn with_connectives(&self, new_names: &HashMap<&str, &str>) -> Term {
        self.fold(|part, operands| match new_names.get(part.name()) {
            Some(new_name) if !part.is_atom() => Term::apply(new_name, &operands),
            _ => part.with_operands(operands),
        })
    }

    /// The terms for α, β and γ that make this pattern into `term`, if there are any.
    pub fn letters_for(&self, term: &Term) -> Option<Vec<Term>> {
        let mut found = [const { None }; RULE_LETTERS.len()];
        if !self.matches(term, &mut found) {
            return None;
        }
        Some(found.into_iter().map_while(|letter| letter).collect())
    }

    /// Tells whether this pattern can be made into `term`. `found` has the term for each letter that has
    /// one already, and gets those for the others. An atom that is no letter matches only itself.
    pub fn matches(&self, term: &Term, found: &mut [Option<Term>]) -> bool {
        if self.is_atom() {
            let Some(index) = Self::letter_index(self.name()) else { return self == term };
            return found[index].get_or_insert_with(|| term.clone()) == term;
        }
        let Some(operands) = term.under(self.name()) else { return false };
        let mut pairs = self.operands().iter().zip(operands);
        pairs.all(|(pattern, operand)| pattern.matches(operand, found))
    }

    /// Adds the term and its subterms to the set. A shared part is visited once.
    pub fn add_subterms(&self, set: &mut BTreeSet<Term>) {
        let mut pending = vec![self];
        while let Some(part) = pending.pop() {
            if set.insert(part.clone()) {
                pending.extend(part.operands());
            }
        }
    }

    /// The names of the connectives that occur in these terms.
    pub fn connectives_of<'a>(terms: impl IntoIterator<Item = &'a Term>) -> BTreeSet<String> {
        let mut parts = BTreeSet::new();
        for term in terms {
            term.add_subterms(&mut parts);
        }
        parts.iter().filter(|part| !part.is_atom()).map(|part| part.name().into()).collect()
    }

    /// Its connectives as a rule's label has them: each before those of its operands, as in `¬∧`.
    pub fn connectives(&self) -> String {
        let mut label = String::new();
        for connective in self.subterms().filter(|part| !part.is_atom()) {
            let name = connective.name();
            if label.ends_with(char::is_alphanumeric) && name.starts_with(char::is_alphanumeric) {
                label.push(' ');
            }
            label += name;
        }
        label
    }
}

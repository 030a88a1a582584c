//! Formulas over any connectives, as trees. Whoever makes one bounds its size, so the recursion
//! here is bounded too.

use super::{LEFT, Literal, RIGHT, Sequent};
use crate::view::figure::{self, Role, Token};
use anyhow::{Result, ensure};
use gsix_check::{Formulas, Node, Side};
use std::collections::BTreeSet;
use std::fmt;
use std::rc::Rc;

/// The schematic letters of a rule. A separating formula is written with the first.
pub const LETTERS: [&str; 3] = ["α", "β", "γ"];
/// In a sequent, with ∘, • and Δ written out.
const MOST_SYMBOLS: usize = 300;

#[derive(Clone, Debug, PartialEq, Eq, PartialOrd, Ord, Hash)]
pub enum Term {
    Atom(Rc<str>),
    Apply(Rc<str>, Rc<[Term]>),
}

impl Term {
    pub fn apply(connective: &str, operands: &[Term]) -> Self {
        Term::Apply(connective.into(), operands.into())
    }

    pub fn letters(count: usize) -> Vec<Term> {
        LETTERS[..count].iter().map(|&letter| Term::Atom(letter.into())).collect()
    }

    pub fn letter_index(name: &str) -> Option<usize> {
        LETTERS.iter().position(|&letter| letter == name)
    }

    pub fn operands(&self) -> &[Term] {
        match self {
            Term::Atom(_) => &[],
            Term::Apply(_, operands) => operands,
        }
    }

    /// The operands, if this is the outermost connective.
    pub fn under(&self, connective: &str) -> Option<&[Term]> {
        matches!(self, Term::Apply(own, _) if &**own == connective).then(|| self.operands())
    }

    pub fn size(&self) -> usize {
        1 + self.operands().iter().map(Term::size).sum::<usize>()
    }

    pub fn add_subterms(&self, set: &mut BTreeSet<Term>) {
        if set.insert(self.clone()) {
            self.operands().iter().for_each(|operand| operand.add_subterms(set));
        }
    }

    /// The connectives from left to right of the tree's prefix form, as in a rule's label.
    pub fn connectives(&self) -> String {
        match self {
            Term::Atom(_) => String::new(),
            Term::Apply(own, operands) => {
                own.to_string() + &String::from_iter(operands.iter().map(Term::connectives))
            }
        }
    }

    /// Puts terms for α, β and γ.
    pub fn instance(&self, letters: &[Term]) -> Term {
        match self {
            Term::Atom(name) => {
                Self::letter_index(name).and_then(|k| letters.get(k)).unwrap_or(self).clone()
            }
            Term::Apply(own, operands) => {
                Term::Apply(own.clone(), operands.iter().map(|t| t.instance(letters)).collect())
            }
        }
    }

    /// The terms for α, β and γ that make this pattern into `term`.
    pub fn letters_for(&self, term: &Term) -> Option<Vec<Term>> {
        let mut found = [const { None }; LETTERS.len()];
        self.matches(term, &mut found).then(|| found.into_iter().map_while(|term| term).collect())
    }

    fn matches(&self, term: &Term, found: &mut [Option<Term>]) -> bool {
        match self {
            Term::Atom(name) => Self::letter_index(name)
                .is_some_and(|k| found[k].get_or_insert_with(|| term.clone()) == term),
            Term::Apply(own, patterns) => term.under(own).is_some_and(|operands| {
                patterns
                    .iter()
                    .zip(operands)
                    .all(|(pattern, operand)| pattern.matches(operand, found))
            }),
        }
    }

    /// A term for each formula of a table, unless it has more than `most` symbols.
    pub fn from_table(table: &Formulas, most: usize) -> Vec<Option<Term>> {
        let mut terms: Vec<Option<Term>> = Vec::new();
        for &node in table.nodes() {
            let (connective, operands): (_, &[_]) = match node {
                Node::Variable(variable) => {
                    terms.push(Some(Term::Atom(table.names()[variable as usize].as_str().into())));
                    continue;
                }
                Node::Bottom => ("⊥", &[]),
                Node::Top => ("⊤", &[]),
                Node::Not(a) => ("¬", &[a]),
                Node::Nabla(a) => ("∇", &[a]),
                Node::And(a, b) => ("∧", &[a, b]),
                Node::Or(a, b) => ("∨", &[a, b]),
            };
            let operands: Option<Vec<_>> =
                operands.iter().map(|a| terms[a.index()].clone()).collect();
            terms.push(
                operands
                    .map(|all| Term::apply(connective, &all))
                    .filter(|term| term.size() <= most),
            );
        }
        terms
    }
}

pub fn sign_of(side: Side) -> usize {
    if side == Side::Left { LEFT } else { RIGHT }
}

/// A sequent of Six, as terms.
pub fn two_sided(sequent: &gsix_check::Sequent) -> Result<Sequent> {
    let refusal = format!(
        "these calculi take at most {MOST_SYMBOLS} symbols (a limit); try `gsix prove --show`"
    );
    ensure!(sequent.formulas.nodes().len() <= MOST_SYMBOLS, refusal);
    let terms = Term::from_table(&sequent.formulas, MOST_SYMBOLS);
    let literal = |s: gsix_check::Signed| {
        Some(Literal::new(sign_of(s.side()), terms[s.formula().index()].as_ref()?))
    };
    let literals: Option<Sequent> = sequent.signed().map(literal).collect();
    let fits = |all: &Sequent| {
        all.iter().map(|literal| literal.term.size()).sum::<usize>() <= MOST_SYMBOLS
    };
    literals.filter(fits).ok_or_else(|| anyhow::anyhow!(refusal))
}

impl Term {
    pub fn tokens(&self) -> figure::Formula {
        let (Term::Atom(name) | Term::Apply(name, _)) = self;
        let token = |role, text: &str| figure::Formula::from([Token::new(role, text)]);
        let bracketed = |inner| {
            figure::Formula::from(
                [token(Role::Tight, "("), inner, token(Role::Tight, ")")].concat(),
            )
        };
        let tight = |term: &Term| {
            if term.operands().len() == 2 { bracketed(term.tokens()) } else { term.tokens() }
        };
        match self.operands() {
            [] if matches!(self, Term::Atom(_)) => return token(Role::Word, name),
            [] => return token(Role::Tight, name),
            [a] => [token(Role::Tight, name), tight(a)].concat(),
            [a, b] => [tight(a), token(Role::Infix, name), tight(b)].concat(),
            all => {
                let list = Vec::from_iter(all.iter().map(Term::tokens))
                    .join(&Token::new(Role::Pause, ','));
                [token(Role::Word, name), bracketed(list.into())].concat()
            }
        }
        .into()
    }
}

impl fmt::Display for Term {
    fn fmt(&self, out: &mut fmt::Formatter) -> fmt::Result {
        out.write_str(&figure::plain(&*self.tokens()))
    }
}

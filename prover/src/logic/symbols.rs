//! The names by which the connectives of a matrix can be written.

use crate::matrix::{Connective, Matrix};
use crate::syntax::term::Term;
use crate::syntax::token::{Kind, first_token};
use gsix_check::syntax::token::FREE;

/// A sign that users may type for a connective which has one of these names, as ¬ for `neg`.
struct Familiar {
    sign: &'static str,
    arity: usize,
    names: &'static [&'static str],
}

#[rustfmt::skip]
const FAMILIAR: [Familiar; 8] = [
    Familiar { sign: "¬", arity: 1, names: &["neg", "negation", "∼", "-"] },
    Familiar { sign: "∧", arity: 2, names: &["conj", "conjunction"] },
    Familiar { sign: "∨", arity: 2, names: &["disj", "disjunction"] },
    Familiar { sign: "→", arity: 2, names: &["imp", "impl", "implies", "implication", "cond", "⊃", "=>"] },
    Familiar { sign: "↔", arity: 2, names: &["equiv", "iff", "bicond", "≡", "<=>"] },
    Familiar { sign: "∘", arity: 1, names: &["cons"] },
    Familiar { sign: "□", arity: 1, names: &["box"] },
    Familiar { sign: "◇", arity: 1, names: &["dia", "diamond"] },
];

/// One way to write a connective of a matrix, or an abbreviation in its connectives.
#[derive(Clone)]
pub struct Symbol {
    /// A word or a sign of Six's grammar, which a `def` can give its meaning.
    pub name: String,
    /// What the matrix calls it, if Six's grammar cannot give that name this meaning.
    pub foreign_name: Option<String>,
    /// What the checker's reader calls it, once that has taken the header.
    pub key: String,
    pub arity: usize,
    /// A term in the matrix's connectives and the letters.
    pub meaning: Term,
}

impl Symbol {
    pub fn new(name: &str, arity: usize, meaning: Term) -> Self {
        Self { name: name.into(), foreign_name: None, key: name.into(), arity, meaning }
    }

    fn of(name: &str, connective: &Connective) -> Self {
        Self::new(name, connective.arity, Term::schematic(&connective.name, connective.arity))
    }

    /// Gives it a word as its name, and keeps the old name for its users.
    pub fn rename(&mut self, word: &str) {
        self.foreign_name = Some(std::mem::replace(&mut self.name, word.into()));
        self.key = word.into();
    }

    /// Whether it stands for several connectives, as Δ does.
    pub fn is_an_abbreviation(&self) -> bool {
        self.meaning.size() > self.arity + 1
    }
}

/// All the symbols of a matrix.
#[derive(Clone)]
pub struct Symbols {
    /// First comes one for each connective, in the matrix's order. The familiar signs and the
    /// abbreviations follow.
    pub all: Vec<Symbol>,
    connective_count: usize,
}

impl Symbols {
    pub fn of_matrix(matrix: &Matrix) -> Self {
        let tokens = Vec::from_iter(matrix.connectives.iter().map(token_of));
        let count_spelled_as =
            |name: &str| tokens.iter().flatten().filter(|token| *token == name).count();
        let mut symbols = Self { all: Vec::new(), connective_count: matrix.connectives.len() };
        for (index, connective) in matrix.connectives.iter().enumerate() {
            // Of two connectives that spell one sign, only the one that is named by it gets it.
            if let Some(token) = &tokens[index]
                && (*token == connective.name || count_spelled_as(token) == 1)
            {
                symbols.all.push(Symbol::of(token, connective));
                continue;
            }
            // Six's grammar cannot give the connective's name this meaning, so it gets another.
            let is_tilde =
                connective.name == "~" && connective.arity == 1 && count_spelled_as("∼") == 0;
            let name = if is_tilde { "∼".into() } else { format!("connective_{:02}", index + 1) };
            let foreign_name = Some(connective.name.clone());
            symbols.all.push(Symbol { foreign_name, ..Symbol::of(&name, connective) });
        }
        for familiar in &FAMILIAR {
            let is_free =
                count_spelled_as(familiar.sign) == 0 && matrix.connective(familiar.sign).is_none();
            if is_free && let Some(connective) = familiar.connective_in(matrix) {
                symbols.all.push(Symbol::of(familiar.sign, connective));
            }
        }
        symbols.add_abbreviations(matrix);
        symbols
    }

    /// The symbols of a claims file's tables, where each connective goes by the name of its table.
    pub fn of_tables(matrix: &Matrix) -> Self {
        let symbol = |connective: &Connective| Symbol::of(&connective.name, connective);
        let all = matrix.connectives.iter().map(symbol).collect();
        Self { all, connective_count: matrix.connectives.len() }
    }

    /// Δ, ∘ and • abbreviate what they do in Six, if the matrix has their parts.
    fn add_abbreviations(&mut self, matrix: &Matrix) {
        let alpha = Term::letters(1).remove(0);
        let delta = self.prefixed(&["¬", "∇", "¬"], &alpha);
        self.add_abbreviation("Δ", delta, matrix);
        let negation = self.prefixed(&["¬"], &alpha);
        let contradiction =
            negation.and_then(|negation| self.apply("∧", &[alpha.clone(), negation]));
        let circle = contradiction.and_then(|both| self.prefixed(&["¬", "∇"], &both));
        self.add_abbreviation("∘", circle, matrix);
        let bullet = self.prefixed(&["¬", "∘"], &alpha);
        self.add_abbreviation("•", bullet, matrix);
    }

    fn add_abbreviation(&mut self, sign: &str, meaning: Option<Term>, matrix: &Matrix) {
        let is_free = self.get(sign).is_none() && matrix.connective(sign).is_none();
        if is_free && let Some(meaning) = meaning {
            self.all.push(Symbol::new(sign, 1, meaning));
        }
    }

    /// Puts the signs, in their written order, before the operand, if the matrix has them all.
    fn prefixed(&self, signs: &[&str], operand: &Term) -> Option<Term> {
        signs.iter().try_rfold(operand.clone(), |inner, sign| self.apply(sign, &[inner]))
    }

    fn apply(&self, name: &str, operands: &[Term]) -> Option<Term> {
        let symbol = self.get(name).filter(|symbol| symbol.arity == operands.len())?;
        Some(symbol.meaning.instance(operands))
    }

    /// The symbol with this [`Symbol::name`].
    pub fn get(&self, name: &str) -> Option<&Symbol> {
        self.all.iter().find(|symbol| symbol.name == name)
    }

    /// The symbol that a user means by this name.
    pub fn typed(&self, name: &str) -> Option<&Symbol> {
        Some(&self.all[self.index_of_typed(name)?])
    }

    /// The index of the symbol that a user means by this name. A foreign name comes before any other,
    /// and the digits 0 and 1 stand for ⊥ and ⊤ as a last resort.
    pub fn index_of_typed(&self, name: &str) -> Option<usize> {
        let is_foreign = |symbol: &Symbol| symbol.foreign_name.as_deref() == Some(name);
        if let Some(index) = self.all.iter().position(is_foreign) {
            return Some(index);
        }
        if let Some(index) = self.all.iter().position(|symbol| symbol.name == name) {
            return Some(index);
        }
        match name {
            "0" => self.index_of_typed("⊥"),
            "1" => self.index_of_typed("⊤"),
            _ => None,
        }
    }

    /// The name of the connective whose table has this name in its head.
    pub fn connective_of_table<'a>(&'a self, head: &'a str) -> &'a str {
        let of_connectives = &self.all[..self.connective_count];
        match of_connectives.iter().find(|symbol| symbol.key == head) {
            Some(symbol) => symbol.meaning.name(),
            None => head,
        }
    }

    /// Gives ∧ or ∨, if that sign is another name of the same connective.
    pub fn familiar_infix_for(&self, symbol: &Symbol) -> Option<&'static str> {
        let is_same = |sign: &&str| self.get(sign).is_some_and(|one| one.meaning == symbol.meaning);
        ["∧", "∨"].into_iter().find(is_same)
    }

    /// The foreign names that can be typed. One with `#` would start a comment.
    pub fn foreign_names(&self) -> impl Iterator<Item = &String> {
        let all = self.all.iter().flat_map(|symbol| &symbol.foreign_name);
        all.filter(|name| !name.contains('#'))
    }

    /// What users call a symbol that the header has defined under this name.
    pub fn users_name<'a>(&'a self, name: &'a str) -> &'a str {
        let Some(index) = self.all.iter().position(|symbol| symbol.name == name) else {
            return name;
        };
        let symbol = &self.all[index];
        let Some(foreign_name) = &symbol.foreign_name else { return name };
        // A connective may spell a renamed sign otherwise, as `[]` does Δ.
        let is_a_connective = index < self.connective_count;
        let users_name = if is_a_connective { symbol.meaning.name() } else { foreign_name };
        if users_name.contains('#') { name } else { users_name }
    }
}

impl Familiar {
    /// Finds the connective that has one of its names. There is none if a second connective's name
    /// starts alike: a matrix with `impa` and `impl` has two implications, and → could mean either.
    fn connective_in<'a>(&self, matrix: &'a Matrix) -> Option<&'a Connective> {
        let is_alike = |connective: &&Connective| {
            connective.arity == self.arity
                && self.names.iter().any(|name| connective.name.starts_with(name))
        };
        match Vec::from_iter(matrix.connectives.iter().filter(is_alike))[..] {
            [only] if self.names.contains(&only.name.as_str()) => Some(only),
            _ => None,
        }
    }
}

/// What the reader calls a connective's name, if that is one token which can have such an arity.
fn token_of(connective: &Connective) -> Option<String> {
    let first = first_token(&connective.name);
    let fits = match (first.token, connective.arity) {
        (Kind::Word, _) => first.name == connective.name,
        (Kind::Sign('⊥' | '⊤'), 0) => true,
        (Kind::Sign('¬' | '∇' | 'Δ' | '∘' | '•'), 1) => true,
        (Kind::Sign('∧' | '∨'), 2) => true,
        (Kind::Sign(sign), 1 | 2) => FREE.contains(sign),
        _ => false,
    };
    let is_the_whole_name = first.rest.is_empty() && first.here == connective.name;
    if fits && is_the_whole_name { Some(first.name) } else { None }
}

/// The name, with as many primes after it as it needs to be free.
pub fn primed(name: &str, is_taken: impl Fn(&str) -> bool) -> String {
    let mut name = String::from(name);
    while is_taken(&name) {
        name.push('\'');
    }
    name
}

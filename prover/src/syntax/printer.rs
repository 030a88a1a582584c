//! Prints a term, with the brackets that both a reader and the checker need.

use super::grouping::Level;
use super::printed::{Formula, Role, Token, plain};
use super::term::Term;
use gsix_check::syntax::lexer::is_word_character;
use gsix_check::syntax::symbols::Form;
use gsix_check::syntax::token::is_printed_sign;
use rustc_hash::FxHashMap;
use std::fmt;

/// How the outermost symbol of a term is written.
#[derive(Clone, Copy)]
pub struct Spelling<'a> {
    pub name: &'a str,
    pub form: Form,
}

impl<'a> Spelling<'a> {
    /// The spelling that a claims file has. One operand follows a sign without brackets.
    pub fn of(term: &'a Term) -> Self {
        let form = if term.operands().len() == 1 { Form::Prefix } else { term.head().form };
        Self { name: term.name(), form }
    }

    fn is_an_arrow(self) -> bool {
        self.form == Form::Infix && Level::of(self.name) < Level::Other
    }
}

/// Which operands stand in brackets.
#[derive(Clone, Copy, PartialEq)]
pub enum Brackets {
    /// Only those that a reader needs have them, as in `p ∧ q ∧ r → neg(p)`.
    Needed,
    /// Each one with an infix has them, as in `((p ∧ q) ∧ r) → neg p`. This is for the formulas that
    /// the prover finds itself and gives to other programs, which need not know any precedence.
    AroundEachInfix,
}

/// The tokens of a term, one by one. A term may be exponentially long, so a caller can stop early.
pub fn tokens<'a>(
    term: &'a Term,
    brackets: Brackets,
    spell: impl Fn(&'a Term) -> Spelling<'a>,
) -> impl Iterator<Item = Token> {
    Printer { spell, brackets, pending: vec![Piece::Bare(term)], tokens: FxHashMap::default() }
}

impl Term {
    /// Its tokens as a claims file has them.
    pub fn tokens(&self) -> Formula {
        tokens(self, Brackets::Needed, Spelling::of).collect()
    }

    /// Its text with [`Brackets::AroundEachInfix`]. The connectives that `functions` names stand
    /// before their operands, as in `f(a, b)`.
    pub fn fully_bracketed<'a>(&'a self, functions: &[String]) -> String {
        let spell = |term: &'a Term| {
            let is_function = functions.iter().any(|name| name == term.name());
            if is_function && !term.operands().is_empty() {
                return Spelling { name: term.name(), form: Form::Function };
            }
            Spelling::of(term)
        };
        plain(&Vec::from_iter(tokens(self, Brackets::AroundEachInfix, spell)))
    }
}

impl fmt::Display for Term {
    fn fmt(&self, out: &mut fmt::Formatter) -> fmt::Result {
        out.write_str(&plain(&*self.tokens()))
    }
}

/// Something that is left to print.
#[derive(Clone, Copy)]
enum Piece<'a> {
    Bare(&'a Term),
    Bracketed(&'a Term),
    Symbol(Role, &'a str),
}

const OPEN: Piece = Piece::Symbol(Role::Tight, "(");
const CLOSE: Piece = Piece::Symbol(Role::Tight, ")");
const COMMA: Piece = Piece::Symbol(Role::Pause, ",");

impl<'a> Piece<'a> {
    fn operand(term: &'a Term, needs_brackets: bool) -> Self {
        if needs_brackets { Self::Bracketed(term) } else { Self::Bare(term) }
    }
}

struct Printer<'a, Spell> {
    spell: Spell,
    brackets: Brackets,
    /// The next piece is the last. A stack takes the place of recursion, as a term may be deep.
    pending: Vec<Piece<'a>>,
    /// Equal tokens share their text.
    tokens: FxHashMap<(Role, &'a str), Token>,
}

impl<'a, Spell: Fn(&'a Term) -> Spelling<'a>> Iterator for Printer<'a, Spell> {
    type Item = Token;

    fn next(&mut self) -> Option<Token> {
        loop {
            match self.pending.pop()? {
                Piece::Bare(term) => self.lay_out(term),
                Piece::Bracketed(term) => self.print_next(&[OPEN, Piece::Bare(term), CLOSE]),
                Piece::Symbol(role, text) => {
                    let token = self.tokens.entry((role, text));
                    return Some(
                        token.or_insert_with(|| Token { role, text: text.into() }).clone(),
                    );
                }
            }
        }
    }
}

impl<'a, Spell: Fn(&'a Term) -> Spelling<'a>> Printer<'a, Spell> {
    fn print_next(&mut self, pieces: &[Piece<'a>]) {
        self.pending.extend(pieces.iter().rev());
    }

    fn lay_out(&mut self, term: &'a Term) {
        let spelling = (self.spell)(term);
        let name = spelling.name;
        match term.operands() {
            [] if is_printed_sign(name) => self.print_next(&[Piece::Symbol(Role::Tight, name)]),
            [] => self.print_next(&[Piece::Symbol(Role::Word, name)]),
            [operand] if self.is_a_prefix(spelling) => {
                let needs_brackets = self.needs_brackets_after_prefix(name, operand);
                let prefix = Piece::Symbol(Role::Tight, name);
                self.print_next(&[prefix, Piece::operand(operand, needs_brackets)]);
            }
            [left, right] if spelling.form.is_between_operands() => {
                let continues_a_chain = self.is_a_chain(term, left);
                let left_needs_brackets = !continues_a_chain && self.is_unclear(left, spelling);
                self.print_next(&[
                    Piece::operand(left, left_needs_brackets),
                    Piece::Symbol(Role::Infix, name),
                    Piece::operand(right, self.is_unclear(right, spelling)),
                ]);
            }
            operands => {
                let mut call = vec![Piece::Symbol(Role::Word, name)];
                for (index, operand) in operands.iter().enumerate() {
                    call.push(if index == 0 { OPEN } else { COMMA });
                    call.push(Piece::Bare(operand));
                }
                call.push(CLOSE);
                self.print_next(&call);
            }
        }
    }

    /// Whether a connective with one operand is written as in `¬p`, and not as in `neg(p)`.
    fn is_a_prefix(&self, spelling: Spelling) -> bool {
        let is_a_word = spelling.name.ends_with(is_word_character);
        match self.brackets {
            Brackets::Needed => spelling.form == Form::Prefix && !is_a_word,
            Brackets::AroundEachInfix => spelling.form == Form::Prefix,
        }
    }

    fn needs_brackets_after_prefix(&self, prefix: &str, operand: &'a Term) -> bool {
        let inner = (self.spell)(operand);
        if inner.form.is_between_operands() {
            return true;
        }
        // Two symbols that a user has made up could run together into a third.
        let is_punctuation = |name: &str| name.bytes().all(|byte| byte.is_ascii_punctuation());
        match self.brackets {
            Brackets::Needed => !operand.is_atom() && !is_printed_sign(prefix),
            Brackets::AroundEachInfix => is_punctuation(prefix) && is_punctuation(inner.name),
        }
    }

    /// Whether the term and its left operand make a chain such as `p ∧ q ∧ r`.
    fn is_a_chain(&self, term: &'a Term, left: &'a Term) -> bool {
        let groups_to_the_left = matches!((self.spell)(left).form, Form::And | Form::Or);
        self.brackets == Brackets::Needed && groups_to_the_left && left.head() == term.head()
    }

    /// Whether the operand of this infix needs brackets. Only an arrow plainly binds more loosely
    /// than ∧ and ∨.
    fn is_unclear(&self, operand: &'a Term, infix: Spelling) -> bool {
        match (self.spell)(operand).form {
            Form::And | Form::Or => self.brackets != Brackets::Needed || !infix.is_an_arrow(),
            Form::Infix => true,
            Form::Alone | Form::Prefix | Form::Function => false,
        }
    }
}

#[cfg(test)]
mod tests {
    use super::*;
    use crate::syntax::kernel_table::{Abbreviations, terms_of};

    fn random_formula(random: &mut fastrand::Rng, depth: usize) -> String {
        if depth == 0 {
            return random.choice(["p", "q", "⊥", "⊤"]).unwrap().into();
        }
        let connective = random.choice(["¬", "¬", "∇", "Δ", "∘", "•", "∧", "∨"]).unwrap();
        let [left, right] = [(); 2].map(|()| {
            let depth = random.usize(..depth);
            random_formula(random, depth)
        });
        match connective {
            "∧" | "∨" => format!("({left} {connective} {right})"),
            _ => format!("{connective}{left}"),
        }
    }

    #[test]
    fn a_formula_of_six_prints_as_the_checker_prints_it() {
        let mut random = fastrand::Rng::with_seed(1);
        for _ in 0..2000 {
            let text = format!("⇒ {}", random_formula(&mut random, 6));
            let sequent = text.parse::<gsix_check::Claim>().unwrap().sequent;
            let terms = terms_of(&sequent.formulas, Abbreviations::Folded);
            assert_eq!(format!("⇒ {}", terms[sequent.right[0].index()]), sequent.statement(true));
        }
    }

    #[test]
    fn each_way_of_bracketing_has_its_text() {
        let [p, q, r] = ["p", "q", "r"].map(Term::atom);
        let chain = Term::apply("∧", &[Term::apply("∧", &[p.clone(), q]), r]);
        let term = Term::apply("→", &[chain, Term::apply("neg", &[p])]);
        assert_eq!(term.to_string(), "p ∧ q ∧ r → neg(p)");
        assert_eq!(term.fully_bracketed(&[]), "((p ∧ q) ∧ r) → neg p");
    }
}

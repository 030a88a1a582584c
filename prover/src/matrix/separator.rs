//! Reads a formula in the variable p over the connectives of a matrix.

use super::Connective;
use crate::syntax::term::Term;
use anyhow::{Context, Result, ensure};

/// A formula has at most this many characters, which bounds the parser's recursion.
const MOST_CHARACTERS: usize = 100;

/// A unary connective is a prefix, a binary one an infix, and a ternary one is written `f(a, b, c)`.
/// No precedence is known, so an infix inside another needs brackets.
pub fn parse(text: &str, connectives: &[Connective]) -> Result<Term> {
    ensure!(
        text.chars().count() <= MOST_CHARACTERS,
        "expected at most {MOST_CHARACTERS} characters (a limit)"
    );
    let mut parser = Parser { rest: text, connectives };
    let term = parser.term()?;
    ensure!(parser.rest.trim().is_empty(), "expected the end, found {:?}", parser.rest.trim());
    Ok(term)
}

struct Parser<'a> {
    rest: &'a str,
    connectives: &'a [Connective],
}

impl<'a> Parser<'a> {
    fn eat(&mut self, token: &str) -> bool {
        let Some(rest) = self.rest.trim_start().strip_prefix(token) else { return false };
        self.rest = rest;
        true
    }

    fn expect(&mut self, token: &str) -> Result<()> {
        ensure!(self.eat(token), "expected `{token}`, found {:?}", self.rest.trim());
        Ok(())
    }

    /// Takes the longest name of a connective that comes next, among those of a wanted arity.
    fn connective(&mut self, is_wanted: fn(usize) -> bool) -> Option<&'a Connective> {
        let text = self.rest.trim_start();
        let fits = |one: &&Connective| is_wanted(one.arity) && text.starts_with(&one.name);
        let longest = self.connectives.iter().filter(fits).max_by_key(|one| one.name.len())?;
        self.rest = &text[longest.name.len()..];
        Some(longest)
    }

    fn term(&mut self) -> Result<Term> {
        let first = self.operand()?;
        Ok(match self.connective(|arity| arity == 2) {
            Some(infix) => Term::apply(&infix.name, &[first, self.operand()?]),
            None => first,
        })
    }

    fn operand(&mut self) -> Result<Term> {
        let Some(Connective { name, arity, .. }) = self.connective(|arity| arity != 2) else {
            if self.eat("p") {
                return Ok(Term::letters(1).remove(0));
            }
            self.expect("(").context("expected `p`, a connective of the matrix, or a bracket")?;
            let inner = self.term()?;
            self.expect(")")?;
            return Ok(inner);
        };
        let mut operands = Vec::new();
        match arity {
            0 => {}
            1 => operands.push(self.operand()?),
            _ => {
                for before_operand in ["(", ",", ","] {
                    self.expect(before_operand)?;
                    operands.push(self.term()?);
                }
                self.expect(")")?;
            }
        }
        Ok(Term::apply(name, &operands))
    }
}

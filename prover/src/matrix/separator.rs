//! Reads a formula in the variable p over a matrix's own connectives.

use super::Connective;
use super::term::Term;
use anyhow::{Context, Result, ensure};

/// This bounds the recursion.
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
        self.rest.trim_start().strip_prefix(token).map(|rest| self.rest = rest).is_some()
    }

    fn expect(&mut self, token: &str) -> Result<()> {
        ensure!(self.eat(token), "expected `{token}`, found {:?}", self.rest.trim());
        Ok(())
    }

    fn connective(&mut self, infix: bool) -> Option<&'a Connective> {
        let fits = |c: &&Connective| {
            (c.arity == 2) == infix && self.rest.trim_start().starts_with(&c.name)
        };
        let longest = self.connectives.iter().filter(fits).max_by_key(|c| c.name.len())?;
        self.eat(&longest.name).then_some(longest)
    }

    fn term(&mut self) -> Result<Term> {
        let first = self.operand()?;
        Ok(match self.connective(true) {
            Some(infix) => Term::apply(&infix.name, &[first, self.operand()?]),
            None => first,
        })
    }

    fn operand(&mut self) -> Result<Term> {
        let Some(Connective { name, arity, .. }) = self.connective(false) else {
            if self.eat("p") {
                return Ok(Term::letters(1).remove(0));
            }
            self.expect("(").context("expected `p`, a connective of the matrix, or a bracket")?;
            let inner = self.term()?;
            return self.expect(")").map(|()| inner);
        };
        let mut operands = Vec::new();
        match arity {
            0 => {}
            1 => operands.push(self.operand()?),
            _ => {
                for opening in ["(", ",", ","] {
                    self.expect(opening)?;
                    operands.push(self.term()?);
                }
                self.expect(")")?;
            }
        }
        Ok(Term::apply(name, &operands))
    }
}

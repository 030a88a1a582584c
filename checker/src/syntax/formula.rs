//! The grammar of a formula.
//!
//! Prefixes bind most tightly, then ∧, then ∨, and then every other infix.
//!
//! A formula may be as deep as its line is long, so the parser does not recurse. Whatever still waits
//! for an operand is kept on a stack. This is how it reads `¬p ∧ q ∨ r`:
//!
//! | It has read | Finished | Waiting |
//! | --- | --- | --- |
//! | `¬p` | `p` | `¬` |
//! | `¬p ∧ q` | `p ¬ q` | `∧` |
//! | `¬p ∧ q ∨ r` | `p ¬ q ∧ r` | `∨` |
//! | the end | `p ¬ q ∧ r ∨` | |

use super::fault::{Cause, Result};
use super::lexer::Lexer;
use super::symbols::{Form, Meaning, Scope, Symbol, alone};
use super::tables::matrix::Set;
use super::token::Token;

/// A parsed formula.
#[derive(Clone)]
pub struct Tree {
    /// Each symbol follows its operands, so `¬p ∧ q` is `p`, `¬`, `q`, `∧`.
    pub symbols: Vec<Symbol>,
    /// How many bytes of its line follow the formula.
    pub rest: usize,
    /// The set of values that stands before a formula of a sequent, as in `{f, t}: p`.
    pub set: Option<Set>,
}

/// Something that has been read, and that waits for the end of an operand.
enum Waiting {
    /// A prefix, or an infix with its left operand.
    Connective(Symbol),
    Bracket,
    /// A function with its opening bracket, and the number of operands that it has so far.
    Call {
        function: Symbol,
        operands: usize,
    },
}

/// Says how much has ended with an operand that no infix follows.
#[derive(PartialEq)]
enum Ended {
    /// Only what stands in a pair of brackets has ended, or one operand of a function.
    Part,
    /// The whole formula has ended.
    Formula,
}

struct Parser<'a, 'text> {
    lexer: &'a mut Lexer<'text>,
    scope: Scope<'a>,
    /// The symbols of the tree so far.
    finished: Vec<Symbol>,
    /// The stack of what waits for an operand, with the innermost last.
    waiting: Vec<Waiting>,
}

/// Reads up to the first token that cannot belong to the formula.
pub fn parse(lexer: &mut Lexer, scope: Scope) -> Result<Tree> {
    let mut parser = Parser { lexer, scope, finished: Vec::new(), waiting: Vec::new() };
    parser.start_operand()?;
    // At the start of each round, an operand has just been read.
    loop {
        if let Some(next) = parser.symbol()
            && next.form.is_between_operands()
        {
            parser.infix(next)?;
        } else if parser.end_operand()? == Ended::Formula {
            return Ok(Tree { symbols: parser.finished, rest: parser.lexer.here.len(), set: None });
        }
    }
}

impl Parser<'_, '_> {
    /// Reads prefixes, functions and opening brackets, and then one symbol that has no operands.
    fn start_operand(&mut self) -> Result<()> {
        loop {
            if self.lexer.accept(Token::Open) {
                self.waiting.push(Waiting::Bracket);
                continue;
            }
            let symbol = self.first_symbol()?;
            self.lexer.advance();
            match symbol.form {
                Form::Alone => {
                    self.finished.push(symbol);
                    return Ok(());
                }
                Form::Prefix => self.waiting.push(Waiting::Connective(symbol)),
                // An infix that stands before its operands is called like a function.
                Form::Function | Form::And | Form::Or | Form::Infix => {
                    self.lexer.expect(Token::Open, Cause::NoOperands)?;
                    let function = Symbol { form: Form::Function, ..symbol };
                    self.waiting.push(Waiting::Call { function, operands: 0 });
                }
            }
        }
    }

    /// Gives the symbol at the lexer, or a fault if no operand can start with that token.
    fn first_symbol(&self) -> Result<Symbol> {
        if self.lexer.token == Token::Set {
            return Err(self.lexer.fault(Cause::MisplacedSet));
        }
        let Some(symbol) = self.symbol() else { return Err(self.lexer.fault(Cause::NoFormula)) };
        // Only an infix that has a table may be called, as in `→(p, q)`.
        let has_a_table = matches!(symbol.meaning, Meaning::Table(_));
        if symbol.form.is_between_operands() && !has_a_table {
            return Err(self.lexer.fault(Cause::NoFormula));
        }
        // A variable or a constant takes no operands, so `p(q)` is refused at the `p`.
        let looks_called = self.lexer.token == Token::Word && self.lexer.rest.starts_with('(');
        if looks_called && symbol.arity == 0 {
            return Err(self.lexer.fault(Cause::NoFunction));
        }
        Ok(symbol)
    }

    /// Reads the infix at the lexer, and the start of its right operand.
    fn infix(&mut self, infix: Symbol) -> Result<()> {
        // Its left operand takes in whatever binds more tightly. ∧ and ∨ associate to the left.
        if infix.form == Form::And {
            self.finish_connectives(&[Form::Prefix, Form::And]);
        } else {
            self.finish_connectives(&[Form::Prefix, Form::And, Form::Or]);
        }
        if infix.form == Form::Infix {
            self.check_needs_no_brackets(&infix)?;
        }
        self.lexer.advance();
        self.waiting.push(Waiting::Connective(infix));
        self.start_operand()
    }

    /// Two infixes other than ∧ and ∨ need brackets, unless both are →, which associates to the right.
    fn check_needs_no_brackets(&self, infix: &Symbol) -> Result<()> {
        // All that binds more tightly is finished, so a connective that still waits is such an infix.
        let Some(Waiting::Connective(earlier)) = self.waiting.last() else { return Ok(()) };
        let both_are_arrows = self.lexer.name == "→" && earlier == infix;
        if both_are_arrows { Ok(()) } else { Err(self.lexer.fault(Cause::TwoInfixes)) }
    }

    /// No infix follows, so the operand ends all that waits for it, up to the innermost open bracket.
    fn end_operand(&mut self) -> Result<Ended> {
        while let Some(innermost) = self.waiting.pop() {
            match innermost {
                Waiting::Connective(connective) => self.finished.push(connective),
                Waiting::Bracket => {
                    self.lexer.expect(Token::Close, Cause::OpenBracket)?;
                    return Ok(Ended::Part);
                }
                Waiting::Call { function, operands } => {
                    self.continue_call(function, operands + 1)?;
                    return Ok(Ended::Part);
                }
            }
        }
        Ok(Ended::Formula)
    }

    /// Moves the innermost waiting connectives into the tree, as long as they have one of these forms.
    fn finish_connectives(&mut self, forms: &[Form]) {
        let is_finished = |innermost: &mut Waiting| match innermost {
            Waiting::Connective(connective) => forms.contains(&connective.form),
            Waiting::Bracket | Waiting::Call { .. } => false,
        };
        while let Some(Waiting::Connective(connective)) = self.waiting.pop_if(is_finished) {
            self.finished.push(connective);
        }
    }

    /// Reads what follows an operand of a function. After the last operand that is `)`, and after any
    /// other it is `,` and the start of the next. `operands` includes the one that has just been read.
    fn continue_call(&mut self, function: Symbol, operands: usize) -> Result<()> {
        if operands == function.arity {
            self.lexer.expect(Token::Close, Cause::TooManyOperands)?;
            self.finished.push(function);
            return Ok(());
        }
        self.lexer.expect(Token::Comma, Cause::TooFewOperands)?;
        self.waiting.push(Waiting::Call { function, operands });
        self.start_operand()
    }

    /// What the token at the lexer stands for, if it has a meaning in a formula.
    fn symbol(&self) -> Option<Symbol> {
        if let Some(symbol) = (self.scope)(&self.lexer.name) {
            return Some(symbol);
        }
        match self.lexer.token {
            Token::Word => Some(alone(Meaning::Variable(self.lexer.name.clone()))),
            // Until it gets a meaning of its own, ∼ is ¬.
            Token::Sign('∼') => (self.scope)("¬"),
            _ => None,
        }
    }
}

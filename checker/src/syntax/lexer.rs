//! Walks through the tokens of a line.
//!
//! Wherever a token may start, these are tried in order: a set of values, the tokens that a matrix has
//! declared, a word or a keyword, the longest spelling of any other token, and a command of LaTeX.

use super::fault::{Cause, Fault, Result};
use super::tables::names::declared_at;
use super::token::{Token, longest_spelling, spelling};
pub use crate::kernel::name::{MAX_NAME_BYTES, is_word_character, starts_word};

/// What a command of LaTeX stands for.
pub enum Command {
    Space,
    Token(Token),
    /// A Greek letter, which starts a word.
    Letter(&'static str),
}

/// The function that reads a command at the start of a text, and also returns the text after it. A
/// strict reading has no such function.
pub type Latex = Option<fn(&str) -> Option<(Command, &str)>>;

/// A lexer stands at one token of a line.
#[derive(Clone)]
pub struct Lexer<'a> {
    pub token: Token,
    /// The name of a word or of a declared token, or a sign as it is printed. Other tokens have none.
    pub name: String,
    /// The line from the start of the token on.
    pub here: &'a str,
    /// The line from the end of the token on.
    pub rest: &'a str,
    latex: Latex,
    /// The tokens that a matrix has declared. In Six there are none.
    declared: &'a [String],
}

impl<'a> Lexer<'a> {
    /// The new lexer stands at the first token of the text.
    pub fn new(text: &'a str, latex: Latex, declared: &'a [String]) -> Self {
        let mut lexer = Self {
            token: Token::End,
            name: String::new(),
            here: text,
            rest: text,
            latex,
            declared,
        };
        lexer.advance();
        lexer
    }

    /// Moves to the next token.
    pub fn advance(&mut self) {
        self.name.clear();
        self.here = self.rest.trim_start();
        while !self.read_plain_token() {
            // LaTeX is tried last, so it cannot change how any other text is read.
            let command = self.latex.and_then(|read| read(self.here));
            match command {
                // This command is only white space, so the token is still to come.
                Some((Command::Space, rest)) => {
                    self.here = rest.trim_start();
                    continue;
                }
                Some((Command::Token(token), rest)) => self.set_token(token, rest),
                Some((Command::Letter(letter), rest)) => {
                    self.name += letter;
                    self.read_word(rest);
                }
                None if self.here.is_empty() => self.set_token(Token::End, ""),
                None => self.set_token(Token::Unknown, ""),
            }
            return;
        }
    }

    /// The token as it is written.
    pub fn spelled(&self) -> &'a str {
        &self.here[..self.here.len() - self.rest.len()]
    }

    /// Moves on if the lexer stands at this token, and returns whether it did.
    pub fn accept(&mut self, token: Token) -> bool {
        if self.token != token {
            return false;
        }
        self.advance();
        true
    }

    /// Moves past this token. If the lexer stands at any other, that is a fault with the given cause.
    pub fn expect(&mut self, token: Token, otherwise: Cause) -> Result<()> {
        if self.accept(token) { Ok(()) } else { Err(self.fault(otherwise)) }
    }

    /// A fault at the start of the token.
    pub fn fault(&self, cause: Cause) -> Fault {
        cause.at(self.here.len())
    }

    /// Reads the token here if it needs no LaTeX, and returns whether it did.
    fn read_plain_token(&mut self) -> bool {
        let text = self.here;
        if let Some((_, rest)) = set_with_colon(text) {
            self.set_token(Token::Set, rest);
            return true;
        }
        if let Some(name) = declared_at(self.declared, text) {
            self.name += name;
            self.set_token(Token::Declared, &text[name.len()..]);
            return true;
        }
        if text.starts_with(starts_word) {
            let (word, rest) = split_while(text, is_word_character);
            match spelling(word) {
                Some(keyword) => self.set_token(keyword, rest),
                None => self.read_word(text),
            }
            return true;
        }
        let Some((token, rest)) = longest_spelling(text) else { return false };
        self.set_token(token, rest);
        true
    }

    /// Adds the word at the start of the text to the name, which may hold a Greek letter already.
    fn read_word(&mut self, text: &'a str) {
        let (stem, mut rest) = split_while(text, is_word_character);
        self.name += stem;
        // The braces of an index are dropped, so `p_{12}'` is the word `p_12'`.
        if stem.ends_with('_')
            && let Some((index, after_braces)) = braced_index(rest)
        {
            let (primes, after_primes) = split_while(after_braces, |c| c == '\'');
            self.name.extend([index, primes]);
            rest = after_primes;
        }
        // After `table α`, the word that is written `\alpha` is that declared token too.
        let token = if self.declared.contains(&self.name) { Token::Declared } else { Token::Word };
        self.set_token(token, rest);
    }

    /// Makes the lexer stand at this token, after which the line goes on with `rest`.
    fn set_token(&mut self, token: Token, rest: &'a str) {
        if let Token::Sign(sign) = token {
            self.name.push(sign);
        }
        self.token = token;
        self.rest = rest;
    }
}

/// If the text starts with braces and a colon, returns what the braces hold and the text after the colon.
/// No other token of a claim has a colon after a brace, so this hides none.
pub fn set_with_colon(text: &str) -> Option<(&str, &str)> {
    let (list, rest) = split_while(text.strip_prefix('{')?, |c| c != '{' && c != '}');
    let after_braces = rest.strip_prefix('}')?;
    Some((list, after_braces.trim_start().strip_prefix(':')?))
}

/// If the text starts with word characters in braces, returns those and the text after the braces.
fn braced_index(text: &str) -> Option<(&str, &str)> {
    let (index, rest) = split_while(text.strip_prefix('{')?, is_word_character);
    Some((index, rest.strip_prefix('}')?))
}

/// The longest start of the text whose characters all pass the test, and the text after it.
pub fn split_while(text: &str, keep: impl Fn(char) -> bool) -> (&str, &str) {
    text.split_at(text.find(|c| !keep(c)).unwrap_or(text.len()))
}

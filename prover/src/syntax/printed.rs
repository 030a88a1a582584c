//! A formula or a statement as the tokens that are printed.

use super::token::{self, Kind, ends_operand, parts_formulas};
use gsix_check::syntax::lexer::is_word_character;
use std::ops::Deref;
use std::rc::Rc;

#[derive(Clone, Copy, PartialEq, Eq, Hash)]
pub enum Role {
    /// A variable, or a word that names a connective.
    Word,
    /// A constant, a prefix or a bracket.
    Tight,
    Infix,
    Relation,
    /// A truth value. It is set upright, so that it is not taken for a variable.
    Value,
    /// A comma or a semicolon.
    Pause,
}

#[derive(Clone, PartialEq, Eq, Hash)]
pub struct Token {
    pub role: Role,
    pub text: Rc<str>,
}

impl Token {
    pub fn new(role: Role, text: impl ToString) -> Self {
        Self { role, text: text.to_string().into() }
    }

    pub fn is_word(&self) -> bool {
        self.text.starts_with(|c: char| c != 'Δ' && (c.is_alphabetic() || c == '_'))
    }
}

/// A formula or a statement, as its symbols in order.
pub type Formula = Rc<[Token]>;

/// Splits text that has parsed. Whatever follows an operand is an infix, unless it is punctuation.
pub fn tokens_of(text: &str) -> Vec<Token> {
    let mut after_operand = false;
    let token = |token: token::Lexeme| {
        let role = match token.token {
            Kind::Comma | Kind::Semicolon => Role::Pause,
            kind if parts_formulas(kind) => Role::Relation,
            Kind::Open | Kind::Close => Role::Tight,
            _ if after_operand => Role::Infix,
            Kind::Word => Role::Word,
            _ => Role::Tight,
        };
        after_operand = role != Role::Infix && ends_operand(token.token);
        Token::new(role, token.name)
    };
    let mut tokens = Vec::from_iter(token::tokens(text).map(token));
    // The lexer stops at the mark of a text that was cut short.
    if text.contains('…') {
        tokens.push(Token::new(Role::Tight, '…'));
    }
    tokens
}

/// The tokens of a set of values, as in `{t, u}`.
pub fn set_of_values(names: &[impl AsRef<str>]) -> Vec<Token> {
    let mut tokens = vec![Token::new(Role::Tight, '{')];
    for (index, name) in names.iter().enumerate() {
        if index > 0 {
            tokens.push(Token::new(Role::Pause, ','));
        }
        tokens.push(Token::new(Role::Value, name.as_ref()));
    }
    tokens.push(Token::new(Role::Tight, '}'));
    tokens
}

/// The text of tokens. `spell` gives that of each symbol.
pub fn printed<'a, Text: Deref<Target = str>>(
    tokens: impl IntoIterator<Item = &'a Token>,
    spell: impl Fn(&'a Token) -> Text,
) -> String {
    let mut text = String::new();
    for token in tokens {
        let spelled = spell(token);
        let is_spaced = matches!(token.role, Role::Infix | Role::Relation);
        let would_join =
            token.text.starts_with(is_word_character) && text.ends_with(is_word_character);
        if (is_spaced || would_join) && !text.is_empty() && !text.ends_with(' ') {
            text.push(' ');
        }
        // After an empty side, the semicolon follows the arrow at once.
        if token.role == Role::Pause && &*token.text == ";" {
            text.truncate(text.trim_end().len());
        }
        text += &spelled;
        if (is_spaced || token.role == Role::Pause) && !spelled.ends_with(' ') {
            text.push(' ');
        }
    }
    text.truncate(text.trim_end().len());
    text
}

pub fn plain<'a>(tokens: impl IntoIterator<Item = &'a Token>) -> String {
    printed(tokens, |token| &*token.text)
}

/// Tokens past `limit` bytes are replaced by `…`.
pub fn cut_short(tokens: impl Iterator<Item = Token>, mut limit: usize) -> Vec<Token> {
    let mut kept = Vec::new();
    for token in tokens {
        let Some(room) = limit.checked_sub(token.text.len()) else {
            kept.push(Token::new(Role::Tight, '…'));
            break;
        };
        kept.push(token);
        limit = room;
    }
    kept
}

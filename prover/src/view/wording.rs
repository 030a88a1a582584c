//! A statement as its writer's own tokens.

use super::figure::{Role, Token};
use crate::statement::spelling::{self, is_relation};
use gsix_check::syntax::lexer::WORD;

/// For text that has parsed. Whatever follows an operand is an infix, unless it is punctuation.
pub fn tokens_of(text: &str) -> Vec<Token> {
    let mut after_operand = false;
    let token = |token: spelling::Token| {
        let (role, text) = match token.token {
            '⫽' => (Role::Relation, "//"),
            '≔' => (Role::Relation, ":="),
            symbol if is_relation(symbol) => (Role::Relation, &*token.name),
            ',' | ';' => (Role::Pause, &*token.name),
            '(' | ')' => (Role::Tight, &*token.name),
            _ if after_operand => (Role::Infix, &*token.name),
            WORD => (Role::Word, &*token.name),
            _ => (Role::Tight, &*token.name),
        };
        after_operand = role == Role::Word || role == Role::Tight && ")⊥⊤01".contains(token.token);
        Token::new(role, text)
    };
    let mut tokens = Vec::from_iter(spelling::tokens(text).map(token));
    tokens.extend(text.contains('…').then(|| Token::new(Role::Tight, '…')));
    tokens
}

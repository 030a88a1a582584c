//! The tokens of a line, for what the prover reads besides the grammar.

use gsix_check::lenient::LATEX;
use gsix_check::syntax::lexer::Lexer;
pub use gsix_check::syntax::token::Token as Kind;

/// A token as it was typed: its kind, its name, and the text from its start and from its end.
pub type Lexeme<'a> = Lexer<'a>;

/// Reads the first token of the text. Its name is its printed form, even where the checker's lexer
/// gives none.
pub fn first_token(text: &str) -> Lexeme<'_> {
    named(Lexer::new(text, LATEX, &[]))
}

/// Reads tokens up to the end of the line, or to the first character that starts no token.
pub fn tokens(text: &str) -> impl Iterator<Item = Lexeme<'_>> {
    tokens_among(text, &[])
}

/// Reads as [`tokens`] does, and also knows the names that a matrix has declared.
pub fn tokens_among<'a>(text: &'a str, declared: &'a [String]) -> impl Iterator<Item = Lexeme<'a>> {
    let first = move |text| named(Lexer::new(text, LATEX, declared));
    let all = std::iter::successors(Some(first(text)), move |last| Some(first(last.rest)));
    all.take_while(|token| !matches!(token.token, Kind::End | Kind::Unknown))
}

fn named(mut token: Lexeme) -> Lexeme {
    match token.token {
        Kind::Affirmed(relation) => token.name.push(relation.sign()),
        Kind::Denied(relation) => token.name.push(relation.denial()),
        Kind::Open => token.name += "(",
        Kind::Close => token.name += ")",
        Kind::Comma => token.name += ",",
        Kind::Semicolon => token.name += ";",
        Kind::Therefore => token.name += "//",
        Kind::Defines => token.name += ":=",
        Kind::EmptySet => token.name += "∅",
        Kind::Set => token.name = token.spelled().into(),
        Kind::Word | Kind::Declared | Kind::Sign(_) | Kind::End | Kind::Unknown => {}
    }
    token
}

pub fn is_relation(kind: Kind) -> bool {
    matches!(kind, Kind::Affirmed(_) | Kind::Denied(_))
}

/// Tells whether the token is a bracket or a comma.
pub fn is_punctuation(kind: Kind) -> bool {
    matches!(kind, Kind::Open | Kind::Close | Kind::Comma)
}

/// Tells whether this token stands between formulas. Between the operands of a function, it parts only
/// those.
pub fn parts_formulas(kind: Kind) -> bool {
    use Kind::{Comma, Defines, Semicolon, Set, Therefore};
    is_relation(kind) || matches!(kind, Comma | Semicolon | Therefore | Defines | Set)
}

/// Tells whether an operand can end with this token. A word that is an infix ends none, which the
/// caller must tell from its position.
pub fn ends_operand(kind: Kind) -> bool {
    matches!(kind, Kind::Word | Kind::Close | Kind::Sign('⊥' | '⊤' | '0' | '1'))
}

/// Tells whether the whole text is one word.
pub fn is_word(text: &str) -> bool {
    let token = first_token(text);
    token.token == Kind::Word && token.name == text
}

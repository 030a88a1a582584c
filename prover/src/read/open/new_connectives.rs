//! Finds the connectives of a line that have no meaning yet. Where each stands tells its arity.

use crate::read::language::Language;
use crate::syntax::token::{Kind, Lexeme, is_relation};
use gsix_check::lenient::LATEX;
use gsix_check::syntax::lexer::{Lexer, is_word_character};
use gsix_check::syntax::line::{Keyword, keyword, split_name};
use gsix_check::syntax::symbols::Form;

/// These signs are taken for nothing but infixes, so a misplaced one gets the parser's message.
const INFIXES: &str = "∧∨→↔⊃≡";
const CONSTANTS: &str = "⊥⊤01";
/// No connective is guessed from these characters, which a repair may take for punctuation.
const PUNCTUATION: &str = "(),:;.\"'`´$\\[]{}<>=|/_‘’“”…⊢⊣\u{FFFD}";

pub struct New<'a> {
    pub name: String,
    pub arity: usize,
    /// The line from this connective on.
    pub here: &'a str,
    pub is_a_word_between_operands: bool,
}

/// The tokens of a line. Any character that starts no token is one by itself.
pub fn tokens<'a>(text: &'a str, declared: &'a [String]) -> Vec<Lexeme<'a>> {
    let mut all = Vec::new();
    let mut rest = split_name(text).1;
    loop {
        let mut token = Lexer::new(rest, LATEX, declared);
        if token.token == Kind::End {
            return all;
        }
        if token.token == Kind::Unknown {
            let (character, after) = token.here.split_at(token.here.ceil_char_boundary(1));
            token.name = character.into();
            token.rest = after;
        }
        rest = token.rest;
        all.push(token);
    }
}

/// Tells whether the tokens are those of a claim or of a definition, and not of a table.
pub fn have_formulas(tokens: &[Lexeme]) -> bool {
    tokens.iter().any(|token| is_relation(token.token) || token.token == Kind::Defines)
}

/// Finds the first connective of a claim, or of the body of a definition, that has no meaning.
pub fn first<'a>(tokens: &[Lexeme<'a>], language: Language) -> Option<New<'a>> {
    let is_a_definition = keyword(tokens.first()?) == Some(Keyword::Def);
    let end_of_head =
        tokens.iter().position(|token| is_a_definition && token.token == Kind::Defines);
    let tokens = &tokens[end_of_head.map_or(0, |index| index + 1)..];
    let mut is_after_an_operand = false;
    for (index, token) in tokens.iter().enumerate() {
        let later = &tokens[index + 1..];
        if !may_be_a_connective(token) {
            is_after_an_operand = is_closing(token);
            continue;
        }
        if let Some(symbol) = language.symbol(&token.name) {
            is_after_an_operand = symbol.form == Form::Alone;
            continue;
        }
        let arity = if is_after_an_operand {
            arity_between(token, later)
        } else {
            arity_before(token, later)
        };
        if let Some(arity) = arity {
            let is_a_word_between_operands = is_after_an_operand && token.token == Kind::Word;
            return Some(New {
                name: token.name.clone(),
                arity,
                here: token.here,
                is_a_word_between_operands,
            });
        }
        is_after_an_operand = true;
    }
    None
}

fn may_be_a_connective(token: &Lexeme) -> bool {
    match token.token {
        Kind::Word | Kind::Declared | Kind::Sign(_) => true,
        Kind::Unknown => {
            let is_unfit =
                |c: char| PUNCTUATION.contains(c) || is_word_character(c) || c.is_control();
            !token.name.contains(is_unfit)
        }
        _ => false,
    }
}

fn is_closing(token: &Lexeme) -> bool {
    token.token == Kind::Close || matches!(&*token.name, "]" | "}")
}

fn starts_an_operand(tokens: &[Lexeme]) -> bool {
    match tokens {
        [first, rest @ ..] if INFIXES.contains(&first.name) && !first.name.is_empty() => {
            operands_in_brackets(rest) == Some(2)
        }
        [first, ..] => may_be_a_connective(first) || first.token == Kind::Open || first.name == "[",
        [] => false,
    }
}

/// A sign is an infix even if its second operand is missing, so that the parser reports just that.
fn arity_between(token: &Lexeme, later: &[Lexeme]) -> Option<usize> {
    let is_a_sign = matches!(token.token, Kind::Sign(sign) if !CONSTANTS.contains(sign));
    if is_a_sign || starts_an_operand(later) { Some(2) } else { None }
}

/// Gives the arity of a token that stands where an operand starts, unless it is a variable or misplaced.
fn arity_before(token: &Lexeme, later: &[Lexeme]) -> Option<usize> {
    let called_with = operands_in_brackets(later);
    match token.token {
        Kind::Word if token.rest.starts_with('(') => called_with,
        Kind::Word => None,
        Kind::Sign(sign) if CONSTANTS.contains(sign) => Some(0),
        Kind::Sign(sign) if INFIXES.contains(sign) => called_with.filter(|&count| count == 2),
        _ if called_with.is_some() => called_with,
        _ => Some(usize::from(starts_an_operand(later))),
    }
}

/// If the tokens start with a pair of brackets, counts the formulas between those.
fn operands_in_brackets(tokens: &[Lexeme]) -> Option<usize> {
    if tokens.first()?.token != Kind::Open {
        return None;
    }
    let mut depth = 0;
    let mut count = 1;
    for token in tokens {
        match token.token {
            Kind::Open => depth += 1,
            Kind::Close if depth == 1 => return Some(count),
            Kind::Close => depth -= 1,
            Kind::Comma if depth == 1 => count += 1,
            _ => {}
        }
    }
    None
}

/// Reads the head of a table that has no columns, such as `table e` or `table a ⋅ b`, as a name and an arity.
pub fn head_without_columns(text: &str) -> Option<(&str, usize)> {
    match Vec::from_iter(text.split_whitespace())[..] {
        ["table", "a", name, "b"] => Some((name, 2)),
        ["table", start, "b,", "c)"] => Some((start.strip_suffix("(a,")?, 3)),
        ["table", name, "a"] => Some((name, 1)),
        ["table", name] => match name.strip_suffix('a') {
            Some(prefix) if prefix.ends_with(|last| !is_word_character(last)) => Some((prefix, 1)),
            _ => Some((name, 0)),
        },
        _ => None,
    }
}

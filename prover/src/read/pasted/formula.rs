//! Reads the formula that heads a table or a column, as in `p → q`, `res(a, b)` or `¬`.

use super::markup;
use crate::read::repair::pattern::pattern;
use crate::syntax::token::{Kind, is_word};
use gsix_check::syntax::lexer::is_word_character;
use gsix_check::syntax::token::spelling;

/// A connective with the variables to which a head applies it.
#[derive(Clone)]
pub struct Applied {
    pub name: String,
    /// This is empty if the head gives the name alone.
    pub operands: Vec<String>,
}

impl Applied {
    pub fn parse(text: &str) -> Option<Self> {
        let printed = markup::printed(text);
        let within_brackets = printed.strip_prefix('(').and_then(|rest| rest.strip_suffix(')'));
        let text = within_brackets.unwrap_or(&printed);
        let (name, operands) = as_a_call(text).or_else(|| in_pieces(text))?;
        let is_distinct = |(index, one): (usize, &&str)| !operands[..index].contains(one);
        if !operands.iter().all(|one| is_word(one)) || !operands.iter().enumerate().all(is_distinct)
        {
            return None;
        }
        let operands = operands.into_iter().map(String::from).collect();
        Some(Self { name: without_function_letter(name).into(), operands })
    }

    /// Whether its variables stand against the order of the alphabet, as in `q → p`.
    pub fn is_reversed(&self) -> bool {
        let is_latin = |name: &String| name.starts_with(|first: char| first.is_ascii_alphabetic());
        self.operands.iter().all(is_latin) && !self.operands.is_sorted()
    }
}

/// Whether the text is one letter, perhaps with an index, as a variable in the head of a table is.
pub fn is_a_letter(text: &str) -> bool {
    let mut characters = text.chars();
    let is_an_index = |c: char| c.is_numeric() || "_'".contains(c);
    is_word(text) && characters.next().is_some() && characters.all(is_an_index)
}

fn as_a_call(text: &str) -> Option<(&str, Vec<&str>)> {
    let (name, operands) = text.strip_suffix(')')?.split_once('(')?;
    let name = name.trim();
    if name.contains(char::is_whitespace) {
        return None;
    }
    Some((name, operands.split(',').map(str::trim).collect()))
}

fn in_pieces(text: &str) -> Option<(&str, Vec<&str>)> {
    match Vec::from_iter(text.split_whitespace())[..] {
        [left, name, right] => Some((name, vec![left, right])),
        [name, operand] => Some((name, vec![operand])),
        [piece] => Some(glued(piece).unwrap_or((piece, Vec::new()))),
        _ => None,
    }
}

/// Takes `p→q`, `¬p` and `Lp` apart.
fn glued(piece: &str) -> Option<(&str, Vec<&str>)> {
    if pattern!("^[A-Z][apx]$").is_match(piece) {
        let (name, operand) = piece.split_at(1);
        return Some((name, vec![operand]));
    }
    let before_last_word = piece.trim_end_matches(is_word_character);
    let last = &piece[before_last_word.len()..];
    let name = before_last_word.trim_start_matches(is_word_character);
    let first = &before_last_word[..before_last_word.len() - name.len()];
    match first {
        _ if name.is_empty() || name == "\\" || !is_a_letter(last) => None,
        "" => Some((name, vec![last])),
        _ if is_a_letter(first) => Some((name, vec![first, last])),
        _ => None,
    }
}

/// Books call the truth function of ∧ `f_∧`.
fn without_function_letter(name: &str) -> &str {
    match name.strip_prefix("f_") {
        Some(sign) if matches!(spelling(sign), Some(Kind::Sign(_))) => sign,
        _ => name,
    }
}

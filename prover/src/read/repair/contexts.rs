//! The letters that stand for the contexts of a rule, as in `Γ, α ⇒ Δ`.

use super::latex::printed_symbol;
use super::pattern::pattern;
use crate::syntax::token::{Kind, first_token, is_relation};
use gsix_check::syntax::lexer::is_word_character;
use regex_lite::Captures;

/// Δ is no letter of a variable, so it is renamed to the first of these that its line does not have.
const LETTERS: [&str; 6] = ["Σ", "Π", "Θ", "Λ", "Ξ", "Γ"];
const IN_ASCII: [&str; 7] = ["Gamma", "Delta", "Sigma", "Pi", "Theta", "Lambda", "Xi"];

/// Tells whether a variable is one of these letters. It may have an index or primes.
pub fn is_a_context(variable: &str) -> bool {
    let is_a_suffix =
        |rest: &str| rest.starts_with('_') || rest.chars().all(|c| c.is_numeric() || c == '\'');
    LETTERS
        .iter()
        .chain(&IN_ASCII)
        .filter_map(|letter| variable.strip_prefix(letter))
        .any(is_a_suffix)
}

/// Writes each context as a variable. A Δ that lacks an operand is a context if the line has another.
pub fn as_variables(statement: &str) -> String {
    let printed = pattern!(r"\\([A-Za-z]+)").replace_all(statement, |found: &Captures| {
        let letter = printed_symbol(&found[1]).filter(|letter| LETTERS.contains(&&**letter));
        letter.unwrap_or_else(|| found[0].into())
    });
    let is_another = |word: &str| is_a_context(word) && !word.starts_with("Delta");
    if !printed.split(|c| !is_word_character(c)).any(is_another) {
        return statement.into();
    }
    let Some(free) = LETTERS.iter().find(|letter| !printed.contains(**letter)) else {
        return printed.into();
    };
    let delta = pattern!(r"(?:Δ|∆|\\Delta|\bDelta)((?:_\{\w+\}|_\w+|[0-9₀-₉]+)?'*)");
    let renamed = delta.replace_all(&printed, |found: &Captures| {
        let end = found.get(0).expect("group 0 is the whole match").end();
        if ends_a_formula(&printed[end..]) {
            format!("{free}{}", &found[1])
        } else {
            found[0].into()
        }
    });
    renamed.into()
}

fn ends_a_formula(rest: &str) -> bool {
    let next = first_token(rest);
    match next.token {
        Kind::Comma | Kind::Semicolon | Kind::Therefore | Kind::End => true,
        Kind::Unknown => next.here.starts_with('.'),
        kind => is_relation(kind),
    }
}

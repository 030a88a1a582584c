//! Finds the label of a rule where a paper puts it, as in `(□⇒1) p ⇒ // □p ⇒`.
//!
//! A label is seldom a name that a claim can have. So the claim gets a name in words, and a comment keeps
//! the label.

use super::latex::printed_symbol;
use super::pattern::pattern;
use crate::syntax::token::{Kind, first_token, is_relation};
use gsix_check::syntax::lexer::{is_word_character, starts_word};
use gsix_check::syntax::token::spelling;
use regex_lite::Captures;

/// A label has at most this many characters, once its LaTeX is printed.
const LONGEST: usize = 40;
const COMMENT: &str = "# label:";

#[rustfmt::skip]
const WORDS: [(char, &str); 16] = [
    ('¬', "not"), ('∧', "and"), ('∨', "or"), ('→', "implies"), ('⊃', "implies"), ('↔', "iff"),
    ('□', "box"), ('◇', "diamond"), ('∇', "nabla"), ('Δ', "delta"), ('∘', "circ"), ('•', "bullet"),
    ('∼', "tilde"), ('⊥', "bot"), ('⊤', "top"), ('⊗', "times"),
];

pub struct Labelled<'a> {
    pub label: String,
    /// The line without its label.
    pub statement: &'a str,
}

/// Lists the ways in which the line may have a label: before a colon, or in brackets at either end.
pub fn readings<'a>(line: &'a str, is_defined: &dyn Fn(&str) -> bool) -> Vec<Labelled<'a>> {
    let before_a_colon = pattern!(r"^[\s$]*[(\[]?(?<label>[^:;()]+?)[)\]]?[\s$]*:(?<rest>[^=].*)$");
    let at_the_start = pattern!(r"^[\s$]*[(\[](?<label>[^()]+?)[)\]]\$?\s(?<rest>.*)$");
    let at_the_end = pattern!(r"^(?<rest>.*)\s\$?[(\[](?<label>[^()]+)[)\]][\s$]*$");
    let split = |found: Captures<'a>| {
        let label = printed(found.name("label")?.as_str())?;
        Some(Labelled { label, statement: found.name("rest")?.as_str() })
    };
    // A colon after a brace ends a set of values.
    if !line.contains("}:")
        && let Some(labelled) = before_a_colon.captures(line).and_then(split)
    {
        return vec![labelled];
    }
    let in_brackets = [at_the_start, at_the_end].map(|one| one.captures(line).and_then(split));
    in_brackets.into_iter().flatten().filter(|one| !may_be_a_formula(one, is_defined)).collect()
}

/// The label as it is printed. Returns `None` if that is empty, too long, or no visible text.
fn printed(typed: &str) -> Option<String> {
    let command = pattern!(r"\\([A-Za-z]+) *");
    let symbols = command.replace_all(typed, |found: &Captures| {
        let as_a_relation = first_token(&found[0]);
        match printed_symbol(&found[1]) {
            Some(symbol) => symbol,
            None if is_relation(as_a_relation.token) => as_a_relation.name,
            // Any other command only chooses a font or adds space.
            None => String::new(),
        }
    });
    let label = symbols.replace(['$', '{', '}'], "").trim().to_string();
    let fits = (1..=LONGEST).contains(&label.chars().count());
    if fits && !label.contains(char::is_control) { Some(label) } else { None }
}

/// What stands in brackets is no label if it relates two variables, or has one that the statement has too.
fn may_be_a_formula(
    Labelled { label, statement }: &Labelled,
    is_defined: &dyn Fn(&str) -> bool,
) -> bool {
    let is_a_variable = |word: &&str| spelling(word).is_none() && !is_defined(word);
    let variables = Vec::from_iter(words(label).filter(is_a_variable));
    let is_a_phrase = words(label).count() == variables.len()
        && label.chars().all(|c| is_word_character(c) || " -.".contains(c));
    let first = first_token(statement);
    let leaves_a_bare_arrow = is_relation(first.token) && first.rest.trim().is_empty();
    leaves_a_bare_arrow
        || (variables.len() > 1 && !is_a_phrase)
        || words(statement).any(|word| variables.contains(&word))
}

fn words(text: &str) -> impl Iterator<Item = &str> {
    text.split(|c| !is_word_character(c)).filter(|word| word.starts_with(starts_word))
}

/// Spells a label in words, as `box_left_1` for `□⇒1`.
pub fn as_a_name(label: &str) -> String {
    let mut words = Vec::new();
    let mut side = None;
    let mut rest = label;
    while let Some(next) = rest.chars().next() {
        let length = rest.find(|c: char| !c.is_ascii_alphanumeric()).unwrap_or(rest.len());
        if length > 0 {
            words.extend(side.take());
            words.push(&rest[..length]);
            rest = &rest[length..];
            continue;
        }
        let token = first_token(rest);
        match token.token {
            Kind::Sign(sign) if !next.is_whitespace() => {
                words.extend(WORDS.iter().find(|(known, _)| *known == sign).map(|(_, word)| *word));
                rest = token.rest;
            }
            // The connectives of a rule for the right side follow the arrow.
            Kind::Affirmed(_) => {
                side = Some(if words.is_empty() { "right" } else { "left" });
                rest = token.rest;
            }
            _ => rest = &rest[next.len_utf8()..],
        }
    }
    words.extend(side);
    if words.is_empty() { "rule".into() } else { words.join("_") }
}

/// The label in a line's comment, if [`comment`] has put one there.
pub fn in_comment(raw: &str) -> Option<String> {
    let (_, after) = raw.split_once(COMMENT)?;
    printed(after.split(['#', '(', ')']).next()?)
}

pub fn comment(label: &str) -> String {
    format!("  {COMMENT} {label}")
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn a_label_is_spelled_in_words() {
        let names = ["□⇒1", "⇒¬∧", "&=>", "∧ L", "cut", "⊙", "=> or 2"].map(as_a_name);
        let expected =
            ["box_left_1", "not_and_right", "and_left", "and_L", "cut", "rule", "right_or_2"];
        assert_eq!(names, expected);
    }

    #[test]
    fn a_formula_in_brackets_is_no_label() {
        for line in ["(p ∧ q) ⇒ r", "(¬p) ⇒ p", "p ⇒ (q ⇒ r)", "(p and q) r ⇒", "(⊥) ⇒", "{0}: p ⇒"]
        {
            assert!(readings(line, &|_| false).is_empty(), "{line}");
        }
    }
}

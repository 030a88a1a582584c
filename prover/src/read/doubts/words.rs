//! Words that are read as variables, but were likely meant as something else.

use super::doubt::Doubt;
use super::likely_meaning::{Surroundings, WordCounts};
use super::seen::Seen;
use crate::syntax::token::{Kind, Lexeme, is_relation};
use gsix_check::syntax::strict::characters::look;
use rustc_hash::{FxHashMap, FxHashSet};
use unicode_normalization::UnicodeNormalization;

const VERDICTS: [&str; 8] = ["yes", "no", "valid", "invalid", "ok", "holds", "fails", "proved"];

/// These commands stand for letters that look like others.
const TWIN_COMMANDS: [&str; 6] =
    [r"\epsilon", r"\vartheta", r"\varkappa", r"\varpi", r"\varrho", r"\omicron"];

/// The Latin letters come before this, and are what the others are mistaken for.
const START_OF_GREEK: char = '\u{370}';

/// The words of earlier lines, by how they look.
#[derive(Clone, Default)]
pub struct Words {
    /// These are the words of the definitions, by their outline.
    defined: FxHashMap<String, String>,
    /// These are the words of all lines, by the look that the checker's `--strict` compares. They
    /// are kept only if the file has letters that look like others.
    in_file: Option<FxHashMap<String, String>>,
}

impl Words {
    pub fn new(file: &str) -> Self {
        // Telling a letter from a sign is slow, so each character is tested once.
        let beyond_latin = FxHashSet::from_iter(file.chars().filter(|&c| c >= START_OF_GREEK));
        let letters = String::from_iter(beyond_latin.into_iter().filter(|c| c.is_alphabetic()));
        let has_twin_command =
            file.contains('\\') && TWIN_COMMANDS.iter().any(|command| file.contains(command));
        let may_have_twins = has_twin_command || look(&letters) != letters;
        let in_file = if may_have_twins { Some(FxHashMap::default()) } else { None };
        Self { defined: FxHashMap::default(), in_file }
    }

    /// Tells whether there is nothing to compare a word with.
    pub fn is_idle(&self) -> bool {
        self.defined.is_empty() && !self.compares_claims()
    }

    pub fn compares_claims(&self) -> bool {
        self.in_file.is_some()
    }

    /// Notes the words of a definition, but for its parameters, which mean nothing on other lines.
    pub fn add(&mut self, definition: &[Lexeme]) {
        let head = definition.iter().take_while(|token| token.token != Kind::Defines);
        let parameters = FxHashSet::from_iter(head.skip(1).map(|token| &token.name));
        let words =
            definition.iter().filter(|t| t.token == Kind::Word && !parameters.contains(&t.name));
        self.defined.extend(words.map(|word| (outline(&word.name), word.name.clone())));
    }

    /// Notes a word, and returns an earlier one that looks like it. A word of a definition is
    /// returned even if it is the same word.
    fn earlier_like(&mut self, name: &str, outline: &str) -> Option<&str> {
        if let Some(in_file) = &mut self.in_file {
            let twin = in_file.entry(look(name)).or_insert_with(|| name.into());
            if twin != name {
                return Some(twin);
            }
        }
        self.defined.get(outline).map(String::as_str)
    }
}

/// `p1`, `p_1` and `p₁` have one outline, and so have Latin `p` and Cyrillic `р`.
fn outline(word: &str) -> String {
    let plain = if word.is_ascii() { word.into() } else { look(&String::from_iter(word.nfkc())) };
    match plain.split_once('_') {
        // After a digit, `_` parts two indices, so `p1_10` is not `p11_0`.
        Some((stem, index))
            if index.starts_with(char::is_numeric) && !stem.ends_with(char::is_numeric) =>
        {
            [stem, index].concat()
        }
        _ => plain,
    }
}

fn words_among<'t, 'a>(tokens: &'t [Lexeme<'a>]) -> impl Iterator<Item = &'t Lexeme<'a>> {
    tokens.iter().filter(|token| token.token == Kind::Word)
}

fn count_words<'t>(tokens: &'t [Lexeme]) -> WordCounts<'t> {
    let mut counts = WordCounts::default();
    for word in words_among(tokens) {
        *counts.entry(&word.name).or_default() += 1;
    }
    counts
}

/// Returns the first doubt about the words of a line, and notes them in `known`.
pub fn find<'a>(seen: &Seen<'a>, tokens: &[Lexeme<'a>], known: &mut Words) -> Option<Doubt<'a>> {
    let counts = count_words(tokens);
    let surroundings = Surroundings::new(&counts, seen);
    let mut by_outline = FxHashMap::default();
    for word in words_among(tokens) {
        let name = &*word.name;
        if let Some(advice) = surroundings.advice(word) {
            let cause = format!("`{name}` is read as one variable");
            return Some(seen.doubt(word, cause, format!("{advice}, or rename the variable")));
        }
        let outline = outline(name);
        let earlier = known.earlier_like(name, &outline);
        let first_in_line = *by_outline.entry(outline).or_insert(name);
        let first = earlier.unwrap_or(first_in_line);
        if first != name {
            let cause = format!("`{first}` and `{name}` look alike, but are two variables");
            let difference = hidden_difference(first, name);
            let advice = format!("for one variable, write `{first}` each time{difference}");
            return Some(seen.doubt(word, cause, advice));
        }
    }
    two_phis(seen, tokens)
        .or_else(|| next_column(seen, tokens, &counts))
        .or_else(|| subscript(seen, tokens))
}

/// Finds a variable that has the name of one of the matrix's values.
pub fn value_as_variable<'a>(seen: &Seen<'a>, tokens: &[Lexeme<'a>]) -> Option<Doubt<'a>> {
    if !seen.logic.is_given_by_a_matrix() {
        return None;
    }
    let values = &seen.logic.matrix().values;
    if !words_among(tokens).any(|word| values.contains(&word.name)) {
        return None;
    }
    let counts = count_words(tokens);
    let is_doubtful = |word: &&Lexeme| {
        values.contains(&word.name)
            && !seen.language.is_defined(&word.name)
            && !is_usual_variable(&word.name, tokens, &counts, values)
    };
    let word = words_among(tokens).find(is_doubtful)?;
    let cause = format!("`{}` is read as a variable, not as the truth value", word.name);
    let advice = format!("for the value write `\"{}\"`; else rename the variable", word.name);
    Some(seen.doubt(word, cause, advice))
}

/// Does the same in a definition, given its tokens after `def`. A parameter may have any name.
pub fn value_in_definition<'a>(seen: &Seen<'a>, definition: &[Lexeme<'a>]) -> Option<Doubt<'a>> {
    let head_length = definition.iter().position(|token| token.token == Kind::Defines)?;
    let (head, body) = definition.split_at(head_length);
    let parameters = FxHashSet::from_iter(head.iter().map(|token| &token.name));
    let others = body.iter().filter(|token| !parameters.contains(&token.name));
    value_as_variable(seen, &Vec::from_iter(others.cloned()))
}

/// A single letter is a usual variable if it is the only word and recurs outside an equation, or if
/// the line also has a neighbour of it in the alphabet that names no value.
fn is_usual_variable(
    name: &str,
    tokens: &[Lexeme],
    counts: &WordCounts,
    values: &[String],
) -> bool {
    let Ok(letter) = name.parse::<char>() else { return false };
    // The name is compared, as a matrix may have a connective that is written so.
    let is_equals = |token: &Lexeme| matches!(&*token.name, "≈" | "≉");
    if counts.len() == 1 && counts[name] > 1 && !tokens.iter().any(is_equals) {
        return true;
    }
    let code = u32::from(letter);
    let mut neighbours =
        [code - 1, code + 1].into_iter().filter_map(char::from_u32).map(String::from);
    neighbours.any(|other| !values.contains(&other) && counts.contains_key(&*other))
}

/// Names the first characters in which two words differ, if both are letters, as a reader may not
/// see that difference. Otherwise the result is empty.
fn hidden_difference(first: &str, second: &str) -> String {
    match first.chars().zip(second.chars()).find(|(a, b)| a != b) {
        Some((a, b)) if a.is_alphabetic() && b.is_alphabetic() => {
            format!(": it has U+{:04X}, not U+{:04X}", u32::from(a), u32::from(b))
        }
        _ => String::new(),
    }
}

fn two_phis<'a>(seen: &Seen<'a>, tokens: &[Lexeme<'a>]) -> Option<Doubt<'a>> {
    if !seen.written.contains(r"\phi") || !seen.written.contains(r"\varphi") {
        return None;
    }
    let last = tokens.iter().rfind(|token| token.name.starts_with('φ'))?;
    let cause = r"`\phi` and `\varphi` print as two letters, but are read as the one variable φ";
    Some(seen.doubt(last, cause, r"for two variables, write `\varphi` and `\psi`"))
}

/// Finds a verdict at the end of a row that was pasted from a table, as in `p => p, valid`.
fn next_column<'a>(
    seen: &Seen<'a>,
    tokens: &[Lexeme<'a>],
    counts: &WordCounts,
) -> Option<Doubt<'a>> {
    let [.., separator, last] = tokens else { return None };
    let is_verdict = counts.get(&*last.name) == Some(&1)
        && VERDICTS.contains(&&*last.name.to_lowercase())
        && matches!(&*separator.name, "," | "∧" | "∨");
    let is_csv_cell = [",true", ",false"].iter().any(|cell| separator.here.starts_with(cell));
    if !is_verdict && !is_csv_cell {
        return None;
    }
    let cause = "this looks like a table's next column, but is read as part of the claim";
    Some(seen.doubt(last, cause, "delete the other columns, or put `#` before them"))
}

/// Finds a word that touches the relation and starts with `_`, as in `p |-_LP`.
fn subscript<'a>(seen: &Seen<'a>, tokens: &[Lexeme<'a>]) -> Option<Doubt<'a>> {
    let has_subscript = |token: &Lexeme| is_relation(token.token) && token.rest.starts_with('_');
    let word = tokens.get(tokens.iter().position(has_subscript)? + 1)?;
    let cause = format!("`{}` looks like a subscript, but is read as a variable", word.name);
    Some(seen.doubt(word, cause, "delete it, and choose that logic for the whole text"))
}

//! The characters and the words that `--strict` allows: rules 1 to 7 of SPEC.md.

use super::equivalents::decomposed;
use crate::syntax::fault::{Cause, CharacterRule, Fault, Result};
use crate::syntax::text::{OTHER_LINE_ENDS, normalize};
use crate::syntax::{lexer::is_word_character, line::split_name, token::spelling};
use std::collections::{HashMap, HashSet};

/// Each letter of `LOOK_ALIKES` looks like the one at the same position in `LOOKS`.
const LOOK_ALIKES: &str = "ϕϵϑϰϖϱοϲϳΑΒΕΖΗΙΚΜΝΟΡΤΥΧϹаеорсухіјѕԁһԛԝёїАВЕКМНОРСТХІЈЅԚԜҮГПФօոս";
const LOOKS: &str = "φεθκπρocjABEZHIKMNOPTYXCaeopcyxijsdhqwëïABEKMHOPCTXIJSQWYΓΠΦonu";

/// Letters that look like a connective only beside Latin or Greek ones, or by themselves.
const STROKES: &str = "וןדا١۱٧۷٨۸٠۰ߊӀӏѴѵノフヘへー丿丶";
/// Letters that look like ∨ or ∧.
const INFIX_LETTERS: [char; 4] = ['v', 'V', 'ν', 'Λ'];
const USUAL_VARIABLES: &str = "abcpqrsxyzABCPQRαβγφχψ";

pub fn check(file: &str) -> Result<()> {
    let mut earlier = EarlierLines::default();
    for (line, raw) in (1..).zip(file.lines()) {
        if let Some(rule) = earlier.first_broken_rule(raw) {
            return Err(Fault { cause: Cause::NotStrict(rule), line, rest: 0 });
        }
    }
    Ok(())
}

#[derive(Default)]
struct EarlierLines {
    /// For each look, the first word that has it.
    first_by_look: HashMap<String, String>,
    /// The words of matrix lines that are allowed although they are not plain, such as `True` and `½`.
    values: HashSet<String>,
    has_a_matrix: bool,
}

impl EarlierLines {
    /// Holds the line to the rules in their order, and then counts it among the earlier lines.
    fn first_broken_rule(&mut self, raw: &str) -> Option<CharacterRule> {
        if raw.contains(OTHER_LINE_ENDS) {
            return Some(CharacterRule::UsualLineEnds);
        }
        if raw.contains(is_control) {
            return Some(CharacterRule::NoControl);
        }
        let normal = normalize(raw);
        let (name, text) = split_name(&normal);
        if is_latex(text) {
            return Some(CharacterRule::NoLatex);
        }
        let first_piece = text.split_whitespace().next();
        if matches!(first_piece, Some("•" | "◦" | "○")) {
            return Some(CharacterRule::NoBullet);
        }
        // Only a claim has a name.
        let keyword = if name.is_none() { first_piece } else { None };
        let is_a_matrix_line =
            keyword == Some("values") && text.contains(';') && text.contains("designated");
        if is_a_matrix_line {
            self.has_a_matrix = true;
            let values = words(text).filter(|word| is_ascii_or_fraction(word));
            self.values.extend(values.map(String::from));
        }
        let is_a_head = self.has_a_matrix && keyword == Some("table");
        if (is_a_matrix_line || is_a_head) && !text.chars().all(may_be_declared) {
            return Some(CharacterRule::ClearDeclarations);
        }
        if !words(text).all(|word| is_plain(word) || self.values.contains(word)) {
            return Some(CharacterRule::PlainWords);
        }
        for word in words(text) {
            let first = self.first_by_look.entry(look(word)).or_insert_with(|| word.into());
            if first != word {
                return Some(CharacterRule::NoLookAlikeWords);
            }
        }
        None
    }
}

fn words(text: &str) -> impl Iterator<Item = &str> {
    text.split(|c| !is_word_character(c)).filter(|word| !word.is_empty())
}

fn is_ascii_or_fraction(word: &str) -> bool {
    word.chars().all(|c| c.is_ascii() || matches!(c, '¼'..='¾' | '⅐'..='⅞'))
}

/// Whether the name of a value or of a table may have the character.
fn may_be_declared(c: char) -> bool {
    let looks_like_another = "∆−∕∖∗∣∶⋀⋁⋄".contains(c);
    let is_an_arrow_or_operator = matches!(c, '←'..='⋿') && !looks_like_another;
    c.is_ascii() || is_word_character(c) || "Δ¬·×•□◇⥽".contains(c) || is_an_arrow_or_operator
}

/// Whether it is a control character other than the tab, or a mark that changes the direction of text.
pub fn is_control(c: char) -> bool {
    let changes_direction = matches!(c, '\u{202A}'..='\u{202E}' | '\u{2066}'..='\u{2069}');
    (c.is_control() && c != '\t') || changes_direction
}

/// The spellings of ∧ and ∨ are the only ones with a backslash that are not LaTeX.
pub fn is_latex(text: &str) -> bool {
    text.replace(r"/\", "").replace(r"\/", "").contains(['$', '\\'])
}

/// Whether the word has ordinary letters, and looks like nothing but a word.
pub fn is_plain(word: &str) -> bool {
    let is_like_a_symbol =
        is_a_keyword_in_another_case(word) || is_joined(word) || is_strokes(word);
    word.contains(char::is_alphanumeric) && word.chars().all(is_ordinary) && !is_like_a_symbol
}

/// Whether the word is a keyword in another letter case, as `True` is.
fn is_a_keyword_in_another_case(word: &str) -> bool {
    spelling(word).is_none() && spelling(&word.to_lowercase()).is_some()
}

/// Whether it is usual variables with letters between them that look like ∨ or ∧, as `pvq` is.
fn is_joined(word: &str) -> bool {
    let letters = word.replace(|c: char| !c.is_alphabetic(), "");
    let is_usual = |part: &str| part.parse().is_ok_and(|c: char| USUAL_VARIABLES.contains(c));
    letters.contains(INFIX_LETTERS) && letters.split(INFIX_LETTERS).all(is_usual)
}

/// Whether it has letters from beyond Latin and Greek, and all of those are bare strokes.
fn is_strokes(word: &str) -> bool {
    let mut beyond_greek = word.chars().filter(|&c| c > 'Ͽ').peekable();
    beyond_greek.peek().is_some() && beyond_greek.all(|c| STROKES.contains(c))
}

/// The ordinary characters are Latin, the scripts from Greek to Ethiopic, subscript digits and the East
/// Asian scripts. Letters that look like signs are left out.
fn is_ordinary(c: char) -> bool {
    let is_western = matches!(c, '\''..='z' | 'À'..='ɏ' | 'Ά'..='ፚ' | 'Ḁ'..='ῼ' | '₀'..='₉');
    let is_eastern = matches!(c, 'ぁ'..='ヿ' | '㐀'..='ꒌ' | '가'..='힣');
    (is_western || is_eastern) && !matches!(c, 'ǀ'..='ǃ' | 'Ɩ' | 'Ʌ' | '丄' | '丅' | '丨')
}

/// Words that look alike have the same look.
pub fn look(word: &str) -> String {
    decomposed(word).chars().map(look_of_letter).collect()
}

fn look_of_letter(letter: char) -> char {
    let mut pairs = LOOK_ALIKES.chars().zip(LOOKS.chars());
    pairs.find(|&(alike, _)| alike == letter).map_or(letter, |(_, look)| look)
}

//! What `--strict` allows in a line. Some lines that parse do not say what their writer saw; this
//! short list keeps them out, and leaves guessing what was meant to the prover.

use super::lexer::{is_word_character, spelling};
use super::{reader::split_name, text::normalize};
use std::collections::HashMap;

/// Each letter of the first looks like the one at its place in the second.
const LOOK_ALIKES: &str = "ϕϵϑϰϖϱοΑΒΕΖΗΙΚΜΝΟΡΤΥΧаеорсухіјѕАВЕКМНОРСТХ";
const LOOKS: &str = "φεθκπρoABEZHIKMNOPTYXaeopcyxijsABEKMHOPCTX";

const INFIX_LETTERS: [char; 4] = ['v', 'V', 'ν', 'Λ'];
const USUAL_VARIABLES: &str = "abcpqrsxyzABCPQRαβγφχψ";

/// What is expected, if the line breaks a rule. Without `strict`, only the worst two apply.
pub fn broken_rule(line: &str, strict: bool) -> Option<&'static str> {
    let normal = normalize(line);
    let text = split_name(&normal).1.trim_start();
    let mut words = text.split(|c| !is_word_character(c)).filter(|word| !word.is_empty());
    let mut looks = HashMap::new();
    let is_clear = |word| is_plain(word) && *looks.entry(look(word)).or_insert(word) == word;
    Some(match text.split_whitespace().next() {
        _ if line.contains(is_control) => "no control character, even in a comment",
        _ if text.contains('~') && is_latex(text) => "no `~` in LaTeX, where it is a space",
        _ if !strict => return None,
        _ if is_latex(text) => "no LaTeX",
        Some("•" | "◦" | "○") => "no list's bullet",
        _ if !words.all(is_clear) => "plain words that look like nothing else",
        _ => return None,
    })
}

/// The marks that change the direction of text count too.
pub fn is_control(c: char) -> bool {
    c.is_control() && c != '\t' || matches!(c, '\u{202A}'..='\u{202E}' | '\u{2066}'..='\u{2069}')
}

pub fn is_latex(text: &str) -> bool {
    text.replace(r"/\", "").replace(r"\/", "").contains(['$', '\\'])
}

/// A word of ordinary letters, which is no keyword in another case and is not like `pvq`.
pub fn is_plain(word: &str) -> bool {
    // Latin, Greek to Ethiopic, subscript digits, East Asian; not raised or mathematical letters.
    let is_usual =
        |c| matches!(c, '\''..='z' | 'À'..='ɏ' | 'Ά'..='ፚ' | 'Ḁ'..='ῼ' | '₀'..='₉' | 'ぁ'..='힣');
    let mimics = spelling(word).is_none() && spelling(&word.to_lowercase()).is_some();
    let letters = word.replace(|c: char| !c.is_alphabetic(), "");
    let is_letter = |part: &str| part.parse().is_ok_and(|c: char| USUAL_VARIABLES.contains(c));
    let joins = letters.contains(INFIX_LETTERS) && letters.split(INFIX_LETTERS).all(is_letter);
    word.contains(char::is_alphanumeric) && word.chars().all(is_usual) && !mimics && !joins
}

pub fn look(word: &str) -> String {
    let look = |c| LOOK_ALIKES.chars().zip(LOOKS.chars()).find(|pair| pair.0 == c);
    word.chars().map(|c| look(c).map_or(c, |pair| pair.1)).collect()
}

//! What a word that is read as one variable may have been meant to say.

use super::seen::Seen;
use crate::logic::value_names_in_file;
use crate::read::source::Encoding;
use crate::syntax::token::{Kind, Lexeme, tokens_among};
use gsix_check::syntax::strict::characters::is_plain;
use gsix_check::syntax::token::spelling;
use rustc_hash::FxHashMap;
use unicode_normalization::UnicodeNormalization;

/// These letters look like a connective, or come of one in another code page.
const MIMICS: [(&str, char); 4] =
    [("ˆʌɅᐱᴧΛへヘ", '∧'), ("vVνˇᐯⅤⅴᴠǀǁӀѴѵ", '∨'), ("ºᵒₒ", '∘'), ("ªǃㄱフ", '¬')];
/// These letters come of a connective when a file is read in the wrong code page.
const MOJIBAKE: [(char, char); 3] = [('Â', '¬'), ('Æ', 'Δ'), ('Ä', 'Δ')];
const PREFIX_WORDS: [(&str, char); 8] = [
    ("not", '¬'),
    ("neg", '¬'),
    ("nabla", '∇'),
    ("delta", 'Δ'),
    ("circ", '∘'),
    ("bullet", '•'),
    ("o", '∘'),
    ("ο", '∘'),
];
const CONSTANT_WORDS: [(&str, char); 5] =
    [("falsum", '⊥'), ("bottom", '⊥'), ("perp", '⊥'), ("verum", '⊤'), ("丄", '⊥')];
const INFIX_WORDS: [(&str, char); 5] =
    [("and", '∧'), ("or", '∨'), ("v", '∨'), ("V", '∨'), ("ǀ", '∨')];

/// The words of one line, each with how often it occurs.
pub type WordCounts<'a> = FxHashMap<&'a str, usize>;

/// What the rest of a line says about each of its words.
pub struct Surroundings<'a> {
    counts: &'a WordCounts<'a>,
    /// Where other words than T and F start with a capital, those two are likely variables too.
    has_other_capitals: bool,
    seen: &'a Seen<'a>,
}

impl<'a> Surroundings<'a> {
    pub fn new(counts: &'a WordCounts<'a>, seen: &'a Seen<'a>) -> Self {
        let is_other_capital =
            |word: &&str| word.starts_with(char::is_uppercase) && !matches!(*word, "T" | "F");
        Self { counts, has_other_capitals: counts.keys().any(is_other_capital), seen }
    }

    /// Returns advice on what to write for a word, unless it looks like an ordinary variable.
    pub fn advice(&self, token: &Lexeme) -> Option<String> {
        if let Some(meant) = self.respelled(token) {
            return Some(self.advice_to_write(&meant));
        }
        if is_plain(&token.name) { None } else { Some(self.advice_on_unusual(&token.name)) }
    }

    /// Returns advice on a word that `--strict` does not allow.
    fn advice_on_unusual(&self, word: &str) -> String {
        let meant = without_mimics(word);
        if meant == word {
            "write it with ordinary letters".into()
        } else if word.contains('ª') && self.lacking_in(&meant).is_none() {
            format!("in the code pages of DOS, ª is ¬: save the file as UTF-8 and write `{meant}`")
        } else {
            self.advice_to_write(&meant)
        }
    }

    /// Advises the formula, unless the logic lacks a sign of it. A value serves for a constant.
    fn advice_to_write(&self, meant: &str) -> String {
        let Some(sign) = self.lacking_in(meant) else {
            return format!("if you meant {meant}, write `{meant}`");
        };
        let matrix = self.seen.logic.matrix();
        let [falsity, truth] = matrix.falsity_and_truth();
        let value = match sign {
            '⊥' => falsity,
            '⊤' => truth,
            _ => {
                return format!(
                    "there is no {sign} here; if you meant {meant}, use the connectives that there are"
                );
            }
        };
        format!(
            "if you meant a truth value, write one such as `\"{}\"`",
            value_names_in_file(matrix)[value]
        )
    }

    /// Finds a sign of the formula that has no meaning at this line.
    fn lacking_in(&self, formula: &str) -> Option<char> {
        let language = self.seen.language;
        tokens_among(formula, language.declared()).find_map(|token| match token.token {
            Kind::Sign(sign) if language.symbol(&token.name).is_none() => Some(sign),
            _ => None,
        })
    }

    fn respelled(&self, token: &Lexeme) -> Option<String> {
        if let Some(symbol) = self.as_one_symbol(&token.name) {
            return Some(symbol.into());
        }
        if token.here.starts_with('_') && token.rest.starts_with("|_") {
            return Some("⊥".into());
        }
        self.with_infixes(&token.name).or_else(|| self.with_prefixes(&token.name))
    }

    /// Reads a word such as `NOT`, `falsum` or `T` as a connective or a constant.
    fn as_one_symbol(&self, word: &str) -> Option<char> {
        let lower = word.to_lowercase();
        if let Some(Kind::Sign(sign)) = spelling(&lower) {
            return Some(sign);
        }
        if let Some(&(_, constant)) = CONSTANT_WORDS.iter().find(|(name, _)| *name == lower) {
            return Some(constant);
        }
        match word {
            _ if self.has_other_capitals => None,
            // These are the Latin, the Cyrillic and the Greek letter.
            "T" | "Т" | "Τ" => Some('⊤'),
            "F" => Some('⊥'),
            _ => None,
        }
    }

    /// Tells whether the word stands alone in the line, or is a letter that is seldom anything but
    /// a variable.
    fn is_variable(&self, word: &str) -> bool {
        self.counts.contains_key(word) || matches!(word, "p" | "q")
    }

    /// Reads a word such as `pvq` as variables with an infix between them.
    fn with_infixes(&self, word: &str) -> Option<String> {
        for (infix, symbol) in INFIX_WORDS {
            let parts = Vec::from_iter(word.split(infix));
            if parts.len() > 1 && parts.iter().all(|part| self.is_variable(part)) {
                return Some(parts.join(&format!(" {symbol} ")));
            }
        }
        None
    }

    /// Reads a word such as `notp` as a variable after some prefixes.
    fn with_prefixes(&self, word: &str) -> Option<String> {
        let mut meant = String::new();
        let mut rest = word;
        while let Some((symbol, after)) = self.split_prefix(rest) {
            meant.push(symbol);
            if self.is_variable(after) {
                return Some(meant + after);
            }
            rest = after;
        }
        None
    }

    /// Returns the connective that the start of a word may stand for, and the rest of the word.
    fn split_prefix<'w>(&self, word: &'w str) -> Option<(char, &'w str)> {
        for (name, symbol) in PREFIX_WORDS {
            if let Some(rest) = word.strip_prefix(name) {
                return Some((symbol, rest));
            }
        }
        if self.seen.encoding != Encoding::Legacy {
            return None;
        }
        MOJIBAKE.iter().find_map(|&(letter, symbol)| Some((symbol, word.strip_prefix(letter)?)))
    }
}

/// Puts connectives for the letters that look like them, and ordinary letters for the others.
fn without_mimics(word: &str) -> String {
    let is_ordinary = |letter: char| is_plain(&format!("x{letter}"));
    // If each letter is ordinary, the word is unusual for mixing them, and any may be a mimic.
    let has_only_ordinary = word.chars().all(is_ordinary);
    let mut meant = String::new();
    for letter in word.chars() {
        let is_suspect = has_only_ordinary || !is_ordinary(letter);
        match MIMICS.iter().find(|(mimics, _)| is_suspect && mimics.contains(letter)) {
            Some((_, infix @ ('∧' | '∨'))) => meant += &format!(" {infix} "),
            Some(&(_, prefix)) => meant.push(prefix),
            None => meant.extend(letter.nfkc()),
        }
    }
    meant
}

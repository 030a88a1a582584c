//! What a word that is read as one variable may have been meant to say.

use crate::read::source::Encoding;
use crate::syntax::token::{Kind, Lexeme};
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
    encoding: Encoding,
}

impl<'a> Surroundings<'a> {
    pub fn new(counts: &'a WordCounts<'a>, encoding: Encoding) -> Self {
        let is_other_capital =
            |word: &&str| word.starts_with(char::is_uppercase) && !matches!(*word, "T" | "F");
        Self { counts, has_other_capitals: counts.keys().any(is_other_capital), encoding }
    }

    /// Returns advice on what to write for a word, unless it looks like an ordinary variable.
    pub fn advice(&self, token: &Lexeme) -> Option<String> {
        if let Some(meant) = self.respelled(token) {
            return Some(format!("if you meant {meant}, write `{meant}`"));
        }
        if is_plain(&token.name) { None } else { Some(advice_on_unusual(&token.name)) }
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
        if self.encoding != Encoding::Legacy {
            return None;
        }
        MOJIBAKE.iter().find_map(|&(letter, symbol)| Some((symbol, word.strip_prefix(letter)?)))
    }
}

/// Returns advice on a word that `--strict` does not allow.
fn advice_on_unusual(word: &str) -> String {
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
    if meant == word {
        "write it with ordinary letters".into()
    } else if word.contains('ª') {
        format!("in the code pages of DOS, ª is ¬: save the file as UTF-8 and write `{meant}`")
    } else {
        format!("if you meant {meant}, write `{meant}`")
    }
}

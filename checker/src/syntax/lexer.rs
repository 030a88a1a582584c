//! The spellings of connectives and variables.

use crate::error::{Error, Result};

pub const MAX_NAME_BYTES: usize = 200;

/// A token is the symbol as it is printed, or one of these.
pub const VARIABLE: char = 'p';
pub const END: char = '\n';
const SPACE: char = ' ';
const UNKNOWN: char = '?';

const GREEK: &str = "alphaα betaβ gammaγ deltaδ phiφ varphiφ chiχ psiψ thetaθ rhoρ sigmaσ tauτ";

fn spelling(text: &str) -> Option<char> {
    Some(match text {
        "¬" | "~" | "!" | "not" | r"\neg" | r"\lnot" => '¬',
        "∇" | "nabla" | "<>" | r"\nabla" => '∇',
        "Δ" | "delta" | "[]" | "∆" | r"\Delta" => 'Δ',
        "∘" | "circ" | "◦" | "○" | r"\circ" => '∘',
        "•" | "bullet" | r"\bullet" => '•',
        "∧" | "&" | "&&" | r"/\" | "and" | r"\wedge" | r"\land" => '∧',
        "∨" | "|" | "||" | r"\/" | "or" | r"\vee" | r"\lor" => '∨',
        "⊤" | "true" | "top" | r"\top" => '⊤',
        "⊥" | "false" | "bot" | r"\bot" => '⊥',
        "⇒" | "=>" | "|-" | "⊢" | "⊨" | r"\Rightarrow" | r"\vdash" | r"\models" => '⇒',
        "⇏" | "=/>" | "⊬" | "⊭" | r"\nRightarrow" | r"\nvdash" => '⇏',
        "(" | ")" | "," => text.chars().next()?,
        "$" | r"\(" | r"\)" | r"\[" | r"\]" | r"\left" | r"\right" | r"\big" | r"\Big" => SPACE,
        r"\," | r"\;" | r"\:" | r"\!" | r"\ " | r"\\" | r"\quad" | r"\qquad" => SPACE,
        _ => return None,
    })
}

/// Δ is a connective. The other exceptions are letters that are invisible or join a neighbour.
pub fn is_word_character(c: char) -> bool {
    let excepted = matches!(c, 'Δ' | '\u{300}'..='\u{36F}' | '\u{1100}'..='\u{11FF}');
    c == '_' || c == '\'' || c.is_alphanumeric() && !excepted && c != '\u{3164}' && c != '\u{FFA0}'
}

fn starts_word(c: char) -> bool {
    is_word_character(c) && (c == '_' || c.is_alphabetic())
}

/// A name must read back as the same variable, or a printed statement could mislead.
pub fn check_variable_name(name: &str) -> Result<()> {
    let is_word = name.starts_with(starts_word) && name.chars().all(is_word_character);
    match name.len() {
        0..=MAX_NAME_BYTES if is_word && spelling(name).is_none() => Ok(()),
        0..=MAX_NAME_BYTES => Err(Error::expected("a variable name", format!("{name:?}"))),
        _ => Err(Error::limit(MAX_NAME_BYTES, "bytes a name")),
    }
}

#[derive(Default)]
pub struct Lexer<'a> {
    pub token: char,
    /// The name, if the token is a variable.
    pub variable: String,
    /// The text from the start of the token, and from its end.
    pub here: &'a str,
    pub rest: &'a str,
}

impl<'a> Lexer<'a> {
    pub fn advance(&mut self) {
        self.token = SPACE;
        while self.token == SPACE {
            self.here = self.rest.trim_start();
            (self.token, self.rest) = self.read(self.here);
        }
    }

    fn read(&mut self, text: &'a str) -> (char, &'a str) {
        if text.starts_with(starts_word) {
            let (word, rest) = split_while(text, is_word_character);
            return spelling(word).map_or_else(|| self.read_variable("", text), |c| (c, rest));
        }
        let after_backslash = text.strip_prefix('\\').unwrap_or("");
        let (command, rest) = split_while(after_backslash, |c| c.is_ascii_alphabetic());
        if !command.is_empty() {
            let mut endings = GREEK.split(' ').filter_map(|entry| entry.strip_prefix(command));
            return match endings.find(|ending| !ending.starts_with(|c: char| c.is_ascii())) {
                Some(letter) => self.read_variable(letter, rest),
                None => (spelling(&text[..=command.len()]).unwrap_or(UNKNOWN), rest),
            };
        }
        // The longest spelling wins. No symbol is longer than three bytes.
        let symbol = |length| Some((spelling(text.get(..length)?)?, &text[length..]));
        (1..=3).rev().find_map(symbol).unwrap_or((if text.is_empty() { END } else { UNKNOWN }, ""))
    }

    /// Reads LaTeX's `p_{12}` as `p_12`.
    fn read_variable(&mut self, start: &str, text: &'a str) -> (char, &'a str) {
        let (word, rest) = split_while(text, is_word_character);
        let inside = rest.strip_prefix('{').filter(|_| word.ends_with('_')).unwrap_or("");
        let (subscript, after) = split_while(inside, is_word_character);
        let (subscript, rest) = after.strip_prefix('}').map_or(("", rest), |r| (subscript, r));
        let (primes, rest) = split_while(rest, |c| c == '\'');
        self.variable.clear();
        self.variable.extend([start, word, subscript, primes]);
        (VARIABLE, rest)
    }
}

pub fn split_while(text: &str, keep: impl Fn(char) -> bool) -> (&str, &str) {
    text.split_at(text.find(|c| !keep(c)).unwrap_or(text.len()))
}

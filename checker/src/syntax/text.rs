//! Turns a file into the text that its author saw.

use super::fault::{Cause, CharacterRule, Result};
use std::io::{self, Read};

pub const MAX_TEXT_BYTES: usize = 1 << 28;

/// What ends a line besides LF and CRLF.
pub const OTHER_LINE_ENDS: [char; 6] = ['\r', '\u{B}', '\u{C}', '\u{85}', '\u{2028}', '\u{2029}'];

/// A combining mark, the characters that it may follow, and what they become.
#[rustfmt::skip]
const COMPOSITIONS: [(char, &str, &str); 11] = [
    ('\u{300}', "AEIOUaeiou", "ÀÈÌÒÙàèìòù"),
    ('\u{301}', "ACEINOSUYZaceinosuyzαεηιουω", "ÁĆÉÍŃÓŚÚÝŹáćéíńóśúýźάέήίόύώ"),
    ('\u{302}', "AEIOUaeiou", "ÂÊÎÔÛâêîôû"),
    ('\u{303}', "ANOano", "ÃÑÕãñõ"),
    ('\u{306}', "AGagИи", "ĂĞăğЙй"),
    ('\u{308}', "AEIOUaeiouyЕе", "ÄËÏÖÜäëïöüÿЁё"),
    ('\u{30A}', "AUau", "ÅŮåů"),
    ('\u{30C}', "CDENRSTZcdenrstz", "ČĎĚŇŘŠŤŽčďěňřšťž"),
    ('\u{327}', "CScs", "ÇŞçş"),
    ('\u{328}', "AEae", "ĄĘąę"),
    ('\u{338}', "⇒⊢⊨⇔≈=≤", "⇏⊬⊭⇎≉≠≰"),
];

/// The function that decodes bytes which are not UTF-8, or else says what they are. A strict reading has
/// no such function.
pub type Decode = Option<fn(&[u8]) -> Result<String, &'static str>>;

pub fn read(file: io::Result<impl Read>, decode: Decode) -> Result<String, Cause> {
    let mut bytes = Vec::new();
    // One byte past the limit is enough to tell that the file is too long.
    let mut file = file.map_err(Cause::Unreadable)?.take(MAX_TEXT_BYTES as u64 + 1);
    file.read_to_end(&mut bytes).map_err(Cause::Unreadable)?;
    if bytes.len() > MAX_TEXT_BYTES {
        return Err(Cause::TooLong);
    }
    let text = match (String::from_utf8(bytes), decode) {
        (Ok(text), _) => text,
        (Err(not_utf8), Some(decode)) => decode(not_utf8.as_bytes()).map_err(Cause::NoText)?,
        (Err(_), None) => return Err(Cause::NotStrict(CharacterRule::Utf8)),
    };
    if text.contains('\0') { Err(Cause::HasNul) } else { Ok(text) }
}

/// Splits at whatever an editor may show as a line end, so that no claim hides in a comment.
pub fn lines(text: &str) -> impl Iterator<Item = &str> {
    text.lines().flat_map(|line| line.split(OTHER_LINE_ENDS))
}

/// Drops the comment and zero-width characters, straightens primes and composes accents.
pub fn normalize(line: &str) -> String {
    let mut normal = String::with_capacity(line.len());
    for next in line.chars().take_while(|&c| c != '#') {
        match next {
            '\u{AD}' | '\u{200B}'..='\u{200D}' | '\u{2060}' | '\u{FEFF}' => {}
            '’' | '′' => normal.push('\''),
            '\u{300}'..='\u{36F}' => compose(&mut normal, next),
            _ => normal.push(next),
        }
    }
    normal
}

/// Adds the mark to the text. A mark that cannot be composed stays as it is, and starts no token.
fn compose(text: &mut String, mark: char) {
    match text.chars().next_back().and_then(|last| composed(last, mark)) {
        Some(marked) => {
            text.pop();
            text.push(marked);
        }
        None => text.push(mark),
    }
}

fn composed(letter: char, mark: char) -> Option<char> {
    let (_, plain, marked) = COMPOSITIONS.iter().find(|(listed, ..)| *listed == mark)?;
    let index = plain.chars().position(|listed| listed == letter)?;
    marked.chars().nth(index)
}

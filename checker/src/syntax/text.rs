//! Turns a file into the text that its author saw.

use crate::error::{Error, Result, require};
use std::io::Read;

pub const MAX_TEXT_BYTES: usize = 1 << 28;

/// Bytes 0x80 to 0x9F in Windows-1252. Every other byte is its own code point.
const WINDOWS_1252: &str = "€�‚ƒ„…†‡ˆ‰Š‹Œ�Ž��‘’“”•–—˜™š›œ�žŸ";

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

/// Reads at most 256 MiB of UTF-8, UTF-16 with a byte-order mark, or Windows-1252.
pub fn read_text(source: impl Read) -> Result<String> {
    let mut bytes = Vec::new();
    source.take(MAX_TEXT_BYTES as u64 + 1).read_to_end(&mut bytes)?;
    require(bytes.len() <= MAX_TEXT_BYTES, || Error::limit(MAX_TEXT_BYTES, "bytes of text"))?;
    let text = match &bytes[..] {
        [0xFF, 0xFE, rest @ ..] => utf16(rest, u16::from_le_bytes),
        [0xFE, 0xFF, rest @ ..] => utf16(rest, u16::from_be_bytes),
        [_, 0x64, b'g', b's', b'i', b'x', 0..=23, ..] => Err("a certificate"),
        _ => String::from_utf8(bytes).or_else(|error| windows_1252(error.as_bytes())),
    };
    let binary = "NUL bytes: a binary file, UTF-32, or UTF-16 with no byte-order mark";
    let text = text.and_then(|text| if text.contains('\0') { Err(binary) } else { Ok(text) });
    text.map_err(|found| Error::expected("text", found))
}

fn utf16(bytes: &[u8], unit: fn([u8; 2]) -> u16) -> Result<String, &'static str> {
    let (pairs, odd) = bytes.as_chunks();
    let text = char::decode_utf16(pairs.iter().copied().map(unit)).collect::<Result<_, _>>();
    text.ok().filter(|_| odd.is_empty()).ok_or("broken UTF-16")
}

fn windows_1252(bytes: &[u8]) -> Result<String, &'static str> {
    if bytes.utf8_chunks().any(|chunk| !chunk.valid().is_ascii()) {
        return Err("UTF-8 mixed with another encoding; save the file as UTF-8");
    }
    let special = |byte: u8| WINDOWS_1252.chars().nth(byte.checked_sub(0x80)?.into());
    Ok(bytes.iter().map(|&byte| special(byte).unwrap_or(byte.into())).collect())
}

/// Splits at whatever an editor may show as a line end, so that no claim hides in a comment.
pub fn lines(text: &str) -> impl Iterator<Item = &str> {
    let ends = ['\r', '\u{B}', '\u{C}', '\u{85}', '\u{2028}', '\u{2029}'];
    text.lines().flat_map(move |line| line.split(ends))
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

/// A mark that cannot be composed stays, and the lexer refuses it.
fn compose(text: &mut String, mark: char) {
    let last = text.pop();
    let row = COMPOSITIONS.iter().filter(|row| row.0 == mark);
    let mut pairs = row.flat_map(|(_, plain, marked)| plain.chars().zip(marked.chars()));
    match pairs.find(|pair| Some(pair.0) == last) {
        Some((_, marked)) => text.push(marked),
        None => text.extend(last.into_iter().chain([mark])),
    }
}

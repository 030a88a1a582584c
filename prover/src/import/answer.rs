//! Tells a solver's model from its proof, and from a report that holds neither.

use anyhow::{Result, bail};
use gsix_check::read_text;
use gsix_check::syntax::text::MAX_TEXT_BYTES;
use std::io::{BufRead, BufReader, Cursor, Read};

const UTF8_MARK: &[u8] = "\u{FEFF}".as_bytes();

pub enum Answer<'a> {
    Model(String),
    Proof(Box<dyn BufRead + 'a>),
}

pub fn classify<'a>(source: impl Read + 'a) -> Result<Answer<'a>> {
    let mut source = without_mark(source)?;
    let mut is_undecided = false;
    while let [b'c' | b'\r' | b'\n' | b' ' | b'\t', ..] = source.fill_buf()? {
        // This skips one blank, or a whole line of comment.
        let is_last = |read: &[u8], byte| read[0] != b'c' || byte == b'\n' || byte == b'\r';
        let skipped = up_to(&mut source, is_last)?;
        is_undecided |= skipped.trim_ascii() == b"c UNKNOWN";
    }
    match source.fill_buf()? {
        [] if is_undecided => bail!("the solver did not decide the problem: it says `c UNKNOWN`"),
        [] | [b'a' | b'd', ..] => Ok(Answer::Proof(source)),
        [b'0'..=b'9' | b'-', ..] => {
            // A step of a proof goes on after its first 0, or has a `d`. A bare model ends there.
            let is_past = |start: &[u8], byte: u8| byte == b'd' || is_after_zero(start);
            let start = up_to(&mut source, is_past)?;
            let numbers = start.split(u8::is_ascii_whitespace).filter(|word| !word.is_empty());
            let is_model =
                !start.contains(&b'd') && numbers.skip_while(|word| word != b"0").count() <= 1;
            let whole = Cursor::new(start).chain(source);
            Ok(if is_model {
                Answer::Model(read_text(whole)?)
            } else {
                Answer::Proof(Box::new(whole))
            })
        }
        _ => Ok(Answer::Model(read_text(source)?)),
    }
}

/// Tells whether the last byte starts a number that follows a lone 0.
fn is_after_zero(start: &[u8]) -> bool {
    let [before @ .., gap, b'0'..=b'9' | b'-'] = start else { return false };
    let earlier = || before.trim_ascii_end().rsplit(u8::is_ascii_whitespace).next();
    gap.is_ascii_whitespace() && earlier() == Some(b"0")
}

/// Reads bytes until `is_last` accepts those so far and the newest of them.
fn up_to(source: &mut impl BufRead, is_last: impl Fn(&[u8], u8) -> bool) -> Result<Vec<u8>> {
    let mut start = Vec::new();
    for byte in source.bytes().take(MAX_TEXT_BYTES) {
        start.push(byte?);
        if is_last(&start, start[start.len() - 1]) {
            break;
        }
    }
    Ok(start)
}

/// Drops a byte-order mark, and turns UTF-16 into UTF-8. Editors add such marks, and PowerShell
/// saves a program's output as UTF-16.
fn without_mark<'a>(mut source: impl Read + 'a) -> Result<Box<dyn BufRead + 'a>> {
    let mut start = Vec::new();
    source.by_ref().take(UTF8_MARK.len() as u64).read_to_end(&mut start)?;
    let is_utf16 = matches!(start[..], [0xFF, 0xFE, ..] | [0xFE, 0xFF, ..]);
    if start == UTF8_MARK {
        start.clear();
    }
    let source = BufReader::with_capacity(1 << 16, Cursor::new(start).chain(source));
    Ok(if is_utf16 { Box::new(Cursor::new(read_text(source)?)) } else { Box::new(source) })
}

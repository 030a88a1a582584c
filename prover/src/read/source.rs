//! Text to read, with where it came from.

use super::compression::decompressed;
use crate::path::shown;
use anyhow::{Context, Result};
use gsix_check::syntax::text::{MAX_TEXT_BYTES, OTHER_LINE_ENDS, normalize};
use std::io::Read;
use std::iter::successors;
use std::path::{Path, PathBuf};

#[derive(Clone, Copy, PartialEq)]
pub enum Encoding {
    Utf8,
    Utf16 {
        big_endian: bool,
    },
    /// Each byte is a character, and is read as in Windows-1252.
    Legacy,
}

pub struct Source {
    /// Messages call the source by this name.
    pub origin: String,
    /// This is absent if the argument is itself the text.
    pub path: Option<PathBuf>,
    pub text: String,
    pub encoding: Encoding,
}

/// Splits text at each LF, CRLF or CR. A claims file has further line ends.
pub fn split_lines(text: &str) -> impl Iterator<Item = &str> {
    text.lines().flat_map(|line| line.split('\r'))
}

/// A line of a claims file with its comment, from which the later lines can be reached.
#[derive(Clone, Copy)]
pub struct RawLine<'a> {
    /// Lines count from 1.
    pub number: usize,
    pub text: &'a str,
    /// The rest of the file, from the end of this line on.
    rest: &'a str,
}

impl<'a> RawLine<'a> {
    pub fn first_of(file: &'a str) -> Option<Self> {
        if file.is_empty() { None } else { Some(Self::at_the_start(file, 1)) }
    }

    /// All the lines of a file, which are those that the checker finds.
    pub fn all_of(file: &'a str) -> impl Iterator<Item = Self> {
        successors(Self::first_of(file), |line| line.next())
    }

    fn at_the_start(text: &'a str, number: usize) -> Self {
        let end = text.find(|c| c == '\n' || OTHER_LINE_ENDS.contains(&c)).unwrap_or(text.len());
        Self { number, text: &text[..end], rest: &text[end..] }
    }

    pub fn next(self) -> Option<Self> {
        if matches!(self.rest, "" | "\n" | "\r\n") {
            return None;
        }
        let after_one_character = &self.rest[self.rest.ceil_char_boundary(1)..];
        let after_its_end = self.rest.strip_prefix("\r\n").unwrap_or(after_one_character);
        Some(Self::at_the_start(after_its_end, self.number + 1))
    }

    pub fn later(self) -> impl Iterator<Item = Self> {
        successors(self.next(), |line| line.next())
    }

    /// Whether it has nothing but white space and a comment.
    pub fn is_empty(self) -> bool {
        normalize(self.text).trim().is_empty()
    }
}

impl Source {
    pub fn typed(text: impl Into<String>) -> Self {
        Self { origin: "argument".into(), path: None, text: text.into(), encoding: Encoding::Utf8 }
    }

    /// Reads a file that may be compressed.
    pub fn of_file(path: &Path, content: impl Read) -> Result<Self> {
        let read = || Self::read(path, decompressed(content)?);
        read().with_context(|| shown(path))
    }

    pub fn read(path: &Path, content: impl Read) -> Result<Self> {
        let mut bytes = Vec::new();
        content.take(MAX_TEXT_BYTES as u64 + 1).read_to_end(&mut bytes)?;
        let text = gsix_check::read_text(&bytes[..])?;
        let encoding = match bytes[..] {
            [0xFF, 0xFE, ..] => Encoding::Utf16 { big_endian: false },
            [0xFE, 0xFF, ..] => Encoding::Utf16 { big_endian: true },
            _ if text.as_bytes() == bytes => Encoding::Utf8,
            _ => Encoding::Legacy,
        };
        Ok(Self { origin: shown(path), path: Some(path.into()), text, encoding })
    }
}

#[cfg(test)]
mod tests {
    use super::*;
    use crate::matrix::tuples;

    #[test]
    fn raw_lines_are_those_of_the_checker() {
        let characters = ['a', '\n', '\r', '\u{2028}'];
        for choice in (0..=5).flat_map(|length| tuples(characters.len(), length)) {
            let file = String::from_iter(choice.into_iter().map(|index| characters[index]));
            let found = Vec::from_iter(RawLine::all_of(&file).map(|line| (line.number, line.text)));
            let expected = Vec::from_iter((1..).zip(gsix_check::syntax::text::lines(&file)));
            assert_eq!(found, expected, "{file:?}");
        }
    }
}

//! Text to read, with where it came from.

use super::compression::decompressed;
use crate::path::shown;
use anyhow::{Context, Result};
use gsix_check::syntax::text::MAX_TEXT_BYTES;
use std::io::Read;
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

//! Finds the text that an argument stands for: a file's, or its own.

use super::compression::decompressed;
use anyhow::{Context, Result};
use gsix_check::syntax::text::MAX_TEXT_BYTES;
use std::ffi::OsStr;
use std::io::Read;
use std::path::{Path, PathBuf};

#[derive(Clone, Copy, PartialEq)]
pub enum Encoding {
    Utf8,
    Utf16 {
        big_endian: bool,
    },
    /// One byte a character, read as Windows-1252.
    Legacy,
}

pub struct Source {
    /// How messages name it.
    pub origin: String,
    /// Absent if the argument is itself the text.
    pub path: Option<PathBuf>,
    pub text: String,
    pub encoding: Encoding,
}

impl Source {
    pub fn typed(text: impl Into<String>) -> Self {
        Self { origin: "argument".into(), path: None, text: text.into(), encoding: Encoding::Utf8 }
    }

    pub fn of_argument(argument: &OsStr) -> Result<Self> {
        match argument.to_str() {
            Some(text) if !names_a_file(text) => Ok(Self::typed(text)),
            _ => {
                let (path, file) = (Path::new(argument), open(argument.as_ref())?);
                let read = || Self::read(path, decompressed(file)?);
                read().with_context(|| shown(path))
            }
        }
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

pub fn open(path: &Path) -> Result<Box<dyn Read>> {
    if path == "-" {
        return Ok(Box::new(std::io::stdin()));
    }
    Ok(Box::new(std::fs::File::open(path).with_context(|| format!("cannot read {}", shown(path)))?))
}

/// A path, made safe to print on one line.
pub fn shown(path: &Path) -> String {
    if path == "-" {
        return "standard input".into();
    }
    path.to_string_lossy().replace(char::is_control, "\u{FFFD}")
}

/// A mistyped file name should get "cannot read", not a syntax error. No claim has an extension,
/// and `=` is the one relation that file names often have.
fn names_a_file(argument: &str) -> bool {
    if argument == "-" || Path::new(argument).exists() {
        return true;
    }
    let has = |marks: &[&str]| marks.iter().any(|mark| argument.contains(mark));
    let is_extension = |end: &str| !end.is_empty() && end.chars().all(char::is_alphanumeric);
    let has_extension = argument.rsplit_once('.').is_some_and(|(_, end)| is_extension(end));
    let has_slash = argument.replace(r"/\", "").replace(r"\/", "").replace("=/=", "").contains('/');
    let is_claim = has(&["=>", "=/>", ":=", " = ", "<=", "</=", "|", "//", "#", "\n", "values "])
        || argument.contains(|c| "⇒⇏⊢⊨⊬⊭⊧⊩⊮⟹⇔⇎⟺≈≉≠≤≰⩽≔".contains(c));
    !is_claim && (has_extension || has_slash || !has(&["=", "\\"]) && argument.contains('.'))
}

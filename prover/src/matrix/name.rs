//! What a user's matrix is called.

use anyhow::{Result, bail, ensure};
use gsix_check::syntax::strict::characters::is_control;
use gsix_check::syntax::text::OTHER_LINE_ENDS;
use std::path::Path;

const LONGEST_NAME: usize = 60;

/// A name is short, and fits in a comment on one line. It is only ever shown: no logic is looked up by it.
#[derive(Clone, PartialEq)]
pub enum Name {
    /// The user has named the matrix so. Claims files, JSON and folders of findings have this name too.
    Own(String),
    /// The name is that of the matrix's file, or the title in a file of MUltlog. It stands only in
    /// sentences, since programs know such a matrix by its path.
    Borrowed(String),
}

impl Name {
    pub fn own(text: &str) -> Result<Self> {
        checked(text).map(Self::Own)
    }

    /// Returns `None` for a text that is unfit for a name.
    pub fn borrowed(text: &str) -> Option<Self> {
        checked(text).ok().map(Self::Borrowed)
    }

    /// The folders are left out, so that a document does not depend on where it was made.
    pub fn of_file(path: &Path) -> Option<Self> {
        if path == "-" {
            return None;
        }
        Self::borrowed(path.file_name()?.to_str()?)
    }

    pub fn text(&self) -> &str {
        let (Self::Own(text) | Self::Borrowed(text)) = self;
        text
    }

    /// The matrix line or the range of a claims file, with the comment that holds an own name.
    pub fn after(&self, line: &str) -> String {
        match self {
            Self::Own(name) => format!("{line}  # name: {name}"),
            Self::Borrowed(_) => line.into(),
        }
    }
}

/// The text after `# name:`, if the line's comment starts so. A further `#` starts an ordinary comment.
pub fn in_comment(line: &str) -> Option<&str> {
    let comment = line.split('#').nth(1)?;
    let (key, name) = comment.split_once(':')?;
    if key.trim().eq_ignore_ascii_case("name") { Some(name.trim()) } else { None }
}

fn checked(text: &str) -> Result<String> {
    let name = text.trim_matches(' ');
    let is_hidden = |&c: &char| c == '\t' || is_control(c) || OTHER_LINE_ENDS.contains(&c);
    if let Some(hidden) = name.chars().find(is_hidden) {
        bail!("the name of a matrix has no control character, found U+{:04X}", u32::from(hidden));
    }
    let name = name.trim();
    let length = name.chars().count();
    ensure!(
        (1..=LONGEST_NAME).contains(&length),
        "the name of a matrix has 1 to {LONGEST_NAME} characters (a limit), found {length}"
    );
    ensure!(!name.contains('#'), "the name of a matrix has no `#`, which starts a comment");
    Ok(name.into())
}

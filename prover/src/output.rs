//! Writes files so that a failure loses nothing.

use crate::input::shown;
use anyhow::{Context, Result, ensure};
use same_file::Handle;
use std::io::{self, Write};
use std::path::Path;

/// The files that a command reads, which it must not write.
pub struct Inputs(Vec<Handle>);

impl Inputs {
    pub fn new(arguments: impl IntoIterator<Item = impl AsRef<Path>>) -> Self {
        let handle = |path: &Path| match path == "-" {
            true => Handle::stdin().ok(),
            false => regular_file(path),
        };
        Self(arguments.into_iter().filter_map(|argument| handle(argument.as_ref())).collect())
    }

    pub fn protect(&self, output: &Path) -> Result<()> {
        let is_input = regular_file(output).is_some_and(|handle| self.0.contains(&handle));
        ensure!(!is_input, "{} is an input, and will not be overwritten", shown(output));
        Ok(())
    }
}

/// Opening a named pipe could block.
fn regular_file(path: &Path) -> Option<Handle> {
    path.is_file().then(|| Handle::from_path(path).ok())?
}

/// Writes to a path that the user gave: `-`, a device or pipe, or a file, through any link.
pub fn write_to(path: &Path, bytes: &[u8]) -> Result<()> {
    if path == "-" {
        let mut out = io::stdout().lock();
        return Ok(out.write_all(bytes).and_then(|()| out.flush())?);
    }
    if path.exists() && !path.is_file() {
        return std::fs::write(path, bytes).with_context(|| cannot_write(path));
    }
    replace(&path.canonicalize().unwrap_or_else(|_| path.into()), bytes)
}

/// Replaces the folder entry in one step, so that no reader sees part of a file and a link in its
/// place leads nowhere.
pub fn replace(path: &Path, bytes: &[u8]) -> Result<()> {
    let write = || -> io::Result<()> {
        let folder = path.parent().filter(|folder| *folder != "").unwrap_or(Path::new("."));
        let create = |path: &Path| std::fs::File::create_new(path);
        let mut file = tempfile::Builder::new().prefix(".gsix-").make_in(folder, create)?;
        file.as_file_mut().write_all(bytes)?;
        file.persist(path)?;
        Ok(())
    };
    write().with_context(|| cannot_write(path))
}

fn cannot_write(path: &Path) -> String {
    format!("cannot write {}", shown(path))
}

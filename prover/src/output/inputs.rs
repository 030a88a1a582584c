//! The files that a command reads, which it must not write.

use crate::path::shown;
use anyhow::{Result, ensure};
use same_file::Handle;
use std::collections::HashSet;
use std::path::Path;

/// Files are known by their identity, so that no link or second name hides one.
#[derive(Default)]
pub struct Inputs(HashSet<FileId>);

/// This id keeps no file open, since macOS lets a process have only 256.
#[cfg(unix)]
#[derive(PartialEq, Eq, Hash)]
struct FileId {
    device: u64,
    inode: u64,
}

/// On Windows a file has its id only while it is open.
#[cfg(not(unix))]
type FileId = Handle;

#[cfg(unix)]
fn id_of(handle: Handle) -> FileId {
    FileId { device: handle.dev(), inode: handle.ino() }
}

#[cfg(not(unix))]
fn id_of(handle: Handle) -> FileId {
    handle
}

impl Inputs {
    /// An argument that names no file is passed over, and `-` stands for standard input.
    pub fn new(arguments: impl IntoIterator<Item = impl AsRef<Path>>) -> Self {
        let handle =
            |path: &Path| if path == "-" { Handle::stdin().ok() } else { regular_file(path) };
        let handles = arguments.into_iter().filter_map(|argument| handle(argument.as_ref()));
        Self(handles.map(id_of).collect())
    }

    /// Fails if the output is one of the inputs.
    pub fn protect(&self, output: &Path) -> Result<()> {
        let is_input = regular_file(output).is_some_and(|handle| self.0.contains(&id_of(handle)));
        ensure!(!is_input, "{} is an input, and will not be overwritten", shown(output));
        Ok(())
    }
}

/// Opens only a regular file, since opening a named pipe could block.
pub fn regular_file(path: &Path) -> Option<Handle> {
    if !path.is_file() {
        return None;
    }
    Handle::from_path(path).ok()
}

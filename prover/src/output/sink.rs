//! Where bytes go when a path is written to: a standard stream, another stream, or a file.

use super::draft::{Draft, folder};
use super::inputs::regular_file;
use crate::Answer;
use crate::api::command::Content;
use crate::path::shown;
use anyhow::{Context, Result, bail};
use same_file::Handle;
use std::fs::{self, File};
use std::io::{self, Write};
use std::path::{Path, PathBuf};
use std::time::SystemTime;

const MOST_LINKS: usize = 40;

/// What a path stands for when it is written to.
#[derive(Clone, PartialEq)]
pub enum Sink {
    StandardOutput,
    StandardError,
    /// A device, a pipe, or a file that the shell has opened. What it holds must stay.
    Stream(PathBuf),
    /// An entry of a folder, which is replaced whole.
    Entry(PathBuf),
}

impl Sink {
    /// A path that the user gave is followed through any link, even to a file that is not there yet.
    pub fn of(given: &Path) -> Result<Self> {
        if given == "-" {
            return Ok(Self::StandardOutput);
        }
        let mut path = PathBuf::from(given);
        for _ in 0..MOST_LINKS {
            if names_a_descriptor(&path) {
                return Ok(Self::of_descriptor(path));
            }
            let Ok(target) = path.read_link() else { return Ok(Self::of_entry(path)) };
            path = folder(&path).join(target);
        }
        bail!("{}: its links go round in a circle", cannot_write(given))
    }

    fn of_descriptor(path: PathBuf) -> Self {
        if path.ends_with("1") {
            Self::StandardOutput
        } else if path.ends_with("2") {
            Self::StandardError
        } else {
            Self::Stream(path)
        }
    }

    fn of_entry(path: PathBuf) -> Self {
        // This comes first, because the file would take the descriptor of an output that is closed.
        let output = Handle::stdout().ok();
        match regular_file(&path) {
            Some(file) if output.is_some_and(|output| output == file) => Self::StandardOutput,
            None if path.exists() && !path.is_file() => Self::Stream(path),
            _ => Self::Entry(path),
        }
    }

    pub fn write(&self, bytes: &[u8]) -> Result<()> {
        // Most certificates of a second run are the same, and need no write and no sync. Only the
        // time is renewed, for tools like `make`.
        if let Self::Entry(path) = self
            && holds(path, bytes)
            && renew_time(path).is_ok()
        {
            return Ok(());
        }
        self.fill(|out| out.write_all(bytes))
    }

    pub fn save(&self, certificate: &Content) -> Result<()> {
        match certificate {
            Content::Bytes(bytes) => self.write(bytes),
            Content::File(_) => self.fill(|out| certificate.write_to(out)),
        }
    }

    fn fill(&self, content: impl Fn(&mut dyn Write) -> io::Result<()>) -> Result<()> {
        let write = |out: &mut dyn Write| {
            content(out)?;
            out.flush()
        };
        let append = |path: &Path| write(&mut File::options().append(true).open(path)?);
        let replace = |path: &Path| {
            let mut draft = Draft::new(path)?;
            write(&mut draft.file)?;
            draft.publish()
        };
        match self {
            Self::StandardOutput => Ok(write(&mut io::stdout().lock())?),
            Self::StandardError => Ok(write(&mut io::stderr().lock())?),
            Self::Stream(path) => append(path).with_context(|| cannot_write(path)),
            Self::Entry(path) => replace(path).with_context(|| cannot_write(path)),
        }
    }
}

impl Answer {
    /// Writes the certificate to a file, whole or not at all. A file that is replaced keeps its mode.
    pub fn save(&self, path: impl AsRef<Path>) -> io::Result<()> {
        // Only a command takes `-` for standard output.
        let path = if path.as_ref() == "-" { Path::new("./-") } else { path.as_ref() };
        let save = || Sink::of(path)?.save(&self.content);
        save().map_err(as_io_error)
    }
}

/// Keeps the whole message, and the kind of the I/O error that caused it.
pub fn as_io_error(error: anyhow::Error) -> io::Error {
    let kind = error.downcast_ref().map_or(io::ErrorKind::Other, io::Error::kind);
    io::Error::new(kind, format!("{error:#}"))
}

pub fn is_standard_output(path: &Path) -> bool {
    Sink::of(path).is_ok_and(|sink| sink == Sink::StandardOutput)
}

pub fn write_to(path: &Path, bytes: &[u8]) -> Result<()> {
    Sink::of(path)?.write(bytes)
}

/// Whether the path is like `/dev/fd/3` or `/proc/self/fd/3`.
fn names_a_descriptor(path: &Path) -> bool {
    let Ok(folder) = folder(path).canonicalize() else { return false };
    folder.ends_with("fd") && (folder.starts_with("/proc") || folder.starts_with("/dev"))
}

/// Whether the path names a regular file with these bytes.
fn holds(path: &Path, bytes: &[u8]) -> bool {
    let Ok(old) = path.symlink_metadata() else { return false };
    old.is_file() && old.len() == bytes.len() as u64 && fs::read(path).is_ok_and(|old| old == bytes)
}

fn renew_time(path: &Path) -> io::Result<()> {
    File::options().write(true).open(path)?.set_modified(SystemTime::now())
}

fn cannot_write(path: &Path) -> String {
    format!("cannot write {}", shown(path))
}

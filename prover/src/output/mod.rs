//! Writes files so that a failure loses nothing.

mod draft;
mod findings;
pub mod stock;

use crate::Answer;
use crate::path::shown;
use crate::proof::certificate::Content;
use anyhow::{Context, Result, bail, ensure};
use draft::{Draft, folder};
use same_file::Handle;
use std::io::{self, Write};
use std::path::{Path, PathBuf};

const MOST_LINKS: usize = 40;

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

/// What a path stands for, as a place to write.
#[derive(Clone, PartialEq)]
pub enum Place {
    StandardOutput,
    StandardError,
    /// A device, a pipe, or a file that the shell has opened. What it holds must stay.
    Stream(PathBuf),
    /// An entry of a folder, which is replaced whole.
    Entry(PathBuf),
}

impl Place {
    /// A path that the user gave is followed through any link, even to a file that is not there yet.
    pub fn of(given: &Path) -> Result<Self> {
        let mut path = PathBuf::from(given);
        for _ in 0..MOST_LINKS {
            let names_a_descriptor = folder(&path).canonicalize().is_ok_and(|folder| {
                folder.ends_with("fd")
                    && (folder.starts_with("/proc") || folder.starts_with("/dev"))
            });
            match (names_a_descriptor, path.read_link()) {
                _ if given == "-" => return Ok(Place::StandardOutput),
                (true, _) if path.ends_with("1") => return Ok(Place::StandardOutput),
                (true, _) if path.ends_with("2") => return Ok(Place::StandardError),
                (true, _) => return Ok(Place::Stream(path)),
                (false, Ok(target)) => path = folder(&path).join(target),
                (false, Err(_)) => return Ok(Self::of_entry(path)),
            }
        }
        bail!("{}: its links go round in a circle", cannot_write(given))
    }

    fn of_entry(path: PathBuf) -> Self {
        // First, because the file would take the descriptor of an output that is closed.
        let output = Handle::stdout().ok();
        match regular_file(&path) {
            Some(file) if output.is_some_and(|output| output == file) => Place::StandardOutput,
            None if path.exists() && !path.is_file() => Place::Stream(path),
            _ => Place::Entry(path),
        }
    }

    pub fn write(&self, bytes: &[u8]) -> Result<()> {
        match self {
            Place::Entry(path) if holds(path, bytes) => Ok(()),
            _ => self.fill(|out| out.write_all(bytes)),
        }
    }

    pub fn save(&self, certificate: &Content) -> Result<()> {
        match certificate {
            Content::Bytes(bytes) => self.write(bytes),
            Content::File(_) => self.fill(|out| certificate.write_to(out)),
        }
    }

    fn fill(&self, content: impl Fn(&mut dyn Write) -> io::Result<()>) -> Result<()> {
        let write = |out: &mut dyn Write| content(out).and_then(|()| out.flush());
        match self {
            Place::StandardOutput => Ok(write(&mut io::stdout().lock())?),
            Place::StandardError => Ok(write(&mut io::stderr().lock())?),
            Place::Stream(path) => {
                let opened = std::fs::File::options().append(true).open(path);
                opened.and_then(|mut file| write(&mut file)).with_context(|| cannot_write(path))
            }
            Place::Entry(path) => {
                let publish =
                    |mut draft: Draft| write(&mut draft.file).and_then(|()| draft.publish());
                Draft::new(path).and_then(publish).with_context(|| cannot_write(path))
            }
        }
    }
}

impl Answer {
    /// Writes the certificate to a file, whole or not at all. A file that is replaced keeps its mode.
    pub fn save(&self, path: impl AsRef<Path>) -> io::Result<()> {
        // Only a command takes `-` for standard output.
        let path = if path.as_ref() == "-" { Path::new("./-") } else { path.as_ref() };
        let save = || Place::of(path)?.save(&self.certified.content);
        save().map_err(as_io_error)
    }
}

fn as_io_error(error: anyhow::Error) -> io::Error {
    let kind = error.downcast_ref().map_or(io::ErrorKind::Other, io::Error::kind);
    io::Error::new(kind, format!("{error:#}"))
}

pub fn is_standard_output(path: &Path) -> bool {
    Place::of(path).is_ok_and(|place| place == Place::StandardOutput)
}

pub fn write_to(path: &Path, bytes: &[u8]) -> Result<()> {
    Place::of(path)?.write(bytes)
}

/// Most certificates of a second run are the same, and need no write and no sync. Only the time is
/// renewed, for tools like `make`.
fn holds(path: &Path, bytes: &[u8]) -> bool {
    let is_like =
        path.symlink_metadata().is_ok_and(|old| old.is_file() && old.len() == bytes.len() as u64);
    let renew = || {
        std::fs::File::options().write(true).open(path)?.set_modified(std::time::SystemTime::now())
    };
    is_like && std::fs::read(path).is_ok_and(|old| old == bytes) && renew().is_ok()
}

fn cannot_write(path: &Path) -> String {
    format!("cannot write {}", shown(path))
}

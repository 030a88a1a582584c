//! The certificates that a folder holds before a run: which can be kept, and which can go.

use super::Inputs;
use crate::path::shown;
use anyhow::{Context, Result};
use gsix_check::Verified;
use gsix_check::syntax::reader::folded;
use std::collections::{HashMap, HashSet};
use std::fs::{self, File};
use std::io::{self, Read};
use std::path::{Path, PathBuf};
use std::sync::atomic::{AtomicBool, Ordering::Relaxed};
use unicode_normalization::UnicodeNormalization;

/// After the head of its array, every certificate has the format's name.
const FORMAT_NAME: &[u8] = b"\x64gsix";

/// The files that `gsix-check` would take from the folder.
pub struct Stored {
    pub folder: PathBuf,
    pub files: Vec<PathBuf>,
}

/// The files to which the links of a folder lead.
pub(super) struct Linked(HashSet<PathBuf>);

impl Linked {
    pub fn has(&self, file: &Path) -> bool {
        !file.is_symlink() && file.canonicalize().is_ok_and(|real| self.0.contains(&real))
    }
}

impl Stored {
    /// A folder that is not there yet holds no certificate.
    pub fn in_folder(folder: &Path) -> Result<Self> {
        let mut files = Vec::new();
        if folder.is_dir() {
            files = certificates_in(folder)
                .with_context(|| format!("cannot read {}", shown(folder)))?;
        }
        Ok(Self { folder: folder.into(), files })
    }

    /// The length of the longest file, in bytes.
    pub fn longest(&self) -> u64 {
        let metadata = self.files.iter().filter_map(|file| file.metadata().ok());
        metadata.map(|metadata| metadata.len()).fold(0, u64::max)
    }

    pub(super) fn linked(&self) -> Linked {
        let links = self.files.iter().filter(|file| file.is_symlink());
        Linked(links.filter_map(|link| link.canonicalize().ok()).collect())
    }

    /// Removes each certificate that is no claim's file, and tells of every such file.
    pub fn prune(
        &self,
        targets: &[&Path],
        inputs: &Inputs,
        cancel: &AtomicBool,
        tell: impl Fn(&str),
    ) -> Result<()> {
        // Links stay, and the checker would fail on one that leads nowhere.
        let linked = self.linked();
        let key =
            |path: &Path| same_file_key(&path.file_name().unwrap_or_default().to_string_lossy());
        let targets: HashMap<String, &Path> =
            targets.iter().map(|&path| (key(path), path)).collect();
        let is_target = |file: &Path| {
            let Some(&target) = targets.get(&key(file)) else { return false };
            // If it cannot be told whether the two are one file, the file stays.
            target == file
                || file.is_file() && same_file::is_same_file(target, file).unwrap_or(true)
        };
        for file in &self.files {
            if cancel.load(Relaxed) {
                break;
            }
            if is_target(file) || linked.has(file) {
                continue;
            }
            if is_a_certificate(file) && inputs.protect(file).is_ok() {
                if remove(file)? {
                    tell(&format!("removed {}", shown(file)));
                }
            } else if file.symlink_metadata().is_ok() {
                tell(&format!("{} is no certificate file, and is left alone", shown(file)));
            }
        }
        Ok(())
    }
}

/// The `.gsix` files directly in a folder, in order. Like `gsix-check`, it passes over hidden ones.
pub fn certificates_in(folder: &Path) -> io::Result<Vec<PathBuf>> {
    let mut files = Vec::new();
    for entry in folder.read_dir()? {
        let entry = entry?;
        let is_hidden = entry.file_name().as_encoded_bytes().starts_with(b".");
        let file = entry.path();
        if !is_hidden && file.extension().is_some_and(|end| end.eq_ignore_ascii_case("gsix")) {
            files.push(file);
        }
    }
    files.sort();
    Ok(files)
}

/// What the checker finds in the file, if it accepts it.
pub(super) fn accepted(file: &Path) -> Option<Verified> {
    // Opening a named pipe could block.
    if !file.is_file() {
        return None;
    }
    gsix_check::check(File::open(file).ok()?).ok()
}

/// Some systems take names that differ in case, or in how a letter is encoded, for one file.
pub fn same_file_key(name: &str) -> String {
    if name.is_ascii() {
        return name.to_ascii_uppercase();
    }
    folded(&String::from_iter(name.nfd())).nfd().collect()
}

/// Returns whether the file was still there. Another run may have removed it.
pub(super) fn remove(file: &Path) -> Result<bool> {
    match fs::remove_file(file) {
        Ok(()) => Ok(true),
        Err(error) if error.kind() == io::ErrorKind::NotFound => Ok(false),
        Err(error) => Err(error).with_context(|| format!("cannot remove {}", shown(file))),
    }
}

/// Whether the file starts as a certificate, which may be damaged or of another version. A link is
/// no certificate.
fn is_a_certificate(file: &Path) -> bool {
    if !file.symlink_metadata().is_ok_and(|metadata| metadata.is_file()) {
        return false;
    }
    let Ok(mut content) = File::open(file) else { return false };
    let mut start = [0; 1 + FORMAT_NAME.len()];
    content.read_exact(&mut start).is_ok() && start.ends_with(FORMAT_NAME)
}

//! The certificates that a folder holds before a run: which can be kept, and which can go.

use super::Inputs;
use crate::path::shown;
use anyhow::{Context, Result};
use gsix_check::{Verified, syntax::reader::folded};
use rayon::prelude::*;
use std::collections::{HashMap, HashSet};
use std::fs::{self, File};
use std::io::Read;
use std::path::{Path, PathBuf};
use std::sync::atomic::{AtomicBool, Ordering::Relaxed};
use unicode_normalization::UnicodeNormalization;

/// After the head of its array, every certificate has the format's name.
const FORMAT_NAME: &[u8] = b"\x64gsix";

/// The files that `gsix-check` would take from the folder.
pub struct Stock(Vec<PathBuf>);

/// A certificate of a claim's sequent that the checker has accepted.
pub enum Kept {
    /// In the claim's own file.
    InPlace(Box<Verified>),
    /// From a file of another name, which the run may replace.
    Moved(Vec<u8>),
}

/// A claim's file, and its id.
pub type Wanted<'a> = (&'a Path, String);

impl Stock {
    pub fn of(folder: &Path) -> Result<Self> {
        let list =
            || folder.read_dir()?.map(|entry| Ok(entry?.path())).collect::<std::io::Result<_>>();
        let mut files: Vec<PathBuf> =
            list().with_context(|| format!("cannot read {}", shown(folder)))?;
        files.retain(|file| file.extension().is_some_and(|end| end.eq_ignore_ascii_case("gsix")));
        files.sort();
        Ok(Self(files))
    }

    /// For each claim. Certificates meet claims by content, so a renamed claim keeps its own.
    pub fn kept(
        &self,
        wanted: &[Wanted],
        is_cut_allowed: bool,
        cancel: &AtomicBool,
    ) -> Vec<Option<Kept>> {
        let accepted = |file: &Path| {
            // Opening a named pipe could block.
            let file = (!cancel.load(Relaxed) && file.is_file()).then(|| File::open(file))?;
            let verified = gsix_check::check(file.ok()?).ok()?;
            (is_cut_allowed || !verified.uses_cut())
                .then(|| (verified.sequent().claim_id(), verified))
        };
        let in_place = |(file, id): &Wanted| {
            accepted(file)
                .filter(|(own, _)| own == id)
                .map(|(_, verified)| Kept::InPlace(verified.into()))
        };
        let mut kept = Vec::from_par_iter(wanted.par_iter().map(in_place));
        if kept.iter().all(Option::is_some) {
            return kept;
        }
        let settled = wanted.iter().zip(&kept).filter(|(_, own)| own.is_some());
        let ids: HashMap<&Path, &String> = settled.map(|((file, id), _)| (*file, id)).collect();
        let id_of =
            |file: &Path| ids.get(file).map(|&id| id.clone()).or_else(|| Some(accepted(file)?.0));
        let files: HashMap<String, &PathBuf> =
            self.0.par_iter().filter_map(|file| Some((id_of(file)?, file))).collect();
        for ((_, id), own) in wanted.iter().zip(&mut kept).filter(|(_, own)| own.is_none()) {
            *own = files.get(id).and_then(|file| fs::read(file).ok()).map(Kept::Moved);
        }
        kept
    }

    /// Removes each certificate that is no claim's file, and tells of every such file.
    pub fn prune(
        &self,
        targets: &[&Path],
        inputs: &Inputs,
        cancel: &AtomicBool,
        tell: impl Fn(&str),
    ) -> Result<()> {
        let name = |path: &Path| {
            folded(&String::from_iter(path.file_name().unwrap_or_default().to_string_lossy().nfc()))
        };
        let links = targets.iter().filter(|target| target.is_symlink());
        let linked: HashSet<PathBuf> = links.filter_map(|link| link.canonicalize().ok()).collect();
        let is_linked = |file: &Path| file.canonicalize().is_ok_and(|own| linked.contains(&own));
        let targets: HashMap<String, &Path> =
            targets.iter().map(|&path| (name(path), path)).collect();
        // Some systems take names that differ in case, or in how a letter is composed, for one.
        let is_target = |file: &Path| {
            let is_same = |target: &&Path| {
                *target == file
                    || file.is_file() && same_file::is_same_file(target, file).unwrap_or(true)
            };
            targets.get(&name(file)).is_some_and(is_same)
        };
        let others = self.0.iter().filter(|file| !is_target(file) && !is_linked(file));
        for file in others.take_while(|_| !cancel.load(Relaxed)) {
            if !is_a_certificate(file) || inputs.protect(file).is_err() {
                tell(&format!("{} is no certificate file, and is left alone", shown(file)));
                continue;
            }
            fs::remove_file(file).with_context(|| format!("cannot remove {}", shown(file)))?;
            tell(&format!("removed {}", shown(file)));
        }
        Ok(())
    }
}

/// It may be damaged, or of another version. A link is none.
fn is_a_certificate(file: &Path) -> bool {
    let mut start = [0; 1 + FORMAT_NAME.len()];
    file.symlink_metadata().is_ok_and(|own| own.is_file())
        && File::open(file).and_then(|mut own| own.read_exact(&mut start)).is_ok()
        && start.ends_with(FORMAT_NAME)
}

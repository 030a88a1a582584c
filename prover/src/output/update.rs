//! Finds each claim's stored certificate, and keeps it safe while files are replaced.
//!
//! Certificates meet claims by content, so a renamed claim keeps its certificate. The file that holds
//! it may now be another claim's, and be replaced at any moment. So before any is replaced, such a
//! certificate gets a second name. However the run ends, the next one finds it under that name.

use super::Sink;
use super::kept::{Kept, has_digest};
use super::stored::{Stored, accepted, remove};
use crate::path::shown;
use anyhow::{Context, Result};
use gsix_check::Verified;
use rayon::prelude::*;
use std::collections::{HashMap, HashSet};
use std::fs;
use std::path::{Path, PathBuf};
use std::sync::Arc;
use std::sync::atomic::{AtomicBool, AtomicU64, Ordering::Relaxed};

/// No claim's name has a `+`, and this word is no device's, so no claim's file starts so.
const SPARE_PREFIX: &str = "renamed+";
/// A proof with so many steps for each formula costs more to check again than to remember.
const LONG_PROOF_STEPS: u64 = 64;
/// What the checker finds takes several times the memory of the certificate. So shorter proofs are
/// remembered only until they have this many formulas together, and the rest are checked again.
const MOST_REMEMBERED_FORMULAS: u64 = 1 << 16;

/// A claim's file, and its id.
pub struct Wanted<'a> {
    pub file: &'a Path,
    pub claim_id: &'a str,
}

/// A certificate that the checker has accepted, and the file that holds it.
struct Held {
    file: PathBuf,
    claim_id: String,
    digest: String,
    uses_cut: bool,
    remembered: Option<Arc<Verified>>,
}

/// What an update has found under the name of a claim's file.
enum Occupant {
    /// The file is missing, or the checker does not accept it.
    None,
    /// The file has the claim's certificate, and will still have it after the run.
    Staying(Held),
    /// The file will be replaced, but another claim may need its certificate.
    Leaving(Held),
}

/// The second name of a certificate.
struct Spare {
    file: PathBuf,
    claim_id: String,
}

/// The second names that can go once their claims' files are written.
#[derive(Default)]
pub struct Spares(Vec<Spare>);

#[derive(Default)]
pub struct Prepared {
    /// For each claim, the certificate that can be kept.
    pub kept: Vec<Option<Kept>>,
    pub spares: Spares,
}

pub struct Update<'a> {
    stored: &'a Stored,
    is_cut_allowed: bool,
    cancel: &'a AtomicBool,
    /// The number of formulas in the short proofs that have been examined.
    short_proof_formulas: AtomicU64,
}

impl<'a> Update<'a> {
    pub fn new(stored: &'a Stored, is_cut_allowed: bool, cancel: &'a AtomicBool) -> Self {
        Self { stored, is_cut_allowed, cancel, short_proof_formulas: AtomicU64::new(0) }
    }

    /// Chooses the certificates to keep. After this, any other claim's file may be replaced.
    pub fn prepare(&self, wanted: &[Wanted]) -> Result<Prepared> {
        let mut kept = Vec::new();
        let mut lacking_ids = HashSet::new();
        let mut staying = Vec::new();
        let mut leaving = Vec::new();
        for (claim, occupant) in wanted.iter().zip(self.occupants(wanted)) {
            if let Occupant::Staying(held) = occupant {
                kept.push(Some(Kept { elsewhere: None, remembered: held.remembered.clone() }));
                staying.push(held);
                continue;
            }
            kept.push(None);
            lacking_ids.insert(claim.claim_id);
            if let Occupant::Leaving(held) = occupant {
                leaving.push(held);
            }
        }
        leaving.retain(|held| lacking_ids.contains(&*held.claim_id));

        // The safest sources come first. The files of no claim come last, since one may be a link to
        // a file that is to be replaced.
        let mut sources = self.under_spare_names(leaving)?;
        sources.extend(staying);
        sources.extend(self.unclaimed(wanted, !lacking_ids.is_empty()));

        let mut by_id = HashMap::new();
        for held in sources.iter().filter(|held| self.may_keep(held)) {
            by_id.entry(&*held.claim_id).or_insert(held);
        }
        for (claim, kept) in wanted.iter().zip(&mut kept) {
            if kept.is_none()
                && let Some(held) = by_id.get(claim.claim_id)
            {
                let elsewhere = Some(held.file.clone());
                *kept = Some(Kept { elsewhere, remembered: held.remembered.clone() });
            }
        }
        Ok(Prepared { kept, spares: self.removable_spares(sources) })
    }

    /// Examines the file of each claim.
    fn occupants(&self, wanted: &[Wanted]) -> Vec<Occupant> {
        let examined = Vec::from_par_iter(wanted.par_iter().map(|claim| self.examine(claim.file)));
        let fits =
            |claim: &Wanted, held: &Held| held.claim_id == claim.claim_id && self.may_keep(held);
        let mut replaced_digests = HashSet::new();
        for (claim, held) in wanted.iter().zip(&examined) {
            if let Some(held) = held
                && !fits(claim, held)
            {
                replaced_digests.insert(held.digest.clone());
            }
        }
        let occupant = |(claim, held): (&Wanted, Option<Held>)| {
            let Some(held) = held else { return Occupant::None };
            let may_lose_its_target =
                replaced_digests.contains(&held.digest) && claim.file.is_symlink();
            if fits(claim, &held) && !may_lose_its_target {
                Occupant::Staying(held)
            } else {
                Occupant::Leaving(held)
            }
        };
        wanted.iter().zip(examined).map(occupant).collect()
    }

    /// Runs the checker on a file.
    fn examine(&self, file: &Path) -> Option<Held> {
        if self.cancel.load(Relaxed) {
            return None;
        }
        let verified = accepted(file)?;
        Some(Held {
            file: file.into(),
            claim_id: verified.sequent().claim_id(),
            digest: verified.digest().into(),
            uses_cut: verified.uses_cut(),
            remembered: self.remember(verified),
        })
    }

    fn remember(&self, verified: Verified) -> Option<Arc<Verified>> {
        let formulas = verified.sequent().formulas.nodes().len() as u64;
        let is_short = verified.steps() <= LONG_PROOF_STEPS * formulas;
        if is_short {
            let earlier = self.short_proof_formulas.fetch_add(formulas, Relaxed);
            if earlier + formulas > MOST_REMEMBERED_FORMULAS {
                return None;
            }
        }
        Some(verified.into())
    }

    fn may_keep(&self, held: &Held) -> bool {
        self.is_cut_allowed || !held.uses_cut
    }

    /// The certificates in files that are no claim's. Unless one is needed, only the second names
    /// that an earlier run has left are read.
    fn unclaimed(&self, wanted: &[Wanted], is_one_needed: bool) -> Vec<Held> {
        let claimed: HashSet<&Path> = wanted.iter().map(|claim| claim.file).collect();
        let is_read = |file: &&PathBuf| {
            !claimed.contains(file.as_path()) && (is_one_needed || is_a_spare(file))
        };
        self.stored.files.par_iter().filter(is_read).filter_map(|file| self.examine(file)).collect()
    }

    /// Gives each certificate a second name, and returns them under those.
    fn under_spare_names(&self, endangered: Vec<Held>) -> Result<Vec<Held>> {
        let mut spares = Vec::new();
        let mut digests = HashSet::new();
        for held in endangered {
            if !digests.insert(held.digest.clone()) {
                continue;
            }
            let spare = self.stored.folder.join(format!("{SPARE_PREFIX}{}.gsix", held.digest));
            duplicate(&held, &spare).with_context(|| {
                format!("cannot keep {} safe, so no file is replaced", shown(&held.file))
            })?;
            spares.push(Held { file: spare, ..held });
        }
        Ok(spares)
    }

    /// A second name to which a link leads must stay, or the link would lead nowhere.
    fn removable_spares(&self, sources: Vec<Held>) -> Spares {
        let linked = self.stored.linked();
        let mut spares = Vec::new();
        for Held { file, claim_id, .. } in sources {
            if is_a_spare(&file) && !linked.has(&file) {
                spares.push(Spare { file, claim_id });
            }
        }
        Spares(spares)
    }
}

impl Spares {
    /// Takes the ids of the claims whose files now hold their certificates.
    pub fn remove_those_of(&self, settled_ids: &HashSet<&str>) -> Result<()> {
        for spare in &self.0 {
            if settled_ids.contains(&*spare.claim_id) {
                remove(&spare.file)?;
            }
        }
        Ok(())
    }
}

fn is_a_spare(file: &Path) -> bool {
    file.file_name()
        .is_some_and(|name| name.as_encoded_bytes().starts_with(SPARE_PREFIX.as_bytes()))
}

/// A hard link takes no space and cannot be left half written, so it is tried first.
fn duplicate(held: &Held, spare: &Path) -> Result<()> {
    if fs::hard_link(held.file.canonicalize()?, spare).is_ok() {
        return Ok(());
    }
    let bytes = fs::read(&held.file)?;
    // If another run has replaced the file by now, that run has made the second name.
    if !has_digest(&bytes, &held.digest) {
        return Ok(());
    }
    Sink::Entry(spare.into()).write(&bytes)
}

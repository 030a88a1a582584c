//! Where each claim's certificate goes.

use crate::api::command::Content;
use crate::api::file_name;
use crate::output::stored::{Stored, same_file_key};
use crate::output::update::Wanted;
use crate::output::{self, Inputs, Sink};
use crate::path::shown;
use crate::{Error, Options, Statement};
use anyhow::{Context, Result, bail, ensure};
use rayon::prelude::*;
use std::collections::{HashMap, HashSet};
use std::path::{Path, PathBuf};
use std::sync::{Mutex, MutexGuard, PoisonError};

#[derive(clap::Args)]
pub struct Destination {
    /// Write the certificate of the one claim to FILE (- is standard output)
    #[arg(short, long, value_name = "FILE", conflicts_with = "out_dir")]
    output: Option<PathBuf>,
    /// Write each certificate to DIR/NAME.gsix, with the claim id for an unnamed claim
    #[arg(long, value_name = "DIR")]
    out_dir: Option<PathBuf>,
    /// Keep each certificate in DIR that the checker accepts for a claim, and prove only the rest
    #[arg(long, requires = "out_dir", conflicts_with = "output")]
    update: bool,
    /// Like --update; and if every claim is as stated, remove the other certificates in DIR
    #[arg(long, requires = "out_dir", conflicts_with = "output")]
    pub prune: bool,
}

/// A file to write. Unnamed claims of one sequent share one.
pub struct Target {
    pub path: PathBuf,
    /// The index of the first claim with this file. Each of its claims is decided as that one, so that the file
    /// does not depend on which is proved first.
    pub first_claim: usize,
    /// The claim's id is known in an update, and for an unnamed claim.
    pub claim_id: Option<String>,
    /// Whether an update has found something under its name.
    pub is_occupied: bool,
    /// Whether it holds the certificate. The lock keeps two claims from writing it at once, which
    /// Windows would refuse.
    is_done: Mutex<bool>,
}

/// The files of a run, in the order of their first claims.
#[derive(Default)]
pub struct Plan {
    pub targets: Vec<Target>,
    /// In an update, this is what the folder held before the run.
    pub stored: Option<Stored>,
    /// For each claim, the index of its target. A claim has none if the time ran out before its id
    /// was known. The list is empty if nothing is to be written.
    indices: Vec<Option<usize>>,
}

impl Plan {
    pub fn has_targets(&self) -> bool {
        !self.indices.is_empty()
    }

    pub fn target_of(&self, claim: usize) -> Option<&Target> {
        let index = (*self.indices.get(claim)?)?;
        Some(&self.targets[index])
    }

    /// What an update looks for. There is an item for each target, as an update knows every id.
    pub fn wanted(&self) -> Vec<Wanted<'_>> {
        self.targets.iter().filter_map(Target::wanted).collect()
    }

    /// The ids of the claims whose files now hold their certificates.
    pub fn settled_ids(&self) -> HashSet<&str> {
        let done = self.targets.iter().filter(|target| *target.is_done());
        done.filter_map(|target| target.claim_id.as_deref()).collect()
    }
}

impl Target {
    fn new(path: PathBuf, first_claim: usize, claim_id: Option<String>) -> Self {
        Self { path, first_claim, claim_id, is_occupied: false, is_done: Mutex::new(false) }
    }

    fn wanted(&self) -> Option<Wanted<'_>> {
        Some(Wanted { file: &self.path, claim_id: self.claim_id.as_ref()? })
    }

    fn is_done(&self) -> MutexGuard<'_, bool> {
        self.is_done.lock().unwrap_or_else(PoisonError::into_inner)
    }
}

impl Destination {
    pub fn is_standard_output(&self) -> bool {
        self.output.as_deref().is_some_and(output::is_standard_output)
    }

    /// Chooses the files. If one cannot be written, this fails before any search.
    pub fn plan(&self, claims: &[Statement], inputs: &Inputs, options: &Options) -> Result<Plan> {
        let plan = match (&self.output, &self.out_dir) {
            (Some(file), _) => one_file(file, claims.len())?,
            (None, Some(folder)) => self.files_in(folder, claims, options)?,
            (None, None) => Plan::default(),
        };
        for target in &plan.targets {
            inputs.protect(&target.path)?;
        }
        Ok(plan)
    }

    pub fn is_updated(&self) -> bool {
        self.update || self.prune
    }

    /// Writes the certificate to the target. With none, it only notes that the file has the right one.
    pub fn write(&self, target: &Target, certificate: Option<&Content>) -> Result<()> {
        let mut is_done = target.is_done();
        if !*is_done && let Some(certificate) = certificate {
            self.sink(&target.path)?.save(certificate)?;
        }
        *is_done = true;
        Ok(())
    }

    fn sink(&self, path: &Path) -> Result<Sink> {
        // In a folder the user did not give the name, so a link under it is not followed.
        if self.output.is_some() { Sink::of(path) } else { Ok(Sink::Entry(path.into())) }
    }

    fn files_in(&self, folder: &Path, claims: &[Statement], options: &Options) -> Result<Plan> {
        let mut plan = Plan::default();
        if self.is_updated() {
            plan.stored = Some(Stored::in_folder(folder)?);
        }
        let longest_stored = plan.stored.as_ref().map_or(0, Stored::longest);
        let claim_id = |claim| self.claim_id(claim, longest_stored, options);
        let ids = Vec::from_par_iter(claims.par_iter().map(claim_id));
        let mut by_key = HashMap::new();
        for (index, (claim, claim_id)) in claims.iter().zip(ids).enumerate() {
            let claim_id = match claim_id {
                Err(Error::Stopped) => {
                    plan.indices.push(None);
                    continue;
                }
                found => found?,
            };
            let known_id = || claim_id.clone().unwrap_or_else(|| claim.claim_id());
            let file = file_name::of_certificate(claim.name(), known_id);
            let target = *by_key.entry(same_file_key(&file)).or_insert(plan.targets.len());
            plan.indices.push(Some(target));
            match plan.targets.get(target) {
                Some(shared) => check_sharing(&claims[shared.first_claim], claim)?,
                None => plan.targets.push(Target::new(folder.join(file), index, claim_id)),
            }
        }
        let cannot = || format!("cannot create the folder {}", shown(folder));
        std::fs::create_dir_all(folder).with_context(cannot)?;
        if self.is_updated() {
            for target in &mut plan.targets {
                target.is_occupied = target.path.symlink_metadata().is_ok();
            }
        }
        Ok(plan)
    }

    /// The claim's id, if it is needed before the search. No stored file has more bytes than
    /// `longest_stored`.
    fn claim_id(
        &self,
        claim: &Statement,
        longest_stored: u64,
        options: &Options,
    ) -> Result<Option<String>, Error> {
        if claim.name().is_some() && !self.is_updated() {
            return Ok(None);
        }
        // Without the id, an update could replace the claim's stored certificate. So where a file is
        // long enough to be one, the id is made whatever time it takes.
        let may_be_stored = claim.may_have_certificate_of(longest_stored);
        let options = if may_be_stored { &Options::default() } else { options };
        claim.claim_id_in_time(options).map(Some)
    }
}

fn one_file(file: &Path, count: usize) -> Result<Plan> {
    ensure!(count == 1, "-o takes one claim, but there are {count}; use --out-dir");
    ensure!(!file.is_dir(), "{} is a folder; use --out-dir", shown(file));
    let has_folder = file.parent().is_none_or(|folder| folder == "" || folder.is_dir());
    ensure!(has_folder, "cannot write {}: its folder is missing", shown(file));
    let targets = vec![Target::new(file.into(), 0, None)];
    Ok(Plan { targets, stored: None, indices: vec![Some(0)] })
}

/// Only unnamed claims may share a file.
fn check_sharing(first: &Statement, second: &Statement) -> Result<()> {
    match (first.name(), second.name()) {
        (None, None) => Ok(()),
        (Some(first), Some(second)) => {
            bail!("the names `{first}` and `{second}` would be one file on macOS; rename one")
        }
        (Some(name), None) | (None, Some(name)) => {
            bail!("the name `{name}` is also the id of an unnamed claim")
        }
    }
}

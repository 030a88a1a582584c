//! Where each claim's certificate goes.

use crate::Statement;
use crate::output::{self, Inputs, Place, stock::Stock};
use crate::path::shown;
use crate::proof::certificate::Content;
use anyhow::{Context, Result, ensure};
use gsix_check::syntax::reader::folded;
use std::collections::HashMap;
use std::path::{Path, PathBuf};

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

pub struct Target {
    pub path: PathBuf,
    /// Unnamed claims of one sequent share a file. Each is decided as the first of them, at this
    /// place, so that the file does not depend on which is proved last.
    pub owner: usize,
}

impl Destination {
    pub fn is_standard_output(&self) -> bool {
        self.output.as_deref().is_some_and(output::is_standard_output)
    }

    /// A path for each claim, or none at all. It fails before any search, if it must.
    pub fn plan(&self, claims: &[Statement], inputs: &Inputs) -> Result<Vec<Target>> {
        let paths = match (&self.output, &self.out_dir) {
            (Some(file), _) => {
                let count = claims.len();
                ensure!(count == 1, "-o takes one claim, but there are {count}; use --out-dir");
                ensure!(!file.is_dir(), "{} is a folder; use --out-dir", shown(file));
                let folder = file.parent().filter(|folder| *folder != "" && !folder.is_dir());
                ensure!(folder.is_none(), "cannot write {}: its folder is missing", shown(file));
                vec![Target { path: file.clone(), owner: 0 }]
            }
            (None, Some(folder)) => {
                let paths = paths_in(folder, claims)?;
                let cannot = || format!("cannot create the folder {}", shown(folder));
                std::fs::create_dir_all(folder).with_context(cannot)?;
                paths
            }
            (None, None) => Vec::new(),
        };
        paths.iter().try_for_each(|target| inputs.protect(&target.path))?;
        Ok(paths)
    }

    pub fn is_updated(&self) -> bool {
        self.update || self.prune
    }

    /// What the folder holds, if it is to be updated.
    pub fn stock(&self) -> Result<Option<Stock>> {
        self.out_dir.as_deref().filter(|_| self.is_updated()).map(Stock::of).transpose()
    }

    pub fn write(&self, path: &Path, certificate: &Content) -> Result<()> {
        if self.output.is_some() {
            Place::of(path)?.save(certificate)
        } else {
            // The user did not give this name, so a link under it is not followed.
            Place::Entry(path.into()).save(certificate)
        }
    }
}

fn paths_in(folder: &Path, claims: &[Statement]) -> Result<Vec<Target>> {
    let (mut targets, mut owners) = (Vec::new(), HashMap::new());
    for (index, statement) in claims.iter().enumerate() {
        let (name, file) = (&statement.stated.name, statement.file_name());
        let owner = *owners.entry(folded(&file)).or_insert(index);
        let unnamed = claims[owner].name().is_none() && name.is_none();
        let stem = file.trim_end_matches(".gsix");
        ensure!(owner == index || unnamed, "the name `{stem}` is also the id of an unnamed claim");
        targets.push(Target { path: folder.join(file), owner });
    }
    Ok(targets)
}

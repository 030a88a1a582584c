//! Where each claim's certificate goes.

use crate::input::{folded, shown};
use crate::output::{self, Inputs};
use anyhow::{Context, Result, ensure};
use gsix_check::Claim;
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
}

impl Destination {
    pub fn is_standard_output(&self) -> bool {
        self.output.as_ref().is_some_and(|path| path == "-")
    }

    /// A path for each claim, or none at all. It fails before any search, if it must.
    pub fn plan(&self, claims: &mut [Claim], inputs: &Inputs) -> Result<Vec<PathBuf>> {
        let paths = match (&self.output, &self.out_dir) {
            (Some(file), _) => {
                let count = claims.len();
                ensure!(count == 1, "-o takes one claim, but there are {count}; use --out-dir");
                ensure!(!file.is_dir(), "{} is a folder; use --out-dir", shown(file));
                let folder = file.parent().filter(|folder| *folder != "" && !folder.is_dir());
                ensure!(folder.is_none(), "cannot write {}: its folder is missing", shown(file));
                vec![file.clone()]
            }
            (None, Some(folder)) => {
                let paths = paths_in(folder, claims)?;
                let cannot = || format!("cannot create the folder {}", shown(folder));
                std::fs::create_dir_all(folder).with_context(cannot)?;
                paths
            }
            (None, None) => Vec::new(),
        };
        paths.iter().try_for_each(|path| inputs.protect(path))?;
        Ok(paths)
    }

    pub fn write(&self, path: &Path, bytes: &[u8]) -> Result<()> {
        if self.output.is_some() {
            output::write_to(path, bytes)
        } else {
            output::replace(path, bytes)
        }
    }
}

/// Unnamed claims of one sequent share a file. They take the first one's order of formulas, so
/// that the file does not depend on which is proved last.
fn paths_in(folder: &Path, claims: &mut [Claim]) -> Result<Vec<PathBuf>> {
    let (mut paths, mut owners) = (Vec::new(), HashMap::new());
    for index in 0..claims.len() {
        let stem = claims[index].name.clone().unwrap_or_else(|| claims[index].sequent.claim_id());
        let owner = *owners.entry(folded(&stem)).or_insert(index);
        if owner != index {
            let unnamed = claims[owner].name.is_none() && claims[index].name.is_none();
            ensure!(unnamed, "the name `{stem}` is also the id of an unnamed claim");
            claims[index].sequent = claims[owner].sequent.clone();
        }
        paths.push(folder.join(stem + ".gsix"));
    }
    Ok(paths)
}

//! Writes findings into folders.

use super::{Inputs, Place, as_io_error};
use crate::Findings;
use crate::interface::findings::{CLAIMS_FILE, Folder, MARK};
use crate::path::shown;
use anyhow::{Context, Result, ensure};
use std::io::{self, Read};
use std::path::{Path, PathBuf};

impl Findings<'_> {
    /// Writes each logic's folder under this one, and returns their paths. Each file is written whole
    /// or not at all. A `claims.six` that gsix has not written is never replaced.
    pub fn save(&self, folder: impl AsRef<Path>) -> io::Result<Vec<PathBuf>> {
        self.write(folder.as_ref(), &Inputs::new([""; 0])).map_err(as_io_error)
    }

    pub(crate) fn write(&self, root: &Path, inputs: &Inputs) -> Result<Vec<PathBuf>> {
        let paths = Vec::from_iter(self.folders.iter().map(|folder| root.join(&folder.name)));
        for file in paths.iter().map(|path| path.join(CLAIMS_FILE)) {
            inputs.protect(&file)?;
            ensure!(
                is_ours(&file),
                "{} was not written by gsix, and will not be overwritten",
                shown(&file)
            );
        }
        for (Folder { claims, answers, .. }, path) in self.folders.iter().zip(&paths) {
            std::fs::create_dir_all(path)
                .with_context(|| format!("cannot create the folder {}", shown(path)))?;
            for answer in answers {
                let file = path.join(answer.statement().file_name());
                inputs.protect(&file)?;
                Place::Entry(file).save(&answer.certified.content)?;
            }
            Place::Entry(path.join(CLAIMS_FILE)).write(claims.as_bytes())?;
        }
        Ok(paths)
    }
}

/// Or is not there.
fn is_ours(file: &Path) -> bool {
    let mut start = [0; MARK.len()];
    let mut read = || std::fs::File::open(file)?.read_exact(&mut start);
    file.symlink_metadata().is_err() || file.is_file() && read().is_ok() && start == MARK.as_bytes()
}

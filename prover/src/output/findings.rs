//! Writes findings into folders, and replaces only what earlier findings have put there.

use super::draft::Draft;
use super::sink::as_io_error;
use super::stored::{accepted, same_file_key};
use super::{Inputs, Sink};
use crate::Findings;
use crate::api::file_name;
use crate::api::findings::{CLAIMS_FILE, Expected, ExpectedFolder, Folder, MARK};
use crate::path::shown;
use anyhow::{Context, Result, bail, ensure};
use gsix_check::{lenient::LATEX, syntax::reader};
use std::collections::{HashMap, HashSet};
use std::fs::File;
use std::io;
use std::path::{Path, PathBuf};

impl Findings<'_> {
    /// Writes each logic's folder under this one, and returns their paths. Each file is written whole
    /// or not at all. A file that gsix has not written as a finding is never replaced.
    pub fn save(&self, folder: impl AsRef<Path>) -> io::Result<Vec<PathBuf>> {
        self.write(folder.as_ref(), &Inputs::default()).map_err(as_io_error)
    }

    /// Nothing is written until every folder is known to have room.
    pub(crate) fn write(&self, root: &Path, inputs: &Inputs) -> Result<Vec<PathBuf>> {
        let mut plans = Vec::new();
        for folder in &self.folders {
            plans.push(FolderPlan::new(folder, root, inputs)?);
        }
        plans.into_iter().map(FolderPlan::carry_out).collect()
    }
}

/// Fails before a search if a folder under the root could not take the findings afterwards.
pub fn check_room(root: &Path, expected: &ExpectedFolder, inputs: &Inputs) -> Result<()> {
    let folder = folder_under(root, &expected.name);
    let is_there = |path: &&Path| *path == "" || path.symlink_metadata().is_ok();
    let nearest = folder.ancestors().find(is_there).unwrap_or(&folder);
    Draft::new(&nearest.join(CLAIMS_FILE)).with_context(|| cannot_create(&folder))?;
    let room = Room::of(folder, inputs)?;
    for certificate in &expected.certificates {
        room.treatment(certificate)?;
    }
    Ok(())
}

/// The findings in one logic, with what is to be done about each certificate.
struct FolderPlan<'a> {
    findings: &'a Folder<'a>,
    room: Room<'a>,
    /// There is an item for each answer.
    certificates: Vec<(Expected<'a>, Treatment)>,
}

impl<'a> FolderPlan<'a> {
    fn new(findings: &'a Folder<'a>, root: &Path, inputs: &'a Inputs) -> Result<Self> {
        let room = Room::of(folder_under(root, &findings.name), inputs)?;
        let mut certificates = Vec::new();
        for answer in &findings.answers {
            let expected = Expected::of(answer.statement());
            let treatment = room.treatment(&expected)?;
            certificates.push((expected, treatment));
        }
        Ok(Self { findings, room, certificates })
    }

    /// Returns the path of the folder.
    fn carry_out(self) -> Result<PathBuf> {
        let folder = &self.room.folder;
        std::fs::create_dir_all(folder).with_context(|| cannot_create(folder))?;
        let mut seen = HashSet::new();
        for (answer, (expected, planned)) in self.findings.answers.iter().zip(self.certificates) {
            // If an earlier answer has the same file, the file has changed since the plan was made.
            let is_first = seen.insert(same_file_key(&expected.file));
            let treatment = if is_first { planned } else { self.room.treatment(&expected)? };
            if treatment == Treatment::Write {
                Sink::Entry(folder.join(expected.file)).save(&answer.content)?;
            }
        }
        Sink::Entry(folder.join(CLAIMS_FILE)).write(self.findings.claims.as_bytes())?;
        Ok(self.room.folder)
    }
}

/// What is done about a finding's certificate.
#[derive(PartialEq)]
enum Treatment {
    Write,
    /// A user's certificate of the same sequent is there already.
    KeepTheUsers,
}

/// One logic's folder, as it is before the new findings are written.
struct Room<'a> {
    folder: PathBuf,
    inputs: &'a Inputs,
    /// The id of each earlier finding, by the key of its file's name.
    earlier: HashMap<String, String>,
}

impl<'a> Room<'a> {
    fn of(folder: PathBuf, inputs: &'a Inputs) -> Result<Self> {
        let file = folder.join(CLAIMS_FILE);
        inputs.protect(&file)?;
        let mut earlier = HashMap::new();
        if file.symlink_metadata().is_err() {
            return Ok(Self { folder, inputs, earlier });
        }
        let Some(text) = earlier_findings(&file) else { bail!(foreign(&file)) };
        for (_, claim) in reader::claims(&text, LATEX).map_while(Result::ok) {
            let claim_id = claim.sequent.claim_id();
            let name = file_name::of_certificate(claim.name.as_deref(), || claim_id.clone());
            earlier.insert(same_file_key(&name), claim_id);
        }
        Ok(Self { folder, inputs, earlier })
    }

    /// A file of a user's under the certificate's name is an error, unless it can serve.
    fn treatment(&self, expected: &Expected) -> Result<Treatment> {
        let file = self.folder.join(&expected.file);
        if file.symlink_metadata().is_err() {
            return Ok(Treatment::Write);
        }
        self.inputs.protect(&file)?;
        let Some(verified) = accepted(&file) else { bail!(foreign(&file)) };
        let claim_id = verified.sequent().claim_id();
        if self.earlier.get(&same_file_key(&expected.file)) == Some(&claim_id) {
            return Ok(Treatment::Write);
        }
        ensure!(expected.claim_id() == claim_id, foreign(&file));
        Ok(Treatment::KeepTheUsers)
    }
}

/// The text of the file, if gsix has written it.
fn earlier_findings(file: &Path) -> Option<String> {
    // Opening a named pipe could block.
    if !file.is_file() {
        return None;
    }
    let text = gsix_check::read_text(File::open(file).ok()?).ok()?;
    if text.starts_with(MARK) { Some(text) } else { None }
}

fn folder_under(root: &Path, name: &str) -> PathBuf {
    if name.is_empty() { root.into() } else { root.join(name) }
}

fn cannot_create(folder: &Path) -> String {
    format!("cannot create the folder {}", shown(folder))
}

fn foreign(file: &Path) -> String {
    let file = shown(file);
    format!("{file} was not written by gsix for the findings there, and will not be overwritten")
}

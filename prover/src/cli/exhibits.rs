//! Finds what `gsix show` is to show: certificates, each with its claim if that is known.

use super::reading::ReadingOptions;
use super::sources;
use crate::Statement;
use crate::api::command::{self, Source};
use crate::api::commands_to_check::Published;
use crate::api::replayed::{MOST_BYTES, Replayed};
use crate::error::Wrong;
use crate::output::stored::certificates_in;
use crate::path::shown;
use anyhow::{Context, Result, anyhow, bail, ensure};
use gsix_check::ErrorKind;
use std::borrow::Cow;
use std::collections::{HashMap, HashSet};
use std::io::Read;
use std::path::{Path, PathBuf};

pub enum Exhibit {
    /// A certificate's file comes with its claim, if that is known.
    Stored(PathBuf, Option<Statement>),
    /// The claim is proved when it is shown.
    Claimed(Statement),
    /// None of the certificates that were given is about the claim.
    Unmet(Statement),
}

pub struct Exhibits {
    pub all: Vec<Exhibit>,
    /// Whether a folder, a claims file or several certificates were given.
    pub is_report: bool,
    /// The paths of the claims files and of the certificates.
    pub paths: Vec<PathBuf>,
    claims_files: Vec<Source>,
    /// The certificates and their folders, as they were given.
    certificates: Vec<PathBuf>,
    /// The bytes that came through each pipe are kept, since a pipe can be read only once.
    piped: HashMap<PathBuf, Vec<u8>>,
}

impl Exhibits {
    pub fn find(
        inputs: &[PathBuf],
        claims: Option<&PathBuf>,
        reading: &ReadingOptions,
    ) -> Result<Self> {
        let (mut claims_files, others): (Vec<_>, Vec<_>) =
            inputs.iter().partition(|path| is_claims_file(path, reading));
        let is_one_certificate = matches!(others[..], [only] if !is_folder(only));
        let is_report = !claims_files.is_empty() || !is_one_certificate;
        claims_files.extend(claims);
        ensure!(
            !claims_files.is_empty() || reading.logic.is_none(),
            "--logic goes with a claims file"
        );
        let sources = claims_files.iter().map(|path| source(path)).collect::<Result<Vec<_>>>()?;
        let statements = reading.with(|reading| reading.statements_of(&sources))?;
        let mut certificates = Vec::new();
        for path in &others {
            certificates.extend(certificates_at(path)?);
        }
        let mut piped = HashMap::new();
        for path in &certificates {
            if *path == *"-" || !path.is_file() {
                piped.insert(path.clone(), bytes_of(path)?);
            }
        }
        let paths = claims_files.into_iter().chain(&certificates).cloned().collect();
        let given = others.into_iter().cloned().collect();
        let mut exhibits = Self {
            all: Vec::new(),
            is_report,
            paths,
            claims_files: sources,
            certificates: given,
            piped,
        };
        exhibits.all = if certificates.is_empty() {
            statements.into_iter().map(Exhibit::Claimed).collect()
        } else if statements.is_empty() {
            certificates.into_iter().map(|path| Exhibit::Stored(path, None)).collect()
        } else if is_report {
            exhibits.matched(&certificates, statements)?
        } else {
            vec![exhibits.with_its_claim(&certificates[0], statements)?]
        };
        Ok(exhibits)
    }

    /// The files as a reader of the document would check them.
    pub fn published(&self, reading: &ReadingOptions) -> Published<'_> {
        let statements = self.all.iter().filter_map(|exhibit| match exhibit {
            Exhibit::Stored(_, statement) => statement.as_ref(),
            Exhibit::Claimed(statement) | Exhibit::Unmet(statement) => Some(statement),
        });
        let needs_formatting = match &self.claims_files[..] {
            [] => false,
            [only] if self.is_report => !command::is_read_alike_by_the_checker(only, statements),
            // One certificate has been matched with only one of the claims.
            [_] => reading.logic.is_some(),
            _ => true,
        };
        Published {
            certificates: self.certificates.iter().map(PathBuf::as_path).collect(),
            claims_files: self
                .claims_files
                .iter()
                .filter_map(|source| source.path.as_deref())
                .collect(),
            formatting: if needs_formatting { Some(reading.as_arguments()) } else { None },
        }
    }

    /// Each claim with its certificate, and then the certificates of no claim. Where several
    /// certificates fit a claim, it gets the one that has its name.
    fn matched(
        &self,
        certificates: &[PathBuf],
        statements: Vec<Statement>,
    ) -> Result<Vec<Exhibit>> {
        let mut by_id_and_stem: HashMap<String, HashMap<String, &PathBuf>> = HashMap::new();
        for path in certificates {
            let by_stem = by_id_and_stem.entry(self.claim_id(path)?).or_default();
            by_stem.entry(stem(path)).or_insert(path);
        }
        let certificate_of = |statement: &Statement| {
            let by_stem = by_id_and_stem.get(&statement.claim_id())?;
            let namesake = statement.name().and_then(|name| by_stem.get(name));
            namesake.or_else(|| by_stem.values().min()).copied()
        };
        let mut all = Vec::new();
        let mut used = HashSet::new();
        for statement in statements {
            match certificate_of(&statement) {
                Some(path) => {
                    used.insert(path);
                    all.push(Exhibit::Stored(path.clone(), Some(statement)));
                }
                None => all.push(Exhibit::Unmet(statement)),
            }
        }
        let unused = certificates.iter().filter(|path| !used.contains(path));
        all.extend(unused.map(|path| Exhibit::Stored(path.clone(), None)));
        Ok(all)
    }

    /// A single certificate with the claim that has its name, or else with the first that fits.
    fn with_its_claim(&self, path: &Path, mut statements: Vec<Statement>) -> Result<Exhibit> {
        let claim_id = self.claim_id(path)?;
        statements.retain(|statement| statement.claim_id() == claim_id);
        if statements.is_empty() {
            bail!(Wrong(format!("{} is about none of the claims", shown(path))));
        }
        let stem = stem(path);
        let namesake = statements.iter().position(|statement| statement.name() == Some(&stem));
        Ok(Exhibit::Stored(path.into(), Some(statements.swap_remove(namesake.unwrap_or(0)))))
    }

    fn claim_id(&self, path: &Path) -> Result<String> {
        Ok(self.replay(path)?.verified().sequent().claim_id())
    }

    pub fn replay(&self, path: &Path) -> Result<Replayed<'_>> {
        let bytes = match self.piped.get(path) {
            Some(bytes) => Cow::Borrowed(&bytes[..]),
            None => Cow::Owned(bytes_of(path)?),
        };
        Replayed::new(bytes, rejection).with_context(|| shown(path))
    }
}

/// The name of a certificate's file without its ending.
pub fn stem(path: &Path) -> String {
    shown(path.file_stem().unwrap_or_default().as_ref())
}

fn has_ending(path: &Path, ending: &str) -> bool {
    path.extension().is_some_and(|found| found.eq_ignore_ascii_case(ending))
}

fn is_folder(path: &Path) -> bool {
    path != "-" && path.is_dir()
}

fn source(path: &Path) -> Result<Source> {
    Source::read(path, sources::open(path)?)
}

/// A file is known by its ending, or else by whether it reads as claims.
fn is_claims_file(path: &Path, options: &ReadingOptions) -> bool {
    if has_ending(path, "six") && !path.is_dir() {
        return true;
    }
    // Text under a certificate's name is a certificate that went wrong.
    if path == "-" || !path.is_file() || has_ending(path, "gsix") {
        return false;
    }
    let Ok(source) = source(path) else { return false };
    // A fault of the logic is reported later, when the claims are read.
    command::is_claims_file(&source, options.logic().unwrap_or_default())
}

/// The certificates in a folder, or else the one that the path names.
fn certificates_at(path: &Path) -> Result<Vec<PathBuf>> {
    if !is_folder(path) {
        return Ok(vec![path.into()]);
    }
    let found = certificates_in(path).with_context(|| shown(path))?;
    ensure!(!found.is_empty(), "nothing to show: {} holds no .gsix file", shown(path));
    Ok(found)
}

fn bytes_of(path: &Path) -> Result<Vec<u8>> {
    let mut bytes = Vec::new();
    sources::open(path)?
        .take(MOST_BYTES as u64 + 1)
        .read_to_end(&mut bytes)
        .with_context(|| shown(path))?;
    ensure!(
        bytes.len() <= MOST_BYTES,
        "{}: a view takes at most {MOST_BYTES} bytes (a limit)",
        shown(path)
    );
    Ok(bytes)
}

/// Words the checker's error about these bytes.
fn rejection(error: gsix_check::Error, bytes: &[u8]) -> anyhow::Error {
    if error.kind == ErrorKind::Unchecked {
        return anyhow!(error);
    }
    let verdict = if error.offset == Some(0) { "not a certificate" } else { "rejected" };
    let hint = resemblance(bytes, error.kind == ErrorKind::Damaged);
    Wrong(format!("{verdict}: {error}{hint}")).into()
}

/// Says what a file that failed looks like.
fn resemblance(bytes: &[u8], is_damaged: bool) -> &'static str {
    let line_ends = || bytes.windows(2).filter(|pair| pair[1] == b'\n');
    let has_only_crlf = || line_ends().count() > 0 && line_ends().all(|pair| pair[0] == b'\r');
    let starts_as_utf8 = matches!(bytes, [b'\t'..=0x7F | 0xC2..=0xFF, ..]);
    if bytes.starts_with(b"version https://git-lfs") {
        "; this looks like a Git LFS pointer: run `git lfs pull`"
    } else if is_damaged && has_only_crlf() {
        "; this looks like line-end conversion to CRLF: put `*.gsix binary` in .gitattributes"
    } else if is_damaged {
        "; line-end conversion or an interrupted copy can cause this"
    } else if starts_as_utf8 {
        "; this looks like text, such as a claims file"
    } else {
        ""
    }
}

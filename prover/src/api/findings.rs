//! What a search has found, as files that `gsix-check` confirms.

use super::label::Label;
use crate::read::format::{claim_line, holds};
use crate::{Answer, Error, Logic, Statement};
use std::borrow::Cow;
use std::collections::BTreeMap;

pub(crate) const CLAIMS_FILE: &str = "claims.six";
/// The first line of that file, by which it is told from a file of the user's.
pub(crate) const MARK: &str = "# Findings of gsix, which may replace this file.";

/// A folder for each logic, with `claims.six` and the certificate of each claim in it. Findings that make
/// just one claims file have no folder of their own.
pub struct Findings<'a> {
    pub(crate) folders: Vec<Folder<'a>>,
}

/// The findings in one logic.
pub(crate) struct Folder<'a> {
    pub name: String,
    /// The text of the claims file.
    pub claims: String,
    pub answers: Vec<&'a Answer>,
}

/// A folder of findings, as far as it is known before the search.
pub(crate) struct ExpectedFolder<'a> {
    pub name: String,
    pub certificates: Vec<Expected<'a>>,
}

/// A certificate that is to be written among findings.
pub(crate) struct Expected<'a> {
    pub file: String,
    statement: &'a Statement,
}

/// A line of a claims file.
pub(super) enum Line<'a> {
    /// A definition, or a line of the logic's header.
    Setting(String),
    Found(&'a Answer),
}

impl<'a> Findings<'a> {
    /// Takes each logic with the lines of its claims file. A logic without an answer gets no folder.
    pub(super) fn new<'b>(
        logics: impl IntoIterator<Item = (&'b Label, Vec<Line<'a>>)>,
    ) -> Result<Self, Error> {
        let mut folders = Vec::new();
        for (label, lines) in logics {
            let folder = Folder::new(label.folder(), &label.shown, lines)?;
            if !folder.answers.is_empty() {
                folders.push(folder);
            }
        }
        Ok(Self { folders })
    }

    /// Takes the lines of findings that make just one claims file.
    pub(super) fn of_lines(lines: Vec<Line<'a>>) -> Result<Self, Error> {
        let mut folders = vec![Folder::new(String::new(), "the findings", lines)?];
        folders.retain(|folder| !folder.answers.is_empty());
        Ok(Self { folders })
    }

    /// The checker's reader must find the claims of these answers in the text.
    pub(super) fn of_one_file(text: &str, answers: Vec<&'a Answer>) -> Self {
        if answers.is_empty() {
            return Self { folders: Vec::new() };
        }
        Self {
            folders: vec![Folder {
                name: String::new(),
                claims: format!("{MARK}\n{text}"),
                answers,
            }],
        }
    }

    /// Each file's path, as in `k3/claims.six`, and its content.
    pub fn files(&self) -> Result<BTreeMap<String, Cow<'_, [u8]>>, Error> {
        let mut files = BTreeMap::new();
        for Folder { name, claims, answers } in &self.folders {
            let folder = if name.is_empty() { String::new() } else { format!("{name}/") };
            files.insert(format!("{folder}{CLAIMS_FILE}"), claims.as_bytes().into());
            for answer in answers {
                let path = format!("{folder}{}", answer.statement().file_name());
                files.insert(path, answer.certificate()?);
            }
        }
        Ok(files)
    }
}

impl<'a> Folder<'a> {
    /// Writes each answer as a claim of its verdict, and fails unless the checker reads it so. That
    /// error calls the findings `subject`.
    fn new(name: String, subject: &str, lines: Vec<Line<'a>>) -> Result<Self, Error> {
        let mut text = format!("{MARK}\n");
        let mut claims = Vec::new();
        let mut answers = Vec::new();
        for line in lines {
            match line {
                Line::Setting(setting) => text += &setting,
                Line::Found(answer) => {
                    let claim = answer.statement.claim.clone().with_verdict(answer.is_valid());
                    text += &claim_line(&claim);
                    claims.push(claim);
                    answers.push(answer);
                }
            }
            text.push('\n');
        }
        if !holds(&text, &claims) {
            return Err(Error::Input(format!(
                "in {subject}, the checker would read the claims otherwise: rename what has the name of a connective"
            )));
        }
        Ok(Self { name, claims: text, answers })
    }
}

impl ExpectedFolder<'_> {
    /// The place of findings that make just one claims file.
    pub fn of_one_file() -> Self {
        Self { name: String::new(), certificates: Vec::new() }
    }

    /// The folders of a search whose findings are not known before it ends.
    pub fn of_each(logics: &[Logic]) -> Vec<Self> {
        let folder = |label: &Label| Self { name: label.folder(), certificates: Vec::new() };
        Label::of_each(logics).iter().map(folder).collect()
    }
}

impl<'a> Expected<'a> {
    pub fn of(statement: &'a Statement) -> Self {
        Self { file: statement.file_name(), statement }
    }

    pub fn claim_id(&self) -> String {
        self.statement.claim.sequent().claim_id()
    }
}

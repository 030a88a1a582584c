//! What a search has found, as files that `gsix-check` confirms.

use super::statement::file_stem;
use crate::input::format::{claim_line, holds};
use crate::{Answer, Error, Logic};
use gsix_check::syntax::reader::folded;
use std::borrow::Cow;
use std::collections::{BTreeMap, HashSet};

pub(crate) const CLAIMS_FILE: &str = "claims.six";
/// The first line of that file, by which it is known from a user's own.
pub(crate) const MARK: &str = "# Findings of gsix, which may replace this file.";
const LONGEST_FOLDER_NAME: usize = 40;

/// A folder for each logic, with `claims.six` and the certificate of each claim in it.
pub struct Findings<'a> {
    pub(crate) folders: Vec<Folder<'a>>,
}

pub(crate) struct Folder<'a> {
    pub name: String,
    pub claims: String,
    pub answers: Vec<&'a Answer>,
}

/// A line of a claims file.
pub(super) enum Line<'a> {
    Setting(&'a str),
    Found(&'a Answer),
}

/// How a logic is called among others.
#[derive(Clone)]
pub(super) struct Label {
    pub shown: String,
    /// It suits a folder and a claim.
    pub plain: String,
}

impl<'a> Findings<'a> {
    /// A logic without an answer gets no folder.
    pub(super) fn new<'b>(
        logics: impl IntoIterator<Item = (&'b Label, Vec<Line<'a>>)>,
    ) -> Result<Self, Error> {
        let mut folders = Vec::new();
        for (label, lines) in logics {
            let (mut claims, mut stated, mut answers) =
                (format!("{MARK}\n"), Vec::new(), Vec::new());
            for line in lines {
                match line {
                    Line::Setting(text) => claims += text,
                    Line::Found(answer) => {
                        let found = answer
                            .statement
                            .stated
                            .clone()
                            .with_verdict(answer.verified().is_valid());
                        claims += &claim_line(&found);
                        stated.push(found);
                        answers.push(answer);
                    }
                }
                claims.push('\n');
            }
            if !holds(&claims, &stated) {
                return Err(Error::Input(format!(
                    "in {}, the checker would read the claims otherwise: rename what has the name of a connective",
                    label.shown
                )));
            }
            let name = file_stem(&label.plain);
            folders.extend((!answers.is_empty()).then_some(Folder { name, claims, answers }));
        }
        Ok(Self { folders })
    }

    /// Each file's path, as in `k3/claims.six`, and its content.
    pub fn files(&self) -> Result<BTreeMap<String, Cow<'_, [u8]>>, Error> {
        let mut files = BTreeMap::new();
        for Folder { name, claims, answers } in &self.folders {
            files.insert(format!("{name}/{CLAIMS_FILE}"), claims.as_bytes().into());
            for answer in answers {
                files.insert(
                    format!("{name}/{}", answer.statement().file_name()),
                    answer.certificate()?,
                );
            }
        }
        Ok(files)
    }
}

impl Label {
    /// No two are alike. A matrix file goes by its stem.
    pub fn of_each(logics: &[Logic]) -> Vec<Self> {
        let (mut shown, mut plain) = (HashSet::new(), HashSet::new());
        let label = |logic: &Logic| {
            let file = logic.name().rsplit(['/', '\\']).next().unwrap_or_default();
            let stem = file.rsplit_once('.').map_or(file, |(stem, _)| stem);
            let safe = |c: char| if c.is_ascii_alphanumeric() || c == '-' { c } else { '_' };
            let stem = String::from_iter(stem.chars().take(LONGEST_FOLDER_NAME).map(safe));
            let stem = Some(stem.trim_start_matches('-')).filter(|stem| !stem.is_empty());
            Self {
                shown: unique(logic.name(), &mut shown),
                plain: unique(stem.unwrap_or("logic"), &mut plain),
            }
        };
        logics.iter().map(label).collect()
    }
}

fn unique(name: &str, taken: &mut HashSet<String>) -> String {
    let mut names =
        [name.to_string()].into_iter().chain((2..).map(|count| format!("{name}-{count}")));
    names.find(|own| taken.insert(folded(own))).unwrap_or_default()
}

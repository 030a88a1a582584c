//! How logics are called where several stand side by side.

use super::file_name::safe_stem;
use crate::Logic;
use crate::matrix::name::Name;
use gsix_check::syntax::reader::folded;
use std::collections::HashSet;
use unicode_normalization::{UnicodeNormalization, char::is_combining_mark};

const LONGEST_FOLDER_NAME: usize = 40;

/// How a logic is called among others.
#[derive(Clone)]
pub struct Label {
    /// The name that readers see.
    pub shown: String,
    /// A name that suits a folder, and can be part of the name of a claim.
    pub plain: String,
}

impl Label {
    /// Gives the logics labels of which no two are alike.
    pub fn of_each(logics: &[Logic]) -> Vec<Self> {
        let mut shown_names = HashSet::new();
        let mut plain_names = HashSet::new();
        let label = |logic: &Logic| Self {
            shown: unique(logic.name(), &mut shown_names),
            plain: unique(&plain_name(logic), &mut plain_names),
        };
        logics.iter().map(label).collect()
    }

    /// The name of the folder for the logic's findings.
    pub fn folder(&self) -> String {
        safe_stem(&self.plain)
    }
}

fn plain_name(logic: &Logic) -> String {
    let stem = match &logic.matrix().given_name {
        Some(Name::Own(name)) => &without_accents(name),
        _ => stem_of(logic.name()),
    };
    let safe = |c: char| if c.is_ascii_alphanumeric() || c == '-' { c } else { '_' };
    let stem = String::from_iter(stem.chars().take(LONGEST_FOLDER_NAME).map(safe));
    match stem.trim_start_matches('-') {
        "" => "logic".into(),
        stem => stem.into(),
    }
}

/// A matrix that has no name of its own goes by the path of its file.
fn stem_of(path: &str) -> &str {
    let file = path.rsplit_once(['/', '\\']).map_or(path, |(_, file)| file);
    file.rsplit_once('.').map_or(file, |(stem, _)| stem)
}

/// Unicode has no parts for the Ł of Łukasiewicz.
fn without_accents(name: &str) -> String {
    name.replace('Ł', "L").replace('ł', "l").nfkd().filter(|&c| !is_combining_mark(c)).collect()
}

/// Adds a number to the name if it is taken, whatever its case, and marks the result as taken.
fn unique(name: &str, taken: &mut HashSet<String>) -> String {
    let mut candidate = name.to_string();
    let mut number = 1;
    while !taken.insert(folded(&candidate)) {
        number += 1;
        candidate = format!("{name}-{number}");
    }
    candidate
}

//! Finds the name of a matrix where people put it outside a comment: `K3: values …` and `…; name K3`.

use super::pattern::pattern;
use crate::diagnostic::{Diagnostic, DiagnosticKind};
use crate::syntax::excerpt::{SHOWN_BYTES, shortened};
use crate::syntax::token::first_token;
use gsix_check::syntax::line::{Keyword, keyword};

pub const ADVICE: &str =
    "a name is a comment on the `values` line, as in `values f, t; designated t  # name: Boole`";

/// A matrix line or a range, taken apart.
pub struct Misplaced {
    pub name: String,
    /// The line without the name.
    pub rest: String,
}

/// Returns `None` unless the line gives values and has exactly one name.
pub fn misplaced(line: &str) -> Option<Misplaced> {
    let mut names = Vec::new();
    let mut line = line;
    if let Some(found) = pattern!(r"^([^:;]+):\s*[Vv]alues\b").captures(line) {
        let label = found.get(1)?.as_str();
        names.push(clause(label).unwrap_or(label));
        line = &line[label.len() + ":".len()..];
    }
    let mut others = Vec::new();
    for part in line.split(';') {
        match clause(part) {
            Some(name) => names.push(name),
            None => others.push(part),
        }
    }
    let [name] = names[..] else { return None };
    let rest = others.join(";").trim().to_string();
    let is_a_range = keyword(&first_token(&rest)) == Some(Keyword::Values);
    if !is_a_range && !rest.contains("designated") {
        return None;
    }
    Some(Misplaced { name: name.trim().trim_matches('"').into(), rest })
}

/// Whether the line does nothing but give a name, as `name: Kleene` does.
pub fn is_only_a_name(line: &str) -> bool {
    let is_in_a_name = |c: char| c.is_alphanumeric() || " \"'-_".contains(c);
    clause(line).is_some_and(|name| name.chars().all(is_in_a_name))
}

/// The name in `name K3`, `name: K3` or `name = "K3"`.
fn clause(text: &str) -> Option<&str> {
    Some(pattern!(r"^\s*[Nn]ame(?:\s*[:=]\s*|\s+)(\S.*)$").captures(text)?.get(1)?.as_str())
}

impl Misplaced {
    /// Reports the repair at the fault that the line had before it.
    pub fn diagnostic(&self, fault: Diagnostic, help: &str) -> Diagnostic {
        let name = shortened(&self.name, SHOWN_BYTES);
        fault.retell(
            DiagnosticKind::Repair,
            format!("repaired the place of the name, and read it as the comment `# name: {name}`"),
            help,
        )
    }
}

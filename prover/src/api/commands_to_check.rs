//! The commands that a document gives for checking its verdicts.

use std::path::Path;

/// What the reader of a document has, for checking it. Only the last part of each path is shown, so that a
/// document does not depend on where it was made.
#[derive(Default)]
pub struct Published<'a> {
    /// The certificates, or their folders. If there are none, the prover makes them first.
    pub certificates: Vec<&'a Path>,
    pub claims_files: Vec<&'a Path>,
    /// If the checker cannot read the claims as they are, these options make `gsix fmt` write them for it.
    pub formatting: Option<Vec<String>>,
}

/// With more certificates than this, a command names them all by a pattern.
const MOST_NAMED: usize = 3;

impl Published<'_> {
    /// A document that comes from a library call names no files, so its commands have the usual names.
    pub fn usual() -> Self {
        let [certificates, claims_files] =
            ["proofs", "claims.six"].map(|name| vec![Path::new(name)]);
        Self { certificates, claims_files, formatting: None }
    }

    pub fn commands(&self) -> Vec<String> {
        let mut commands = Vec::new();
        let mut claims = names(&self.claims_files);
        if let Some(options) = &self.formatting {
            let options = options.iter().map(|option| quoted(option) + " ");
            commands
                .push(format!("gsix fmt {}{claims} > certified.six", String::from_iter(options)));
            claims = "certified.six".into();
        }
        let certificates = match self.certificates.len() {
            0 => {
                commands.push(format!("gsix prove {claims} --out-dir proofs"));
                "proofs".into()
            }
            1..=MOST_NAMED => names(&self.certificates),
            _ => "*.gsix".into(),
        };
        let binding = if claims.is_empty() { String::new() } else { format!(" --claims {claims}") };
        commands.push(format!("gsix-check {certificates}{binding}"));
        commands
    }
}

pub fn last_part(path: &Path) -> String {
    crate::path::shown(path.file_name().map_or(path, Path::new))
}

fn names(paths: &[&Path]) -> String {
    Vec::from_iter(paths.iter().map(|path| quoted(&last_part(path)))).join(" ")
}

/// A reader will paste the command into a shell, where a name must stay one word.
fn quoted(word: &str) -> String {
    let is_plain = |c: char| c.is_alphanumeric() || "._-+".contains(c);
    if word.chars().all(is_plain) {
        word.into()
    } else {
        format!("'{}'", word.replace('\'', r"'\''"))
    }
}

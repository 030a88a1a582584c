//! Joins a script with all that it imports, since a page on disk can load no other file.
//!
//! The modules then share one scope, so their top-level names must differ.

use anyhow::{Context, Result, ensure};
use std::collections::HashSet;
use std::fs;
use std::path::{Path, PathBuf};

#[derive(Default)]
struct Bundle {
    code: String,
    added: Vec<PathBuf>,
    /// These modules wait for their imports, each for the next.
    importing: Vec<PathBuf>,
    top_level_names: HashSet<String>,
}

pub fn bundle(entry: &Path) -> Result<String> {
    let mut bundle = Bundle::default();
    bundle.add(entry)?;
    Ok(bundle.code)
}

/// Gives the text plain line ends, as a browser does before it hashes a script.
pub fn read_text(path: &Path) -> Result<String> {
    let text = fs::read_to_string(path).with_context(|| path.display().to_string())?;
    Ok(text.replace("\r\n", "\n"))
}

/// Returns the name that a line declares at the top level. Any other declaration is indented.
fn declared_name(line: &str) -> Option<&str> {
    let keywords = ["const ", "let ", "class ", "function ", "async function "];
    let rest = keywords.into_iter().find_map(|keyword| line.strip_prefix(keyword))?;
    let name = rest.split(|c: char| !c.is_alphanumeric() && c != '_').next()?;
    (!name.is_empty()).then_some(name)
}

impl Bundle {
    /// Adds a module after those that it imports.
    fn add(&mut self, path: &Path) -> Result<()> {
        let path = path.canonicalize().with_context(|| path.display().to_string())?;
        ensure!(!self.importing.contains(&path), "{} is imported in a circle", path.display());
        if self.added.contains(&path) {
            return Ok(());
        }
        self.importing.push(path.clone());
        let text = read_text(&path)?;
        let mut code = String::new();
        let mut lines = text.lines();
        while let Some(line) = lines.next() {
            if !line.starts_with("import ") {
                let line = line.strip_prefix("export ").unwrap_or(line);
                if let Some(name) = declared_name(line) {
                    let is_new = self.top_level_names.insert(name.into());
                    ensure!(is_new, "{}: another module also declares `{name}`", path.display());
                }
                code.extend([line, "\n"]);
                continue;
            }
            let end = [line].into_iter().chain(&mut lines).find(|line| line.ends_with(';'));
            let imported = end.and_then(|line| line.split('"').nth(1));
            self.add(&path.with_file_name(imported.context("an import names no file")?))?;
        }
        self.importing.pop();
        self.added.push(path);
        self.code += &code;
        Ok(())
    }
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn a_name_that_two_modules_declare_is_refused() {
        let folder = tempfile::tempdir().unwrap();
        let entry = folder.path().join("a.js");
        fs::write(folder.path().join("b.js"), "export function f() {}\nconst x = 1;\n").unwrap();
        fs::write(&entry, "import { f } from \"./b.js\";\nlet x = f();\n").unwrap();
        let error = bundle(&entry).unwrap_err().to_string();
        assert!(error.ends_with("another module also declares `x`"), "{error}");
    }
}

//! Puts styles, scripts and modules into one HTML file.

use crate::compile::Module;
use anyhow::{Context, Result, bail, ensure};
use base64::{Engine, prelude::BASE64_STANDARD};
use flate2::{Compression, write::GzEncoder};
use sha2::{Digest, Sha256};
use std::io::Write;
use std::path::Path;

/// The modules of `page/`, each after those that it imports.
const SCRIPTS: [&str; 19] = [
    "dom", "runner", "link", "places", "editor", "evidence", "verdicts", "list", "choices",
    "symbols", "examples", "guide", "exports", "prove", "dropped", "matrix", "check", "explore",
    "main",
];
/// Where `gsix show` has its style and its script.
const VIEW: &str = "../src/view/render";

pub fn page(here: &Path, prover: &Module, checker: &Module) -> Result<String> {
    let read = |path: &str| {
        let text = std::fs::read_to_string(here.join(path)).with_context(|| path.to_string())?;
        // A browser hashes a script after it has done the same.
        anyhow::Ok(text.replace("\r\n", "\n"))
    };
    let mut script = read(&format!("{VIEW}/page.js"))?;
    for name in SCRIPTS {
        script += &in_one_scope(&read(&format!("page/{name}.js"))?);
    }
    let worker = |name: &str, module: &Module| {
        let code = read("workers/serve.js")? + &read(&format!("workers/{name}.js"))?;
        anyhow::Ok(module.bindings.clone() + &in_one_scope(&code))
    };
    let parts = [
        ("version", env!("CARGO_PKG_VERSION").into()),
        ("script-hash", BASE64_STANDARD.encode(Sha256::digest(&script))),
        ("style", read(&format!("{VIEW}/page.css"))? + &read("page/style.css")?),
        ("prover-binary", packed(&prover.binary)?),
        ("checker-binary", packed(&checker.binary)?),
        ("prover-worker", worker("prover", prover)?),
        ("checker-worker", worker("checker", checker)?),
        ("paper", escaped(&read("../../certs/paper.six")?)),
        ("notices", escaped(&(read("../../LICENSE-MIT")? + "\n" + &read("NOTICES.txt")?))),
        ("script", script),
    ];
    filled(&read("page/index.html")?, &parts)
}

/// A page on disk can load no other file, so its modules are joined into one. Their top-level names
/// must therefore differ, and each import must take one line.
fn in_one_scope(module: &str) -> String {
    let lines = module.lines().filter(|line| !line.starts_with("import "));
    String::from_iter(lines.flat_map(|line| [line.strip_prefix("export ").unwrap_or(line), "\n"]))
}

fn escaped(text: &str) -> String {
    text.replace('&', "&amp;").replace('"', "&quot;").replace('<', "&lt;")
}

fn packed(binary: &[u8]) -> Result<String> {
    let mut encoder = GzEncoder::new(Vec::new(), Compression::best());
    encoder.write_all(binary)?;
    Ok(BASE64_STANDARD.encode(encoder.finish()?))
}

/// Replaces each `@@name@@`.
fn filled(template: &str, parts: &[(&str, String)]) -> Result<String> {
    let mut page = String::new();
    for (index, piece) in template.split("@@").enumerate() {
        if index % 2 == 0 {
            page += piece;
            continue;
        }
        let Some((_, part)) = parts.iter().find(|(name, _)| *name == piece) else {
            bail!("the page has no part `{piece}`")
        };
        let lower = part.to_ascii_lowercase();
        let ends_early = ["</script", "</style", "<!--"].iter().any(|mark| lower.contains(mark));
        ensure!(!ends_early, "the part `{piece}` would end its element early");
        page += part;
    }
    Ok(page)
}

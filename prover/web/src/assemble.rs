//! Puts styles, scripts and modules into one HTML file.

use crate::bundle::{bundle, read_text};
use crate::compile::Module;
use anyhow::{Result, bail, ensure};
use base64::{Engine, prelude::BASE64_STANDARD};
use flate2::{Compression, write::GzEncoder};
use sha2::{Digest, Sha256};
use std::io::Write;
use std::path::Path;

/// Where `gsix show` has its style and its script.
const VIEW: &str = "../src/view/render";

pub fn page(here: &Path, prover: &Module, checker: &Module) -> Result<String> {
    let read = |path: &str| read_text(&here.join(path));
    let script = read(&format!("{VIEW}/page.js"))? + &bundle(&here.join("page/main.js"))?;
    let worker = |name: &str, module: &Module| {
        anyhow::Ok(module.bindings.clone() + &bundle(&here.join(format!("workers/{name}.js")))?)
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

//! `cargo page` builds `target/web/gsix.html`.

mod assemble;
mod bundle;
mod compile;

use anyhow::{Context, Result, ensure};
use std::fs;
use std::path::Path;

/// This crate's folder.
const HERE: &str = env!("CARGO_MANIFEST_DIR");

fn main() -> Result<()> {
    ensure!(std::env::args_os().len() == 1, "`cargo page` takes no arguments");
    let repository = Path::new(HERE).ancestors().nth(2).context("the repository is not found")?;
    let folder = repository.join("target").join("web");
    let [prover, checker] = compile::modules(repository, &folder.join("bindings"))?;
    let page = assemble::page(Path::new(HERE), &prover, &checker)?;
    let path = folder.join("gsix.html");
    fs::write(&path, &page)?;
    println!("{}: {} bytes", path.display(), page.len());
    Ok(())
}

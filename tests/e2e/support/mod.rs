//! What several tests need.

#[cfg(feature = "prover")]
pub mod engines;
pub mod families;
pub mod forge;
#[cfg(feature = "prover")]
pub mod imports;
#[cfg(feature = "prover")]
pub mod matrices;
pub mod misleading;
pub mod oracle;
pub mod programs;
pub mod statements;
pub mod texts;

use gsix_check::Claim;
use std::path::{Path, PathBuf};

pub fn repository() -> PathBuf {
    Path::new(env!("CARGO_MANIFEST_DIR")).parent().unwrap().into()
}

pub fn read(relative: &str) -> String {
    std::fs::read_to_string(repository().join(relative)).unwrap()
}

/// The text with this system's separator for each `/`, as in a path that a program has joined.
pub fn native(text: &str) -> String {
    text.replace('/', std::path::MAIN_SEPARATOR_STR)
}

pub fn claim(text: &str) -> Claim {
    text.parse().unwrap_or_else(|error| panic!("{text}: {error}"))
}

/// The bytes of a certificate under `certs/`.
pub fn stored(name: &str) -> Vec<u8> {
    std::fs::read(repository().join(format!("certs/{name}.gsix"))).unwrap()
}

/// The name and bytes of each accepted file of the conformance suite.
pub fn accepted() -> Vec<(String, Vec<u8>)> {
    let folder = repository().join("certs/conformance/accepted");
    let load = |name: String| (name.clone(), std::fs::read(folder.join(name)).unwrap());
    programs::file_names(&folder).into_iter().map(load).collect()
}

#[cfg(feature = "prover")]
pub fn certify(text: &str, engine: gsix::Engine) -> gsix::Certificate {
    let mut options = gsix::Options::default();
    options.engine = engine;
    gsix::prove(&claim(text).sequent, &options).unwrap_or_else(|error| panic!("{text}: {error}"))
}

#[track_caller]
pub fn assert_has(text: impl ToString, part: &str) {
    let text = text.to_string();
    assert!(text.contains(part), "expected {part:?} in:\n{text}");
}

//! What several tests need.

pub mod families;
pub mod forge;
pub mod oracle;
pub mod programs;

use gsix::{Certificate, Engine, Options};
use gsix_check::Claim;
use std::path::{Path, PathBuf};

pub fn repository() -> PathBuf {
    Path::new(env!("CARGO_MANIFEST_DIR")).parent().unwrap().into()
}

pub fn read(relative: &str) -> String {
    std::fs::read_to_string(repository().join(relative)).unwrap()
}

pub fn claim(text: &str) -> Claim {
    text.parse().unwrap_or_else(|error| panic!("{text}: {error}"))
}

pub fn certify(text: &str, engine: Engine) -> Certificate {
    let mut options = Options::default();
    options.engine = engine;
    gsix::prove(&claim(text).sequent, &options).unwrap_or_else(|error| panic!("{text}: {error}"))
}

#[track_caller]
pub fn assert_has(text: impl ToString, part: &str) {
    let text = text.to_string();
    assert!(text.contains(part), "expected {part:?} in:\n{text}");
}

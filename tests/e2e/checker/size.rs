//! The checker stays small enough to audit, and independent.

use crate::support::{programs::file_names, repository};
use std::path::Path;

/// Without blank lines, comments and inline tests.
fn code_lines(path: &Path) -> usize {
    if path.is_dir() {
        return file_names(path).iter().map(|name| code_lines(&path.join(name))).sum();
    }
    let source = std::fs::read_to_string(path).unwrap();
    let lines = source.lines().map(str::trim).take_while(|&line| line != "#[cfg(test)]");
    let is_rust = path.extension().is_some_and(|extension| extension == "rs");
    lines.filter(|line| is_rust && !line.is_empty() && !line.starts_with("//")).count()
}

#[test]
fn the_kernel_and_the_crate_are_within_their_budgets() {
    let [kernel, all] =
        ["checker/src/kernel", "checker/src"].map(|part| code_lines(&repository().join(part)));
    assert!(kernel <= 700 && all <= 1900, "the kernel has {kernel} lines, and the crate {all}");
}

#[test]
fn the_library_depends_on_blake3_alone() {
    let arguments =
        "tree -p gsix-check --no-default-features --edges normal,build --depth 1 --prefix none";
    let mut cargo = std::process::Command::new(env!("CARGO"));
    let tree = cargo.args(arguments.split(' ')).current_dir(repository()).output().unwrap().stdout;
    let tree = String::from_utf8(tree).unwrap();
    assert_eq!(
        Vec::from_iter(tree.lines().filter_map(|line| line.split(' ').next())),
        ["gsix-check", "blake3"]
    );
}

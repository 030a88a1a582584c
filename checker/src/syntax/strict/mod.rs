//! What `--strict` allows. Some files that parse do not say what their reader sees. These rules keep
//! them out, and leave guessing what was meant to the prover. A rule can only refuse a file.

pub mod equivalents;

pub mod characters;

pub mod variables;

pub mod connectives;

pub mod brackets;

pub mod layout;

pub mod file;

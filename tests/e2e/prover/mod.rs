//! Tests that need the prover.

mod calculi;
mod countermodels;
mod daily;
mod dimacs;
mod documents;
mod exhaustive;
mod families;
mod import;
mod manual;
mod matrices;
#[cfg(target_os = "linux")]
mod process;
mod properties;
mod prove;
mod race;
mod readable;
mod robustness;
mod sat;
mod show;
mod slips;
mod solvers;
mod spec;
mod statements;

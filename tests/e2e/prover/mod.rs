//! Tests that need the prover.

mod calculi;
mod compare;
mod compression;
mod countermodels;
mod daily;
mod define;
mod dimacs;
mod documents;
mod exhaustive;
mod families;
mod folders;
mod import;
mod lgc;
mod library;
mod manual;
mod matrices;
mod matrix_slips;
mod misreadings;
mod own_calculus;
mod own_language;
#[cfg(target_os = "linux")]
mod process;
mod properties;
mod prove;
mod race;
mod random_matrices;
mod random_tables;
mod readable;
mod robustness;
mod sat;
mod show;
mod slips;
#[cfg(not(target_env = "msvc"))]
mod solvers;
mod spec;
mod statements;
mod tables;
mod update;

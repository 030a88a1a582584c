//! Tests that need the prover.

mod appendix;
mod calculi;
mod circles;
mod compare;
mod compression;
mod counted_limits;
mod countermodels;
mod daily;
mod define;
mod degrees;
mod derivable;
mod dimacs;
mod documents;
mod exhaustive;
mod families;
mod find;
mod find_by_trial;
mod folders;
mod import;
mod lgc;
mod library;
mod logic_files;
mod manual;
mod matrices;
mod matrix_slips;
mod misreadings;
mod one_calculus;
mod one_meaning;
mod own_calculus;
mod own_language;
mod pasted_tables;
#[cfg(target_os = "linux")]
mod process;
mod properties;
mod prove;
mod queries;
mod race;
mod random_matrices;
mod random_tables;
mod readable;
mod record;
mod referee;
mod referee_by_trial;
mod robustness;
mod sat;
mod show;
mod slips;
#[cfg(cadical)]
mod solvers;
mod spec;
mod statements;
#[cfg(target_os = "linux")]
mod stops;
mod table_doubts;
mod tables;
mod update;

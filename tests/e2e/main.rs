//! Tests of both programs and both libraries, from the outside.

mod binding;
mod calculi;
mod conformance;
mod daily;
mod dimacs;
mod exhaustive;
mod families;
mod faults;
mod import;
mod matrices;
mod properties;
mod prove;
mod sat;
mod show;
mod solvers;
mod spec;
mod support;
mod syntax;

//! Tests of both programs and both libraries, from the outside.

mod binding;
mod conformance;
mod daily;
mod dimacs;
mod families;
mod faults;
mod import;
mod properties;
mod prove;
mod sat;
mod show;
mod solvers;
mod spec;
mod support;
mod syntax;

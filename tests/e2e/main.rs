//! Tests of both programs and both libraries, from the outside.

mod binding;
mod conformance;
mod dimacs;
mod families;
mod faults;
mod properties;
mod prove;
mod sat;
mod spec;
mod support;
mod syntax;

//! Tests of both programs and both libraries, from the outside.

mod binding;
mod conformance;
mod families;
mod faults;
mod properties;
mod prove;
mod spec;
mod support;
mod syntax;

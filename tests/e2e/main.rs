//! Tests of both programs and both libraries, from the outside.

// Part of the support serves only the prover's tests.
#![cfg_attr(not(feature = "prover"), allow(dead_code))]

mod checker;
#[cfg(feature = "prover")]
mod prover;
mod support;

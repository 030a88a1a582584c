//! Compiles and runs the examples of the manual's page on the libraries.

#![cfg_attr(all(doctest, feature = "prover"), doc = include_str!("../docs/library.md"))]

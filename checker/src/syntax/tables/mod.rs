//! Claims in any finite matrix: section 14 of SPEC.md. None of this acts before a matrix line.

pub mod names;

pub mod matrix;

pub mod lines;

pub mod subformulas;

pub mod meaning;

pub mod expansion;

pub mod size;

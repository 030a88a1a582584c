//! Which sequent a claim stands for, in reading order: section 2 of SPEC.md.

pub mod condition;

pub mod fault;

pub mod text;

pub mod token;

pub mod six;

pub mod symbols;

pub mod lexer;

pub mod formula;

pub mod unfolding;

pub mod expansion;

pub mod line;

pub mod tables;

pub mod reader;

pub mod strict;

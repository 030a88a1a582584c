//! Claims as text, in reading order: bytes → lines → tokens → formulas → statements, and back.

pub mod text;

pub mod lexer;

pub mod definitions;

pub mod formula;

pub mod statement;

pub mod reader;

pub mod strict;

mod printer;

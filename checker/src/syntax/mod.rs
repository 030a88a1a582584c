//! Claims as text: bytes → text → tokens → claims, and back.

pub mod lexer;
pub mod parser;
mod printer;
pub mod text;

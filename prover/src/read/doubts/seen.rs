//! What is known of a line when doubts about it are looked for.

use super::doubt::Doubt;
use crate::logic::Logic;
use crate::read::language::Language;
use crate::read::source::Encoding;
use crate::syntax::token::Lexeme;
use gsix_check::syntax::line::split_name;

/// One line, at each stage of its reading.
pub struct Seen<'a> {
    /// This is the line as the file has it, with its comment.
    pub raw: &'a str,
    /// This is the line after normalization.
    pub written: &'a str,
    /// This is the text that parsed: `written`, or its repair.
    pub text: &'a str,
    /// This is what [`is_evidently_clear`](super::is_evidently_clear) says of `text`.
    pub is_evidently_clear: bool,
    pub encoding: Encoding,
    /// The reader of this language has already taken the line.
    pub language: Language<'a>,
    /// This is the logic in which the line is read.
    pub logic: &'a Logic,
}

impl<'a> Seen<'a> {
    pub(super) fn doubt(
        &self,
        at: &Lexeme<'a>,
        cause: impl Into<String>,
        advice: impl Into<String>,
    ) -> Doubt<'a> {
        Doubt::new(self.text, at.here, cause, advice)
    }

    /// The tokens of the line, after the name of its claim.
    pub(super) fn tokens(&self) -> impl Iterator<Item = Lexeme<'a>> + use<'a> {
        self.language.tokens(split_name(self.text).1)
    }

    /// Returns what the user calls a symbol, which the header of a matrix may have renamed.
    pub(super) fn spelling_of<'b>(&'b self, symbol: &'b str) -> &'b str {
        self.logic.symbols().map_or(symbol, |symbols| symbols.users_name(symbol))
    }
}

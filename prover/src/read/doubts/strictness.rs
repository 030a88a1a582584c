//! Warns of what the checker's `--strict` would refuse, by that checker's own rules.

use super::doubt::Doubt;
use crate::diagnostic::{Diagnostic, SourceLine};
use crate::read::language::Language;
use gsix_check::lenient::LATEX;
use gsix_check::report::{Misreading, misreading};
use gsix_check::syntax::{fault::Slip, line::split_name, reader::Line, strict::file::Seen, text};

#[derive(Clone)]
pub struct Strictness {
    seen: Seen,
    /// Without a definition, a range or a matrix, most lines need not be looked at.
    may_have_settings: bool,
}

impl Strictness {
    /// `is_header_supplied` tells whether a logic's header will be read before the file.
    pub fn new(file: &str, is_header_supplied: bool) -> Self {
        let may_have_settings =
            is_header_supplied || file.contains("def") || file.contains("values");
        Self { seen: Seen::default(), may_have_settings }
    }

    /// Prepares for settings that are not in the file's text.
    pub fn expect_settings(&mut self) {
        self.may_have_settings = true;
    }

    /// Tells whether even a line that is evidently clear by itself must be seen.
    pub fn needs_every_line(&self) -> bool {
        self.may_have_settings
    }

    /// Reports what `--strict` would refuse in a line that the reader has parsed, but not yet taken.
    pub fn see(
        &mut self,
        parsed: &Line,
        line: SourceLine,
        language: Language,
    ) -> Option<Diagnostic> {
        // The checker never sees the names from a matrix's file, since `gsix fmt` writes such lines anew.
        let in_spelling = match language.aliases {
            Some(_) => Ok(()),
            None => self.seen.see_spelling(line.number, line.text, LATEX, parsed, language.reader),
        };
        let in_tree = self.seen.see(line.number, line.text, parsed, language.reader);
        let slip = in_spelling.and(in_tree).err()?;
        let mut tokens = language.tokens(split_name(line.text).1);
        let found = tokens.find(|token| Some(token.spelled()) == subject(&slip));
        let rest = found.map_or(line.text.trim_start(), |token| token.here);
        Some(diagnostic(&slip, line, rest))
    }

    pub fn see_further_claims(&mut self) {
        self.seen.ending.see_claim();
    }

    pub fn at_the_end(&self, origin: &str, file: &str) -> Option<Diagnostic> {
        let number = self.seen.ending.line_after_the_last_claim()?;
        let text = text::lines(file).nth(number - 1)?;
        Some(diagnostic(
            &Slip::AfterTheLastClaim,
            SourceLine { origin, number, text },
            text.trim_start(),
        ))
    }
}

/// `rest` is the end of the line, from the doubtful character on.
fn diagnostic(slip: &Slip, line: SourceLine, rest: &str) -> Diagnostic {
    let Misreading { cause, advice } = misreading(slip);
    Doubt::new(line.text, rest, cause, advice).diagnostic(line.origin, line.number)
}

/// Returns the token that the slip is about, unless it is about the whole line.
fn subject(slip: &Slip) -> Option<&str> {
    match slip {
        Slip::ValueAsVariable { word }
        | Slip::ValueOfSixAsVariable { word }
        | Slip::NameAsVariable { word, .. }
        | Slip::VariableAsName { word, .. }
        | Slip::GluedPrefix { word, .. } => Some(word),
        Slip::TwoMeanings { spelled, .. } | Slip::SecondSpelling { spelled, .. } => Some(spelled),
        Slip::Unbracketed { infix } => Some(infix),
        _ => None,
    }
}

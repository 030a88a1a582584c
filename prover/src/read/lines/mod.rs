//! Walks through a claims file with the checker's reader, in a logic.
//!
//! This file parses a line and looks for doubts about it. In `taking`, a parsed line changes how later
//! lines are read, or becomes a claim. In `refusals`, a line that cannot be taken is repaired or refused.
//!
//! A *slip* is what the checker's `--strict` would refuse. A *doubt* is any other sign that a line does
//! not say what its writer meant.

mod content;
mod refusals;
mod taking;

pub use content::Content;

use super::doubts;
use super::explosion::Forecast;
use super::header::{has_same_tokens, missing_header};
use super::language::{Aliases, Language};
use super::source::{Encoding, Source};
use crate::diagnostic::{Diagnostic, Remarks, SourceLine};
use crate::logic::header::{HeaderLine, Setting};
use crate::logic::{Logic, range};
use crate::syntax::definitions::Definitions;
use gsix_check::syntax::reader::{self, Line as Parsed, Reader};
use gsix_check::syntax::{expansion::Range, text};

pub struct Line<'a> {
    /// The line as the file has it, with its comment.
    pub raw: &'a str,
    pub content: Content,
    /// Whether it may not say what its writer meant.
    pub is_doubtful: bool,
    pub is_repaired: bool,
}

/// What the lines of a file have set so far.
#[derive(Clone)]
pub struct Lines<'a> {
    pub reader: Reader,
    /// The reader's definitions as terms.
    definitions: Definitions,
    /// The logic that was chosen for the file. Where that is Six, the file may state another.
    chosen: &'a Logic,
    /// The logic of the last claim, which the next one shares unless a line has changed it.
    current: Option<Logic>,
    /// If the chosen logic is a matrix's, these are the names that the matrix gives its connectives.
    aliases: Option<Aliases<'a>>,
    /// Whether the file lacks the chosen logic's header, so that the header was taken before it.
    is_header_supplied: bool,
    origin: &'a str,
    encoding: Encoding,
    defined: doubts::Defined,
    strictness: doubts::Strictness,
    forecast: Forecast,
    /// Whether some doubt concerns the spelling of the whole file, and not of one line.
    pub is_doubtful_throughout: bool,
    pub remarks: Remarks,
}

impl<'a> Lines<'a> {
    pub fn new(source: &'a Source, chosen: &'a Logic) -> Result<Self, Diagnostic> {
        let header = missing_header(source, chosen);
        let is_header_supplied = !header.is_empty();
        let mut lines = Self {
            reader: Reader::default(),
            definitions: Definitions::default(),
            chosen,
            current: None,
            aliases: None,
            is_header_supplied,
            origin: &source.origin,
            encoding: source.encoding,
            defined: doubts::Defined::new(&source.text),
            strictness: doubts::Strictness::new(&source.text, is_header_supplied),
            forecast: Forecast::default(),
            is_doubtful_throughout: false,
            remarks: Remarks::default(),
        };
        for (number, line) in (1..).zip(header) {
            lines.read_header_line(number, line)?;
        }
        // A file that has the logic's tables itself is read just as the checker reads it.
        if is_header_supplied || chosen.tables().is_none() {
            lines.aliases = Aliases::of(chosen, &lines.reader, is_header_supplied);
        }
        if let Some(doubt) = doubts::hiding_line_end(&source.origin, &source.text) {
            lines.remarks.add(doubt);
        }
        Ok(lines)
    }

    /// Reads the line with this number, counted from 1.
    pub fn read<'b>(&mut self, number: usize, raw: &'b str) -> Result<Line<'b>, Diagnostic> {
        let origin = self.origin;
        self.check_comment(SourceLine { origin, number, text: raw })?;
        let written = SourceLine { origin, number, text: &text::normalize(raw) };
        if self.is_a_line_of_the_header(written.text) {
            let content = self.take_copy_of_header(written)?;
            return Ok(self.finish_header_line(raw, number, content));
        }
        let (parsed, repaired) = match self.language().parse(written.text) {
            Ok(parsed) => (parsed, None),
            Err(fault) => {
                let (parsed, repaired) = self.repair(written, &fault)?;
                (parsed, Some(repaired))
            }
        };
        let line = SourceLine { text: repaired.as_deref().unwrap_or(written.text), ..written };
        if let Parsed::Table(_) = parsed {
            let content = self.take_with_its_slip(parsed, line)?;
            return Ok(self.finish_header_line(raw, number, content));
        }
        self.check_within_logic(&parsed, line)?;

        let is_evidently_clear = doubts::is_evidently_clear(line.text);
        let may_have_a_slip = !is_evidently_clear || self.strictness.needs_every_line();
        let slip = if may_have_a_slip { self.slip(&parsed, line) } else { None };
        let is_matrix_line = matches!(parsed, Parsed::Matrix(_));
        let overridden = self.range_overridden_by(&parsed);
        let content = self.take(parsed, line.text).map_err(|fault| self.fault(line, &fault))?;

        let doubt = if is_matrix_line {
            doubts::control_character(raw)
        } else if let Some(of_logic) = overridden {
            Some(doubts::other_range(line.text, &range::line(of_logic)))
        } else {
            let seen = doubts::Seen {
                raw,
                written: written.text,
                text: line.text,
                is_evidently_clear,
                encoding: self.encoding,
                language: Language { reader: &self.reader, aliases: self.aliases.as_ref() },
                logic: self.current.as_ref().unwrap_or(self.chosen),
            };
            doubts::find(&seen, &mut self.defined)
        };
        self.is_doubtful_throughout |= doubt.as_ref().is_some_and(|doubt| doubt.concerns_file);
        let remark = doubt.map(|doubt| doubt.diagnostic(origin, number)).or(slip);
        let is_doubtful = remark.is_some();
        if let Some(remark) = remark {
            self.remarks.add(remark);
        }
        Ok(Line { raw, content, is_doubtful, is_repaired: repaired.is_some() })
    }

    /// Call this after the last line of a claims file.
    pub fn finish_claims(&mut self, file: &str) -> Result<(), Diagnostic> {
        if let Some(doubt) = self.strictness.at_the_end(self.origin, file) {
            self.remarks.add(doubt);
        }
        self.finish(file)
    }

    /// Refuses a text that ends within a table.
    pub fn finish(&self, file: &str) -> Result<(), Diagnostic> {
        self.reader.finish().map_err(|fault| {
            let number = text::lines(file).count() + 1;
            self.fault(SourceLine { origin: self.origin, number, text: "" }, &fault)
        })
    }

    /// Notes that the file has further claims, which copies of this reader have read on other threads.
    pub fn see_further_claims(&mut self) {
        self.strictness.see_further_claims();
    }

    /// Whether the doubts about a line depend on the claims before it.
    pub fn compares_claims(&self) -> bool {
        self.defined.compares_claims()
    }

    pub fn language(&self) -> Language<'_> {
        Language { reader: &self.reader, aliases: self.aliases.as_ref() }
    }

    /// The range within S6, unless a matrix line has been read.
    fn range(&self) -> Option<Range> {
        match self.reader.logic {
            reader::Logic::Six(range) => Some(range),
            reader::Logic::Tables(_) => None,
        }
    }

    /// The range of the chosen logic, if this line changes the range to another one.
    fn range_overridden_by(&self, parsed: &Parsed) -> Option<Range> {
        let &Parsed::Range(new) = parsed else { return None };
        let of_logic = self.chosen.range()?;
        let overrides = self.is_header_supplied && new != of_logic && Some(new) != self.range();
        if overrides { Some(of_logic) } else { None }
    }

    fn read_header_line(
        &mut self,
        number: usize,
        of_header: &HeaderLine,
    ) -> Result<(), Diagnostic> {
        let line = SourceLine { origin: "--logic", number, text: &of_header.text };
        let parsed = of_header.parsed(&self.reader);
        if let Some(slip) = self.slip(&parsed, line) {
            self.remarks.add(slip);
        }
        if let Setting::Definition(definition) = &of_header.setting {
            self.definitions.0.push(definition.clone());
        }
        self.reader.take(line.text, parsed).map_err(|fault| self.fault(line, &fault))?;
        Ok(())
    }

    /// Whether the line is one of those that define a matrix within Six. Those use Six's connectives,
    /// which the matrix's claims cannot.
    fn is_a_line_of_the_header(&self, text: &str) -> bool {
        let is_a_matrix_within_six =
            self.chosen.symbols().is_some() && self.chosen.tables().is_none();
        is_a_matrix_within_six
            && self.chosen.header().iter().any(|line| has_same_tokens(&line.text, text))
    }

    /// Takes a file's copy of a line of the header, unless the header was taken before the file.
    fn take_copy_of_header(&mut self, line: SourceLine) -> Result<Content, Diagnostic> {
        if self.is_header_supplied {
            return Ok(Content::Empty);
        }
        let parsed = Language::of_checker(&self.reader).parse(line.text);
        self.take_with_its_slip(parsed.map_err(|fault| self.fault(line, &fault))?, line)
    }

    /// Takes a file's line of a header or of a table. Only what `--strict` would refuse is remarked on.
    fn take_with_its_slip(
        &mut self,
        parsed: Parsed,
        line: SourceLine,
    ) -> Result<Content, Diagnostic> {
        if let Some(slip) = self.slip(&parsed, line) {
            self.remarks.add(slip);
        }
        self.take(parsed, line.text).map_err(|fault| self.fault(line, &fault))
    }

    /// Ends the reading of a line of a header or of a table. Only a control character makes it doubtful.
    fn finish_header_line<'b>(
        &mut self,
        raw: &'b str,
        number: usize,
        content: Content,
    ) -> Line<'b> {
        let doubt = doubts::control_character(raw);
        let is_doubtful = doubt.is_some();
        if let Some(doubt) = doubt {
            self.remarks.add(doubt.diagnostic(self.origin, number));
        }
        Line { raw, content, is_doubtful, is_repaired: false }
    }

    /// What the checker's `--strict` would refuse in a line that is not taken yet.
    fn slip(&mut self, parsed: &Parsed, line: SourceLine) -> Option<Diagnostic> {
        let language = Language { reader: &self.reader, aliases: self.aliases.as_ref() };
        self.strictness.see(parsed, line, language)
    }
}

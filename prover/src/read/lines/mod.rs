//! Walks through a claims file with the checker's reader, in a logic.
//!
//! This file parses a line and looks for doubts about it. In `taking`, a parsed line changes how later
//! lines are read, or becomes a claim. In `refusals`, a line that cannot be taken is repaired or refused.
//! In `naming`, a matrix line or a range gives its logic a name. `matrix_line` and `pasting` repair a
//! matrix line and a table, which may each have several lines. `supposing` stands in for
//! the parts of a matrix that are to be found. `printed_rules` reads labels and contexts, and `writer`
//! makes claims that no line has.
//!
//! A *slip* is what the checker's `--strict` would refuse. A *doubt* is any other sign that a line does
//! not say what its writer meant.

mod content;
mod matrix_line;
mod naming;
mod pasting;
mod printed_rules;
mod refusals;
mod supposing;
mod taking;
mod understood;
mod writer;

pub use content::Content;
pub use writer::ClaimWriter;

use super::doubts;
use super::explosion::Forecast;
use super::header::{has_same_tokens, missing_header};
use super::language::{Aliases, Language};
use super::repair::rule_label;
use super::source::{Encoding, RawLine, Source};
use crate::diagnostic::{Diagnostic, Remarks, SourceLine};
use crate::logic::header::{HeaderLine, Setting};
use crate::logic::{Logic, range};
use crate::matrix::name::Name;
use crate::syntax::definitions::Definitions;
use gsix_check::syntax::reader::{self, Line as Parsed, Reader};
use gsix_check::syntax::tables::lines::TableLine;
use gsix_check::syntax::tables::matrix::{Designation, Matrix as Tables};
use gsix_check::syntax::{expansion::Range, symbols::Form, text};
use understood::{Rules, Understood};

pub struct Line<'a> {
    /// The line as the file has it, with its comment.
    pub raw: &'a str,
    pub content: Content,
    /// Whether it may not say what its writer meant.
    pub is_doubtful: bool,
    pub is_repaired: bool,
    /// The label of a rule, as in `□⇒1`, where its claim has another name.
    pub label: Option<String>,
}

/// What the lines of a file have set so far.
#[derive(Clone)]
pub struct Lines<'a> {
    pub reader: Reader,
    /// The reader's definitions as terms.
    pub definitions: Definitions,
    /// The number of the file's matrix lines and ranges.
    pub values_line_count: usize,
    /// What the logic at this line is called, if a user or a user's file has named it.
    pub name: Option<Name>,
    name_of_file: Option<Name>,
    /// The logic that was chosen for the file. Where that is Six, the file may state another.
    chosen: &'a Logic,
    /// The logic of the last claim, which the next one shares unless a line has changed it.
    current: Option<Logic>,
    /// If the chosen logic is a matrix's, these are the names that the matrix gives its connectives.
    aliases: Option<Aliases<'a>>,
    /// Whether the file lacks the chosen logic's header, so that the header was taken before it.
    is_header_supplied: bool,
    /// Whether some part of the matrix only stands in for what is to be found.
    has_stand_ins: bool,
    rules: Rules,
    /// Whether even a plain sequent keeps its terms as they were written.
    pub keeps_terms: bool,
    origin: &'a str,
    encoding: Encoding,
    defined: doubts::Defined,
    strictness: doubts::Strictness,
    heads: doubts::Heads,
    order: doubts::order::Order,
    forecast: Forecast,
    /// The number of the last line that an earlier one has been read together with.
    absorbed_until: usize,
    /// Whether some doubt concerns the spelling of the whole file, and not of one line.
    pub is_doubtful_throughout: bool,
    pub remarks: Remarks,
}

impl<'a> Lines<'a> {
    pub fn new(source: &'a Source, chosen: &'a Logic) -> Result<Self, Diagnostic> {
        let header = missing_header(source, chosen);
        let is_header_supplied = !header.is_empty();
        let mut lines = Self {
            name_of_file: source.path.as_deref().and_then(Name::of_file),
            is_header_supplied,
            rules: Rules::in_file(&source.text),
            encoding: source.encoding,
            defined: doubts::Defined::new(&source.text),
            strictness: doubts::Strictness::new(&source.text, is_header_supplied),
            ..Self::before_any_line(&source.origin, chosen)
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

    /// Prepares for a file that is given as a calculus.
    pub fn expect_rules(&mut self) {
        self.rules = Rules::Expected;
        self.keeps_terms = true;
    }

    /// Whether a line has been read as a printed rule, which bears on how later ones are read.
    pub fn has_printed_rules(&self) -> bool {
        self.rules >= Rules::Seen
    }

    fn before_any_line(origin: &'a str, chosen: &'a Logic) -> Self {
        Self {
            reader: Reader::default(),
            definitions: Definitions::default(),
            values_line_count: 0,
            name: chosen.matrix().given_name.clone(),
            name_of_file: None,
            chosen,
            current: None,
            aliases: None,
            is_header_supplied: false,
            has_stand_ins: false,
            rules: Rules::Unlikely,
            keeps_terms: false,
            origin,
            encoding: Encoding::Utf8,
            defined: doubts::Defined::default(),
            strictness: doubts::Strictness::new("", false),
            heads: doubts::Heads::default(),
            order: doubts::order::Order::default(),
            forecast: Forecast::default(),
            absorbed_until: 0,
            is_doubtful_throughout: false,
            remarks: Remarks::default(),
        }
    }

    /// Makes a reader for the lines below a matrix line whose designated values are not known yet.
    fn under_matrix(&self, values: &[String]) -> Self {
        let mut lines = Self::before_any_line(self.origin, Logic::six());
        let mut tables = Tables::new(values.into(), vec![Designation::on_both_sides(1)]);
        lines.reader.symbols = tables.name_values();
        lines.reader.logic = reader::Logic::Tables(tables);
        lines.absorbed_until = self.absorbed_until;
        lines
    }

    /// Reads the next line. It may look at later ones, which must still be given in their turn.
    pub fn read<'b>(&mut self, raw: RawLine<'b>) -> Result<Line<'b>, Diagnostic> {
        if self.is_absorbed(raw) {
            self.remark_on_control_character(raw);
            let content = Content::Absorbed;
            return Ok(Line {
                raw: raw.text,
                content,
                is_doubtful: false,
                is_repaired: true,
                label: None,
            });
        }
        let values_lines_before = self.values_line_count;
        let mut line = self.read_code(raw)?;
        if self.values_line_count > values_lines_before {
            self.take_name(raw.number, &mut line);
        }
        Ok(line)
    }

    /// Whether an earlier line has been read together with this one.
    pub fn is_absorbed(&self, line: RawLine) -> bool {
        line.number <= self.absorbed_until
    }

    fn absorb_until(&mut self, number: usize) {
        self.absorbed_until = number;
    }

    fn read_code<'b>(&mut self, raw: RawLine<'b>) -> Result<Line<'b>, Diagnostic> {
        let (origin, number) = (self.origin, raw.number);
        self.check_comment(SourceLine { origin, number, text: raw.text })?;
        let mut text = text::normalize(raw.text);
        if self.is_a_line_of_the_header(&text) {
            let content = self.take_copy_of_header(SourceLine { origin, number, text: &text })?;
            return Ok(self.finish_header_line(raw, content));
        }
        if let Some(second_half) = self.second_half(raw, &text) {
            text = format!(
                "{}, {}",
                text.trim_end().trim_end_matches([';', ',', '.']),
                text::normalize(second_half.text).trim()
            );
            self.absorb_until(second_half.number);
        }
        let written = SourceLine { origin, number, text: &text };
        let parsed = self.language().parse(written.text);
        let may_be_pasted = match &parsed {
            Ok(parsed) => self.starts_a_faulty_table(parsed, raw),
            Err(_) => true,
        };
        if may_be_pasted && let Some(line) = self.take_pasted(raw)? {
            return Ok(line);
        }
        let Understood { parsed, repaired, label } = self.understand(parsed, written, raw)?;
        let line = SourceLine { text: repaired.as_deref().unwrap_or(written.text), ..written };
        if let Parsed::Table(of_table) = &parsed {
            if let TableLine::Head(head) = of_table
                && !self.lacks_a_table_of_its_logic()
            {
                self.heads.add(&head.name, line);
            }
            let content = self.take_with_its_slip(parsed, line)?;
            return Ok(self.finish_header_line(raw, content));
        }
        self.check_within_logic(&parsed, line)?;

        let is_evidently_clear = doubts::is_evidently_clear(line.text);
        let may_have_a_slip = !is_evidently_clear || self.strictness.needs_every_line();
        let slip = if may_have_a_slip { self.slip(&parsed, line) } else { None };
        let is_matrix_line = matches!(parsed, Parsed::Matrix(_));
        let overridden = self.range_overridden_by(&parsed);
        let content = self.take(parsed, line.text).map_err(|fault| self.fault(line, &fault))?;

        let flaw_in_order = match &content {
            Content::Claim(claim) => {
                claim.in_tables().and_then(|claim| self.order.flaw(claim, &mut self.reader))
            }
            _ => None,
        };
        let doubt = if is_matrix_line {
            let with_dots = || doubts::dots_as_a_value(line.text, &self.reader.matrix()?.values);
            doubts::control_character(raw.text).or_else(with_dots)
        } else if let Some(of_logic) = overridden {
            Some(doubts::other_range(line.text, &range::line(of_logic)))
        } else {
            let seen = doubts::Seen {
                raw: raw.text,
                written: written.text,
                text: line.text,
                is_evidently_clear,
                encoding: self.encoding,
                language: Language { reader: &self.reader, aliases: self.aliases.as_ref() },
                logic: self.current.as_ref().unwrap_or(self.chosen),
            };
            let doubt = doubts::find(&seen, &mut self.defined);
            if doubt.is_none() && slip.is_none() && matches!(content, Content::Claim(_)) {
                let in_order = flaw_in_order.and_then(|flaw| doubts::order::doubt(&seen, &flaw));
                in_order.or_else(|| doubts::borrowed_from_six(&seen, self.chosen))
            } else {
                doubt
            }
        };
        self.is_doubtful_throughout |= doubt.as_ref().is_some_and(|doubt| doubt.concerns_file);
        let remark = doubt.map(|doubt| doubt.diagnostic(origin, number)).or(slip);
        let remark = remark.or_else(|| self.doubt_about_a_rule(line));
        let is_doubtful = remark.is_some();
        if let Some(remark) = remark {
            self.remarks.add(remark);
        }
        let label = match &content {
            Content::Claim(claim) => label
                .or_else(|| rule_label::in_comment(raw.text))
                .filter(|label| Some(label) != claim.name.as_ref()),
            _ => None,
        };
        Ok(Line { raw: raw.text, content, is_doubtful, is_repaired: repaired.is_some(), label })
    }

    /// Call this after the last line of a claims file.
    pub fn finish_claims(&mut self, file: &str) -> Result<(), Diagnostic> {
        self.heads.finish(&self.reader, self.origin, &mut self.remarks);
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

    /// Whether the file is still repeating the chosen logic's tables, of which that logic's caveat tells.
    fn lacks_a_table_of_its_logic(&self) -> bool {
        match (self.reader.matrix(), self.chosen.tables()) {
            (Some(of_file), Some(of_logic)) => of_file.tables.len() < of_logic.tables.len(),
            _ => false,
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
        let line = SourceLine { origin: "--logic", number, text: of_header.code() };
        let parsed = of_header.parsed(&self.reader);
        // The logic of a claims file has its slips among its own remarks, which point into that file.
        if let Some(slip) = self.slip(&self.as_typed(of_header), line)
            && !self.chosen.is_of_a_claims_file()
        {
            self.remarks.add(slip);
        }
        if let Setting::Definition(definition) = &of_header.setting {
            self.definitions.0.push(definition.clone());
        }
        self.reader.take(line.text, parsed).map_err(|fault| self.fault(line, &fault))?;
        Ok(())
    }

    /// A line of the header as its users know it. The header defines a word with one operand as a
    /// function, but a claim may use that connective of the matrix as a prefix.
    fn as_typed(&self, of_header: &HeaderLine) -> Parsed {
        let mut parsed = of_header.parsed(&self.reader);
        if let Parsed::Definition(definition) = &mut parsed
            && definition.parameters.len() == 1
        {
            definition.form = Form::Prefix;
        }
        parsed
    }

    /// Whether the line is one of those that define a matrix within Six. Those use Six's connectives,
    /// which the matrix's claims cannot.
    fn is_a_line_of_the_header(&self, text: &str) -> bool {
        let is_a_matrix_within_six =
            self.chosen.symbols().is_some() && self.chosen.tables().is_none();
        is_a_matrix_within_six
            && self.chosen.header().iter().any(|line| has_same_tokens(line.code(), text))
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
    fn finish_header_line<'b>(&mut self, raw: RawLine<'b>, content: Content) -> Line<'b> {
        let is_doubtful = self.remark_on_control_character(raw);
        Line { raw: raw.text, content, is_doubtful, is_repaired: false, label: None }
    }

    /// Returns whether the line has one.
    fn remark_on_control_character(&mut self, raw: RawLine) -> bool {
        let Some(doubt) = doubts::control_character(raw.text) else { return false };
        self.remarks.add(doubt.diagnostic(self.origin, raw.number));
        true
    }

    /// What the checker's `--strict` would refuse in a line that is not taken yet.
    fn slip(&mut self, parsed: &Parsed, line: SourceLine) -> Option<Diagnostic> {
        let language = Language { reader: &self.reader, aliases: self.aliases.as_ref() };
        self.strictness.see(parsed, line, language)
    }
}

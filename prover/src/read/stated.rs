//! Finds the logic that a claims file states: its matrix or its range, with its definitions.

use super::lines::{Content, Lines};
use super::source::{RawLine, Source};
use crate::diagnostic::{Diagnostic, DiagnosticKind, Remarks, SourceLine};
use crate::logic::header::{self, HeaderLine, Setting};
use crate::logic::{Logic, UNNAMED_MATRIX};
use crate::matrix::name::Name;
use crate::syntax::definitions::Definitions;
use anyhow::{Result, bail};
use gsix_check::syntax::reader;
use gsix_check::syntax::symbols::Meaning;

/// Each definition may become a table, and a matrix has at most 256 of those.
const MOST_DEFINITIONS: usize = 200;
const MOST_SECTIONS: usize = 1000;

/// What a claims file says of its logic, up to its first fault.
pub struct Stated<'a> {
    source: &'a Source,
    sections: Vec<Section<'a>>,
    /// The doubts and repairs, but for those of the claims.
    remarks: Remarks,
    /// Whether a claim stands before any matrix line or range, and so is about Six.
    has_a_claim_in_six: bool,
    ends_within_a_table: bool,
    fault: Option<Diagnostic>,
}

/// A matrix line or a range, with what follows it up to the next one.
struct Section<'a> {
    opening: SourceLine<'a>,
    name: Option<Name>,
    /// Its whole tables and its definitions, in the order of the file.
    header: Vec<HeaderLine>,
    /// The number of the reader's tables that the header has, with the constants for the values.
    table_count: usize,
    /// The header's definitions, which are numbered from 0.
    definitions: Definitions,
    /// The number of the file's definitions whose meaning a matrix line has taken away.
    dropped_definitions: usize,
}

impl<'a> Stated<'a> {
    pub fn read(source: &'a Source) -> Self {
        Self::read_with(source, |_| {})
    }

    /// Reads a file that is given as a calculus.
    pub fn of_rules(source: &'a Source) -> Self {
        Self::read_with(source, |lines| lines.expect_rules())
    }

    fn read_with(source: &'a Source, prepare: fn(&mut Lines)) -> Self {
        let mut stated = Self {
            source,
            sections: Vec::new(),
            remarks: Remarks::default(),
            has_a_claim_in_six: false,
            ends_within_a_table: false,
            fault: None,
        };
        stated.fault = stated.read_lines(prepare).err();
        stated
    }

    fn read_lines(&mut self, prepare: fn(&mut Lines)) -> Result<(), Diagnostic> {
        let six = Logic::default();
        let source = self.source;
        let mut lines = Lines::new(source, &six)?;
        prepare(&mut lines);
        for raw in RawLine::all_of(&source.text) {
            let number = raw.number;
            let is_claim = matches!(lines.read(raw)?.content, Content::Claim(_));
            let mut remarks = std::mem::take(&mut lines.remarks);
            remarks.shown.retain(|remark| !is_claim || remark.line != number);
            self.remarks.append(remarks);
            self.has_a_claim_in_six |= is_claim && self.sections.is_empty();
            self.ends_within_a_table = lines.reader.finish().is_err();
            self.follow(&lines, SourceLine { origin: &source.origin, number, text: raw.text })?;
        }
        lines.finish(&source.text)?;
        self.remarks.append(lines.remarks);
        Ok(())
    }

    /// Takes note of what this line has set.
    fn follow(&mut self, lines: &Lines, line: SourceLine<'a>) -> Result<(), Diagnostic> {
        if lines.values_line_count > self.sections.len() {
            self.sections.push(Section::open(lines, line));
        }
        let section_count = self.sections.len();
        let Some(section) = self.sections.last_mut() else { return Ok(()) };
        let definition_count = lines.definitions.0.len() - section.dropped_definitions;
        if definition_count > MOST_DEFINITIONS || section_count > MOST_SECTIONS {
            let message = format!(
                "the file of a logic has at most {MOST_DEFINITIONS} definitions and {MOST_SECTIONS} \
                 `values` lines (a limit)"
            );
            return Err(fault_at(line, message, "give the logic a file of its own"));
        }
        section.add_tables(lines);
        section.add_definitions(lines);
        Ok(())
    }

    /// The file's one logic. If the file repeats its matrix, the last definitions count.
    pub fn logic(mut self) -> Result<Logic> {
        if let Some(fault) = self.second_logic().or(self.fault.take()) {
            return Err(fault.into());
        }
        let Some(last) = self.sections.last() else {
            bail!(
                "{} states no logic: expected a line such as `values f, u, t; designated t` and its \
                 tables, or a range such as `values 0, n, 1`",
                self.source.origin
            );
        };
        Ok(self.logic_of(last))
    }

    /// The logic of the first matrix, if its tables are whole. What follows them may be faulty.
    pub fn first_matrix(&self) -> Option<Logic> {
        let index = self.sections.iter().position(Section::has_a_matrix)?;
        if self.ends_within_a_table && index == self.sections.len() - 1 {
            return None;
        }
        Some(self.logic_of(&self.sections[index]))
    }

    /// Whether every claim of the file stands under the lines of this logic. Further tables and
    /// definitions may follow those lines.
    pub fn has_the_header_of(&self, logic: &Logic) -> bool {
        let has_it = |last: &Section| header::starts_with(&last.header, logic.header());
        self.has_one_logic() && self.sections.last().is_some_and(has_it)
    }

    fn has_one_logic(&self) -> bool {
        !self.has_a_claim_in_six && self.second_logic().is_none()
    }

    /// Points at the first matrix line or range that differs from the one at the start.
    fn second_logic(&self) -> Option<Diagnostic> {
        let (first, later) = self.sections.split_first()?;
        let second =
            later.iter().find(|one| !header::has_same_values(&one.header, &first.header))?;
        let message = format!(
            "expected one logic, but this one differs from that of line {}",
            first.opening.number
        );
        Some(fault_at(second.opening, message, "give each logic a file of its own"))
    }

    fn logic_of(&self, section: &Section) -> Logic {
        let path = self.source.path.as_deref();
        let label = if path.is_some() { &self.source.origin } else { UNNAMED_MATRIX };
        let name = section.name.clone().or_else(|| Name::of_file(path?));
        Logic::of_file(label, section.header.clone(), self.remarks.clone()).called(name)
    }
}

impl<'a> Section<'a> {
    fn open(lines: &Lines, opening: SourceLine<'a>) -> Self {
        // A range keeps the definitions above it.
        let (first, table_count, dropped_definitions) = match &lines.reader.logic {
            &reader::Logic::Six(range) => (HeaderLine::of_range(range), 0, 0),
            reader::Logic::Tables(tables) => (
                header::of_tables(tables).remove(0),
                tables.values.len(),
                lines.definitions.0.len(),
            ),
        };
        Self {
            opening,
            name: lines.name.clone(),
            header: vec![first],
            table_count,
            definitions: Definitions::default(),
            dropped_definitions,
        }
    }

    fn has_a_matrix(&self) -> bool {
        matches!(self.header[0].setting, Setting::Matrix { .. })
    }

    /// Adds the tables that have become whole.
    fn add_tables(&mut self, lines: &Lines) {
        let Some(tables) = lines.reader.matrix() else { return };
        if !tables.is_whole() {
            return;
        }
        for table in &tables.tables[self.table_count..] {
            self.header.extend(header::of_table(table, &tables.values));
        }
        self.table_count = tables.tables.len();
    }

    /// Adds the new definitions, numbered as if the file had none before the header's.
    fn add_definitions(&mut self, lines: &Lines) {
        let tables = lines.reader.matrix();
        for in_file in &lines.definitions.0[self.dropped_definitions + self.definitions.0.len()..] {
            let mut parsed = in_file.parsed(tables);
            for symbol in &mut parsed.body {
                if let Meaning::Defined(index) = &mut symbol.meaning {
                    *index -= self.dropped_definitions;
                }
            }
            let definition =
                self.definitions.build_next(&parsed, tables, Some(in_file.line.clone()));
            let definition = definition.into();
            self.header.push(HeaderLine::of_definition(&definition));
            self.definitions.0.push(definition);
        }
    }
}

fn fault_at(line: SourceLine, message: String, help: &str) -> Diagnostic {
    Diagnostic::new(
        DiagnosticKind::Fault,
        (line, line.text.trim_start().len()),
        message,
        help.into(),
    )
}

//! What is said of a line that cannot be taken as it stands.

use super::Lines;
use crate::diagnostic::{Diagnostic, DiagnosticKind, SourceLine};
use crate::logic::UNNAMED_MATRIX;
use crate::matrix::{Matrix, name::Name};
use crate::read::source::RawLine;
use crate::read::{fault, pasted, repair, spellings};
use crate::syntax::token::is_word;
use gsix_check::syntax::condition::Relation;
use gsix_check::syntax::fault::{Cause, Fault};
use gsix_check::syntax::lexer::is_word_character;
use gsix_check::syntax::reader::Line as Parsed;

const PLACES: &str =
    "a connective stands as in `□p`, `p → q` or `f(p, q)`, and keeps its number of operands";

impl Lines<'_> {
    /// Refuses a line in which a comment may have been meant as a connective.
    pub(super) fn check_comment(&self, raw: SourceLine) -> Result<(), Diagnostic> {
        let Some(aliases) = &self.aliases else { return Ok(()) };
        let Some((code, _)) = raw.text.split_once('#') else { return Ok(()) };
        if code.trim().is_empty() {
            return Ok(());
        }
        for symbol in &aliases.symbols.all {
            if let Some(foreign) = &symbol.foreign_name
                && foreign.contains('#')
            {
                let name = &symbol.name;
                let message = format!(
                    "`#` starts a comment, so write `{name}` for the connective `{foreign}`"
                );
                return Err(self.refusal(raw, raw.text.len() - code.len(), &message));
            }
        }
        Ok(())
    }

    /// Refuses what would take a claim out of the chosen logic.
    pub(super) fn check_within_logic(
        &self,
        parsed: &Parsed,
        line: SourceLine,
    ) -> Result<(), Diagnostic> {
        let message = match parsed {
            Parsed::Range(_) if self.chosen.symbols().is_some() => {
                "expected no `values` line, as the matrix gives the values"
            }
            Parsed::Matrix(_) if self.chosen.is_of_a_claims_file() => {
                "the file has a matrix line, but does not open with the tables and the definitions of \
                 its logic; choose the logic six, in which the file's own tables decide"
            }
            Parsed::Matrix(_) if !self.may_have_a_matrix_line() => {
                "the file has tables that are not those of its logic; choose the logic six, in which they decide"
            }
            Parsed::Claim(statement)
                if !self.chosen.has_order() && statement.has(Relation::Below) =>
            {
                "`≤` needs a ∧ that is the meet of the values' order, and the matrix has none"
            }
            _ => return Ok(()),
        };
        Err(self.refusal(line, line.text.trim_start().len(), message))
    }

    /// Where a logic is chosen, the only matrix line can be that of its own tables, which open the file.
    fn may_have_a_matrix_line(&self) -> bool {
        let opens_the_file = self.reader.matrix().is_none();
        self.chosen.is_six() || (self.chosen.tables().is_some() && opens_the_file)
    }

    /// Makes a fault that points at where the last `rest` bytes of the line start.
    fn refusal(&self, line: SourceLine, rest: usize, message: &str) -> Diagnostic {
        let help = match self.chosen.symbols() {
            Some(_) => fault::help_in(self.chosen.matrix()),
            None => "a claims file has one logic".into(),
        };
        Diagnostic::new(DiagnosticKind::Fault, (line, rest), message.into(), help)
    }

    /// Words a fault of the checker's reader at this line.
    pub fn fault(&self, line: SourceLine, fault: &Fault) -> Diagnostic {
        if let Some(diagnostic) = spellings::fault(line, fault, self.language()) {
            return diagnostic;
        }
        let of_file;
        let matrix = match (self.chosen.symbols(), self.reader.matrix()) {
            (Some(_), _) => Some(self.chosen.matrix()),
            (None, Some(tables)) => {
                let name = self.name.as_ref().map_or(UNNAMED_MATRIX, Name::text);
                of_file = Matrix::of_tables(name, tables);
                Some(&of_file)
            }
            (None, None) => None,
        };
        let confines = matrix.map(|matrix| {
            let help = if self.has_stand_ins { PLACES.into() } else { fault::help_in(matrix) };
            fault::Confines { name: &matrix.name, help }
        });
        fault::diagnostic(line, fault, &|name| self.language().is_defined(name), confines)
    }

    /// Parses a repair of a line that has this fault, and also returns the repaired text. Only a line
    /// that the checker refuses is repaired, so no stored file changes its meaning.
    pub(super) fn repair(
        &mut self,
        line: SourceLine,
        raw: RawLine,
        fault: &Fault,
    ) -> Result<(Parsed, String), Diagnostic> {
        if let Some(repaired) = self.repair_name(line, raw, fault) {
            return repaired;
        }
        if let Some(repaired) = self.repair_matrix_line(line, raw) {
            return repaired;
        }
        if self.reader.matrix().is_none() && pasted::table::starts_a_drawing(raw) {
            let message = "expected a matrix line above this table, found none".into();
            let at = (line, line.text.trim_start().len());
            return Err(Diagnostic::new(
                DiagnosticKind::Fault,
                at,
                message,
                fault::MATRIX_FORM.into(),
            ));
        }
        let original = self.fault(line, fault);
        if repair::name::is_only_a_name(line.text) {
            let message = original.message.clone();
            return Err(original.retell(DiagnosticKind::Fault, message, repair::name::ADVICE));
        }
        let mut repair = repair::Repair::none(line.text);
        if let Some(matrix) = self.reader.matrix() {
            repair.write_out_sets(pasted::sets::written_out(line.text, matrix));
            if repair.is_idle() && matches!(fault.cause, Cause::InTables(..)) {
                return Err(original);
            }
        }
        let language = self.language();
        let is_defined = &|name: &str| language.is_defined(name);
        let logic = match &self.name {
            Some(Name::Own(name)) => name,
            _ => self.chosen.name(),
        };
        let context = repair::Context { logic, is_defined };
        let needs_more = repair.is_idle() || language.parse(&repair.text).is_err();
        if needs_more && self.is_safe_to_respell(line.text) {
            repair = repair.then(|text| repair::attempt(text, &context));
        }
        repair.add_brackets(language);
        if repair.is_idle() {
            return Err(original);
        }
        match language.parse(&repair.text) {
            Ok(parsed) => {
                self.remarks.add(repair.diagnostic(original));
                Ok((parsed, repair.text))
            }
            Err(remaining) => {
                let remaining = self.fault(SourceLine { text: &repair.text, ..line }, &remaining);
                // If the repair has mended the first fault, then a later one stands in the way.
                let is_the_same = character_at(&remaining) == character_at(&original);
                Err(if is_the_same { original } else { remaining })
            }
        }
    }

    /// Tells whether a repair may change the line's spelling. It could mistake a connective or a value
    /// that Six does not know for punctuation.
    fn is_safe_to_respell(&self, text: &str) -> bool {
        let is_harmless = |name: &String| {
            let is_an_unused_value = name.starts_with('"') && !text.contains(name);
            is_an_unused_value || is_word(name)
        };
        let mut words = text.split(|c| !is_word_character(c));
        let may_be_a_matrix_line = words.any(|word| word == "designated");
        self.language().declared().iter().all(is_harmless) && !may_be_a_matrix_line
    }
}

fn character_at(fault: &Diagnostic) -> Option<char> {
    fault.text.chars().nth(fault.column - 1)
}

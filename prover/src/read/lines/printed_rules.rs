//! Reads a rule as a paper prints it: with a label such as `(□⇒1)`, and with the context Δ.
//!
//! In a claims file, a line that can be read otherwise keeps that meaning, unless an earlier line has shown
//! that the file is a printed calculus.

use super::Lines;
use super::understood::{Rules, Understood};
use crate::diagnostic::{Diagnostic, DiagnosticKind, SourceLine};
use crate::read::repair::{HELP, contexts, rule_label};
use crate::read::source::RawLine;
use crate::syntax::excerpt::{SHOWN_BYTES, shortened};
use gsix_check::syntax::fault::Fault;
use gsix_check::syntax::lexer::MAX_NAME_BYTES;
use gsix_check::syntax::line::split_name;
use gsix_check::syntax::reader::{Line as Parsed, Reader, folded};

/// A longer line was not copied from a paper.
const LONGEST_RULE: usize = 4000;

/// One way to read a line as a printed rule.
struct RuleReading {
    label: Option<String>,
    /// The line as a claim, with a name in words and with a variable for each context.
    text: String,
}

impl Lines<'_> {
    /// Takes what the parser has made of a line, and repairs the line if that is needed.
    pub(super) fn understand(
        &mut self,
        as_it_stands: Result<Parsed, Fault>,
        line: SourceLine,
        raw: RawLine,
    ) -> Result<Understood, Diagnostic> {
        let may_be_a_rule = matches!(as_it_stands, Ok(Parsed::Claim(_)) | Err(_));
        let mut as_a_rule = None;
        if may_be_a_rule && self.rules >= Rules::Seen {
            as_a_rule = self.printed_rule(line, raw);
            if let Some(Ok(understood)) = as_a_rule {
                return Ok(understood);
            }
        }
        let fault = match as_it_stands {
            Ok(parsed) => return Ok(Understood { parsed, repaired: None, label: None }),
            Err(fault) => fault,
        };
        let refusal = match self.repair(line, raw, &fault) {
            Ok((parsed, text)) => {
                return Ok(Understood { parsed, repaired: Some(text), label: None });
            }
            Err(refusal) => refusal,
        };
        if self.rules < Rules::Seen {
            as_a_rule = self.printed_rule(line, raw);
        }
        as_a_rule.unwrap_or(Err(refusal))
    }

    /// Doubts a line that was read as it stands, and that `gsix referee` would read otherwise.
    pub(super) fn doubt_about_a_rule(&self, line: SourceLine) -> Option<Diagnostic> {
        let may_read_otherwise = line.text.contains("//") && self.rules == Rules::Possible;
        if !may_read_otherwise {
            return None;
        }
        let is_a_claim = |one: &RuleReading| self.language().parse(&one.text).is_ok();
        let reading = self.rule_readings(line.text).into_iter().find(is_a_claim)?;
        let (message, help) = match reading.label {
            Some(label) => (
                format!("`({label})` is read as a formula, and not as the label of a rule"),
                "put a label at the start of its line, with a colon after it",
            ),
            None => (
                "Δ is read as a connective here, and not as a context".into(),
                "write Σ for the context",
            ),
        };
        let at = (line, line.text.trim_start().len());
        Some(Diagnostic::new(DiagnosticKind::Doubt, at, message, help.into()))
    }

    /// Returns `None` if the line has neither a label nor a context that must be respelled.
    fn printed_rule(
        &mut self,
        line: SourceLine,
        raw: RawLine,
    ) -> Option<Result<Understood, Diagnostic>> {
        let mut first_refusal = None;
        for RuleReading { label, text } in self.rule_readings(line.text) {
            let outcome = match self.language().parse(&text) {
                Ok(parsed) => Ok((parsed, text)),
                Err(fault) => self.repair(SourceLine { text: &text, ..line }, raw, &fault),
            };
            match outcome {
                Ok((parsed @ Parsed::Claim(_), text)) => {
                    self.remark_on_a_rule(line, &text);
                    return Some(Ok(Understood { parsed, repaired: Some(text), label }));
                }
                Ok(_) => {}
                Err(refusal) => _ = first_refusal.get_or_insert(refusal),
            }
        }
        first_refusal.map(Err)
    }

    fn remark_on_a_rule(&mut self, line: SourceLine, text: &str) {
        if self.rules == Rules::Expected {
            return;
        }
        self.rules = Rules::Seen;
        let message =
            format!("repaired a printed rule, and read `{}`", shortened(text.trim(), SHOWN_BYTES));
        let at = (line, line.text.trim_start().len());
        self.remarks.add(Diagnostic::new(DiagnosticKind::Repair, at, message, HELP.into()));
    }

    fn rule_readings(&self, line: &str) -> Vec<RuleReading> {
        let is_within_a_table = self.reader.finish().is_err();
        if line.len() > LONGEST_RULE || is_within_a_table {
            return Vec::new();
        }
        let (name, statement) = split_name(line);
        let mut readings = Vec::new();
        if name.is_none() && self.rules > Rules::Unlikely {
            let language = self.language();
            for labelled in rule_label::readings(line, &|word| language.is_defined(word)) {
                let name = free_name(&rule_label::as_a_name(&labelled.label), &self.reader);
                let text = format!("{name}: {}", contexts::as_variables(labelled.statement.trim()));
                readings.push(RuleReading { label: Some(labelled.label), text });
            }
        }
        let with_variables = contexts::as_variables(statement);
        if with_variables != statement {
            let before = &line[..line.len() - statement.len()];
            readings.push(RuleReading { label: None, text: format!("{before}{with_variables}") });
        }
        readings
    }
}

/// The name, with a number after it if some claim has it already.
pub fn free_name(wanted: &str, reader: &Reader) -> String {
    const ROOM_FOR_A_NUMBER: usize = 10;
    let is_free =
        |name: &str| name.len() <= MAX_NAME_BYTES && !reader.names.contains(&folded(name));
    let stem = &wanted[..wanted.floor_char_boundary(MAX_NAME_BYTES - ROOM_FOR_A_NUMBER)];
    let mut name = wanted.to_string();
    let mut number = 1;
    while !is_free(&name) {
        number += 1;
        name = format!("{stem}-{number}");
    }
    name
}

//! The name that a matrix line or a range gives its logic, as in `values f, t; designated t  # name: CL`.

use super::{Content, Line, Lines};
use crate::diagnostic::{Diagnostic, DiagnosticKind, SourceLine};
use crate::matrix::name::{self, Name};
use crate::read::repair::HELP;
use crate::read::repair::name::{ADVICE, misplaced};
use crate::read::source::RawLine;
use gsix_check::syntax::fault::Fault;
use gsix_check::syntax::reader::Line as Parsed;
use gsix_check::syntax::text::normalize;

impl Lines<'_> {
    /// Takes the name of the matrix line or the range that was just read, and keeps it in the line.
    pub(super) fn take_name(&mut self, number: usize, line: &mut Line) {
        let own = match typed_name(line).map(|typed| Name::own(&typed)) {
            Some(Ok(name)) => Some(name),
            None => None,
            // The checker takes the line, so it cannot be refused. It may have a doubt already.
            Some(Err(_)) if line.is_doubtful => None,
            Some(Err(reason)) => {
                let at = SourceLine { origin: self.origin, number, text: line.raw };
                let comment = line.raw.find('#').map_or(line.raw, |start| &line.raw[start..]);
                let message = format!("this gives no name: {reason}");
                let doubt = DiagnosticKind::Doubt;
                self.remarks.add(Diagnostic::new(
                    doubt,
                    (at, comment.len()),
                    message,
                    ADVICE.into(),
                ));
                line.is_doubtful = true;
                None
            }
        };
        self.name = own.or_else(|| self.usual_name());
        if let (Content::Setting(text), Some(name)) = (&mut line.content, &self.name) {
            *text = name.after(text);
        }
    }

    /// What the logic is called after a matrix line or a range that has no name.
    fn usual_name(&self) -> Option<Name> {
        let is_the_chosen_one = !self.chosen.is_six() && self.chosen.range() == self.range();
        match self.range() {
            _ if is_the_chosen_one => self.chosen.matrix().given_name.clone(),
            Some(_) => None,
            None => self.name_of_file.clone(),
        }
    }

    /// Repairs a matrix line or a range that has this fault, if it has a name outside its comment.
    /// Returns what [`Self::repair`] does, or `None` for any other line.
    pub(super) fn repair_name(
        &mut self,
        line: SourceLine,
        raw: RawLine,
        fault: &Fault,
    ) -> Option<Result<(Parsed, String), Diagnostic>> {
        let found = misplaced(line.text)?;
        let original = self.fault(line, fault);
        let rest = SourceLine { text: &found.rest, ..line };
        let repaired = match self.language().parse(rest.text) {
            Ok(parsed) => Ok((parsed, found.rest.clone())),
            Err(remaining) => self.repair(rest, raw, &remaining),
        };
        match repaired {
            Ok((Parsed::Matrix(_) | Parsed::Range(_), _)) => {
                self.remarks.add(found.diagnostic(original, HELP));
            }
            Ok(_) => return Some(Err(original)),
            Err(_) => {}
        }
        Some(repaired)
    }
}

fn typed_name(line: &Line) -> Option<String> {
    if line.is_repaired
        && let Some(found) = misplaced(&normalize(line.raw))
    {
        return Some(found.name);
    }
    name::in_comment(line.raw).map(String::from)
}

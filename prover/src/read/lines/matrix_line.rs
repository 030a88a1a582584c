//! Repairs a matrix line that the checker refuses, and writes out `designated above ∧`.

use super::Lines;
use crate::diagnostic::{Diagnostic, DiagnosticKind, SourceLine};
use crate::matrix::Connective;
use crate::matrix::Matrix;
use crate::read::fault::MATRIX_FORM;
use crate::read::pasted::matrix_line::{self, Designated, Field, Mismatch, Parts};
use crate::read::repair::HELP;
use crate::read::source::RawLine;
use crate::syntax::excerpt::{SHOWN_BYTES, shortened};
use crate::syntax::token::tokens_among;
use gsix_check::report::describe;
use gsix_check::syntax::fault::Cause;
use gsix_check::syntax::reader::Line as Parsed;
use gsix_check::syntax::symbols::Meaning;
use gsix_check::syntax::tables::matrix::{
    Designation, MAX_DESIGNATIONS, MAX_VALUES, Matrix as Tables, Set,
};
use gsix_check::syntax::text::normalize;

impl Lines<'_> {
    /// The line below, if that has the designated values of this line's values, and the checker refuses it.
    pub(super) fn second_half<'b>(&self, raw: RawLine<'b>, text: &str) -> Option<RawLine<'b>> {
        if !matrix_line::gives_values(text) || matrix_line::parts(text).is_some() {
            return None;
        }
        let next = raw.later().find(|line| !line.is_empty())?;
        let next_text = &normalize(next.text);
        let is_refused =
            || self.language().parse(text).is_err() || self.language().parse(next_text).is_err();
        if matrix_line::gives_designated(next_text) && is_refused() { Some(next) } else { None }
    }

    /// Returns what [`Self::repair`] does, or `None` if the line was not meant as a matrix line.
    pub(super) fn repair_matrix_line(
        &mut self,
        line: SourceLine,
        raw: RawLine,
    ) -> Option<Result<(Parsed, String), Diagnostic>> {
        let Some(parts) = matrix_line::parts(line.text) else {
            return cut_by_a_comment(SourceLine { text: raw.text, ..line }).map(Err);
        };
        let text = match self.tables_of(parts, line, raw) {
            Ok(tables) => tables.line(),
            Err(fault) => return Some(Err(fault)),
        };
        let parsed = match self.language().parse(&text) {
            Ok(parsed @ Parsed::Matrix(_)) => parsed,
            _ => return None,
        };
        let message =
            format!("repaired the matrix line, and read `{}`", shortened(&text, 4 * SHOWN_BYTES));
        let at = (line, line.text.trim_start().len());
        self.remarks.add(Diagnostic::new(DiagnosticKind::Repair, at, message, HELP.into()));
        Some(Ok((parsed, text)))
    }

    fn tables_of(
        &self,
        parts: Parts,
        line: SourceLine,
        raw: RawLine,
    ) -> Result<Tables, Diagnostic> {
        let fault = |Mismatch { wanted, found, start }| {
            fault_at(line, start, describe(&Cause::InTables(wanted, found), ""))
        };
        let values = value_names(&parts.values, line).map_err(fault)?;
        let set = |fields: &[Field]| set_of_names(fields, &values, line).map_err(fault);
        let designations = match parts.designated {
            Designated::Sides([left, right]) => {
                vec![Designation { left: set(&left)?, right: set(&right)? }]
            }
            Designated::Degrees(sets) => {
                if let Some(surplus) = sets.get(MAX_DESIGNATIONS).and_then(|set| set.first()) {
                    return Err(fault(Mismatch::at(
                        *surplus,
                        "at most 64 designated sets (a limit)",
                    )));
                }
                let designation = |fields: &Vec<Field>| set(fields).map(Designation::on_both_sides);
                sets.iter().map(designation).collect::<Result<_, _>>()?
            }
            Designated::Above(connective) => {
                let sets = self.sets_above(connective, &values, line, raw)?;
                sets.into_iter().map(Designation::on_both_sides).collect()
            }
        };
        Ok(Tables::new(values, designations))
    }

    /// Reads ahead to the table of the connective, and gives the sets of its order.
    fn sets_above(
        &self,
        connective: Field,
        values: &[String],
        line: SourceLine,
        raw: RawLine,
    ) -> Result<Vec<Set>, Diagnostic> {
        let mut ahead = self.under_matrix(values);
        // A further matrix line would read ahead in its turn.
        let is_of_this_matrix = |later: &RawLine| !matrix_line::may_be_one(&normalize(later.text));
        for later in raw.later().take_while(is_of_this_matrix) {
            ahead.read(later)?;
            if let Some(table) = ahead.whole_table(connective.text) {
                let matrix = Matrix::with_designations("", values.into(), Vec::new());
                let sets = matrix.sets_above(&table);
                return sets.map_err(|reason| fault_at(line, connective.start, reason.to_string()));
            }
        }
        let message =
            format!("expected a table of `{}` below this line, found none", connective.text);
        Err(fault_at(line, connective.start, message))
    }

    fn whole_table(&self, name: &str) -> Option<Connective> {
        let matrix = self.reader.matrix().filter(|matrix| matrix.is_whole())?;
        let token = tokens_among(name, self.reader.declared()).next()?;
        let Meaning::Table(index) = self.reader.symbol(&token.name)?.meaning else { return None };
        let table = &matrix.tables[index];
        if !token.rest.trim().is_empty() {
            return None;
        }
        Some(Connective::new(&token.name, table.arity, table.cells.clone()))
    }
}

pub(super) fn value_names(fields: &[Field], line: SourceLine) -> Result<Vec<String>, Mismatch> {
    let mut names = Vec::new();
    for &field in fields {
        let name = matrix_line::value_name(field)?;
        if names.len() == MAX_VALUES {
            return Err(Mismatch::at(field, "at most 64 values (a limit)"));
        }
        if names.contains(&name) {
            return Err(Mismatch::at(field, "a value that is not repeated"));
        }
        names.push(name);
    }
    if names.len() < 2 {
        let whole = Field::whole(line.text);
        return Err(Mismatch::at(fields.first().copied().unwrap_or(whole), "at least two values"));
    }
    Ok(names)
}

fn set_of_names(fields: &[Field], values: &[String], line: SourceLine) -> Result<Set, Mismatch> {
    if fields.is_empty() {
        let start = line.text.trim_end().len();
        return Err(Mismatch { wanted: "a set that is not empty", found: "{}".into(), start });
    }
    let mut set = 0;
    for &field in fields {
        let name = matrix_line::value_name(field).ok();
        let value = values.iter().position(|value| Some(value) == name.as_ref());
        set |= 1 << value.ok_or_else(|| Mismatch::at(field, "a value of the matrix"))?;
    }
    Ok(set)
}

/// Finds a matrix line of which a `#` has made a part a comment.
fn cut_by_a_comment(raw: SourceLine) -> Option<Diagnostic> {
    let start = raw.text.find('#')?;
    let parts = matrix_line::parts(raw.text)?;
    parts.values.iter().find(|value| value.text.contains('#'))?;
    let message = "`#` starts a comment, so no value can have it in its name".into();
    let help = "give the value another name, such as `u`".into();
    Some(Diagnostic::new(DiagnosticKind::Fault, (raw, raw.text.len() - start), message, help))
}

pub(super) fn fault_at(line: SourceLine, start: usize, message: String) -> Diagnostic {
    Diagnostic::new(
        DiagnosticKind::Fault,
        (line, line.text.len() - start),
        message,
        MATRIX_FORM.into(),
    )
}

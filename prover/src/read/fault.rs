//! Words a fault of the checker's reader, with advice.

use super::hints::{self, Hint, Spot};
use crate::diagnostic::{Diagnostic, DiagnosticKind, SourceLine};
use crate::logic::value_names_in_file;
use crate::matrix::Matrix;
use crate::syntax::token::{Kind, first_token};
use gsix_check::syntax::fault::{Cause, Fault};
use gsix_check::syntax::line::{Keyword, keyword};
use gsix_check::syntax::{reader::Reader, text};
use gsix_check::{Claim, lenient::LATEX, report::describe};
use std::ops::Range;

pub const MATRIX_FORM: &str = "a matrix line looks like `values f, u, t; designated u, t`";
const SET_FORM: &str = "a set of values looks like `{f, t}: p`";
pub const TABLE_FORM: &str =
    "a table looks like `table a → b | f t`, and a row of it like `f | t {f, t}`";

/// A matrix to whose connectives a line is confined.
pub struct Confines<'a> {
    pub name: &'a str,
    /// This advice takes the place of any hint that names the connectives of Six.
    pub help: String,
}

pub fn diagnostic(
    line: SourceLine,
    Fault { cause, rest, .. }: &Fault,
    is_defined: &dyn Fn(&str) -> bool,
    matrix: Option<Confines>,
) -> Diagnostic {
    let (before, after) = line.text.split_at(line.text.len() - rest);
    let fault =
        |message, help| Diagnostic::new(DiagnosticKind::Fault, (line, *rest), message, help);
    let message = describe(cause, after);
    if let Cause::InTables(..) = cause {
        let form = match keyword(&first_token(line.text)) {
            Some(Keyword::Values) => MATRIX_FORM,
            _ if first_token(after).token == Kind::Set => SET_FORM,
            _ => TABLE_FORM,
        };
        return fault(message, form.into());
    }
    if let Some(matrix) = &matrix {
        let found = first_token(after);
        match found.token {
            Kind::Sign('0' | '1') | Kind::Unknown if matches!(cause, Cause::NoFormula) => {
                return fault(message, matrix.help.clone());
            }
            Kind::Sign(_) if !is_defined(&found.name) => {
                let name = found.name;
                let message = format!("expected a connective of {}, found `{name}`", matrix.name);
                return fault(message, matrix.help.clone());
            }
            _ => {}
        }
    }
    match (hints::for_fault(&Spot { cause, before, after }, is_defined), matrix) {
        (Hint::General(help), _) => fault(message, help),
        (_, Some(matrix)) => fault(message, matrix.help),
        (Hint::OfSix(help), None) => fault(message, help.into()),
        (Hint::OfAnotherLogic(help), None) => fault(message, help.into()).suggesting_a_logic(),
    }
}

/// The advice that says what the claims of a matrix can use.
pub fn help_in(matrix: &Matrix) -> String {
    let value = &value_names_in_file(matrix)[matrix.values.len() - 1];
    if matrix.connectives.is_empty() {
        return format!(
            "the matrix has no connective, since it has no table; `\"{value}\"` names a value"
        );
    }
    let names = Vec::from_iter(matrix.connectives.iter().map(|one| &*one.name)).join(" ");
    format!(
        "{} has the connectives {names}; `def` makes others of them, and `\"{value}\"` names a value",
        matrix.name
    )
}

/// Parses part of a line as a claim. An error points into the whole line.
pub fn parse_excerpt(
    reader: &mut Reader,
    origin: &str,
    number: usize,
    line: &str,
    part: Range<usize>,
) -> Result<Option<Claim>, Diagnostic> {
    let normal = text::normalize(&line[part.clone()]);
    reader.read(&normal, LATEX).map_err(|fault| {
        let excerpt = SourceLine { origin, number, text: &normal };
        let is_defined = |name: &str| reader.symbols.contains_key(name);
        let mut fault = diagnostic(excerpt, &fault, &is_defined, None);
        let before = &line[..part.start];
        fault.text = [before, &normal, &line[part.end..]].concat();
        fault.column += before.chars().count();
        fault
    })
}

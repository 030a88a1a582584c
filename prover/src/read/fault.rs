//! Words a fault of the checker's reader, with advice.

use super::hints::{self, Hint, Spot};
use crate::diagnostic::{Diagnostic, DiagnosticKind, SourceLine};
use crate::logic::value_names_in_file;
use crate::matrix::Matrix;
use crate::syntax::token::{Kind, first_token};
use gsix_check::syntax::fault::{Cause, Fault};
use gsix_check::syntax::{reader::Reader, text};
use gsix_check::{Claim, lenient::LATEX, report::describe};
use std::ops::Range;

const TABLE_FORM: &str =
    "a table looks like `table a → b | f t`, and a row of it like `f | t {f, t}`";

/// `matrix` is given where the line may use only its connectives. Those are then listed instead of any
/// hint that names the connectives of Six.
pub fn diagnostic(
    line: SourceLine,
    Fault { cause, rest, .. }: &Fault,
    is_defined: &dyn Fn(&str) -> bool,
    matrix: Option<&Matrix>,
) -> Diagnostic {
    let (before, after) = line.text.split_at(line.text.len() - rest);
    let fault =
        |message, help| Diagnostic::new(DiagnosticKind::Fault, (line, *rest), message, help);
    let message = describe(cause, after);
    if let Cause::InTables(..) = cause {
        return fault(message, TABLE_FORM.into());
    }
    if let Some(matrix) = matrix {
        let found = first_token(after);
        match found.token {
            Kind::Sign('0' | '1') | Kind::Unknown if matches!(cause, Cause::NoFormula) => {
                return fault(message, help_in(matrix));
            }
            Kind::Sign(_) if !is_defined(&found.name) => {
                let name = found.name;
                let message = format!("expected a connective of the matrix, found `{name}`");
                return fault(message, help_in(matrix));
            }
            _ => {}
        }
    }
    match (hints::for_fault(&Spot { cause, before, after }, is_defined), matrix) {
        (Hint::General(help), _) => fault(message, help),
        (_, Some(matrix)) => fault(message, help_in(matrix)),
        (Hint::OfSix(help), None) => fault(message, help.into()),
        (Hint::OfAnotherLogic(help), None) => fault(message, help.into()).suggesting_a_logic(),
    }
}

/// The advice that says what the claims of a matrix can use.
pub fn help_in(matrix: &Matrix) -> String {
    let names = Vec::from_iter(matrix.connectives.iter().map(|one| &*one.name)).join(" ");
    let value = &value_names_in_file(matrix)[matrix.values.len() - 1];
    format!(
        "the matrix has the connectives {names}; `def` makes others of them, and `\"{value}\"` \
         names a value"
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

//! The library's errors as the package's exceptions.

use gsix::gsix_check::ErrorKind;
use gsix::{Diagnostic, DiagnosticKind, Error};
use pyo3::{PyErr, import_exception};

import_exception!(gsix._errors, ClaimSyntaxError);
import_exception!(gsix._errors, InputError);
import_exception!(gsix._errors, Rejected);
import_exception!(gsix._errors, TimedOut);
import_exception!(gsix._errors, Unchecked);
import_exception!(gsix._errors, Undecided);

/// The arguments of a `SyntaxError`: a message, with the file, line, column and text.
pub type Located = (String, (String, usize, usize, String));

/// Each with whether it is a repair.
pub fn remarks(all: &[Diagnostic]) -> Vec<(bool, Located)> {
    all.iter().map(|one| (one.kind == DiagnosticKind::Repair, located(one))).collect()
}

fn located(Diagnostic { origin, line, column, text, message, help, .. }: &Diagnostic) -> Located {
    let message =
        if help.is_empty() { message.clone() } else { format!("{message}. Help: {help}") };
    (message, (origin.clone(), *line, *column, text.clone()))
}

pub fn raised(error: &Error) -> PyErr {
    let message = error.to_string();
    match error {
        Error::Stopped => TimedOut::new_err("the timeout passed before an answer was found"),
        Error::Syntax(diagnostic) => ClaimSyntaxError::new_err(located(diagnostic)),
        Error::Input(_) => InputError::new_err(message),
        Error::Rejected(fault) if fault.kind == ErrorKind::Unchecked => {
            Unchecked::new_err((message, fault.step, fault.offset))
        }
        Error::Rejected(fault) => Rejected::new_err((message, fault.step, fault.offset)),
        Error::NotEstablished(_) => Rejected::new_err(message),
        _ => Undecided::new_err(message),
    }
}

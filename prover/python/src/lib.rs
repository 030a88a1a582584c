//! The library `gsix` for Python. The package beside this crate gives it names, types and texts.

mod choices;
mod claims;
mod comparison;
mod definition;
mod document;
mod errors;
mod explanation;
mod found;
mod logic;
mod options;
mod outcome;
mod queries;
mod rules;
mod table;
mod threads;

use pyo3::prelude::*;

/// A batch of small claims spends a fifth of its time in the system's allocator.
#[global_allocator]
static ALLOCATOR: mimalloc::MiMalloc = mimalloc::MiMalloc;

#[pymodule]
mod _native {
    #[pymodule_export]
    use crate::comparison::{Comparison, Separations};
    #[pymodule_export]
    use crate::definition::Definition;
    #[pymodule_export]
    use crate::document::show;
    #[pymodule_export]
    use crate::explanation::explain;
    #[pymodule_export]
    use crate::found::Found;
    #[pymodule_export]
    use crate::outcome::Outcome;
    #[pymodule_export]
    use crate::rules::{Review, Rules};
    #[pymodule_export]
    use crate::{claims::Claims, logic::Logic, queries::Queries, table::Table};
    use gsix::gsix_check::Formulas;
    use pyo3::prelude::*;
    use std::ffi::OsString;

    #[pymodule_export]
    const VERSION: &str = env!("CARGO_PKG_VERSION");

    #[pyfunction]
    fn logics() -> Vec<(String, String)> {
        gsix::Logic::all().map(|logic| (logic.name().into(), logic.description().into())).collect()
    }

    #[pyfunction]
    fn is_variable(name: &str) -> bool {
        Formulas::default().variable(name).is_ok()
    }

    #[pyfunction]
    fn run_command(py: Python, arguments: Vec<OsString>) -> u8 {
        py.detach(|| gsix::run_command_with(arguments))
    }
}

//! Reads a solver's model: as in the SAT competitions, as MiniSat or Z3 writes it, or bare.

use crate::engine::sat::encoding::Encoding;
use crate::error::Wrong;
use crate::read::split_lines;
use anyhow::{Context, Result, bail, ensure};

/// Returns the value of each variable of the encoding. One that the model leaves out is false.
pub fn read(text: &str, encoding: &Encoding) -> Result<Vec<bool>> {
    let mut given = vec![None::<bool>; encoding.cnf.variables.len()];
    let mut has_literals = false;
    for line in split_lines(text).map(str::trim).filter(|line| !line.starts_with('c')) {
        let mut words = line.split_whitespace().skip_while(|&word| word == "s").peekable();
        let is_status = |word: &&str| word.len() > 2 && word.chars().all(char::is_alphabetic);
        if let Some(status) = words.next_if(is_status) {
            check_status(status)?;
        }
        let unmarked = words.map(|word| word.trim_start_matches(['v', 'V']));
        for word in unmarked.filter(|word| !word.is_empty()) {
            let unreadable = || format!("expected a literal, found {word:.20?}");
            let literal: i32 = word.parse().ok().with_context(unreadable)?;
            has_literals = true;
            let Some(index) = (literal.unsigned_abs() as usize).checked_sub(1) else { continue };
            let Some(value) = given.get_mut(index) else {
                bail!(Wrong(format!(
                    "the model has the literal {literal}, but the problem has no such variable"
                )));
            };
            let is_true = literal > 0;
            let is_consistent = value.is_none_or(|earlier| earlier == is_true);
            *value = Some(is_true);
            ensure!(is_consistent, Wrong(format!("the model has both {literal} and its negation")));
        }
    }
    ensure!(
        has_literals || given.is_empty(),
        "the solver says that the problem is satisfiable, but gives no model; have it print one"
    );
    let model = Vec::from_iter(given.into_iter().map(|value| value.unwrap_or(false)));
    let is_true = |literal: i32| model[literal.unsigned_abs() as usize - 1] == (literal > 0);
    let fails = |clause: &[_]| !clause.iter().any(|&signed| is_true(encoding.cnf.literal(signed)));
    if let Some(clause) = encoding.cnf.clauses.iter().position(fails) {
        bail!(Wrong(format!("the model does not satisfy clause {} of the problem", clause + 1)));
    }
    Ok(model)
}

fn check_status(status: &str) -> Result<()> {
    match &*status.to_uppercase() {
        "SAT" | "SATISFIABLE" => Ok(()),
        "UNSAT" | "UNSATISFIABLE" => {
            bail!("this says that there is a refutation; give the solver's LRAT file")
        }
        "UNKNOWN" | "INDET" | "INDETERMINATE" | "TIMEOUT" => {
            bail!("the solver did not decide the problem, and gives no model: it says `{status}`")
        }
        _ => bail!("expected a solver's model or LRAT proof, found {status:.20?}"),
    }
}

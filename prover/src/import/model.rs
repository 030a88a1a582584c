//! Reads a solver's model, as in the SAT competitions or as MiniSat writes it.

use super::Wrong;
use crate::engine::sat::encoding::Encoding;
use anyhow::{Context, Result, bail, ensure};
use std::io::Read;

/// A variable that the model leaves out is false.
pub fn read(source: impl Read, encoding: &Encoding) -> Result<Vec<bool>> {
    let text = gsix_check::read_text(source)?;
    let mut model = vec![false; encoding.variables.len()];
    for line in text.lines().filter(|line| !line.starts_with('c')) {
        if line.starts_with(['s', 'S']) {
            ensure!(
                matches!(line.trim(), "s SATISFIABLE" | "SAT" | "SATISFIABLE"),
                "the solver gives no model"
            );
            continue;
        }
        for word in line.trim_start_matches('v').split_whitespace() {
            let literal: i32 = word
                .parse()
                .ok()
                .with_context(|| format!("expected a literal, found {word:.20?}"))?;
            let Some(index) = (literal.unsigned_abs() as usize).checked_sub(1) else { continue };
            let Some(value) = model.get_mut(index) else {
                bail!(Wrong(format!(
                    "the model has the literal {literal}, but the encoding has no such variable"
                )));
            };
            *value = literal > 0;
        }
    }
    let is_true = |literal: i32| model[literal.unsigned_abs() as usize - 1] == (literal > 0);
    let fails = |clause: &[_]| !clause.iter().any(|&signed| is_true(encoding.literal(signed)));
    if let Some(clause) = encoding.clauses.iter().position(fails) {
        bail!(Wrong(format!("the model does not satisfy clause {} of the encoding", clause + 1)));
    }
    Ok(model)
}

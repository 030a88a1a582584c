//! A matrix as data, for the page's editor.

use gsix::{Connective, DiagnosticKind, Error, FoundMatrix, Logic};
use serde_json::{Value as Json, json};
use wasm_bindgen::prelude::*;

/// A pasted text is read under this file name, whose ending makes it a claims file.
const PASTED: &str = "pasted.six";

pub fn of_logic(logic: &Logic) -> Json {
    let names = logic.connectives().into_iter();
    let connectives = Vec::from_iter(names.filter_map(|(name, _)| logic.connective(&name)));
    matrix(&logic.values(), &logic.designations(), &connectives)
}

pub fn of_found(found: &FoundMatrix) -> Json {
    matrix(found.values(), &found.designations(), &found.connectives())
}

fn matrix(values: &[String], designations: &[[Vec<String>; 2]], all: &[Connective]) -> Json {
    let table = |one: &Connective| json!({ "name": one.name(), "arity": one.arity(), "cells": one.cells() });
    json!({ "values": values, "designations": designations, "tables": Json::from_iter(all.iter().map(table)) })
}

/// Reads tables over these values, or with no values a whole matrix. Returns the `matrix`, and `notes` on
/// how it was read.
#[wasm_bindgen(js_name = readTables)]
pub fn read_tables(pasted: &str, values: Vec<String>) -> Result<String, JsError> {
    // Tables stand below a matrix line, and are the same whatever that designates.
    let matrix_line = match values.last() {
        Some(last) => {
            format!("values {}; designated {last}  # name: your logic\n", values.join(", "))
        }
        None => String::new(),
    };
    let logic = match Logic::from_matrix(PASTED, [&matrix_line, pasted].concat().as_bytes()) {
        Err(Error::Syntax(fault)) => {
            let line = fault.line - matrix_line.lines().count();
            let place = if line == 0 { "In the values".into() } else { format!("Line {line}") };
            return Err(JsError::new(&format!("{place}: {}; {}", fault.message, fault.help)));
        }
        outcome => outcome?,
    };
    let notes = logic.remarks().iter().map(|remark| match remark.kind {
        DiagnosticKind::Repair => remark.message.clone(),
        _ => format!("{}; {}", remark.message, remark.help),
    });
    Ok(json!({ "matrix": of_logic(&logic), "notes": Json::from_iter(notes) }).to_string())
}

//! The library `gsix` in a browser. Records cross to JavaScript as JSON.

mod archive;
mod examples;
mod language;
mod searches;

use archive::Archive;
use gsix::{Answer, Calculus, Diagnostic, DiagnosticKind, Error, Format, Logic, Options};
use gsix::{Reading, Statement, Style};
use language::Language;
use serde_json::{Value as Json, json};
use std::time::Duration;
use wasm_bindgen::prelude::*;

/// Of a statement in the list of a file's claims.
const LISTED_CHARACTERS: usize = 200;

/// A certificate as HTML, with no claim to take words from.
#[wasm_bindgen(js_name = showAlone)]
pub fn show_alone(certificate: Vec<u8>) -> Result<String, JsError> {
    Ok(Answer::check(certificate)?.show(Format::Html, &style(true, Calculus::Gsix))?)
}

/// What has been typed. If it cannot be read, it has no statements, and its report says why.
#[wasm_bindgen]
pub struct Claims {
    text: String,
    logic: Logic,
    statements: Vec<Statement>,
    report: Json,
}

#[wasm_bindgen]
impl Claims {
    #[wasm_bindgen(constructor)]
    pub fn new(text: String, language: &Language) -> Result<Claims, JsError> {
        let logic = language.chosen.clone();
        let mut reading = Reading::new(logic.clone())?;
        let read = reading.statements(&text);
        // The logic's own remarks point into its file, so they cannot be marked in the text.
        let (of_logic, of_text) = reading.remarks().split_at(logic.remarks().len());
        let mut remarks = Vec::from_iter(of_text.iter().map(remark));
        let mut notes = Vec::from_iter(logic.caveat());
        notes.extend(of_logic.iter().map(searches::with_its_file).chain(reading.notes()));
        match &read {
            Ok(_) => {}
            Err(Error::Syntax(fault)) => remarks.push(remark(fault)),
            Err(other) => notes.push(other.to_string()),
        }
        let statements = read.unwrap_or_default();
        let has_doubt = reading.remarks().iter().any(|one| one.kind == DiagnosticKind::Doubt);
        let report = json!({
            "count": statements.len(), "remarks": remarks, "notes": notes,
            "isDoubtful": has_doubt || logic.caveat().is_some(),
        });
        Ok(Self { text, logic, statements, report })
    }

    /// The `count` of claims, the `remarks` on lines, other `notes`, and whether it `isDoubtful`.
    pub fn report(&self) -> String {
        self.report.to_string()
    }

    /// A claim's `name` and `statement`, and whether it `isInSix`.
    pub fn heading(&self, index: usize) -> Result<String, JsError> {
        let statement = self.statement(index)?;
        let mut printed = statement.to_string();
        if let Some((end, _)) = printed.char_indices().nth(LISTED_CHARACTERS) {
            printed.replace_range(end.., "…");
        }
        let (name, is_in_six) = (statement.name(), statement.is_in_six());
        Ok(json!({ "name": name, "statement": printed, "isInSix": is_in_six }).to_string())
    }

    /// Returns nothing if the time runs out.
    pub fn prove(
        &self,
        index: usize,
        milliseconds: Option<u32>,
    ) -> Result<Option<Proved>, JsError> {
        let mut options = Options::default();
        options.timeout = milliseconds.map(|limit| Duration::from_millis(limit.into()));
        let answer = match self.statement(index)?.prove(&options) {
            Err(Error::Stopped) => return Ok(None),
            outcome => outcome?,
        };
        Ok(Some(Proved {
            valid: answer.verified().is_valid(),
            as_claimed: answer.as_claimed(),
            file_name: answer.statement().file_name(),
            certificate: answer.certificate()?.into(),
        }))
    }

    /// The certificate may come from another worker, so it is checked against the claim again.
    pub fn show(
        &self,
        index: usize,
        certificate: Vec<u8>,
        format: &str,
        compact: bool,
        in_gsix: bool,
    ) -> Result<String, JsError> {
        let answer = self.statement(index)?.answer_from(certificate)?;
        let calculus = if in_gsix { Calculus::Gsix } else { Calculus::Own };
        Ok(answer.show(format.parse()?, &style(compact, calculus))?)
    }

    /// The claims as `gsix-check --claims` reads them, each with the verdict of its certificate in the
    /// archive. A claim that has none there becomes a comment.
    pub fn file(&self, archive: &Archive) -> Result<String, JsError> {
        let queries = Reading::new(self.logic.clone())?.queries(&self.text)?;
        Ok(queries.decide(|statement| {
            let certificate = archive.content_of(&statement.file_name());
            certificate.map(|bytes| statement.answer_from(bytes.into())).transpose()
        })?)
    }

    /// One document of the claims whose certificates are in the archive, as a file that compiles.
    pub fn appendix(
        &self,
        archive: &Archive,
        format: &str,
        verdicts: bool,
    ) -> Result<String, JsError> {
        let mut answers = Vec::new();
        for statement in &self.statements {
            if let Some(certificate) = archive.content_of(&statement.file_name()) {
                answers.push(statement.answer_from(certificate.into())?);
            }
        }
        let mut style = Style::default();
        style.compact = true;
        style.standalone = true;
        style.verdicts = verdicts;
        Ok(gsix::show(&answers, format.parse()?, &style)?)
    }

    fn statement(&self, index: usize) -> Result<&Statement, JsError> {
        self.statements.get(index).ok_or_else(|| JsError::new("there is no such claim"))
    }
}

#[wasm_bindgen(getter_with_clone)]
pub struct Proved {
    pub valid: bool,
    #[wasm_bindgen(js_name = asClaimed)]
    pub as_claimed: bool,
    #[wasm_bindgen(js_name = fileName)]
    pub file_name: String,
    pub certificate: Vec<u8>,
}

fn style(compact: bool, calculus: Calculus) -> Style {
    let mut style = Style::default();
    style.compact = compact;
    style.calculus = calculus;
    style.on_screen = true;
    style
}

fn remark(Diagnostic { kind, line, column, text, message, help, .. }: &Diagnostic) -> Json {
    let kind = match kind {
        DiagnosticKind::Fault => "error",
        DiagnosticKind::Repair => "note",
        _ => "warning",
    };
    json!({ "kind": kind, "line": line, "column": column, "text": text, "message": message, "help": help })
}

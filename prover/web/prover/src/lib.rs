//! The library `gsix` in a browser. Records cross to JavaScript as JSON.

mod archive;
mod examples;
mod language;
mod remarks;
mod searches;
mod tables;

use archive::Archive;
use gsix::{Answer, Calculus, Error, Format, Logic, Options};
use gsix::{Reading, Statement, Style};
use language::{Language, lacks_a_claim};
use remarks::Remarks;
use serde_json::{Value as Json, json};
use std::time::Duration;
use wasm_bindgen::prelude::*;

/// Of a statement in the list of a file's claims.
const LISTED_CHARACTERS: usize = 200;

/// A certificate as HTML. It is in the words of its claim, if this claims file has that.
#[wasm_bindgen(js_name = showChecked)]
pub fn show_checked(certificate: Vec<u8>, claims: Option<Vec<u8>>) -> Result<String, JsError> {
    let mut answer = Answer::check(certificate.clone())?;
    if let Some(claims) = claims {
        let claim_id = answer.verified().sequent().claim_id();
        let statements = Reading::new(Logic::default())?.statements_in_file("", &claims[..])?;
        let is_its_claim = |one: &Statement| one.claim().sequent.claim_id() == claim_id;
        if let Some(statement) = statements.into_iter().find(is_its_claim) {
            answer = statement.answer_from(certificate)?;
        }
    }
    Ok(answer.show(Format::Html, &style(true, Calculus::Own))?)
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
        let mut remarks = Remarks::on_logics(std::slice::from_ref(&logic));
        remarks.add(reading.remarks());
        remarks.note(reading.notes());
        let awaits_a_claim = matches!(read, Err(Error::Input(_))) && lacks_a_claim(&text, &logic);
        match &read {
            Err(Error::Syntax(fault)) => remarks.add(std::slice::from_ref(fault)),
            Err(other) if !awaits_a_claim => remarks.note([other.to_string()]),
            _ => {}
        }
        let statements = read.unwrap_or_default();
        let report = json!({
            "count": statements.len(), "remarks": remarks.json(), "awaitsAClaim": awaits_a_claim,
        });
        Ok(Self { text, logic, statements, report })
    }

    /// The `count` of claims, the `remarks`, and whether the text only `awaitsAClaim`.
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
        Ok(answer.show(format.parse()?, &style(compact, calculus(in_gsix)))?)
    }

    /// Whether [`Self::show`] gives more than a summary.
    #[wasm_bindgen(js_name = isShownWhole)]
    pub fn is_shown_whole(
        &self,
        index: usize,
        certificate: Vec<u8>,
        format: &str,
        compact: bool,
        in_gsix: bool,
    ) -> Result<bool, JsError> {
        let answer = self.statement(index)?.answer_from(certificate)?;
        Ok(answer.is_shown_whole(format.parse()?, &style(compact, calculus(in_gsix)))?)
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

fn calculus(in_gsix: bool) -> Calculus {
    if in_gsix { Calculus::Gsix } else { Calculus::Own }
}

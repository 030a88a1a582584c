//! The chosen logic, and what the page says of it.

use crate::examples;
use gsix::{Error, Format, Logic, Reading};
use serde_json::{Value as Json, json};
use wasm_bindgen::prelude::*;

/// A claim that every logic can read.
const EMPTY_CLAIM: &str = "⇒";
/// Six has these as abbreviations, and → for a definition to take.
const MORE_IN_SIX: [(&str, usize); 6] =
    [("Δ", 1), ("∘", 1), ("•", 1), ("⊤", 0), ("⊥", 0), ("→", 2)];

/// Each named logic's `name` and `description`.
#[wasm_bindgen]
pub fn logics() -> String {
    let record = |logic: Logic| json!({ "name": logic.name(), "description": logic.description() });
    Json::from_iter(Logic::all().map(record)).to_string()
}

/// A file's text, in any encoding that the command reads.
#[wasm_bindgen]
pub fn decode(content: &[u8]) -> Result<String, JsError> {
    Ok(gsix::gsix_check::read_text(content)?)
}

/// Each method takes the typed text, whose own tables come before the chosen logic.
#[wasm_bindgen]
pub struct Language {
    pub(crate) chosen: Logic,
}

#[wasm_bindgen]
impl Language {
    /// With a `matrix`, the name is its file's.
    #[wasm_bindgen(constructor)]
    pub fn new(name: &str, matrix: Option<String>) -> Result<Language, JsError> {
        let chosen = match matrix {
            Some(text) => Logic::from_matrix(name, text.as_bytes())?,
            None => Logic::named(name)?,
        };
        Ok(Self { chosen })
    }

    /// The `connectives`, whether it `isSix` and `hasOrder`, its `name`, the `chosenName`, and the
    /// text's `ownTables`, if any.
    pub fn vocabulary(&self, text: &str) -> Result<String, JsError> {
        let logic = self.of(text)?;
        let mut reading = Reading::new(logic.clone())?;
        let is_six = reading.statement(EMPTY_CLAIM)?.is_in_six();
        let mut connectives = logic.connectives();
        for (name, arity) in MORE_IN_SIX {
            if is_six && connectives.iter().all(|(known, _)| known != name) {
                connectives.push((name.into(), arity));
            }
        }
        let typed = connectives.iter().map(|(name, arity)| examples::as_typed(name, *arity));
        let of_text = header(&logic)?;
        let of_chosen = header(&self.chosen)?;
        let [p, _] = examples::variables(&logic);
        let record = json!({
            "connectives": Vec::from_iter(typed),
            "name": logic.name(),
            "chosenName": self.chosen.name(),
            "isSix": is_six,
            "hasOrder": reading.statement(&format!("{p} ≤ {p}")).is_ok(),
            "ownTables": if of_text == of_chosen { "" } else { &of_text },
        });
        Ok(record.to_string())
    }

    /// Each with its `title` and its `claim`.
    pub fn examples(&self, text: &str) -> Result<String, JsError> {
        let record = |(title, claim)| json!({ "title": title, "claim": claim });
        Ok(Json::from_iter(examples::decided(&self.of(text)?).into_iter().map(record)).to_string())
    }

    /// The truth tables and the rules, as HTML.
    pub fn show(&self, text: &str) -> Result<String, JsError> {
        Ok(self.of(text)?.show(Format::Html)?)
    }

    fn of(&self, text: &str) -> Result<Logic, Error> {
        Ok(Reading::new(self.chosen.clone())?.logic_of(text))
    }
}

/// The lines that a claims file of this logic has before its claims.
fn header(logic: &Logic) -> Result<String, Error> {
    let file = Reading::new(logic.clone())?.claims_file(EMPTY_CLAIM)?;
    let lines = Vec::from_iter(file.split_inclusive('\n'));
    Ok(lines[..lines.len().saturating_sub(1)].concat())
}

//! The chosen logic, and what the page says of it.

use crate::{examples, tables};
use gsix::{Error, Format, Logic, Reading};
use serde_json::{Value as Json, json};
use wasm_bindgen::prelude::*;

/// A claim that every logic can read.
const EMPTY_CLAIM: &str = "⇒";
/// Six has these as abbreviations, and → for a definition to take.
const MORE_IN_SIX: [(&str, usize); 6] =
    [("Δ", 1), ("∘", 1), ("•", 1), ("⊤", 0), ("⊥", 0), ("→", 2)];

/// Whoever types tables needs the signs of those that are still to come.
const MORE_BESIDE_TABLES: [(&str, usize); 5] = [("¬", 1), ("∧", 2), ("∨", 2), ("→", 2), ("∘", 1)];

/// Each named logic's `name` and `description`.
#[wasm_bindgen]
pub fn logics() -> String {
    let record = |logic: Logic| json!({ "name": logic.name(), "description": logic.description() });
    Json::from_iter(Logic::all().map(record)).to_string()
}

/// Tells what a file holds: its `text`, whether it `hasClaims`, and the `logicName` if it states a logic.
/// The file may be in any encoding that the command reads.
#[wasm_bindgen]
pub fn describe(name: &str, content: &[u8]) -> Result<String, JsError> {
    let text = gsix::gsix_check::read_text(content)?;
    let logic = Logic::from_matrix(name, text.as_bytes());
    let record = json!({
        "logicName": logic.as_ref().ok().map(Logic::name),
        "hasClaims": Reading::new(Logic::default())?.statements(&text).is_ok(),
        "text": text,
    });
    Ok(record.to_string())
}

/// Whether the text can be read, and only lacks a claim.
pub fn lacks_a_claim(text: &str, logic: &Logic) -> bool {
    let with_one = Reading::new(logic.clone())
        .and_then(|mut reading| reading.statements(&format!("{text}\n{EMPTY_CLAIM}")));
    with_one.is_ok_and(|statements| statements.len() == 1)
}

/// Each method takes the typed text, whose own tables come before the chosen logic.
#[wasm_bindgen]
pub struct Language {
    pub(crate) chosen: Logic,
}

#[wasm_bindgen]
impl Language {
    /// With a `matrix`, `logic` is the name of its file. Answers call the logic by `name`, if there is one.
    #[wasm_bindgen(constructor)]
    pub fn new(
        logic: &str,
        matrix: Option<String>,
        name: Option<String>,
    ) -> Result<Language, JsError> {
        let chosen = match matrix {
            Some(text) => Logic::from_matrix(logic, text.as_bytes())?,
            None => Logic::named(logic)?,
        };
        match name {
            Some(name) if name != chosen.name() => Ok(Self { chosen: chosen.with_name(&name)? }),
            _ => Ok(Self { chosen }),
        }
    }

    /// The `values`, `designations` and `tables` of the chosen logic.
    pub fn matrix(&self) -> String {
        // With tables, a named logic keeps the constants that it has from Six.
        let with_tables = self.chosen.with_tables();
        tables::of_logic(with_tables.as_ref().unwrap_or(&self.chosen)).to_string()
    }

    /// What is doubtful about the chosen logic.
    pub fn caveat(&self) -> Option<String> {
        self.chosen.caveat()
    }

    /// The `connectives`, whether it `isSix` and `hasOrder`, its `name`, and the text's
    /// `ownTables`, if any.
    pub fn vocabulary(&self, text: &str) -> Result<String, JsError> {
        let logic = self.of(text)?;
        let mut reading = Reading::new(logic.clone())?;
        let is_six = reading.statement(EMPTY_CLAIM)?.is_in_six();
        let of_text = header(&logic)?;
        let has_own_tables = of_text != header(&self.chosen)?;
        let more: &[_] = match (is_six, has_own_tables) {
            (true, _) => &MORE_IN_SIX,
            (false, true) => &MORE_BESIDE_TABLES,
            (false, false) => &[],
        };
        let mut connectives = logic.connectives();
        for &(name, arity) in more {
            if connectives.iter().all(|(known, _)| known != name) {
                connectives.push((name.into(), arity));
            }
        }
        let typed = connectives.iter().map(|(name, arity)| examples::as_typed(name, *arity));
        let [p, _] = examples::variables(&logic);
        let record = json!({
            "connectives": Vec::from_iter(typed),
            "name": logic.name(),
            "isSix": is_six,
            "hasOrder": reading.statement(&format!("{p} ≤ {p}")).is_ok(),
            "ownTables": if has_own_tables { &of_text } else { "" },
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

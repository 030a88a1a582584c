//! Prints what came of one claim, for people or as JSON.

use crate::input::shown;
use crate::view::countermodel::role;
use crate::view::summary::{evidence, validity};
use gsix_check::{Sequent, Value, Verified};
use serde::Serialize;
use std::fmt::Write;
use std::path::Path;

/// How much of a long statement or countermodel is shown to people. JSON has it all.
const SHOWN_BYTES: usize = 200;
const SHOWN_ITEMS: usize = 40;

pub enum Answer<'a> {
    Decided(&'a Verified),
    /// With the reason.
    Unknown(&'a Sequent, String),
}

pub struct Verdict<'a> {
    pub name: Option<&'a str>,
    pub claimed_valid: bool,
    pub answer: Answer<'a>,
    pub certificate: Option<&'a Path>,
}

#[derive(Serialize)]
struct Json<'a> {
    name: Option<&'a str>,
    claim: String,
    claim_id: String,
    verdict: &'static str,
    as_claimed: Option<bool>,
    cut_free: Option<bool>,
    constant_axioms: Option<bool>,
    steps: Option<u64>,
    digest: Option<&'a str>,
    certificate: Option<String>,
    #[serde(skip_serializing_if = "Option::is_none")]
    countermodel: Option<serde_json::Map<String, serde_json::Value>>,
}

impl Verdict<'_> {
    pub fn json(&self) -> String {
        let (sequent, verified) = match self.answer {
            Answer::Decided(verified) => (verified.sequent(), Some(verified)),
            Answer::Unknown(sequent, _) => (sequent, None),
        };
        let valid = verified.map(Verified::is_valid);
        let named = |(name, value): (&String, &Value)| (name.clone(), value.name().into());
        let valuation = verified.and_then(Verified::countermodel);
        let json = Json {
            name: self.name,
            claim: sequent.statement(valid.unwrap_or(self.claimed_valid)),
            claim_id: sequent.claim_id(),
            verdict: valid.map_or("unknown", validity),
            as_claimed: valid.map(|valid| valid == self.claimed_valid),
            cut_free: verified.map(|verified| !verified.uses_cut()),
            constant_axioms: verified.map(Verified::uses_constant_axioms),
            steps: verified.map(Verified::steps),
            digest: verified.map(Verified::digest),
            certificate: self.certificate.map(|path| path.to_string_lossy().into()),
            countermodel: valuation
                .map(|v| sequent.formulas.names().iter().zip(v).map(named).collect()),
        };
        serde_json::to_string(&json).unwrap_or_default() + "\n"
    }

    pub fn text(&self) -> String {
        let mut text = String::with_capacity(256);
        text.extend(self.name.into_iter().flat_map(|name| [name, ": "]));
        let verified = match &self.answer {
            Answer::Decided(verified) => verified,
            Answer::Unknown(sequent, reason) => {
                let statement = sequent.print(self.claimed_valid, SHOWN_BYTES);
                return format!("{text}unknown: {statement}  [{reason}]\n");
            }
        };
        let (sequent, valid) = (verified.sequent(), verified.is_valid());
        let surprise = if valid == self.claimed_valid { "" } else { ", NOT AS CLAIMED" };
        text.extend([validity(valid), surprise, ": ", &sequent.print(valid, SHOWN_BYTES)]);
        if valid {
            _ = write!(text, "  [{}]", evidence(verified));
        }
        if let Some(path) = self.certificate {
            text.extend([
                "  -> ",
                &if path == "-" { "standard output".into() } else { shown(path) },
            ]);
        }
        text.push('\n');
        if let Some(valuation) = verified.countermodel() {
            write_countermodel(&mut text, sequent, valuation);
        }
        text
    }
}

fn write_countermodel(text: &mut String, sequent: &Sequent, valuation: &[Value]) {
    let formulas = &sequent.formulas;
    text.push_str("  countermodel:");
    for (index, (name, value)) in
        formulas.names().iter().zip(valuation).take(SHOWN_ITEMS).enumerate()
    {
        text.extend([if index == 0 { " " } else { ", " }, name, " = ", value.name()]);
    }
    match valuation.len() {
        0 => text.push_str(" there are no variables"),
        1..=SHOWN_ITEMS => {}
        count => _ = write!(text, ", and {} more (see --json)", count - SHOWN_ITEMS),
    }
    text.push('\n');
    let values = formulas.evaluate(valuation);
    for signed in sequent.signed().take(SHOWN_ITEMS) {
        let formula = formulas.print(&[signed], "", SHOWN_BYTES);
        let value = values[signed.formula().index()].name();
        text.extend(["    ", &formula, " = ", value, "  (", role(signed.side()), ")\n"]);
    }
    if let Some(more @ 1..) = sequent.signed().count().checked_sub(SHOWN_ITEMS) {
        _ = writeln!(text, "    and {more} more formulas");
    }
}

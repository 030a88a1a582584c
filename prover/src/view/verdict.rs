//! What came of one claim, for people or as JSON.

use super::countermodel::words_for;
use super::summary::{evidence, validity};
use crate::claim::Claim;
use crate::claim::countermodels::Countermodels;
use crate::claim::model::{Model, Role, Row};
use crate::path::shown;
use crate::syntax::excerpt::{SHOWN_BYTES, joined, shortened};
use gsix_check::{Sequent, Value, Verified};
use serde::Serialize;
use serde_json::{Map, Value as Json};
use std::borrow::Cow;
use std::fmt::Write;
use std::path::Path;

/// People are shown so many items of a long list. JSON has them all.
const SHOWN_ITEMS: usize = 40;
const SHOWN_EXPANSION_BYTES: usize = 2000;

pub enum Finding<'a> {
    Decided(&'a Verified),
    /// The claim was not decided, for this reason.
    Unknown(String),
}

pub struct Verdict<'a> {
    pub claim: &'a Claim,
    pub finding: Finding<'a>,
    pub certificate: Option<&'a Path>,
    /// Under `--update`, whether the certificate was there before.
    pub is_kept: Option<bool>,
    /// Whether every countermodel is wanted.
    pub lists_all: bool,
}

/// The line that `gsix prove --json` prints.
#[derive(Serialize)]
struct Object<'a> {
    name: Option<&'a str>,
    claim: Option<String>,
    #[serde(skip_serializing_if = "Option::is_none")]
    statement: Option<String>,
    claim_id: Option<String>,
    verdict: &'static str,
    as_claimed: Option<bool>,
    cut_free: Option<bool>,
    constant_axioms: Option<bool>,
    steps: Option<u64>,
    digest: Option<&'a str>,
    certificate: Option<String>,
    #[serde(skip_serializing_if = "Option::is_none")]
    kept: Option<bool>,
    #[serde(skip_serializing_if = "Option::is_none")]
    countermodel: Option<Map<String, Json>>,
    #[serde(skip_serializing_if = "Option::is_none")]
    subalgebra: Option<Vec<&'a str>>,
    #[serde(skip_serializing_if = "Option::is_none")]
    designated: Option<Vec<&'a str>>,
    #[serde(skip_serializing_if = "Option::is_none")]
    countermodels: Option<Vec<Map<String, Json>>>,
    #[serde(skip_serializing_if = "Option::is_none")]
    countermodels_complete: Option<bool>,
}

impl Verdict<'_> {
    fn verified(&self) -> Option<&Verified> {
        match self.finding {
            Finding::Decided(verified) => Some(verified),
            Finding::Unknown(_) => None,
        }
    }

    fn countermodel(&self) -> Option<Model<'_>> {
        self.claim.countermodel(self.verified()?)
    }

    /// The claim's sequent, unless time has run out and making that now would defeat the timeout.
    fn sequent(&self) -> Option<Cow<'_, Sequent>> {
        match self.verified() {
            Some(verified) => Some(Cow::Borrowed(verified.sequent())),
            None if self.claim.expands_quickly() => Some(self.claim.sequent()),
            None => None,
        }
    }

    /// The names that the claim's logic has for the subalgebra of a countermodel.
    fn subalgebra(&self, model: &Model) -> Option<Vec<&str>> {
        let values = self.claim.logic.in_matrix(model.subalgebra()?);
        Some(values.into_iter().map(|value| self.claim.value_name(value)).collect())
    }

    pub fn json(&self) -> String {
        let claim = self.claim;
        let verified = self.verified();
        let sequent = self.sequent();
        let valid = verified.map(Verified::is_valid);
        let model = self.countermodel();
        let all = model.as_ref().filter(|_| self.lists_all).map(Countermodels::with);
        let pair = |(text, value): (&str, &str)| (text.to_string(), Json::from(value));
        let of_valuation = |values: &Vec<usize>| {
            let names = values.iter().map(|&value| claim.value_name(value));
            claim.variables().iter().map(String::as_str).zip(names).map(pair).collect()
        };
        let object = Object {
            name: claim.name.as_deref(),
            claim: sequent.as_ref().map(|sequent| sequent.statement(valid.unwrap_or(claim.valid))),
            statement: if claim.is_plain() { None } else { Some(claim.print_as_typed(usize::MAX)) },
            claim_id: sequent.as_ref().map(|sequent| sequent.claim_id()),
            verdict: valid.map_or("unknown", validity),
            as_claimed: valid.map(|valid| valid == claim.valid),
            cut_free: verified.map(|verified| !verified.uses_cut()),
            constant_axioms: verified.map(Verified::uses_constant_axioms),
            steps: verified.map(Verified::steps),
            digest: verified.map(Verified::digest),
            certificate: self.certificate.map(|path| path.to_string_lossy().into()),
            kept: self.is_kept,
            countermodel: model.as_ref().map(|model| model.pairs().into_iter().map(pair).collect()),
            subalgebra: model.as_ref().and_then(|model| self.subalgebra(model)),
            designated: model.as_ref().and_then(Model::designated_names),
            countermodels: all
                .as_ref()
                .map(|all| all.valuations.iter().map(of_valuation).collect()),
            countermodels_complete: all.as_ref().map(|all| all.is_complete),
        };
        serde_json::to_string(&object).expect("the keys of its maps are strings") + "\n"
    }

    pub fn text(&self) -> String {
        let claim = self.claim;
        let mut text = String::with_capacity(256);
        if let Some(name) = &claim.name {
            text.extend([name, ": "]);
        }
        let verified = match &self.finding {
            Finding::Decided(verified) => verified,
            Finding::Unknown(reason) => {
                let statement = claim.print(claim.valid, SHOWN_BYTES);
                return format!("{text}unknown: {statement}  [{reason}]\n");
            }
        };
        self.write_headline(&mut text, verified);
        let Some(model) = self.countermodel() else { return text };
        self.write_valuation(&mut text, "  countermodel:", model.variables, &model.valuation);
        if let Some(names) = model.designated_names() {
            text.extend(["  designated: {", &names.join(", "), "}\n"]);
        }
        if claim.is_plain() {
            write_plain_rows(&mut text, verified.sequent(), &claim.logic.in_s6(&model.valuation));
        } else {
            self.write_rows(&mut text, &model);
        }
        if let Some(names) = self.subalgebra(&model) {
            let remark = if names.len() == 2 { "  (classical)" } else { "" };
            text.extend(["  subalgebra: {", &names.join(", "), "}", remark, "\n"]);
        }
        if self.lists_all {
            let Countermodels { valuations, is_complete } = Countermodels::with(&model);
            let extent = if is_complete { "" } else { ", and the list stops at a limit" };
            _ = writeln!(text, "  countermodels: {}{extent}", valuations.len());
            for valuation in &valuations {
                self.write_valuation(&mut text, "   ", claim.variables(), valuation);
            }
        }
        text
    }

    /// The line that says which sequent a statement stands for. A plain sequent gets none.
    pub fn expansion(&self) -> String {
        if self.verified().is_none() && !self.claim.expands_quickly() {
            return String::new();
        }
        let sequent = self.claim.sequent().print(true, SHOWN_EXPANSION_BYTES);
        let differs = sequent != self.claim.print(true, SHOWN_EXPANSION_BYTES);
        if differs { format!("  stands for: {sequent}\n") } else { String::new() }
    }

    fn write_headline(&self, text: &mut String, verified: &Verified) {
        let claim = self.claim;
        let valid = verified.is_valid();
        let surprise = if valid == claim.valid { "" } else { ", NOT AS CLAIMED" };
        text.extend([validity(valid), surprise, ": ", &claim.print(valid, SHOWN_BYTES)]);
        if valid {
            _ = write!(text, "  [{}]", evidence(verified));
        }
        if let Some(path) = self.certificate {
            let file = if path == "-" { "standard output".into() } else { shown(path) };
            text.extend(["  -> ", &file, if self.is_kept == Some(true) { " (kept)" } else { "" }]);
        }
        text.push('\n');
        if valid != claim.valid && !claim.is_plain() {
            _ = writeln!(text, "  claimed: {}", claim.print(claim.valid, SHOWN_BYTES));
        }
    }

    fn write_valuation(&self, text: &mut String, label: &str, names: &[String], values: &[usize]) {
        text.push_str(label);
        for (index, (name, &value)) in names.iter().zip(values).take(SHOWN_ITEMS).enumerate() {
            let separator = if index == 0 { " " } else { ", " };
            text.extend([separator, name, " = ", self.claim.value_name(value)]);
        }
        match values.len() {
            0 => text.push_str(" there are no variables"),
            1..=SHOWN_ITEMS => {}
            count => _ = write!(text, ", and {} more (see --json)", count - SHOWN_ITEMS),
        }
        text.push('\n');
    }

    fn write_rows(&self, text: &mut String, model: &Model) {
        let claim = self.claim;
        let rows = model.rows();
        let write_each = |text: &mut String, rows: &[Row], things| {
            for row in rows.iter().take(SHOWN_ITEMS) {
                let formula = shortened(&claim.text_of(row.term), SHOWN_BYTES);
                let mut role = words_for(row.role).to_string();
                if let Role::AfterASet(_, set) = row.role {
                    role.extend([" ", &claim.logic.matrix().in_braces(set)]);
                }
                write_row(text, &formula, claim.value_name(row.value), &role);
            }
            write_omitted(text, rows.len(), things);
        };
        write_each(text, &rows.choices, "choices");
        // A premise takes one line, with the values of all its formulas.
        let with_its_value =
            |row: &Row| format!("{} = {}", claim.text_of(row.term), claim.value_name(row.value));
        for (premise, its_rows) in rows.premises.iter().take(SHOWN_ITEMS) {
            let values = joined(its_rows.iter().map(with_its_value), ", ", 2 * SHOWN_BYTES);
            let premise = claim.print_premise(premise, SHOWN_BYTES);
            _ = writeln!(text, "    premise {premise} holds: {values}");
        }
        write_omitted(text, rows.premises.len(), "premises");
        write_each(text, &rows.conclusion, "formulas");
    }
}

/// The rows of a plain sequent come straight from its certificate, which spares making its terms.
fn write_plain_rows(text: &mut String, sequent: &Sequent, valuation: &[Value]) {
    let values = sequent.formulas.evaluate(valuation);
    for signed in sequent.signed().take(SHOWN_ITEMS) {
        let formula = sequent.formulas.print(&[signed], "", SHOWN_BYTES);
        let value = values[signed.formula().index()];
        write_row(text, &formula, value.name(), words_for(Role::InTheSequent(signed.side())));
    }
    write_omitted(text, sequent.signed().count(), "formulas");
}

fn write_row(text: &mut String, formula: &str, value: &str, role: &str) {
    text.extend(["    ", formula, " = ", value, "  (", role, ")\n"]);
}

fn write_omitted(text: &mut String, count: usize, things: &str) {
    if count > SHOWN_ITEMS {
        _ = writeln!(text, "    and {} more {things}", count - SHOWN_ITEMS);
    }
}

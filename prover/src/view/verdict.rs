//! What came of one claim, for people or as JSON.

use super::countermodel::{CHOSEN, role, roles_in};
use super::summary::{evidence, validity};
use crate::path::shown;
use crate::statement::countermodels::Countermodels;
use crate::statement::{Condition, Model, SHOWN_BYTES, Stated, Wording, joined, shortened};
use gsix_check::{Value, Verified};
use serde::Serialize;
use serde_json::{Map, Value as Json};
use std::borrow::Cow;
use std::fmt::Write;
use std::path::Path;

/// How much of a long statement or countermodel is shown to people. JSON has it all.
const SHOWN_ITEMS: usize = 40;
const SHOWN_EXPANSION_BYTES: usize = 2000;

pub enum Finding<'a> {
    Decided(&'a Verified),
    /// With the reason.
    Unknown(String),
}

pub struct Verdict<'a> {
    pub stated: &'a Stated,
    pub finding: Finding<'a>,
    pub certificate: Option<&'a Path>,
    /// Under `--update`, whether the certificate was there before.
    pub is_kept: Option<bool>,
    /// Whether every countermodel is wanted.
    pub lists_all: bool,
}

#[derive(Serialize)]
struct Object<'a> {
    name: Option<&'a str>,
    claim: String,
    #[serde(skip_serializing_if = "Option::is_none")]
    statement: Option<String>,
    claim_id: String,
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
    countermodels: Option<Vec<Map<String, Json>>>,
    #[serde(skip_serializing_if = "Option::is_none")]
    countermodels_complete: Option<bool>,
}

impl Verdict<'_> {
    fn countermodel(&self) -> Option<Model<'_>> {
        let Finding::Decided(verified) = self.finding else { return None };
        self.stated.countermodel(verified)
    }

    fn countermodels(&self) -> Option<Countermodels> {
        self.lists_all.then(|| self.countermodel().map(Countermodels::with))?
    }

    pub fn json(&self) -> String {
        let (claim, wording) = (self.stated, &self.stated.wording);
        let (sequent, verified) = match self.finding {
            Finding::Decided(verified) => (Cow::Borrowed(verified.sequent()), Some(verified)),
            Finding::Unknown(_) => (claim.sequent(), None),
        };
        let valid = verified.map(Verified::is_valid);
        let named = |names: &[String], values: &[usize]| {
            names
                .iter()
                .zip(values)
                .map(|(name, value)| (name.clone(), self.name(*value).into()))
                .collect()
        };
        let (countermodel, all) = (self.countermodel(), self.countermodels());
        let subalgebra =
            countermodel.as_ref().map(|model| model.subalgebra).filter(|own| !own.is_empty());
        let pairs = |model: Model| {
            model.pairs().into_iter().map(|(text, value)| (text.into(), value.into())).collect()
        };
        let object = Object {
            name: claim.name.as_deref(),
            claim: sequent.statement(valid.unwrap_or(claim.valid)),
            statement: wording.as_ref().map(|wording| wording.print(claim.valid, usize::MAX)),
            claim_id: sequent.claim_id(),
            verdict: valid.map_or("unknown", validity),
            as_claimed: valid.map(|valid| valid == claim.valid),
            cut_free: verified.map(|verified| !verified.uses_cut()),
            constant_axioms: verified.map(Verified::uses_constant_axioms),
            steps: verified.map(Verified::steps),
            digest: verified.map(Verified::digest),
            certificate: self.certificate.map(|path| path.to_string_lossy().into()),
            kept: self.is_kept,
            countermodel: countermodel.map(pairs),
            subalgebra: subalgebra
                .map(|values| values.iter().map(|&value| self.name(value as usize)).collect()),
            countermodels_complete: all.as_ref().map(|all| all.is_complete),
            countermodels: all.map(|all| {
                all.valuations.iter().map(|values| named(&all.variables, values)).collect()
            }),
        };
        serde_json::to_string(&object).unwrap_or_default() + "\n"
    }

    pub fn text(&self) -> String {
        let (stated, claimed) = (self.stated, self.stated.valid);
        let mut text = String::with_capacity(256);
        text.extend(stated.name.iter().flat_map(|name| [name, ": "]));
        let verified = match &self.finding {
            Finding::Decided(verified) => verified,
            Finding::Unknown(reason) => {
                return format!(
                    "{text}unknown: {}  [{reason}]\n",
                    stated.print(claimed, SHOWN_BYTES)
                );
            }
        };
        let valid = verified.is_valid();
        let surprise = if valid == claimed { "" } else { ", NOT AS CLAIMED" };
        text.extend([validity(valid), surprise, ": ", &stated.print(valid, SHOWN_BYTES)]);
        if valid {
            _ = write!(text, "  [{}]", evidence(verified));
        }
        if let Some(path) = self.certificate {
            let place = if path == "-" { "standard output".into() } else { shown(path) };
            text.extend(["  -> ", &place, if self.is_kept == Some(true) { " (kept)" } else { "" }]);
        }
        text.push('\n');
        if valid != claimed && stated.wording.is_some() {
            _ = writeln!(text, "  claimed: {}", stated.print(claimed, SHOWN_BYTES));
        }
        if let Some(model) = self.countermodel() {
            self.write_valuation(&mut text, "  countermodel:", model.variables, &model.valuation);
            match &stated.wording {
                Some(wording) => self.write_parts(&mut text, wording, &model),
                None => self.write_sequent(&mut text, verified),
            }
            if !model.subalgebra.is_empty() {
                self.write_subalgebra(&mut text, model.subalgebra);
            }
        }
        if let Some(Countermodels { variables: names, valuations, is_complete }) =
            self.countermodels()
        {
            let extent = if is_complete { "" } else { ", and the list stops at a limit" };
            _ = writeln!(text, "  countermodels: {}{extent}", valuations.len());
            valuations
                .iter()
                .for_each(|valuation| self.write_valuation(&mut text, "   ", &names, valuation));
        }
        text
    }

    /// The line that says which sequent a statement stands for. A plain sequent gets none.
    pub fn expansion(&self) -> String {
        let sequent = self.stated.sequent().print(true, SHOWN_EXPANSION_BYTES);
        let differs = sequent != self.stated.print(true, SHOWN_EXPANSION_BYTES);
        if differs { format!("  stands for: {sequent}\n") } else { String::new() }
    }

    fn name(&self, value: usize) -> &str {
        self.stated.value_name(value)
    }

    fn write_subalgebra(&self, text: &mut String, values: &[Value]) {
        let remark = if values.len() == 2 { "  (classical)" } else { "" };
        text.extend([
            "  subalgebra: {",
            &Vec::from_iter(values.iter().map(|&value| self.name(value as usize))).join(", "),
            "}",
            remark,
            "\n",
        ]);
    }

    fn write_valuation(
        &self,
        text: &mut String,
        opening: &str,
        names: &[String],
        valuation: &[usize],
    ) {
        text.push_str(opening);
        for (index, (name, value)) in names.iter().zip(valuation).take(SHOWN_ITEMS).enumerate() {
            text.extend([if index == 0 { " " } else { ", " }, name, " = ", self.name(*value)]);
        }
        match valuation.len() {
            0 => text.push_str(" there are no variables"),
            1..=SHOWN_ITEMS => {}
            count => _ = write!(text, ", and {} more (see --json)", count - SHOWN_ITEMS),
        }
        text.push('\n');
    }

    fn write_value(&self, text: &mut String, formula: &str, value: usize, role: &str) {
        text.extend(["    ", formula, " = ", self.name(value), "  (", role, ")\n"]);
    }

    fn write_sequent(&self, text: &mut String, verified: &Verified) {
        let (sequent, formulas) = (verified.sequent(), &verified.sequent().formulas);
        let values = formulas.evaluate(verified.countermodel().unwrap_or_default());
        for signed in sequent.signed().take(SHOWN_ITEMS) {
            let formula = formulas.print(&[signed], "", SHOWN_BYTES);
            self.write_value(
                text,
                &formula,
                values[signed.formula().index()] as usize,
                role(signed.side()),
            );
        }
        write_omitted(text, sequent.signed().count(), "formulas");
    }

    fn write_parts(&self, text: &mut String, wording: &Wording, model: &Model) {
        for choice in model.choices.iter().take(SHOWN_ITEMS) {
            self.write_value(text, &shortened(choice.text, SHOWN_BYTES), choice.value, CHOSEN);
        }
        write_omitted(text, model.choices.len(), "choices");
        let evaluated = |condition: &Condition| {
            let each = condition
                .formulas()
                .map(|one| format!("{} = {}", one.text, self.name(model.value_of(one))));
            joined(each, ", ", 2 * SHOWN_BYTES)
        };
        for premise in wording.premises.iter().take(SHOWN_ITEMS) {
            let shown = premise.print(true, SHOWN_BYTES);
            _ = writeln!(text, "    premise {shown} holds: {}", evaluated(premise));
        }
        write_omitted(text, wording.premises.len(), "premises");
        let conclusion = &wording.conclusion;
        for (one, role) in roles_in(conclusion).take(SHOWN_ITEMS) {
            let formula = shortened(&one.text, SHOWN_BYTES);
            self.write_value(text, &formula, model.value_of(one), role);
        }
        write_omitted(text, conclusion.formulas().count(), "formulas");
    }
}

fn write_omitted(text: &mut String, count: usize, things: &str) {
    if let Some(more @ 1..) = count.checked_sub(SHOWN_ITEMS) {
        _ = writeln!(text, "    and {more} more {things}");
    }
}

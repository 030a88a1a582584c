//! Lists the rules of a calculus, the steps of its streamlining, or the translations of its axiom.

use super::printer::Printer;
use super::row::{self, Content, Row, context_words};
use super::{comparison, json, latex};
use crate::calculus::rule::{Calculus, Context, Rule};
use crate::calculus::sequent::{Sequent, on_both_sides};
use crate::calculus::signs::Signs;
use crate::calculus::soundness::{self, Soundness};
use crate::calculus::system::{Name, System};
use crate::calculus::transcribed;
use crate::view::Format;
use crate::view::figure::Schema;
use anyhow::{Result, bail};
use std::collections::BTreeSet;

/// How a listing is printed.
#[derive(Clone, Copy)]
pub struct ListingStyle {
    /// A listing comes as text, as LaTeX or as JSON.
    pub format: Format,
    /// For LaTeX: a whole file that compiles by itself.
    pub standalone: bool,
}

/// What a reader is shown: sentences, and rows below them.
struct Listing {
    head: Vec<String>,
    rows: Vec<Row>,
}

/// Lists each rule with the result of testing it. The remarks go into the head.
pub fn rules(system: &System, remarks: &[String], style: ListingStyle) -> Result<String> {
    // The paper streamlines the rules of S6 to GSix, so a reader wants to see the two compared.
    let is_comparable = system.name == Name::Streamlined && system.matrix.is_s6();
    let gsix = if is_comparable { Some(transcribed::gsix()?) } else { None };
    let gsix = gsix.as_ref();
    render(style, || of_rules(system, remarks, gsix), || json::rules(system, gsix))
}

/// Lists the steps that led to a streamlined calculus.
pub fn trace(system: &System, style: ListingStyle) -> Result<String> {
    render(style, || of_trace(system), || json::trace(&system.trace))
}

/// Lists the two-sided translations of the n-sequent axiom.
pub fn axioms(system: &System, style: ListingStyle) -> Result<String> {
    let translations = &system.axiom_translations()?;
    render(style, || of_axioms(system, translations), || json::axioms(translations))
}

fn render(
    style: ListingStyle,
    for_a_reader: impl FnOnce() -> Listing,
    as_json: impl FnOnce() -> String,
) -> Result<String> {
    if style.format == Format::Json {
        return Ok(as_json());
    }
    let Listing { head, rows } = for_a_reader();
    match style.format {
        Format::Text => Ok(row::text(&head, &rows)),
        Format::Latex => Ok(latex::listing(&head, &rows, style.standalone)),
        _ => bail!("a calculus is listed as text, latex or json"),
    }
}

fn of_rules(system: &System, remarks: &[String], gsix: Option<&Calculus>) -> Listing {
    let calculus = &system.calculus;
    let printer = Printer::new(&calculus.signs);
    let count = calculus.rules.len();
    let structural = if calculus.has_cut { "weakening and cut" } else { "weakening" };
    let axiom = printer.text(&calculus.signs.schematic_axiom());
    let mut head = vec![
        format!("{}: {count} logical rules, {structural}, and the axiom {axiom}", calculus.title),
        system.matrix.heading(),
    ];
    head.extend_from_slice(remarks);
    head.push("Contexts are left out.".into());
    if let Some(gsix) = gsix {
        head.extend(comparison::unmatched(calculus, gsix));
    }
    let row = |rule: &Rule| Row {
        label: format!("({})", rule.name),
        content: content(rule, &printer),
        remark: remark_on(rule, system, gsix),
    };
    Listing { head, rows: calculus.rules_and_axioms().map(row).collect() }
}

fn remark_on(rule: &Rule, system: &System, gsix: Option<&Calculus>) -> String {
    let soundness = match soundness::test(rule, &system.calculus.signs, &system.matrix) {
        Soundness::Truth => "sound",
        Soundness::Validity => "sound: preserves validity, not truth",
        Soundness::Unsound => "UNSOUND",
    };
    let mut remark = String::from(soundness);
    if rule.context != Context::Any && !rule.premises.is_empty() {
        remark += &format!("; context: {}", context_words(rule.context));
    }
    if let Some(gsix) = gsix {
        remark += &format!("; {} of Table 2", comparison::with_gsix(rule, gsix));
    }
    remark
}

fn of_trace(system: &System) -> Listing {
    let printer = Printer::new(&Signs::Sides);
    let mut rows = Vec::new();
    for (number, step) in (1..).zip(&system.trace) {
        let content = match &step.result {
            Some(rule) => content(rule, &printer),
            None => Content::Deleted,
        };
        let from = Vec::from_iter(step.from.iter().map(|name| format!("({name})"))).join(", ");
        let remark = format!("{from}; {}", step.by);
        rows.push(Row { label: format!("({number})"), content, remark });
    }
    let head = vec![
        "Each step gives a rule or deletes one, from the rules and by the principle named.".into(),
        system.matrix.heading(),
    ];
    Listing { head, rows }
}

fn of_axioms(system: &System, translations: &[Sequent]) -> Listing {
    let printer = Printer::new(&Signs::Sides);
    let mut rows = Vec::new();
    for (number, sequent) in (1..).zip(translations) {
        let content = Content::Rule { premises: Vec::new(), conclusion: printer.tokens(sequent) };
        let weakens_identity = on_both_sides(sequent).is_some();
        let remark = if weakens_identity { "a weakening of an identity" } else { "" };
        rows.push(Row { label: format!("({number})"), content, remark: remark.into() });
    }
    let all = translations.len();
    let distinct = BTreeSet::from_iter(translations).len();
    let head = vec![
        format!("The axiom has {all} translations, of which {distinct} are distinct."),
        system.matrix.heading(),
    ];
    Listing { head, rows }
}

fn content(rule: &Rule, printer: &Printer) -> Content {
    let Schema { premises, conclusion, .. } = printer.schema(rule);
    Content::Rule { premises, conclusion }
}

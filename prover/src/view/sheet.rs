//! Gathers all that is shown of one certificate.

use super::figure::{self, About, Body, Figure, Formula, Remark, Sheet, Span};
use super::gsix_figure::{self, Budget, Shown, TooLarge};
use super::notation::Notation;
use super::{Format, Settings, countermodel, gsix_rules, summary};
use crate::claim::Claim;
use crate::proof::replayed::{Part, Proof};
use crate::proof::table::images_in;
use crate::syntax::excerpt::SHOWN_BYTES;
use crate::syntax::kernel_table::Abbreviations;
use crate::syntax::term::Definition;
use anyhow::{Context, Result};
use gsix_check::{Side, Signed, Verified};
use rustc_hash::FxHashMap;
use std::sync::Arc;

const CITED: &str =
    "A cited lemma stands as it is stated, without the formulas of the goal around it.";
/// Where one line is selected, the whole proof from which it is taken may be as large as this.
const SOURCE_BUDGET: Budget = Format::Text.budget();

/// Makes the sheet of a certificate, which must be of the claim's sequent. Also returns whether a
/// summary has had to stand in for its evidence.
pub fn of_proof(
    proof: &Proof,
    claim: Option<&Claim>,
    settings: &Settings,
) -> Result<(Sheet, bool)> {
    let verified = &proof.verified;
    let valid = verified.is_valid();
    let mut writer = Writer::new(proof, claim.filter(|claim| !claim.is_plain()), settings);
    let body = writer.body()?;
    let is_summary = body.is_err();
    let body = body.unwrap_or_else(|TooLarge| match (settings.in_document, valid) {
        (false, _) => Body::Summary(summary::lines(proof, settings.format)),
        (true, true) => Body::Summary(vec![format!(
            "The derivation has {} steps, and is left out.",
            verified.steps()
        )]),
        (true, false) => {
            Body::Summary(vec!["The countermodel is too large, and is left out.".into()])
        }
    });
    let definitions = writer.definitions(&body);
    let preamble = match (&body, writer.worded) {
        (Body::Model(_), Some(claim)) => claim.preamble(settings.on_screen),
        _ => Vec::new(),
    };
    let schemas = match &body {
        Body::Derivation(figure, other) => gsix_rules::used_in([figure].into_iter().chain(other)),
        _ => Vec::new(),
    };
    let stands_for_another_sequent = valid && writer.statement != writer.sequent;
    let sheet = Sheet {
        name: claim.and_then(|claim| claim.name.clone()),
        verdict: verdict(claim, valid),
        fails: claim.is_some_and(|claim| claim.valid != valid),
        is_refuted: !valid,
        calculus: Some("GSix"),
        statement: writer.statement,
        expansion: if stands_for_another_sequent { Some(writer.sequent) } else { None },
        evidence: summary::evidence(verified),
        hashes: Some([verified.digest().into(), verified.sequent().claim_id()]),
        remarks: remarks(&body, settings),
        definitions,
        schemas,
        is_outside_six: false,
        preamble,
        names: claim.map(Claim::names).unwrap_or_default(),
        body,
    };
    Ok((sheet, is_summary))
}

/// What the parts of one sheet share.
struct Writer<'a> {
    proof: &'a Proof,
    /// The claim, unless there is none or it says no more than the certificate's sequent.
    worded: Option<&'a Claim>,
    settings: &'a Settings,
    notation: Notation<'a>,
    definition_count: usize,
    /// The formulas of the certificate's sequent, each as the user has written it.
    root: Vec<Shown>,
    /// The certificate's sequent and the claim, each affirmed or denied as the certificate has it.
    sequent: Formula,
    statement: Formula,
}

impl<'a> Writer<'a> {
    fn new(proof: &'a Proof, worded: Option<&'a Claim>, settings: &'a Settings) -> Self {
        let valid = proof.verified.is_valid();
        // An expansion of tables has none of the claim's formulas.
        let within_six = worded.filter(|claim| claim.in_tables().is_none());
        let definitions = within_six.map_or_else(Vec::new, Claim::definitions);
        let abbreviations =
            if settings.expand { Abbreviations::WrittenOut } else { Abbreviations::Folded };
        let table = &proof.verified.sequent().formulas;
        let mut notation = Notation::new(table, &definitions, abbreviations);
        let root = root(proof, within_six, &mut notation);
        // In text the last line of a derivation has the whole sequent, so the heading may be short.
        let is_repeated = settings.format == Format::Text && valid;
        let limit = if is_repeated { SHOWN_BYTES } else { settings.budget().sequent_bytes };
        let sequent = as_sequent(&root, if valid { '⇒' } else { '⇏' }, limit, &mut notation);
        let statement = match worded {
            Some(claim) => claim.tokens(valid, limit).into(),
            None => sequent.clone(),
        };
        notation.mention(&statement);
        let definition_count = definitions.len();
        Self { proof, worded, settings, notation, definition_count, root, sequent, statement }
    }

    fn body(&mut self) -> Result<Result<Body, TooLarge>> {
        let settings = self.settings;
        if settings.summary {
            return Ok(Ok(Body::Summary(summary::lines(self.proof, settings.format))));
        }
        if self.definition_count > settings.budget().lines {
            return Ok(Err(TooLarge));
        }
        if settings.part == Part::Whole
            && settings.line.is_none()
            && let Some(model) = self.countermodel()
        {
            return Ok(model.map(Body::Model));
        }
        let selection = self.proof.select(settings.part)?;
        derivation(settings, |is_compact, budget| {
            let notation = &mut self.notation;
            gsix_figure::figure(self.proof, &selection, &self.root, notation, is_compact, budget)
        })
    }

    /// Returns `None` if the certificate has a derivation.
    fn countermodel(&mut self) -> Option<Result<figure::Model, TooLarge>> {
        let verified = &self.proof.verified;
        let valuation = verified.countermodel()?;
        // A countermodel is of no use without the whole of its statement.
        if self.statement.iter().any(|token| &*token.text == "…") {
            return Some(Err(TooLarge));
        }
        let most_variables = self.settings.budget().lines;
        Some(match self.worded {
            Some(claim) => countermodel::of_claim(
                &claim.countermodel(verified)?,
                &self.statement,
                most_variables,
            ),
            None => countermodel::of_sequent(
                verified.sequent(),
                valuation,
                &self.root,
                &self.statement,
                &mut self.notation,
                most_variables,
            ),
        })
    }

    fn definitions(&mut self, body: &Body) -> Vec<figure::Definition> {
        match (body, self.worded) {
            (Body::Summary(_) | Body::Nothing, _) => Vec::new(),
            (Body::Model(_), Some(claim)) if !claim.logic.is_six() => users_definitions(claim),
            _ => self.notation.definitions(),
        }
    }
}

pub fn verdict(claim: Option<&Claim>, valid: bool) -> String {
    let is_surprise = claim.is_some_and(|claim| claim.valid != valid);
    format!("{}{}", summary::validity(valid), if is_surprise { ", NOT AS CLAIMED" } else { "" })
}

/// The definitions of a claim outside Six, but for those that its logic brings along.
pub fn users_definitions(claim: &Claim) -> Vec<figure::Definition> {
    let shown = |definition: &Arc<Definition>| {
        let equation = definition.equation(|term| claim.logic.spelling(term)).into();
        figure::Definition { equation, is_users: true, stands_for: None }
    };
    claim.users_definitions().iter().map(shown).collect()
}

/// The sheet of a claim for which no certificate was given.
pub fn of_unmet(claim: &Claim) -> Sheet {
    let statement = claim.tokens(claim.valid, SHOWN_BYTES).into();
    let evidence = "no certificate".into();
    let sheet =
        Sheet::bare(claim.name.clone(), "NOT ESTABLISHED", statement, evidence, Body::Nothing);
    Sheet { fails: true, ..sheet }
}

/// The sheet of a valid sequent whose derivation is not asked for.
pub fn of_verdict(verified: &Verified, claim: Option<&Claim>) -> Sheet {
    let statement = match claim {
        Some(claim) => claim.tokens(true, SHOWN_BYTES),
        None => Claim::from(gsix_check::Claim {
            name: None,
            sequent: verified.sequent().clone(),
            valid: true,
        })
        .tokens(true, SHOWN_BYTES),
    };
    let name = claim.and_then(|claim| claim.name.clone());
    let sheet = Sheet::bare(
        name,
        &verdict(claim, true),
        statement.into(),
        summary::evidence(verified),
        Body::Nothing,
    );
    Sheet {
        fails: claim.is_some_and(|claim| !claim.valid),
        hashes: Some([verified.digest().into(), verified.sequent().claim_id()]),
        names: claim.map(Claim::names).unwrap_or_default(),
        ..sheet
    }
}

/// The formulas of the certificate's sequent, each as the claim has it. Where the claim has one formula
/// in several spellings, that of the conclusion is preferred.
fn root(proof: &Proof, claim: Option<&Claim>, notation: &mut Notation) -> Vec<Shown> {
    let sequent = proof.verified.sequent();
    let mut as_written = FxHashMap::default();
    if let Some(claim) = claim {
        let images = images_in(&sequent.formulas, &claim.sequent().formulas);
        for condition in claim.conditions().iter().rev() {
            for (side, formulas) in [Side::Left, Side::Right].into_iter().zip(&condition.sides) {
                for written in formulas {
                    let Some(image) = images[written.index] else { continue };
                    let term = notation.written(image, &written.term);
                    as_written.entry(Signed::new(side, image)).or_insert(term);
                }
            }
        }
    }
    let shown = |signed: Signed| match as_written.get(&signed) {
        Some(&term) => (signed, term),
        None => (signed, notation.fold(signed.formula())),
    };
    sequent.signed().map(shown).collect()
}

/// Past `limit` bytes, the rest of a side is replaced by `…`.
fn as_sequent(root: &[Shown], arrow: char, limit: usize, notation: &mut Notation) -> Formula {
    let sides = [Side::Left, Side::Right].map(|side| {
        let mut spans = Vec::new();
        let mut room = limit;
        for &(_, term) in root.iter().filter(|(signed, _)| signed.side() == side) {
            let with_its_comma = notation.size(term).saturating_add(", ".len());
            if with_its_comma > room {
                spans.push(Span::sign(figure::Role::Tight, '…'));
                break;
            }
            spans.push(Span { formula: notation.tokens(term), is_principal: false });
            room -= with_its_comma;
        }
        spans
    });
    Span::joined(&Span::sequent(sides, arrow))
}

/// The body of a sheet with a derivation in any calculus. `build` is told whether to make the figure
/// compact, and gets its budget.
pub fn derivation(
    settings: &Settings,
    mut build: impl FnMut(bool, Budget) -> Result<Figure, TooLarge>,
) -> Result<Result<Body, TooLarge>> {
    let budget = settings.budget_of_a_derivation();
    if let Some(number) = settings.line {
        let Ok(whole) = build(settings.compact, SOURCE_BUDGET) else { return Ok(Err(TooLarge)) };
        return Ok(subproof(whole, number, budget)?.map(|part| Body::Derivation(part, None)));
    }
    let Ok(figure) = build(settings.compact, budget) else {
        // A document does better to leave out the weakenings than the whole derivation.
        let compact = if settings.in_document && !settings.compact {
            build(true, budget)
        } else {
            Err(TooLarge)
        };
        return Ok(compact.map(|figure| Body::Derivation(figure, None)));
    };
    // A page can switch between the full figure and the compact one.
    let can_switch = settings.format == Format::Html;
    let other = if can_switch { build(!settings.compact, budget).ok() } else { None };
    Ok(Ok(Body::Derivation(figure, other)))
}

/// The subproof that ends at the line with this number.
fn subproof(whole: Figure, number: usize, budget: Budget) -> Result<Result<Figure, TooLarge>> {
    let count = whole.lines.len();
    let index = number.checked_sub(1).filter(|&index| index < count);
    let index =
        index.with_context(|| format!("there is no line {number}: the view has {count}"))?;
    let part = whole.ending_at(index);
    let bytes = |line: &figure::Line| line.tokens().map(|token| token.text.len()).sum();
    let sizes = Vec::from_iter(part.lines.iter().map(bytes));
    Ok(budget.check(&sizes).map(|()| part))
}

fn remarks(body: &Body, settings: &Settings) -> Vec<Remark> {
    let Body::Derivation(..) = body else { return Vec::new() };
    let part = match settings.part {
        Part::Whole => None,
        Part::Lemma(0) => Some(format!("This is the main proof only. {CITED}")),
        Part::Lemma(number) => Some(format!("This is the proof of lemma {number} only. {CITED}")),
        Part::Step(number) => {
            Some(format!("This is the subproof at the certificate's step {number} only. {CITED}"))
        }
    };
    part.into_iter()
        .chain(line_remark(settings))
        .map(|text| Remark { about: About::ThisClaim, text })
        .collect()
}

pub fn line_remark(settings: &Settings) -> Option<String> {
    settings.line.map(|number| format!("This is the subproof of line {number} only."))
}

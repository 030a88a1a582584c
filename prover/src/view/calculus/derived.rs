//! Lays out a validated derivation of a claim as a sheet.

use super::claim::{add_preamble, bare_sheet};
use super::lines;
use super::printer::Printer;
use super::remarks::SIGNS;
use crate::calculus::goals::CASES;
use crate::calculus::sequent::{LEFT, RIGHT, Sequent};
use crate::calculus::signs::Signs;
use crate::calculus::system::Name;
use crate::calculus::task::Task;
use crate::calculus::validated::{Derivation, Line, LineKind};
use crate::syntax::term::Term;
use crate::view::figure::{About, Body, Figure, Kind, Role, Sheet, Span};
use crate::view::{Budget, Format, Settings, TooLarge, sheet};
use anyhow::Result;
use std::collections::BTreeSet;

const BY_CASES: &str =
    "In a step (cases), the premises together exclude each way in which the statement could fail.";
const FILTERS: &str = "The sign ↑v is the set of the value v and all above it.";
/// A symbol or a sign is taken to need this many bytes when a line's size is estimated.
const BYTES_A_SYMBOL: usize = 2;

/// The step to the statement itself, where that is not the sequent that was derived.
#[derive(Clone, Copy, PartialEq)]
enum Closing {
    /// The statement is the derived sequent, with definitions folded.
    Definitions,
    /// The statement stands for the derived sequents together.
    Cases,
}

/// A derivation, with the task that it solves.
pub struct DerivedClaim<'a> {
    pub task: &'a Task<'a>,
    pub derivation: &'a Derivation,
}

impl DerivedClaim<'_> {
    /// Counts the lines that a reader is shown. A compact view leaves out the weakenings.
    pub fn line_count(&self, is_compact: bool) -> usize {
        let signs = &self.task.system.calculus.signs;
        let mut count = self.shown_lines(is_compact).count();
        // Where signs are sets, an axiom is written anew wherever it has other signs.
        if let Signs::Sets(_) = signs {
            let (figure, _) =
                lines::figure(self.derivation, signs, &Printer::new(signs), is_compact);
            count = figure
                .lines
                .iter()
                .filter(|line| !is_compact || line.kind != Kind::Weakening)
                .count();
        }
        count + usize::from(self.closing().is_some())
    }

    /// Makes the sheet without a verdict. The caller gives that, and says what stands behind it.
    pub fn sheet(&self, settings: &Settings) -> Result<Sheet> {
        let Task { claim, system, statement, spellings, .. } = self.task;
        let rule_printer = || {
            let printer = Printer::new(&system.calculus.signs).with_spellings(spellings);
            if settings.in_document { printer.with_filters_abbreviated() } else { printer }
        };
        let printer = rule_printer().with_first(statement.terms());
        // Text can be imported, and so must have the whole statement.
        let may_elide = settings.format != Format::Text || settings.in_document;
        let figure = |is_compact, budget| self.figure(&printer, is_compact, may_elide, budget);
        let body = sheet::derivation(settings, figure)?.unwrap_or_else(|TooLarge| {
            let sentence = if settings.in_document {
                format!("The derivation has {} lines, and is left out.", self.line_count(true))
            } else {
                format!(
                    "Its {} lines are too much for this format.",
                    self.line_count(settings.compact)
                )
            };
            Body::Summary(vec![sentence])
        });
        let mut sheet = bare_sheet(claim, "", system.calculus.title.clone(), body);
        sheet.calculus = Some(system.name.in_a_sentence());
        sheet.remark(About::Standing, system.matrix.heading());
        let Body::Derivation(figure, _) = &sheet.body else { return Ok(sheet) };
        let mut on_lines = Vec::new();
        if system.name == Name::Sets && shows_a_sign(figure) {
            on_lines.push(SIGNS);
        }
        if system.name == Name::Sets && printer.may_abbreviate() {
            on_lines.push(FILTERS);
        }
        if self.closing() == Some(Closing::Cases) {
            on_lines.push(BY_CASES);
        }
        for text in on_lines {
            sheet.remark(About::Lines, text);
        }
        if let Some(text) = sheet::line_remark(settings) {
            sheet.remark(About::ThisClaim, text);
        }
        if system.name == Name::Users || (!claim.logic.is_six() && !system.matrix.is_s6()) {
            sheet.schemas = rule_printer().schemas(self.derivation.rules());
            sheet.is_outside_six = true;
            add_preamble(&mut sheet, claim, &system.matrix, settings);
        }
        Ok(sheet)
    }

    fn closing(&self) -> Option<Closing> {
        let statement = &self.task.statement;
        if !self.task.goals().is_its_own_goal(statement) {
            Some(Closing::Cases)
        } else if !statement.is_as_written {
            Some(Closing::Definitions)
        } else {
            None
        }
    }

    fn shown_lines(&self, is_compact: bool) -> impl Iterator<Item = &Line> {
        let lines = self.derivation.lines().iter();
        lines.filter(move |line| !is_compact || line.kind != LineKind::Weakening)
    }

    fn figure(
        &self,
        printer: &Printer,
        is_compact: bool,
        may_elide: bool,
        budget: Budget,
    ) -> Result<Figure, TooLarge> {
        let mut sizes = Vec::from_iter(self.shown_lines(is_compact).map(estimated_bytes));
        let limit = if may_elide { budget.sequent_bytes / 8 } else { usize::MAX };
        let mut figure;
        if let Some(closing) = self.closing() {
            let statement = self.task.claim.tokens(true, limit);
            sizes.push(BYTES_A_SYMBOL * statement.len());
            // Unless it is compact, the figure also has the whole statement with its definitions unfolded.
            budget.check(&sizes)?;
            let ends;
            (figure, ends) = lines::figure(
                self.derivation,
                &self.task.system.calculus.signs,
                printer,
                is_compact,
            );
            let spans = vec![Span { formula: statement.into(), is_principal: false }];
            match closing {
                Closing::Definitions => figure.add(spans, "def", Kind::Unfolding, ends),
                Closing::Cases => figure.add(spans, CASES, Kind::Inference, ends),
            };
        } else {
            let conclusion = self.conclusion(printer, may_elide, budget);
            if let (Some(conclusion), Some(last), false) =
                (&conclusion, sizes.last_mut(), is_compact)
            {
                *last = (*last).min(BYTES_A_SYMBOL * Span::joined(conclusion).len());
            }
            budget.check(&sizes)?;
            (figure, _) = lines::figure(
                self.derivation,
                &self.task.system.calculus.signs,
                printer,
                is_compact,
            );
            if let (Some(conclusion), Some(last)) = (conclusion, figure.lines.last_mut()) {
                last.sequent = conclusion;
            }
        }
        Ok(if is_compact { figure.compact() } else { figure })
    }

    /// Gives the last line in the writer's order, on which the id of a claim with tables depends. An
    /// n-sequent has no sides, and stays as it is. If the line is too long for the format, `…` takes the
    /// place of the formulas that the derivation does not need.
    fn conclusion(&self, printer: &Printer, may_elide: bool, budget: Budget) -> Option<Vec<Span>> {
        if self.task.system.name == Name::SfSix {
            return None;
        }
        let lines = self.derivation.lines();
        let last = lines.last()?;
        let needed = if last.kind == LineKind::Weakening { &lines[last.premises[0]] } else { last };
        let elides = may_elide && estimated_bytes(last) > budget.sequent_bytes / 2;
        let sides = [LEFT, RIGHT].map(|side| {
            let members = &self.task.statement.conclusion.sides[side];
            let meets = |member, sequent: &Sequent| {
                self.task
                    .goals()
                    .said_by(member, side)
                    .is_some_and(|said| !sequent.is_disjoint(&said))
            };
            let shown = members.iter().filter(|member| !elides || meets(member, &needed.sequent));
            let mut spans = Vec::from_iter(shown.map(|member| {
                printer.span_after(member.set, &member.term, meets(member, &last.principal))
            }));
            if spans.len() < members.len() {
                spans.push(Span::sign(Role::Tight, '…'));
            }
            spans
        });
        Some(Span::sequent(sides, '⇒'))
    }
}

fn estimated_bytes(line: &Line) -> usize {
    let formulas = BTreeSet::from_iter(line.sequent.iter().map(|literal| &literal.term));
    let symbols: usize = formulas.into_iter().map(Term::size).sum();
    BYTES_A_SYMBOL * (line.sequent.len() + symbols)
}

fn shows_a_sign(figure: &Figure) -> bool {
    figure.lines.iter().flat_map(|line| line.tokens()).any(|token| token.role == Role::Value)
}

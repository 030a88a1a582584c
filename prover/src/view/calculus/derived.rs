//! Lays out a validated derivation of a claim as a sheet.

use super::claim::{add_preamble, bare_sheet};
use super::printer::Printer;
use super::remarks::SIGNS;
use crate::calculus::goals::CASES;
use crate::calculus::sequent::{LEFT, RIGHT};
use crate::calculus::signs::Signs;
use crate::calculus::statement::Member;
use crate::calculus::system::Name;
use crate::calculus::task::Task;
use crate::calculus::validated::{Derivation, Line, LineKind};
use crate::syntax::term::Term;
use crate::view::figure::{Body, Figure, Kind, Sheet, Span};
use crate::view::{Budget, Settings, TooLarge, sheet};
use anyhow::Result;
use std::collections::BTreeSet;

const BY_CASES: &str =
    "The statement is true just if the sequents that it is inferred from are valid.";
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
        self.shown_lines(is_compact).count() + usize::from(self.closing().is_some())
    }

    /// Makes the sheet without a verdict. The caller gives that, and says what stands behind it.
    pub fn sheet(&self, settings: &Settings) -> Result<Sheet> {
        let Task { claim, system, statement, spellings, .. } = self.task;
        let rule_printer = || Printer::new(&system.calculus.signs).with_spellings(spellings);
        let printer = rule_printer().with_first(statement.terms());
        let figure = |is_compact, budget| self.figure(&printer, is_compact, budget);
        let body = sheet::derivation(settings, figure)?.unwrap_or_else(|TooLarge| {
            let lines = self.line_count(settings.compact);
            Body::Summary(vec![format!("Its {lines} lines are too much for this format.")])
        });
        let mut sheet = bare_sheet(claim, "", system.calculus.title.clone(), body);
        sheet.remarks.push(system.matrix.heading());
        let Body::Derivation(figure, _) = &sheet.body else { return Ok(sheet) };
        if system.name == Name::Sets && shows_a_set(figure) {
            sheet.remarks.push(SIGNS.into());
        }
        if self.closing() == Some(Closing::Cases) {
            sheet.remarks.push(BY_CASES.into());
        }
        sheet.remarks.extend(sheet::line_remark(settings));
        if !claim.logic.is_six() && !system.matrix.is_s6() {
            sheet.schemas = rule_printer().schemas(self.derivation.rules());
            sheet.is_outside_six = true;
            add_preamble(&mut sheet, claim, settings);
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
        budget: Budget,
    ) -> Result<Figure, TooLarge> {
        let mut sizes = Vec::from_iter(self.shown_lines(is_compact).map(estimated_bytes));
        let mut figure;
        if let Some(closing) = self.closing() {
            let statement = self.task.claim.tokens(true, usize::MAX);
            sizes.push(BYTES_A_SYMBOL * statement.len());
            budget.check(&sizes)?;
            figure = self.derived_lines(printer, is_compact);
            let spans = vec![Span { formula: statement.into(), is_principal: false }];
            let ends = self.derivation.ends().to_vec();
            match closing {
                Closing::Definitions => figure.add(spans, "def", Kind::Unfolding, ends),
                Closing::Cases => figure.add(spans, CASES, Kind::Inference, ends),
            };
        } else {
            budget.check(&sizes)?;
            figure = self.derived_lines(printer, is_compact);
            self.restate_conclusion(&mut figure, printer);
        }
        Ok(if is_compact { figure.compact() } else { figure })
    }

    fn derived_lines(&self, printer: &Printer, is_compact: bool) -> Figure {
        let lines = self.derivation.lines();
        let mut figure = Figure::default();
        for (index, line) in lines.iter().enumerate() {
            // A compact figure drops the weakenings, and needs the sequent only of a final one.
            let is_last = index + 1 == lines.len();
            let is_dropped = is_compact && line.kind == LineKind::Weakening && !is_last;
            let spans =
                if is_dropped { Vec::new() } else { printer.spans(&line.sequent, &line.principal) };
            figure.add(spans, "", self.kind(line), line.premises.clone());
            // `add` would put brackets around the label, which has them already.
            figure.lines[index].rule.clone_from(&line.label);
        }
        figure
    }

    fn kind(&self, line: &Line) -> Kind {
        match (line.kind, &self.task.system.calculus.signs) {
            // The axiom of an n-sequent calculus is no identity, and is drawn with a bar.
            (LineKind::Axiom, Signs::Values(_)) | (LineKind::Inference, _) => Kind::Inference,
            (LineKind::Axiom, _) => Kind::Identity,
            (LineKind::Weakening, _) => Kind::Weakening,
        }
    }

    /// Puts the last line in the writer's order, on which the id of a claim with tables depends. An
    /// n-sequent has no sides, and stays as it is.
    fn restate_conclusion(&self, figure: &mut Figure, printer: &Printer) {
        if self.task.system.name == Name::SfSix {
            return;
        }
        let Some(shown) = figure.lines.last_mut() else { return };
        let Some(last) = self.derivation.lines().last() else { return };
        let sides = [LEFT, RIGHT].map(|side| {
            let span = |member: &Member| {
                let said = self.task.goals().said_by(member, side);
                let is_principal = said.is_some_and(|said| !last.principal.is_disjoint(&said));
                printer.span_after(member.set, &member.term, is_principal)
            };
            self.task.statement.conclusion.sides[side].iter().map(span).collect()
        });
        shown.sequent = Span::sequent(sides, '⇒');
    }
}

fn estimated_bytes(line: &Line) -> usize {
    let formulas = BTreeSet::from_iter(line.sequent.iter().map(|literal| &literal.term));
    let symbols: usize = formulas.into_iter().map(Term::size).sum();
    BYTES_A_SYMBOL * (line.sequent.len() + symbols)
}

fn shows_a_set(figure: &Figure) -> bool {
    figure.lines.iter().flat_map(|line| line.tokens()).any(|token| &*token.text == "{")
}

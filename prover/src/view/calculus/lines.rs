//! Turns the lines of a validated derivation into those of a figure.

use super::printer::Printer;
use crate::calculus::sequent::by_formula;
use crate::calculus::signs::Signs;
use crate::calculus::validated::{Derivation, Line, LineKind};
use crate::view::figure::{Figure, Kind, Span};
use std::collections::HashMap;

/// Returns the figure, and the indices that the ends of the derivation have in it. A compact figure still
/// has its weakenings, but without their sequents.
pub fn figure(
    derivation: &Derivation,
    signs: &Signs,
    printer: &Printer,
    is_compact: bool,
) -> (Figure, Vec<usize>) {
    let lines = derivation.lines();
    let mut writer = Writer {
        lines,
        signs,
        printer,
        is_compact,
        figure: Figure::default(),
        axioms: HashMap::new(),
    };
    let is_written = writer.written_as_they_are(derivation.ends());
    // A line that is not written as it is keeps a number that nothing cites.
    let mut indices = vec![0; lines.len()];
    for (index, line) in lines.iter().enumerate().filter(|&(index, _)| is_written[index]) {
        let mut premises = Vec::new();
        for (position, &premise) in line.premises.iter().enumerate() {
            premises.push(writer.axiom_as_a_premise(line, position).unwrap_or(indices[premise]));
        }
        indices[index] = writer.add(line, premises);
    }
    (writer.figure, derivation.ends().iter().map(|&end| indices[end]).collect())
}

struct Writer<'a> {
    lines: &'a [Line],
    signs: &'a Signs,
    printer: &'a Printer<'a>,
    is_compact: bool,
    figure: Figure,
    /// The axioms that have been written as premises, with their indices in the figure.
    axioms: HashMap<Vec<Span>, usize>,
}

impl Writer<'_> {
    /// Tells of each line whether some other needs it in the form that the derivation has.
    fn written_as_they_are(&self, ends: &[usize]) -> Vec<bool> {
        let mut is_written = vec![false; self.lines.len()];
        for &end in ends {
            is_written[end] = true;
        }
        for (index, line) in self.lines.iter().enumerate().rev() {
            for (position, &premise) in line.premises.iter().enumerate() {
                is_written[premise] |=
                    is_written[index] && self.axiom_of_sets(line, position).is_none();
            }
        }
        is_written
    }

    /// Where signs are sets, finds the axiom of which a premise of an inference is a weakening.
    fn axiom_of_sets(&self, line: &Line, position: usize) -> Option<&Line> {
        if !matches!(self.signs, Signs::Sets(_)) || line.kind != LineKind::Inference {
            return None;
        }
        let mut premise = &self.lines[line.premises[position]];
        while premise.kind == LineKind::Weakening {
            premise = &self.lines[premise.premises[0]];
        }
        if premise.kind == LineKind::Axiom { Some(premise) } else { None }
    }

    /// Writes such a premise as it is. Its formula has one sign from the context and one from the rule,
    /// which together have every value. Joined into one, they would make every such premise `p ⇒ p`.
    fn axiom_as_a_premise(&mut self, line: &Line, position: usize) -> Option<usize> {
        let axiom = self.axiom_of_sets(line, position)?;
        let (formula, _) = by_formula(&axiom.sequent).pop_first()?;
        let whole = if self.is_compact { axiom } else { &self.lines[line.premises[position]] };
        let mut added = line.added[position].clone();
        added.retain(|literal| literal.term == *formula);
        let mut context = &whole.sequent - &added;
        context.extend(&line.sequent & &axiom.sequent);
        let spans = self.printer.spans_in_parts(&[&context, &added], &axiom.principal);
        if let Some(&known) = self.axioms.get(&spans) {
            return Some(known);
        }
        let index =
            self.figure.add(spans.clone(), self.signs.axiom_label(), Kind::Identity, Vec::new());
        self.axioms.insert(spans, index);
        Some(index)
    }

    fn add(&mut self, line: &Line, premises: Vec<usize>) -> usize {
        // A compact figure drops the weakenings, and needs the sequent only of a final one.
        let is_final = self.lines.last().is_some_and(|last| std::ptr::eq(last, line));
        let is_dropped = self.is_compact && line.kind == LineKind::Weakening && !is_final;
        let spans = if is_dropped {
            Vec::new()
        } else {
            self.printer.spans(&line.sequent, &line.principal)
        };
        let index = self.figure.add(spans, "", self.kind(line), premises);
        // `add` would put brackets around the label, which has them already.
        self.figure.lines[index].rule.clone_from(&line.label);
        index
    }

    fn kind(&self, line: &Line) -> Kind {
        match (line.kind, self.signs) {
            // The axiom of an n-sequent calculus is no identity, and is drawn with a bar.
            (LineKind::Axiom, Signs::Values(_)) | (LineKind::Inference, _) => Kind::Inference,
            (LineKind::Axiom, _) => Kind::Identity,
            (LineKind::Weakening, _) => Kind::Weakening,
        }
    }
}

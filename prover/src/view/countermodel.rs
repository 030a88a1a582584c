//! A countermodel with the value of each subformula.

use super::paper_style::{Budget, TooLarge};
use super::{Format, dot, html, latex, summary};
use crate::proof::table::{all_formulas, mark_operands, print_formula};
use gsix_check::{Node, Side, Value, Verified};

const MOST_SUBFORMULAS: usize = 300;
const SUBFORMULA_BYTES: usize = 200;

pub struct Subformula {
    pub text: String,
    pub value: Value,
    /// Set for a formula of the sequent itself.
    pub side: Option<Side>,
}

pub struct Countermodel<'a> {
    pub verified: &'a Verified,
    pub statement: String,
    pub variables: Vec<(&'a str, Value)>,
    /// Operands first. If there are too many, the formulas of the sequent are preferred.
    pub subformulas: Vec<Subformula>,
    pub omitted: usize,
}

impl<'a> Countermodel<'a> {
    pub fn new(
        verified: &'a Verified,
        valuation: &[Value],
        budget: Budget,
    ) -> Result<Self, TooLarge> {
        let (sequent, formulas) = (verified.sequent(), &verified.sequent().formulas);
        let statement = sequent.print(false, budget.sequent_bytes);
        if statement.contains('…') || valuation.len() > budget.lines {
            return Err(TooLarge);
        }
        let values = formulas.evaluate(valuation);
        let mut sides = vec![None; values.len()];
        sequent.signed().for_each(|signed| sides[signed.formula().index()] = Some(signed.side()));
        // The table may hold variables and formulas that the sequent does not.
        let mut used = Vec::from_iter(sides.iter().map(Option::is_some));
        mark_operands(formulas, &mut used);
        let all = all_formulas(formulas).filter(|formula| used[formula.index()]);
        let is_variable = |formula| matches!(formulas.node(formula), Node::Variable(_));
        let mut shown =
            Vec::from_iter(all.filter(|&f| sides[f.index()].is_some() || !is_variable(f)));
        let omitted = shown.len().saturating_sub(MOST_SUBFORMULAS);
        shown.sort_by_key(|formula| sides[formula.index()].is_none());
        shown.truncate(MOST_SUBFORMULAS);
        shown.sort();
        let subformulas = shown.into_iter().map(|formula| Subformula {
            text: print_formula(formulas, formula, SUBFORMULA_BYTES),
            value: values[formula.index()],
            side: sides[formula.index()],
        });
        let names = formulas.names().iter().map(String::as_str);
        // In a certificate the variables are the first formulas.
        let variables = names.zip(valuation.iter().copied()).zip(&used).filter(|(_, used)| **used);
        let variables = variables.map(|(pair, _)| pair).collect();
        Ok(Self { verified, statement, variables, subformulas: subformulas.collect(), omitted })
    }

    pub fn show(&self, format: Format) -> String {
        match format {
            Format::Text { style, .. } => style.spell(&(self.lines().join("\n") + "\n")),
            Format::Latex { standalone } => latex::countermodel(self, standalone),
            Format::Html => html::countermodel(self),
            Format::Dot => dot::note(&self.lines()),
        }
    }

    /// As in `p = b, q = 0`.
    pub fn valuation(&self) -> String {
        Vec::from_iter(self.variables.iter().map(|(name, v)| format!("{name} = {}", v.name())))
            .join(", ")
    }

    /// The form that `gsix import` reads.
    fn lines(&self) -> Vec<String> {
        let mut lines =
            vec![format!("# {}", summary::headline(self.verified)), self.statement.clone()];
        lines.push(format!("countermodel: {}", self.valuation()).trim_end().into());
        for Subformula { text, value, side } in &self.subformulas {
            let role = side.map(|side| format!("  ({})", role(side))).unwrap_or_default();
            lines.push(format!("#   {text} = {}{role}", value.name()));
        }
        lines.extend((self.omitted > 0).then(|| format!("#   and {} more", self.omitted)));
        lines
    }
}

/// What a countermodel does to a formula on this side.
pub fn role(side: Side) -> &'static str {
    match side {
        Side::Left => "left, designated",
        Side::Right => "right, not designated",
    }
}

//! Sheets as plain text, which `gsix import` reads unless it is a tree.

use super::Layout;
use super::phrases::{RULES_USED, in_braces, role};
use crate::view::figure::{Body, Figure, Line, Model, Role, Schema, Sheet, Token, plain};
use std::fmt::Write;
use unicode_width::UnicodeWidthStr;

/// Rules are set in a column, unless that would push them this far right.
const WIDEST_COLUMN: usize = 72;
const TALLEST_TREE: usize = 200;
/// No tree is wider than this, even if one tree is asked for.
const WIDEST_TREE: usize = 10_000;
const GAP: usize = 3;

/// Spells the connectives in ASCII, if the layout asks for that. Names of variables stay as they
/// are, since another name would be another claim.
pub fn spell(text: &str, layout: &Layout) -> String {
    layout.ascii.as_ref().map_or_else(|| text.into(), |ascii| ascii.spell(text))
}

pub(super) fn formula<'a>(tokens: impl IntoIterator<Item = &'a Token>, layout: &Layout) -> String {
    let Some(ascii) = &layout.ascii else { return plain(tokens) };
    let spelled = |token: &Token| match token.role {
        Role::Word | Role::Value => token.clone(),
        role => Token::new(role, ascii.spell(&token.text)),
    };
    plain(&Vec::from_iter(tokens.into_iter().map(spelled)))
}

/// What stands above the evidence. The first line is the verdict.
pub fn caption(sheet: &Sheet, layout: &Layout) -> Vec<String> {
    let name = String::from_iter(sheet.name.iter().flat_map(|name| [name, ": "]));
    let statement = crate::syntax::excerpt::shortened(&formula(&*sheet.statement, layout), 500);
    let mut lines = vec![format!(
        "# {name}{}: {statement}  [{}]",
        sheet.verdict,
        spell(&sheet.evidence, layout)
    )];
    lines.extend(
        sheet
            .expansion
            .iter()
            .map(|sequent| format!("# stands for: {}", formula(&**sequent, layout))),
    );
    let has_digest = !sheet.is_outside_six && sheet.needs_a_heading();
    if has_digest {
        lines.extend(digest(sheet));
    }
    lines.extend(explanations(sheet, layout));
    lines
}

fn digest(sheet: &Sheet) -> Option<String> {
    sheet.hashes.as_ref().map(|[digest, _]| format!("# digest: {digest}"))
}

/// Prints each rule as in `(⇒∧)  ⇒ α ∧ β   from   ⇒ α;  ⇒ β`, with the labels in a column.
pub fn rules(schemas: &[Schema], layout: &Layout) -> Vec<String> {
    let labels = Vec::from_iter(schemas.iter().map(|schema| spell(&schema.rule, layout)));
    let column = labels.iter().map(|label| label.width()).max().unwrap_or(0);
    let rule = |(schema, label): (&Schema, &String)| {
        let premises = Vec::from_iter(schema.premises.iter().map(|one| formula(&**one, layout)));
        let from = if premises.is_empty() { "" } else { "   from   " };
        let padding = " ".repeat(column - label.width());
        let conclusion = formula(&*schema.conclusion, layout);
        format!("{label}{padding}  {conclusion}{from}{}", premises.join(";  "))
    };
    schemas.iter().zip(&labels).map(rule).collect()
}

/// The part of the caption that a verdict does not give.
fn explanations(sheet: &Sheet, layout: &Layout) -> Vec<String> {
    let mut lines =
        Vec::from_iter(sheet.remarks().map(|remark| format!("# {}", spell(remark, layout))));
    if sheet.is_outside_six {
        lines.extend(digest(sheet));
    }
    if sheet.is_outside_six && !sheet.schemas.is_empty() {
        lines.push(format!("# {RULES_USED}:"));
        lines.extend(rules(&sheet.schemas, layout).iter().map(|rule| format!("#   {rule}")));
    }
    if let Body::Derivation(figure, _) = &sheet.body {
        lines.push(format!("# {}", figure.count()));
    }
    for definition in &sheet.definitions {
        let equation = formula(&*definition.equation, layout);
        if !definition.is_users {
            let equation =
                if layout.ascii.is_some() { equation.replace('α', "a") } else { equation };
            lines.push(format!("# {equation}"));
        } else if let Body::Derivation(..) = sheet.body {
            let mut line = format!("def {equation}");
            if let Some(symbol) = &definition.stands_for {
                line += &format!("  # the claim's {}", formula([symbol], layout));
            }
            lines.push(line);
        }
    }
    lines.extend(sheet.preamble.iter().map(|line| spell(line, layout)));
    lines
}

pub fn sheet(sheet: &Sheet, layout: &Layout) -> String {
    let layout = &layout.among(&sheet.names);
    caption(sheet, layout).join("\n") + "\n" + &body(sheet, layout)
}

/// The part of a sheet that a verdict does not give.
pub fn below_a_verdict(sheet: &Sheet, layout: &Layout) -> String {
    let layout = &layout.among(&sheet.names);
    spelled_lines(&explanations(sheet, layout), layout) + &body(sheet, layout)
}

pub fn spelled_lines(lines: &[String], layout: &Layout) -> String {
    lines.iter().map(|line| spell(line, layout) + "\n").collect()
}

fn body(sheet: &Sheet, layout: &Layout) -> String {
    match &sheet.body {
        Body::Derivation(figure, _) => derivation(figure, layout),
        Body::Nothing => String::new(),
        Body::Model(model) => countermodel(model, layout),
        Body::Summary(lines) => spelled_lines(lines, layout),
    }
}

pub(super) fn derivation(figure: &Figure, layout: &Layout) -> String {
    tree(figure, layout).unwrap_or_else(|| numbered(figure, layout))
}

pub(super) fn countermodel(model: &Model, layout: &Layout) -> String {
    let pairs = Vec::from_iter(
        model.variables.iter().map(|(name, value)| format!(" {} = {value}", name.text)),
    );
    let mut text =
        format!("{}\ncountermodel:{}\n", formula(&*model.denial, layout), pairs.join(","));
    if let Some(designated) = &model.designated {
        _ = writeln!(text, "# designated: {}", in_braces(designated));
    }
    if !model.subalgebra.is_empty() {
        _ = writeln!(text, "# subalgebra: {}", model.subalgebra.join(", "));
    }
    for row in &model.formulas {
        let role = if row.role.is_empty() {
            String::new()
        } else {
            format!("  ({})", role(row, in_braces))
        };
        _ = writeln!(text, "#   {} = {}{role}", formula(&*row.formula, layout), row.value);
    }
    if model.omitted > 0 {
        _ = writeln!(text, "#   and {} more", model.omitted);
    }
    text
}

fn numbered(figure: &Figure, layout: &Layout) -> String {
    let sequents = Vec::from_iter(figure.lines.iter().map(|line| formula(line.tokens(), layout)));
    let widths = sequents.iter().map(|sequent| sequent.width());
    let column = widths.filter(|&width| width <= WIDEST_COLUMN).max().unwrap_or(0);
    let digits = figure.lines.last().map_or(0, |last| last.number.to_string().len());
    let mut text = String::new();
    for (line @ Line { number, rule, .. }, sequent) in figure.lines.iter().zip(&sequents) {
        let padding = " ".repeat(column.saturating_sub(sequent.width()) + GAP);
        let reason = format!("{} {}", spell(rule, layout), figure.cited_by(line));
        _ = writeln!(text, "{number:digits$}. {sequent}{padding}{}", reason.trim_end());
    }
    text
}

/// A subtree as rows of one width, the conclusion first.
#[derive(Clone, Default)]
struct Block {
    rows: Vec<String>,
    width: usize,
    /// The columns that the conclusions span.
    start: usize,
    end: usize,
}

impl Block {
    fn beside(mut self, other: &Block) -> Block {
        let offset = self.width + GAP;
        self.rows.resize(self.rows.len().max(other.rows.len()), String::new());
        for (row, more) in self.rows.iter_mut().zip(&other.rows) {
            *row = format!("{row}{}{more}", " ".repeat(offset - row.width()));
        }
        Block { width: offset + other.width, end: offset + other.end, ..self }
    }

    fn above(self, sequent: &str, rule: &str, bar: &str) -> Block {
        let span = (self.end - self.start).max(sequent.width());
        let overhang = (span - (self.end - self.start)) / 2;
        let shift = overhang.saturating_sub(self.start);
        let bar_start = self.start + shift - overhang;
        let start = bar_start + (span - sequent.width()) / 2;
        let indented = |by: usize, text: &str| " ".repeat(by) + text;
        let mut rows = vec![
            indented(start, sequent),
            indented(bar_start, &format!("{} {rule}", bar.repeat(span))),
        ];
        rows.extend(self.rows.iter().map(|row| indented(shift, row)));
        let width = rows.iter().map(|row| row.width()).max().unwrap_or(0);
        Block { rows, width, start, end: start + sequent.width() }
    }
}

/// A tree cannot show a shared subproof only once, so such a figure gets none unless it must.
fn tree(figure: &Figure, layout: &Layout) -> Option<String> {
    if !layout.one_tree && (figure.lines.len() > TALLEST_TREE || figure.shared().contains(&true)) {
        return None;
    }
    let room = if layout.one_tree { WIDEST_TREE } else { layout.columns };
    let mut last_use = vec![usize::MAX; figure.lines.len()];
    for (index, line) in figure.lines.iter().enumerate() {
        line.premises.iter().for_each(|&premise| last_use[premise] = index);
    }
    let mut blocks: Vec<Block> = Vec::new();
    for (index, line) in figure.lines.iter().enumerate() {
        let mut premises = line.premises.iter().map(|&premise| &blocks[premise]);
        let top = premises.next().cloned().map(|first| premises.fold(first, Block::beside));
        let bar = if layout.ascii.is_some() { "-" } else { "─" };
        let block = top.unwrap_or_default().above(
            &formula(line.tokens(), layout),
            &spell(&line.rule, layout),
            bar,
        );
        if block.width > room {
            return None;
        }
        // A block that is not needed again is dropped, to save memory.
        for &premise in &line.premises {
            if last_use[premise] == index {
                blocks[premise] = Block::default();
            }
        }
        blocks.push(block);
    }
    Some(blocks.last()?.rows.iter().rev().map(|row| format!("{}\n", row.trim_end())).collect())
}

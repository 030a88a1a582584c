//! The rows of a listing, and their layout as text.

use crate::calculus::rule::Context;
use crate::view::figure::{Formula, plain};
use unicode_width::UnicodeWidthStr;

/// A column of text is padded to at most this width, so that one long rule does not widen all rows.
const WIDEST_COLUMN: usize = 72;

/// One rule, with what is said before and after it.
pub struct Row {
    pub label: String,
    pub content: Content,
    pub remark: String,
}

pub enum Content {
    Rule {
        premises: Vec<Formula>,
        conclusion: Formula,
    },
    /// The row is a step of streamlining that deletes a rule.
    Deleted,
}

/// Says which contexts a rule allows, in every format.
pub fn context_words(context: Context) -> &'static str {
    match context {
        Context::Any => "any",
        Context::Empty => "none",
        Context::NablaOnTheRight => "only ∇-formulas on the right",
    }
}

/// Prints the sentences of the head as comments, and the rows in three columns.
pub fn text(head: &[String], rows: &[Row]) -> String {
    let mut text = String::from_iter(head.iter().map(|line| format!("# {line}\n")));
    let rules = Vec::from_iter(rows.iter().map(|row| content_text(&row.content)));
    let label_width = column_width(rows.iter().map(|row| &row.label));
    let rule_width = column_width(rules.iter());
    for (row, rule) in rows.iter().zip(&rules) {
        let label = padded(&row.label, label_width);
        let rule = padded(rule, rule_width);
        text += &format!("{label}  {rule}  [{}]\n", row.remark);
    }
    text
}

fn content_text(content: &Content) -> String {
    let Content::Rule { premises, conclusion } = content else { return "deleted".into() };
    let conclusion = plain(&**conclusion);
    if premises.is_empty() {
        return conclusion;
    }
    let premises = Vec::from_iter(premises.iter().map(|premise| plain(&**premise)));
    format!("{conclusion}   from   {}", premises.join(";  "))
}

fn column_width<'a>(cells: impl Iterator<Item = &'a String>) -> usize {
    cells.map(|cell| cell.width()).max().unwrap_or(0).min(WIDEST_COLUMN)
}

fn padded(cell: &str, width: usize) -> String {
    format!("{cell}{}", " ".repeat(width.saturating_sub(cell.width())))
}

//! Lays out the rows of a listing as LaTeX. Widths are estimates, in points.

use super::row::{Content, Row};
use crate::view::figure::Formula;
use crate::view::render::latex::{self, Package, paragraphs};
use crate::view::render::latex_math::{label, math, prose};
use crate::view::render::page_trees::{PAGE_WIDTH, width};
use unicode_width::UnicodeWidthStr;

/// This much space stands between two premises, and between a rule and its words.
const GAP: f64 = 20.0;
/// A character of a label or a remark is about this wide.
const CHARACTER_WIDTH: f64 = 5.0;
/// A page has room for this many tiers of premises.
const TIERS_A_PAGE: usize = 30;

pub fn listing(head: &[String], rows: &[Row], standalone: bool) -> String {
    let mut body = paragraphs(head.iter().map(|line| prose(line)));
    body.extend(rows.iter().map(row));
    latex::document(&body, Package::Bussproofs, standalone)
}

/// Premises that stand side by side.
struct Tier {
    width: f64,
    premises: Vec<String>,
}

/// Lays out a row so that nothing has to be shrunk. A wide rule gets its words above it, and one
/// that fits no page becomes paragraphs.
fn row(row: &Row) -> String {
    let name = label(&row.label);
    let remark = format!("{{\\small {}}}", label(&row.remark));
    let Content::Rule { premises, conclusion } = &row.content else {
        return format!("\\gsixtree{{{name}\\quad deleted\\quad {remark}}}\n");
    };
    let tiers = tiers(premises);
    let rule_width = tiers.iter().map(|tier| tier.width).fold(width(&**conclusion), f64::max);
    if rule_width > PAGE_WIDTH || tiers.len() > TIERS_A_PAGE {
        let mut lines = vec![format!("{name} ${}$\\quad {remark}", math(&**conclusion))];
        lines.extend(premises.iter().map(|premise| format!("\\quad from ${}$", math(&**premise))));
        return paragraphs(lines);
    }
    let rule = fraction(&tiers, conclusion);
    let words_width = CHARACTER_WIDTH * (row.label.width() + row.remark.width()) as f64;
    if rule_width + words_width + GAP <= PAGE_WIDTH {
        format!("\\gsixtree{{{name}\\quad {rule}\\quad {remark}}}\n")
    } else {
        format!("{{\\raggedright {name}\\quad {remark}\\par}}\\nopagebreak\n\\gsixtree{{{rule}}}\n")
    }
}

/// Fills each tier with as many premises as fit across the page.
fn tiers(premises: &[Formula]) -> Vec<Tier> {
    let mut tiers: Vec<Tier> = Vec::new();
    for premise in premises {
        let width = width(&**premise);
        let text = format!("{{{}}}", math(&**premise));
        match tiers.last_mut() {
            Some(tier) if tier.width + GAP + width <= PAGE_WIDTH => {
                tier.width += GAP + width;
                tier.premises.push(text);
            }
            _ => tiers.push(Tier { width, premises: vec![text] }),
        }
    }
    tiers
}

/// Sets the premises above the conclusion. An axiom gets no bar.
fn fraction(tiers: &[Tier], conclusion: &Formula) -> String {
    let below = math(&**conclusion);
    if tiers.is_empty() {
        return format!("${below}$");
    }
    let above =
        Vec::from_iter(tiers.iter().map(|tier| tier.premises.join("\\qquad "))).join("\\\\");
    format!(
        "$\\displaystyle\\frac{{\\begin{{array}}[b]{{@{{}}c@{{}}}}{above}\\end{{array}}}}{{{below}}}$"
    )
}

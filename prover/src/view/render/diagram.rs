//! The order of a logic's values, with each variable of a countermodel beside its value.

use super::markup::{escaped, shading};
use crate::view::figure::{Model, TruthValue};
use std::fmt::Write;
use unicode_width::UnicodeWidthStr;

const LABEL_CHARACTERS: usize = 14;
/// A letter is this many pixels wide. The other lengths are in pixels too.
const LETTER: usize = 10;
const RADIUS: usize = 20;
const GAP: usize = 8;
/// Rows stand further apart if there are few.
const FEW_ROWS: usize = 7;

/// A mean of offsets is multiplied by this, so that it is a whole number for up to six of them.
const MEAN_SCALE: isize = 60;

struct Node {
    label: String,
    radius: usize,
    row: usize,
    /// Twice the node's distance, in columns, from the middle of its row.
    offset: isize,
}

/// The lowest values are in row 0, and each other is just above the highest below it.
fn rows(count: usize, covers: &[[usize; 2]]) -> Vec<usize> {
    let mut rows = vec![0; count];
    for _ in 0..count {
        covers.iter().for_each(|&[low, high]| rows[high] = rows[high].max(rows[low] + 1));
    }
    rows
}

fn nodes(model: &Model, covers: &[[usize; 2]]) -> Vec<Node> {
    let node = |(value, row): (&TruthValue, usize)| {
        let variables = model.variables.iter().filter(|(_, given)| *given == value.name);
        let names = Vec::from_iter(variables.map(|(name, _)| &*name.text)).join(", ");
        let mut label = String::from_iter(names.chars().take(LABEL_CHARACTERS));
        if label.len() < names.len() {
            label.push('…');
        }
        Node { label, radius: RADIUS.max(LETTER * value.name.width() / 2 + 4), row, offset: 0 }
    };
    let mut nodes =
        Vec::from_iter(model.values.iter().zip(rows(model.values.len(), covers)).map(node));
    for row in 0..nodes.len() {
        // Each value stands about above those that it covers, so that few lines cross.
        let mean_offset_below = |&value: &usize| {
            let covered = covers.iter().filter(|&&[_, high]| high == value);
            let offsets = Vec::from_iter(covered.map(|&[low, _]| nodes[low].offset));
            MEAN_SCALE * offsets.iter().sum::<isize>() / offsets.len().max(1) as isize
        };
        let mut values = Vec::from_iter((0..nodes.len()).filter(|&value| nodes[value].row == row));
        values.sort_by_key(mean_offset_below);
        let offsets = (1 - values.len() as isize..).step_by(2);
        for (value, offset) in values.into_iter().zip(offsets) {
            nodes[value].offset = offset;
        }
    }
    nodes
}

pub fn svg(model: &Model, covers: &[[usize; 2]]) -> String {
    let nodes = nodes(model, covers);
    let most = |of: fn(&Node) -> usize| nodes.iter().map(of).max().unwrap_or(0);
    let top = most(|node| node.row);
    let reach = most(|node| node.offset.unsigned_abs());
    let radius = most(|node| node.radius);
    let label = LETTER * most(|node| node.label.width());
    // In a row of two the labels point outwards. In a longer one they stand between the values.
    let column = 2 * (radius + GAP) + if reach > 1 { label + GAP } else { 8 * GAP };
    let step = if top < FEW_ROWS { 70 } else { 2 * RADIUS + GAP };
    let middle = reach * column / 2 + radius + 2 * GAP + label;
    let (width, height) = (2 * middle, top * step + 2 * (RADIUS + GAP));
    let centre = |node: &Node| {
        (
            middle as isize + node.offset * column as isize / 2,
            (top - node.row) * step + RADIUS + GAP,
        )
    };
    let mut svg = format!(
        "<svg viewBox=\"0 0 {width} {height}\" width=\"{width}\" role=\"img\" aria-label=\"The order of the values\">\n"
    );
    for &[low, high] in covers {
        let (x1, y1) = centre(&nodes[low]);
        let (x2, y2) = centre(&nodes[high]);
        _ = writeln!(svg, "<line x1=\"{x1}\" y1=\"{y1}\" x2=\"{x2}\" y2=\"{y2}\"/>");
    }
    for (value, node) in model.values.iter().zip(&nodes) {
        let (x, y) = centre(node);
        let radius = node.radius;
        let apart = (radius + GAP) as isize;
        let is_within = model.subalgebra.is_empty() || model.subalgebra.contains(&value.name);
        let outside = if is_within { "" } else { " class=\"outside\"" };
        let (beside, anchor) =
            if node.offset < 0 { (x - apart, "end") } else { (x + apart, "start") };
        let name = escaped(&value.name);
        let class = shading(value.is_designated);
        let label = escaped(&node.label);
        _ = writeln!(
            svg,
            "<g{outside}><ellipse cx=\"{x}\" cy=\"{y}\" rx=\"{radius}\" ry=\"{RADIUS}\"{class}/>\
             <text x=\"{x}\" y=\"{y}\" text-anchor=\"middle\">{name}</text></g>\
             <text x=\"{beside}\" y=\"{y}\" text-anchor=\"{anchor}\" class=\"names\" data-value=\"{name}\">{label}</text>"
        );
    }
    svg + "</svg>\n"
}

//! Derivations as plain text: numbered lines, or a tree.

use super::figure::Figure;
use std::fmt::Write;
use unicode_width::UnicodeWidthStr;

/// Spellings that the claim parser reads.
const ASCII: [(char, &str); 22] = [
    ('¬', "~"),
    ('∇', "<>"),
    ('Δ', "[]"),
    ('∘', "circ "),
    ('•', "bullet "),
    ('∧', "&"),
    ('∨', "|"),
    ('⊤', "top"),
    ('⊥', "bot"),
    ('⇒', "=>"),
    ('⇏', "=/>"),
    ('⇔', "<=>"),
    ('⇎', "<=/>"),
    ('≈', "=="),
    ('≉', "=/="),
    ('≤', "<="),
    ('≰', "</="),
    ('→', "->"),
    ('↔', "<->"),
    ('∼', r"\sim "),
    ('⊃', r"\supset "),
    ('…', "..."),
];

/// Rules are set in a column, unless that would push them this far right.
const WIDEST_COLUMN: usize = 72;
const TALLEST_TREE: usize = 200;
const GAP: usize = 3;

#[derive(Clone, Copy, Default)]
pub struct Style {
    /// A tree is drawn if it fits this many columns.
    pub width: usize,
    pub ascii: bool,
}

impl Style {
    /// Names of variables stay as they are, since another name would be another claim.
    pub fn spell(self, text: &str) -> String {
        if !self.ascii {
            return text.into();
        }
        let mut spelled = String::with_capacity(text.len());
        for symbol in text.chars() {
            match ASCII.iter().find(|(own, _)| *own == symbol) {
                Some((_, spelling)) => spelled.push_str(spelling),
                None => spelled.push(symbol),
            }
        }
        spelled
    }
}

pub fn derivation(figure: &Figure, style: Style) -> String {
    let caption = figure.caption.iter().map(|line| format!("# {}\n", style.spell(line)));
    String::from_iter(caption) + &tree(figure, style).unwrap_or_else(|| numbered(figure, style))
}

fn numbered(figure: &Figure, style: Style) -> String {
    let sequents = Vec::from_iter(figure.lines.iter().map(|line| style.spell(&line.sequent)));
    let widths = sequents.iter().map(|sequent| sequent.width());
    let column = widths.filter(|&width| width <= WIDEST_COLUMN).max().unwrap_or(0);
    let digits = figure.lines.len().to_string().len();
    let mut text = String::new();
    for (number, (line, sequent)) in (1..).zip(figure.lines.iter().zip(&sequents)) {
        let padding = " ".repeat(column.saturating_sub(sequent.width()) + GAP);
        _ = write!(text, "{number:digits$}. {sequent}{padding}{}", style.spell(&line.rule));
        for (place, premise) in line.premises.iter().enumerate() {
            _ = write!(text, "{} {}", if place == 0 { "" } else { "," }, premise + 1);
        }
        text.push('\n');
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

/// A tree cannot show a shared subproof only once, so such a figure gets none.
fn tree(figure: &Figure, style: Style) -> Option<String> {
    if figure.lines.len() > TALLEST_TREE || figure.shared().contains(&true) {
        return None;
    }
    let mut blocks: Vec<Block> = Vec::new();
    for line in &figure.lines {
        let mut premises = line.premises.iter().map(|&premise| &blocks[premise]);
        let top = premises.next().cloned().map(|first| premises.fold(first, Block::beside));
        let bar = if style.ascii { "-" } else { "─" };
        let block = top.unwrap_or_default().above(
            &style.spell(&line.sequent),
            &style.spell(&line.rule),
            bar,
        );
        blocks.push(Some(block).filter(|block| block.width <= style.width)?);
    }
    Some(blocks.last()?.rows.iter().rev().map(|row| format!("{}\n", row.trim_end())).collect())
}

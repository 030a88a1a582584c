//! Splits a derivation into trees that fit a page, for the formats that are typeset.

use super::Layout;
use crate::view::figure::{Figure, Formula, Kind, Line, Role, Schema, Token};

/// The text block of LaTeX's `article` class, which is narrow, is this many points wide.
pub const PAGE_WIDTH: f64 = 345.0;
/// A greater width that the user gives, in points, counts as this when a tree is scaled.
pub const WIDEST_SCALED_TREE: f64 = 5000.0;
const LEAST_WIDTH: f64 = 100.0;
/// A tree may be shrunk to this before it is split. Less would be hard to read.
const LEAST_SCALE: f64 = 0.8;
/// A tree may be as high as this many lines of text.
const PAGE_HEIGHT: f64 = 30.0;
const GAP: f64 = 15.0;
const LABEL_ROOM: f64 = 45.0;
/// bussproofs has no wider inference.
const MOST_PREMISES: usize = 5;
/// A rule with more rows of premises is written as a paragraph, which a page can break.
const MOST_ROWS_OF_PREMISES: usize = 8;

pub struct Sequent<'a> {
    pub line: &'a Line,
    /// If the sequent must be set as a paragraph, this is its width in points.
    pub width: Option<usize>,
}

/// A tree is a list of these, each after its premises.
pub enum Item<'a> {
    /// An identity is drawn with no bar.
    Identity(Sequent<'a>),
    /// A subproof with its number, and the sequent that it proves.
    Cited(usize, Sequent<'a>),
    /// Subproofs that are too many to stand side by side are cited in rows, which make one premise.
    CitedInRows(Vec<(usize, Sequent<'a>)>),
    /// An inference has its conclusion, and the number of its premises.
    Inference(Sequent<'a>, usize),
}

pub struct Tree<'a> {
    /// The number by which the subproof is cited. The main proof has none.
    pub number: Option<usize>,
    pub items: Vec<Item<'a>>,
}

/// Estimates the width of a formula in points, when it is set in Computer Modern at 10 pt.
pub fn width<'a>(tokens: impl IntoIterator<Item = &'a Token>) -> f64 {
    let of = |symbol: char| match symbol {
        '\'' | ',' | ';' => 2.8,
        '(' | ')' | '_' => 3.9,
        '∘' | '•' | '0'..='9' => 5.0,
        '∇' | 'Δ' | 'm' | 'w' | 'A'..='Z' | '⊥' | '⊤' => 8.4,
        '¬' | '∧' | '∨' => 6.7,
        'a'..='z' => 5.2,
        'À'..='ÿ' | 'Α'..='ω' => 6.4,
        // LaTeX writes such a letter as its code point.
        _ if symbol.is_alphanumeric() => 48.0,
        _ => 10.0,
    };
    let space = |role| match role {
        Role::Infix => 4.5,
        Role::Relation => 5.6,
        Role::Pause => 1.7,
        Role::Word | Role::Value | Role::Tight => 0.0,
    };
    tokens
        .into_iter()
        .map(|token| space(token.role) + token.text.chars().map(of).sum::<f64>())
        .sum()
}

/// Breaks the premises of a rule into rows that fit above its bar. Returns `None` if one sequent is too
/// wide for that.
pub fn rows_of_premises<'a>(schema: &'a Schema, layout: &Layout) -> Option<Vec<Vec<&'a Formula>>> {
    const RULE_GAP: f64 = 20.0;
    let room = layout.points.unwrap_or(PAGE_WIDTH) - RULE_GAP - label_width(&schema.rule);
    if width(&*schema.conclusion) > room {
        return None;
    }
    let mut rows = Vec::<Vec<_>>::new();
    let mut room_in_row = 0.0;
    for premise in &schema.premises {
        let needed = RULE_GAP + width(&**premise);
        if needed > room {
            return None;
        }
        if needed > room_in_row {
            rows.push(Vec::new());
            room_in_row = room;
        }
        room_in_row -= needed;
        rows.last_mut()?.push(premise);
    }
    if rows.len() > MOST_ROWS_OF_PREMISES { None } else { Some(rows) }
}

/// Estimates the width of a rule's label, in points.
fn label_width(rule: &str) -> f64 {
    6.0 * rule.chars().count() as f64
}

#[derive(Clone, Copy, Default)]
struct Size {
    width: f64,
    height: f64,
}

fn side_by_side(sizes: impl Iterator<Item = Size>) -> Size {
    let beside =
        |a: Size, b: Size| Size { width: a.width + GAP + b.width, height: a.height.max(b.height) };
    sizes.reduce(beside).unwrap_or_default()
}

struct Splitter<'a> {
    figure: &'a Figure,
    page: f64,
    /// A tree may be shrunk to this before it is split.
    least_scale: f64,
    widths: Vec<f64>,
}

impl<'a> Splitter<'a> {
    /// The size of a line's sequent, where so many stand side by side.
    fn size(&self, line: usize, neighbours: usize) -> Size {
        let room = (self.page - LABEL_ROOM + GAP) / neighbours as f64 - GAP;
        let room = room.max(LEAST_WIDTH / 2.0);
        let natural = self.widths[line];
        // A paragraph's lines are never quite full.
        let height = if natural <= room { 1.0 } else { (1.2 * natural / room).ceil() };
        Size { width: natural.min(room), height }
    }

    fn sequent(&self, line: usize, neighbours: usize) -> Sequent<'a> {
        let width = self.size(line, neighbours).width;
        let is_paragraph = width < self.widths[line];
        Sequent {
            line: &self.figure.lines[line],
            width: if is_paragraph { Some(width as usize) } else { None },
        }
    }

    /// Whether a line's premises, if all are cited, are too many or too long for one row.
    fn cites_in_rows(&self, line: &Line) -> bool {
        let count = line.premises.len();
        let row = side_by_side(line.premises.iter().map(|&premise| self.size(premise, count)));
        count > MOST_PREMISES || count > 1 && row.height > 3.0
    }

    /// Which lines end a numbered subproof: the shared ones, and the largest premises of a line that
    /// would not fit.
    fn split(&self) -> Vec<bool> {
        let mut apart = self.figure.shared();
        let mut sizes: Vec<Size> = Vec::new();
        for (index, line) in self.figure.lines.iter().enumerate() {
            let conclusion = self.size(index, 1);
            let count = line.premises.len();
            let label =
                if line.kind == Kind::Identity { 0.0 } else { 4.0 + label_width(&line.rule) };
            // The label of a branching rule hangs beside its premises, unless those above reach further.
            let overhang = if count > 1 { label / 2.0 } else { 0.0 };
            let cited = |premise| Size {
                height: 1.0 + self.size(premise, count).height,
                ..self.size(premise, count)
            };
            let size = loop {
                let above =
                    line.premises.iter().map(|&p| if apart[p] { cited(p) } else { sizes[p] });
                let top = side_by_side(above);
                let size = Size {
                    width: (top.width + overhang).max(conclusion.width + label),
                    height: top.height + conclusion.height,
                };
                let fits = size.width * self.least_scale <= self.page
                    && size.height <= PAGE_HEIGHT
                    && count <= MOST_PREMISES;
                let area =
                    |premise: &&usize| (sizes[**premise].width * sizes[**premise].height) as u64;
                match line.premises.iter().filter(|&&premise| !apart[premise]).max_by_key(area) {
                    Some(&largest) if !fits => apart[largest] = true,
                    None if self.cites_in_rows(line) => {
                        let rows = line.premises.iter().map(|&premise| self.size(premise, 1));
                        break rows.fold(conclusion, |all, row| Size {
                            width: all.width.max(row.width + label + 2.0 * GAP),
                            height: all.height + row.height,
                        });
                    }
                    _ => break size,
                }
            };
            sizes.push(size);
        }
        apart
    }

    fn items(&self, root: usize, numbers: &[Option<usize>]) -> Vec<Item<'a>> {
        let mut items = Vec::new();
        let mut pending = vec![(root, 1)];
        // The walk goes from the conclusion up and from right to left, which is the wanted order reversed.
        while let Some((index, neighbours)) = pending.pop() {
            let line = &self.figure.lines[index];
            let count = line.premises.len();
            let cited =
                || line.premises.iter().map(|&p| Some((numbers[p]?, self.sequent(p, 1)))).collect();
            match numbers[index] {
                Some(number) if index != root => {
                    items.push(Item::Cited(number, self.sequent(index, neighbours)))
                }
                _ if line.kind == Kind::Identity => {
                    items.push(Item::Identity(self.sequent(index, 1)))
                }
                _ if self.cites_in_rows(line)
                    && let Some(rows) = cited() =>
                {
                    items.extend([
                        Item::Inference(self.sequent(index, 1), 1),
                        Item::CitedInRows(rows),
                    ]);
                }
                _ => {
                    items.push(Item::Inference(self.sequent(index, 1), count));
                    pending.extend(line.premises.iter().map(|&premise| (premise, count)));
                }
            }
        }
        items.reverse();
        items
    }
}

/// Each subproof comes before the trees that cite it.
pub fn trees<'a>(figure: &'a Figure, layout: &Layout) -> Vec<Tree<'a>> {
    split(figure, layout, LEAST_SCALE)
}

/// Splits a derivation so that no tree needs to be shrunk. Returns `None` if numbered lines would read
/// better: if there are many trees, or a sequent must be broken, or premises must be stacked.
pub fn unscaled_trees<'a>(figure: &'a Figure, layout: &Layout) -> Option<Vec<Tree<'a>>> {
    const MOST_TREES: usize = 3;
    let trees = split(figure, layout, 1.0);
    let is_whole = |item: &Item| match item {
        Item::Identity(one) | Item::Cited(_, one) | Item::Inference(one, _) => one.width.is_none(),
        Item::CitedInRows(_) => false,
    };
    let reads_well =
        trees.len() <= MOST_TREES && trees.iter().flat_map(|tree| &tree.items).all(is_whole);
    if reads_well || layout.one_tree { Some(trees) } else { None }
}

/// The width in ems of the column in which numbered lines have their rules and premises.
pub fn reason_width(figure: &Figure) -> f64 {
    const WIDEST: f64 = 9.0;
    const LETTER: f64 = 0.6;
    let letters = |line: &Line| line.rule.chars().count() + figure.cited_by(line).len();
    let most_letters = figure.lines.iter().map(letters).max().unwrap_or(0);
    WIDEST.min(1.0 + LETTER * most_letters as f64)
}

fn split<'a>(figure: &'a Figure, layout: &Layout, least_scale: f64) -> Vec<Tree<'a>> {
    let page = if layout.one_tree {
        f64::MAX
    } else {
        layout.points.unwrap_or(PAGE_WIDTH).max(LEAST_WIDTH)
    };
    let widths = figure.lines.iter().map(|line| width(line.tokens())).collect();
    let splitter = Splitter { figure, page, least_scale, widths };
    let mut apart =
        if layout.one_tree { vec![false; figure.lines.len()] } else { splitter.split() };
    for line in figure.lines.iter().filter(|line| line.premises.len() > MOST_PREMISES) {
        line.premises.iter().for_each(|&premise| apart[premise] = true);
    }
    let mut unused_numbers = 1..;
    let number = |&is_apart: &bool| if is_apart { unused_numbers.next() } else { None };
    let numbers = Vec::from_iter(apart.iter().map(number));
    let roots = (0..apart.len()).filter(|&line| apart[line] || line + 1 == apart.len());
    roots
        .map(|root| Tree { number: numbers[root], items: splitter.items(root, &numbers) })
        .collect()
}

/// What the subproofs of a claim are numbered after, in a document of several.
pub fn prefix_in_a_document(layout: &Layout, claim_number: usize) -> String {
    format!("{}{claim_number}.", layout.label_prefix)
}

//! Splits a derivation into trees that fit a page, for the formats that are typeset.

use super::Layout;
use crate::view::figure::{Figure, Kind, Line, Role, Token};

/// In points: the text block of LaTeX's `article` class, which is narrow.
pub const PAGE_WIDTH: f64 = 345.0;
const LEAST_WIDTH: f64 = 100.0;
/// A tree may be shrunk to this before it is split. Less would be hard to read.
const LEAST_SCALE: f64 = 0.8;
/// In lines of text.
const PAGE_HEIGHT: f64 = 30.0;
const GAP: f64 = 15.0;
const LABEL_ROOM: f64 = 45.0;
/// bussproofs has no wider inference.
const MOST_PREMISES: usize = 5;

pub struct Sequent<'a> {
    pub line: &'a Line,
    /// If it must be set as a paragraph, of this many points.
    pub width: Option<usize>,
}

/// A tree is a list of these, each after its premises.
pub enum Item<'a> {
    /// With no bar.
    Identity(Sequent<'a>),
    /// A subproof with its number, and the sequent that it proves.
    Cited(usize, Sequent<'a>),
    /// Too many to stand side by side. They make one premise.
    CitedInRows(Vec<(usize, Sequent<'a>)>),
    Inference(Sequent<'a>, usize),
}

pub struct Tree<'a> {
    /// The main proof has none.
    pub number: Option<usize>,
    pub items: Vec<Item<'a>>,
}

/// At 10 pt in Computer Modern, in points.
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
        Role::Word | Role::Tight => 0.0,
    };
    tokens
        .into_iter()
        .map(|token| space(token.role) + token.text.chars().map(of).sum::<f64>())
        .sum()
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
    widths: Vec<f64>,
}

impl<'a> Splitter<'a> {
    /// The size of a line's sequent, where so many stand side by side.
    fn size(&self, line: usize, neighbours: usize) -> Size {
        let room = (self.page - LABEL_ROOM + GAP) / neighbours as f64 - GAP;
        let (room, natural) = (room.max(LEAST_WIDTH / 2.0), self.widths[line]);
        // A paragraph's lines are never quite full.
        let height = if natural <= room { 1.0 } else { (1.2 * natural / room).ceil() };
        Size { width: natural.min(room), height }
    }

    fn sequent(&self, line: usize, neighbours: usize) -> Sequent<'a> {
        let width =
            Some(self.size(line, neighbours).width).filter(|&width| width < self.widths[line]);
        Sequent { line: &self.figure.lines[line], width: width.map(|width| width as usize) }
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
            let (own, count) = (self.size(index, 1), line.premises.len());
            let label = if line.kind == Kind::Identity {
                0.0
            } else {
                4.0 + 6.0 * line.rule.chars().count() as f64
            };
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
                    width: (top.width + overhang).max(own.width + label),
                    height: top.height + own.height,
                };
                let fits = size.width * LEAST_SCALE <= self.page
                    && size.height <= PAGE_HEIGHT
                    && count <= MOST_PREMISES;
                let area =
                    |premise: &&usize| (sizes[**premise].width * sizes[**premise].height) as u64;
                match line.premises.iter().filter(|&&premise| !apart[premise]).max_by_key(area) {
                    Some(&largest) if !fits => apart[largest] = true,
                    None if self.cites_in_rows(line) => {
                        let rows = line.premises.iter().map(|&premise| self.size(premise, 1));
                        break rows.fold(own, |all, row| Size {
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
        let (mut items, mut pending) = (Vec::new(), vec![(root, 1, true)]);
        // From the conclusion up and from right to left, which is the wanted order reversed.
        while let Some((index, neighbours, is_root)) = pending.pop() {
            let (line, count) =
                (&self.figure.lines[index], self.figure.lines[index].premises.len());
            let cited =
                || line.premises.iter().map(|&p| Some((numbers[p]?, self.sequent(p, 1)))).collect();
            match numbers[index] {
                Some(number) if !is_root => {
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
                    pending.extend(line.premises.iter().map(|&premise| (premise, count, false)));
                }
            }
        }
        items.reverse();
        items
    }
}

/// Each subproof comes before the trees that cite it.
pub fn trees<'a>(figure: &'a Figure, layout: &Layout) -> Vec<Tree<'a>> {
    let page = if layout.one_tree {
        f64::MAX
    } else {
        layout.points.unwrap_or(PAGE_WIDTH).max(LEAST_WIDTH)
    };
    let widths = figure.lines.iter().map(|line| width(line.tokens())).collect();
    let splitter = Splitter { figure, page, widths };
    let mut apart =
        if layout.one_tree { vec![false; figure.lines.len()] } else { splitter.split() };
    for line in figure.lines.iter().filter(|line| line.premises.len() > MOST_PREMISES) {
        line.premises.iter().for_each(|&premise| apart[premise] = true);
    }
    let mut count = 1..;
    let numbers = Vec::from_iter(apart.iter().map(|&apart| apart.then(|| count.next())?));
    let roots = (0..apart.len()).filter(|&line| apart[line] || line + 1 == apart.len());
    roots
        .map(|root| Tree { number: numbers[root], items: splitter.items(root, &numbers) })
        .collect()
}

/// What the subproofs of a sheet are numbered after. In a report, that is also the sheet's number.
pub fn prefix(layout: &Layout, sheet: usize) -> String {
    let own = if layout.is_report { format!("{}.", sheet + 1) } else { String::new() };
    layout.label_prefix.clone() + &own
}

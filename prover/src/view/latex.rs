//! Derivations for the LaTeX package bussproofs, split into subproofs that fit a page.

use super::countermodel::{Countermodel, role};
use super::figure::{Figure, Line};
use super::latex_math::{math, prose, width};
use std::fmt::Write;

/// In points: the text block of the `article` class, which is narrower than our own pages.
const PAGE_WIDTH: usize = 345;
/// In lines of text.
const PAGE_HEIGHT: usize = 30;
/// A wider sequent is set as a paragraph.
const SEQUENT_WIDTH: usize = 280;
const GAP: usize = 24;
const INFERENCES: [&str; 6] =
    ["Axiom", "UnaryInf", "BinaryInf", "TrinaryInf", "QuaternaryInf", "QuinaryInf"];

/// Widths are estimated, so a tree that is still too wide is scaled down.
const MACROS: &str = r"% Needs the packages amssymb, bussproofs and graphicx.
\providecommand{\gsixtree}[1]{\begin{center}\sbox0{#1}%
  \ifdim\wd0>\linewidth\resizebox{\linewidth}{!}{\usebox0}\else\usebox0\fi\end{center}}
";

pub fn document(body: &str, standalone: bool) -> String {
    if !standalone {
        return format!("{MACROS}{body}");
    }
    let preamble = "\\documentclass{article}\n\\usepackage{amssymb,bussproofs,graphicx}\n";
    format!("{preamble}\\begin{{document}}\n{MACROS}{body}\\end{{document}}\n")
}

pub fn paragraphs(lines: impl IntoIterator<Item = String>) -> String {
    let lines = String::from_iter(lines.into_iter().map(|line| line + "\\par\n"));
    format!("\\begin{{flushleft}}\n{lines}\\end{{flushleft}}\n")
}

pub fn summary(lines: &[String], standalone: bool) -> String {
    document(&paragraphs(lines.iter().map(|line| prose(line))), standalone)
}

pub fn countermodel(model: &Countermodel, standalone: bool) -> String {
    let under = if model.variables.is_empty() {
        "every valuation".into()
    } else {
        format!("${}$", math(&model.valuation()))
    };
    let mut lines = vec![format!("${}$, since under {under}:\\smallskip", math(&model.statement))];
    for row in &model.subformulas {
        let role = row.side.map(|side| format!("\\quad ({})", role(side))).unwrap_or_default();
        lines.push(format!("\\quad ${} = {}${role}", math(&row.text), row.value.name()));
    }
    lines.extend((model.omitted > 0).then(|| format!("\\quad and {} more", model.omitted)));
    document(&paragraphs(lines), standalone)
}

pub fn derivation(figure: &Figure, standalone: bool) -> String {
    let named = split(figure);
    let mut names = vec![None; named.len()];
    let roots = Vec::from_iter((0..named.len()).filter(|&line| named[line]));
    roots.iter().zip(1..).for_each(|(&line, number)| names[line] = Some(number));
    let mut body =
        String::from_iter(figure.caption.iter().map(|line| format!("% {}\n", prose(line))));
    if let [_, remarks @ ..] = &figure.caption[..]
        && !remarks.is_empty()
    {
        body += &paragraphs(remarks.iter().map(|line| prose(line)));
    }
    for root in roots.into_iter().chain(figure.lines.len().checked_sub(1)) {
        let title =
            names[root].map(|number| format!("{}:\\quad\n", name(number))).unwrap_or_default();
        _ = writeln!(body, "\\gsixtree{{%\n{title}{}\\DisplayProof}}", tree(figure, root, &names));
    }
    document(&body, standalone)
}

fn name(number: usize) -> String {
    format!("$\\mathcal{{D}}_{{{number}}}$")
}

#[derive(Clone, Copy, Default)]
struct Size {
    width: usize,
    height: usize,
}

fn sequent_size(line: &Line) -> Size {
    let width = width(&line.sequent);
    Size { width: width.min(SEQUENT_WIDTH), height: 1 + width / SEQUENT_WIDTH }
}

/// Whether the named premises of a line have room to repeat their sequents.
fn cites_in_full(figure: &Figure, line: &Line) -> bool {
    let widths = line.premises.iter().map(|&premise| sequent_size(&figure.lines[premise]));
    let Size { width, height } = side_by_side(widths);
    line.premises.len() < INFERENCES.len() && width <= SEQUENT_WIDTH && height < PAGE_HEIGHT / 4
}

fn side_by_side(sizes: impl Iterator<Item = Size>) -> Size {
    let beside =
        |a: Size, b: Size| Size { width: a.width + GAP + b.width, height: a.height.max(b.height) };
    sizes.reduce(beside).unwrap_or_default()
}

/// Which lines end a named subproof: the shared ones, and the largest premises of a line that
/// would not fit.
fn split(figure: &Figure) -> Vec<bool> {
    let mut named = figure.shared();
    let mut sizes: Vec<Size> = Vec::new();
    for line in &figure.lines {
        let cited = |premise: usize| match cites_in_full(figure, line) {
            true => Size {
                height: 1 + sequent_size(&figure.lines[premise]).height,
                ..sequent_size(&figure.lines[premise])
            },
            false => Size { width: GAP, height: 1 },
        };
        let size = loop {
            let top = side_by_side(
                line.premises.iter().map(|&p| if named[p] { cited(p) } else { sizes[p] }),
            );
            let (own, label) = (sequent_size(line), width(&line.rule));
            let size =
                Size { width: top.width.max(own.width + label), height: top.height + own.height };
            let fits = size.width <= PAGE_WIDTH
                && size.height <= PAGE_HEIGHT
                && line.premises.len() < INFERENCES.len();
            match line
                .premises
                .iter()
                .filter(|&&p| !named[p])
                .max_by_key(|&&p| sizes[p].width * sizes[p].height)
            {
                Some(&largest) if !fits => named[largest] = true,
                _ => break size,
            }
        };
        sizes.push(size);
    }
    named
}

fn sequent(line: &Line) -> String {
    match width(&line.sequent) {
        0..=SEQUENT_WIDTH => format!("${}$", math(&line.sequent)),
        _ => format!("\\parbox[b]{{{SEQUENT_WIDTH}pt}}{{\\centering ${}$}}", math(&line.sequent)),
    }
}

fn tree(figure: &Figure, root: usize, names: &[Option<usize>]) -> String {
    enum Task {
        Draw(usize),
        Print(String),
    }
    let (mut out, mut tasks) = (String::new(), vec![Task::Draw(root)]);
    while let Some(task) = tasks.pop() {
        let line = match task {
            Task::Draw(index) => &figure.lines[index],
            Task::Print(text) => {
                out += &text;
                continue;
            }
        };
        let label = format!("\\LeftLabel{{\\small {}}}\n", rule_label(&line.rule));
        let conclude =
            |premises: usize| format!("{label}\\{}C{{{}}}\n", INFERENCES[premises], sequent(line));
        let premise = |&premise: &usize| match names[premise].map(name) {
            None => Task::Draw(premise),
            Some(name) if cites_in_full(figure, line) => Task::Print(format!(
                "\\AxiomC{{{name}}}\\noLine\n\\UnaryInfC{{{}}}\n",
                sequent(&figure.lines[premise])
            )),
            Some(name) => Task::Print(format!("\\AxiomC{{{name}}}\n")),
        };
        match line.premises.len() {
            // As in the paper, an identity has no bar.
            0 if line.rule == "(id)" => _ = writeln!(out, "\\AxiomC{{{}}}", sequent(line)),
            count @ 1..=5 => {
                tasks.push(Task::Print(conclude(count)));
                tasks.extend(line.premises.iter().rev().map(premise));
            }
            // bussproofs has no wider inference.
            _ => {
                let cited =
                    Vec::from_iter(line.premises.iter().filter_map(|&p| names[p].map(name)));
                _ = write!(out, "\\AxiomC{{{}}}\n{}", cited.join("\\quad "), conclude(1));
            }
        }
    }
    out
}

/// Connectives in a label are symbols, not operators, so they get no space around them.
pub fn rule_label(rule: &str) -> String {
    let pieces = rule.split_inclusive(|c: char| !c.is_ascii());
    let piece = |piece: &str| {
        let (text, symbol) =
            piece.split_at(piece.find(|c: char| !c.is_ascii()).unwrap_or(piece.len()));
        let text =
            text.replace(|c: char| !c.is_ascii_alphanumeric() && !" ()[]',/.:;".contains(c), "-");
        if symbol.is_empty() { text } else { format!("{text}${{{}}}$", math(symbol).trim_end()) }
    };
    String::from_iter(pieces.map(piece)).replace("$$", "")
}

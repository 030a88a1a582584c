//! A document in LaTeX. It needs no more packages than one derivation does, and no sectioning commands, so
//! that it can stand in any class.

use crate::view::figure::{Figure, Formula};
use crate::view::render::Layout;
use crate::view::render::latex::{self, Package, paragraphs};
use crate::view::render::latex_math::{label, math, prose, typewriter};
use crate::view::render::page_trees;
use crate::view::report::blocks::{Block, ClaimRow, Evidence, Inline, TruthGrid};

/// A grid with more columns than this gets smaller type.
const MOST_COLUMNS_AT_FULL_SIZE: usize = 10;
/// A longer name of a claim is broken, so that its column leaves room for the statements.
const WIDEST_NAME: usize = 22;
/// A typewriter's letter is this many ems wide.
const LETTER: f64 = 0.53;

pub fn document(blocks: &[Block], package: Package, layout: &Layout) -> String {
    let mut body = String::new();
    // No page may end between a heading and the block after it.
    let mut gap = "\\medbreak";
    for one in blocks {
        body += &block(one, gap, package, layout);
        let is_heading = matches!(one, Block::Heading(_) | Block::Subheading(_));
        gap = if is_heading { "\\nobreak" } else { "\\medbreak" };
    }
    latex::document(&body, package, layout.standalone)
}

/// `gap` is the space above a block that needs some.
fn block(block: &Block, gap: &str, package: Package, layout: &Layout) -> String {
    // The penalty keeps a line with whatever follows it.
    let kept = |skip: &str, line: String| {
        format!("\\par{skip}\\noindent {line}\\par\\nobreak\\smallskip\n")
    };
    match block {
        Block::Heading(text) => {
            kept("\\bigbreak", format!("{{\\large\\bfseries {}}}", prose(text)))
        }
        Block::Subheading(text) => kept(gap, format!("\\textbf{{{}}}", prose(text))),
        Block::Paragraph(inlines) => {
            format!("{{\\noindent\\raggedright {}\\par}}\n", paragraph(inlines))
        }
        Block::Lines(lines) => paragraphs(
            lines.iter().map(|line| format!("\\hangindent2em\\quad {}", paragraph(line))),
        ),
        Block::Tables(grids) => {
            let grids = Vec::from_iter(grids.iter().map(grid)).join("\\hskip2em plus1em\n");
            format!("\\begin{{center}}\\lineskip=8pt\n{grids}\n\\end{{center}}\n")
        }
        Block::Claims(rows) => claims(rows),
        Block::Evidence { title, remark, evidence } => {
            let start =
                format!("\\textit{{{}.}} {}", paragraph(&title.inlines()), paragraph(remark));
            match evidence {
                Evidence::Countermodel(model) => {
                    let lines = latex::countermodel(model).join("\\par\n");
                    format!("{gap}{{\\noindent\\raggedright {start}{lines}\\par}}\n")
                }
                Evidence::Derivation(figure, _) => {
                    let derivation = derivation(figure, title.number, package, layout);
                    let derivation = announced(&format!("\\small\n{derivation}"));
                    format!("{gap}{{\\noindent\\raggedright {start}\\par}}{derivation}")
                }
                Evidence::LeftOut => {
                    format!("{gap}{{\\noindent\\raggedright {start}\\par}}\n")
                }
            }
        }
        Block::Commands(commands) => {
            let line =
                |one: &String| format!("\\hangindent2em\\quad{{\\small {}}}", typewriter(one));
            announced(&paragraphs(commands.iter().map(line)))
        }
        Block::Digests(digests) => {
            let line = |(number, digest): &(usize, &str)| {
                format!("\\makebox[3em][r]{{{number}.}}~\\texttt{{{digest}}}")
            };
            announced(&format!("\\scriptsize\n{}", paragraphs(digests.iter().map(line))))
        }
        Block::Rules(schemas) => {
            announced(&paragraphs([latex::rules(schemas.iter().copied(), layout)]))
        }
    }
}

/// Makes a group, such that LaTeX ends no page between it and the line that announces it.
fn announced(content: &str) -> String {
    format!("\\nobreak{{\\csname @beginparpenalty\\endcsname=10000\n{content}}}\n")
}

fn paragraph(inlines: &[Inline]) -> String {
    let piece = |inline: &Inline| match inline {
        Inline::Words(words) => prose(words),
        Inline::Name(name) => typewriter(name),
        Inline::Math(tokens) => format!("${}$", math(&**tokens)),
    };
    inlines.iter().map(piece).collect()
}

fn grid(TruthGrid { rows, labels }: &TruthGrid) -> String {
    let count = rows[0].len();
    let bar = if *labels > 0 { "|" } else { "" };
    let columns = format!("{}{bar}{}", "c".repeat(*labels), "c".repeat(count - labels));
    let row = |cells: &Vec<Formula>| {
        Vec::from_iter(cells.iter().map(|cell| format!("${}$", math(&**cell)))).join(" & ")
    };
    let body = Vec::from_iter(rows[1..].iter().map(row)).join(" \\\\\n");
    let size = if count > MOST_COLUMNS_AT_FULL_SIZE {
        "\\scriptsize\\tabcolsep=2.5pt"
    } else {
        "\\tabcolsep=4pt"
    };
    let table = format!(
        "{size}\\begin{{tabular}}[t]{{{columns}}}\n{} \\\\ \\hline\n\\rule{{0pt}}{{2.2ex}}{body}\n\\end{{tabular}}",
        row(&rows[0])
    );
    format!(
        "\\leavevmode\\sbox0{{{table}}}%\n\\ifdim\\wd0>\\linewidth\\resizebox{{\\linewidth}}{{!}}{{\\usebox0}}\\else\\usebox0\\fi"
    )
}

/// Sets one row of a table as a paragraph, so that a page can end after it. Each entry comes with the
/// width of its column in ems, and the one without a width takes the rest of the line.
fn row(entries: &[(Option<f64>, String)]) -> String {
    let fixed: f64 =
        entries.iter().filter_map(|(width, _)| *width).sum::<f64>() + entries.len() as f64 * 0.6;
    let column = |(width, entry): &(Option<f64>, String)| {
        let width = match width {
            Some(ems) => format!("{ems:.1}em"),
            None => format!("\\dimexpr\\linewidth-{fixed:.1}em"),
        };
        format!("\\parbox[t]{{{width}}}{{\\raggedright\\strut {entry}\\strut}}")
    };
    format!("\\noindent{}\\par\n", Vec::from_iter(entries.iter().map(column)).join("\\hfill\n"))
}

fn number_width(largest: usize) -> Option<f64> {
    Some(0.6 * (largest.to_string().len() + 1) as f64)
}

fn claims(rows: &[ClaimRow]) -> String {
    let longest_name =
        rows.iter().filter_map(|row| row.title.name).map(|name| name.chars().count()).max();
    let longest_verdict = rows.iter().map(|row| row.verdict.len()).max().unwrap_or(0);
    let verdict_width = if longest_verdict > "not derivable".len() {
        8.5
    } else {
        0.5 * longest_verdict as f64 + 0.5
    };
    let last_number = rows.iter().map(|row| row.title.number).max().unwrap_or(0);
    let line = |number: String, name: String, statement: String, verdict: String| {
        let mut entries = vec![(number_width(last_number), number)];
        entries.extend(
            longest_name.map(|letters| (Some(LETTER * letters.clamp(5, WIDEST_NAME) as f64), name)),
        );
        entries.extend([(None, statement), (Some(verdict_width.max(3.5)), verdict)]);
        row(&entries)
    };
    let mut text = String::from("\\medbreak{\\small\\hrule\\nobreak\\smallskip\n");
    text += &line(String::new(), "Name".into(), "Statement".into(), "Verdict".into());
    text += "\\nobreak\\hrule\\nobreak\\smallskip\n";
    for ClaimRow { title, statement, verdict, fails, .. } in rows {
        let verdict =
            if *fails { format!("\\textbf{{{}}}", prose(verdict)) } else { prose(verdict) };
        let name = typewriter(title.name.unwrap_or_default());
        text +=
            &line(format!("{}.", title.number), name, format!("${}$", math(&**statement)), verdict);
    }
    text + "\\nobreak\\smallskip\\hrule}\\bigskip\n"
}

/// A derivation is set as trees if they fit the page unscaled, and else as numbered lines.
fn derivation(figure: &Figure, claim_number: usize, package: Package, layout: &Layout) -> String {
    if let Some(trees) = page_trees::unscaled_trees(figure, layout) {
        return latex::trees(
            &trees,
            &page_trees::prefix_in_a_document(layout, claim_number),
            package,
            layout,
        );
    }
    let reasons =
        Vec::from_iter(figure.lines.iter().map(|line| (label(&line.rule), figure.cited_by(line))));
    let reason_width = page_trees::reason_width(figure);
    let lines = figure.lines.iter().zip(reasons).map(|(line, (rule, cited))| {
        row(&[
            (number_width(figure.lines.len()), format!("{}.", line.number)),
            (None, format!("\\hangindent1em${}$", math(line.tokens()))),
            (Some(reason_width), format!("{rule} {cited}")),
        ])
    });
    format!("\\nobreak\\smallskip\n{}", String::from_iter(lines))
}

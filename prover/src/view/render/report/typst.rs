//! A document in Typst. Users' text stands only in strings.

use crate::view::figure::{Figure, Formula};
use crate::view::render::Layout;
use crate::view::render::page_trees;
use crate::view::render::typst::{self, breakable, math, string, words};
use crate::view::report::blocks::{Block, ClaimRow, Evidence, Inline, TruthGrid};

/// A grid with more columns than this gets smaller type.
const MOST_COLUMNS_AT_FULL_SIZE: usize = 10;

pub fn document(blocks: &[Block], layout: &Layout) -> String {
    typst::opening(layout)
        + &String::from_iter(blocks.iter().map(|one| format!("\n{}\n", block(one, layout))))
}

fn block(block: &Block, layout: &Layout) -> String {
    let sticky =
        |above: &str, content: String| format!("#block(sticky: true, above: {above})[{content}]");
    let lines = |lines: Vec<String>| format!("#pad(left: 1em)[{}]", lines.join(" \\\n"));
    match block {
        Block::Heading(text) => sticky("2em", format!("#text(1.2em, strong({}))", string(text))),
        Block::Subheading(text) => sticky("1.5em", format!("#strong({})", string(text))),
        Block::Paragraph(inlines) => paragraph(inlines),
        Block::Lines(all) => lines(all.iter().map(|line| paragraph(line)).collect()),
        Block::Tables(grids) => {
            format!(
                "#align(center)[{}]",
                Vec::from_iter(grids.iter().map(grid)).join(" #h(2em, weak: true)\n")
            )
        }
        Block::Claims(rows) => claims(rows),
        Block::Evidence { title, remark, evidence } => {
            let start = format!(
                "#emph[{}{}] {}",
                paragraph(&title.inlines()),
                words("."),
                paragraph(remark)
            );
            match evidence {
                Evidence::Countermodel(model) => start + &typst::countermodel(model).join(" \\\n"),
                Evidence::Derivation(figure, _) => {
                    format!(
                        "{}\n#text(0.9em)[\n{}]",
                        sticky("1.2em", start),
                        derivation(figure, title.number, layout)
                    )
                }
                Evidence::LeftOut => start,
            }
        }
        Block::Commands(commands) => {
            lines(commands.iter().map(|one| format!("#raw({})", string(one))).collect())
        }
        Block::Digests(digests) => {
            let cells = digests
                .iter()
                .map(|(number, digest)| format!("\n  \"{number}.\", raw(\"{digest}\"),"));
            format!(
                "#text(0.8em, pad(left: 1em, grid(columns: 2, gutter: 0.6em, align: (right, left),{})))",
                String::from_iter(cells)
            )
        }
        Block::Rules(schemas) => typst::rules(schemas.iter().copied(), layout),
    }
}

fn paragraph(inlines: &[Inline]) -> String {
    let piece = |inline: &Inline| match inline {
        Inline::Words(text) => words(text) + ";",
        Inline::Name(name) => format!("#raw({});", string(&breakable(name))),
        Inline::Math(tokens) => math(&**tokens),
    };
    inlines.iter().map(piece).collect()
}

fn grid(TruthGrid { rows, labels }: &TruthGrid) -> String {
    let count = rows[0].len();
    let row = |cells: &Vec<Formula>| {
        String::from_iter(cells.iter().map(|cell| format!(" [{}],", math(&**cell))))
    };
    let cells = Vec::from_iter(rows.iter().map(row)).join("\n ");
    let size = if count > MOST_COLUMNS_AT_FULL_SIZE { "0.8em" } else { "1em" };
    format!("#gsix-table({size}, {count}, {labels},\n {cells})")
}

fn claims(rows: &[ClaimRow]) -> String {
    let has_names = rows.iter().any(|row| row.title.name.is_some());
    let (columns, heading) =
        if has_names { ("auto, auto, 1fr, auto", "[], [Name]") } else { ("auto, 1fr, auto", "[]") };
    let mut cells = String::new();
    for ClaimRow { title, statement, verdict, fails, .. } in rows {
        cells += &format!("\n  \"{}.\",", title.number);
        if has_names {
            cells += &format!(" raw({}),", string(&breakable(title.name.unwrap_or_default())));
        }
        let verdict = if *fails { format!("strong({})", string(verdict)) } else { string(verdict) };
        cells += &format!(" [{}], {verdict},", math(&**statement));
    }
    let rule = "table.hline(stroke: 0.4pt)";
    format!(
        "#text(0.9em, table(columns: ({columns}), stroke: none, inset: 0.35em,\n  \
         table.header({rule}, {heading}, [Statement], [Verdict], {rule}),{cells}\n  {rule}))"
    )
}

/// A derivation is set as trees if they fit the page unscaled, and else as numbered lines.
fn derivation(figure: &Figure, claim_number: usize, layout: &Layout) -> String {
    if let Some(trees) = page_trees::unscaled_trees(figure, layout) {
        return typst::trees(
            &trees,
            &page_trees::prefix_in_a_document(layout, claim_number),
            layout,
        );
    }
    let cells = figure.lines.iter().map(|line| {
        let reason = string(&format!("{} {}", line.rule, figure.cited_by(line)));
        format!("\n  \"{}.\", [{}], {reason},", line.number, math(line.tokens()))
    });
    let width = page_trees::reason_width(figure);
    format!(
        "#grid(columns: (auto, 1fr, {width:.1}em), gutter: 0.65em, align: (right, left, left),{})\n",
        String::from_iter(cells)
    )
}

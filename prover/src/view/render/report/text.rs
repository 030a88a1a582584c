//! A document as plain text.

use crate::view::figure::{Formula, Schema};
use crate::view::render::Layout;
use crate::view::render::text::{self, formula, spell};
use crate::view::report::blocks::{Block, ClaimRow, Evidence, Inline, TruthGrid};
use unicode_width::UnicodeWidthStr;

/// A wider entry does not widen its column.
const WIDEST_COLUMN: usize = 72;

pub fn document(blocks: &[Block], layout: &Layout) -> String {
    let paragraphs =
        blocks.iter().map(|block| format!("{}\n", self::block(block, layout).trim_end()));
    Vec::from_iter(paragraphs).join("\n")
}

fn block(block: &Block, layout: &Layout) -> String {
    let underlined =
        |heading: &str, stroke: &str| format!("{heading}\n{}", stroke.repeat(heading.width()));
    match block {
        Block::Heading(heading) => underlined(heading, "="),
        Block::Subheading(heading) => underlined(heading, "-"),
        Block::Paragraph(inlines) => paragraph(inlines, layout),
        Block::Lines(lines) => indented(lines.iter().map(|line| paragraph(line, layout))),
        Block::Tables(grids) => {
            Vec::from_iter(grids.iter().map(|one| grid(one, layout))).join("\n")
        }
        Block::Claims(rows) => claims(rows, layout),
        Block::Evidence { title, remark, evidence } => {
            let body = match evidence {
                Evidence::Countermodel(model) => text::countermodel(model, layout),
                Evidence::Derivation(figure, _) => text::derivation(figure, layout),
                Evidence::LeftOut => String::new(),
            };
            let first_line =
                format!("{}. {}", paragraph(&title.inlines(), layout), paragraph(remark, layout));
            format!("{}\n{body}", first_line.trim_end())
        }
        Block::Commands(commands) => indented(commands.iter().cloned()),
        Block::Digests(digests) => aligned(
            digests
                .iter()
                .map(|(number, digest)| vec![format!("{number}."), digest.to_string()])
                .collect(),
        ),
        Block::Rules(schemas) => {
            let schemas = Vec::from_iter(schemas.iter().copied().map(Schema::clone));
            indented(text::rules(&schemas, layout).into_iter())
        }
    }
}

fn paragraph(inlines: &[Inline], layout: &Layout) -> String {
    let piece = |inline: &Inline| match inline {
        Inline::Words(words) => spell(words, layout),
        Inline::Name(name) => name.clone(),
        Inline::Math(tokens) => formula(&**tokens, layout),
    };
    inlines.iter().map(piece).collect()
}

fn indented(lines: impl Iterator<Item = String>) -> String {
    lines.map(|line| format!("  {line}\n")).collect()
}

fn aligned(rows: Vec<Vec<String>>) -> String {
    let width_of = |column: usize| {
        let widths = rows.iter().map(|row| row[column].width());
        widths.filter(|&width| width <= WIDEST_COLUMN).max().unwrap_or(0)
    };
    let widths = Vec::from_iter((0..rows.first().map_or(0, Vec::len)).map(width_of));
    let padded = |(entry, width): (&String, &usize)| {
        format!("{entry}{}  ", " ".repeat(width.saturating_sub(entry.width())))
    };
    indented(
        rows.iter()
            .map(|row| String::from_iter(row.iter().zip(&widths).map(padded)).trim_end().into()),
    )
}

fn grid(TruthGrid { rows, labels }: &TruthGrid, layout: &Layout) -> String {
    let row = |cells: &Vec<_>| {
        let mut entries =
            Vec::from_iter(cells.iter().map(|cell: &Formula| formula(&**cell, layout)));
        entries.insert(*labels, "|".into());
        entries
    };
    aligned(rows.iter().map(row).collect())
}

fn claims(rows: &[ClaimRow], layout: &Layout) -> String {
    let has_names = rows.iter().any(|row| row.title.name.is_some());
    let row = |ClaimRow { title, statement, verdict, fails, .. }: &ClaimRow| {
        let mut entries = vec![format!("{}.", title.number)];
        if has_names {
            entries.push(title.name.unwrap_or_default().into());
        }
        let mark = if *fails { "  <- fails" } else { "" };
        entries.extend([formula(&**statement, layout), format!("{verdict}{mark}")]);
        entries
    };
    aligned(rows.iter().map(row).collect())
}

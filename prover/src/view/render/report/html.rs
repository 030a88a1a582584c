//! A document as one self-contained page.

use crate::view::figure::Formula;
use crate::view::render::Layout;
use crate::view::render::html::{self, Legend, MARKED, SHADED, formula};
use crate::view::render::markup::escaped;
use crate::view::report::blocks::{Block, ClaimRow, Evidence, Inline, TruthGrid};

pub fn document(blocks: &[Block], layout: &Layout) -> String {
    let rows = Vec::from_iter(
        blocks
            .iter()
            .flat_map(|block| if let Block::Claims(rows) = block { &rows[..] } else { &[] }),
    );
    let noun = rows.first().map_or("Claim", |row| row.title.noun).to_lowercase();
    let title = format!("{} {noun}{}", rows.len(), if rows.len() == 1 { "" } else { "s" });
    let body = String::from_iter(blocks.iter().map(|one| block(one, layout) + "\n"));
    let is_derived =
        |one: &Block| matches!(one, Block::Evidence { evidence: Evidence::Derivation(..), .. });
    let marked = if blocks.iter().any(is_derived) { MARKED } else { "" };
    let legend = format!("<p class=\"count\">{SHADED} {marked}</p>\n");
    html::page(&title, &format!("<main class=\"report\">\n{body}{legend}</main>\n"))
}

fn block(block: &Block, layout: &Layout) -> String {
    match block {
        Block::Heading(text) => format!("<h1>{}</h1>", escaped(text)),
        Block::Subheading(text) => format!("<h2>{}</h2>", escaped(text)),
        Block::Paragraph(inlines) => format!("<p>{}</p>", paragraph(inlines)),
        Block::Lines(lines) => {
            format!(
                "<p class=\"indented\">{}</p>",
                Vec::from_iter(lines.iter().map(|line| paragraph(line))).join("<br>\n")
            )
        }
        Block::Tables(grids) => {
            format!("<div class=\"tables\">\n{}</div>", String::from_iter(grids.iter().map(grid)))
        }
        Block::Claims(rows) => claims(rows),
        Block::Evidence { title, remark, evidence } => {
            let body = match evidence {
                Evidence::Countermodel(model) => {
                    format!(
                        "<p>{}</p>\n{}",
                        formula(&model.denial),
                        html::countermodel(model, Legend::OnceInTheDocument)
                    )
                }
                Evidence::Derivation(figure, other) => html::derivation(
                    figure,
                    *other,
                    title.number,
                    layout.is_compact,
                    Legend::OnceInTheDocument,
                ),
                Evidence::LeftOut => String::new(),
            };
            let remark = if remark.is_empty() {
                String::new()
            } else {
                format!("<p>{}</p>\n", paragraph(remark))
            };
            format!(
                "<section id=\"{}\">\n<h3>{}</h3>\n{remark}{body}</section>",
                title.anchor(),
                paragraph(&title.inlines())
            )
        }
        Block::Commands(commands) => {
            format!("<pre class=\"indented\">{}</pre>", escaped(&commands.join("\n")))
        }
        Block::Digests(digests) => {
            let item = |(number, digest): &(usize, &str)| {
                format!("<li value=\"{number}\"><code>{digest}</code></li>\n")
            };
            format!("<ol class=\"digests\">\n{}</ol>", String::from_iter(digests.iter().map(item)))
        }
        Block::Rules(schemas) => {
            format!(
                "<div class=\"schemas\">\n{}</div>",
                String::from_iter(schemas.iter().map(|one| html::schema(one)))
            )
        }
    }
}

fn paragraph(inlines: &[Inline]) -> String {
    let piece = |inline: &Inline| match inline {
        Inline::Words(words) => escaped(words),
        Inline::Name(name) => format!("<code>{}</code>", escaped(name)),
        Inline::Math(tokens) => formula(tokens),
    };
    inlines.iter().map(piece).collect()
}

fn grid(TruthGrid { rows, labels }: &TruthGrid) -> String {
    let row = |(row_index, cells): (usize, &Vec<Formula>)| {
        let cell = |(column, tokens): (usize, &Formula)| {
            let tag = if row_index == 0 || column < *labels { "th" } else { "td" };
            format!("<{tag}>{}</{tag}>", formula(tokens))
        };
        format!("<tr>{}</tr>\n", String::from_iter(cells.iter().enumerate().map(cell)))
    };
    format!(
        "<table class=\"truth\">\n{}</table>\n",
        String::from_iter(rows.iter().enumerate().map(row))
    )
}

fn claims(rows: &[ClaimRow]) -> String {
    let row = |ClaimRow { title, statement, verdict, fails, has_evidence }: &ClaimRow| {
        let number = title.number;
        let mut name = title.name.map_or_else(|| format!("claim {number}"), escaped);
        if *has_evidence {
            name = format!("<a href=\"#{}\">{name}</a>", title.anchor());
        }
        let class = if *fails { " class=\"fails\"" } else { "" };
        format!(
            "<tr{class}><td>{number}.</td><td>{name}</td><td>{}</td><td>{}</td></tr>\n",
            formula(statement),
            escaped(verdict)
        )
    };
    let heading = "<tr><th></th><th>Name</th><th>Statement</th><th>Verdict</th></tr>";
    format!(
        "<table class=\"contents\">\n{heading}\n{}</table>",
        String::from_iter(rows.iter().map(row))
    )
}

//! One self-contained page. Its policy forbids every request.
//!
//! A derivation is written as numbered lines, of which the page's script draws the tree.

use super::markup::{escaped, shading};
use super::phrases::{RULES_USED, in_braces, role};
use super::{Layout, diagram};
use crate::syntax::excerpt::shortened;
use crate::view::figure::{
    Body, Figure, Line, Model, Role, Schema, Sheet, Span, Token, plain, printed,
};
use std::fmt::Write;

const TITLE_BYTES: usize = 100;
const HEADING_BYTES: usize = 400;

pub(super) fn formula(tokens: &[Token]) -> String {
    format!("<span class=\"formula\">{}</span>", escaped(&plain(tokens)))
}

fn statement(sheet: &Sheet, limit: usize) -> String {
    escaped(&shortened(&plain(&*sheet.statement), limit))
}

pub(super) const SHADED: &str = "Designated values are shaded.";
pub(super) const MARKED: &str = "Principal formulas are <mark>marked</mark>.";

/// Where the reader is told what the shading means.
#[derive(Clone, Copy)]
pub(super) enum Legend {
    Here,
    OnceInTheDocument,
}

impl Legend {
    fn here(self, text: &str) -> &str {
        match self {
            Legend::Here => text,
            Legend::OnceInTheDocument => "",
        }
    }
}

pub fn sheet(sheet: &Sheet, layout: &Layout) -> String {
    let body = format!("<section id=\"claim1\">\n{}</section>\n", section(sheet, layout));
    page(&statement(sheet, TITLE_BYTES), &body)
}

/// The page of a logic shows its truth tables, which are markup already, and its rules.
pub fn logic(title: &str, remarks: &[String], tables: &[String], schemas: &[Schema]) -> String {
    let title = escaped(title);
    let tables = tables.concat();
    let remarks = String::from_iter(remarks.iter().map(|one| format!("<p>{}</p>\n", escaped(one))));
    let schemas = String::from_iter(schemas.iter().map(schema));
    let body = format!(
        "<section class=\"logic\">\n<h1>{title}</h1>\n<div class=\"tables\">\n{tables}</div>\n<p>{SHADED}</p>\n\
         {remarks}<div class=\"schemas\">\n{schemas}</div>\n</section>\n"
    );
    page(&title, &body)
}

pub(super) fn page(title: &str, body: &str) -> String {
    let style = include_str!("page.css");
    let script = include_str!("page.js");
    format!(include_str!("page.html"), title = title, style = style, script = script, body = body)
}

fn section(sheet: &Sheet, layout: &Layout) -> String {
    let name =
        String::from_iter(sheet.name.iter().map(|name| format!("<b>{}</b>: ", escaped(name))));
    let mut out =
        format!("<h1 class=\"formula statement\">{}</h1>\n", statement(sheet, HEADING_BYTES));
    _ = writeln!(
        out,
        "<p class=\"verdict\">{name}{}; {}</p>",
        escaped(&sheet.verdict),
        escaped(&sheet.evidence)
    );
    out.extend(sheet.remarks().map(|remark| format!("<p>{}</p>\n", escaped(remark))));
    out += &match &sheet.body {
        Body::Nothing => String::new(),
        Body::Summary(lines) if lines.is_empty() => String::new(),
        Body::Summary(lines) => format!("<pre>{}</pre>\n", escaped(&lines.join("\n"))),
        Body::Model(model) => countermodel(model, Legend::Here),
        Body::Derivation(figure, other) => {
            derivation(figure, other.as_ref(), 1, layout.is_compact, Legend::Here)
        }
    };
    out += "<dl>\n";
    let mut fact = |term: &str, text: String| _ = writeln!(out, "<dt>{term}</dt><dd>{text}</dd>");
    if let Some(sequent) = &sheet.expansion {
        fact("Stands for", formula(sequent));
    }
    for definition in &sheet.definitions {
        let mut text = formula(&definition.equation);
        if let Some(symbol) = &definition.stands_for {
            text += &format!(", the claim's {}", escaped(&symbol.text));
        }
        fact("Definition", text);
    }
    fact("Evidence", escaped(&sheet.evidence));
    for (term, hash) in ["Digest", "Claim id"].into_iter().zip(sheet.hashes.iter().flatten()) {
        fact(term, format!("<code>{hash}</code>"));
    }
    out += "</dl>\n";
    if !sheet.schemas.is_empty() {
        let schemas = String::from_iter(sheet.schemas.iter().map(schema));
        let title = if sheet.is_outside_six { RULES_USED } else { "Rules used" };
        _ = write!(
            out,
            "<details open><summary>{title}</summary>\n<div class=\"schemas\">\n{schemas}</div></details>\n"
        );
    }
    out
}

pub(super) fn derivation(
    figure: &Figure,
    other: Option<&Figure>,
    sheet_number: usize,
    is_compact: bool,
    legend: Legend,
) -> String {
    let checked = if is_compact { " checked" } else { "" };
    let switch = other.map(|_| {
        format!("<label><input type=\"checkbox\" name=\"compact\"{checked}> Compact</label>\n")
    });
    let mut out = format!(
        "<div class=\"derivation\">\n<p class=\"controls\" hidden>\n{}\
         <label><input type=\"checkbox\" name=\"tree\"> Tree</label>\n\
         <button data-unfold=\"true\">Unfold all</button> <button data-unfold=\"false\">Fold all</button>\n</p>\n",
        switch.unwrap_or_default()
    );
    let mut add_figure = |figure: &Figure, is_compact: bool, hidden: &str| {
        let id = format!("claim{sheet_number}{}", if is_compact { "c" } else { "-" });
        _ = writeln!(
            out,
            "<div class=\"figure\" data-compact=\"{is_compact}\"{hidden}><div class=\"frame\"><ol class=\"lines\">"
        );
        out.extend(figure.lines.iter().map(|line| {
            let numbers = line.premises.iter().map(|&premise| figure.lines[premise].number);
            let links = Vec::from_iter(numbers.map(|number| format!("<a href=\"#{id}{number}\">{number}</a>")));
            format!(
                "<li id=\"{id}{0}\" value=\"{0}\"><span class=\"formula\">{1}</span> <span class=\"reason\"><b>{2}</b> {3}</span></li>\n",
                line.number,
                marked(line),
                escaped(&line.rule),
                links.join(", ")
            )
        }));
        _ = writeln!(
            out,
            "</ol></div>{}</div>",
            legend.here(&format!("<p class=\"count\">{}. {MARKED}</p>", figure.count()))
        );
    };
    add_figure(figure, is_compact, "");
    if let Some(other) = other {
        add_figure(other, !is_compact, " hidden");
    }
    out + "</div>\n"
}

fn marked(line: &Line) -> String {
    let as_markup = |span: &Span| {
        let text = escaped(&plain(&*span.formula));
        match &span.formula[..] {
            _ if span.is_principal => Token::new(Role::Tight, format!("<mark>{text}</mark>")),
            [sign] => Token::new(sign.role, text),
            _ => Token::new(Role::Tight, text),
        }
    };
    printed(&Vec::from_iter(line.sequent.iter().map(as_markup)), |token| token.text.to_string())
}

pub(super) fn schema(schema: &Schema) -> String {
    let premises = String::from_iter(
        schema.premises.iter().map(|one| format!("<span>{}</span>", escaped(&plain(&**one)))),
    );
    format!(
        "<div class=\"schema formula\"><b>{}</b><div class=\"premises\">{premises}</div><div class=\"conclusion\">{}</div></div>\n",
        escaped(&schema.rule),
        escaped(&plain(&*schema.conclusion))
    )
}

fn value_row(formula: &str, value: &str, is_designated: bool, role: &str) -> String {
    let formula = escaped(formula);
    let value = escaped(value);
    let role = escaped(role);
    let class = shading(is_designated);
    format!("<tr><td class=\"formula\">{formula}</td><td{class}>{value}</td><td>{role}</td></tr>\n")
}

pub(super) fn countermodel(model: &Model, legend: Legend) -> String {
    let svg = model.covers.as_ref().map(|covers| diagram::svg(model, covers)).unwrap_or_default();
    let mut out = format!("<div class=\"model\">\n{svg}<table>\n");
    out += "<tr><th>Formula</th><th>Value</th><th>In the claim</th></tr>\n";
    let is_listed = |name: &Token| model.formulas.iter().any(|row| *row.formula == [name.clone()]);
    let is_designated =
        |name: &str| model.values.iter().any(|value| value.name == name && value.is_designated);
    for (name, value) in &model.variables {
        if !is_listed(name) {
            out += &value_row(&name.text, value, is_designated(value), "");
        }
    }
    for row in &model.formulas {
        out +=
            &value_row(&plain(&*row.formula), &row.value, row.is_designated, &role(row, in_braces));
    }
    if model.omitted > 0 {
        _ = writeln!(out, "<tr><td colspan=\"3\">and {} more</td></tr>", model.omitted);
    }
    let within = match &model.subalgebra[..] {
        [] => String::new(),
        values => format!(" The countermodel lies in the subalgebra {{{}}}.", values.join(", ")),
    };
    let set = match &model.designated {
        Some(names) => format!("The claim fails with {} designated. ", escaped(&in_braces(names))),
        None => String::new(),
    };
    out + &format!("</table>\n</div>\n<p>{set}{}{within}</p>\n", legend.here(SHADED))
}

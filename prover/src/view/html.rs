//! One self-contained page. Its policy forbids every request.

use super::countermodel::{Countermodel, role};
use super::figure::{Figure, Line};
use super::summary::{evidence, validity};
use gsix_check::{Rule, Value, Verified};
use std::collections::BTreeSet;
use std::fmt::Write;

/// Browsers flatten markup that nests too deeply, so a taller tree goes on in a new section.
const TALLEST_TREE: usize = 40;
/// A larger proof opens with only its last few steps unfolded.
const MOST_LINES_UNFOLDED: usize = 60;
const LEVELS_UNFOLDED: usize = 4;

fn escaped(text: &str) -> String {
    text.replace('&', "&amp;").replace('<', "&lt;").replace('>', "&gt;").replace('"', "&quot;")
}

fn page(verified: &Verified, body: &str) -> String {
    let (sequent, valid) = (verified.sequent(), verified.is_valid());
    format!(
        include_str!("page.html"),
        title = escaped(&sequent.print(valid, 60)),
        statement = escaped(&sequent.print(valid, 2000)),
        verdict = validity(valid),
        evidence = evidence(verified),
        digest = verified.digest(),
        claim_id = sequent.claim_id(),
        style = include_str!("page.css"),
        script = include_str!("page.js"),
        body = body,
    )
}

pub fn summary(lines: &[String], verified: &Verified) -> String {
    page(verified, &format!("<h2>Summary</h2>\n<pre>{}</pre>\n", escaped(&lines[2..].join("\n"))))
}

pub fn derivation(figure: &Figure, verified: &Verified) -> String {
    let mut apart = figure.shared();
    let mut heights: Vec<usize> = Vec::new();
    for (index, line) in figure.lines.iter().enumerate() {
        let above = line.premises.iter().filter(|&&p| !apart[p]).map(|&p| heights[p]).max();
        heights.push(1 + above.unwrap_or(0));
        apart[index] |= heights[index] == TALLEST_TREE;
    }
    let last = figure.lines.len() - 1;
    let mut body = String::from_iter(
        figure.caption[1..].iter().map(|text| format!("<p>{}</p>\n", escaped(text))),
    );
    body += include_str!("controls.html");
    for root in (0..=last).rev().filter(|&line| line == last || apart[line]) {
        if root != last {
            _ = writeln!(body, "<h3 id=\"line{0}\">Subproof {0}</h3>", root + 1);
        }
        body += "<div class=\"tree\">\n";
        write_step(&mut body, figure, root, &apart, 1);
        body += "</div>\n";
    }
    body += "<h2>Rules used</h2>\n<div class=\"schemas\">\n";
    let rules = BTreeSet::from_iter(figure.lines.iter().map(|line| &line.rule));
    body.extend(rules.into_iter().filter_map(|rule| schema(rule)));
    page(verified, &(body + "</div>\n<aside id=\"at-hand\" aria-live=\"polite\"></aside>\n"))
}

/// Recurses at most [`TALLEST_TREE`] deep.
fn write_step(out: &mut String, figure: &Figure, index: usize, apart: &[bool], level: usize) {
    let line = &figure.lines[index];
    let folded = figure.lines.len() > MOST_LINES_UNFOLDED && level.is_multiple_of(LEVELS_UNFOLDED);
    let state = if line.premises.is_empty() {
        String::new()
    } else {
        format!(" aria-expanded=\"{}\"", !folded)
    };
    _ = write!(
        out,
        "<div class=\"step\"><button{state}>{}</button><div class=\"premises\">",
        escaped(&line.rule)
    );
    for &premise in &line.premises {
        if apart[premise] {
            let (number, sequent) = (premise + 1, escaped(&figure.lines[premise].sequent));
            _ = write!(
                out,
                "<a href=\"#line{number}\">Subproof {number}<span class=\"formula\">{sequent}</span></a>"
            );
        } else {
            write_step(out, figure, premise, apart, level + 1);
        }
    }
    _ = writeln!(out, "</div><div class=\"conclusion formula\">{}</div></div>", marked(line));
}

fn marked(line: &Line) -> String {
    let (mut out, mut done) = (String::new(), 0);
    for range in &line.principal {
        let (before, inside) = (&line.sequent[done..range.start], &line.sequent[range.clone()]);
        _ = write!(out, "{}<mark>{}</mark>", escaped(before), escaped(inside));
        done = range.end;
    }
    out + &escaped(&line.sequent[done..])
}

fn schema(label: &str) -> Option<String> {
    let (premises, conclusion): (&[&str], _) = match label {
        "(id)" => (&[], "α ⇒ α"),
        "(cut)" => (&["⇒ α", "α ⇒"], "⇒"),
        "(w⇒)" => (&["⇒"], "α ⇒"),
        "(⇒w)" => (&["⇒"], "⇒ α"),
        "(w)'s" => (&["⇒"], "Γ′ ⇒ Σ′"),
        _ => Rule::all()
            .iter()
            .find(|r| label == format!("({})", r.name))
            .map(|r| (r.premises, r.conclusion))?,
    };
    let in_context = |text: &str| match text.split_once('⇒').filter(|_| !premises.is_empty()) {
        None => text.to_string(),
        Some((left, right)) => {
            let comma = |side: &str| if side.is_empty() { "" } else { "," };
            format!("Γ{} {left}⇒ Σ{}{right}", comma(left), comma(right))
        }
    };
    let premises =
        String::from_iter(premises.iter().map(|text| format!("<span>{}</span>", in_context(text))));
    Some(format!(
        "<div class=\"schema formula\"><b>{label}</b><div class=\"premises\">{premises}</div>\
         <div class=\"conclusion\">{}</div></div>\n",
        in_context(conclusion)
    ))
}

pub fn countermodel(model: &Countermodel) -> String {
    let mut body =
        format!("<h2>Countermodel</h2>\n<div class=\"model\">\n{}<table>\n", diagram(model));
    body += "<tr><th>Formula</th><th>Value</th><th>In the sequent</th></tr>\n";
    let variables = model
        .variables
        .iter()
        .filter(|(name, _)| !model.subformulas.iter().any(|row| row.text == *name));
    let rows =
        model.subformulas.iter().map(|row| (&*row.text, row.value, row.side.map_or("", role)));
    for (text, value, role) in variables.map(|&(name, value)| (name, value, "")).chain(rows) {
        let class = if value.is_designated() { " class=\"designated\"" } else { "" };
        let (text, value) = (escaped(text), value.name());
        _ = writeln!(
            body,
            "<tr><td class=\"formula\">{text}</td><td{class}>{value}</td><td>{role}</td></tr>"
        );
    }
    if model.omitted > 0 {
        _ = writeln!(body, "<tr><td colspan=\"3\">and {} more</td></tr>", model.omitted);
    }
    page(model.verified, &(body + "</table>\n</div>\n<p>Designated values are shaded.</p>\n"))
}

/// The order of S6, with each variable beside its value.
fn diagram(model: &Countermodel) -> String {
    const CENTRES: [(i32, i32); 6] =
        [(220, 310), (220, 240), (160, 170), (280, 170), (220, 100), (220, 30)];
    const LABEL_CHARACTERS: usize = 14;
    let mut svg = String::from(
        "<svg viewBox=\"0 0 440 340\" role=\"img\" aria-label=\"The values of S6\">\n",
    );
    for (low, high) in [(0, 1), (1, 2), (1, 3), (2, 4), (3, 4), (4, 5)] {
        let ((x1, y1), (x2, y2)) = (CENTRES[low], CENTRES[high]);
        _ = writeln!(svg, "<line x1=\"{x1}\" y1=\"{y1}\" x2=\"{x2}\" y2=\"{y2}\"/>");
    }
    for (value, (x, y)) in Value::ALL.into_iter().zip(CENTRES) {
        let names = model.variables.iter().filter(|(_, own)| *own == value).map(|(name, _)| *name);
        let names = Vec::from_iter(names).join(", ");
        let mut label = String::from_iter(names.chars().take(LABEL_CHARACTERS));
        label.extend((label.len() < names.len()).then_some('…'));
        let class = if value.is_designated() { " class=\"designated\"" } else { "" };
        let (beside, anchor) =
            if value == Value::Neither { (x - 28, "end") } else { (x + 28, "start") };
        _ = writeln!(
            svg,
            "<circle cx=\"{x}\" cy=\"{y}\" r=\"20\"{class}/><text x=\"{x}\" y=\"{y}\" text-anchor=\"middle\">{0}</text>\
             <text x=\"{beside}\" y=\"{y}\" text-anchor=\"{anchor}\" class=\"names\" data-value=\"{0}\">{1}</text>",
            value.name(),
            escaped(&label)
        );
    }
    svg + "</svg>\n"
}

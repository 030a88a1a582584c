//! Sheets for Typst. They need no package. Users' text stands only in strings.

use super::Layout;
use super::page_trees::{self, Item, Sequent, WIDEST_SCALED_TREE, fits_a_line};
use super::phrases::{RULES_USED, in_braces, role, since, where_clauses, within};
use crate::view::figure::{Body, Model, Role, Schema, Sheet, Token};
use std::fmt::Write;

const FUNCTIONS: &str = include_str!("trees.typ");
/// A long name or a run of prefixes may break after each piece of this many characters.
const PIECE: usize = 12;

fn string(text: &str) -> String {
    let escaped = |c: char| match c {
        '"' | '\\' => format!("\\{c}"),
        _ if c.is_control() => format!("\\u{{{:x}}}", u32::from(c)),
        _ => c.into(),
    };
    format!("\"{}\"", String::from_iter(text.chars().map(escaped)))
}

/// Escapes text, so that it can stand in markup.
fn words(text: &str) -> String {
    format!("#{}", string(text))
}

fn letters(letters: &str) -> String {
    match letters.parse::<char>() {
        Ok(letter @ ('a'..='z' | 'A'..='Z' | 'α'..='ω' | '0'..='9')) => letter.into(),
        _ if letters.chars().all(|c| c.is_ascii_digit()) => string(letters),
        _ => format!("italic({})", string(letters)),
    }
}

/// `p_1` gets a subscript and `p1` does not, as they are different variables.
fn word(word: &str) -> Vec<String> {
    let stem = word.trim_end_matches('\'');
    let primes = word.len() - stem.len();
    let is_plain = |part: &str| (1..PIECE).contains(&part.len()) && !part.contains(['_', '\'']);
    match stem.split_once('_') {
        Some((base, index)) if is_plain(base) && is_plain(index) && primes < 4 => {
            vec![format!("{}{}_({})", letters(base), "'".repeat(primes), letters(index))]
        }
        None if is_plain(stem) && primes < 4 => vec![letters(stem) + &"'".repeat(primes)],
        _ => Vec::from_iter(word.chars())
            .chunks(PIECE)
            .map(|piece| letters(&String::from_iter(piece)))
            .collect(),
    }
}

/// Sets a formula as several equations, between which a line may break. Typst also breaks at an
/// infix or a relation.
fn math<'a>(tokens: impl IntoIterator<Item = &'a Token>) -> String {
    const BREAK: &str = "$#sym.zws;$";
    let mut out = String::from("$");
    let mut run = 0;
    for token in tokens {
        let class = |class| format!("class(\"{class}\", {})", string(&token.text));
        run = if token.role == Role::Tight { run + 1 } else { 0 };
        out += if run % PIECE == PIECE - 1 { BREAK } else { "" };
        out += &match (token.role, &*token.text) {
            (Role::Word, text) => word(text).join(BREAK),
            (Role::Pause, text) => format!("{text}thin{BREAK}"),
            (_, text @ ("∧" | "∨" | "⇒" | "⇏" | "≈" | "≤" | "¬" | "∇" | "Δ" | "0" | "1")) => {
                text.into()
            }
            (_, bracket @ ("(" | ")")) => format!("\\{bracket}"),
            (Role::Tight, _) if token.is_word() => format!("op({})", string(&token.text)),
            (Role::Tight, _) => class("normal"),
            (Role::Infix, _) => class("binary"),
            (Role::Relation, _) => class("relation"),
        };
        // A space goes only where names would join. Beside a string a space shows, and at both ends
        // of an equation it makes a display.
        if out.ends_with(char::is_alphanumeric) {
            out.push(' ');
        }
    }
    out.trim_end().to_string() + "$"
}

pub fn sheets(sheets: &[Sheet], layout: &Layout) -> String {
    let mut out = String::from(FUNCTIONS);
    if layout.standalone {
        out += "#set page(paper: \"a4\", numbering: \"1\")\n#set text(size: 10pt)\n";
    }
    for (sheet_index, sheet) in sheets.iter().enumerate() {
        let mut lines = Vec::new();
        if layout.is_report {
            let name = breakable(sheet.name.as_deref().unwrap_or(""));
            lines.push(format!("*{}.* #raw({})", sheet_index + 1, string(&name)));
        }
        if layout.is_report || sheet.needs_a_heading() {
            lines.extend([
                math(&*sheet.statement),
                words(&format!("{}; {}", sheet.verdict, sheet.evidence)),
            ]);
            lines.extend(
                sheet
                    .hashes
                    .iter()
                    .map(|[digest, _]| format!("#text(0.75em)[Digest #raw(\"{digest}\")]")),
            );
        }
        lines.extend(sheet.expansion.iter().map(|sequent| {
            format!("{} stands for {}.", math(&*sheet.statement), math(&**sequent))
        }));
        lines.extend(sheet.remarks.iter().map(|remark| words(remark)));
        if !lines.is_empty() {
            _ = writeln!(out, "\n#block(sticky: true, above: 2em)[{}]", lines.join(" \\\n"));
        }
        let body = match &sheet.body {
            Body::Summary(lines) => lines.iter().map(|line| words(line)).collect(),
            Body::Model(model) => countermodel(model),
            Body::Derivation(figure, _) => {
                let prefix = page_trees::prefix(layout, sheet_index);
                let name =
                    |number: usize| format!("$cal(D)_{}$", string(&format!("{prefix}{number}")));
                let width = layout.points.map_or("none".into(), |points| {
                    format!("{:.0}pt", points.min(WIDEST_SCALED_TREE))
                });
                for tree in page_trees::trees(figure, layout) {
                    let items = String::from_iter(
                        tree.items.iter().map(|one| format!("  {},\n", item(one, name))),
                    );
                    _ = writeln!(
                        out,
                        "#gsix-tree({}, {width},\n{items})",
                        tree.number.map_or("none".into(), name)
                    );
                }
                Vec::new()
            }
        };
        let definitions = where_clauses(&sheet.definitions, |tokens| math(tokens));
        _ = writeln!(
            out,
            "\n{}",
            Vec::from_iter(body.into_iter().chain(definitions)).join(" \\\n")
        );
        if sheet.is_outside_six && !sheet.schemas.is_empty() {
            out += &rules(&sheet.schemas, layout);
        }
    }
    out
}

/// A long name gets a space of no width after each character, so that it can break anywhere.
fn breakable(name: &str) -> String {
    const LONGEST_UNBROKEN: usize = 50;
    if name.len() <= LONGEST_UNBROKEN {
        return name.into();
    }
    name.chars().flat_map(|c| [c, '\u{200B}']).collect()
}

/// Sets the rules out so that they follow each other like words.
fn rules(schemas: &[Schema], layout: &Layout) -> String {
    let rule = |schema: &Schema| {
        let name = words(&schema.rule);
        let conclusion = math(&*schema.conclusion);
        let premises = Vec::from_iter(schema.premises.iter().map(|premise| math(&**premise)));
        match (fits_a_line(schema, layout), premises.is_empty()) {
            (false, true) => format!("\n\n{name} {conclusion}\n\n"),
            (false, false) => {
                format!("\n\n{name} {conclusion} from {}\n\n", premises.join("; #h(1em) "))
            }
            (true, true) => format!("#box[{name} {conclusion}] #h(1.5em)\n"),
            (true, false) => {
                format!(
                    "#gsix-rule[{name}][{}][{conclusion}] #h(1.5em)\n",
                    premises.join(" #h(1.5em) ")
                )
            }
        }
    };
    let all = String::from_iter(schemas.iter().map(rule));
    format!("\n#block(sticky: true, text(0.9em)[{RULES_USED}:])\n#text(0.9em)[{all}]\n")
}

fn countermodel(model: &Model) -> Vec<String> {
    let since =
        since(model, |name, value| format!("{} {}", math([name]), words(&format!("= {value}"))));
    let within = within(model, in_braces);
    let mut lines = vec![format!("{}{since}{}", math(&*model.denial), words(&(within + ":")))];
    for row in &model.formulas {
        let role = if row.role.is_empty() {
            String::new()
        } else {
            format!("\u{2003}({})", role(row, in_braces))
        };
        lines.push(format!(
            "#h(1em) {} {}",
            math(&*row.formula),
            words(&format!("= {}{role}", row.value))
        ));
    }
    if model.omitted > 0 {
        lines.push(format!("#h(1em) and {} more", model.omitted));
    }
    lines
}

/// Writes an item as a tuple of its number of premises, its label and its conclusion. With no label
/// there is no bar.
fn item(item: &Item, name: impl Fn(usize) -> String) -> String {
    match item {
        Item::Identity(conclusion) => format!("(0, none, {})", sequent(conclusion)),
        Item::Cited(number, conclusion) => {
            format!("(0, none, {}), (1, none, {})", name(*number), sequent(conclusion))
        }
        Item::CitedInRows(rows) => {
            let cells = String::from_iter(rows.iter().map(|(number, conclusion)| {
                format!(", [{}:], {}", name(*number), sequent(conclusion))
            }));
            format!("(0, none, grid(columns: 2, gutter: 0.6em, align: left{cells}))")
        }
        Item::Inference(conclusion, count) => {
            format!("({count}, {}, {})", string(&conclusion.line.rule), sequent(conclusion))
        }
    }
}

fn sequent(sequent: &Sequent) -> String {
    let math = math(sequent.line.tokens());
    match sequent.width {
        None => format!("[{math}]"),
        Some(width) => format!("box(width: {width}pt, align(center)[{math}])"),
    }
}

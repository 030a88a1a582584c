//! Sheets for Typst. They need no package. Users' text stands only in strings.

use super::Layout;
use super::page_trees::{self, Item, Sequent, Tree, WIDEST_SCALED_TREE, rows_of_premises};
use super::phrases::{
    self, RULES_USED, in_braces, is_a_subscript, role, since, where_clauses, within,
};
use crate::view::figure::{Body, Evaluated, Formula, Model, Role, Schema, Sheet, Token};
use std::fmt::Write;

const FUNCTIONS: &str = include_str!("trees.typ");
/// A long name or a run of prefixes may break after each piece of this many characters.
const PIECE: usize = 12;

pub(super) fn string(text: &str) -> String {
    let escaped = |c: char| match c {
        '"' | '\\' => format!("\\{c}"),
        _ if c.is_control() => format!("\\u{{{:x}}}", u32::from(c)),
        _ => c.into(),
    };
    format!("\"{}\"", String::from_iter(text.chars().map(escaped)))
}

/// Escapes text, so that it can stand in markup.
pub(super) fn words(text: &str) -> String {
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
        Some((base, index))
            if is_plain(base) && is_plain(index) && primes < 4 && is_a_subscript(base, index) =>
        {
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
pub(super) fn math<'a>(tokens: impl IntoIterator<Item = &'a Token>) -> String {
    const BREAK: &str = "$#sym.zws;$";
    let mut out = String::from("$");
    let mut run = 0;
    for token in tokens {
        let class = |class| format!("class(\"{class}\", {})", string(&token.text));
        run = if token.role == Role::Tight { run + 1 } else { 0 };
        out += if run % PIECE == PIECE - 1 { BREAK } else { "" };
        out += &match (token.role, &*token.text) {
            (Role::Word, text) => word(text).join(BREAK),
            (Role::Value, text) => format!("upright({})", string(text)),
            (Role::Pause, ";") => format!("\\;thick{BREAK}"),
            (Role::Pause, ":") => format!("class(\"normal\", \":\")thin{BREAK}"),
            (Role::Relation, "//") => format!("thick {}thick", class("relation")),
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

/// What stands before the first sheet or block.
pub(super) fn opening(layout: &Layout) -> String {
    let mut out = String::from(FUNCTIONS);
    if layout.standalone {
        out += "#set page(paper: \"a4\", numbering: \"1\")\n#set text(size: 10pt)\n";
    }
    out
}

pub fn sheet(sheet: &Sheet, layout: &Layout) -> String {
    let mut out = opening(layout);
    let mut lines = Vec::new();
    if sheet.needs_a_heading() {
        lines.push(math(&*sheet.statement));
        lines.push(words(&format!("{}; {}", sheet.verdict, sheet.evidence)));
        if let Some([digest, _]) = &sheet.hashes {
            lines.push(format!("#text(0.75em)[Digest #raw(\"{digest}\")]"));
        }
    }
    if let Some(sequent) = &sheet.expansion {
        lines.push(format!("{} stands for {}.", math(&*sheet.statement), math(&**sequent)));
    }
    lines.extend(sheet.remarks().map(words));
    if !lines.is_empty() {
        _ = writeln!(out, "\n#block(sticky: true, above: 2em)[{}]", lines.join(" \\\n"));
    }
    let mut below = match &sheet.body {
        Body::Nothing => Vec::new(),
        Body::Summary(lines) => lines.iter().map(|line| words(line)).collect(),
        Body::Model(model) => countermodel(model),
        Body::Derivation(figure, _) => {
            out += &trees(&page_trees::trees(figure, layout), &layout.label_prefix, layout);
            Vec::new()
        }
    };
    below.extend(where_clauses(&sheet.definitions, |tokens| math(tokens)));
    _ = writeln!(out, "\n{}", below.join(" \\\n"));
    if sheet.is_outside_six && !sheet.schemas.is_empty() {
        _ = writeln!(
            out,
            "\n#block(sticky: true, text(0.9em)[{RULES_USED}:])\n{}",
            rules(&sheet.schemas, layout)
        );
    }
    out
}

/// The subproofs are numbered after the prefix.
pub(super) fn trees(trees: &[Tree], prefix: &str, layout: &Layout) -> String {
    let name = |number: usize| format!("$cal(D)_{}$", string(&format!("{prefix}{number}")));
    let width = layout
        .points
        .map_or("none".into(), |points| format!("{:.0}pt", points.min(WIDEST_SCALED_TREE)));
    let mut out = String::new();
    for tree in trees {
        let items =
            String::from_iter(tree.items.iter().map(|one| format!("  {},\n", item(one, name))));
        _ = writeln!(
            out,
            "#gsix-tree({}, {width},\n{items})",
            tree.number.map_or("none".into(), name)
        );
    }
    out
}

/// A long name gets a space of no width after each character, so that it can break anywhere.
pub(super) fn breakable(name: &str) -> String {
    const LONGEST_UNBROKEN: usize = 30;
    if name.len() <= LONGEST_UNBROKEN {
        return name.into();
    }
    name.chars().flat_map(|c| [c, '\u{200B}']).collect()
}

/// Sets the rules out so that they follow each other like words.
pub(super) fn rules<'a>(schemas: impl IntoIterator<Item = &'a Schema>, layout: &Layout) -> String {
    let rule = |schema: &Schema| {
        let name = words(&schema.rule);
        let conclusion = math(&*schema.conclusion);
        let joined = |premises: &mut dyn Iterator<Item = &Formula>, gap: &str| {
            Vec::from_iter(premises.map(|premise| math(&**premise))).join(gap)
        };
        match rows_of_premises(schema, layout).as_deref() {
            None if schema.premises.is_empty() => format!("\n\n{name} {conclusion}\n\n"),
            None => {
                let premises = joined(&mut schema.premises.iter(), "; #h(1em) ");
                format!("\n\n{name} {conclusion} from {premises}\n\n")
            }
            Some([]) => format!("#box[{name} {conclusion}] #h(1.5em)\n"),
            Some(rows) => {
                let row = |row: &Vec<_>| joined(&mut row.iter().copied(), " #h(1.5em) ");
                let premises = Vec::from_iter(rows.iter().map(row)).join(" \\ ");
                format!("#gsix-rule[{name}][{premises}][{conclusion}] #h(1.5em)\n")
            }
        }
    };
    format!("#text(0.9em)[{}]", String::from_iter(schemas.into_iter().map(rule)))
}

pub(super) fn countermodel(model: &Model) -> Vec<String> {
    let since =
        since(model, |name, value| format!("{} {}", math([name]), words(&format!("= {value}"))));
    let within = within(model, in_braces);
    let mut lines = vec![format!("{}{since}{}", math(&*model.denial), words(&(within + ":")))];
    let row = |row: &Evaluated| {
        let role = if row.role.is_empty() {
            String::new()
        } else {
            format!(" ({})", role(row, in_braces))
        };
        // The semicolon ends the code, so that one that follows it is printed.
        format!("{} {};", math(&*row.formula), words(&format!("=\u{A0}{}{role}", row.value)))
    };
    lines.extend(phrases::rows(model, row).into_iter().map(|line| format!("#h(1em) {line}")));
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

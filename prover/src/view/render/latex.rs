//! Sheets for the LaTeX packages bussproofs and ebproof.

use super::Layout;
use super::latex_math::{label, math, prose, verbatim};
use super::page_trees::{self, Item, Sequent, Tree, WIDEST_SCALED_TREE, rows_of_premises};
use super::phrases::{self, RULES_USED, role, since, where_clauses, within};
use crate::view::figure::{Body, Evaluated, Formula, Model, Schema, Sheet, Token, plain};
use std::fmt::Write;

const INFERENCES: [&str; 6] = ["Unary", "Unary", "Binary", "Trinary", "Quaternary", "Quinary"];

/// Widths are estimated, so a tree that is still too large is scaled down. A frame of Beamer takes no
/// `#`, so `\gsixtree` has no parameter: it opens a box, and is called back when that closes.
const MACROS: &str = r"\providecommand{\gsixtree}{\begin{center}\afterassignment\gsixopen\setbox0\hbox}
\providecommand{\gsixopen}{\aftergroup\gsixclose}
\providecommand{\gsixclose}{\ifdim\wd0>\linewidth\sbox0{\resizebox{\linewidth}{!}{\usebox0}}\fi
  \ifdim\dimexpr\ht0+\dp0>.95\textheight\resizebox*{!}{.95\textheight}{\usebox0}\else\usebox0\fi
  \end{center}}
";

#[derive(Clone, Copy)]
pub enum Package {
    Bussproofs,
    Ebproof,
}

pub fn document(body: &str, package: Package, standalone: bool) -> String {
    let package = match package {
        Package::Bussproofs => "bussproofs",
        Package::Ebproof => "ebproof",
    };
    let body = format!("% Needs the packages amssymb, {package} and graphicx.\n{MACROS}{body}");
    if !standalone {
        return body;
    }
    let preamble =
        format!("\\documentclass{{article}}\n\\usepackage{{amssymb,{package},graphicx}}\n");
    format!("{preamble}\\begin{{document}}\n{body}\\end{{document}}\n")
}

pub fn paragraphs(lines: impl IntoIterator<Item = String>) -> String {
    let lines = String::from_iter(lines.into_iter().map(|line| line + "\\par\n"));
    if lines.is_empty() {
        lines
    } else {
        format!("\\begin{{flushleft}}\n{lines}\\end{{flushleft}}\n")
    }
}

pub fn sheet(sheet: &Sheet, package: Package, layout: &Layout) -> String {
    let mut body = if sheet.needs_a_heading() { heading(sheet) } else { comment(sheet) };
    let expansion = sheet
        .expansion
        .iter()
        .map(|sequent| format!("${}$ stands for ${}$.", math(&*sheet.statement), math(&**sequent)));
    body += &paragraphs(expansion.chain(sheet.remarks().map(prose)));
    match &sheet.body {
        Body::Nothing => {}
        Body::Summary(lines) => body += &paragraphs(lines.iter().map(|line| prose(line))),
        Body::Model(model) => body += &paragraphs(countermodel(model)),
        Body::Derivation(figure, _) => {
            _ = writeln!(body, "% {}", figure.count());
            body +=
                &trees(&page_trees::trees(figure, layout), &layout.label_prefix, package, layout);
        }
    }
    let inline = |tokens: &[Token]| format!("${}$", math(tokens));
    body += &paragraphs(where_clauses(&sheet.definitions, inline));
    if sheet.is_outside_six && !sheet.schemas.is_empty() {
        body += &paragraphs([
            format!("\\small {RULES_USED}:\\nopagebreak"),
            rules(&sheet.schemas, layout),
        ]);
    }
    document(&body, package, layout.standalone)
}

/// The subproofs are numbered after the prefix.
pub(super) fn trees(trees: &[Tree], prefix: &str, package: Package, layout: &Layout) -> String {
    let writer = Writer { package, prefix: verbatim(prefix) };
    trees
        .iter()
        .map(|tree| format!("\\gsixtree{{%\n{}}}\n", fitted(writer.tree(tree), layout)))
        .collect()
}

/// Sets the rules out so that they follow each other like words.
pub(super) fn rules<'a>(schemas: impl IntoIterator<Item = &'a Schema>, layout: &Layout) -> String {
    let rule = |schema: &Schema| {
        let name = label(&schema.rule);
        let conclusion = math(&*schema.conclusion);
        match rows_of_premises(schema, layout).as_deref() {
            None if schema.premises.is_empty() => format!("\\par {name} ${conclusion}$\\par\n"),
            None => {
                let premises = Vec::from_iter(schema.premises.iter().map(|one| math(&**one)));
                format!("\\par {name} ${conclusion}$ from ${}$\\par\n", premises.join("$;\\quad $"))
            }
            Some([]) => format!("\\mbox{{{name} ${conclusion}$}}\\qquad\n"),
            Some(rows) => format!(
                "\\mbox{{{name} $\\displaystyle\\frac{{{}}}{{{conclusion}}}$}}\\qquad\n",
                above_the_bar(rows)
            ),
        }
    };
    format!(
        "\\small\\lineskiplimit=6pt\\lineskip=6pt {}",
        String::from_iter(schemas.into_iter().map(rule))
    )
}

fn above_the_bar(rows: &[Vec<&Formula>]) -> String {
    let row = |premises: &Vec<&Formula>| {
        Vec::from_iter(premises.iter().map(|one| format!("{{{}}}", math(&***one)))).join("\\qquad")
    };
    match rows {
        [only] => row(only),
        _ => {
            let rows = Vec::from_iter(rows.iter().map(row)).join("\\\\");
            format!("\\begin{{array}}[b]{{@{{}}c@{{}}}}{rows}\\end{{array}}")
        }
    }
}

/// Scales a tree down to the width that the user gave.
fn fitted(tree: String, layout: &Layout) -> String {
    let Some(points) = layout.points else { return tree };
    let width = format!("{:.0}pt", points.min(WIDEST_SCALED_TREE));
    let scaled = format!("\\resizebox{{{width}}}{{!}}{{\\usebox0}}");
    format!("\\sbox0{{{tree}}}%\n\\ifdim\\wd0>{width}{scaled}\\else\\usebox0\\fi")
}

fn comment(sheet: &Sheet) -> String {
    let statement = crate::syntax::excerpt::shortened(&plain(&*sheet.statement), 200);
    format!(
        "% {}: {statement}  [{}]\n",
        sheet.verdict,
        sheet.evidence.replace(char::is_control, " ")
    )
}

fn heading(sheet: &Sheet) -> String {
    let mut lines = Vec::new();
    lines.push(format!("${}$\\nopagebreak", math(&*sheet.statement)));
    lines.push(format!(
        "{{\\small {}; {}}}\\nopagebreak",
        prose(&sheet.verdict),
        prose(&sheet.evidence)
    ));
    if let Some([digest, _]) = &sheet.hashes {
        lines.push(format!("{{\\scriptsize Digest \\texttt{{{digest}}}}}"));
    }
    "\\medskip\\goodbreak\n".to_string() + &paragraphs(lines)
}

pub(super) fn countermodel(model: &Model) -> Vec<String> {
    let since =
        since(model, |name, value| format!("${} = \\mbox{{{}}}$", math([name]), verbatim(value)));
    let within = within(model, set_of_values);
    let row = |row: &Evaluated| {
        let equation = format!("${} = \\mbox{{{}}}$", math(&*row.formula), verbatim(&row.value));
        if row.role.is_empty() {
            equation
        } else {
            format!("{equation} ({})", role(row, set_of_values))
        }
    };
    let rows = phrases::rows(model, row)
        .into_iter()
        .map(|line| format!("\\hangindent2em\\noindent\\quad {line}"));
    [format!("${}${since}{within}:\\nopagebreak", math(&*model.denial))]
        .into_iter()
        .chain(rows)
        .collect()
}

fn set_of_values(names: &[String]) -> String {
    format!(r"\{{{}\}}", Vec::from_iter(names.iter().map(|name| verbatim(name))).join(", "))
}

struct Writer {
    package: Package,
    prefix: String,
}

impl Writer {
    fn name(&self, number: usize) -> String {
        format!("$\\mathcal{{D}}_{{\\mbox{{\\scriptsize {}{number}}}}}$", self.prefix)
    }

    fn tree(&self, tree: &Tree) -> String {
        let title =
            tree.number.map(|number| format!("{}:\\quad\n", self.name(number))).unwrap_or_default();
        let items = String::from_iter(tree.items.iter().map(|item| self.item(item)));
        match self.package {
            Package::Bussproofs => format!("{title}{items}\\DisplayProof"),
            Package::Ebproof => format!(
                "{title}\\begin{{prooftree}}[template=\\inserttext]\n{items}\\end{{prooftree}}"
            ),
        }
    }

    fn item(&self, item: &Item) -> String {
        let leaf = |text: &str| match self.package {
            Package::Bussproofs => format!("\\AxiomC{{{text}}}\n"),
            Package::Ebproof => format!("\\hypo{{{text}}}\n"),
        };
        match (item, self.package) {
            (Item::Identity(conclusion), _) => leaf(&sequent(conclusion)),
            (Item::CitedInRows(rows), _) => {
                let row = |(number, conclusion): &(usize, Sequent)| {
                    format!("{}: & {}", self.name(*number), sequent(conclusion))
                };
                leaf(&format!(
                    "\\mbox{{\\begin{{tabular}}[b]{{@{{}}rl@{{}}}}{}\\end{{tabular}}}}",
                    Vec::from_iter(rows.iter().map(row)).join("\\\\\n")
                ))
            }
            (Item::Cited(number, conclusion), Package::Bussproofs) => {
                format!(
                    "{}\\noLine\\UnaryInfC{{{}}}\n",
                    leaf(&self.name(*number)),
                    sequent(conclusion)
                )
            }
            (Item::Cited(number, conclusion), Package::Ebproof) => {
                format!(
                    "{}\\infer[no rule]1{{{}}}\n",
                    leaf(&self.name(*number)),
                    sequent(conclusion)
                )
            }
            (Item::Inference(conclusion, count), Package::Bussproofs) => {
                let blank = if *count == 0 { leaf("") } else { String::new() };
                let rule = label(&conclusion.line.rule);
                format!(
                    "{blank}\\LeftLabel{{\\small {rule}}}\n\\{}InfC{{{}}}\n",
                    INFERENCES[*count],
                    sequent(conclusion)
                )
            }
            (Item::Inference(conclusion, count), Package::Ebproof) => {
                format!(
                    "\\infer{count}[{{\\small {}}}]{{{}}}\n",
                    label(&conclusion.line.rule),
                    sequent(conclusion)
                )
            }
        }
    }
}

fn sequent(sequent: &Sequent) -> String {
    let math = math(sequent.line.tokens());
    match sequent.width {
        None => format!("${math}$"),
        Some(width) => format!("\\parbox[b]{{{width}pt}}{{\\centering ${math}$}}"),
    }
}

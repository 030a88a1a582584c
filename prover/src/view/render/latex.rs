//! Sheets for the LaTeX packages bussproofs and ebproof.

use super::Layout;
use super::latex_math::{label, math, prose, verbatim};
use super::page_trees::{self, Item, Sequent, Tree, WIDEST_SCALED_TREE, fits_a_line};
use super::phrases::{RULES_USED, role, since, where_clauses, within};
use crate::view::figure::{Body, Model, Schema, Sheet, Token, plain};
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

pub fn sheets(sheets: &[Sheet], package: Package, layout: &Layout) -> String {
    let mut body = String::new();
    for (sheet_index, sheet) in sheets.iter().enumerate() {
        let has_heading = layout.is_report || sheet.needs_a_heading();
        body += &if has_heading { heading(sheet, sheet_index, layout) } else { comment(sheet) };
        let expansion = sheet.expansion.iter().map(|sequent| {
            format!("${}$ stands for ${}$.", math(&*sheet.statement), math(&**sequent))
        });
        body += &paragraphs(expansion.chain(sheet.remarks.iter().map(|remark| prose(remark))));
        match &sheet.body {
            Body::Summary(lines) => body += &paragraphs(lines.iter().map(|line| prose(line))),
            Body::Model(model) => body += &countermodel(model),
            Body::Derivation(figure, _) => {
                _ = writeln!(body, "% {}", figure.count());
                let writer =
                    Writer { package, prefix: verbatim(&page_trees::prefix(layout, sheet_index)) };
                for tree in page_trees::trees(figure, layout) {
                    _ = writeln!(body, "\\gsixtree{{%\n{}}}", fitted(writer.tree(&tree), layout));
                }
            }
        }
        let inline = |tokens: &[Token]| format!("${}$", math(tokens));
        body += &paragraphs(where_clauses(&sheet.definitions, inline));
        if sheet.is_outside_six && !sheet.schemas.is_empty() {
            body += &rules(&sheet.schemas, layout);
        }
    }
    document(&body, package, layout.standalone)
}

/// Sets the rules out so that they follow each other like words.
fn rules(schemas: &[Schema], layout: &Layout) -> String {
    let rule = |schema: &Schema| {
        let name = label(&schema.rule);
        let conclusion = math(&*schema.conclusion);
        let premises = Vec::from_iter(schema.premises.iter().map(|premise| math(&**premise)));
        match (fits_a_line(schema, layout), premises.is_empty()) {
            (false, true) => format!("\\par {name} ${conclusion}$\\par\n"),
            (false, false) => {
                format!("\\par {name} ${conclusion}$ from ${}$\\par\n", premises.join("$;\\quad $"))
            }
            (true, true) => format!("\\mbox{{{name} ${conclusion}$}}\\qquad\n"),
            (true, false) => format!(
                "\\mbox{{{name} $\\displaystyle\\frac{{{{{}}}}}{{{conclusion}}}$}}\\qquad\n",
                premises.join("}\\qquad{")
            ),
        }
    };
    let all = String::from_iter(schemas.iter().map(rule));
    let spaced = "\\small\\lineskiplimit=6pt\\lineskip=6pt";
    paragraphs([format!("{spaced} {RULES_USED}:\\nopagebreak"), all])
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

fn heading(sheet: &Sheet, sheet_index: usize, layout: &Layout) -> String {
    let name = sheet.name.as_deref().map(verbatim).unwrap_or_default();
    let mut lines = Vec::new();
    if layout.is_report {
        lines.push(format!("\\textbf{{{}.}} \\texttt{{{name}}}\\nopagebreak", sheet_index + 1));
    }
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

fn countermodel(model: &Model) -> String {
    let since =
        since(model, |name, value| format!("${} = \\mbox{{{}}}$", math([name]), verbatim(value)));
    let within = within(model, set_of_values);
    let mut lines = vec![format!("${}${since}{within}:\\smallskip", math(&*model.denial))];
    for row in &model.formulas {
        let role = if row.role.is_empty() {
            String::new()
        } else {
            format!("\\quad ({})", role(row, set_of_values))
        };
        lines.push(format!(
            "\\quad ${} = \\mbox{{{}}}${role}",
            math(&*row.formula),
            verbatim(&row.value)
        ));
    }
    if model.omitted > 0 {
        lines.push(format!("\\quad and {} more", model.omitted));
    }
    paragraphs(lines)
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

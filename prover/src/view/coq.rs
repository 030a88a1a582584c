//! A Coq file that states the claim, and proves it by running the verified checker.

use crate::proof::document::{AND, BOTTOM, Body, Document, NABLA, NOT, TOP};
use crate::proof::steps::{CUTS, IDENTITY, LEMMA, RULE};
use crate::proof::table::{mark_operands, print_formula};
use anyhow::{Result, ensure};
use gsix_check::{Formula, Node, Verified};
use std::collections::{HashMap, HashSet};
use std::fmt::Write;

/// Past these, `coqc` takes many minutes or overflows its stack.
const MOST_NUMBERS: usize = 1_000_000;
const MOST_STATEMENT_BYTES: usize = 100_000;
const DEEPEST_FORMULA: usize = 2000;
/// Coq is slow on a long list, so each is written in pieces of this many items.
const CHUNK: usize = 100;

const KEYWORDS: &str = "_ as at by cofix else end exists exists2 fix for forall fun if in let match \
    mod return then using where with Prop Set SProp Type Axiom CoFixpoint Definition Fixpoint \
    Hypothesis Parameter Theorem Variable variables_are_distinct";

/// Where an exported file gets the definition of Six and the verified checker from.
#[derive(Clone, Copy)]
pub enum Model {
    /// The file requires the library `Gsix`.
    Imported,
    /// The file holds a copy, and so compiles by itself.
    Included,
}

pub fn export(verified: &Verified, document: &Document, model: Model) -> Result<String> {
    let names = coq_names(&document.variables);
    let statement = statement(verified, &names)?;
    let mut file = format!(
        "(* Exported by gsix from the certificate with the digest\n   {}. *)\n\n",
        verified.digest()
    );
    if let Model::Included = model {
        let lines = gsix_check::COQ_MODEL.iter().flat_map(|source| source.lines().chain([""]));
        file.extend(
            lines.filter(|line| !line.starts_with("From Gsix")).flat_map(|line| [line, "\n"]),
        );
    } else {
        file += "From Gsix Require Import Six Certificate Soundness.\n";
    }
    write!(
        file,
        "Local Open Scope N_scope.\n\nModule Evidence.\n{}End Evidence.\n\n",
        evidence(document)?
    )?;
    file += "Module Names.\n";
    for (index, (name, original)) in names.iter().zip(&document.variables).enumerate() {
        // A name is a word, so it cannot end the comment.
        let remark = if name == original { String::new() } else { format!(" (* {original} *)") };
        writeln!(file, "  Definition {name} := Six.Var {index}.{remark}")?;
    }
    let (negation, tactic) =
        if verified.is_valid() { ("", "prove_by") } else { ("~ ", "refute_by") };
    let mut used = vec![false; verified.sequent().formulas.nodes().len()];
    verified.sequent().signed().for_each(|signed| used[signed.formula().index()] = true);
    mark_operands(&verified.sequent().formulas, &mut used);
    // In a certificate the variables are the first formulas.
    let stated =
        Vec::from_iter(names.iter().zip(used).filter(|(_, used)| *used).map(|(name, _)| &**name));
    writeln!(file, "End Names.\nImport Names.\n")?;
    writeln!(
        file,
        "Theorem variables_are_distinct : Six.distinct_variables [{}].",
        stated.join("; ")
    )?;
    writeln!(
        file,
        "Proof. tell_apart. Qed.\n\nTheorem claim : {negation}Six.valid ({statement})."
    )?;
    writeln!(file, "Proof. {tactic} Evidence.certificate. Qed.")?;
    Ok(file)
}

/// A variable keeps its name where Coq is known to allow it, and otherwise gets a fresh one.
fn coq_names(variables: &[String]) -> Vec<String> {
    let is_letter = |c: char| {
        c.is_alphabetic()
            && matches!(c, 'A'..='z' | 'À'..='ſ' | 'Α'..='ω' | 'Ѐ'..='џ' | 'ぁ'..='ゖ' | '一'..='龥')
    };
    let is_allowed = |name: &str| {
        name.chars().all(|c| is_letter(c) || matches!(c, '_' | '\'' | '0'..='9' | '₀'..='₉'))
            && !KEYWORDS.split_whitespace().any(|keyword| keyword == name)
    };
    let taken: HashSet<&String> = variables.iter().collect();
    let mut fresh = (0..).map(|number| format!("v{number}")).filter(|name| !taken.contains(name));
    let name = |name: &String| if is_allowed(name) { Some(name.clone()) } else { fresh.next() };
    variables.iter().filter_map(name).collect()
}

fn statement(verified: &Verified, names: &[String]) -> Result<String> {
    let sequent = verified.sequent();
    let formulas = &sequent.formulas;
    let mut depths: Vec<usize> = Vec::new();
    for &node in formulas.nodes() {
        depths.push(match node {
            Node::Variable(_) | Node::Bottom | Node::Top => 0,
            Node::Not(a) | Node::Nabla(a) => 1 + depths[a.index()],
            Node::And(a, b) | Node::Or(a, b) => 1 + depths[a.index()].max(depths[b.index()]),
        });
    }
    let fits = sequent.signed().all(|signed| depths[signed.formula().index()] <= DEEPEST_FORMULA)
        && !sequent.print(true, MOST_STATEMENT_BYTES).contains('…');
    ensure!(
        fits,
        "Coq takes formulas nested at most {DEEPEST_FORMULA} deep, and {MOST_STATEMENT_BYTES} bytes a side (a limit)"
    );
    let renamed: HashMap<&str, &str> =
        formulas.names().iter().zip(names).map(|(original, name)| (&**original, &**name)).collect();
    let formula = |&formula: &Formula| {
        let text = print_formula(formulas, formula, usize::MAX);
        let is_symbol = |c| "¬∇Δ∘•∧∨⊥⊤() ".contains(c);
        let pieces = text.split_inclusive(is_symbol).flat_map(|piece| {
            let (word, symbol) = piece.split_at(piece.trim_end_matches(is_symbol).len());
            // Coq reads Δ as a letter.
            [renamed.get(word).copied().unwrap_or(word), if symbol == "Δ" { "Δ " } else { symbol }]
        });
        String::from_iter(pieces)
    };
    let [left, right] = [&sequent.left, &sequent.right]
        .map(|side| Vec::from_iter(side.iter().map(formula)).join("; "));
    Ok(format!("[{left}] ⇒ [{right}]"))
}

fn evidence(document: &Document) -> Result<String> {
    let mut lists = Lists::default();
    let node = |row: &[u32]| {
        let name = match row[0] {
            BOTTOM => "BotNode",
            TOP => "TopNode",
            NOT => "NegNode",
            NABLA => "NablaNode",
            AND => "AndNode",
            _ => "OrNode",
        };
        applied(name, &row[1..])
    };
    let body = match &document.body {
        Body::Values(values) => {
            format!("Countermodel {}", lists.of(values.iter().map(|&v| (v as u8).to_string())))
        }
        Body::Steps(steps) => {
            let numbers: usize = steps.iter().chain(document.nodes.iter()).map(<[u32]>::len).sum();
            ensure!(
                numbers <= MOST_NUMBERS,
                "Coq takes a derivation of at most {MOST_NUMBERS} numbers (a limit); this has {numbers}"
            );
            let steps = Vec::from_iter(steps.iter().map(|row| match row[0] {
                IDENTITY => applied("IdentityStep", &row[1..]),
                RULE => applied("RuleStep", &row[1..]),
                LEMMA => format!("LemmaStep {}", lists.of_numbers(&row[1..])),
                CUTS => format!("CutSteps {}", lists.of_numbers(&row[1..])),
                _ => applied("WeakenStep", &row[1..]),
            }));
            format!("Derivation {}", lists.of(steps.into_iter()))
        }
    };
    let nodes = lists.of(document.nodes.iter().map(node));
    let [left, right] = document.sides.each_ref().map(|side| lists.of_numbers(side));
    let definitions = lists.definitions;
    let count = document.variables.len();
    Ok(format!(
        "{definitions}  Definition certificate :=\n    Certificate {count} {nodes} {left} {right}\n      ({body}).\n"
    ))
}

fn applied(constructor: &str, numbers: &[u32]) -> String {
    numbers.iter().fold(constructor.into(), |text, number| format!("{text} {number}"))
}

#[derive(Default)]
struct Lists {
    definitions: String,
    count: usize,
}

impl Lists {
    fn of_numbers(&mut self, numbers: &[u32]) -> String {
        self.of(numbers.iter().map(u32::to_string))
    }

    /// A term for the list. The pieces of a long one get definitions of their own.
    fn of(&mut self, items: impl Iterator<Item = String>) -> String {
        let items = Vec::from_iter(items);
        if items.len() <= CHUNK {
            return format!("[{}]", items.join("; "));
        }
        let define = |chunk: &[String]| {
            self.count += 1;
            _ = writeln!(
                self.definitions,
                "  Definition piece_{} := [{}].",
                self.count,
                chunk.join("; ")
            );
            format!("piece_{}", self.count)
        };
        format!("(List.concat [{}])", Vec::from_iter(items.chunks(CHUNK).map(define)).join("; "))
    }
}

//! The last part of a document: for each calculus its rules, and then its derivations.

use super::blocks::{Block, Evidence, Inline, words};
use super::entry::Entry;
use super::matrices::Group;
use crate::view::figure::{About, Body, Schema, Sheet};
use indexmap::{IndexMap, IndexSet};

pub fn blocks<'a>(groups: &[Group<'a>]) -> Vec<Block<'a>> {
    let mut blocks = Vec::new();
    for group in groups {
        let sections = by_calculus(group);
        if groups.len() > 1 && !sections.is_empty() {
            blocks.push(Block::Subheading(group.heading.clone()));
        }
        for entries in sections {
            blocks.extend(introduction(&entries));
            blocks.extend(entries.into_iter().map(derivation));
        }
    }
    if !blocks.is_empty() {
        blocks.insert(0, Block::Heading("Derivations".into()));
    }
    blocks
}

/// Groups the valid claims by their calculi. Where a file gives further tables after some claims, the
/// later claims may have other separators, and so other rules under the same names.
fn by_calculus<'a>(group: &Group<'a>) -> Vec<Vec<&'a Entry>> {
    let mut sections = IndexMap::<_, Vec<_>>::new();
    for &entry in &group.entries {
        let Sheet { body, is_refuted, calculus, .. } = &entry.sheet;
        if !is_refuted && !matches!(body, Body::Nothing) {
            let connective_count = entry.logic.matrix().connectives.len();
            sections.entry((calculus, connective_count)).or_default().push(entry);
        }
    }
    sections.into_values().collect()
}

/// Says once what each of these derivations would say of its lines.
fn introduction<'a>(entries: &[&'a Entry]) -> Vec<Block<'a>> {
    let sheets = || entries.iter().map(|entry| &entry.sheet);
    let rules = merged(sheets().map(|sheet| &sheet.schemas[..]));
    let (Some(calculus), true) = (entries[0].sheet.calculus, sheets().any(is_derived)) else {
        return Vec::new();
    };
    let mut paragraph = vec![words(format!("The derivations are in {calculus}."))];
    let on_lines =
        sheets().flat_map(|sheet| &sheet.remarks).filter(|one| one.about == About::Lines);
    let on_lines = IndexSet::<&str>::from_iter(on_lines.map(|remark| &*remark.text));
    paragraph.extend(on_lines.into_iter().map(|text| words(format!(" {text}"))));
    let abbreviations = sheets().flat_map(|sheet| &sheet.definitions).filter(|one| !one.is_users);
    for equation in IndexSet::<_>::from_iter(abbreviations.map(|one| one.equation.clone())) {
        paragraph.extend([words(" Here "), Inline::Math(equation), words(".")]);
    }
    if rules.is_empty() {
        return vec![Block::Paragraph(paragraph)];
    }
    paragraph.push(words(" These rules are used, with contexts and weakening left out:"));
    vec![Block::Paragraph(paragraph), Block::Rules(rules)]
}

fn is_derived(sheet: &Sheet) -> bool {
    matches!(sheet.body, Body::Derivation(..))
}

/// Gives each rule of these lists once, with the rules of one connective together.
fn merged<'a>(lists: impl Iterator<Item = &'a [Schema]>) -> Vec<&'a Schema> {
    let mut all = Vec::<&Schema>::new();
    for schema in lists.flatten() {
        if !all.contains(&schema) {
            all.push(schema);
        }
    }
    all.sort_by_key(|&schema| &schema.rank);
    all
}

fn derivation(entry: &Entry) -> Block<'_> {
    let sheet = &entry.sheet;
    let mut remark = Vec::new();
    if let (Some(expansion), true) = (&sheet.expansion, is_derived(sheet)) {
        let [statement, expansion] =
            [&entry.statement, expansion].map(|one| Inline::Math(one.clone()));
        remark.extend([statement, words(" stands for "), expansion, words(". ")]);
    }
    for definition in &sheet.definitions {
        if let Some(symbol) = &definition.stands_for {
            let [equation, symbol] =
                [definition.equation.clone(), [symbol.clone()].into()].map(Inline::Math);
            remark.extend([
                words("Here "),
                equation,
                words(" is the claim's "),
                symbol,
                words(". "),
            ]);
        }
    }
    let on_this_one = sheet.remarks.iter().filter(|one| one.about == About::ThisClaim);
    remark.extend(on_this_one.map(|one| words(format!("{} ", one.text))));
    let evidence = match &sheet.body {
        Body::Derivation(figure, other) => Evidence::Derivation(figure, other.as_ref()),
        Body::Summary(lines) => {
            remark.push(words(lines.join("; ")));
            Evidence::LeftOut
        }
        Body::Model(_) | Body::Nothing => Evidence::LeftOut,
    };
    Block::Evidence { title: entry.title(), remark, evidence }
}

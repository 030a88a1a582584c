//! The size and make-up of a certificate.

use super::proof::Proof;
use crate::proof::graph::Inference;
use crate::statement::{SHOWN_BYTES, Stated};
use gsix_check::{Rule, Verified};

pub fn validity(valid: bool) -> &'static str {
    if valid { "valid" } else { "invalid" }
}

/// As in `6 steps, cut-free`.
pub fn evidence(verified: &Verified) -> String {
    if !verified.is_valid() {
        return "countermodel".into();
    }
    let plural = if verified.steps() == 1 { "" } else { "s" };
    let cut = if verified.uses_cut() { "uses cut" } else { "cut-free" };
    let axioms = if verified.uses_constant_axioms() { ", uses the constant axioms" } else { "" };
    format!("{} step{plural}, {cut}{axioms}", verified.steps())
}

/// In the writer's words, if they are known.
pub fn headline_of(stated: Option<&Stated>, verified: &Verified) -> String {
    let valid = verified.is_valid();
    let statement = match stated {
        Some(stated) => stated.print(valid, SHOWN_BYTES),
        None => verified.sequent().print(valid, SHOWN_BYTES),
    };
    format!("{}: {statement}  [{}]", validity(valid), evidence(verified))
}

pub fn lines(proof: &Proof) -> Vec<String> {
    let formulas = &proof.verified.sequent().formulas;
    let mut lines = vec![
        format!("variables: {}", formulas.names().len()),
        format!("formulas: {}", formulas.nodes().len()),
    ];
    let Some(root) = proof.root() else {
        lines.push("The format json has the whole countermodel.".into());
        return lines;
    };
    let mut depths: Vec<u32> = Vec::with_capacity(proof.graph.inferences.len());
    let (mut identities, mut cuts, mut by_rule) = (0, 0, vec![0; Rule::all().len()]);
    for inference in &proof.graph.inferences {
        let above = inference.premises().iter().map(|&premise| depths[premise as usize]).max();
        depths.push(1 + above.unwrap_or(0));
        *match inference {
            Inference::Identity(_) => &mut identities,
            Inference::Cut(..) => &mut cuts,
            Inference::Rule(code, ..) => &mut by_rule[usize::from(code.0)],
        } += 1_u64;
    }
    lines.push(format!("lemmas: {}", proof.lemmas.len()));
    lines.push(format!("depth: {}", depths[root as usize]));
    let rules = Rule::all().iter().map(|rule| rule.name).zip(by_rule);
    let uses = [("id", identities), ("cut", cuts)].into_iter().chain(rules);
    lines.extend(uses.filter(|&(_, n)| n > 0).map(|(name, n)| format!("uses of ({name}): {n}")));
    let (lemmas, steps) = (proof.lemmas.len(), proof.verified.steps());
    if lemmas > 0 {
        lines.push(format!(
            "To see one lemma, give --lemma N, from 1 to {lemmas}; 0 is the main proof."
        ));
    }
    lines.push(format!(
        "To see the subproof at a step of the certificate, give --step N, from 1 to {steps}."
    ));
    lines
}

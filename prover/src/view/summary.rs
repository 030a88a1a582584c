//! The size and make-up of a certificate.

use super::Format;
use crate::claim::Claim;
use crate::proof::graph::Inference;
use crate::proof::replayed::Proof;
use crate::syntax::excerpt::SHOWN_BYTES;
use gsix_check::{Rule, Verified};

pub fn validity(valid: bool) -> &'static str {
    if valid { "valid" } else { "invalid" }
}

/// Describes the evidence in a few words, as in `6 steps, cut-free`.
pub fn evidence(verified: &Verified) -> String {
    if !verified.is_valid() {
        return "countermodel".into();
    }
    let plural = if verified.steps() == 1 { "" } else { "s" };
    let cut = if verified.uses_cut() { "uses cut" } else { "cut-free" };
    let axioms = if verified.uses_constant_axioms() { ", uses the constant axioms" } else { "" };
    format!("{} step{plural}, {cut}{axioms}", verified.steps())
}

/// The verdict on one line. The statement is in the writer's words, if they are known.
pub fn headline_of(claim: Option<&Claim>, verified: &Verified) -> String {
    let valid = verified.is_valid();
    let statement = match claim {
        Some(claim) => claim.print(valid, SHOWN_BYTES),
        None => verified.sequent().print(valid, SHOWN_BYTES),
    };
    format!("{}: {statement}  [{}]", validity(valid), evidence(verified))
}

pub fn lines(proof: &Proof, format: Format) -> Vec<String> {
    let formulas = &proof.verified.sequent().formulas;
    let mut lines = vec![
        format!("variables: {}", formulas.names().len()),
        format!("formulas: {}", formulas.nodes().len()),
    ];
    let Some(root) = proof.root() else {
        lines.push("The format json has the whole countermodel.".into());
        return lines;
    };
    let inferences = &proof.graph.inferences;
    let lemmas = proof.lemmas.len();
    lines.push(format!("lemmas: {lemmas}"));
    lines.push(format!("depth: {}", depths(inferences)[root as usize]));
    for (name, count) in uses_of_rules(inferences) {
        if count > 0 {
            lines.push(format!("uses of ({name}): {count}"));
        }
    }
    // Whoever reads a web page may have no command to give options to.
    if format == Format::Html {
        return lines;
    }
    let steps = proof.verified.steps();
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

/// For each inference, the number of inferences on the longest branch that ends in it.
fn depths(inferences: &[Inference]) -> Vec<u32> {
    let mut depths: Vec<u32> = Vec::with_capacity(inferences.len());
    for inference in inferences {
        let above = inference.premises().iter().map(|&premise| depths[premise as usize]);
        depths.push(1 + above.fold(0, u32::max));
    }
    depths
}

/// The name of each rule with the number of its uses. Identity and cut come first.
fn uses_of_rules(inferences: &[Inference]) -> impl Iterator<Item = (&'static str, u64)> {
    let mut identities = 0;
    let mut cuts = 0;
    let mut by_rule = vec![0; Rule::all().len()];
    for inference in inferences {
        match inference {
            Inference::Identity(_) => identities += 1,
            Inference::Cut(..) => cuts += 1,
            Inference::Rule(code, ..) => by_rule[usize::from(code.0)] += 1,
        }
    }
    let rules = Rule::all().iter().map(|rule| rule.name).zip(by_rule);
    [("id", identities), ("cut", cuts)].into_iter().chain(rules)
}

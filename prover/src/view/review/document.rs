//! A referee's report, which reads like a section of a paper.

use super::completeness::{self, listed};
use super::reviewed::{Reviewed, RuleVerdicts};
use crate::read::rules::Contexts;
use crate::referee::judgement::Completeness;
use crate::view::figure::Schema;
use crate::view::report::blocks::{Block, ClaimRow, Inline, words};
use crate::view::report::{Entry, matrices};

const COMMAND: &str = "gsix-check proofs --claims proofs/claims.six";
const THEOREM: &str = " Completeness has no certificate. It rests on the prover, which has derived each rule of a \
    generated calculus, and on the theorem of Avron, Ben-Naim and Konikowska that such a calculus is complete \
    without cut.";

/// The claims of a report, each with its countermodel if it has one.
pub struct Entries {
    /// There is one for each rule.
    rules: Vec<Entry>,
    /// A rule that is not invertible has one inverse here.
    inverses: Vec<Entry>,
    /// This denies the witness in the countermatrix.
    in_the_countermatrix: Option<Entry>,
    closing: [Option<Schema>; 2],
}

impl Entries {
    /// The entries of the rules and of their inverses have the numbers and the labels of the rules.
    pub fn new(
        reviewed: &Reviewed,
        rules: Vec<Entry>,
        inverses: Vec<Entry>,
        witness: Option<Entry>,
    ) -> Self {
        let called = |noun, mut entry: Entry| {
            entry.noun = noun;
            entry
        };
        let closing = |completeness: &Completeness| {
            Some(reviewed.schema(completeness.gap()?.closing.as_ref()?))
        };
        Self {
            rules: rules.into_iter().map(|entry| called("Rule", entry)).collect(),
            inverses: inverses
                .into_iter()
                .map(|entry| called("An inverse of rule", entry))
                .collect(),
            in_the_countermatrix: witness.map(|entry| called("Witness", entry)),
            closing: [&reviewed.judgement.without_cut, &reviewed.judgement.with_cut].map(closing),
        }
    }
}

pub fn blocks<'a>(reviewed: &Reviewed, entries: &'a Entries) -> Vec<Block<'a>> {
    let mut blocks =
        Vec::from_iter(matrices::groups(&entries.rules).iter().flat_map(matrices::presentation));
    let row = |(entry, rule)| {
        let fails = RuleVerdicts::is_unsound(rule);
        ClaimRow { verdict: verdict(rule), fails, ..matrices::row(entry) }
    };
    blocks.extend([
        Block::Heading("The rules".into()),
        Block::Paragraph(vec![words("Sides are sets. Identity and weakening are given, and each rule is tested in any context.")]),
        Block::Claims(entries.rules.iter().zip(&reviewed.rules).map(row).collect()),
        Block::Paragraph(soundness(reviewed)),
    ]);
    blocks.extend(matrices::countermodels(entries.rules.iter().chain(&entries.inverses)));
    blocks.extend(completeness::blocks(reviewed, &entries.closing));
    for group in matrices::groups(entries.in_the_countermatrix.as_slice()) {
        blocks.extend(matrices::presentation(&group));
        blocks.push(Block::Paragraph(vec![words(
            "Every rule is sound in this matrix, and so are identity, weakening and cut.",
        )]));
        blocks.extend(group.entries.into_iter().filter_map(matrices::countermodel));
    }
    blocks.extend([
        Block::Heading("What is certified".into()),
        Block::Paragraph(assurance(reviewed)),
        Block::Commands(vec![COMMAND.into()]),
    ]);
    blocks
}

impl RuleVerdicts<'_> {
    fn is_unsound(&self) -> bool {
        self.is_sound == Some(false)
    }
}

fn verdict(rule: &RuleVerdicts) -> &'static str {
    match (rule.is_sound, rule.is_invertible) {
        (Some(true), Some(true)) => "sound, invertible",
        (Some(true), Some(false)) => "sound, not invertible",
        (Some(true), None) => "sound",
        (Some(false), Some(true)) => "unsound, invertible",
        (Some(false), Some(false)) => "unsound, not invertible",
        (Some(false), None) => "unsound",
        (None, _) => "unknown",
    }
}

fn soundness(reviewed: &Reviewed) -> Vec<Inline> {
    let rules = || reviewed.rules.iter().zip(&reviewed.calculus.file.rules);
    let sentence = |opening: &str, test: &dyn Fn(&RuleVerdicts, Contexts) -> bool, ending: &str| {
        let chosen = rules().filter(|(rule, written)| test(rule, written.contexts));
        let names = listed(chosen.map(|(rule, _)| Inline::Name(rule.label.into())));
        if names.is_empty() {
            names
        } else {
            [vec![words(opening)], names, vec![words(ending)]].concat()
        }
    };
    let mut inlines = sentence("Unsound: ", &|rule, _| rule.is_unsound(), ". ");
    inlines.extend(sentence(
        "The context is restricted in ",
        &|rule, contexts| rule.is_unsound() && contexts != Contexts::Any,
        ". That may be the reason, since such a rule can preserve validity and still fail under one valuation. ",
    ));
    let may_be_restricted = rules().any(|(rule, written)| {
        rule.is_unsound()
            && written.contexts == Contexts::Any
            && !written.is_written_with_contexts()
            && written.sequents.len() > 1
    });
    if may_be_restricted {
        inlines.push(words(
            "If a rule is meant to restrict its context, that may be the reason: it can then preserve validity \
             and still fail under one valuation. ",
        ));
    }
    inlines.extend(sentence(
        "The context is changed in ",
        &|rule, contexts| rule.is_sound.is_none() && contexts == Contexts::Changed,
        ", so only contexts of one formula were tested. ",
    ));
    inlines.extend(sentence(
        "Time ran out for ",
        &|rule, contexts| rule.is_sound.is_none() && contexts != Contexts::Changed,
        ". ",
    ));
    if inlines.is_empty() {
        inlines.push(words("Every rule is sound. "));
    }
    inlines.extend(sentence(
        "The table leaves out the restriction on the context of ",
        &|_, contexts| contexts == Contexts::Restricted,
        ". ",
    ));
    inlines
}

fn assurance(reviewed: &Reviewed) -> Vec<Inline> {
    let judgement = reviewed.judgement;
    let mut inlines = vec![
        words("Each verdict on a rule has a certificate, which the checker "),
        Inline::Name("gsix-check".into()),
        words(" has accepted."),
    ];
    if reviewed.witness_with_cut.is_some() {
        inlines.push(words(
            " So have the validity of each witness, and all that is said of the countermatrix.",
        ));
    } else if reviewed.witness_without_cut.is_some() {
        inlines.push(words(" So has the validity of the witness."));
    }
    let witness_of =
        |completeness: &Completeness| completeness.gap().map(|gap| gap.witness.clone());
    if reviewed.witness_without_cut.is_some()
        && witness_of(&judgement.without_cut) != witness_of(&judgement.with_cut)
    {
        inlines.push(words(
            " That there is no derivation without cut rests on the prover's exhaustive search.",
        ));
    }
    if judgement.with_cut.verdict() == Some(true) {
        inlines.push(words(THEOREM));
    }
    if judgement.redundancy.as_ref().is_some_and(|redundancy| !redundancy.rules.is_empty()) {
        inlines.push(words(" That a rule is redundant rests on the prover."));
    }
    inlines.extend([
        words(" To check the certificates again, write the findings to a folder "),
        Inline::Name("proofs".into()),
        words(", and run:"),
    ]);
    inlines
}

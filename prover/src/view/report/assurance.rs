//! The one paragraph that says what the checker has accepted, and what rests on the prover alone.

use super::blocks::{Block, Inline, words};
use super::entry::Entry;
use crate::view::figure::Body;

const HEADING: &str = "What is certified";

pub fn blocks<'a>(
    entries: &'a [Entry],
    commands: &[String],
    has_derivations: bool,
) -> Vec<Block<'a>> {
    let digest = |entry: &'a Entry| Some((entry.number, entry.sheet.hashes.as_ref()?[0].as_str()));
    let digests = Vec::from_iter(entries.iter().filter_map(digest));
    if digests.is_empty() {
        let sentence = "Nothing here has a certificate. The checker has accepted none of it.";
        return vec![Block::Heading(HEADING.into()), Block::Paragraph(vec![words(sentence)])];
    }
    let is_derived =
        |entry: &&Entry| has_derivations && matches!(entry.sheet.body, Body::Derivation(..));
    let (by_the_prover, certified): (Vec<_>, Vec<_>) =
        entries.iter().filter(is_derived).partition(|entry| entry.sheet.is_outside_six);
    let subject = if digests.len() < entries.len() {
        "Each verdict valid or invalid"
    } else {
        "Each verdict"
    };
    let mut paragraph = vec![
        words(format!("{subject} has a certificate, which the checker ")),
        Inline::Name("gsix-check".into()),
        words(" has accepted."),
    ];
    if entries.iter().any(|entry| matches!(entry.sheet.body, Body::Model(_))) {
        paragraph.push(words(" The countermodels are read from those certificates."));
    }
    if !certified.is_empty() {
        paragraph.push(words(" The derivations in GSix are those that the checker has accepted."));
    }
    if !by_the_prover.is_empty() {
        let which = if certified.is_empty() { "The derivations" } else { "The other derivations" };
        paragraph.push(words(format!(
            " {which} are in no certificate: only the prover has validated them."
        )));
    }
    paragraph.push(words(" To check the verdicts again, run:"));
    vec![
        Block::Heading(HEADING.into()),
        Block::Paragraph(paragraph),
        Block::Commands(commands.into()),
        Block::Paragraph(vec![words("The certificates have these digests:")]),
        Block::Digests(digests),
    ]
}

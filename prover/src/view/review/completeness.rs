//! The part of a referee's report that is about completeness and redundancy.

use super::reviewed::Reviewed;
use crate::claim::Claim;
use crate::referee::judgement::{Completeness, Obstacle};
use crate::view::figure::{Role, Schema, Token};
use crate::view::report::blocks::{Block, Inline, words};

#[derive(Clone, Copy, PartialEq)]
enum Question {
    WithoutCut,
    WithCut,
}

/// `closing` has the closing rule of each question, without cut and with it.
pub fn blocks<'a>(reviewed: &Reviewed, closing: &'a [Option<Schema>; 2]) -> Vec<Block<'a>> {
    let mut blocks =
        vec![Block::Heading("Completeness".into()), Block::Paragraph(language(reviewed))];
    blocks.extend(answer(reviewed, Question::WithoutCut, closing[0].as_ref()));
    // A rule that has been shown already is not shown again.
    let further = if closing[1] == closing[0] { None } else { closing[1].as_ref() };
    blocks.extend(answer(reviewed, Question::WithCut, further));
    blocks.push(Block::Paragraph(redundancy(reviewed)));
    blocks
}

/// Joins items as in `a, b and c`.
pub fn listed(items: impl IntoIterator<Item = Inline>) -> Vec<Inline> {
    let items = Vec::from_iter(items);
    let last = items.len().saturating_sub(1);
    let mut inlines = Vec::new();
    for (index, item) in items.into_iter().enumerate() {
        if index > 0 {
            inlines.push(words(if index == last { " and " } else { ", " }));
        }
        inlines.push(item);
    }
    inlines
}

fn language(reviewed: &Reviewed) -> Vec<Inline> {
    let language = &reviewed.judgement.language;
    if language.is_empty() {
        return vec![words(
            "The rules have no connective, so these findings are for sequents of variables.",
        )];
    }
    let symbol = |name: &String| Inline::Math([Token::new(Role::Tight, name)].into());
    let mut inlines = vec![words("These findings are for formulas made of ")];
    inlines.extend(listed(language.iter().map(symbol)));
    inlines.push(words("."));
    let unmentioned = listed(
        language.iter().filter(|name| !reviewed.calculus.mentioned.contains(*name)).map(symbol),
    );
    if !unmentioned.is_empty() {
        inlines.push(words(" No rule mentions "));
        inlines.extend(unmentioned);
        inlines.push(words(". But where cells leave choices, the connectives that tell the values apart count together."));
    }
    inlines
}

fn answer<'a>(
    reviewed: &Reviewed,
    question: Question,
    closing: Option<&'a Schema>,
) -> Vec<Block<'a>> {
    let judgement = reviewed.judgement;
    let (opening, completeness, witness) = match question {
        Question::WithoutCut => {
            ("Without cut", &judgement.without_cut, reviewed.witness_without_cut)
        }
        Question::WithCut => ("With cut", &judgement.with_cut, reviewed.witness_with_cut),
    };
    let mut inlines = match completeness {
        Completeness::Complete => vec![words(format!("{opening}, the calculus is complete."))],
        Completeness::Incomplete(_) => {
            incomplete(opening, witness.expect("a gap has a certified witness"), question)
        }
        &Completeness::Unknown(obstacle) => {
            let mut inlines =
                vec![words(format!("{opening}, it is unknown whether the calculus is complete. "))];
            inlines.extend(reason(reviewed, obstacle, question));
            inlines
        }
    };
    if question == Question::WithCut && !reviewed.calculus.is_cut_sound() {
        inlines.push(words(" Cut is not sound in this logic."));
    }
    let Some(rule) = closing else { return vec![Block::Paragraph(inlines)] };
    inlines.push(words(" This generated rule would give it one:"));
    vec![Block::Paragraph(inlines), Block::Rules(vec![rule])]
}

fn incomplete(opening: &str, witness: &Claim, question: Question) -> Vec<Inline> {
    let ending = match question {
        Question::WithoutCut => " is valid, and has no derivation.",
        Question::WithCut => {
            " is valid, but fails in the countermatrix below. So it has no derivation."
        }
    };
    vec![
        words(format!("{opening}, the calculus is not complete. The sequent ")),
        Inline::Math(witness.tokens(true, usize::MAX).into()),
        words(ending),
    ]
}

fn reason(reviewed: &Reviewed, obstacle: Obstacle, question: Question) -> Vec<Inline> {
    let sentence = match (obstacle, question) {
        (Obstacle::OutOfTime, _) => "Time ran out.",
        (Obstacle::TooLarge, _) => {
            "The matrix is too large for a generated calculus, and no small witness was found."
        }
        (Obstacle::NoWitness, Question::WithoutCut) => {
            "No derivation was found for some generated rule, but no small valid sequent was shown to lack one."
        }
        (Obstacle::NoWitness, Question::WithCut) => {
            "No derivation was found for some generated rule, but no small countermatrix was found either."
        }
        (Obstacle::Restriction(rule), _) => {
            return vec![
                words("The test cannot use a rule that restricts its context, as "),
                Inline::Name(reviewed.label(rule).into()),
                words(" does, and the other rules do not pass it."),
            ];
        }
    };
    vec![words(sentence)]
}

fn redundancy(reviewed: &Reviewed) -> Vec<Inline> {
    let Some(redundancy) = &reviewed.judgement.redundancy else {
        return vec![words("Time ran out before the search for redundant rules had ended.")];
    };
    if redundancy.rules.is_empty() {
        return vec![words("No rule was found to be redundant.")];
    }
    let opening = if redundancy.is_with_cut {
        "With cut, the other rules make "
    } else {
        "The other rules make "
    };
    let mut inlines = vec![words(opening)];
    inlines.extend(listed(
        redundancy.rules.iter().map(|&rule| Inline::Name(reviewed.label(rule).into())),
    ));
    inlines.push(words(" redundant."));
    inlines
}

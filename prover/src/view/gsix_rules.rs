//! The rules of GSix that a figure uses, as a sheet lists them.

use super::figure::{Figure, Formula, Rank, Role, Schema, Token};
use gsix_check::Rule;
use std::collections::BTreeSet;

/// The premises and the conclusion of a rule, without their context.
struct Sequents {
    premises: &'static [&'static str],
    conclusion: &'static str,
}

/// Each rule that the figures use, once, in the order of the labels.
pub fn used_in<'a>(figures: impl Iterator<Item = &'a Figure>) -> Vec<Schema> {
    let labels = BTreeSet::from_iter(figures.flat_map(|one| &one.lines).map(|line| &line.rule));
    labels.into_iter().filter_map(|label| schema(label)).collect()
}

/// There is none for the unfolding of a definition, or for a lemma that is cited.
fn schema(label: &str) -> Option<Schema> {
    let Sequents { premises, conclusion } = sequents(label)?;
    let is_an_axiom = premises.is_empty();
    let shown = |sequent: &&str| {
        let text = if is_an_axiom { sequent.to_string() } else { in_context(sequent) };
        Formula::from([Token::new(Role::Tight, text)])
    };
    let premises = premises.iter().map(shown).collect();
    Some(Schema {
        rule: label.into(),
        premises,
        conclusion: shown(&conclusion),
        rank: Rank::default(),
    })
}

fn sequents(label: &str) -> Option<Sequents> {
    Some(match label {
        "(id)" => Sequents { premises: &[], conclusion: "α ⇒ α" },
        "(cut)" => Sequents { premises: &["⇒ α", "α ⇒"], conclusion: "⇒" },
        "(w⇒)" => Sequents { premises: &["⇒"], conclusion: "α ⇒" },
        "(⇒w)" => Sequents { premises: &["⇒"], conclusion: "⇒ α" },
        "(w)'s" => Sequents { premises: &["⇒"], conclusion: "Γ′ ⇒ Σ′" },
        _ => {
            let rule = Rule::all().iter().find(|rule| label == format!("({})", rule.name))?;
            Sequents { premises: rule.premises, conclusion: rule.conclusion }
        }
    })
}

/// Puts Γ on the left of the sequent, and Σ on its right.
fn in_context(sequent: &str) -> String {
    let (left, right) = sequent.split_once('⇒').expect("each sequent of a rule has its arrow");
    let comma = |side: &str| if side.is_empty() { "" } else { "," };
    format!("Γ{} {left}⇒ Σ{}{right}", comma(left), comma(right))
}

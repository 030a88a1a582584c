//! What `gsix referee --json` prints.

use super::reviewed::Reviewed;
use crate::claim::Claim;
use crate::referee::judgement::Completeness;
use crate::view::figure::plain;
use serde_json::json;

/// Prints a line for each rule, and then one for the whole calculus.
pub fn json(reviewed: &Reviewed) -> String {
    let mut text = String::new();
    for (rule, written) in reviewed.rules.iter().zip(&reviewed.calculus.file.rules) {
        let object = json!({
            "name": rule.label,
            "sound": rule.is_sound,
            "invertible": rule.is_invertible,
            "redundant": rule.is_redundant,
            "contexts": written.contexts.word(),
            "countermodel": rule.countermodel,
            "inverse_countermodel": rule.countermodel_of_an_inverse,
        });
        text += &format!("{object}\n");
    }
    let judgement = reviewed.judgement;
    let printed = |witness: &Claim| witness.print(true, usize::MAX);
    let object = json!({
        "connectives": judgement.language,
        "cut_free_complete": judgement.without_cut.verdict(),
        "complete_with_cut": judgement.with_cut.verdict(),
        "witness": reviewed.witness_without_cut.map(printed),
        "witness_with_cut": reviewed.witness_with_cut.map(printed),
        "missing_rule": missing_rule(reviewed, &judgement.without_cut),
    });
    text + &format!("{object}\n")
}

/// The closing rule as a line that can be added to the file.
fn missing_rule(reviewed: &Reviewed, completeness: &Completeness) -> Option<String> {
    let schema = reviewed.schema(completeness.gap()?.closing.as_ref()?);
    let conclusion = plain(&*schema.conclusion);
    if schema.premises.is_empty() {
        return Some(conclusion);
    }
    let premises = Vec::from_iter(schema.premises.iter().map(|premise| plain(&**premise)));
    Some(format!("{} // {conclusion}", premises.join("; ")))
}

//! All that is shown of a refereed calculus.

use crate::calculus::rule::{Rule, RuleId};
use crate::calculus::users::UsersCalculus;
use crate::claim::Claim;
use crate::referee::judgement::Judgement;
use crate::view::calculus::printer::Printer;
use crate::view::figure::Schema;

/// A verdict is `None` if it is unknown.
pub struct RuleVerdicts<'a> {
    pub label: &'a str,
    pub is_sound: Option<bool>,
    pub is_invertible: Option<bool>,
    pub is_redundant: Option<bool>,
    /// The values that show that it is unsound, as a JSON object.
    pub countermodel: Option<serde_json::Value>,
    /// The values that show that it is not invertible.
    pub countermodel_of_an_inverse: Option<serde_json::Value>,
}

pub struct Reviewed<'a> {
    pub calculus: &'a UsersCalculus,
    pub judgement: &'a Judgement,
    pub rules: Vec<RuleVerdicts<'a>>,
    /// The witnesses of the judgement, as claims that have been certified.
    pub witness_without_cut: Option<&'a Claim>,
    pub witness_with_cut: Option<&'a Claim>,
}

impl Reviewed<'_> {
    pub(super) fn label(&self, RuleId(index): RuleId) -> &str {
        self.rules[index].label
    }

    pub(super) fn schema(&self, rule: &Rule) -> Schema {
        Printer::new(&self.calculus.system.calculus.signs)
            .with_spellings(&self.calculus.spellings)
            .schema(rule)
    }
}

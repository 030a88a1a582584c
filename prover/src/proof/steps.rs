//! A derivation as the flat list of steps that a certificate holds.

use super::spool::Spool;
use gsix_check::{Formula, Formulas, Rule, Signed};

pub const IDENTITY: u32 = 0;
pub const RULE: u32 = 1;
pub const LEMMA: u32 = 2;
pub const WEAKEN: u32 = 3;
pub const CUTS: u32 = 4;

/// A rule's index in the checker's table.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub struct RuleCode(pub u8);

impl RuleCode {
    pub fn all() -> impl Iterator<Item = (Self, &'static Rule)> {
        (0..).map(Self).zip(Rule::all())
    }

    pub fn named(name: &str) -> Option<Self> {
        Self::all().find(|(_, rule)| rule.name == name).map(|(code, _)| code)
    }

    /// Every `Rule` is in the table: no one else can make one.
    pub fn of(rule: &Rule) -> Self {
        Self(Rule::all().element_offset(rule).unwrap_or_default() as u8)
    }

    pub fn rule(self) -> &'static Rule {
        &Rule::all()[usize::from(self.0)]
    }
}

/// Each row is a step's code, then its operands.
#[derive(Default)]
pub struct Derivation(pub Spool);

impl Derivation {
    pub fn identity(&mut self, formula: Formula) {
        self.0.push([IDENTITY, formula.index() as u32]);
    }

    pub fn rule(&mut self, rule: RuleCode, principal: Formula) {
        self.0.push([RULE, rule.0.into(), principal.index() as u32]);
    }

    /// The formulas must be distinct. They are put in order when the table is renumbered.
    pub fn lemma(&mut self, formulas: impl IntoIterator<Item = Signed>) {
        let indices = formulas.into_iter().map(|signed| signed.index() as u32);
        self.0.push([LEMMA].into_iter().chain(indices));
    }

    pub fn weaken(&mut self, distance: u32) {
        self.0.push([WEAKEN, distance]);
    }

    pub fn cuts(&mut self, distances: &[u32]) {
        if !distances.is_empty() {
            self.0.push([CUTS].into_iter().chain(distances.iter().copied()));
        }
    }
}

impl RuleCode {
    /// Returns what each premise adds when `formula` is principal, with no allocation. A step that
    /// does not fit its rule adds nothing, and the checker reports it.
    pub fn added(
        self,
        table: &Formulas,
        formula: Formula,
    ) -> impl Iterator<Item = impl Iterator<Item = Signed>> {
        let rule = self.rule();
        let premises = move |letters| {
            let find = move |node| table.find(node).ok_or(());
            rule.added
                .iter()
                .map(move |all| all.iter().flat_map(move |one| one.instance(letters, find)))
        };
        rule.letters(table, formula).into_iter().flat_map(premises)
    }
}

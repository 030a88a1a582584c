//! The rules of GSix as data, and their test against S6. No code knows a rule by name.

use crate::error::{Error, Result, require};
use crate::{Formula, Formulas, Node, Side, Signed, Value};
use std::sync::LazyLock;

/// Name, conclusion and premises, without the contexts Γ and Δ. A row's place is its rule's code.
type Row = (&'static str, &'static str, &'static [&'static str]);

#[rustfmt::skip]
const TABLE: [Row; 31] = [
    // Table 2 of the paper, in its order.
    ("∨⇒",    "α ∨ β ⇒",      &["α ⇒", "β ⇒"]),
    ("⇒∨",    "⇒ α ∨ β",      &["⇒ α, β"]),
    ("¬∨⇒",   "¬(α ∨ β) ⇒",   &["¬α, ¬β ⇒"]),
    ("⇒¬∨",   "⇒ ¬(α ∨ β)",   &["⇒ ¬α", "⇒ ¬β"]),
    ("∇∨⇒",   "∇(α ∨ β) ⇒",   &["∇α ⇒", "∇β ⇒"]),
    ("⇒∇∨",   "⇒ ∇(α ∨ β)",   &["⇒ ∇α, ∇β"]),
    ("∇¬∨⇒",  "∇¬(α ∨ β) ⇒",  &["∇¬α, ∇¬β ⇒"]),
    ("⇒∇¬∨",  "⇒ ∇¬(α ∨ β)",  &["⇒ ∇¬α", "⇒ ∇¬β"]),
    ("∧⇒",    "α ∧ β ⇒",      &["α, β ⇒"]),
    ("⇒∧",    "⇒ α ∧ β",      &["⇒ α", "⇒ β"]),
    ("¬∧⇒",   "¬(α ∧ β) ⇒",   &["¬α ⇒", "¬β ⇒"]),
    ("⇒¬∧",   "⇒ ¬(α ∧ β)",   &["⇒ ¬α, ¬β"]),
    ("∇∧⇒",   "∇(α ∧ β) ⇒",   &["∇α, ∇β ⇒"]),
    ("⇒∇∧",   "⇒ ∇(α ∧ β)",   &["⇒ ∇α", "⇒ ∇β"]),
    ("∇¬∧⇒",  "∇¬(α ∧ β) ⇒",  &["∇¬α ⇒", "∇¬β ⇒"]),
    ("⇒∇¬∧",  "⇒ ∇¬(α ∧ β)",  &["⇒ ∇¬α, ∇¬β"]),
    ("¬¬⇒",   "¬¬α ⇒",        &["α ⇒"]),
    ("⇒¬¬",   "⇒ ¬¬α",        &["⇒ α"]),
    ("∇¬¬⇒",  "∇¬¬α ⇒",       &["∇α ⇒"]),
    ("⇒∇¬¬",  "⇒ ∇¬¬α",       &["⇒ ∇α"]),
    ("⇒∇",    "⇒ ∇α",         &["¬α ⇒ α"]),
    ("∇⇒",    "∇∇α ⇒",        &["∇α ⇒"]),
    ("¬∇⇒",   "¬∇α ⇒",        &["⇒ ∇α"]),
    ("⇒¬∇",   "⇒ ¬∇α",        &["∇α ⇒"]),
    ("∇¬∇⇒",  "∇¬∇α ⇒",       &["⇒ ∇α"]),
    // Our extension: the paper's language has constants, but GSix has no rule for them.
    ("⊥⇒",    "⊥ ⇒",          &[]),
    ("⇒⊤",    "⇒ ⊤",          &[]),
    ("¬⊤⇒",   "¬⊤ ⇒",         &[]),
    ("⇒¬⊥",   "⇒ ¬⊥",         &[]),
    ("∇⊥⇒",   "∇⊥ ⇒",         &[]),
    ("∇¬⊤⇒",  "∇¬⊤ ⇒",        &[]),
];

static RULES: LazyLock<Vec<Rule>> = LazyLock::new(|| TABLE.into_iter().map(Rule::new).collect());

/// Looks a node up in a table, or adds it.
trait Find: FnMut(Node) -> Result<Formula> {}
impl<F: FnMut(Node) -> Result<Formula>> Find for F {}

/// For each premise, the formulas that it adds.
pub trait Premises: DoubleEndedIterator<Item: Iterator<Item = Result<Signed>>> {}
impl<T: DoubleEndedIterator<Item: Iterator<Item = Result<Signed>>>> Premises for T {}

/// A schematic formula on a side: a string of ¬ and ∇ before α, β, ⊥, ⊤, α ∧ β or α ∨ β.
#[derive(Debug)]
struct Pattern {
    side: Side,
    prefix: Vec<char>,
    core: char,
}

impl Pattern {
    /// Needs no trust: the test against S6 applies to whatever this makes of the text.
    fn read_sequent(text: &str) -> Vec<Pattern> {
        let sides = [Side::Left, Side::Right].into_iter().zip(text.split('⇒'));
        let formulas = sides.flat_map(|(side, list)| list.split(',').map(move |text| (side, text)));
        let read = |(side, text): (Side, &str)| {
            let prefix = text.chars().filter(|&symbol| "¬∇".contains(symbol)).collect();
            let core = "∧∨αβ⊥⊤".chars().find(|&symbol| text.contains(symbol))?;
            Some(Pattern { side, prefix, core })
        };
        formulas.filter_map(read).collect()
    }

    /// Puts formulas for α and β.
    #[inline(always)]
    fn instance(&self, [alpha, beta]: [Formula; 2], mut find: impl Find) -> Result<Signed> {
        let core = match self.core {
            'α' => alpha,
            'β' => beta,
            '∧' => find(Node::And(alpha, beta))?,
            '∨' => find(Node::Or(alpha, beta))?,
            constant => find(if constant == '⊥' { Node::Bottom } else { Node::Top })?,
        };
        let wrap = |a, &symbol| find(if symbol == '¬' { Node::Not(a) } else { Node::Nabla(a) });
        Ok(Signed::new(self.side, self.prefix.iter().try_rfold(core, wrap)?))
    }
}

/// A logical rule of GSix, or an axiom for a constant, which has no premises.
#[derive(Debug)]
pub struct Rule {
    /// The label, such as `⇒¬∧`.
    pub name: &'static str,
    /// The conclusion, without contexts.
    pub conclusion: &'static str,
    /// The premises, without contexts.
    pub premises: &'static [&'static str],
    principal: Pattern,
    added: Vec<Vec<Pattern>>,
}

impl Rule {
    fn new((name, conclusion, premises): Row) -> Self {
        let principal = Pattern::read_sequent(conclusion).remove(0);
        let added = premises.iter().map(|text| Pattern::read_sequent(text)).collect();
        Self { name, conclusion, premises, principal, added }
    }

    /// The rule table. A rule's place here is its code in a certificate.
    pub fn all() -> &'static [Rule] {
        &RULES
    }

    /// The side of the principal formula.
    pub fn side(&self) -> Side {
        self.principal.side
    }

    /// What α and β stand for, if the formula has the form of the principal formula.
    pub fn letters(&self, table: &Formulas, formula: Formula) -> Option<[Formula; 2]> {
        let strip = |formula, symbol: &char| match (symbol, table.node(formula)) {
            ('¬', Node::Not(operand)) | ('∇', Node::Nabla(operand)) => Some(operand),
            _ => None,
        };
        let core = self.principal.prefix.iter().try_fold(formula, strip)?;
        match (self.principal.core, table.node(core)) {
            ('∧', Node::And(alpha, beta)) | ('∨', Node::Or(alpha, beta)) => Some([alpha, beta]),
            ('α', _) | ('⊥', Node::Bottom) | ('⊤', Node::Top) => Some([core; 2]),
            _ => None,
        }
    }

    /// What each premise adds to the conclusion. `find` looks a node up in a table, or adds it.
    pub fn instances<F>(&self, letters: [Formula; 2], mut find: F) -> Result<Vec<Box<[Signed]>>>
    where
        F: FnMut(Node) -> Result<Formula>,
    {
        let mut instance = |pattern: &Pattern| pattern.instance(letters, &mut find);
        self.added.iter().map(|premise| premise.iter().map(&mut instance).collect()).collect()
    }

    /// What each premise adds when `formula` is principal.
    pub fn apply(&self, table: &Formulas, formula: Formula) -> Result<Vec<Box<[Signed]>>> {
        self.added(table, formula)?.map(Iterator::collect).collect()
    }

    /// The same without allocation, as a replay needs it. It is no part of the interface.
    #[doc(hidden)]
    #[inline(always)]
    pub fn added(&self, table: &Formulas, formula: Formula) -> Result<impl Premises> {
        let fault = |what, found| Error::expected(format!("{what} for ({})", self.name), found);
        let unfit = || fault(self.conclusion, table.quote(&[Signed::new(self.side(), formula)]));
        let letters = self.letters(table, formula).ok_or_else(unfit)?;
        let absent = move || fault("the premises' formulas in the table", "one absent".into());
        let find = move |node| table.find(node).ok_or_else(absent);
        Ok(self.added.iter().map(move |all| all.iter().map(move |one| one.instance(letters, find))))
    }

    /// Tests that the conclusion holds under each valuation under which all premises hold. The
    /// premises come from the same code that a replay runs.
    pub fn test(&self) -> Result<()> {
        let mut table = Formulas::default();
        let letters = [table.variable("α")?, table.variable("β")?];
        let principal = self.principal.instance(letters, &mut |node| table.intern(node))?;
        self.instances(letters, |node| table.intern(node))?;
        let premises = self.apply(&table, principal.formula())?;
        for (a, b) in Value::ALL.into_iter().flat_map(|a| Value::ALL.map(|b| (a, b))) {
            let values = table.evaluate(&[a, b]);
            let holds = |premise: &[Signed]| premise.iter().any(|signed| signed.holds(&values));
            let is_sound = principal.holds(&values) || !premises.iter().all(|p| holds(p));
            let found = || format!("({}) fails at α = {}, β = {}", self.name, a.name(), b.name());
            require(is_sound, || Error::expected("a sound rule", format!("that {}", found())))?;
        }
        Ok(())
    }
}

#[cfg(test)]
#[allow(clippy::unwrap_used)]
mod tests {
    use super::*;

    #[test]
    fn an_unsound_rule_is_caught_with_its_valuation() {
        let rows: [(Row, &str); 6] = [
            (("classical ⇒¬", "⇒ ¬α", &["α ⇒"]), "fails at α = n"),
            (("classical ¬⇒", "¬α ⇒", &["⇒ α"]), "fails at α = b"),
            (("∇ dropped", "∇α ⇒", &["α ⇒"]), "fails at α = 1/3"),
            (("premise lost", "α ∨ β ⇒", &["α ⇒"]), "fails at α = 0, β = b"),
            (("wrong axiom", "⊤ ⇒", &[]), "fails at α = 0, β = 0"),
            (("wrong letter", "¬β ⇒", &["¬β ⇒"]), "expected ¬β ⇒ for"),
        ];
        for (row, reason) in rows {
            let message = Rule::new(row).test().unwrap_err().to_string();
            assert!(message.contains(row.0) && message.contains(reason), "{message}");
        }
    }
}

//! Claims in their writer's words: equations, premises, definitions and named logics.

pub mod countermodels;
pub mod evaluation;
pub mod library;
pub mod logic;
mod model;
pub mod opening;
pub mod own;
mod refutation;
pub mod tabled;
pub mod terms;
mod wording;

pub use model::Model;
pub use wording::{Condition, Wording, Written, joined, shortened};

use crate::matrix::{dialect::Dialect, range};
use crate::notation::printed::{Token, tokens_of};
use crate::proof::{Evidence, certificate::Certified};
use crate::{Error, Options, engine};
use gsix_check::syntax::expansion::Range;
use gsix_check::{Claim, Formula, Node, Sequent, Value};
use refutation::Search;
use std::{borrow::Cow, sync::OnceLock};

/// How much of a side is shown in a verdict or a message.
pub const SHOWN_BYTES: usize = 200;

/// A claim as it was written, and as the sequent that it stands for.
#[derive(Clone)]
pub struct Stated {
    pub name: Option<String>,
    pub valid: bool,
    /// An expansion of tables is large, so it is kept only for a caller who asks for it.
    expanded: OnceLock<Claim>,
    /// Absent for a plain sequent, which says just what its expansion does.
    pub wording: Option<Box<Wording>>,
}

impl From<Claim> for Stated {
    fn from(claim: Claim) -> Self {
        Self::new(claim, None)
    }
}

impl Stated {
    pub fn new(claim: Claim, wording: Option<Wording>) -> Self {
        let (name, valid) = (claim.name.clone(), claim.valid);
        let is_large = wording.as_ref().is_some_and(|own| own.tabled.is_some());
        let expanded = if is_large { OnceLock::new() } else { claim.into() };
        Self { name, valid, expanded, wording: wording.map(Box::new) }
    }

    /// The same statement, affirmed or denied.
    pub fn with_verdict(mut self, valid: bool) -> Self {
        self.expanded.get_mut().into_iter().for_each(|claim| claim.valid = valid);
        Self { valid, ..self }
    }

    pub fn claim(&self) -> &Claim {
        let (name, valid) = (&self.name, self.valid);
        self.expanded.get_or_init(|| Claim { name: name.clone(), sequent: self.expansion(), valid })
    }

    /// Only a claim with tables starts without its sequent.
    fn expansion(&self) -> Sequent {
        self.tabled().map(tabled::Tabled::expansion).unwrap_or_default()
    }

    pub fn sequent(&self) -> Cow<'_, Sequent> {
        match self.expanded.get() {
            Some(claim) => Cow::Borrowed(&claim.sequent),
            None => Cow::Owned(self.expansion()),
        }
    }

    pub fn tabled(&self) -> Option<&tabled::Tabled> {
        self.wording.as_ref()?.tabled.as_ref()
    }

    pub fn dialect(&self) -> Option<&Dialect> {
        self.wording.as_ref()?.dialect.as_deref()
    }

    /// Its wording, if it is in another logic than Six.
    pub fn outside_six(&self) -> Option<&Wording> {
        self.wording.as_deref().filter(|wording| !wording.is_in_six())
    }

    pub fn range(&self) -> Range {
        self.wording.as_ref().map_or(Range::Six, |wording| wording.range)
    }

    /// Its parts. Those of a plain sequent are printed, each to at most `limit` bytes.
    pub fn parts(&self, limit: usize) -> Cow<'_, Wording> {
        match &self.wording {
            Some(wording) => Cow::Borrowed(wording),
            None => Cow::Owned(Wording::of_sequent(&self.sequent(), limit)),
        }
    }

    /// The statement, or with `valid` false its denial. A side is cut short past `limit` bytes.
    pub fn print(&self, valid: bool, limit: usize) -> String {
        match &self.wording {
            Some(wording) => wording.print(valid, limit),
            None => self.sequent().print(valid, limit),
        }
    }

    pub fn tokens(&self, valid: bool, limit: usize) -> Vec<Token> {
        match &self.wording {
            Some(wording) => wording.tokens(valid, limit),
            None => tokens_of(&self.print(valid, limit)),
        }
    }

    /// Decides it. That may add to the table of its sequent, which spares a copy.
    pub fn certify(&mut self, options: &Options) -> Result<Certified, Error> {
        let mut made;
        let sequent = match self.expanded.get_mut() {
            Some(claim) => &mut claim.sequent,
            None => {
                made = self.expansion();
                &mut made
            }
        };
        let mut evidence = engine::search(sequent, options)?;
        if let (Some(wording), Evidence::Countermodel(values)) = (&self.wording, &mut evidence) {
            bring_within(wording.range, sequent, values);
            if let Some(tabled) = &wording.tabled
                && let Some(simplest) = Search::simplest(tabled, || wording.classical_values())
            {
                *values = tabled.in_six(sequent, &simplest);
            }
        }
        Certified::new(sequent, evidence)
    }

    /// A valuation of the expansion's variables that extends one of the user's, in which a value is
    /// its place as in a [`Model`]. If that refutes the statement, this refutes the expansion.
    pub fn extended(&self, sequent: &Sequent, given: &[usize]) -> Option<Vec<Value>> {
        if let Some(tabled) = self.tabled() {
            return Some(tabled.in_six(sequent, &Search::new(tabled, 0).with_variables(given)?));
        }
        let mut valuation = Vec::from_iter(given.iter().map(|&place| Value::ALL[place]));
        valuation.resize(sequent.formulas.names().len(), Value::Zero);
        let values = sequent.formulas.evaluate(&valuation);
        // Where no σ makes h ∨ σ designated, h must.
        let lacking =
            sequent.left.iter().filter(|formula| !values[formula.index()].is_designated());
        for fresh in lacking.filter_map(|&formula| first_disjunct(sequent, formula)) {
            if fresh >= given.len() {
                valuation[fresh] = Value::One;
            }
        }
        Some(valuation)
    }
}

/// Keeps a countermodel's values within the range. The expansion over three values cannot tell the
/// middle ones apart, so a search may have taken any of them.
pub fn bring_within(range: Range, sequent: &Sequent, valuation: &mut [Value]) {
    if !matches!(range, Range::WithBoth | Range::WithNeither) {
        return;
    }
    // There the fresh variables are those that no ∇ covers, and only their being designated counts.
    for fresh in sequent.left.iter().filter_map(|&formula| first_disjunct(sequent, formula)) {
        valuation[fresh] = if valuation[fresh].is_designated() { Value::One } else { Value::Zero };
    }
    valuation.iter_mut().for_each(|value| *value = range::collapse(range, *value));
}

/// The variable at the start of a chain of disjunctions, as h is in h ∨ σ₁ ∨ σ₂.
fn first_disjunct(sequent: &Sequent, mut formula: Formula) -> Option<usize> {
    loop {
        match sequent.formulas.node(formula) {
            Node::Or(first, _) => formula = first,
            Node::Variable(variable) => return Some(variable as usize),
            _ => return None,
        }
    }
}

//! A claim in its writer's terms and logic, with the sequent of Six that it stands for.

mod certify;
pub mod condition;
pub mod countermodels;
pub mod evaluation;
mod header;
pub mod in_six;
pub mod in_tables;
pub mod model;
mod printing;
mod refutation;
mod subformula_values;
mod value_variables;

use crate::Error;
use crate::logic::Logic;
use crate::options::deadline::Deadline;
use crate::syntax::kernel_table::{Abbreviations, terms_of};
use crate::syntax::term::Term;
use condition::{Condition, Written};
use gsix_check::syntax::condition::{Relation, premises_and_conclusion};
use gsix_check::{Formula, Sequent};
use in_six::InSix;
use in_tables::InTables;
use std::borrow::Cow;
use std::sync::OnceLock;

#[derive(Clone)]
pub struct Claim {
    pub name: Option<String>,
    /// Whether the claim says that its statement is valid. A denial says that it is not.
    pub valid: bool,
    pub logic: Logic,
    wording: Wording,
    unfolded: Unfolded,
}

/// The conditions of a claim: its premises, and then its conclusion.
#[derive(Clone)]
enum Wording {
    /// A *plain* sequent is in Six and has no definition, so it says just what its sequent does. Most
    /// claims are plain, and their terms are made from the sequent only if somebody asks for them.
    Plain(OnceLock<Vec<Condition>>),
    Parsed {
        conditions: Vec<Condition>,
        /// The text after the name, if its writer's brackets are to be kept.
        typed: Option<Box<str>>,
    },
}

/// A claim with its definitions unfolded by the checker's reader.
#[derive(Clone)]
#[expect(clippy::large_enum_variant, reason = "a box would cost each small claim an allocation")]
pub enum Unfolded {
    InSix(InSix),
    InTables(Box<InTables>),
}

impl From<gsix_check::Claim> for Claim {
    fn from(plain: gsix_check::Claim) -> Self {
        Self {
            name: plain.name.clone(),
            valid: plain.valid,
            logic: Logic::default(),
            wording: Wording::Plain(OnceLock::new()),
            unfolded: Unfolded::InSix(InSix::new(plain, 0)),
        }
    }
}

/// What the reader of a claims file has found on a line with a claim.
pub struct Parsed {
    pub name: Option<String>,
    pub valid: bool,
    /// The premises, and then the conclusion.
    pub conditions: Vec<Condition>,
    /// The text after the name, if its writer's brackets are to be kept.
    pub typed: Option<Box<str>>,
}

impl Claim {
    pub fn new(logic: Logic, parsed: Parsed, unfolded: Unfolded) -> Self {
        let Parsed { name, valid, conditions, typed } = parsed;
        Self { name, valid, logic, wording: Wording::Parsed { conditions, typed }, unfolded }
    }

    /// The same statement, affirmed or denied.
    pub fn with_verdict(mut self, valid: bool) -> Self {
        self.valid = valid;
        match &mut self.unfolded {
            Unfolded::InSix(in_six) => in_six.expanded.valid = valid,
            Unfolded::InTables(in_tables) => _ = in_tables.expanded.take(),
        }
        self
    }

    /// Whether it is a sequent of Six that uses no definition, and so says just what its sequent does.
    pub fn is_plain(&self) -> bool {
        matches!(self.wording, Wording::Plain(_))
    }

    /// Its premises, and then its conclusion.
    pub fn conditions(&self) -> &[Condition] {
        match &self.wording {
            Wording::Parsed { conditions, .. } => conditions,
            Wording::Plain(made) => made.get_or_init(|| vec![condition_of(&self.sequent())]),
        }
    }

    pub fn premises(&self) -> &[Condition] {
        premises_and_conclusion(self.conditions()).0
    }

    pub fn conclusion(&self) -> &Condition {
        premises_and_conclusion(self.conditions()).1
    }

    /// The formulas of all its conditions, in their written order.
    pub fn formulas(&self) -> impl Iterator<Item = &Written> {
        self.conditions().iter().flat_map(condition::formulas)
    }

    pub fn terms(&self) -> impl Iterator<Item = &Term> {
        self.formulas().map(|written| &written.term)
    }

    /// Its writer's variables, in the order in which they first occur.
    pub fn variables(&self) -> &[String] {
        match &self.unfolded {
            Unfolded::InSix(in_six) => in_six.variables(),
            Unfolded::InTables(in_tables) => in_tables.variables(),
        }
    }

    /// The name that its logic has for a value.
    pub fn value_name(&self, value: usize) -> &str {
        &self.logic.matrix().values[value]
    }

    pub fn unfolded(&self) -> &Unfolded {
        &self.unfolded
    }

    /// Its subformulas, if its logic has tables.
    pub fn in_tables(&self) -> Option<&InTables> {
        match &self.unfolded {
            Unfolded::InTables(in_tables) => Some(in_tables),
            Unfolded::InSix(_) => None,
        }
    }

    /// The claim as the checker has it. With tables that is large, so the first call makes and keeps it.
    pub fn expanded(&self) -> &gsix_check::Claim {
        match &self.unfolded {
            Unfolded::InSix(in_six) => &in_six.expanded,
            Unfolded::InTables(in_tables) => in_tables.expanded.get_or_init(|| {
                let sequent = in_tables.expansion();
                gsix_check::Claim { name: self.name.clone(), sequent, valid: self.valid }
            }),
        }
    }

    /// The sequent that it stands for. With tables that is made anew, unless it has been kept.
    pub fn sequent(&self) -> Cow<'_, Sequent> {
        match self.unexpanded() {
            Some(in_tables) => Cow::Owned(in_tables.expansion()),
            None => Cow::Borrowed(&self.expanded().sequent),
        }
    }

    /// The id of its sequent, unless the deadline passes while that is made.
    pub fn claim_id_before(&self, deadline: &Deadline) -> Result<String, Error> {
        match self.unexpanded() {
            Some(in_tables) => Ok(in_tables.expansion_before(deadline)?.claim_id()),
            None => Ok(self.expanded().sequent.claim_id()),
        }
    }

    /// Whether its sequent is at hand, or can be made in about a second.
    pub fn expands_quickly(&self) -> bool {
        self.unexpanded().is_none_or(InTables::is_small)
    }

    /// Its subformulas, if its sequent has yet to be made of them.
    fn unexpanded(&self) -> Option<&InTables> {
        self.in_tables().filter(|in_tables| in_tables.expanded.get().is_none())
    }
}

fn condition_of(sequent: &Sequent) -> Condition {
    let terms = terms_of(&sequent.formulas, Abbreviations::Folded);
    let written = |formula: &Formula| {
        let index = formula.index();
        Written { term: terms[index].clone(), index, set: None }
    };
    let sides = [&sequent.left, &sequent.right].map(|side| side.iter().map(written).collect());
    Condition { sides, relation: Relation::Entails }
}

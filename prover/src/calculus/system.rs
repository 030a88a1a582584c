//! Each calculus that the command line names, ready to list or to derive in.

use super::backward::{self, Reach};
use super::builder::Builder;
use super::effort::Effort;
use super::rule::Calculus;
use super::separators::{Separating, Separators};
use super::sequent::Sequent;
use super::sets::reached::{self, Coverage};
use super::signs::Signs;
use super::streamline::{Step, streamline};
use super::validated::{Derivation, LineId};
use super::{generate, older, sets, transcribed};
use crate::matrix::{Connective, Matrix};
use crate::options::deadline::Deadline;
use crate::proof::replayed::Proof;
use crate::syntax::term::Term;
use crate::{Engine, Error, Options};
use anyhow::{Result, bail, ensure};

/// Every calculus but that of sets takes at most this many values.
pub const MOST_VALUES: usize = 16;
/// Every calculus but that of sets takes at most this many entries in one table.
pub const MOST_ENTRIES: usize = MOST_VALUES * MOST_VALUES;

// The comments on the variants are the command's help.
#[derive(Clone, Copy, PartialEq)]
#[cfg_attr(not(target_family = "wasm"), derive(clap::ValueEnum))]
pub enum Name {
    /// The paper's Table 2
    Gsix,
    /// The n-sequent calculus of the matrix
    #[cfg_attr(not(target_family = "wasm"), value(alias = "sf"))]
    SfSix,
    /// Its two-sided translation
    #[cfg_attr(not(target_family = "wasm"), value(alias = "ts"))]
    TsSix,
    /// That translation, streamlined
    Streamlined,
    /// The calculus whose signs are sets of values, which every matrix has
    Sets,
    /// The older calculus of the paper's Section 2, which needs cut
    S,
    /// The rules of a user's file
    #[cfg_attr(not(target_family = "wasm"), value(skip))]
    Users,
}

impl Name {
    /// The calculus, as a sentence calls it.
    pub fn in_a_sentence(self) -> &'static str {
        match self {
            Name::Gsix => "GSix",
            Name::SfSix => "the n-sequent calculus of the matrix",
            Name::TsSix => "the two-sided calculus of the matrix",
            Name::Streamlined => "the streamlined calculus of the matrix",
            Name::Sets => "the calculus of the matrix whose signs are sets of values",
            Name::S => "the older calculus S",
            Name::Users => "the given calculus",
        }
    }

    /// Tells whether the rules are copied from the paper, and not generated from a matrix.
    pub fn is_transcribed(self) -> bool {
        matches!(self, Name::Gsix | Name::S)
    }
}

/// A calculus, with what it was made from.
pub struct System {
    pub name: Name,
    /// This has only the connectives for which there are rules.
    pub matrix: Matrix,
    /// Where signs are sets, this has no rules until [`System::list_rules`] is called.
    pub calculus: Calculus,
    /// These are the steps that led to a streamlined calculus. Any other has none.
    pub trace: Vec<Step>,
    /// A calculus that is not a user's has separators just if its signs are the two sides.
    pub separators: Option<Separators>,
}

/// Makes a two-sided calculus, with the steps of its streamlining if it has any.
type MakeTwoSided<'a> = &'a dyn Fn(&Matrix, &Separators) -> Result<(Calculus, Vec<Step>)>;

impl System {
    /// Makes a calculus with rules for the connectives that are `used`, and for those of its separators.
    /// The separators and the signs are those of the `whole` matrix, which may lack some that are used.
    /// Streamlining is refused if it would start from more than `most_rules`.
    pub fn new(
        name: Name,
        whole: &Matrix,
        used: &[Connective],
        separating: &Separating,
        most_rules: usize,
        deadline: &Deadline,
    ) -> Result<Self> {
        let two_sided = |make: MakeTwoSided| {
            check_fit(name, whole)?;
            let separators = Separators::new(whole, separating, deadline)?;
            let matrix = with_needed_connectives(whole, used, &separators);
            let (calculus, trace) = make(&matrix, &separators)?;
            Ok(Self { name, matrix, calculus, trace, separators: Some(separators) })
        };
        match name {
            Name::Users => bail!(Error::Internal("no matrix makes a user's calculus".into())),
            Name::Sets => Ok(Self::of_sets(whole, used)),
            Name::SfSix => Self::of_n_sequents(whole, used),
            Name::Gsix => two_sided(&|_, _| Ok((transcribed::gsix()?, Vec::new()))),
            Name::S => two_sided(&|_, _| Ok((transcribed::older()?, Vec::new()))),
            Name::TsSix => two_sided(&|matrix, separators| {
                Ok((generate::two_sided(matrix, &separators.signatures)?, Vec::new()))
            }),
            Name::Streamlined => two_sided(&|matrix, separators| {
                check_rule_count(matrix, separators, most_rules)?;
                streamline(
                    &generate::two_sided(matrix, &separators.signatures)?,
                    matrix,
                    separators,
                    deadline,
                )
            }),
        }
    }

    /// Makes the calculus whose signs are sets. Its rules are made as they are needed.
    pub fn of_sets(whole: &Matrix, used: &[Connective]) -> Self {
        let matrix = Matrix { connectives: used.into(), ..whole.clone() };
        let title = format!("The set-signed calculus of {}", matrix.name);
        let calculus =
            Calculus::cut_free(title, Signs::Sets(reached::numbered_signs(whole)), Vec::new());
        Self { name: Name::Sets, matrix, calculus, trace: Vec::new(), separators: None }
    }

    fn of_n_sequents(whole: &Matrix, used: &[Connective]) -> Result<Self> {
        check_fit(Name::SfSix, whole)?;
        let matrix = Matrix { connectives: used.into(), ..whole.clone() };
        let calculus = generate::n_sequent(&matrix);
        Ok(Self { name: Name::SfSix, matrix, calculus, trace: Vec::new(), separators: None })
    }

    /// Where signs are sets, makes about `most` rules, and tells how far they go. Any other calculus
    /// has all its rules already, and gives `None`.
    pub fn list_rules(&mut self, most: usize) -> Option<Coverage> {
        let Signs::Sets(signs) = &self.calculus.signs else { return None };
        let (rules, coverage) = reached::rules(&self.matrix, signs, most);
        self.calculus.rules = rules;
        Some(coverage)
    }

    /// Translates the n-sequent axiom into two-sided sequents, if the calculus has separators.
    pub fn axiom_translations(&self) -> Result<Vec<Sequent>> {
        let Some(separators) = &self.separators else { return Ok(Vec::new()) };
        let axiom = Signs::Values(self.matrix.values.clone()).schematic_axiom();
        generate::translations(&axiom, &separators.signatures)
    }

    /// Searches for a line for a part of each goal, and returns `None` if some goal has none.
    pub fn derive_without_cut(
        &self,
        goals: &[Sequent],
        builder: &mut Builder,
    ) -> Result<Option<Vec<LineId>>> {
        match &self.calculus.signs {
            Signs::Sets(signs) => sets::search::derive(&self.matrix, signs, goals, builder),
            // A claim in 𝔖 is a plain sequent, so it has one goal.
            _ if self.name == Name::S => {
                Ok(older::cut_free::derive(&self.calculus, &goals[0], builder)?
                    .map(|root| vec![root]))
            }
            _ => backward::derive(&self.calculus, self.reach(), goals, builder),
        }
    }

    /// Derives a sequent in 𝔖, with cut, by translating its derivation in GSix. The one goal must be
    /// that sequent as terms. Returns `None` if it is invalid.
    pub fn translate_from_gsix(
        &self,
        sequent: &gsix_check::Sequent,
        goals: &[Sequent],
        effort: &Effort,
    ) -> Result<Option<Derivation>> {
        let options = Options { engine: Engine::CutFree, ..effort.deadline.options() };
        let proof = Proof::replay(crate::prove(sequent, &options)?.bytes())?;
        let mut builder = Builder::new(&self.calculus, effort);
        let root = older::translate::translate(&self.calculus, &proof, &mut builder)?;
        let Some(root) = root else { return Ok(None) };
        builder.finish(&[root], goals).map(Some)
    }

    fn reach(&self) -> Reach<'_> {
        match (self.name, &self.separators) {
            (Name::Gsix | Name::Streamlined, Some(separators)) => {
                Reach::Separators(&separators.formulas)
            }
            _ => Reach::Subformulas,
        }
    }
}

/// Keeps the connectives that are used, and those that the separators have.
fn with_needed_connectives(whole: &Matrix, used: &[Connective], separators: &Separators) -> Matrix {
    let in_separators = Term::connectives_of(&separators.formulas);
    let mut matrix = whole.clone();
    matrix.connectives.retain(|one| used.contains(one) || in_separators.contains(&one.name));
    matrix.connectives.extend(used.iter().filter(|one| !whole.connectives.contains(one)).cloned());
    matrix
}

/// Fails if a matrix cannot have the named calculus, which is not that of sets.
fn check_fit(name: Name, matrix: &Matrix) -> Result<()> {
    ensure!(
        !name.is_transcribed() || matrix.is_s6(),
        "gsix and s are calculi of S6 only; try streamlined or sets"
    );
    ensure!(matrix.has_one_designated_set(), "this calculus needs one designated set; try sets");
    let is_small = |connective: &Connective| connective.cells.len() <= MOST_ENTRIES;
    ensure!(
        matrix.values.len() <= MOST_VALUES && matrix.connectives.iter().all(is_small),
        "this calculus takes at most {MOST_VALUES} values, and {MOST_ENTRIES} entries in a table \
         (a limit); try sets"
    );
    Ok(())
}

fn check_rule_count(matrix: &Matrix, separators: &Separators, most_rules: usize) -> Result<()> {
    let count = generate::count_two_sided(matrix, separators);
    ensure!(
        count <= most_rules,
        "streamlining takes at most {most_rules} rules (a limit), and there are {count}"
    );
    Ok(())
}

//! The choices in showing an answer.

use crate::claim::Claim;
use crate::proof::replayed::Part;
use crate::syntax::ascii::{Ascii, Names};
use crate::view::{Layout, Settings};
use crate::{Error, Format, Rules};
use anyhow::{Result, ensure};

/// The prefix of the labels of subproofs has at most this many bytes.
pub const LONGEST_PREFIX: usize = 40;

/// Which derivation is shown of a valid claim. It parses from its name in lower case.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq)]
#[non_exhaustive]
pub enum Calculus {
    /// The derivation is in the calculus of the claim's logic. Outside Six it is found for the view,
    /// and is not the certificate's.
    #[default]
    Own,
    /// The derivation is the certificate's, in GSix.
    Gsix,
}

impl std::str::FromStr for Calculus {
    type Err = Error;

    fn from_str(name: &str) -> Result<Self, Error> {
        match name {
            "own" => Ok(Self::Own),
            "gsix" => Ok(Self::Gsix),
            _ => Err(Error::Input("there is no such calculus; there are own and gsix".into())),
        }
    }
}

/// The options of `gsix show`. Start from [`Style::default`], and set the fields that you need.
#[derive(Clone, Debug, Default)]
#[non_exhaustive]
pub struct Style {
    /// Which derivation to show. A summary, a lemma, a step and unfolded definitions are always the
    /// certificate's.
    pub calculus: Calculus,
    /// Derive a valid sequent in these rules, and not in the calculus of its logic.
    pub rules: Option<Rules>,
    /// Leave weakening implicit, and repeat no line.
    pub compact: bool,
    /// Unfold every definition, and write out Δ, ∘ and •.
    pub expand: bool,
    /// For LaTeX, Typst and Coq: a whole file that compiles by itself.
    pub standalone: bool,
    /// For text: spell connectives in ASCII.
    pub ascii: bool,
    /// For text: fit trees to this many characters. With 0, lines are numbered.
    pub columns: usize,
    /// For LaTeX and Typst: fit trees to this many points, and not to 345.
    pub points: Option<f64>,
    /// Draw one tree, however wide, with each shared subproof repeated.
    pub one_tree: bool,
    /// For LaTeX and Typst: at most 40 bytes to put before the number of each subproof.
    pub label_prefix: String,
    /// For text and HTML: a summary takes the place of a proof of more than 2,000 lines.
    pub on_screen: bool,
    /// Show only the size, the depth and the uses of each rule.
    pub summary: bool,
    /// Make a document of the matrices, the verdicts and the countermodels, with no derivation.
    pub verdicts: bool,
    /// Show only this lemma, or with 0 the main proof.
    pub lemma: Option<usize>,
    /// Show only the subproof that starts at this step of the certificate.
    pub step: Option<u64>,
    /// Show only the subproof that ends at this line of the view.
    pub line: Option<usize>,
}

impl Style {
    pub(crate) fn check(&self) -> Result<()> {
        let is_length = self.points.is_none_or(|points| points.is_finite() && points > 0.0);
        ensure!(is_length, "expected a width of more than 0 points");
        let fits = self.label_prefix.len() <= LONGEST_PREFIX;
        ensure!(fits, "a label's prefix takes at most {LONGEST_PREFIX} bytes (a limit)");
        let has_two_parts = self.lemma.is_some() && self.step.is_some();
        let summarizes_a_part = self.summary && !self.is_whole();
        ensure!(
            !has_two_parts && !summarizes_a_part,
            "a lemma, a step and a summary exclude each other, and a summary has no lines"
        );
        if let Some(rules) = &self.rules {
            ensure!(
                self.calculus == Calculus::Own,
                "a derivation is in the given rules or in GSix, and not in both"
            );
            rules.check_for_derivations()?;
        }
        let asks_for_a_derivation = self.summary || !self.is_whole();
        ensure!(
            !(self.verdicts && asks_for_a_derivation),
            "the verdicts alone have no summary, lemma, step or line"
        );
        Ok(())
    }

    /// Whether the whole proof is asked for, and not one of its subproofs.
    pub(crate) fn is_whole(&self) -> bool {
        self.lemma.is_none() && self.step.is_none() && self.line.is_none()
    }

    /// Whether a valid claim is shown in a user's rules, or in the calculus of another logic than Six.
    pub(crate) fn derives_outside_six(&self, claim: &Claim) -> bool {
        let is_of_certificate = self.summary || self.lemma.is_some() || self.step.is_some();
        let unfolds_to_six = self.expand && claim.in_tables().is_none();
        if self.rules.is_some() {
            return !is_of_certificate;
        }
        self.calculus == Calculus::Own
            && !claim.logic.is_six()
            && !is_of_certificate
            && !unfolds_to_six
    }

    pub(crate) fn settings(&self, format: Format) -> Settings {
        let part = match (self.lemma, self.step) {
            (Some(lemma), _) => Part::Lemma(lemma),
            (None, Some(step)) => Part::Step(step),
            (None, None) => Part::Whole,
        };
        let Self { on_screen, line, summary, compact, expand, .. } = *self;
        Settings { format, on_screen, in_document: false, part, line, summary, compact, expand }
    }

    pub(crate) fn layout(&self) -> Layout {
        Layout {
            columns: self.columns,
            points: self.points,
            ascii: if self.ascii { Some(Ascii::among(&Names::default())) } else { None },
            standalone: self.standalone,
            one_tree: self.one_tree,
            label_prefix: self.label_prefix.clone(),
            is_compact: self.compact,
        }
    }
}

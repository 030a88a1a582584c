//! A calculus that a user has written.

use crate::calculus::users::UsersCalculus;
use crate::read::{Reading, Source};
use crate::{Error, Logic};
use anyhow::Result;
use std::fmt;
use std::io::Read;
use std::path::Path;
use std::sync::Arc;

/// The rules and the axioms of a sequent calculus for a logic. A copy shares them with the original.
///
/// [`Self::referee`] tests them. With [`Style::rules`](crate::Style::rules) an answer is shown in them, and
/// [`Reading::import_in`] checks a derivation against them.
#[derive(Clone)]
pub struct Rules(pub(crate) Arc<UsersCalculus>);

impl Reading {
    /// Reads a claims file in which each claim is a rule or an axiom. A rule may have a label and contexts,
    /// as in `(□⇒1) Γ, α ⇒ Δ // Γ, □α ⇒ Δ`.
    pub fn rules(&mut self, text: &str) -> Result<Rules, Error> {
        self.on(text, Self::rules_of)
    }

    /// Like [`Self::rules`], for the content of a file in any encoding that `gsix` reads.
    pub fn rules_in_file(
        &mut self,
        name: impl AsRef<Path>,
        content: impl Read,
    ) -> Result<Rules, Error> {
        let source = Source::of_file(name.as_ref(), content);
        source.and_then(|source| self.rules_of(&source)).map_err(Error::of)
    }

    pub(crate) fn rules_of(&mut self, source: &Source) -> Result<Rules> {
        Ok(Rules(UsersCalculus::new(self.rule_file(source)?)?.into()))
    }
}

impl Rules {
    /// The logic in which to read claims for them: the one that their text states, or else the one in which
    /// they were read.
    pub fn logic(&self) -> &Logic {
        &self.0.file.logic_for_claims
    }

    /// The name or the label of each rule, in order. The third rule is `rule_3` if it has neither.
    pub fn names(&self) -> Vec<&str> {
        self.0.rules().iter().map(|rule| &*rule.name).collect()
    }

    /// Fails if no derivation can be made in them.
    pub(crate) fn check_for_derivations(&self) -> Result<()> {
        self.0.check_contexts()
    }
}

impl fmt::Debug for Rules {
    fn fmt(&self, out: &mut fmt::Formatter) -> fmt::Result {
        out.debug_tuple("Rules").field(&self.names()).finish()
    }
}

//! Tells what a written rule does with its contexts, and leaves them out.

use crate::read::repair::contexts::is_a_context;
use crate::syntax::term::Term;
use gsix_check::syntax::condition::{Sides, premises_and_conclusion};

#[derive(Clone, Copy, PartialEq)]
pub enum Contexts {
    /// Any formulas may stand beside those that the rule names. With weakening and with sets as sides, the
    /// rule derives the same whether the premises share them or each has its own.
    Any,
    /// Only some formulas may, as in `Γ, α ⇒ ∇Σ // Γ, ∇α ⇒ ∇Σ`, or none.
    Restricted,
    /// The conclusion does not keep the context of some premise, as in `Γ ⇒ α // □Γ ⇒ □α`.
    Changed,
}

impl Contexts {
    pub fn word(self) -> &'static str {
        match self {
            Self::Any => "any",
            Self::Restricted => "restricted",
            Self::Changed => "changed",
        }
    }

    /// `sequents` are the premises and then the conclusion. Where other rules are written with contexts,
    /// one that is written without allows none.
    pub fn of(sequents: &[Sides<Term>], are_written_out: bool) -> Self {
        let (premises, conclusion) = premises_and_conclusion(sequents);
        if premises.is_empty() || !are_written_out {
            return Self::Any;
        }
        let is_kept = |premise: &Sides<Term>| {
            (0..2)
                .all(|side| in_context(&premise[side]).all(|term| conclusion[side].contains(term)))
        };
        if !premises.iter().all(is_kept) {
            return Self::Changed;
        }
        let [left, right] = conclusion;
        let are_bare_letters = in_context(left).chain(in_context(right)).all(Term::is_atom);
        let keep_to_one_side = in_context(left).all(|term| !right.contains(term));
        let are_on_every_side =
            premises.iter().flatten().all(|side| side.iter().any(has_a_context));
        if are_bare_letters && keep_to_one_side && are_on_every_side {
            Self::Any
        } else {
            Self::Restricted
        }
    }
}

/// Tells whether each premise has all the contexts of the conclusion. Otherwise an inverse of the rule
/// loses some formulas.
pub fn are_shared(sequents: &[Sides<Term>]) -> bool {
    let (premises, conclusion) = premises_and_conclusion(sequents);
    let has_all = |premise: &Sides<Term>| {
        (0..2).all(|side| in_context(&conclusion[side]).all(|term| premise[side].contains(term)))
    };
    premises.iter().all(has_all)
}

pub fn has_a_context(term: &Term) -> bool {
    term.subterms().any(|part| part.is_atom() && is_a_context(part.name()))
}

fn in_context(side: &[Term]) -> impl Iterator<Item = &Term> {
    side.iter().filter(|term| has_a_context(term))
}

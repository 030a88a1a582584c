//! What a solver has found, and the evidence that comes of it.

use super::cuts::Cuts;
use super::encoding::Encoding;
use super::refutation::{Fault, Refutation};
use crate::Error;
use crate::proof::Evidence;

pub enum Outcome {
    /// A model has the value of each variable, from variable 1.
    Model(Vec<bool>),
    Refuted(Refutation),
}

impl Outcome {
    /// Returns `None` if the proof needs a cut that is not allowed.
    pub fn evidence(self, encoding: &Encoding, cuts: Cuts) -> Result<Option<Evidence>, Error> {
        Ok(match self {
            Self::Model(model) => Some(encoding.countermodel(&model)),
            Self::Refuted(refutation) => match refutation.translate(encoding, cuts) {
                Err(Fault::NeedsCut) => None,
                steps => Some(Evidence::Derivation(steps?)),
            },
        })
    }
}

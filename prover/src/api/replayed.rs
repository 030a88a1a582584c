//! A certificate that the checker has replayed, so that it can be shown.

use crate::proof::document::Document;
use crate::proof::json;
use crate::proof::replayed::Proof;
use crate::view::coq;
use crate::{Answer, Style};
use anyhow::{Result, ensure};
use gsix_check::Verified;
use std::borrow::Cow;

/// A view holds the whole proof in memory, so it takes no longer certificate than this.
pub const MOST_BYTES: usize = 1 << 28;

pub struct Replayed<'a> {
    bytes: Cow<'a, [u8]>,
    pub(super) proof: Proof,
}

impl<'a> Replayed<'a> {
    /// `rejection` words the checker's error, and gets the bytes to look for its cause.
    pub fn new(
        bytes: Cow<'a, [u8]>,
        rejection: impl FnOnce(gsix_check::Error, &[u8]) -> anyhow::Error,
    ) -> Result<Self> {
        let proof = Proof::replay(&bytes).map_err(|error| rejection(error, &bytes))?;
        Ok(Self { bytes, proof })
    }

    pub fn of_answer(answer: &'a Answer) -> Result<Self> {
        let bytes = answer.certificate()?;
        ensure!(bytes.len() <= MOST_BYTES, "a view takes at most {MOST_BYTES} bytes (a limit)");
        Self::new(bytes, |error, _| error.into())
    }

    pub fn verified(&self) -> &Verified {
        &self.proof.verified
    }

    pub(super) fn as_json(&self) -> Result<String> {
        let verified = self.verified();
        let decoded = Document::decode(&self.bytes, verified)?;
        Ok(json::write(&decoded, &verified.sequent().statement(verified.is_valid())))
    }

    pub(super) fn as_coq(&self, style: &Style) -> Result<String> {
        let decoded = Document::decode(&self.bytes, self.verified())?;
        let model = if style.standalone { coq::Model::Included } else { coq::Model::Imported };
        coq::export(self.verified(), &decoded, model)
    }
}

//! Writes a document as CBOR, and has the checker read it back.

use super::Evidence;
use super::document::{Body, Document};
use crate::Error;
use gsix_check::{Sequent, Verified};
use serde::Serialize;

/// The bytes of a certificate that the checker has accepted.
#[derive(Clone, Debug)]
pub struct Certificate {
    bytes: Vec<u8>,
    verified: Verified,
}

impl Certificate {
    /// The content of a `.gsix` file.
    pub fn bytes(&self) -> &[u8] {
        &self.bytes
    }

    /// What the checker found.
    pub fn verified(&self) -> &Verified {
        &self.verified
    }

    pub(crate) fn from_document(document: &Document) -> Result<Self, gsix_check::Error> {
        let bytes = encode(document).map_err(std::io::Error::other)?;
        Ok(Self { verified: gsix_check::check(&bytes[..])?, bytes })
    }

    /// For evidence that must be correct, so that a rejection is a bug.
    pub(crate) fn from_evidence(sequent: &Sequent, evidence: Evidence) -> Result<Self, Error> {
        let certificate = Self::from_document(&Document::new(sequent, evidence));
        let certificate = certificate.map_err(|error| Error::Internal(error.to_string()))?;
        if certificate.verified.sequent().claim_id() != sequent.claim_id() {
            return Err(Error::Internal("the certificate is of another sequent".into()));
        }
        Ok(certificate)
    }
}

/// Holds the digest's place, so that its head is among the bytes that are hashed.
struct BlankDigest;

impl Serialize for BlankDigest {
    fn serialize<S: serde::Serializer>(&self, serializer: S) -> Result<S::Ok, S::Error> {
        serializer.serialize_bytes(&[0; blake3::OUT_LEN])
    }
}

impl Serialize for Body {
    fn serialize<S: serde::Serializer>(&self, serializer: S) -> Result<S::Ok, S::Error> {
        match self {
            Body::Steps(steps) => (0, steps).serialize(serializer),
            Body::Values(values) => {
                (1, Vec::from_iter(values.iter().map(|&value| value as u8))).serialize(serializer)
            }
        }
    }
}

fn encode(document: &Document) -> Result<Vec<u8>, ciborium::ser::Error<std::io::Error>> {
    let Document { variables, nodes, sides, body } = document;
    let mut bytes = Vec::with_capacity(256);
    ciborium::into_writer(&("gsix", 1, variables, nodes, sides, body, BlankDigest), &mut bytes)?;
    bytes.truncate(bytes.len() - blake3::OUT_LEN);
    let digest = blake3::hash(&bytes);
    bytes.extend(digest.as_bytes());
    Ok(bytes)
}

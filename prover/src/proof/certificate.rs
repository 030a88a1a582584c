//! Writes a document as CBOR, and has the checker read it back.

use super::Evidence;
use super::document::{Body, Document};
use super::rows::Rows;
use super::table::{all_formulas, with_operands};
use crate::Error;
use gsix_check::{Formula, Node, Sequent, Signed, Verified};
use serde::{Serialize, de::IgnoredAny};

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
        // Hashing is slow, so the ids are compared only if the quick test fails.
        let checked = certificate.verified.sequent();
        if is_same(checked, sequent) != Some(true) && checked.claim_id() != sequent.claim_id() {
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

impl Document {
    /// The content of a certificate that the checker has accepted.
    pub(crate) fn decode(bytes: &[u8], verified: &Verified) -> anyhow::Result<Self> {
        type Items<E> =
            (IgnoredAny, u8, Vec<String>, Rows<u32>, [Vec<u32>; 2], (u8, E), IgnoredAny);
        Ok(match verified.countermodel() {
            Some(values) => {
                let (_, _, variables, nodes, sides, ..): Items<IgnoredAny> =
                    ciborium::from_reader(bytes)?;
                Self { variables, nodes, sides, body: Body::Values(values.into()) }
            }
            None => {
                let (_, _, variables, nodes, sides, (_, steps), _): Items<_> =
                    ciborium::from_reader(bytes)?;
                Self { variables, nodes, sides, body: Body::Steps(steps) }
            }
        })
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

/// Whether a checked sequent is the one that was asked, side by side and in order.
fn is_same(checked: &Sequent, asked: &Sequent) -> Option<bool> {
    let names = asked.formulas.names();
    let all = all_formulas(&asked.formulas);
    let mut variables = all.filter_map(|formula| match asked.formulas.node(formula) {
        Node::Variable(variable) => Some((formula, &names[variable as usize])),
        _ => None,
    });
    let mut image: Vec<Formula> = Vec::with_capacity(checked.formulas.nodes().len());
    for &node in checked.formulas.nodes() {
        image.push(match node {
            // A certificate keeps the order of the variables.
            Node::Variable(variable) => {
                let wanted = &checked.formulas.names()[variable as usize];
                variables.find(|&(_, name)| name == wanted)?.0
            }
            _ => asked.formulas.find(with_operands(node, |operand| image[operand.index()]))?,
        });
    }
    let translated = checked.signed().map(|s| Signed::new(s.side(), image[s.formula().index()]));
    Some(translated.eq(asked.signed()))
}

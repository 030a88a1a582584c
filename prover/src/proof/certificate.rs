//! Certificates that the checker has read back, in memory or in a file.

use super::document::Document;
use super::table::{all_formulas, with_operands};
use super::temporary_file::TemporaryFile;
use super::{Evidence, cbor};
use crate::Error;
use gsix_check::{ErrorKind, Formula, Node, Sequent, Signed, Verified};
use std::borrow::Cow;
use std::io::{self, Write};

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
        let mut bytes = Vec::new();
        cbor::of_document(document, &mut bytes)?;
        Ok(Self { verified: gsix_check::check(&bytes[..])?, bytes })
    }
}

/// Like a [`Certificate`], but a large one stays in a temporary file.
pub struct Certified {
    pub content: Content,
    pub verified: Verified,
}

pub enum Content {
    Bytes(Vec<u8>),
    File(TemporaryFile),
}

impl From<Certificate> for Certified {
    fn from(Certificate { bytes, verified }: Certificate) -> Self {
        Self { content: Content::Bytes(bytes), verified }
    }
}

impl Certified {
    /// Certifies evidence that must be correct, so that a rejection is a bug.
    pub fn new(sequent: &Sequent, evidence: Evidence) -> Result<Self, Error> {
        Self::if_correct(sequent, evidence)?.map_err(|error| Error::Internal(error.to_string()))
    }

    /// The inner error is the checker's rejection.
    pub fn if_correct(
        sequent: &Sequent,
        evidence: Evidence,
    ) -> Result<Result<Self, gsix_check::Error>, Error> {
        let content = Content::of(sequent, evidence).map_err(|error| Error::spooling(&error))?;
        let checked = match &content {
            Content::Bytes(bytes) => gsix_check::check(&bytes[..]),
            Content::File(file) => gsix_check::check(file.reader_at(0)),
        };
        let verified = match checked {
            Err(error) if error.kind == ErrorKind::Unchecked => {
                return Err(Error::Refused(error.to_string()));
            }
            Err(error) => return Ok(Err(error)),
            Ok(verified) => verified,
        };
        // Hashing is slow, so the ids are compared only if the quick test fails.
        let checked = verified.sequent();
        if is_same(checked, sequent) != Some(true) && checked.claim_id() != sequent.claim_id() {
            return Err(Error::Internal("the certificate is of another sequent".into()));
        }
        Ok(Ok(Self { content, verified }))
    }

    pub fn into_memory(self) -> Result<Certificate, Error> {
        let bytes = match self.content {
            Content::Bytes(bytes) => bytes,
            file => file.bytes()?.into_owned(),
        };
        Ok(Certificate { bytes, verified: self.verified })
    }
}

impl Content {
    pub fn bytes(&self) -> Result<Cow<'_, [u8]>, Error> {
        if let Content::Bytes(bytes) = self {
            return Ok(bytes.into());
        }
        let mut bytes = Vec::new();
        self.write_to(&mut bytes).map_err(|error| Error::spooling(&error))?;
        Ok(bytes.into())
    }

    pub fn write_to(&self, out: &mut dyn Write) -> io::Result<()> {
        match self {
            Content::Bytes(bytes) => out.write_all(bytes),
            Content::File(file) => {
                let mut source = io::BufReader::with_capacity(1 << 18, file.reader_at(0));
                io::copy(&mut source, out).map(drop)
            }
        }
    }

    fn of(sequent: &Sequent, evidence: Evidence) -> io::Result<Self> {
        if matches!(&evidence, Evidence::Derivation(steps) if steps.0.is_on_disk()) {
            let mut file = TemporaryFile::new()?;
            return cbor::of_evidence(sequent, &evidence, &mut file).map(|()| Content::File(file));
        }
        let mut bytes = Vec::new();
        cbor::of_evidence(sequent, &evidence, &mut bytes).map(|()| Content::Bytes(bytes))
    }
}

/// Tells whether a checked sequent is the one that was asked, side by side and in order. A certificate
/// keeps the order of the variables, and that of the other formulas, so each is sought after the last.
fn is_same(checked: &Sequent, asked: &Sequent) -> Option<bool> {
    let names = asked.formulas.names();
    let mut variables =
        all_formulas(&asked.formulas).filter_map(|formula| match asked.formulas.node(formula) {
            Node::Variable(variable) => Some((formula, &names[variable as usize])),
            _ => None,
        });
    let mut others = all_formulas(&asked.formulas);
    let mut image: Vec<Formula> = Vec::with_capacity(checked.formulas.nodes().len());
    for &node in checked.formulas.nodes() {
        image.push(match node {
            Node::Variable(variable) => {
                let wanted = &checked.formulas.names()[variable as usize];
                variables.find(|&(_, name)| name == wanted)?.0
            }
            _ => {
                let wanted = with_operands(node, |operand| image[operand.index()]);
                others.find(|&formula| asked.formulas.node(formula) == wanted)?
            }
        });
    }
    let translated = checked.signed().map(|s| Signed::new(s.side(), image[s.formula().index()]));
    Some(translated.eq(asked.signed()))
}

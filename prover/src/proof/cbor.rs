//! Writes a certificate's items as CBOR, and ends them with their digest.

use super::Evidence;
use super::document::{Body, Document};
use super::numbering::Numbering;
use super::steps::Derivation;
use cbor4ii::serde::EncodeError;
use gsix_check::{Sequent, Value};
use serde::ser::{Error as _, SerializeSeq};
use serde::{Serialize, Serializer};
use std::io::{self, Write};

const DERIVATION: u8 = 0;
const COUNTERMODEL: u8 = 1;
const BUFFER_BYTES: usize = 1 << 17;

pub fn of_document(document: &Document, out: impl Write) -> io::Result<()> {
    let Document { variables, nodes, sides, body } = document;
    match body {
        Body::Steps(steps) => {
            write(("gsix", 1, variables, nodes, sides, (DERIVATION, steps), Blank), out)
        }
        Body::Values(values) => {
            write(("gsix", 1, variables, nodes, sides, codes(values.iter()), Blank), out)
        }
    }
}

/// A derivation is written as it is read, and never held whole.
pub fn of_evidence(sequent: &Sequent, evidence: &Evidence, out: impl Write) -> io::Result<()> {
    let numbering = &Numbering::new(sequent, evidence)?;
    let names = Vec::from_iter(numbering.variables.iter().map(|&v| &sequent.formulas.names()[v]));
    let (nodes, sides) =
        (&numbering.nodes, [&sequent.left, &sequent.right].map(|s| numbering.side(s)));
    match evidence {
        Evidence::Derivation(steps) => write(
            ("gsix", 1, names, nodes, sides, (DERIVATION, Steps(steps, numbering)), Blank),
            out,
        ),
        Evidence::Countermodel(all) => {
            let values = numbering.variables.iter().map(|&variable| &all[variable]);
            write(("gsix", 1, names, nodes, sides, codes(values), Blank), out)
        }
    }
}

fn codes<'a>(values: impl Iterator<Item = &'a Value>) -> (u8, Vec<u8>) {
    (COUNTERMODEL, values.map(|&value| value as u8).collect())
}

fn write(items: impl Serialize, out: impl Write) -> io::Result<()> {
    let mut hashing = Hashing { out, buffer: Vec::with_capacity(512), hasher: None };
    cbor4ii::serde::to_writer(&mut hashing, &items).map_err(|error| match error {
        EncodeError::Core(cbor4ii::core::error::EncodeError::Write(error)) => error,
        other => io::Error::other(other.to_string()),
    })?;
    let Hashing { mut out, mut buffer, hasher } = hashing;
    buffer.truncate(buffer.len() - blake3::OUT_LEN);
    let digest = hasher
        .map_or_else(|| blake3::hash(&buffer), |mut hasher| hasher.update(&buffer).finalize());
    buffer.extend(digest.as_bytes());
    out.write_all(&buffer)
}

/// Holds the digest's place, so that its head is among the bytes that are hashed.
struct Blank;

impl Serialize for Blank {
    fn serialize<S: Serializer>(&self, serializer: S) -> Result<S::Ok, S::Error> {
        serializer.serialize_bytes(&[0; blake3::OUT_LEN])
    }
}

/// Always keeps back the last piece written, which in the end is the blank digest.
struct Hashing<W> {
    out: W,
    buffer: Vec<u8>,
    hasher: Option<Box<blake3::Hasher>>,
}

impl<W: Write> Hashing<W> {
    #[cold]
    fn pass_on(&mut self) -> io::Result<()> {
        self.hasher.get_or_insert_default().update(&self.buffer);
        self.out.write_all(&self.buffer)?;
        self.buffer.clear();
        Ok(())
    }
}

impl<W: Write> Write for Hashing<W> {
    #[inline]
    fn write(&mut self, bytes: &[u8]) -> io::Result<usize> {
        self.write_all(bytes).map(|()| bytes.len())
    }

    #[inline]
    fn write_all(&mut self, bytes: &[u8]) -> io::Result<()> {
        if self.buffer.len() >= BUFFER_BYTES {
            self.pass_on()?;
        }
        self.buffer.extend_from_slice(bytes);
        Ok(())
    }

    fn flush(&mut self) -> io::Result<()> {
        Ok(())
    }
}

struct Steps<'a>(&'a Derivation, &'a Numbering);

enum Failure<E> {
    Reading(io::Error),
    Writing(E),
}

impl<E> From<io::Error> for Failure<E> {
    fn from(error: io::Error) -> Self {
        Failure::Reading(error)
    }
}

impl Serialize for Steps<'_> {
    fn serialize<S: Serializer>(&self, serializer: S) -> Result<S::Ok, S::Error> {
        let Steps(Derivation(rows), numbering) = self;
        let (mut array, mut step) = (serializer.serialize_seq(Some(rows.rows()))?, Vec::new());
        let written = rows.forwards(|row| {
            row.clone_into(&mut step);
            numbering.renumber(&mut step);
            array.serialize_element(&step).map_err(Failure::Writing)
        });
        match written {
            Ok(()) => array.end(),
            Err(Failure::Reading(error)) => Err(S::Error::custom(error)),
            Err(Failure::Writing(error)) => Err(error),
        }
    }
}

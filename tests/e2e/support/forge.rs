//! Builds and alters certificates. Each gets a correct digest, or a test would meet only the hash.

use ciborium::Value as Cbor;

pub type Rows = Vec<Vec<u64>>;

#[derive(Clone, Debug)]
pub struct Forge {
    pub names: Vec<String>,
    pub nodes: Rows,
    pub sides: [Vec<u64>; 2],
    /// Steps, or for a countermodel one row of values.
    pub steps: Rows,
    pub is_countermodel: bool,
}

impl Forge {
    pub fn new(names: &[&str], nodes: &[&[u64]], sides: [&[u64]; 2], steps: &[&[u64]]) -> Self {
        let rows = |rows: &[&[u64]]| rows.iter().map(|row| row.to_vec()).collect();
        let (names, sides) =
            (names.iter().map(|&name| name.into()).collect(), sides.map(Vec::from));
        Self { names, nodes: rows(nodes), sides, steps: rows(steps), is_countermodel: false }
    }

    /// Reads with ciborium, not with the checker.
    pub fn decode(bytes: &[u8]) -> Self {
        type Parts = (String, u64, Vec<String>, Rows, [Vec<u64>; 2], (u64, Cbor), Cbor);
        let (_, _, names, nodes, sides, (kind, body), _): Parts =
            ciborium::from_reader(bytes).unwrap();
        let steps =
            if kind == 0 { body.deserialized() } else { body.deserialized().map(|r| vec![r]) };
        Self { names, nodes, sides, steps: steps.unwrap(), is_countermodel: kind == 1 }
    }

    pub fn bytes(&self) -> Vec<u8> {
        let body = match self.is_countermodel {
            true => Cbor::serialized(&self.steps.concat()),
            false => Cbor::serialized(&self.steps),
        };
        let evidence = (u8::from(self.is_countermodel), body.unwrap());
        let digest = Cbor::Bytes(vec![0; 32]);
        let mut bytes = Vec::new();
        let parts = ("gsix", 1, &self.names, &self.nodes, &self.sides, evidence, digest);
        ciborium::into_writer(&parts, &mut bytes).unwrap();
        resealed(bytes)
    }

    #[track_caller]
    pub fn rejection(&self) -> gsix_check::Error {
        rejection(&self.bytes())
    }
}

#[track_caller]
pub fn rejection(bytes: &[u8]) -> gsix_check::Error {
    gsix_check::check(bytes).map(|verified| verified.sequent().print(true, 200)).unwrap_err()
}

pub fn resealed(mut bytes: Vec<u8>) -> Vec<u8> {
    bytes.truncate(bytes.len().saturating_sub(32));
    let digest = blake3::hash(&bytes);
    bytes.extend(digest.as_bytes());
    bytes
}

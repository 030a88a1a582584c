//! The content of a certificate, as the numbers that are written.

use super::rows::Rows;
use gsix_check::{Value, Verified};
use serde::de::IgnoredAny;

/// The code of each kind of node.
pub const BOTTOM: u32 = 0;
pub const TOP: u32 = 1;
pub const NOT: u32 = 2;
pub const NABLA: u32 = 3;
pub const AND: u32 = 4;
pub const OR: u32 = 5;

pub enum Body {
    Steps(Rows<u32>),
    Values(Vec<Value>),
}

/// Formulas are numbered as in a certificate: the variables first, then the nodes.
pub struct Document {
    pub variables: Vec<String>,
    pub nodes: Rows<u32>,
    pub sides: [Vec<u32>; 2],
    pub body: Body,
}

impl Document {
    /// The content of a certificate that the checker has accepted.
    pub fn decode(bytes: &[u8], verified: &Verified) -> anyhow::Result<Self> {
        type Items<E> =
            (IgnoredAny, u8, Vec<String>, Rows<u32>, [Vec<u32>; 2], (u8, E), IgnoredAny);
        Ok(match verified.countermodel() {
            Some(values) => {
                let (_, _, variables, nodes, sides, ..): Items<IgnoredAny> =
                    cbor4ii::serde::from_slice(bytes)?;
                Self { variables, nodes, sides, body: Body::Values(values.into()) }
            }
            None => {
                let (_, _, variables, nodes, sides, (_, steps), _): Items<_> =
                    cbor4ii::serde::from_slice(bytes)?;
                Self { variables, nodes, sides, body: Body::Steps(steps) }
            }
        })
    }
}

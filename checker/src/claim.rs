//! What a user asserts, and when two sequents are the same: section 6 of SPEC.md.

use crate::kernel::{formula::*, sequent::Sequent};

/// The assertion that a sequent is valid (`⇒`) or that it is not (`⇏`). An equation, or a claim
/// with premises, is read as the sequent that it stands for.
#[derive(Clone, Debug, Default)]
pub struct Claim {
    /// The name before the colon, if any.
    pub name: Option<String>,
    /// The sequent.
    pub sequent: Sequent,
    /// Whether the sequent is said to be valid.
    pub valid: bool,
}

impl Sequent {
    /// The claim id: a hash of the structure, whatever the order of the table or of a side.
    pub fn claim_id(&self) -> String {
        let hashes = self.formulas.hashes();
        let left = hash_of_side(&self.left, &hashes);
        let right = hash_of_side(&self.right, &hashes);
        blake3::Hash::from(hash(&[&[7], &left, &right])).to_string()
    }
}

impl Formulas {
    /// The hash of every formula, by index. It covers a code for the connective, and the operands' hashes.
    fn hashes(&self) -> Vec<Hash> {
        let mut hashes: Vec<Hash> = Vec::with_capacity(self.nodes().len());
        for &node in self.nodes() {
            let of = |operand: Formula| &hashes[operand.index()][..];
            hashes.push(match node {
                Node::Bottom => hash(&[&[0]]),
                Node::Top => hash(&[&[1]]),
                Node::Not(a) => hash(&[&[2], of(a)]),
                Node::Nabla(a) => hash(&[&[3], of(a)]),
                Node::And(a, b) => hash(&[&[4], of(a), of(b)]),
                Node::Or(a, b) => hash(&[&[5], of(a), of(b)]),
                Node::Variable(v) => hash(&[&[6], self.names()[v as usize].as_bytes()]),
            });
        }
        hashes
    }
}

/// A side is a set, so the order and the repeats of its formulas do not count.
fn hash_of_side(side: &[Formula], hashes: &[Hash]) -> Hash {
    let mut set = Vec::from_iter(side.iter().map(|formula| hashes[formula.index()]));
    set.sort_unstable();
    set.dedup();
    hash(&[set.as_flattened()])
}

type Hash = [u8; 32];

/// Hashes the parts, end to end.
fn hash(parts: &[&[u8]]) -> Hash {
    blake3::hash(&parts.concat()).into()
}

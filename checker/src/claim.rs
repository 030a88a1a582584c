//! What a user asserts, and how a certificate is bound to it.

use crate::{Formula, Node, Sequent};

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
        let mut hashes: Vec<[u8; 32]> = Vec::with_capacity(self.formulas.nodes().len());
        let mut input = Vec::new();
        for &node in self.formulas.nodes() {
            let hash = |operand: Formula| &hashes[operand.index()][..];
            let parts: [&[u8]; 3] = match node {
                Node::Bottom => [&[0], &[], &[]],
                Node::Top => [&[1], &[], &[]],
                Node::Not(a) => [&[2], hash(a), &[]],
                Node::Nabla(a) => [&[3], hash(a), &[]],
                Node::And(a, b) => [&[4], hash(a), hash(b)],
                Node::Or(a, b) => [&[5], hash(a), hash(b)],
                Node::Variable(i) => [&[6], self.formulas.names()[i as usize].as_bytes(), &[]],
            };
            input.clear();
            parts.iter().for_each(|part| input.extend_from_slice(part));
            hashes.push(blake3::hash(&input).into());
        }
        let [left, right] = [&self.left, &self.right].map(|side| {
            let mut set: Vec<_> = side.iter().map(|formula| hashes[formula.index()]).collect();
            set.sort_unstable();
            set.dedup();
            blake3::hash(set.as_flattened())
        });
        blake3::hash(&[&[7][..], left.as_bytes(), right.as_bytes()].concat()).to_string()
    }
}

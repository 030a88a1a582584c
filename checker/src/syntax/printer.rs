//! Prints formulas so that they parse back to themselves. A small table can hold a formula that
//! is exponentially long as text, so printing stops, with `…`, once it passes `limit` bytes.

use crate::{Formula, Formulas, Node, Sequent, Side, Signed};

/// The most bytes of a side in an error message.
const QUOTED_BYTES: usize = 200;

#[derive(Clone, Copy)]
enum Piece<'a> {
    Text(&'a str),
    Bare(Formula),
    /// Bracketed if it is a conjunction or a disjunction.
    Operand(Formula),
}

use Piece::{Bare, Operand, Text};

impl Formulas {
    /// Prints signed formulas as a sequent. On each side, text past `limit` bytes is replaced by `…`.
    pub fn print(&self, signed: &[Signed], arrow: &str, limit: usize) -> String {
        let [left, right] = [Side::Left, Side::Right].map(|side| {
            let formulas = signed.iter().filter(|signed| signed.side() == side).take(limit);
            let pieces = formulas.flat_map(|signed| [Text(", "), Bare(signed.formula())]);
            self.print_pieces(pieces.skip(1).collect(), limit)
        });
        [&left, " ", arrow, " ", &right].concat().trim().into()
    }

    /// Part of a goal, short enough for an error message.
    pub(crate) fn quote(&self, part: &[Signed]) -> String {
        let text = self.print(part, "⇒", QUOTED_BYTES);
        if part.is_empty() { "nothing".into() } else { format!("`{text}`") }
    }

    fn print_pieces<'a>(&'a self, mut pieces: Vec<Piece<'a>>, limit: usize) -> String {
        let mut text = String::new();
        pieces.reverse();
        while let Some(piece) = pieces.pop() {
            let parts: &[Piece] = match piece {
                Text(part) if text.len() + part.len() > limit => return text + "…",
                Text(part) => {
                    text.push_str(part);
                    continue;
                }
                Operand(formula) => match self.node(formula) {
                    Node::And(..) | Node::Or(..) => &[Text("("), Bare(formula), Text(")")],
                    _ => &[Bare(formula)],
                },
                Bare(formula) => match self.node(formula) {
                    Node::Variable(variable) => &[Text(&self.names()[variable as usize])],
                    Node::Bottom => &[Text("⊥")],
                    Node::Top => &[Text("⊤")],
                    Node::Not(operand) => &self.negation(operand),
                    Node::Nabla(operand) => &[Text("∇"), Operand(operand)],
                    Node::And(a, b) => &[self.first(formula, a), Text(" ∧ "), Operand(b)],
                    Node::Or(a, b) => &[self.first(formula, a), Text(" ∨ "), Operand(b)],
                },
            };
            pieces.extend(parts.iter().rev());
        }
        text
    }

    /// A chain of one connective needs no brackets on the left.
    fn first(&self, whole: Formula, operand: Formula) -> Piece<'_> {
        let [outer, inner] = [whole, operand].map(|part| std::mem::discriminant(&self.node(part)));
        if outer == inner { Bare(operand) } else { Operand(operand) }
    }

    /// Prints ¬`operand`, with ∘, • and Δ restored. Δ never takes the ¬ of a ∘: the ∘ would be
    /// lost, and its operand printed twice.
    fn negation(&self, operand: Formula) -> [Piece<'_>; 2] {
        let negated = |formula| if let Node::Not(a) = self.node(formula) { Some(a) } else { None };
        let modal = |formula| if let Node::Nabla(a) = self.node(formula) { Some(a) } else { None };
        // α, given ∇(α ∧ ¬α).
        let contradicted = |formula| match self.node(modal(formula)?) {
            Node::And(alpha, other) if negated(other) == Some(alpha) => Some(alpha),
            _ => None,
        };
        let delta = modal(operand).and_then(negated).filter(|&alpha| contradicted(alpha).is_none());
        match (contradicted(operand), negated(operand).and_then(contradicted), delta) {
            (Some(alpha), ..) => [Text("∘"), Operand(alpha)],
            (_, Some(alpha), _) => [Text("•"), Operand(alpha)],
            (.., Some(alpha)) => [Text("Δ"), Operand(alpha)],
            _ => [Text("¬"), Operand(operand)],
        }
    }
}

impl Sequent {
    /// Prints the claim that this sequent is valid (`⇒`) or is not (`⇏`). On each side, text past
    /// `limit` bytes is replaced by `…`.
    pub fn print(&self, valid: bool, limit: usize) -> String {
        self.formulas.print(&Vec::from_iter(self.signed()), if valid { "⇒" } else { "⇏" }, limit)
    }

    /// Like [`Self::print`], with a limit that grows with the table. Only heavy sharing passes it.
    pub fn statement(&self, valid: bool) -> String {
        self.print(valid, (1 << 20) + 64 * self.formulas.nodes().len())
    }
}

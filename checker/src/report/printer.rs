//! Prints formulas so that they parse back to themselves. A small table can hold a formula that
//! is exponentially long as text, so printing stops, with `…`, once it passes `limit` bytes.

use crate::kernel::{formula::*, matrix::Value, sequent::*};
use std::path::Path;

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

impl Value {
    /// `0`, `1/3`, `n`, `b`, `2/3` or `1`.
    pub fn name(self) -> &'static str {
        ["0", "1/3", "n", "b", "2/3", "1"][self as usize]
    }
}

/// A file's name, or a claim's text, must not be able to forge a line of the report.
pub fn harmless(text: &str) -> String {
    let is_plain = |c: char| c.is_ascii_graphic() || c.escape_debug().len() == 1;
    text.replace(|c| !is_plain(c), "\u{FFFD}")
}

pub fn shown(path: &Path) -> String {
    harmless(&path.to_string_lossy())
}

/// Quotes a user's text in a message, and cuts it short if it is long.
pub fn quoted(text: &str) -> String {
    let shown = &text[..text.floor_char_boundary(80)];
    let more = if shown.len() < text.len() { "…" } else { "" };
    format!("`{}{more}`", harmless(shown))
}

//! Random sequents, and a truth table that shares no code with the product.

use fastrand::Rng;
use gsix_check::{Node, Sequent};

/// A value is the set of these that lie below it: 1/3, n, b and 1.
pub type Value = u8;
pub const VALUES: [Value; 6] = [0b0000, 0b0001, 0b0011, 0b0101, 0b0111, 0b1111];

pub fn not(x: Value) -> Value {
    !x.reverse_bits() >> 4
}

pub fn nabla(x: Value) -> Value {
    if x == 0 { 0 } else { 0b1111 }
}

pub fn designated(x: Value) -> bool {
    x & 0b0100 != 0
}

fn always(variables: usize, holds: impl Fn(&[Value]) -> bool) -> bool {
    (0..6_usize.pow(variables as u32)).all(|row| {
        holds(&Vec::from_iter((0..variables).map(|k| VALUES[row / 6_usize.pow(k as u32) % 6])))
    })
}

/// For a sequent that the product has read.
pub fn is_valid(sequent: &Sequent) -> bool {
    always(sequent.formulas.names().len(), |valuation| {
        let mut values: Vec<Value> = Vec::new();
        for &node in sequent.formulas.nodes() {
            values.push(match node {
                Node::Variable(variable) => valuation[variable as usize],
                Node::Bottom => 0,
                Node::Top => 0b1111,
                Node::Not(a) => not(values[a.index()]),
                Node::Nabla(a) => nabla(values[a.index()]),
                Node::And(a, b) => values[a.index()] & values[b.index()],
                Node::Or(a, b) => values[a.index()] | values[b.index()],
            });
        }
        let is_true = |formula: &gsix_check::Formula| designated(values[formula.index()]);
        !sequent.left.iter().all(is_true) || sequent.right.iter().any(is_true)
    })
}

struct Tree(char, Vec<Tree>);

impl Tree {
    fn random(rng: &mut Rng, depth: u32, atoms: &str) -> Self {
        let symbols = if depth == 0 || rng.u8(..6) == 0 {
            atoms
        } else {
            "∧∧∧∨∨∨¬¬¬∇∇Δ∘•"
        };
        let symbol = rng.choice(Vec::from_iter(symbols.chars())).unwrap();
        let arity =
            if atoms.contains(symbol) { 0 } else { 1 + usize::from("∧∨".contains(symbol)) };
        Self(symbol, (0..arity).map(|_| Self::random(rng, depth - 1, atoms)).collect())
    }

    fn text(&self) -> String {
        match &self.1[..] {
            [a, b] => format!("({} {} {})", a.text(), self.0, b.text()),
            [a] => format!("{}{}", self.0, a.text()),
            _ => self.0.into(),
        }
    }

    fn value(&self, valuation: &[Value]) -> Value {
        let operand = |k: usize| self.1[k].value(valuation);
        let classical = || matches!(operand(0), 0 | 0b1111);
        match self.0 {
            '⊥' => 0,
            '⊤' => 0b1111,
            '∧' => operand(0) & operand(1),
            '∨' => operand(0) | operand(1),
            '¬' => not(operand(0)),
            '∇' => nabla(operand(0)),
            'Δ' => 0b1111 * u8::from(operand(0) == 0b1111),
            '∘' => 0b1111 * u8::from(classical()),
            '•' => 0b1111 * u8::from(!classical()),
            variable => valuation[variable as usize - 'p' as usize],
        }
    }
}

pub const WITH_CONSTANTS: &str = "ppppqqqqrrr⊥⊤";

/// Whether the meet of a random left side is below a random formula; then whether each of the
/// filters above 1/3, b, 2/3 and 1 is preserved; then the claim as text.
pub fn random_consequence(rng: &mut Rng) -> (bool, [bool; 4], String) {
    let left = Vec::from_iter((0..rng.u8(..4)).map(|_| Tree::random(rng, 3, WITH_CONSTANTS)));
    let right = Tree::random(rng, 3, WITH_CONSTANTS);
    let meet =
        |valuation: &[Value]| left.iter().fold(0b1111, |all, tree| all & tree.value(valuation));
    let by_order = always(3, |valuation| meet(valuation) & !right.value(valuation) == 0);
    let by_filter = [1, 3, 4, 5].map(|least| {
        let is_above = |value: Value| value & VALUES[least] == VALUES[least];
        always(3, |valuation| !is_above(meet(valuation)) || is_above(right.value(valuation)))
    });
    let left = Vec::from_iter(left.iter().map(Tree::text)).join(", ");
    (by_order, by_filter, format!("{left} ⇒ {}", right.text()))
}

/// Claims that are true of a part of S6, given by the places of its values, without some symbols.
pub fn random_claims_within(places: &[usize], without: &str, count: usize) -> String {
    let values = Vec::from_iter(places.iter().map(|&place| VALUES[place]));
    let mut rng = Rng::with_seed(places.len() as u64);
    let claim = || {
        let sides = [(); 2]
            .map(|()| Vec::from_iter((0..rng.u8(1..3)).map(|_| Tree::random(&mut rng, 2, "pqr"))));
        let valid = always(3, |valuation| {
            let is_true = |tree: &Tree| designated(tree.value(valuation));
            let outside = !valuation.iter().all(|value| values.contains(value));
            outside || !sides[0].iter().all(is_true) || sides[1].iter().any(is_true)
        });
        let [left, right] =
            sides.map(|side| Vec::from_iter(side.iter().map(Tree::text)).join(", "));
        format!("{left} {} {right}\n", if valid { "⇒" } else { "⇏" })
    };
    std::iter::repeat_with(claim)
        .filter(|text| !text.contains(|c| without.contains(c)))
        .take(count)
        .collect()
}

/// True claims, valid and invalid, with formulas of at most this depth over p, q and r.
pub fn random_claims(seed: u64, depth: u32, atoms: &str) -> impl Iterator<Item = String> {
    let mut rng = Rng::with_seed(seed);
    std::iter::repeat_with(move || {
        let mut side =
            || Vec::from_iter((0..rng.u8(..4)).map(|_| Tree::random(&mut rng, depth, atoms)));
        let (mut left, right) = (side(), side());
        // Classical variables take another path through the SAT encoding.
        if rng.u8(..4) == 0 {
            let consistent = |variable| Tree('∘', vec![Tree(variable, vec![])]);
            left.extend("pqr".chars().take(rng.usize(1..4)).map(consistent));
        }
        let valid = always(3, |valuation| {
            let is_true = |tree: &Tree| designated(tree.value(valuation));
            !left.iter().all(is_true) || right.iter().any(is_true)
        });
        let text = |side: &[Tree]| Vec::from_iter(side.iter().map(Tree::text)).join(", ");
        format!("{} {} {}", text(&left), if valid { "⇒" } else { "⇏" }, text(&right))
    })
}

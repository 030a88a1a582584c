//! Random statements, decided by a truth table that evaluates each as it is written.

use super::oracle::{VALUES, Value, designated, nabla, not};
use fastrand::Rng;
use std::collections::HashMap;
use std::rc::Rc;

pub const RANGES: [(&str, &[usize]); 4] = [
    ("0, 1/3, n, b, 2/3, 1", &[0, 1, 2, 3, 4, 5]),
    ("0, 1", &[0, 5]),
    ("0, b, 1", &[0, 3, 5]),
    ("0, n, 1", &[0, 2, 5]),
];
pub const NAMES: [&str; 6] = ["0", "1/3", "n", "b", "2/3", "1"];
/// One is named like a fresh variable.
pub const VARIABLES: [&str; 3] = ["p", "q", "h2"];

/// A formula's text, and its value given those of the variables and of two parameters.
#[derive(Clone)]
struct Term {
    text: String,
    value: Rc<dyn Fn([Value; 5]) -> Value>,
}

#[derive(Default)]
pub struct Generator {
    definitions: HashMap<&'static str, Term>,
    pub range: usize,
}

struct Condition {
    sides: [Vec<Term>; 2],
    relation: usize,
}

pub struct Statement {
    premises: Vec<Condition>,
    conclusion: Condition,
    pub range: usize,
}

const RELATIONS: [[&str; 2]; 4] = [["⇒", "⇏"], ["⇔", "⇎"], ["≈", "≉"], ["≤", "≰"]];
const HEADS: [(&str, &str, usize); 7] = [
    ("→", "a → b", 2),
    ("xor", "a xor b", 2),
    ("f", "f(a, b)", 2),
    ("c", "c", 0),
    ("□", "□a", 1),
    ("¬", "¬a", 1),
    ("∧", "a ∧ b", 2),
];

impl Generator {
    /// A line that defines something, perhaps anew.
    pub fn definition(&mut self, rng: &mut Rng) -> String {
        let (name, head, parameters) = HEADS[rng.usize(..HEADS.len())];
        let body = self.term(rng, 2, 3 + parameters);
        let line = format!("def {head} := {}", body.text);
        self.definitions.insert(name, body);
        line
    }

    fn term(&self, rng: &mut Rng, depth: u32, letters: usize) -> Term {
        let symbols =
            ["∧", "∨", "∨", "¬", "¬", "∇", "Δ", "∘", "•", "→", "xor", "f", "c", "□", "0", "1"];
        let symbol = symbols[rng.usize(..symbols.len())];
        let defined = self.definitions.get(symbol).cloned();
        if depth == 0 || rng.u8(..5) == 0 || defined.is_none() && "→xorfc□".contains(symbol) {
            // A body prefers its parameters.
            let first = if letters > 3 && rng.u8(..5) > 0 { 3 } else { 0 };
            let place = rng.usize(first..letters);
            return Term {
                text: ["p", "q", "h2", "a", "b"][place].into(),
                value: Rc::new(move |all| all[place]),
            };
        }
        let [a, b] = [(); 2].map(|()| self.term(rng, depth - 1, letters));
        let text = match symbol {
            "∧" | "∨" | "→" | "xor" => format!("({} {symbol} {})", a.text, b.text),
            "f" => format!("f({}, {})", a.text, b.text),
            "c" | "0" | "1" => symbol.into(),
            _ => format!("{symbol}{}", a.text),
        };
        let value = move |all: [Value; 5]| {
            let (a, b, one) = ((a.value)(all), (b.value)(all), VALUES[5]);
            match (&defined, symbol) {
                (Some(body), _) => (body.value)([all[0], all[1], all[2], a, b]),
                (_, "∧") => a & b,
                (_, "∨") => a | b,
                (_, "¬") => not(a),
                (_, "∇") => nabla(a),
                (_, "Δ") => one * u8::from(a == one),
                (_, "∘") => one * u8::from(a == 0 || a == one),
                (_, "•") => one * u8::from(a != 0 && a != one),
                (_, constant) => one * u8::from(constant == "1"),
            }
        };
        Term { text, value: Rc::new(value) }
    }

    fn condition(&self, rng: &mut Rng, relation: usize) -> Condition {
        let mut side = || {
            let count = if relation == 0 { rng.usize(..3) } else { 1 };
            Vec::from_iter((0..count).map(|_| self.term(rng, 2, 3)))
        };
        Condition { sides: [side(), side()], relation }
    }

    pub fn statement(&self, rng: &mut Rng) -> Statement {
        let relation = rng.usize(..4);
        let first_allowed = if self.range == 0 && relation >= 2 { 2 } else { 0 };
        let premises = (0..rng.usize(..4)).map(|_| {
            let relation = rng.usize(first_allowed..4);
            self.condition(rng, relation)
        });
        let premises = premises.collect();
        Statement { premises, conclusion: self.condition(rng, relation), range: self.range }
    }
}

impl Condition {
    fn text(&self, affirmed: bool) -> String {
        let [left, right] = self
            .sides
            .each_ref()
            .map(|side| Vec::from_iter(side.iter().map(|term| &*term.text)).join(", "));
        format!("{left} {} {right}", RELATIONS[self.relation][usize::from(!affirmed)])
    }

    fn holds(&self, [p, q, r]: [Value; 3]) -> bool {
        let [left, right] = self
            .sides
            .each_ref()
            .map(|side| Vec::from_iter(side.iter().map(|term| (term.value)([p, q, r, 0, 0]))));
        match self.relation {
            0 => !left.into_iter().all(designated) || right.into_iter().any(designated),
            1 => designated(left[0]) == designated(right[0]),
            2 => left[0] == right[0],
            _ => left[0] & !right[0] == 0,
        }
    }
}

impl Statement {
    pub fn text(&self, affirmed: bool) -> String {
        let premises = Vec::from_iter(self.premises.iter().map(|premise| premise.text(true)));
        let rule = if premises.is_empty() { "" } else { " // " };
        format!("{}{rule}{}", premises.join("; "), self.conclusion.text(affirmed))
    }

    /// The valuation gives each variable's place among the six values.
    pub fn holds(&self, places: [usize; 3]) -> bool {
        let valuation = places.map(|place| VALUES[place]);
        !self.premises.iter().all(|premise| premise.holds(valuation))
            || self.conclusion.holds(valuation)
    }

    pub fn is_true(&self) -> bool {
        let places = RANGES[self.range].1;
        places
            .iter()
            .all(|&p| places.iter().all(|&q| places.iter().all(|&r| self.holds([p, q, r]))))
    }
}

/// A file of true claims named `c0`, `c1`, …, the file of their denials, and the statements.
pub fn random_file(seed: u64, count: usize) -> ([String; 2], Vec<Statement>) {
    let (mut rng, mut generator) = (Rng::with_seed(seed), Generator::default());
    let (mut files, mut statements) = ([String::new(), String::new()], Vec::new());
    for number in 0..count {
        let mut settings = String::new();
        if number % 25 == 0 {
            generator.range = rng.usize(..4);
            settings = format!("values {}\n", RANGES[generator.range].0);
        }
        if number % 12 == 1 {
            settings += &(generator.definition(&mut rng) + "\n");
        }
        let statement = generator.statement(&mut rng);
        let is_true = statement.is_true();
        for (file, affirmed) in files.iter_mut().zip([is_true, !is_true]) {
            *file += &format!("{settings}c{number}: {}\n", statement.text(affirmed));
        }
        statements.push(statement);
    }
    (files, statements)
}

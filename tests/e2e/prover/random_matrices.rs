//! Verdicts in random matrices, against an evaluator of this file's own.

use crate::support::programs::Scratch;
use fastrand::Rng;
use serde_json::Value as Json;

/// Familiar symbols, some of which Six has itself, words, and symbols that no reader knows.
const NAMES: [&[&str]; 4] = [
    &["⊤", "unit"],
    &["¬", "∘", "neg", "~", "%", "∇"],
    &["∧", "∨", "→", "imp", "⊐", "and"],
    &["ite"],
];
const VARIABLES: [&str; 3] = ["p", "q", "r"];

struct Matrix {
    designated: Vec<bool>,
    connectives: Vec<(&'static str, usize, Vec<usize>)>,
}

/// Its text, and its value in each row.
type Formula = (String, Vec<usize>);

impl Matrix {
    /// If `ends` are given, the tables keep within them.
    fn random(rng: &mut Rng, designated: Vec<bool>, ends: Option<[usize; 2]>) -> Self {
        let (count, mut connectives) = (designated.len(), Vec::<(_, _, _)>::new());
        for arity in [1, 2, rng.usize(..3), rng.usize(1..if count > 3 { 3 } else { 4 })] {
            let name = *rng.choice(NAMES[arity]).unwrap();
            let is_classical = |row: usize, ends: &[usize; 2]| {
                (0..arity as u32).all(|k| ends.contains(&(row / count.pow(k) % count)))
            };
            let entry = |row| {
                ends.filter(|ends| is_classical(row, ends))
                    .map_or(rng.usize(..count), |ends| ends[rng.usize(..2)])
            };
            let table = (0..count.pow(arity as u32)).map(entry).collect();
            connectives.retain(|&(other, ..)| other != name);
            connectives.push((name, arity, table));
        }
        Self { designated, connectives }
    }

    fn toml(&self) -> String {
        let count = self.designated.len();
        let list = |items: &[String]| format!("[{}]", items.join(", "));
        let values = |keep: &dyn Fn(&usize) -> bool| {
            list(&Vec::from_iter((0..count).filter(keep).map(|v| format!("'v{v}'"))))
        };
        let mut text = format!(
            "values = {}\ndesignated = {}\n[connectives]\n",
            values(&|_| true),
            values(&|&v| self.designated[v])
        );
        for (name, arity, table) in &self.connectives {
            let entries = Vec::from_iter(table.iter().map(|v| format!("'v{v}'")));
            text += &format!(
                "'{name}' = {}\n",
                (0..*arity).fold(entries, |rows, _| rows.chunks(count).map(list).collect())[0]
            );
        }
        text
    }

    fn rows(&self) -> usize {
        self.designated.len().pow(3)
    }

    fn formula(&self, rng: &mut Rng, depth: usize) -> Formula {
        let count = self.designated.len();
        if depth == 0 || rng.u8(..4) == 0 {
            let place = rng.usize(..3);
            return (
                VARIABLES[place].into(),
                (0..self.rows()).map(|row| row / count.pow(place as u32) % count).collect(),
            );
        }
        let (name, arity, table) = rng.choice(&self.connectives).unwrap();
        let (texts, columns): (Vec<_>, Vec<_>) =
            (0..*arity).map(|_| self.formula(rng, depth - 1)).unzip();
        let text = match &texts[..] {
            [] => name.to_string(),
            [a] => format!("{name} {a}"),
            [a, b] if rng.bool() => format!("({a} {name} {b})"),
            _ => format!("{name}({})", texts.join(", ")),
        };
        (
            text,
            (0..self.rows())
                .map(|row| {
                    table[columns.iter().fold(0, |entry, column| entry * count + column[row])]
                })
                .collect(),
        )
    }

    /// Its text with and without denial, and whether it holds in each row.
    fn condition(&self, rng: &mut Rng) -> ([String; 2], Vec<bool>) {
        let (kind, [(a, x), (b, y), (c, z), (d, w)]) =
            (rng.u8(..5), [(); 4].map(|()| self.formula(rng, 2)));
        let is = |value: usize| self.designated[value];
        let holds = |row: usize| match kind {
            0 => x[row] == y[row],
            1 => is(x[row]) == is(y[row]),
            _ => !is(x[row]) || !is(y[row]) || is(z[row]) || is(w[row]),
        };
        let texts = match kind {
            0 => ["≈", "≉"].map(|sign| format!("{a} {sign} {b}")),
            1 => ["⇔", "⇎"].map(|sign| format!("{a} {sign} {b}")),
            _ => ["⇒", "⇏"].map(|sign| format!("{a}, {b} {sign} {c}, {d}")),
        };
        (texts, (0..self.rows()).map(holds).collect())
    }

    /// Each says what the tables do.
    fn claims(&self, rng: &mut Rng) -> Vec<(String, Vec<bool>)> {
        let claim = |_| {
            let premise = (rng.u8(..3) == 0).then(|| self.condition(rng));
            let (texts, mut holds) = self.condition(rng);
            premise.iter().for_each(|(_, given)| {
                holds.iter_mut().zip(given).for_each(|(own, given)| *own |= !given)
            });
            let opening = premise.map_or(String::new(), |([text, _], _)| text + " // ");
            (opening + &texts[usize::from(holds.contains(&false))], holds)
        };
        (0..20).map(claim).collect()
    }

    /// Returns how many of the claims are true.
    fn assert_answers(&self, claims: &[(String, Vec<bool>)], answers: &[Json]) -> usize {
        assert_eq!(claims.len(), answers.len());
        for ((text, holds), answer) in
            claims.iter().zip(answers).filter(|(claim, _)| claim.1.contains(&false))
        {
            let found = answer["countermodel"].as_object().unwrap();
            let value = |name: &&str| {
                found.get(*name).map_or(0, |value| value.as_str().unwrap()[1..].parse().unwrap())
            };
            assert!(
                !holds[VARIABLES
                    .iter()
                    .rev()
                    .map(value)
                    .fold(0, |row, v| row * self.designated.len() + v)],
                "{text}"
            );
        }
        claims.iter().filter(|claim| !claim.1.contains(&false)).count()
    }
}

fn prepared(matrix: &Matrix, claims: &[(String, Vec<bool>)]) -> Scratch {
    let scratch = Scratch::new();
    scratch.write("m.toml", matrix.toml());
    scratch.write("a.six", Vec::from_iter(claims.iter().map(|claim| &*claim.0)).join("\n"));
    println!("{}{}", matrix.toml(), String::from_utf8(scratch.read("a.six")).unwrap());
    scratch
}

#[test]
fn certified_verdicts_agree_with_the_tables_of_200_three_valued_and_20_two_valued_matrices() {
    let (mut rng, mut true_claims) = (Rng::with_seed(14), 0);
    for round in 0..220 {
        let mut order = Vec::from_iter(0..if round < 200 { 3 } else { 2 });
        rng.shuffle(&mut order);
        let designated = (0..order.len())
            .map(|value| value == order[1] || value != order[0] && rng.bool())
            .collect();
        let matrix = Matrix::random(&mut rng, designated, Some([order[0], order[1]]));
        let claims = matrix.claims(&mut rng);
        let scratch = prepared(&matrix, &claims);
        let answers = scratch
            .gsix(&["prove", "a.six", "--logic", "m.toml", "--out-dir", "out", "--json"])
            .exits(0)
            .json();
        true_claims += matrix.assert_answers(&claims, &answers);
        scratch.write("b.six", scratch.gsix(&["fmt", "a.six", "--logic", "m.toml"]).exits(0).out);
        scratch.check(&["out", "--claims", "b.six", "--strict"]).exits(0);
        matrix.assert_answers(
            &claims,
            &scratch.gsix(&["derive", "b.six", "--logic", "m.toml", "--json"]).exits(0).json(),
        );
    }
    assert!((1000..3400).contains(&true_claims), "{true_claims}");
}

#[test]
fn derive_agrees_with_the_tables_of_50_matrices_of_four_or_five_values() {
    let (mut rng, mut true_claims, mut streamlined) = (Rng::with_seed(15), 0, 0);
    for round in 0..50 {
        let mut designated =
            Vec::from_iter((0..4 + round % 2).map(|value| value == 0 || value > 1 && rng.bool()));
        rng.shuffle(&mut designated);
        let matrix = Matrix::random(&mut rng, designated, None);
        let claims = matrix.claims(&mut rng);
        let scratch = prepared(&matrix, &claims);
        scratch.write("b.six", scratch.gsix(&["fmt", "a.six", "--logic", "m.toml"]).exits(0).out);
        for options in [&["a.six"][..], &["b.six", "--calculus", "sf"]] {
            let run = scratch
                .gsix(&[&["derive", "--logic", "m.toml", "--json"], options].concat())
                .exits(0);
            true_claims += matrix.assert_answers(&claims, &run.json());
        }
        streamlined +=
            usize::from(scratch.gsix(&["calculus", "--logic", "m.toml"]).out.contains("[sound]"));
    }
    assert!(true_claims > 300 && streamlined > 40, "{true_claims}, {streamlined}");
}

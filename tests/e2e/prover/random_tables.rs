//! Verdicts in random matrices with tables, against an evaluator of this file's own.

use crate::support::engines::SOLVERS;
use crate::support::programs::Scratch;
use fastrand::Rng;
use gsix::{Error, Format, Logic, Options, Reading, Style};
use serde_json::Value as Json;

const NAMES: [&[&str]; 4] =
    [&["⊤", "unit"], &["¬", "neg", "-", "∇", "[]"], &["→", "imp", "⊐", "|", "=>"], &["ite"]];

/// A set of values is a list of flags.
struct Matrix {
    designated: [Vec<bool>; 2],
    /// Name, arity and cells. The first is ∧.
    connectives: Vec<(&'static str, usize, Vec<Vec<usize>>)>,
}

#[derive(Clone, PartialEq)]
enum Subformula {
    Variable(&'static str),
    Value(usize),
    Applied(usize, Vec<usize>),
}

/// With the sides as places among the subformulas. For ≤ they are α ∧ β and α.
struct Condition(char, [Vec<usize>; 2]);

struct Claim<'a> {
    matrix: &'a Matrix,
    subformulas: Vec<Subformula>,
    conditions: Vec<Condition>,
}

impl Matrix {
    fn random(rng: &mut Rng, count: usize, has_choices: bool) -> Self {
        let set = |rng: &mut Rng| {
            let mut flags = Vec::from_iter((0..count).map(|v| v == 0 || v > 1 && rng.bool()));
            rng.shuffle(&mut flags);
            flags
        };
        let left = set(rng);
        let right = if rng.u8(..4) == 0 { set(rng) } else { left.clone() };
        let last = rng.choice([0, if count < 5 { 3 } else { 0 }]).unwrap();
        let names = [1, 2, last].map(|arity| (*rng.choice(NAMES[arity]).unwrap(), arity));
        let connective = |(name, arity): (_, usize)| {
            let cell = |_| {
                let size = if has_choices && rng.u8(..3) == 0 { 2 } else { 1 };
                rng.choose_multiple(0..count, size)
            };
            (name, arity, (0..count.pow(arity as u32)).map(cell).collect())
        };
        let connectives = [("∧", 2)].into_iter().chain(names).map(connective).collect();
        Self { designated: [left, right], connectives }
    }

    /// The values form a chain, which is not in their listed order, and ∧ is its meet. In each other table,
    /// the result rises or falls with each operand. So many cells say the same, as they do in real logics.
    fn in_a_chain(mut self, rng: &mut Rng) -> Self {
        let count = self.count();
        let mut by_rank = Vec::from_iter(0..count);
        rng.shuffle(&mut by_rank);
        let rank = |value: usize| by_rank.iter().position(|&one| one == value).unwrap() as i32;
        for (place, (_, arity, cells)) in self.connectives.iter_mut().enumerate() {
            let slopes = Vec::from_iter((0..*arity).map(|_| rng.i32(-1..=1)));
            let offset = rng.i32(0..count as i32);
            for (index, cell) in cells.iter_mut().enumerate() {
                let ranks = (0..*arity as u32).map(|digit| rank(index / count.pow(digit) % count));
                let sum = offset + ranks.clone().zip(&slopes).map(|(a, b)| a * b).sum::<i32>();
                let result = if place == 0 { ranks.min().unwrap() } else { sum };
                cell.truncate(if place == 0 { 1 } else { 2 });
                cell[0] = by_rank[result.clamp(0, count as i32 - 1) as usize];
                cell.dedup();
            }
        }
        self
    }

    fn count(&self) -> usize {
        self.designated[0].len()
    }

    fn toml(&self) -> String {
        let list = |items: &[String]| format!("[{}]", items.join(", "));
        let values = |flags: &[bool]| {
            list(&Vec::from_iter((0..flags.len()).filter(|&v| flags[v]).map(|v| format!("'v{v}'"))))
        };
        let [left, right] = self.designated.each_ref().map(|flags| values(flags));
        let all = values(&vec![true; self.count()]);
        let mut text = format!(
            "values = {all}\ndesignated = {{ left = {left}, right = {right} }}\n[connectives]\n"
        );
        for (name, arity, cells) in &self.connectives {
            let cell = |cell: &Vec<usize>| {
                format!("'{{{}}}'", Vec::from_iter(cell.iter().map(|v| format!("v{v}"))).join(", "))
            };
            let rows = Vec::from_iter(cells.iter().map(cell));
            let table =
                (0..*arity).fold(rows, |rows, _| rows.chunks(self.count()).map(list).collect());
            text += &format!("'{name}' = {}\n", table[0]);
        }
        text
    }
}

impl<'a> Claim<'a> {
    /// With its text, without and with denial.
    fn random(matrix: &'a Matrix, rng: &mut Rng) -> (Self, [String; 2]) {
        let mut claim = Self { matrix, subformulas: Vec::new(), conditions: Vec::new() };
        let premise = (rng.u8(..3) == 0).then(|| claim.condition(rng)[0].clone() + " // ");
        let texts = claim.condition(rng).map(|text| premise.clone().unwrap_or_default() + &text);
        (claim, texts)
    }

    fn add(&mut self, new: Subformula) -> usize {
        self.subformulas.iter().position(|known| *known == new).unwrap_or_else(|| {
            self.subformulas.push(new);
            self.subformulas.len() - 1
        })
    }

    fn formula(&mut self, rng: &mut Rng, depth: usize) -> (String, usize) {
        if rng.u8(..12) == 0 {
            let value = rng.usize(..self.matrix.count());
            return (format!("\"v{value}\""), self.add(Subformula::Value(value)));
        } else if depth == 0 || rng.u8(..3) == 0 {
            let name = rng.choice(["p", "p", "q", "r"]).unwrap();
            return (name.into(), self.add(Subformula::Variable(name)));
        }
        let place = rng.usize(..self.matrix.connectives.len());
        let (name, arity, _) = self.matrix.connectives[place];
        let (texts, operands): (Vec<_>, _) =
            (0..arity).map(|_| self.formula(rng, depth - 1)).unzip();
        let text = match &texts[..] {
            [] => name.into(),
            [a] => format!("{name} {a}"),
            [a, b] if rng.bool() => format!("({a} {name} {b})"),
            _ => format!("{name}({})", texts.join(", ")),
        };
        (text, self.add(Subformula::Applied(place, operands)))
    }

    /// Its text, without and with denial.
    fn condition(&mut self, rng: &mut Rng) -> [String; 2] {
        let [relation, denial] = rng
            .choice([['⇒', '⇏'], ['⇒', '⇏'], ['⇒', '⇏'], ['⇔', '⇎'], ['≈', '≉'], ['≤', '≰']])
            .unwrap();
        let [(left, mut gamma), (right, mut sigma)]: [(Vec<_>, Vec<_>); 2] = [(); 2].map(|()| {
            let count = if relation == '⇒' { rng.usize(..3) } else { 1 };
            (0..count).map(|_| self.formula(rng, 2)).unzip()
        });
        if relation == '≤' {
            let meet = self.add(Subformula::Applied(0, vec![gamma[0], sigma[0]]));
            (gamma, sigma) = (vec![meet], gamma);
        }
        self.conditions.push(Condition(relation, [gamma, sigma]));
        [relation, denial].map(|sign| format!("{} {sign} {}", left.join(", "), right.join(", ")))
    }

    fn is_refuted_by(&self, values: &[usize]) -> bool {
        let [left, right] = &self.matrix.designated;
        let entails = |gamma: &[usize], sigma: &[usize]| {
            !gamma.iter().all(|&one| left[values[one]])
                || sigma.iter().any(|&one| right[values[one]])
        };
        let holds = |Condition(relation, [a, b]): &Condition| match relation {
            '⇒' => entails(a, b),
            '⇔' => entails(a, b) && entails(b, a),
            _ => values[a[0]] == values[b[0]],
        };
        let (conclusion, premises) = self.conditions.split_last().unwrap();
        premises.iter().all(holds) && !holds(conclusion)
    }

    /// With the variables' values as given, if they are.
    fn has_countermodel(&self, values: &mut Vec<usize>, given: Option<&Json>) -> bool {
        let allowed = match (self.subformulas.get(values.len()), given) {
            (None, _) => return self.is_refuted_by(values),
            (Some(Subformula::Variable(name)), Some(given)) => {
                vec![given[name].as_str().unwrap()[1..].parse().unwrap()]
            }
            (Some(Subformula::Variable(_)), None) => Vec::from_iter(0..self.matrix.count()),
            (Some(&Subformula::Value(value)), _) => vec![value],
            (Some(Subformula::Applied(place, operands)), _) => {
                let row =
                    operands.iter().fold(0, |row, &one| row * self.matrix.count() + values[one]);
                self.matrix.connectives[*place].2[row].clone()
            }
        };
        allowed.into_iter().any(|value| {
            values.push(value);
            let is_refuted = self.has_countermodel(values, given);
            values.pop();
            is_refuted
        })
    }
}

#[test]
fn five_thousand_statements_get_the_verdict_of_their_tables_and_no_denial_is_established() {
    let (mut rng, mut true_claims) = (Rng::with_seed(21), 0);
    for round in 0..100 {
        let matrix = Matrix::random(&mut rng, 2 + round % 7, round % 2 == 1);
        let (mut claims, mut files) = (Vec::new(), [String::new(), String::new()]);
        for number in 0..50 {
            let (claim, mut texts) = Claim::random(&matrix, &mut rng);
            let is_false = claim.has_countermodel(&mut Vec::new(), None);
            texts.rotate_left(usize::from(is_false));
            for (file, text) in files.iter_mut().zip(texts) {
                *file += &format!("c{number}: {text}\n");
            }
            true_claims += usize::from(!is_false);
            claims.push((claim, is_false));
        }
        println!("{}{}", matrix.toml(), files[0]);
        let scratch = Scratch::new();
        scratch.write("m.toml", matrix.toml());
        let run = |arguments: &[&str]| {
            scratch.gsix(&[arguments, &["--logic", "m.toml", "--tables"]].concat()).exits(0)
        };
        for (name, text) in ["true.six", "denied.six"].into_iter().zip(files) {
            scratch.write("typed.six", text);
            if name == "true.six" {
                let answers = run(&["prove", "typed.six", "--out-dir", "out", "--json"]).json();
                for ((claim, _), answer) in claims.iter().zip(answers).filter(|(own, _)| own.1) {
                    assert!(claim.has_countermodel(&mut Vec::new(), Some(&answer["countermodel"])));
                }
            }
            scratch.write(name, run(&["fmt", "typed.six"]).out);
        }
        scratch.check(&["out", "--claims", "true.six", "--strict"]).exits(0);
        let lines = scratch.check(&["out", "--claims", "denied.six", "--json"]).exits(1).json();
        let is_opposite =
            |line: &&Json| line["error"].as_str().is_some_and(|e| e.contains("the opposite"));
        assert_eq!(lines.iter().filter(is_opposite).count(), 50);
    }
    assert!((500..4500).contains(&true_claims), "{true_claims}");
}

#[test]
fn each_solver_agrees_with_the_tables_on_ten_thousand_statements() {
    let (mut rng, mut valid_count) = (Rng::with_seed(36), 0);
    for round in 0..200 {
        let matrix = Matrix::random(&mut rng, 2 + round % 7, round % 3 == 1);
        let matrix = if round % 2 == 0 { matrix.in_a_chain(&mut rng) } else { matrix };
        let logic = Logic::from_matrix("m.toml", matrix.toml().as_bytes()).unwrap();
        let mut reading = Reading::new(logic.with_tables().unwrap()).unwrap();
        for _ in 0..50 {
            let (claim, [text, _]) = Claim::random(&matrix, &mut rng);
            let is_valid = !claim.has_countermodel(&mut Vec::new(), None);
            let statement = reading.statement(&text).unwrap();
            for &engine in SOLVERS {
                let mut options = Options::default();
                options.engine = engine;
                let verdict = statement.prove(&options).map(|answer| answer.is_valid());
                assert_eq!(verdict.ok(), Some(is_valid), "{engine:?}: {}{text}", matrix.toml());
            }
            valid_count += usize::from(is_valid);
        }
    }
    assert!((2000..8000).contains(&valid_count), "{valid_count}");
}

/// For so many subformulas no simpler countermodel is sought, so the certificate has the solver's own.
#[test]
fn a_solvers_model_becomes_a_countermodel_in_a_chain_that_is_listed_out_of_order() {
    let tables =
        "values 0, 1, h; designated 1\ntable a ∧ b | 0 1 h\n0 | 0 0 0\n1 | 0 1 h\nh | 0 h h\n";
    let meet = Vec::from_iter((0..300).map(|index| format!("p{index}"))).join(" ∧ ");
    let claim = format!("{tables}{meet} ≈ \"h\"; p7 ≈ \"1\" // ⇒ p299");
    let statement = Reading::default().statement(&claim).unwrap();
    for &engine in SOLVERS {
        let mut options = Options::default();
        options.engine = engine;
        let answer = statement.prove(&options).unwrap();
        let countermodel = Json::from_iter(answer.countermodel().unwrap());
        assert_eq!([&countermodel["p7"], &countermodel["p299"]], ["1", "h"]);
    }
}

#[test]
fn true_statements_get_derivations_that_import_and_that_derive_no_false_one() {
    let (mut rng, mut counts) = (Rng::with_seed(22), [0; 4]);
    for round in 0..75 {
        let matrix = Matrix::random(&mut rng, 2 + round % 5, round % 3 == 2);
        let logic = Logic::from_matrix("m.toml", matrix.toml().as_bytes()).unwrap();
        let reading = || Reading::new(logic.clone()).unwrap();
        let (mut false_claims, mut shown) = (Vec::new(), Vec::new());
        for _ in 0..30 {
            let (claim, [text, _]) = Claim::random(&matrix, &mut rng);
            // Within S6, ≤ needs a ∧ that is a meet.
            let Ok(statement) = reading().statement(&text) else { continue };
            if claim.has_countermodel(&mut Vec::new(), None) {
                false_claims.push(text);
                continue;
            }
            let (answer, mut style) =
                (statement.prove(&Options::default()).unwrap(), Style::default());
            style.compact = rng.bool();
            let view = answer.show(Format::Text, &style).unwrap();
            if view.contains("no short derivation") {
                counts[0] += 1;
                continue;
            }
            for mut reading in [reading(), Reading::default()] {
                let again = reading.import(&view).unwrap_or_else(|error| panic!("{error}\n{view}"));
                assert!(again.verified().establishes(statement.claim()), "{view}");
            }
            counts[1 + usize::from(view.contains("set-signed"))] += 1;
            shown.push(view);
        }
        for (view, claim) in shown.iter().zip(false_claims) {
            let (earlier, last) = view.trim_end().rsplit_once('\n').unwrap();
            let grafted =
                format!("{earlier}\n9999. {claim}  ({}", last.rsplit_once("  (").unwrap().1);
            let error = reading().import(&grafted).unwrap_err();
            assert!(
                matches!(&error, Error::NotEstablished(why) if why.contains("(step ")),
                "{error}\n{grafted}"
            );
            counts[3] += 1;
        }
    }
    let [without, streamlined, with_sets, refused] = counts;
    assert!(without < 10 && streamlined > 100 && with_sets > 100 && refused > 300, "{counts:?}");
}

#[test]
fn a_row_of_a_truth_table_fails_just_if_some_choice_refutes_the_statement() {
    let (mut rng, mut counts) = (Rng::with_seed(23), [0; 2]);
    for round in 0..40 {
        let matrix = Matrix::random(&mut rng, 2 + round % 3, round % 2 == 0);
        let logic = Logic::from_matrix("m.toml", matrix.toml().as_bytes()).unwrap();
        let mut reading = Reading::new(logic.with_tables().unwrap()).unwrap();
        for _ in 0..20 {
            let (claim, [text, _]) = Claim::random(&matrix, &mut rng);
            let table = reading.truth_table(&text).unwrap();
            for row in table.rows().unwrap() {
                let given = Json::from_iter(table.variables().iter().zip(row.given));
                let holds = !claim.has_countermodel(&mut Vec::new(), Some(&given));
                assert_eq!(row.holds, Some(holds), "{}{text}: {given}", matrix.toml());
                counts[usize::from(holds)] += 1;
            }
        }
    }
    assert!(counts.iter().all(|&count| count > 1000), "{counts:?}");
}

//! The referee on seeded calculi, against a search for derivations that shares no code with the product.

use super::referee::listed;
use crate::support::matrices::{Formula, Tables, sequent_text};
use crate::support::programs::Scratch;
use fastrand::Rng;
use gsix::{Logic, Options, Reading, Review};

/// Each formula comes with whether it stands on the left.
type Sequent = Vec<(Formula, bool)>;

/// Its letters are the variables 0 and 1, and its conclusion has all that it has.
#[derive(Clone, PartialEq)]
struct Rule {
    premises: Vec<Sequent>,
    conclusion: Sequent,
}

fn review(tables: &Tables, rules: &str) -> Review {
    let logic = Logic::from_matrix("m.toml", tables.toml().as_bytes()).unwrap();
    let rules = Reading::new(logic).unwrap().rules(rules).unwrap();
    rules.referee(&Options::default(), &|_| ()).unwrap()
}

fn instance(formula: &Formula, letters: &[Option<Formula>; 2]) -> Formula {
    match formula {
        Formula::Variable(index) => letters[*index].clone().unwrap(),
        Formula::Applied(table, operands) => {
            Formula::Applied(*table, operands.iter().map(|one| instance(one, letters)).collect())
        }
    }
}

fn matches(pattern: &Formula, formula: &Formula, letters: &mut [Option<Formula>; 2]) -> bool {
    match (pattern, formula) {
        (Formula::Variable(index), _) => {
            letters[*index].get_or_insert_with(|| formula.clone()) == formula
        }
        (Formula::Applied(wanted, patterns), Formula::Applied(table, operands)) => {
            wanted == table
                && patterns.iter().zip(operands).all(|(one, other)| matches(one, other, letters))
        }
        _ => false,
    }
}

/// Principal formulas stay, so any instance that adds something to each premise may be taken.
fn is_derivable(goal: &Sequent, rules: &[Rule]) -> bool {
    if goal.iter().any(|(formula, is_left)| goal.contains(&(formula.clone(), !is_left))) {
        return true;
    }
    for rule in rules {
        for (formula, _) in goal {
            let mut letters = [None, None];
            if !matches(&rule.conclusion[0].0, formula, &mut letters) {
                continue;
            }
            let added = |sequent: &Sequent| -> Sequent {
                let literals =
                    sequent.iter().map(|(one, is_left)| (instance(one, &letters), *is_left));
                literals.filter(|literal| !goal.contains(literal)).collect()
            };
            if added(&rule.conclusion).is_empty()
                && rule.premises.iter().all(|one| !added(one).is_empty())
            {
                return rule
                    .premises
                    .iter()
                    .all(|one| is_derivable(&[goal.clone(), added(one)].concat(), rules));
            }
        }
    }
    false
}

/// The separators α and c0(α), each on the side on which it holds at this value whatever the choices are.
fn signature(tables: &Tables, value: usize, formula: &Formula) -> Sequent {
    let mut literals = vec![(formula.clone(), !tables.designated[value])];
    let results = tables.cell(0, [value].into_iter());
    if results.iter().all(|&one| tables.designated[one] == tables.designated[results[0]]) {
        literals.push((Formula::Applied(0, vec![formula.clone()]), !tables.designated[results[0]]));
    }
    literals
}

fn is_sound(rule: &Rule, tables: &Tables) -> bool {
    let opposites =
        rule.premises.iter().flatten().map(|(formula, is_left)| (formula.clone(), !is_left));
    !tables.is_refutable(&[rule.conclusion.clone(), opposites.collect()].concat())
}

/// Makes the sound rules of the cells, drops premises at random where they stay sound, and drops some rules.
fn calculus(tables: &Tables, rng: &mut Rng) -> Vec<Rule> {
    let count = tables.designated.len();
    let [p, q] = [0, 1].map(Formula::Variable);
    let mut candidates = Vec::new();
    for sides in [[true, true], [true, false], [false, true], [false, false]] {
        let conclusion =
            vec![(Formula::Applied(0, vec![p.clone()]), sides[0]), (p.clone(), sides[1])];
        candidates.push(Rule { premises: Vec::new(), conclusion });
    }
    for (table, (arity, cells)) in tables.connectives.iter().enumerate() {
        let letters = &[p.clone(), q.clone()][..*arity];
        for (index, cell) in cells.iter().enumerate() {
            let operands =
                if *arity == 1 { vec![index] } else { vec![index / count, index % count] };
            let literals = operands
                .iter()
                .zip(letters)
                .flat_map(|(&value, letter)| signature(tables, value, letter));
            let premises = Vec::from_iter(literals.map(|literal| vec![literal]));
            for literal in signature(tables, cell[0], &Formula::Applied(table, letters.into())) {
                candidates.push(Rule { premises: premises.clone(), conclusion: vec![literal] });
            }
        }
    }
    let mut rules = Vec::new();
    for mut rule in candidates.into_iter().filter(|rule| is_sound(rule, tables)) {
        for index in (0..rule.premises.len()).rev() {
            let premise = rule.premises.remove(index);
            if rng.usize(..4) == 0 || !is_sound(&rule, tables) {
                rule.premises.insert(index, premise);
            }
        }
        if !rules.contains(&rule) {
            rules.push(rule);
        }
    }
    for _ in 0..rng.usize(..3).min(rules.len().saturating_sub(1)) {
        rules.remove(rng.usize(..rules.len()));
    }
    rules
}

fn text(rule: &Rule) -> String {
    let premises = Vec::from_iter(rule.premises.iter().map(|one| sequent_text(one, "=>")));
    let bar = if premises.is_empty() { "" } else { " // " };
    format!("{}{bar}{}\n", premises.join("; "), sequent_text(&rule.conclusion, "=>"))
}

/// Reads a printed witness, in which c0 is a function and c1 an infix.
fn parsed(sequent: &str) -> Sequent {
    fn formula(text: &str) -> Formula {
        let mut depth = 0;
        for (at, next) in text.char_indices() {
            depth += i32::from(next == '(') - i32::from(next == ')');
            if depth == 0 && text[at..].starts_with(" c1 ") {
                return Formula::Applied(1, vec![formula(&text[..at]), formula(&text[at + 4..])]);
            }
        }
        match (text.strip_prefix("c0"), text.strip_prefix('(')) {
            (Some(operand), _) => Formula::Applied(0, vec![formula(operand)]),
            (_, Some(inner)) => formula(inner.strip_suffix(')').unwrap()),
            _ => Formula::Variable(["p", "q"].iter().position(|&name| name == text).unwrap()),
        }
    }
    let (left, right) = sequent.split_once('⇒').unwrap();
    let sides = [(left, true), (right, false)].map(|(side, is_left)| {
        side.split(',')
            .map(str::trim)
            .filter(|one| !one.is_empty())
            .map(move |one| (formula(one), is_left))
    });
    sides.into_iter().flatten().collect()
}

fn has_only(formula: &Formula, connectives: &[String]) -> bool {
    let Formula::Applied(table, operands) = formula else { return true };
    connectives.contains(&format!("c{table}"))
        && operands.iter().all(|one| has_only(one, connectives))
}

#[test]
fn an_exact_search_never_contradicts_the_referee() {
    let [mut complete, mut incomplete, mut derived] = [0; 3];
    for seed in 0..150 {
        let rng = &mut Rng::with_seed(seed);
        let values = rng.usize(2..=4);
        let tables = &Tables::random(rng, values, &[1, 2], seed % 3 == 0);
        let rules = calculus(tables, rng);
        if rules.is_empty() {
            continue;
        }
        let review = review(tables, &String::from_iter(rules.iter().map(text)));
        assert!(review.rules().iter().all(|rule| rule.is_sound() == Some(true)), "seed {seed}");
        if let Some(witness) = review.witness() {
            let witness = parsed(&witness.statement().to_string());
            assert!(
                !tables.is_refutable(&witness) && !is_derivable(&witness, &rules),
                "seed {seed}"
            );
            incomplete += 1;
        }
        if review.is_complete_without_cut() != Some(true) {
            continue;
        }
        complete += 1;
        let kept = rules
            .iter()
            .zip(review.rules())
            .filter(|(_, found)| found.is_redundant() == Some(false));
        let kept = Vec::from_iter(kept.map(|(rule, _)| rule.clone()));
        for sequent in (0..300).map(|_| tables.random_sequent(rng)) {
            if sequent.iter().all(|(one, _)| has_only(one, review.connectives()))
                && !tables.is_refutable(&sequent)
            {
                assert!(
                    is_derivable(&sequent, &kept),
                    "seed {seed}: {}",
                    sequent_text(&sequent, "=>")
                );
                derived += 1;
            }
        }
    }
    println!("{complete} complete, {incomplete} incomplete, {derived} sequents derived");
    assert!(complete >= 30 && incomplete >= 30 && derived >= 2000);
}

#[test]
fn the_generated_calculi_of_a_hundred_matrices_pass() {
    let scratch = Scratch::new();
    let mut passed = 0;
    for seed in 0.. {
        let rng = &mut Rng::with_seed(seed);
        let values = rng.usize(2..=4);
        let arities: &[usize] = if seed % 2 == 0 { &[1, 2] } else { &[1, 1, 2, 0] };
        let tables = Tables::random(rng, values, arities, seed % 3 == 0);
        scratch.write("m.toml", tables.toml());
        // Some matrices have no separators, and so no two-sided calculus.
        let calculi = ["ts", "streamlined"].map(|name| listed(&scratch, name, "m.toml"));
        for rules in calculi.iter().filter(|rules| !rules.is_empty()) {
            let review = review(&tables, &rules.join("\n"));
            assert_eq!(review.is_sound_and_complete(false), Some(true), "seed {seed}");
        }
        passed += usize::from(!calculi[0].is_empty());
        if passed == 100 {
            return;
        }
        assert!(seed < 1000, "too few matrices have a two-sided calculus");
    }
}

//! The reader takes a header's settings without parsing its text, and `gsix fmt` writes that text. If
//! the two differed, a certificate would be of another claim than the one in the formatted file.

use super::{Logic, Origin};
use crate::matrix::{Connective, Matrix};
use fastrand::Rng;
use gsix_check::syntax::reader::Reader;
use gsix_check::syntax::text::normalize;

/// Signs, their spellings, keywords and the names of parameters. Each is tried with every arity.
const NAMES: &str = "¬ ~ ∼ - ! not neg ∧ & && and conj ∨ | or disj → -> => ⊃ imp ↔ <=> iff ∇ <> nabla \
    Δ [] ∘ ◦ circ cons • □ box ◇ dia ⊥ bot ⊤ true 0 1 a b c a' def values table designated + +a * \
    ≈ <= // # ? := ∅ N x1 1x { \\neg";
const VALUES: [&[&str]; 5] = [
    &["0", "1"],
    &["f", "u", "t"],
    &["a", "b", "c"],
    &["=", "table", "x|y"],
    &["0", "n", "b", "1"],
];

fn random_matrix(random: &mut Rng) -> Matrix {
    let values = random.choice(VALUES).unwrap();
    let top = values.len() - 1;
    let designated = (0..=top).map(|value| value == top || (value > 0 && random.bool())).collect();
    let mut matrix = Matrix::new("m", values.iter().map(|&name| name.into()).collect(), designated);
    for name in random.clone().choose_multiple(NAMES.split(' '), random.usize(1..8)) {
        let arity = random.choice([0, 1, 1, 1, 2, 2, 2, 3]).unwrap();
        // The first value and the last stay among themselves, so a small matrix embeds in S6.
        let result = |operands: Vec<usize>| {
            let is_classical = operands.iter().all(|&value| value == 0 || value == top);
            if is_classical { top * random.usize(..2) } else { random.usize(..=top) }
        };
        let results = matrix.tuples(arity).map(result);
        matrix.connectives.push(Connective::deterministic(name, arity, results));
    }
    matrix
}

fn assert_text_says_the_settings(logic: &Logic) {
    let header = super::header::texts(logic.header()).join("\n");
    let mut by_text = Reader::default();
    let mut by_settings = Reader::default();
    for line in logic.header() {
        let is_read = by_text.read(&normalize(&line.text), None).is_ok();
        assert!(is_read, "the checker refuses `{}` in\n{header}", line.text);
        assert!(by_settings.take(&line.text, line.parsed(&by_settings)).is_ok());
    }
    assert_eq!(by_text.symbols, by_settings.symbols, "{header}");
    assert_eq!(by_text.definitions.bodies, by_settings.definitions.bodies, "{header}");
    let content = |tables: &gsix_check::syntax::tables::matrix::Matrix| {
        let each = tables.tables.iter().map(|table| (table.name.clone(), table.cells.clone()));
        (
            tables.values.clone(),
            tables.designations.clone(),
            Vec::from_iter(each),
            tables.finish().is_ok(),
        )
    };
    assert_eq!(by_text.matrix().map(content), by_settings.matrix().map(content), "{header}");
    assert_eq!(by_text.matrix().map(content), logic.tables().map(|one| content(one)), "{header}");
}

#[test]
fn the_text_of_each_named_header_says_its_settings() {
    for logic in Logic::all() {
        assert_text_says_the_settings(&logic);
        assert_text_says_the_settings(&logic.in_tables());
    }
}

#[test]
fn the_text_of_a_header_says_its_settings_whatever_the_names_are() {
    let mut random = Rng::with_seed(1);
    for _ in 0..150 {
        let logic = Logic::of_matrix(random_matrix(&mut random), "m", Origin::UsersMatrix).unwrap();
        assert_text_says_the_settings(&logic);
        assert_text_says_the_settings(&logic.in_tables());
    }
}

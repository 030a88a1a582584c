//! Claim ids, certificates, JSON, formatted files and exit codes stay as commit 81de1d4 gave them.
//!
//! `data/record.tsv` has what that commit's program gave for the cases below. It is never made again.

use crate::support::{matrices::Tables, programs::Scratch, read};
use fastrand::Rng;

const NAMED: &str = "six classical lp k3 lfi1 rm3 lukasiewicz3 goedel3 pwk weak-kleene fde st ts mbc \
    mci pp-heyting lukasiewicz4 goedel4";
const MATRICES: usize = 200;

/// The symbols from which claims are made.
struct Language<'a> {
    prefixes: &'a [&'a str],
    infixes: &'a [&'a str],
    relations: &'a [&'a str],
}

impl Language<'_> {
    fn formula(&self, rng: &mut Rng, depth: u8) -> String {
        if depth == 0 || rng.u8(..5) == 0 {
            return pick(rng, &["p", "q", "r"]).into();
        }
        let first = self.formula(rng, depth - 1);
        if rng.u8(..3) == 0 {
            return format!("{}({first})", pick(rng, self.prefixes));
        }
        format!("({first} {} {})", pick(rng, self.infixes), self.formula(rng, depth - 1))
    }

    fn condition(&self, rng: &mut Rng, relation: &str) -> String {
        let count = if relation == "=>" { rng.u8(..3) } else { 1 };
        let left = Vec::from_iter((0..count).map(|_| self.formula(rng, 2)));
        format!("{} {relation} {}", left.join(", "), self.formula(rng, 3))
    }

    fn claims(&self, rng: &mut Rng, count: usize) -> String {
        let mut text = format!("def twice(a) := a {} a\nfirst: twice(p) => p\n", self.infixes[0]);
        for _ in 0..count {
            let relation = pick(rng, self.relations);
            if rng.u8(..4) == 0 {
                text += &format!("{} // ", self.condition(rng, relation));
            }
            text += &format!("{}\n", self.condition(rng, relation));
        }
        text
    }
}

fn pick<'a>(rng: &mut Rng, items: &[&'a str]) -> &'a str {
    items[rng.usize(..items.len())]
}

/// The JSON has each claim's id, and the digest of its certificate's bytes.
fn row(scratch: &Scratch, case: &str, options: &[&str]) -> String {
    // These certificates have no cut. With tables, only --cut-free gives such ones.
    let way = &["--cut-free"][..];
    let proved = scratch.gsix(&[&["prove", "a.six", "--json"], way, options].concat());
    assert!(proved.exit < 2, "{case}: {}", proved.err);
    let formatted = scratch.gsix(&[&["fmt", "a.six"], options].concat()).exits(0);
    let [json, text] = [&proved, &formatted].map(|run| blake3::hash(&run.bytes).to_hex());
    format!("{case}\t{}\t{}\t{}", proved.exit, &json[..12], &text[..12])
}

fn assert_recorded(rows: &[String]) {
    let record = read("tests/e2e/prover/data/record.tsv");
    let changed =
        Vec::from_iter(rows.iter().filter(|row| !record.lines().any(|line| line == *row)));
    assert!(changed.is_empty(), "these rows are not in the record: {changed:#?}");
}

#[test]
fn in_every_named_logic_with_and_without_tables() {
    let (scratch, mut rng) = (Scratch::new(), Rng::with_seed(31));
    let mut rows = Vec::new();
    for logic in NAMED.split_whitespace() {
        let relations: &[_] = match logic {
            // With tables, these two have no ≤.
            "pwk" | "weak-kleene" => &["=>", "=>", "<=>", "="],
            _ => &["=>", "=>", "<=>", "=", "<="],
        };
        let language = match logic {
            "six" => {
                Language { prefixes: &["~", "<>", "[]", "circ"], infixes: &["&", "|"], relations }
            }
            _ => Language { prefixes: &["~"], infixes: &["&", "|", "->"], relations },
        };
        scratch.write("a.six", language.claims(&mut rng, 30));
        rows.push(row(&scratch, logic, &["--logic", logic]));
        rows.push(row(&scratch, &format!("{logic} --tables"), &["--logic", logic, "--tables"]));
    }
    assert_recorded(&rows);
}

#[test]
fn in_random_matrices() {
    let (scratch, mut rng) = (Scratch::new(), Rng::with_seed(32));
    let language = Language {
        prefixes: &["c0"],
        infixes: &["c1", "c2"],
        relations: &["=>", "=>", "<=>", "="],
    };
    let mut rows = Vec::new();
    for number in 0..MATRICES {
        let matrix = Tables::random(&mut rng, 2 + number % 4, &[1, 2, 2], number % 3 == 0);
        scratch.write("m.toml", matrix.toml());
        scratch.write("a.six", language.claims(&mut rng, 4));
        rows.push(row(&scratch, &format!("matrix {number}"), &["--logic", "m.toml"]));
    }
    assert_recorded(&rows);
}

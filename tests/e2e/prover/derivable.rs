//! Every valid claim is derived in its logic's own calculus, and no other is.

use crate::support::matrices::Tables;
use crate::support::programs::Scratch;
use fastrand::Rng;

/// Subformulas recur, since that is what gives a context a part of a principal formula's set.
fn random_claims(rng: &mut Rng, [prefix, infixes @ ..]: [&str; 4], count: usize) -> String {
    let mut text = String::new();
    for _ in 0..count {
        let mut formulas = vec![String::from("p"), String::from("q")];
        for _ in 0..rng.usize(2..6) {
            let [a, b] = [(); 2].map(|()| rng.choice(&formulas).unwrap().clone());
            formulas.push(match rng.usize(..5) {
                0 => format!("{prefix}({a})"),
                kind => format!("({a} {} {b})", infixes[kind % 3]),
            });
        }
        let last = formulas.last().unwrap();
        let [a, b, c] = [(); 3].map(|()| rng.choice(&formulas).unwrap());
        text += &match rng.usize(..5) {
            0 => format!("{a} ≈ {last} // {b} ≈ {c}\n"),
            1 => format!("{last}, {a} ⇒ {b}\n"),
            _ => format!("{a} ⇒ {last}\n"),
        };
    }
    text
}

/// Returns how many claims are valid.
fn assert_derived(scratch: &Scratch, logic: &str, claims: &str) -> usize {
    scratch.write("a.six", claims);
    let answers = |command: &[&str]| {
        let run = scratch.gsix(&[command, &["a.six", "--logic", logic, "--json"]].concat());
        assert!(run.exit < 2, "{logic}: {}", run.err);
        Vec::from_iter(run.json().iter().map(|answer| answer["as_claimed"] == true))
    };
    let verdicts = answers(&["prove"]);
    assert_eq!(answers(&["derive", "--calculus", "sets"]), verdicts, "{logic}");
    verdicts.iter().filter(|&&is_valid| is_valid).count()
}

#[test]
fn in_chains() {
    let (scratch, mut rng) = (Scratch::new(), Rng::with_seed(30));
    let mut valid = 0;
    for logic in ["lukasiewicz4", "lukasiewicz5", "lukasiewicz9", "goedel6", "st", "mbc"] {
        let claims = random_claims(&mut rng, ["¬", "∧", "→", "∨"], 600);
        valid += assert_derived(&scratch, logic, &claims);
    }
    assert!(valid > 1200, "{valid}");
}

#[test]
fn in_random_matrices() {
    let (scratch, mut rng) = (Scratch::new(), Rng::with_seed(31));
    let mut valid = 0;
    for round in 0..24 {
        let tables = Tables::random(&mut rng, 4 + round % 3, &[1, 2, 2], round % 2 == 0);
        scratch.write("m.toml", tables.toml());
        let claims = random_claims(&mut rng, ["c0", "c1", "c2", "c1"], 150);
        valid += assert_derived(&scratch, "m.toml", &claims);
    }
    assert!(valid > 600, "{valid}");
}

#[test]
fn a_context_with_a_part_of_the_principal_set_is_shown_and_imported() {
    let scratch = Scratch::new();
    let claims =
        [("lukasiewicz9", "r => (r -> s) -> s"), ("st", "p & p = q -> (q -> p) & ~q // ~q = p")];
    for (logic, claim) in claims {
        scratch.gsix(&["derive", "--logic", logic, claim]).exits(0).says("derivable");
        for layout in ["--show", "--compact"] {
            let shown = scratch.gsix(&["prove", "--logic", logic, claim, layout]).exits(0);
            let text = shown.says("The prover has validated these lines").out;
            scratch.run("gsix", &["import", "-", "-o", "a.gsix"], text.as_bytes()).exits(0);
        }
    }
}

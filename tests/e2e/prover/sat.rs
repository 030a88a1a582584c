//! The two solvers, and the choice between engines.

use super::properties::assert_engine_agrees;
use crate::support::engines::{self, SOLVER, SOLVER_NAME, SOLVERS};
use crate::support::oracle::{WITH_CONSTANTS, random_claims};
use crate::support::{certify, families, forge::Forge, programs::Scratch};
use gsix::Engine;

#[test]
fn it_agrees_with_the_truth_table_on_ten_thousand_sequents() {
    for &engine in SOLVERS {
        let claims = random_claims(11, 4, WITH_CONSTANTS).take(10_000);
        assert!(assert_engine_agrees(engine, claims) > 200);
        assert!(assert_engine_agrees(engine, random_claims(12, 7, "pqr").take(2000)) > 100);
    }
}

/// These take thousands of conflicts, and so restarts and deletions. With the idle variables the
/// solver keeps its order in a queue.
#[cfg(cadical)]
#[test]
fn the_own_solver_agrees_with_cadical_on_long_searches() {
    let idle = String::from_iter((0..2100).map(|index| format!("a{index} ∨ b{index}, ")));
    let (mut verdicts, mut most_lemmas) = ([0, 0], 0);
    for (variables, start) in (100..170).step_by(5).zip(["", &idle].into_iter().cycle()) {
        // At this density about half are satisfiable.
        let text = format!("{start}{}", families::random_clauses(variables, variables * 43 / 10));
        let [own, other] = [Engine::Cdcl, Engine::Sat].map(|engine| certify(&text, engine));
        assert_eq!(own.verified().is_valid(), other.verified().is_valid(), "{variables}");
        assert_eq!(own.bytes(), certify(&text, Engine::Cdcl).bytes());
        verdicts[usize::from(own.verified().is_valid())] += 1;
        if own.verified().is_valid() {
            let steps = Forge::decode(own.bytes()).steps;
            most_lemmas = most_lemmas.max(steps.iter().filter(|step| step[0] == 2).count());
        }
    }
    assert!(verdicts[0] > 0 && most_lemmas > 2500, "{verdicts:?}, {most_lemmas}");
}

#[test]
fn auto_takes_the_proof_of_the_solver_that_needs_less_work() {
    for (text, winner) in [(families::random3(130), Engine::Cdcl), (two_parities(23, 7), SOLVER)] {
        assert!(certify(&text, Engine::Auto).bytes() == certify(&text, winner).bytes());
    }
}

/// The parity of some variables is the same in another order. CaDiCaL gains by eliminating variables.
fn two_parities(count: usize, stride: usize) -> String {
    let declared = |letter| (0..count).map(move |index| format!("∘{letter}{index}"));
    let mut left = Vec::from_iter(['x', 'a', 'b'].into_iter().flat_map(declared));
    for (letter, stride) in [('a', 1), ('b', stride)] {
        for index in 1..count {
            let before = if index == 1 { "x0".into() } else { format!("{letter}{}", index - 1) };
            let (next, after) =
                (format!("x{}", index * stride % count), format!("{letter}{index}"));
            for [a, b, c] in [["¬", "¬", "¬"], ["¬", "", ""], ["", "¬", ""], ["", "", "¬"]] {
                left.push(format!("{a}{before} ∨ {b}{next} ∨ {c}{after}"));
            }
        }
    }
    format!("{}, a{last}, ¬b{last} ⇒", left.join(", "), last = count - 1)
}

#[cfg(not(cadical))]
#[test]
fn a_build_without_cadical_refuses_that_engine() {
    Scratch::new().gsix(&["prove", "p => p", "--engine", "sat"]).exits(2).says("has no CaDiCaL");
}

#[test]
fn trivial_sequents_go_through_every_engine() {
    for engine in engines::built(["auto", "cut-free", "sat", "cdcl", "saturate", "table"]) {
        let scratch = Scratch::new();
        scratch.write(
            "all.six",
            "⇏\np ⇒ p\n⊥ ⇒\n⇒ ⊤\n∘p, p, ¬p ⇒\n∘p ⇒ p, ¬p\n∘p ⇏\np ∨ p ⇒ p\n∘p, p ∨ ¬p ⇏",
        );
        scratch.gsix(&["prove", "all.six", "--engine", engine, "--out-dir", "out"]).exits(0);
        scratch.check(&["out", "--claims", "all.six", "--matrix"]).exits(0);
    }
}

#[test]
fn auto_is_cut_free_on_what_a_person_would_type_and_says_when_it_is_not() {
    assert_eq!(
        assert_engine_agrees(Engine::Auto, random_claims(13, 5, WITH_CONSTANTS).take(2000)),
        0
    );
    assert!(!certify(&families::pigeonhole(5), Engine::Auto).verified().uses_cut());
    let scratch = Scratch::new();
    scratch.write("hard.six", families::random3(150));
    let prove = || scratch.gsix(&["prove", "hard.six", "-o", "-"]).exits(0).says("uses cut").bytes;
    assert_eq!(prove(), prove());
}

#[test]
fn every_lemma_of_a_refutation_is_cited() {
    let forge = Forge::decode(certify(&families::random3(100), SOLVER).bytes());
    // All lemmas stand at the root, and a run of cuts at distance 0 may follow one's proof.
    let (mut cited, mut open_goals) = (Vec::new(), 0);
    for step in &forge.steps {
        match step[..] {
            [2, ..] => open_goals = 1,
            [3 | 4, ref distances @ ..] => {
                let count = cited.len();
                distances.iter().for_each(|&d| cited[count - 1 - d as usize] = true);
            }
            _ => {}
        }
        let change = match step[..] {
            [0 | 3, ..] => -1,
            [1, rule, _] => gsix_check::Rule::all()[rule as usize].premises.len() as i32 - 1,
            _ => 0,
        };
        if open_goals > 0 {
            open_goals += change;
            cited.extend((open_goals == 0).then_some(false));
        }
    }
    let idle = cited.iter().filter(|&&cited| !cited).count();
    // A run may close before the solver's chain ends, and leave its last hints unused.
    assert!(cited.len() > 500 && idle * 50 < cited.len(), "{idle} of {}", cited.len());
}

#[test]
fn long_chains_give_linear_certificates() {
    for family in ["demorgan", "reverse", "commute", "nested"] {
        let [left, right] = families::linear(family, 3000, true);
        let certificate = certify(&format!("{left} ⇒ {right}"), SOLVER);
        assert!(
            certificate.verified().is_valid() && certificate.bytes().len() < 300 * 3000,
            "{family}"
        );
    }
}

#[test]
fn the_output_is_in_input_order_whatever_the_number_of_jobs() {
    let scratch = Scratch::new();
    let small = random_claims(14, 4, "pqr")
        .take(5000)
        .enumerate()
        .map(|(i, text)| format!("c{i}: {text}\n"));
    let text = format!("slow: {}\n{}", families::random3(130), String::from_iter(small));
    scratch.write("all.six", &text);
    let run = |jobs| scratch.gsix(&["prove", "all.six", "--json", "--jobs", jobs]).exits(0);
    let parallel = run("4");
    assert!(parallel.out == run("1").out && parallel.err.is_empty());
    let names = parallel.json().into_iter().skip(1).map(|line| line["name"].clone());
    assert!(names.eq((0..5000).map(|i| format!("c{i}"))));

    scratch.write("twice.six", format!("{text}C7: p => p"));
    scratch.gsix(&["prove", "twice.six"]).exits(2).says("duplicate `C7`").says("twice.six:5002:1");
}

#[cfg(unix)]
#[test]
fn an_interrupt_stops_every_engine_and_keeps_finished_certificates() {
    use crate::support::programs::program;
    use std::process::{Command, Stdio};
    for engine in engines::built(["cut-free", "sat", "cdcl"]) {
        let scratch = Scratch::new();
        scratch.write("all.six", format!("easy: p => p\nhard: {}", families::random3(600)));
        let mut command = Command::new(program("gsix"));
        command.args(["prove", "all.six", "--out-dir", "out", "--engine", engine]);
        let mut child =
            command.current_dir(scratch.path(".")).stdout(Stdio::null()).spawn().unwrap();
        while !scratch.path("out/easy.gsix").exists() && child.try_wait().unwrap().is_none() {
            std::thread::sleep(std::time::Duration::from_millis(100));
        }
        // Not SIGINT, which a test run in the background inherits as ignored.
        Command::new("sh").args(["-c", &format!("kill -TERM {}", child.id())]).status().unwrap();
        assert_eq!(child.wait().unwrap().code(), Some(143));
        assert_eq!(scratch.list("out"), ["easy.gsix"]);
        scratch.check(&["out"]).exits(0);
    }
}

/// Probing walks the chain by recursion. The random core keeps the solver busy until it probes.
#[test]
fn a_long_chain_of_implications_does_not_overflow_the_stack() {
    let (links, core, mut rng) = (40_000, 200, fastrand::Rng::with_seed(4));
    let mut clauses = Vec::from_iter((1..links).map(|link| format!("-{link} {} 0", link + 1)));
    clauses.push(format!("-1 -{links} {} 0", links + 1));
    clauses.extend((2..42).map(|fan| format!("-1 {} 0", links + fan)));
    let mut random = |count, literal: &dyn Fn(&mut fastrand::Rng) -> i32| {
        Vec::from_iter((0..count).map(|_| {
            format!("{} {} {} 0", literal(&mut rng), literal(&mut rng), literal(&mut rng))
        }))
    };
    clauses.extend(random(4 * links, &|rng| rng.i32(2..links)));
    clauses
        .extend(random(5 * core, &|rng| (links + 42 + rng.i32(0..core)) * [1, -1][rng.usize(..2)]));
    let scratch = Scratch::new();
    scratch.write(
        "a.cnf",
        format!("p cnf {} {}\n{}", links + 42 + core, clauses.len(), clauses.join("\n")),
    );
    scratch.gsix(&["prove", "a.cnf", "--engine", SOLVER_NAME]).exits(0).says("uses cut");
}

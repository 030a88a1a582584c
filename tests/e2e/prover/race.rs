//! The default engine's race, proofs without cut from the solver, and proofs that pass through files.

use crate::support::engines::{SOLVER_NAME, SOLVERS, is_built};
use crate::support::families::{pigeonhole, random3};
use crate::support::oracle::{WITH_CONSTANTS, random_claims};
use crate::support::{claim, programs::Scratch};
use gsix::Options;

/// The cut-free search is quick only if the clauses come hole by hole.
fn by_hole(holes: usize) -> String {
    let seat = |pigeon: usize, hole: usize| format!("p{pigeon}_{hole}");
    let seats = |pigeon| Vec::from_iter((0..holes).map(|hole| seat(pigeon, hole)));
    let mut left = Vec::from_iter((0..=holes).flat_map(seats).map(|seat| format!("∘{seat}")));
    for (hole, pigeon) in (0..holes).flat_map(|hole| (0..=holes).map(move |pigeon| (hole, pigeon)))
    {
        left.extend(
            (pigeon + 1..=holes)
                .map(|other| format!("¬{} ∨ ¬{}", seat(pigeon, hole), seat(other, hole))),
        );
    }
    let descending = |pigeon| Vec::from_iter(seats(pigeon).into_iter().rev()).join(" ∨ ");
    left.extend((0..=holes).map(descending));
    left.join(", ") + " ⇒"
}

#[test]
fn the_bytes_are_the_same_on_every_run_and_for_any_number_of_jobs() {
    // Around these sizes the winner changes, so some of the races are close. The idle clauses make
    // a problem large, so that CaDiCaL starts at once.
    let idle = String::from_iter((0..20_000).map(|index| format!("a{index} ∨ b{index}, ")));
    let randoms = (40..100).step_by(6).map(random3);
    let large = [random3(40), random3(94), by_hole(8)].map(|text| format!("{idle}{text}"));
    let claims = Vec::from_iter(randoms.chain([8, 9].map(by_hole)).chain(large));
    let scratch = Scratch::new();
    let prove = |text: &str, jobs| {
        scratch.write("a.six", text);
        scratch.gsix(&["prove", "--json", "a.six", "--jobs", jobs]).json()
    };
    let batch = prove(&claims.join("\n"), "3");
    for (text, expected) in claims.iter().zip(&batch) {
        for jobs in ["1", "2", "2", "8"] {
            assert_eq!(prove(text, jobs)[0]["digest"], expected["digest"]);
        }
    }
    let cut_free = Vec::from_iter(batch.iter().map(|line| line["cut_free"] == true));
    assert_eq!((cut_free[0], &cut_free[9..]), (true, &[false, true, true, true, false, true][..]));
}

#[test]
fn the_solvers_proof_of_clauses_loses_its_cuts_at_two_steps_each() {
    let runs = [(random3(120), "sat"), (pigeonhole(6), SOLVER_NAME), (random3(120), "cdcl")];
    for (text, engine) in runs.into_iter().filter(|(_, engine)| is_built(engine)) {
        let scratch = Scratch::new();
        let prove = |options: &[&str]| {
            let arguments =
                [&["prove", &text, "--engine", engine, "-o", "a.gsix", "--json"], options].concat();
            scratch.gsix(&arguments).exits(0).json().remove(0)
        };
        let (with, without) = (prove(&[]), prove(&["--cut-free"]));
        assert_eq!((&with["cut_free"], &without["cut_free"]), (&false.into(), &true.into()));
        assert!(without["steps"].as_u64() < with["steps"].as_u64().map(|steps| 5 * steps / 2));
        scratch.check(&["a.gsix", "--claim", &text, "--cut-free"]).exits(0);
    }
}

#[test]
fn clauses_with_a_long_common_start_need_no_cut_either() {
    let start = String::from_iter((1..=200).map(|variable| format!("{variable} ")));
    let clauses = (0..4096).map(|signs| {
        let literal =
            |bit: i32| format!("{} ", (201 + bit) * if signs >> bit & 1 == 0 { 1 } else { -1 });
        format!("{start}{}0\n", String::from_iter((0..12).map(literal)))
    });
    let units = (1..=200).map(|variable| format!("-{variable} 0\n"));
    let scratch = Scratch::new();
    scratch.write("a.cnf", format!("p cnf 212 4296\n{}", String::from_iter(clauses.chain(units))));
    scratch
        .gsix(&["prove", "a.cnf", "--engine", SOLVER_NAME, "--cut-free"])
        .exits(0)
        .says("cut-free");
}

#[test]
fn any_sequent_gets_a_certificate_without_cut_from_the_solver() {
    let mut options = Options::default();
    let engines = SOLVERS.iter().copied().cycle();
    for (text, engine) in random_claims(21, 4, WITH_CONSTANTS).take(6000).zip(engines) {
        (options.engine, options.cut_free) = (engine, true);
        let claim = claim(&text);
        let certificate = gsix::prove(&claim.sequent, &options).unwrap();
        assert!(
            certificate.verified().establishes(&claim) && !certificate.verified().uses_cut(),
            "{text}"
        );
    }
}

#[test]
fn an_imported_cut_that_cannot_be_rewritten_is_replaced_by_search() {
    let typed = "1. p => p (id)\n2. p, q => p (w) 1\n3. p & q => p (&=>) 2\n4. p => p, r (w) 1\n\
                 5. p => p | r (=>|) 4\n6. p & q => p | r (cut) 3, 5";
    let run = Scratch::new().run("gsix", &["import", "-", "--cut-free"], typed.as_bytes());
    run.exits(0).says("p ∧ q ⇒ p ∨ r  [3 steps, cut-free]").says("the prover searched");
}

/// Variable i implies i + 1. Each lemma gets to the start of that chain through the one before it,
/// and then walks its whole length, so the proof is long enough to move to the disk.
fn long_refutation(scratch: &Scratch) {
    let (links, rounds) = (300, 8000);
    let goal = |round: usize| links + 1 + round;
    let mut clauses = Vec::from_iter((1..links).map(|link| format!("-{link} {}", link + 1)));
    for round in 1..=rounds {
        clauses.push(format!("-{} {} 1", goal(round - 1), goal(round)));
        clauses.push(format!("-{links} {}", goal(round)));
    }
    clauses.extend([goal(0).to_string(), format!("-{}", goal(rounds))]);
    scratch.write(
        "a.cnf",
        format!("p cnf {} {}\n{} 0\n", goal(rounds), clauses.len(), clauses.join(" 0\n")),
    );
    let (walk, count) =
        (String::from_iter((1..links).map(|link| format!("{link} "))), clauses.len());
    let lemma = |round: usize| {
        let (before, enter) =
            (if round == 1 { count - 1 } else { count + round - 1 }, links + 2 * round - 2);
        format!("{} {} 0 {before} {enter} {walk}{} 0\n", count + round, goal(round), enter + 1)
    };
    let last = format!("{} 0 {} {count} 0\n", count + rounds + 1, count + rounds);
    scratch.write("a.lrat", String::from_iter((1..=rounds).map(lemma)) + &last);
}

/// On Linux the next test covers this.
#[cfg(not(target_os = "linux"))]
#[test]
fn a_long_proof_passes_through_files() {
    let scratch = Scratch::new();
    long_refutation(&scratch);
    scratch.gsix(&["import", "a.lrat", "--claim", "a.cnf", "-o", "a.gsix"]).exits(0);
    let checked = scratch.check(&["a.gsix", "--json"]).exits(0).json();
    assert!(checked[0]["steps"].as_u64() > Some(2_400_000));
}

#[cfg(target_os = "linux")]
#[test]
fn a_long_proof_passes_through_files_that_leave_no_trace() {
    let scratch = Scratch::new();
    long_refutation(&scratch);
    std::fs::create_dir(scratch.path("spool")).unwrap();
    let import = |setting: &str, rest: &str| {
        scratch.shell(&format!("{setting} gsix import a.lrat --claim a.cnf {rest} >&2"))
    };
    for (setting, reason) in [
        ("TMPDIR=missing", "in missing: No such file"),
        ("ulimit -f 99; TMPDIR=spool", "in spool: File too large"),
    ] {
        let (exit, errors) = import(setting, "-o a.gsix");
        assert_eq!(exit, 2);
        crate::support::assert_has(errors, &format!("cannot keep the proof {reason}"));
    }
    assert_eq!(scratch.list("."), ["a.cnf", "a.lrat", "spool"]);
    assert_eq!(import("TMPDIR=spool", "-o a.gsix").0, 0);
    assert!(
        scratch.check(&["a.gsix", "--json"]).exits(0).json()[0]["steps"].as_u64() > Some(2_400_000)
    );
    let (exit, printed) = import("TMPDIR=spool", "--cut-free -o - | gsix-check - --cut-free");
    assert!(
        exit == 0 && printed.contains("-: valid") && scratch.list("spool").is_empty(),
        "{printed}"
    );
}

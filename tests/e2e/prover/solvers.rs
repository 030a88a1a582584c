//! `gsix encode`, and `gsix import` of another solver's answer.

use crate::support::oracle::{WITH_CONSTANTS, random_claims};
use crate::support::{families, programs::Scratch};
use cadical_sys::{CaDiCal, Status};

/// Uses CaDiCaL as its program does: it reads `a.cnf`, and writes LRAT or a model to `answer`.
fn solve(scratch: &Scratch, binary: bool) {
    let [problem, answer] = ["a.cnf", "answer"].map(|name| scratch.path(name));
    let (mut solver, mut variables) = (CaDiCal::new(), 0);
    assert!(solver.set("lrat", 1) && solver.set("binary", binary.into()));
    assert!(solver.trace_proof2(answer.to_str().unwrap()));
    solver.read_dimacs2(problem.to_str().unwrap(), &mut variables, 1).unwrap();
    let status = solver.solve();
    solver.close_proof_trace(false);
    if status == Status::SATISFIABLE {
        let values = String::from_iter((1..=variables).map(|v| format!("v {}\n", solver.val(v))));
        scratch.write("answer", format!("c a comment\ns SATISFIABLE\n{values}v 0\n"));
    }
}

#[test]
fn a_refutation_or_a_model_becomes_a_certificate() {
    let hard = [families::pigeonhole(5), families::random3(90), "⇏".into(), "p ⇒ p".into()];
    let claims = hard.into_iter().chain(random_claims(31, 5, WITH_CONSTANTS).take(60));
    for (index, claim) in claims.enumerate() {
        let scratch = Scratch::new();
        scratch.gsix(&["encode", &claim, "-o", "a.cnf"]).exits(0);
        solve(&scratch, index % 2 == 0);
        let given = if index % 3 == 0 { "a.cnf" } else { &claim };
        scratch.gsix(&["import", "answer", "--claim", given, "-o", "a.gsix"]).exits(0);
        scratch.check(&["a.gsix", "--claim", &claim]).exits(0);
    }
}

#[test]
fn a_statement_in_a_logic_goes_through_another_solver() {
    let scratch = Scratch::new();
    for claim in ["p -> q => ~q -> ~p", "=> p | q // ~~p =/> p"] {
        scratch.gsix(&["encode", "--logic", "goedel3", claim, "-o", "a.cnf"]).exits(0);
        solve(&scratch, true);
        let file = scratch.gsix(&["fmt", "--logic", "goedel3", claim]).exits(0).out;
        for given in ["a.cnf", claim] {
            let import =
                ["import", "answer", "--logic", "goedel3", "--claim", given, "-o", "a.gsix"];
            scratch.gsix(&import).exits(0).says(file.lines().last().unwrap());
            scratch.check(&["a.gsix", "--claim", &file]).exits(0);
        }
    }
}

/// With unused variables, and clauses that are repeated, subsumed, units or tautologies.
fn untidy_problem(rng: &mut fastrand::Rng) -> String {
    let mut clauses: Vec<String> = Vec::new();
    for _ in 0..rng.usize(20..90) {
        let start = if rng.u8(..6) == 0 { rng.choice(&clauses).cloned() } else { None };
        let length =
            if start.is_some() { rng.usize(..2) } else { [1, 2, 3, 3, 3, 3, 3, 4][rng.usize(..8)] };
        let literals =
            (0..length).map(|_| format!("{} ", 2 * rng.i32(1..16) * [1, -1][rng.usize(..2)]));
        clauses.push(start.unwrap_or_default() + &String::from_iter(literals));
    }
    format!("p cnf 33 {}\n{}0\n", clauses.len(), clauses.join("0\n"))
}

#[test]
fn the_answer_to_a_users_own_problem_needs_no_encoding() {
    let (mut rng, mut refuted) = (fastrand::Rng::with_seed(2), 0);
    for round in 0..80 {
        let (scratch, problem) = (Scratch::new(), untidy_problem(&mut rng));
        scratch.write("own.cnf", &problem);
        match round % 4 {
            0 => _ = scratch.gsix(&["encode", "own.cnf", "-o", "a.cnf"]).exits(0),
            _ => scratch.write("a.cnf", &problem),
        }
        solve(&scratch, round % 3 == 0);
        let import = ["import", "-", "--claim", "own.cnf", "-o", "a.gsix"];
        let rewritten =
            scratch.run("gsix", &[&import[..], &["--cut-free"]].concat(), &scratch.read("answer"));
        assert_eq!(rewritten.exits(0).err, "");
        scratch.check(&["a.gsix", "--cut-free"]).exits(0);
        let is_valid =
            scratch.run("gsix", &import, &scratch.read("answer")).exits(0).out.starts_with("valid");
        let claim = scratch.gsix(&["fmt", "own.cnf"]).exits(0).out;
        scratch
            .check(&["a.gsix", "--claim", &claim.replace('⇒', if is_valid { "⇒" } else { "⇏" })])
            .exits(0);
        refuted += usize::from(is_valid);
    }
    assert!((15..65).contains(&refuted), "{refuted}");
}

#[test]
fn a_model_is_read_in_every_usual_form() {
    let scratch = Scratch::new();
    scratch.write("own.cnf", "p cnf 3 2\n1 3 0\n-1 0\n");
    let utf16 = "\u{FEFF}s SATISFIABLE\r\nv -1 2 3 0\r\n"
        .encode_utf16()
        .flat_map(u16::to_le_bytes)
        .collect();
    let forms = [
        "-1 2 3 0",
        " -1\n2\n3\n",
        "sat\n-1 2 3 \n",
        "\u{FEFF}c x\rSAT\r-1 2 3 0\r",
        "v -1 2\nv 3 0\nc end",
    ];
    for form in forms.map(|form| form.as_bytes().to_vec()).into_iter().chain([utf16]) {
        scratch.run("gsix", &["import", "-", "--claim", "own.cnf", "-o", "a.gsix"], &form).exits(0);
        scratch.check(&["a.gsix"]).exits(0).says("{p1 = 0, p2 = 1, p3 = 1}");
    }
}

#[test]
fn a_dimacs_problem_is_encoded_as_itself() {
    let (scratch, problem) = (Scratch::new(), "p cnf 3 4\n1 -2 0\n2 3 -1 0\n-3 -1 0\n1 2 0\n");
    scratch.write("a.cnf", problem);
    assert!(scratch.gsix(&["encode", "a.cnf"]).exits(0).out.ends_with(problem));
}

#[test]
fn a_wrong_answer_is_refused_with_its_reason() {
    let scratch = Scratch::new();
    scratch.write("a.cnf", "p cnf 2 4\n1 2 0\n1 -2 0\n-1 2 0\n-1 -2 0\n");
    let import = |answer: &[u8]| scratch.run("gsix", &["import", "-", "--claim", "a.cnf"], answer);
    import(b"5 1 1 0 1 2 0\n5 d 1 2 0\nc remark\n9000000000 2 -2 0 0\n7 0 5 3 4 0")
        .exits(0)
        .says("uses cut");
    // Clause 5 is a tautology, and is cited.
    let tautology = b"5 2 -2 0 0\n6 1 0 1 5 2 0\n7 0 6 3 4 0";
    scratch
        .run("gsix", &["import", "-", "--claim", "a.cnf", "--cut-free"], tautology)
        .exits(0)
        .says("cut-free");
    import(b"a\x0a\x02\x00\x02\x04\x00d\x02\x00a\x0c\x00\x0a\x06\x08\x00")
        .exits(0)
        .says("uses cut");
    import(include_bytes!("data/proof.lrat.zst")).exits(0).says("uses cut");
    let answers: [(&[u8], _, _); 17] = [
        (b"5 1 0 -3 1 2 0\n", 2, "clause 5 is a RAT step"),
        (b"5 3 0 0\n", 1, "no such variable"),
        (b"5 1 0 1 0\n6 0 5 3 4 0\n", 1, "clause 5 does not follow from its hints"),
        (b"5 0 5 0\n", 1, "cites clause 5, which does not exist"),
        (b"5 1 0 1 2 0\n", 1, "no empty clause"),
        (b"", 1, "no empty clause"),
        (b"5 1 0 1 2", 2, "cut short"),
        (b"5 0 99999999999999999999 0", 2, "too large"),
        (b"1 0\nd 1 2 0\n", 2, "DRAT"),
        (b"s UNSATISFIABLE\n", 2, "give the solver's LRAT file"),
        (b"s UNKNOWN\n", 2, "did not decide the problem, and gives no model: it says `UNKNOWN`"),
        (b"c solving\nc UNKNOWN\n", 2, "did not decide the problem: it says `c UNKNOWN`"),
        (b"INDET\n", 2, "it says `INDET`"),
        (b"s SATISFIABLE\n", 2, "is satisfiable, but gives no model"),
        (b"unsat\n", 2, "give the solver's LRAT file"),
        (b"1 2 -1 0", 1, "both -1 and its negation"),
        (b"SAT\n1 -2 0\n", 1, "does not satisfy clause 3"),
    ];
    for (answer, exit, reason) in answers {
        import(answer).exits(exit).says(reason);
    }
}

//! The library gives what the command does, and sorts its errors.

use crate::support::{families, programs::Scratch};
use gsix::gsix_check::{ErrorKind, explain, parse_claims};
use gsix::{Answer, DiagnosticKind, Error, Format, Logic, Options, Reading, Style};

const CLAIMS: &str =
    "def a → b := ¬a ∨ b\nponens: p, p → q ⇏ q\ninvolution: ¬¬x = x\n∘p, p, ¬p ⇒ q\n";

fn reading(logic: &str) -> Reading {
    Reading::new(Logic::named(logic).unwrap()).unwrap()
}

fn answer(logic: &str, claim: &str) -> Answer {
    reading(logic).statement(claim).unwrap().prove(&Options::default()).unwrap()
}

#[test]
fn certificates_verdicts_and_documents_are_the_commands() {
    let scratch = Scratch::new();
    std::fs::write(scratch.path("a.six"), CLAIMS).unwrap();
    let statements = Reading::default().statements(CLAIMS).unwrap();
    let answers = Vec::from_iter(statements.iter().map(|s| s.prove(&Options::default()).unwrap()));
    let verdicts = String::from_iter(answers.iter().map(|answer| format!("{answer}\n")));
    assert_eq!(scratch.gsix(&["prove", "a.six"]).exits(0).out, verdicts);
    scratch.gsix(&["prove", "a.six", "--out-dir", "."]).exits(0);
    for answer in &answers {
        let written = std::fs::read(scratch.path(&answer.statement().file_name())).unwrap();
        assert_eq!(written, *answer.certificate().unwrap());
    }
    // The library knows no paths, so its documents name the usual ones.
    scratch.write("claims.six", CLAIMS);
    scratch.gsix(&["prove", "claims.six", "--out-dir", "proofs"]).exits(0);
    for name in ["text", "latex", "ebproof", "typst", "html", "dot"] {
        let shown = gsix::show(&answers, name.parse().unwrap(), &Style::default()).unwrap();
        let run = scratch.gsix(&["show", "proofs", "--claims", "claims.six", "--format", name]);
        assert_eq!(run.exits(0).out, shown);
    }
}

#[test]
fn a_countermodel_has_the_writers_variables_and_values() {
    let refuted = answer("l3", "p, ~p => q");
    assert_eq!(refuted.countermodel().unwrap(), [("p", "1/2"), ("q", "0")]);
    assert!(!refuted.as_claimed());
    assert_eq!(answer("six", "x = y // x = ~y").countermodel().unwrap().len(), 2);
    assert_eq!(answer("six", "p => p").countermodel(), None);
}

#[test]
fn the_checker_reads_the_claims_file_of_every_logic() {
    for logic in Logic::all() {
        let answer = answer(logic.name(), "~(p & q) =/> ~p");
        let file = reading(logic.name()).claims_file("~(p & q) =/> ~p").unwrap();
        assert!(answer.verified().establishes(&parse_claims(&file).unwrap()[0]), "{logic:?}");
    }
}

#[test]
fn faults_doubts_and_repairs_have_their_places() {
    let mut reading = Reading::default();
    let Err(Error::Syntax(fault)) = reading.statements("p => False\np |= p.\n¬p & => q") else {
        panic!("no syntax error")
    };
    assert_eq!((fault.line, fault.column, fault.kind), (3, 6, DiagnosticKind::Fault));
    assert!(reading.remarks().is_empty());
    reading.statements("p => False\np |= p.").unwrap();
    let remarks = Vec::from_iter(reading.remarks().iter().map(|one| (one.line, one.kind)));
    assert_eq!(remarks, [(1, DiagnosticKind::Doubt), (2, DiagnosticKind::Repair)]);
    reading.statements(&"p => False\n".repeat(30)).unwrap();
    assert_eq!(reading.notes(), ["11 more lines are doubtful or repaired"]);
}

#[test]
fn bad_requests_say_why() {
    let refusal = |result: Result<(), Error>| match result {
        Err(Error::Input(reason)) => reason,
        other => panic!("{other:?}"),
    };
    let valid = answer("six", "p => p");
    let shown = |format, change: fn(&mut Style)| {
        let mut style = Style::default();
        change(&mut style);
        valid.show(format, &style).map(drop)
    };
    let cases = [
        (Logic::named("Cargo.toml").map(drop), "no such logic"),
        (Logic::from_matrix("m.toml", &b"values = 1"[..]).map(drop), "m.toml: "),
        (Logic::named("goedel65").map(drop), "from 2 to 64"),
        (Reading::default().statement("p => p\nq => q").map(drop), "one claim, found 2"),
        (Reading::default().statements("# nothing").map(drop), "holds no claim"),
        ("pdf".parse::<Format>().map(drop), "no such format"),
        (gsix::show([], Format::Text, &Style::default()).map(drop), "nothing to show"),
        (gsix::show([&valid; 2], Format::Json, &Style::default()).map(drop), "one certificate"),
        (shown(Format::Latex, |style| style.points = Some(f64::NAN)), "more than 0 points"),
        (shown(Format::Latex, |style| style.label_prefix = "x".repeat(41)), "at most 40 bytes"),
        (shown(Format::Text, |style| style.lemma = Some(1)), "no lemma 1"),
        (shown(Format::Text, |style| (style.summary, style.step) = (true, Some(1))), "exclude"),
    ];
    for (result, reason) in cases {
        let found = refusal(result);
        assert!(found.contains(reason), "{found}");
    }
}

#[test]
fn a_stored_certificate_answers_only_its_own_sequent() {
    let mut bytes = answer("six", "p & q => p").certificate().unwrap().into_owned();
    let from = |claim| Reading::default().statement(claim).unwrap().answer_from(bytes.clone());
    assert!(from("p & q => p").unwrap().as_claimed());
    assert!(!from("p & q =/> p").unwrap().as_claimed());
    let Err(Error::NotEstablished(reason)) = from("p & q => q") else { panic!("established") };
    assert_eq!(reason, "expected a certificate of `p ∧ q ⇒ q`, found one of `p ∧ q ⇒ p`");
    assert_eq!(Answer::check(bytes.clone()).unwrap().statement().to_string(), "p ∧ q ⇒ p");
    bytes[9] ^= 1;
    assert!(
        matches!(Answer::check(bytes), Err(Error::Rejected(e)) if e.kind == ErrorKind::Damaged)
    );
}

#[test]
fn a_logic_gives_its_matrix_as_data() {
    let k3 = Logic::named("k3").unwrap();
    assert_eq!(k3.designations(), [[["1"], ["1"]]]);
    let negation = k3.connective("¬").unwrap();
    assert_eq!(negation.cells(), [["1"], ["n"], ["0"]]);
    assert!(k3.connective("nand").is_none());
}

#[test]
fn an_answer_tells_whether_a_format_has_room_for_its_evidence() {
    let is_whole = |answer: &Answer, format| answer.is_shown_whole(format, &Style::default());
    assert!(is_whole(&answer("six", "p & q => p"), Format::Latex).unwrap());
    let large = answer("six", &families::pigeonhole(8));
    assert!(!is_whole(&large, Format::Latex).unwrap());
    assert!(is_whole(&large, Format::Json).unwrap());
}

#[test]
fn an_explanation_has_the_line_of_its_claim() {
    let lines = explain(CLAIMS).map(|explanation| explanation.unwrap().line());
    assert_eq!(Vec::from_iter(lines), [2, 3, 4]);
}

#[test]
fn what_is_shown_is_imported_and_a_wrong_step_is_not() {
    let proved = answer("six", "p | q => ~(~p & ~q)");
    for format in [Format::Text, Format::Json] {
        let imported = Reading::default().import(&proved.show(format, &Style::default()).unwrap());
        assert!(imported.unwrap().verified().establishes(proved.statement().claim()));
    }
    let wrong = Reading::default().import("1. p ⇒ q  (id)");
    assert!(
        matches!(&wrong, Err(Error::NotEstablished(why)) if why.contains("both sides")),
        "{wrong:?}"
    );
}

#[test]
fn a_solvers_answers_are_imported() {
    let mut reading = Reading::default();
    let refuted = reading.import_solution("p cnf 1 2\n1 0\n-1 0\n", b"3 0 1 2 0\n").unwrap();
    assert!(refuted.verified().is_valid());
    let problem = reading.encode("p | q =/> p").unwrap();
    let model = reading.import_solution(&problem, b"v 1 0\n").unwrap();
    assert!(model.as_claimed() && model.statement().to_string() == "p ∨ q ⇏ p");
    let wrong = reading.import_solution(&problem, b"v -1 0\n");
    assert!(matches!(wrong, Err(Error::NotEstablished(_))), "{wrong:?}");
}

#[test]
fn a_file_is_read_in_its_encoding_and_an_answer_is_saved() {
    let utf16 = Vec::from_iter("\u{FEFF}a: ¬¬p ⇒ p".encode_utf16().flat_map(u16::to_le_bytes));
    let statements = Reading::default().statements_in_file("a.six", &utf16[..]).unwrap();
    let (scratch, answer) = (Scratch::new(), statements[0].prove(&Options::default()).unwrap());
    answer.save(scratch.path("a.gsix")).unwrap();
    scratch.check(&["a.gsix", "--claim", "~~p => p"]).exits(0);
    let missing = answer.save(scratch.path("no/a.gsix")).unwrap_err();
    assert_eq!(missing.kind(), std::io::ErrorKind::NotFound);
}

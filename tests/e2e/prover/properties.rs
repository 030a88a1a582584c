//! Verdicts agree with an independent truth table.

use crate::support::oracle::{WITH_CONSTANTS, random_claims};
use crate::support::{certify, claim, forge::Forge, programs::Scratch};
use gsix::Engine;

/// Returns how many of the derivations use cut.
pub fn assert_engine_agrees(engine: Engine, claims: impl Iterator<Item = String>) -> usize {
    let (mut verdicts, mut with_cut) = ([0, 0], 0);
    for text in claims {
        let verified = gsix_check::check(certify(&text, engine).bytes()).unwrap();
        assert!(verified.establishes(&claim(&text)), "{engine:?}: {text}");
        verdicts[usize::from(verified.is_valid())] += 1;
        with_cut += usize::from(verified.uses_cut());
    }
    assert!(verdicts[0] < 4 * verdicts[1] && verdicts[1] < 4 * verdicts[0], "{verdicts:?}");
    with_cut
}

#[test]
fn the_cut_free_engine_agrees_on_ten_thousand_sequents() {
    assert_eq!(
        assert_engine_agrees(Engine::CutFree, random_claims(1, 4, WITH_CONSTANTS).take(10_000)),
        0
    );
    assert_eq!(assert_engine_agrees(Engine::CutFree, random_claims(2, 7, "pqr").take(2000)), 0);
}

#[test]
fn the_programs_agree_on_a_file_of_random_claims() {
    let scratch = Scratch::new();
    scratch.write(
        "all.six",
        Vec::from_iter(random_claims(3, 4, WITH_CONSTANTS).take(1000)).join("\n"),
    );
    scratch.gsix(&["prove", "all.six", "--out-dir", "out"]).exits(0);
    scratch.check(&["out", "--claims", "all.six", "--cut-free", "--matrix"]).exits(0);
}

#[test]
fn the_strict_reader_and_ciborium_read_the_same() {
    for text in random_claims(5, 4, WITH_CONSTANTS).take(500) {
        let certificate = certify(&text, Engine::CutFree);
        let (theirs, ours) = (Forge::decode(certificate.bytes()), certificate.verified());
        let formulas = &ours.sequent().formulas;
        assert_eq!(theirs.bytes(), certificate.bytes());
        assert_eq!(theirs.names, formulas.names());
        assert_eq!(theirs.names.len() + theirs.nodes.len(), formulas.nodes().len());
        let indices = ours.sequent().signed().map(|signed| signed.formula().index() as u64);
        assert_eq!(theirs.sides.concat(), Vec::from_iter(indices));
        match ours.countermodel() {
            Some(values) => {
                assert_eq!(theirs.steps[0], Vec::from_iter(values.iter().map(|&v| v as u64)))
            }
            None => assert_eq!(theirs.steps.len() as u64, ours.steps()),
        }
    }
}

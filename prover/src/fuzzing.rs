//! Entry points for the fuzz targets under `tests/fuzz`, and a quick seeded run of them.
//!
//! Each gives bytes to one parser, panics if what is accepted is false in S6, and returns whether
//! anything was accepted.

use crate::claim::Claim;
use crate::claim::evaluation::Evaluator;
use crate::diagnostic::Diagnostic;
use crate::engine::sat::Cuts;
use crate::import::solver::Question;
use crate::logic::header::texts;
use crate::logic::{Logic, Origin};
use crate::proof::replayed::Proof;
use crate::read::format::{self, Comments};
use crate::read::{self, Reading, Source};
use crate::view::{self, Format, Layout, sheet};
use crate::{Answer, Engine, Options, Statement, Style, import};
use gsix_check::syntax::strict;
use gsix_check::{Verified, read_text};
use std::path::Path;
use std::time::Duration;

fn assert_true(verified: &Verified) -> bool {
    if verified.sequent().formulas.names().len() <= 4 {
        assert_eq!(verified.sequent().holds_in_truth_table().ok(), Some(verified.is_valid()));
    }
    true
}

/// The digest is added here, so that the input reaches the replay. What is accepted must also
/// survive being shown and imported.
pub fn certificate(content: &[u8]) -> bool {
    let bytes = [content, blake3::hash(content).as_bytes()].concat();
    let Ok(proof) = Proof::replay(&bytes) else { return false };
    assert_read_back(&proof, None);
    assert_true(&proof.verified)
}

fn assert_read_back(proof: &Proof, claim: Option<&Claim>) {
    for compact in [false, true] {
        let settings = Style {
            on_screen: claim.is_none_or(|claim| claim.logic.symbols().is_none()),
            compact,
            ..Style::default()
        }
        .settings(Format::Text);
        let (sheet, false) = sheet::of_proof(proof, claim, &settings).expect("a sheet") else {
            continue;
        };
        let text = view::render(&sheet, Format::Text, &Layout::default()).expect("a view");
        let again =
            import::from_text(&text, "", &mut Reading::default(), None).expect(&text).certificate;
        assert_eq!(
            again.verified.sequent().claim_id(),
            proof.verified.sequent().claim_id(),
            "{text}"
        );
    }
}

/// The verdict must be that of the statement's own truth table, not only of its expansion's.
fn assert_decided(claim: &Claim) {
    let options = Options { engine: Engine::CutFree, ..Options::default() };
    let certificate = claim.clone().certify(&options);
    let certificate = certificate.and_then(|made| made.into_memory()).expect("a certificate");
    let proof = Proof::replay(certificate.bytes()).expect("a proof");
    assert_read_back(&proof, Some(claim));
    if !claim.logic.is_six() {
        assert_true_in_matrix(claim);
    }
    if claim.in_tables().is_some() {
        return;
    }
    let evaluator = Evaluator::new(claim.clone()).expect("only tables have a limit");
    let variable_count = claim.variables().len();
    if let Some(model) = claim.countermodel(&proof.verified) {
        assert!(!evaluator.at(&model.valuation_of_the_claim()).holds);
    } else if variable_count <= 4 {
        assert!(claim.logic.matrix().tuples(variable_count).all(|row| evaluator.at(&row).holds));
    }
}

fn prove_file(name: &str, bytes: &[u8]) -> bool {
    let Ok(source) = Source::read(Path::new(name), bytes) else { return false };
    let mut reading = Reading::default();
    let formatted = reading.formatted(&source, Comments::Dropped);
    reading.remarks.shown.iter().for_each(|remark| assert!(remark.render().contains("help")));
    let formatted = match formatted {
        Ok(formatted) => formatted,
        Err(error) => {
            error.downcast_ref().map(Diagnostic::render);
            return false;
        }
    };
    let canonical = formatted.lines.join("\n");
    assert!(format::holds(&canonical, &formatted.claims));
    // Only the checker looks at the characters in the names that a matrix declares.
    if !formatted.is_doubtful && !canonical.contains("designated") {
        strict::file::check(&canonical).expect("a strict file");
    }
    // What the checker reads, the prover must read alike.
    if let Ok(claims) = gsix_check::parse_claims(&source.text) {
        assert!(claims.is_empty() || format::holds(&source.text, &formatted.claims));
    }
    let is_small = |claim: &&Claim| claim.sequent().formulas.nodes().len() < 200;
    formatted.claims.iter().filter(is_small).for_each(assert_decided);
    !formatted.claims.is_empty()
}

pub fn claims(bytes: &[u8]) -> bool {
    !is_slow_dimacs(bytes) && prove_file("a.six", bytes)
}

pub fn dimacs(bytes: &[u8]) -> bool {
    !is_slow_dimacs(bytes) && prove_file("a.cnf", bytes)
}

/// A header may rightly ask for millions of variables, which takes seconds.
fn is_slow_dimacs(bytes: &[u8]) -> bool {
    let numbers = bytes.split(|byte| !byte.is_ascii_digit());
    numbers
        .filter_map(|digits| str::from_utf8(digits).ok()?.parse().ok())
        .any(|n| (1000..4_000_000).contains(&n))
}

/// A matrix in either format, and after a line `---` claims in it. The certified verdict must be
/// that of the matrix's own tables, and the checker must find the same claims in the formatted file.
pub fn matrix(bytes: &[u8]) -> bool {
    let Some((matrix, claims)) =
        str::from_utf8(bytes).ok().and_then(|text| text.split_once("\n---\n"))
    else {
        return false;
    };
    let Ok(matrix) = crate::matrix::file::parse(matrix, false) else { return false };
    let logic = Logic::of_matrix(matrix, "m", Origin::UsersMatrix).expect("a logic");
    let source = Source::typed(claims);
    let mut is_read = false;
    for logic in [logic.in_tables(), logic] {
        let header = texts(logic.header()).join("\n") + "\n⇒";
        assert_eq!(gsix_check::parse_claims(&header).expect("a header").len(), 1);
        let Ok(formatted) = Reading::of(logic).formatted(&source, Comments::Dropped) else {
            continue;
        };
        is_read = true;
        let text = formatted.lines.join("\n");
        // A definition of a connective's own name is read, and has no place in a file with tables.
        assert!(
            claims.contains("def")
                || claims.contains("table")
                || format::holds(&text, &formatted.claims),
            "{text}"
        );
        formatted.claims.iter().for_each(assert_true_in_matrix);
    }
    is_read
}

fn assert_true_in_matrix(claim: &Claim) {
    let matrix = claim.logic.matrix();
    let variables = claim.variables().len();
    let rows = (matrix.values.len() as f64).powf(variables as f64);
    if claim.sequent().formulas.nodes().len() >= 1000 || rows > 5000.0 {
        return;
    }
    let answer = Statement { claim: claim.clone() }.prove(&Options::default()).expect("an answer");
    if let Ok(evaluator) = Evaluator::new(claim.clone()) {
        let holds = matrix.tuples(variables).all(|row| evaluator.at(&row).holds);
        assert_eq!(answer.verified().is_valid(), holds);
    }
    assert_read_back_in_its_calculus(&answer);
}

/// A derivation in the claim's own calculus must be read again as the same claim.
fn assert_read_back_in_its_calculus(answer: &Answer) {
    let text = answer.show(crate::Format::Text, &Style::default()).expect("a view");
    let symbols = answer.statement.claim.logic.symbols();
    let has_plain_names = symbols.is_none_or(|symbols| symbols.foreign_names().next().is_none());
    if answer.verified().is_valid() && text.contains("has validated") && has_plain_names {
        let again = Reading::default().import(&text).expect(&text);
        assert_eq!(
            again.verified().sequent().claim_id(),
            answer.verified().sequent().claim_id(),
            "{text}"
        );
    }
}

/// The JSON form and the text form.
pub fn import(bytes: &[u8]) -> bool {
    let imported = read_text(bytes)
        .map_err(Into::into)
        .and_then(|text| import::from_text(&text, "", &mut Reading::default(), None));
    match imported {
        Ok(imported) => assert_true(&imported.certificate.verified),
        Err(error) => {
            assert!(!matches!(error.downcast_ref(), Some(crate::Error::Internal(_))), "{error}");
            error.downcast_ref().map(Diagnostic::render);
            false
        }
    }
}

/// A calculus. Its referee must meet no internal error, and must be able to show what it finds.
pub fn rules(bytes: &[u8]) -> bool {
    let Ok(rules) = Reading::default().rules_in_file("a.six", bytes) else { return false };
    let options = Options { timeout: Some(Duration::from_secs(1)), ..Options::default() };
    match rules.referee(&options, &|_| ()) {
        Ok(review) => review.show(Format::Text, &Style::default()).map(|_| true).expect("a report"),
        Err(error) => {
            assert!(!matches!(error, crate::Error::Internal(_)), "{error}");
            false
        }
    }
}

/// LRAT or a model, as the answer for a valid sequent, an invalid one and a DIMACS problem.
pub fn answer(bytes: &[u8]) -> bool {
    let is_accepted = |name: &str, text: &str| {
        let source = Source::read(Path::new(name), text.as_bytes()).expect("text");
        let question = Question::read(&mut Reading::default(), &source).expect("a claim");
        let open = || Ok(read::compression::decompressed(bytes)?);
        let [with_cuts, without] =
            [Cuts::Allowed, Cuts::AsSplits].map(|cuts| question.import(open, cuts));
        let is_cut_free =
            without.is_ok_and(|found| assert_true(&found.verified) && !found.verified.uses_cut());
        with_cuts.is_ok_and(|found| assert_true(&found.verified)) || is_cut_free
    };
    let clauses = "∘p, ∘q, p ∨ q, p ∨ ¬q, ¬p ∨ q";
    is_accepted("a.six", &format!("{clauses}, ¬p ∨ ¬q ⇒"))
        | is_accepted("a.six", &format!("{clauses}, ¬p ∨ ¬q ∨ ∇r ⇒"))
        | is_accepted("a.cnf", "p cnf 3 6\n1 2 0\n1 -2 1 0\n-1 2 0\n-1 -2 0\n1 2 0\n2 -2 0\n")
}

#[cfg(test)]
mod tests {
    use fastrand::Rng;

    /// Swaps, repeats, drops and replaces whole tokens, and now and then a byte.
    fn mutated(seed: &[u8], rng: &mut Rng) -> Vec<u8> {
        let mut tokens = Vec::from_iter(seed.split_inclusive(|byte| b" \n,[(:\0".contains(byte)));
        for _ in 0..rng.u8(1..3) {
            let [here, there] = [(); 2].map(|()| rng.usize(..tokens.len()));
            match rng.u8(..4) {
                0 => tokens.swap(here, there),
                1 => tokens.insert(here, tokens[there]),
                2 => tokens[here] = tokens[there],
                _ => tokens[here] = &[],
            }
        }
        let mut bytes = tokens.concat();
        if let (Some(byte), 0) = (rng.choice(&mut bytes), rng.u8(..3)) {
            *byte ^= 1 << rng.u8(..8);
        }
        bytes
    }

    #[test]
    fn an_altered_calculus_is_refereed_or_refused() {
        let seed = "values 0, 1\ndef a → b := ¬ a ∨ b\n(→⇒) Γ ⇒ Δ, α ; Γ, β ⇒ Δ // Γ, α → β ⇒ Δ\n\
                    Γ, α ⇒ Δ, β // Γ ⇒ Δ, α → β [⇒→]\nfalsum: ⊥ ⇒\n";
        let mut rng = Rng::with_seed(1);
        let accepted =
            (0..1000).filter(|_| super::rules(&mutated(seed.as_bytes(), &mut rng))).count();
        assert!((30..970).contains(&accepted), "{accepted}");
    }

    #[test]
    fn altered_input_never_panics_and_never_establishes_a_falsehood() {
        let json = r#"{"format": "gsix", "version": 1, "variables": ["p", "q"], "nodes": [{"and": [0, 1]}],
            "left": [2], "right": [0], "steps": [{"lemma": {"left": [], "right": [1]}},
            {"rule": ["∧⇒", 2]}, {"identity": 1}, {"cuts": [0]}, {"rule": ["∧⇒", 2]}, {"identity": 0}]}"#;
        let text = "1. p => p (id)\n2. p, q => p (w) 1\n3. p & q => p (&=>) 2\n4. p, ~p => p (w) 1\n\
                    5. p => <> p (=><>) 4\n6. p & q => <> p (cut) 3, 5\n";
        type Target = fn(&[u8]) -> bool;
        let seeds: [(Target, &[u8]); 12] = [
            (super::matrix, b"truth_values { f , u , t }. designated_truth_values { t }. ordering( o , \"f < u < t\" ). operator( and / 2 , inf( o ) ). operator( neg / 1 , mapping { (f) : t , (u) : f , (t) : f } ).\n---\np & neg q <= and( p , ~ q ) // neg neg p => p & q"),
            (super::certificate, b"\x87dgsix\x01\x82apaq\x81\x83\x04\0\x01\x82\x81\x02\x81\0\x82\0\x82\x83\x01\x08\x02\x82\0\0\x58\x20"),
            (super::claims, "a: ∘ p, ¬ ( p ∧ q_{1} ) | top ⇒ ∇ ¬ q_1, Δ p # c\nb: p ⇏ q\n".as_bytes()),
            (super::claims, "def a → b := ¬ a ∨ b\ndef f( a, b) := a → c\nx ≈ y ; f( x, 1) ≤ y // x ≰ y\nvalues 0, b, 1\np ⇔ q // p → q ≈ 1\n".as_bytes()),
            (super::claims, r"\{ p, \mathsf{q} \} & \vdash \neg{ p} \lor [ \alpha _{1} ] . \\".as_bytes()),
            (super::dimacs, b"c x\np cnf 3 4\n1 -2 0\n2 3 0\n-1 0\n-3 2 0\n%\n0\n"),
            (super::import, json.as_bytes()),
            (super::import, text.as_bytes()),
            (super::import, "p, ¬ p ⇏ q, ∇ r\ncountermodel: p = b, q = n, r = 0\n".as_bytes()),
            (super::answer, b"5 1 0 1 2 0\n5 d 1 2 0\n6 2 0 5 3 0\n7 0 5 6 4 0\n"),
            (super::answer, b"a\x0a\x02\0\x02\x04\0d\x02\0a\x0c\0\x0a\x06\x08\0"),
            (super::answer, b"s SATISFIABLE\nv 1 2 3 0\n"),
        ];
        let mut rng = Rng::with_seed(1);
        for (index, (target, seed)) in seeds.into_iter().enumerate() {
            assert!(target(seed), "seed {index}");
            let accepted = (0..3000).filter(|_| target(&mutated(seed, &mut rng))).count();
            assert!((30..2970).contains(&accepted), "seed {index}: {accepted}");
        }
    }
}

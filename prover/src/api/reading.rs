//! Text to statements, and to answers that were found elsewhere.

use crate::engine::sat::Cuts;
use crate::import::solver::{self, Question};
use crate::import::{self, Imported};
use crate::read::{Reading, Source};
use crate::{Answer, Diagnostic, Error, Logic, Rules, Statement};
use anyhow::ensure;
use gsix_check::syntax::text::MAX_TEXT_BYTES;
use std::io::Read;
use std::path::Path;

/// How messages name text that is from no file.
const ORIGIN: &str = "input";

impl Reading {
    /// Every logic can be read, so the result is `Ok`. The remarks start with those of the logic.
    pub fn new(logic: Logic) -> Result<Self, Error> {
        Ok(Self { remarks: logic.matrix().remarks.clone(), ..Self::of(logic) })
    }

    /// Lets a long claims file be read on several threads: those of rayon's current pool.
    pub fn in_parallel(self) -> Self {
        Self { in_parallel: true, ..self }
    }

    /// Reads exactly one claim. Definitions and a range may precede it, on lines of their own.
    pub fn statement(&mut self, text: &str) -> Result<Statement, Error> {
        let claim = self.on(text, Self::one)?;
        Ok(Statement { claim })
    }

    /// Reads the text of a claims file or of a DIMACS problem. It must hold a claim.
    pub fn statements(&mut self, text: &str) -> Result<Vec<Statement>, Error> {
        self.on(text, |reading, source| reading.statements_of(std::slice::from_ref(source)))
    }

    /// Like [`Self::statements`], for content in any encoding and compression that `gsix` reads.
    /// The file's name stands in messages, and names the claim of a DIMACS problem.
    pub fn statements_in_file(
        &mut self,
        name: impl AsRef<Path>,
        content: impl Read,
    ) -> Result<Vec<Statement>, Error> {
        let source = Source::of_file(name.as_ref(), content);
        source.and_then(|source| self.statements_of(&[source])).map_err(Error::of)
    }

    /// The claims as a canonical file with the logic's header, which `gsix-check --claims` reads.
    pub fn claims_file(&mut self, text: &str) -> Result<String, Error> {
        self.on(text, |reading, source| reading.joined(std::slice::from_ref(source))?.text())
    }

    /// Certifies a derivation or a countermodel in the text form or the JSON form. Only a
    /// derivation in the calculus of another logic than Six takes a search, once its lines are validated.
    pub fn import(&mut self, text: &str) -> Result<Answer, Error> {
        self.imported(text, None)
    }

    /// Like [`Self::import`], but each step of a derivation must follow by one of these rules.
    pub fn import_in(&mut self, text: &str, rules: &Rules) -> Result<Answer, Error> {
        self.imported(text, Some(rules))
    }

    fn imported(&mut self, text: &str, rules: Option<&Rules>) -> Result<Answer, Error> {
        let calculus = rules.map(|rules| &*rules.0);
        let Imported { certificate, claim, notes } = self.on(text, |reading, source| {
            import::from_text(&source.text, ORIGIN, reading, calculus)
        })?;
        self.notes.extend(notes);
        Ok(match claim {
            Some(claim) => Answer::new(Statement { claim }, certificate),
            None => Answer::of_certificate(certificate),
        })
    }

    /// Writes one claim as a DIMACS problem, which is unsatisfiable exactly when it is valid.
    pub fn encode(&mut self, text: &str) -> Result<String, Error> {
        self.on(text, solver::encode)
    }

    /// Certifies a SAT solver's LRAT proof or model. The problem is the DIMACS text that it solved.
    pub fn import_solution(&mut self, problem: &str, solution: &[u8]) -> Result<Answer, Error> {
        let question = self.on(problem, Question::read)?;
        let certified = question.import(|| Ok(solution), Cuts::Allowed).map_err(Error::of)?;
        Ok(Answer::new(Statement { claim: question.claim }, certified))
    }

    /// The first doubts and repairs in all that has been read.
    pub fn remarks(&self) -> &[Diagnostic] {
        &self.remarks.shown
    }

    /// What else the writer should know, such as how many remarks are left out.
    pub fn notes(&self) -> Vec<String> {
        let hidden = self.remarks.hidden;
        let mut notes = [&self.notes[..], &self.remarks.notes].concat();
        if hidden > 0 {
            notes.push(format!("{hidden} more lines are doubtful or repaired"));
        }
        notes
    }

    pub(crate) fn statements_of(&mut self, sources: &[Source]) -> anyhow::Result<Vec<Statement>> {
        Ok(self.all(sources)?.into_iter().map(|claim| Statement { claim }).collect())
    }

    /// Calls `read` on the text as a source, unless the text is too long.
    pub(super) fn on<T>(
        &mut self,
        text: &str,
        read: impl FnOnce(&mut Self, &Source) -> anyhow::Result<T>,
    ) -> Result<T, Error> {
        let attempt = || {
            let fits = text.len() <= MAX_TEXT_BYTES;
            ensure!(fits, "expected at most {MAX_TEXT_BYTES} bytes of text (a limit)");
            read(self, &Source { origin: ORIGIN.into(), ..Source::typed(text) })
        };
        attempt().map_err(Error::of)
    }
}

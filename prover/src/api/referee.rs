//! Referees a calculus, and certifies each finding that can have a certificate.

use super::found::FoundMatrix;
use super::review::{Review, RuleReview};
use crate::claim::Claim;
use crate::options::deadline::Deadline;
use crate::read::ClaimWriter;
use crate::read::rules::Contexts;
use crate::referee::claims::{self, RuleClaims};
use crate::referee::judgement::{Completeness, Countermatrix, judge};
use crate::{Answer, Error, Options, Report, Rules, Statement};
use anyhow::{Result, ensure};
use std::sync::Arc;

impl Rules {
    /// Tests whether each rule is sound and invertible, and whether together they are complete.
    ///
    /// The timeout is for the whole, and to run out of time is no error: what is open then stays unknown.
    pub fn referee(&self, options: &Options, report: Report) -> Result<Review, Error> {
        self.review(&Deadline::starting_now(options), report).map_err(Error::of)
    }

    /// Tells whether every rule is sound. It fails if time runs out.
    pub(super) fn are_sound(&self, deadline: &Deadline) -> Result<bool> {
        for RuleClaims { soundness, .. } in
            claims::of_rules(&self.0, &mut self.0.file.writer.clone())?
        {
            if !answer(soundness, deadline)?.is_valid() {
                return Ok(false);
            }
        }
        Ok(true)
    }

    fn review(&self, deadline: &Deadline, report: Report) -> Result<Review> {
        let mut writer = self.0.file.writer.clone();
        let mut rules = Vec::new();
        report("testing the rules");
        for (claims, written) in
            claims::of_rules(&self.0, &mut writer)?.into_iter().zip(&self.0.file.rules)
        {
            let inverses =
                claims.inverses.into_iter().map(|inverse| answer_in_time(inverse, deadline));
            rules.push(RuleReview {
                name: written.label.clone(),
                soundness: answer_in_time(claims.soundness.clone(), deadline)?,
                claim: claims.soundness,
                inverses: inverses.collect::<Result<_>>()?,
                changes_its_context: written.contexts == Contexts::Changed,
                shares_its_contexts: written.shares_its_contexts(),
                is_redundant: None,
            });
        }
        let is_sound = rules.iter().all(|rule| rule.is_sound() == Some(true));
        let mut judgement = judge(&self.0, is_sound, deadline, report)?;
        if let Some(redundancy) = &judgement.redundancy {
            for ((id, _), rule) in self.0.system.calculus.numbered_rules().zip(&mut rules) {
                rule.is_redundant = Some(redundancy.rules.contains(&id));
            }
        }

        // What has been found is small, and it is certified even if time has run out meanwhile.
        let witness = self.witness(&judgement.without_cut, "witness", &mut writer)?;
        let gaps = [&judgement.without_cut, &judgement.with_cut].map(Completeness::gap);
        let witness_with_cut = match gaps {
            [Some(first), Some(second)] if first.witness == second.witness => witness.clone(),
            _ => self.witness(&judgement.with_cut, "witness_with_cut", &mut writer)?,
        };
        let countermatrix =
            judgement.countermatrix.take().map(|found| certified(found, &writer)).transpose()?;
        Ok(Review {
            calculus: self.clone(),
            rules,
            judgement,
            witness,
            witness_with_cut,
            countermatrix,
        })
    }

    fn witness(
        &self,
        completeness: &Completeness,
        name: &str,
        writer: &mut ClaimWriter,
    ) -> Result<Option<Arc<Answer>>> {
        let Some(gap) = completeness.gap() else { return Ok(None) };
        let claim = writer.claim(name, &[self.0.as_written(&gap.witness)])?;
        let answer = answer(claim, &Deadline::default())?;
        ensure!(answer.is_valid(), Error::Internal(format!("a witness is not valid: {answer}")));
        Ok(Some(answer.into()))
    }
}

fn answer(claim: Claim, deadline: &Deadline) -> Result<Answer, Error> {
    deadline.check()?;
    Statement { claim }.prove(&Options { one_core: true, ..deadline.options() })
}

fn answer_in_time(claim: Claim, deadline: &Deadline) -> Result<Option<Arc<Answer>>> {
    match answer(claim, deadline) {
        Ok(answer) => Ok(Some(answer.into())),
        Err(Error::Stopped) => Ok(None),
        Err(error) => Err(error.into()),
    }
}

/// Its claims get names that no other finding has.
fn certified(
    Countermatrix { matrix, claims }: Countermatrix,
    writer: &ClaimWriter,
) -> Result<FoundMatrix> {
    let mut writer = writer.clone();
    let names = Vec::from_iter(
        claims
            .claims()
            .flat_map(|claim| &claim.name)
            .map(|name| writer.take_name(&format!("{name}.countermatrix"))),
    );
    let renamed = |index: usize, mut claim: Claim| {
        claim.name = Some(names[index].clone());
        claim
    };
    let text = claims.text_under(&matrix, renamed);
    FoundMatrix::certified(matrix, text, &Deadline::default())
}

//! One claim of `gsix prove`, and where its certificate comes from.

use super::destination::{Plan, Target};
use crate::api::command::{Certified, Content};
use crate::output::kept::{Kept, Taken};
use crate::{Error, Options, Statement};
use gsix_check::Verified;

pub struct Job<'a> {
    statement: Statement,
    /// If the claim shares its file with an earlier one, that one is proved for it.
    stand_in: Option<Box<Statement>>,
    kept: Option<Kept>,
    /// Whether the time ran out while the claim's id was computed, so that it has no file.
    is_late: bool,
    pub target: Option<&'a Target>,
}

pub struct Found {
    pub verified: Verified,
    /// The certificate's content, unless the claim's file has it already.
    pub unwritten: Option<Content>,
    pub is_kept: bool,
}

impl<'a> Job<'a> {
    /// `kept` has an item for each of the plan's targets, or none at all.
    pub fn all(claims: Vec<Statement>, plan: &'a Plan, kept: Vec<Option<Kept>>) -> Vec<Self> {
        let stand_in = |index: usize| {
            let first = plan.target_of(index)?.first_claim;
            if first == index { None } else { Some(Box::new(claims[first].clone())) }
        };
        let stand_ins = Vec::from_iter((0..claims.len()).map(stand_in));
        let mut jobs: Vec<Self> = Vec::with_capacity(claims.len());
        let mut kept = kept.into_iter();
        for (index, (statement, stand_in)) in claims.into_iter().zip(stand_ins).enumerate() {
            let target = plan.target_of(index);
            // The targets, and so the items of `kept`, are in the order of their first claims.
            let kept = match target {
                Some(target) if target.first_claim != index => {
                    jobs[target.first_claim].kept.clone()
                }
                _ => kept.next().flatten(),
            };
            let is_late = plan.has_targets() && target.is_none();
            jobs.push(Self { statement, stand_in, kept, is_late, target });
        }
        jobs
    }

    pub fn run(mut self, options: &Options) -> (Statement, Result<Found, Error>) {
        let found = match self.stored() {
            Some(found) => Ok(found),
            None if self.is_late => Err(Error::Stopped),
            None => self.prove(options),
        };
        (self.statement, found)
    }

    fn prove(&mut self, options: &Options) -> Result<Found, Error> {
        let statement = self.stand_in.as_deref_mut().unwrap_or(&mut self.statement);
        let Certified { content, verified } = statement.certify(options)?;
        Ok(Found { verified, unwritten: Some(content), is_kept: false })
    }

    /// The certificate that an update keeps, if it is still there.
    fn stored(&mut self) -> Option<Found> {
        let kept = self.kept.take()?;
        let target = self.target?;
        let Taken { verified, copy } = kept.take(&target.path, target.claim_id.as_ref()?)?;
        Some(Found { verified, unwritten: copy.map(Content::Bytes), is_kept: true })
    }
}

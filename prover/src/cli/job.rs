//! One claim of `gsix prove`, and where its certificate comes from.

use super::destination::Target;
use crate::output::stock::Kept;
use crate::proof::certificate::{Certified, Content};
use crate::{Error, Options, Statement};
use gsix_check::Verified;
use std::path::Path;

pub struct Job<'a> {
    statement: Statement,
    /// An earlier claim of the same sequent, if they share a file.
    stand_in: Option<Box<Statement>>,
    kept: Option<Kept>,
    pub path: Option<&'a Path>,
}

pub struct Found {
    pub verified: Verified,
    /// Absent if the claim's file has it already.
    pub unwritten: Option<Content>,
    pub is_kept: bool,
}

impl<'a> Job<'a> {
    /// Each list has an item for each claim, or none at all.
    pub fn all(
        claims: Vec<Statement>,
        targets: &'a [Target],
        kept: Vec<Option<Kept>>,
    ) -> Vec<Self> {
        let stand_in = |index: usize| {
            let owner = targets.get(index).filter(|target| target.owner != index)?.owner;
            Some(Box::new(claims[owner].clone()))
        };
        let (stand_ins, mut kept) =
            (Vec::from_iter((0..claims.len()).map(stand_in)), kept.into_iter());
        let job = |(index, (statement, stand_in))| Self {
            statement,
            stand_in,
            kept: kept.next().flatten(),
            path: targets.get(index).map(|target: &Target| &*target.path),
        };
        claims.into_iter().zip(stand_ins).enumerate().map(job).collect()
    }

    pub fn run(self, options: &Options) -> (Statement, Result<Found, Error>) {
        let Self { mut statement, mut stand_in, kept, .. } = self;
        let is_kept = kept.is_some();
        let new =
            |Certified { content, verified }| Found { verified, unwritten: Some(content), is_kept };
        let found = match kept {
            Some(Kept::InPlace(verified)) => {
                Ok(Found { verified: *verified, unwritten: None, is_kept })
            }
            // These bytes were read after the file was checked.
            Some(Kept::Moved(bytes)) => statement.answer_from(bytes).map(|own| new(own.certified)),
            None => stand_in.as_deref_mut().unwrap_or(&mut statement).certify(options).map(new),
        };
        (statement, found)
    }
}

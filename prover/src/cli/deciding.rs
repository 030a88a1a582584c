//! The searches of `gsix fmt --decide`, with their progress and their failures.

use super::exit::Exit;
use super::{messages, progress};
use crate::{Answer, Error, Options, Statement};
use anyhow::Result;
use indicatif::ProgressBar;
use std::sync::{Mutex, PoisonError};
use std::time::Duration;

/// Gives a claim's answer, or `None` if the search has ended without one.
type Answering<'a> = &'a (dyn Fn(&Statement) -> Result<Option<Answer>, Error> + Sync);

pub struct Deciding {
    options: Options,
    bar: ProgressBar,
    worst: Mutex<Exit>,
}

impl Deciding {
    /// There are `count` claims, and the timeout is for each.
    pub fn new(count: usize, timeout: Option<Duration>) -> Result<Self> {
        // A search may take a second core only if there are two for every claim.
        let one_core = 2 * count > rayon::current_num_threads();
        Ok(Self {
            options: Options { timeout, one_core, ..Options::default() },
            bar: progress::hidden_bar(Some(count as u64), progress::OF_CLAIMS)?,
            worst: Mutex::new(Exit::AsStated),
        })
    }

    /// Returns the result of the work, and how the command ends because of undecided claims.
    pub fn run<T>(self, work: impl FnOnce(Answering) -> Result<T>) -> Result<(T, Exit)> {
        let answer = |statement: &Statement| Ok(self.answer(statement));
        let result = progress::during(&self.bar, || work(&answer))?;
        Ok((result, self.worst.into_inner().unwrap_or_else(PoisonError::into_inner)))
    }

    /// A claim that gets no answer is reported, and the others go on.
    fn answer(&self, statement: &Statement) -> Option<Answer> {
        let found = statement.prove(&self.options);
        self.bar.inc(1);
        let error = match found {
            Ok(answer) => return Some(answer),
            Err(error) => error,
        };
        let (heading, exit) = match error {
            Error::Stopped => ("undecided", Exit::Undecided),
            _ => ("error", Exit::Failed),
        };
        let claim = statement.name().map_or_else(|| statement.excerpt(), String::from);
        self.bar.suspend(|| messages::tell(&format!("{heading}: {claim}: {error}")));
        let mut worst = self.worst.lock().unwrap_or_else(PoisonError::into_inner);
        *worst = exit.max(*worst);
        None
    }
}

//! A document of several claims, which reads like a section of a paper.
//!
//! Each matrix comes first, with its claims and their countermodels. One paragraph then says what is
//! certified. The rules and the derivations come last. `blocks` has what the renderers are given.

mod assurance;
pub mod blocks;
mod derivations;
mod entry;
pub(super) mod matrices;
mod truth_grids;

pub use entry::Entry;

use blocks::Block;

/// `commands` check the verdicts again. With `has_derivations` false, the last part is left out.
pub fn blocks<'a>(
    entries: &'a [Entry],
    commands: &[String],
    has_derivations: bool,
) -> Vec<Block<'a>> {
    let groups = matrices::groups(entries);
    let mut blocks = Vec::from_iter(groups.iter().flat_map(matrices::blocks));
    blocks.extend(assurance::blocks(entries, commands, has_derivations));
    if has_derivations {
        blocks.extend(derivations::blocks(&groups));
    }
    blocks
}

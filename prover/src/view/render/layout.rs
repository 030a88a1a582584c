//! How sheets are set out, whatever they show.

use crate::syntax::ascii::{Ascii, Names};
use crate::view::figure::{Body, Sheet};
use anyhow::{Result, ensure};

/// A tree that repeats its shared subproofs can be exponentially large, so it has this limit.
const MOST_LINES_IN_ONE_TREE: usize = 2000;

#[derive(Clone, Default)]
pub struct Layout {
    /// The width of a tree as text, in columns. With 0, there are numbered lines and no tree.
    pub columns: usize,
    /// The width of a tree on a page, in points.
    pub points: Option<f64>,
    /// The spellings of the signs, if text is to be in ASCII.
    pub ascii: Option<Ascii>,
    /// Whether the output is a whole file that compiles by itself.
    pub standalone: bool,
    pub one_tree: bool,
    /// This text comes before the number of each subproof.
    pub label_prefix: String,
    /// Whether the first figure of each sheet is the compact one.
    pub is_compact: bool,
}

impl Layout {
    /// The same layout, with spellings that disturb none of these names.
    pub fn among(&self, names: &Names) -> Self {
        Self { ascii: self.ascii.as_ref().map(|_| Ascii::among(names)), ..self.clone() }
    }

    /// Fails if the sheet is too large to be set out so.
    pub fn admit(&self, sheet: &Sheet) -> Result<()> {
        if self.one_tree
            && let Body::Derivation(figure, _) = &sheet.body
        {
            let fits = figure.lines_as_a_tree() <= MOST_LINES_IN_ONE_TREE;
            ensure!(fits, "one tree takes at most {MOST_LINES_IN_ONE_TREE} lines (a limit)");
        }
        Ok(())
    }
}

//! Mends pasted lines that the checker's reader refuses, where the context leaves one reading.

pub mod contexts;
pub mod latex;
pub mod name;
pub mod pattern;
mod punctuation;
pub mod rule_label;

use super::language::Language;
use crate::diagnostic::{Diagnostic, DiagnosticKind};
use crate::syntax::excerpt::{SHOWN_BYTES, shortened};
use crate::syntax::grouping::customary_operands;
use crate::syntax::spelling::{bracketed, spaced};
use crate::syntax::token::{Kind, first_token};
use gsix_check::syntax::line::{keyword, split_name};
use gsix_check::syntax::strict::characters::is_latex;

pub const HELP: &str = "gsix-check does not repair: `gsix fmt --write` writes the clean file";
/// A longer line was not pasted by hand.
const LONGEST_LINE: usize = 1 << 20;

pub struct Repair {
    pub text: String,
    /// Each of these names something that was dropped or respelled.
    changes: Vec<&'static str>,
}

/// What the line is read in.
pub struct Context<'a> {
    pub logic: &'a str,
    pub is_defined: &'a dyn Fn(&str) -> bool,
}

const LAYOUT: &str = "LaTeX's layout";

/// Makes each mend that applies to the line. The result need not parse.
pub fn attempt(line: &str, context: &Context) -> Repair {
    // The mends are tried in this order.
    let mends: [(&str, Mend); 9] = [
        (LAYOUT, &latex::without_layout),
        ("LaTeX's fonts and symbols", &|line| latex::respelled(line, context.is_defined)),
        ("the `&` of an alignment", &punctuation::without_alignment),
        ("the item's number", &punctuation::without_number),
        ("the closing punctuation", &punctuation::without_stop),
        ("the turnstile's subscript", &|line| punctuation::without_subscript(line, context.logic)),
        ("the braces of a set", &punctuation::without_set_braces),
        ("braces that group nothing", &punctuation::without_idle_braces),
        ("square brackets", &punctuation::with_round_brackets),
    ];
    let (name, statement) = split_name(line);
    let mut repair = Repair::none(statement);
    let mends = if line.len() <= LONGEST_LINE { &mends[..] } else { &[] };
    for &(change, mend) in mends {
        // `&` is ∧, and a closing comma a fault, unless the line as it came was LaTeX. If earlier
        // mends have dropped every sign of that, a thin space marks the line for the later ones.
        let marked = if is_latex(line) && !is_latex(&repair.text) { r"\," } else { "" };
        let before = format!("{marked}{}", repair.text);
        let after = mend(&before);
        if after != before {
            repair.changes.push(change);
            repair.text = after.strip_prefix(marked).unwrap_or(&after).into();
        }
    }
    let is_only_layout =
        first_token(&repair.text).token == Kind::End && !repair.text.trim().is_empty();
    if is_only_layout && name.is_none() {
        repair.changes.push(LAYOUT);
        repair.text.clear();
    }
    repair.changes.dedup();
    if let Some(name) = name {
        repair.text = format!("{name}:{}", repair.text);
    }
    repair
}

type Mend<'a> = &'a dyn Fn(&str) -> String;

impl Repair {
    pub fn none(line: &str) -> Self {
        Self { text: line.into(), changes: Vec::new() }
    }

    /// Writes each set of values as the checker reads it.
    pub fn write_out_sets(&mut self, text: String) {
        if text != self.text {
            self.text = text;
            self.changes.push("a set of values");
        }
    }

    /// Goes on with a further repair of its text.
    pub fn then(self, further: impl FnOnce(&str) -> Self) -> Self {
        let Self { text, changes } = further(&self.text);
        Self { text, changes: [self.changes, changes].concat() }
    }

    pub fn is_idle(&self) -> bool {
        self.changes.is_empty()
    }

    /// Adds the brackets that custom leaves out: ↔ is looser than →, and → than any other infix.
    pub fn add_brackets(&mut self, language: Language) {
        let start = first_token(&self.text);
        let formulas = match keyword(&start) {
            Some(_) => start.rest,
            None => split_name(&self.text).1,
        };
        let tokens = Vec::from_iter(language.tokens(formulas));
        let Some(last) = tokens.last() else { return };
        let operands = customary_operands(&tokens);
        if operands.is_empty() {
            return;
        }
        let before_formulas = &self.text[..self.text.len() - formulas.len()];
        let text =
            [before_formulas, " ", &spaced(&bracketed(&tokens, &operands)), last.rest].concat();
        self.text = text.trim_start().into();
        self.changes.push("the brackets between defined infixes");
    }

    /// Reports the repair at the fault that the line had before it.
    pub fn diagnostic(&self, fault: Diagnostic) -> Diagnostic {
        let reading = shortened(self.text.trim(), SHOWN_BYTES);
        let reading =
            if reading.is_empty() { "an empty line".into() } else { format!("`{reading}`") };
        fault.retell(
            DiagnosticKind::Repair,
            format!("repaired {}, and read {reading}", self.changes.join(", ")),
            HELP,
        )
    }
}

//! The rules of a file, in its writer's terms.

use super::contexts::{self, Contexts, has_a_context};
use super::lookalikes;
use crate::claim::{Claim, condition};
use crate::diagnostic::{Diagnostic, DiagnosticKind, SourceLine};
use crate::logic::Logic;
use crate::logic::header::texts;
use crate::read::header::missing_header;
use crate::read::lines::{ClaimWriter, Content, Lines};
use crate::read::reading::Reading;
use crate::read::source::{RawLine, Source};
use crate::read::stated::Stated;
use crate::syntax::term::Term;
use anyhow::{Result, bail, ensure};
use gsix_check::syntax::condition::{Relation, Sides};
use std::collections::HashSet;

const MOST_RULES: usize = 5000;
const MOST_SYMBOLS_IN_A_RULE: usize = 2000;
const FORM: &str =
    "a rule looks like `and_right: ⇒ p; ⇒ q // ⇒ p ∧ q`, and an axiom like `p, ¬p ⇒`";
const NOTATION: &str = "a rule takes one line, as in `∧R: Γ ⇒ Δ, α; Γ ⇒ Δ, β // Γ ⇒ Δ, α ∧ β`, with both contexts or none";

pub struct WrittenRule {
    /// The name of its claim, which suits a file.
    pub name: String,
    /// What its writer calls it.
    pub label: String,
    /// Its premises, and then its conclusion. The contexts are left out, unless the rule changes them.
    pub sequents: Vec<Sides<Term>>,
    /// The same sequents with their contexts.
    pub as_written: Vec<Sides<Term>>,
    pub contexts: Contexts,
}

impl WrittenRule {
    pub fn shares_its_contexts(&self) -> bool {
        contexts::are_shared(&self.as_written)
    }

    pub fn is_written_with_contexts(&self) -> bool {
        self.as_written.iter().flatten().flatten().any(has_a_context)
    }
}

pub struct RuleFile {
    pub rules: Vec<WrittenRule>,
    /// The logic that the rules are about.
    pub logic_of_rules: Logic,
    /// The logic in which other text gets the rules' connectives: the chosen one, or the one that the file
    /// states.
    pub logic_for_claims: Logic,
    /// The lines that give the rules their meaning in a claims file.
    pub header: Vec<String>,
    pub writer: ClaimWriter,
}

impl Reading {
    pub(crate) fn rule_file(&mut self, source: &Source) -> Result<RuleFile> {
        let chosen = self.logic_for(source);
        let mut lines = Lines::new(source, &chosen)?;
        lines.expect_rules();
        let mut header = texts(missing_header(source, &chosen));
        let rules = read_rules(source, &mut lines, &mut header);
        self.add_new(std::mem::take(&mut lines.remarks));
        let mut rules = rules?;
        leave_out_contexts(&mut rules);
        self.note_lookalikes(&rules);

        let states_its_logic = self.logic.is_six() && lines.values_line_count > 0;
        let logic_for_claims =
            if states_its_logic { Stated::of_rules(source).logic()? } else { self.logic.clone() };
        let writer = lines.into_writer();
        let Some(last) = rules.last() else { bail!("{} holds no rule", source.origin) };
        let logic_of_rules = writer.clone().claim(&last.name, &last.sequents)?.logic;
        Ok(RuleFile { rules, logic_of_rules, logic_for_claims, header, writer })
    }

    /// A slip of notation is most often made throughout a file, so it is remarked on once.
    fn note_lookalikes(&mut self, rules: &[WrittenRule]) {
        let mut said = HashSet::new();
        for rule in rules {
            let Some(remark) = lookalikes::remark(&rule.as_written) else { continue };
            if said.insert(remark.clone()) {
                self.notes.push(format!("in ({}), {remark}", rule.label));
            }
        }
    }
}

fn leave_out_contexts(rules: &mut [WrittenRule]) {
    let are_written_out = rules.iter().any(WrittenRule::is_written_with_contexts);
    for rule in rules {
        rule.contexts = Contexts::of(&rule.sequents, are_written_out);
        if rule.contexts == Contexts::Changed {
            continue;
        }
        for side in rule.sequents.iter_mut().flatten() {
            side.retain(|term| !has_a_context(term));
        }
    }
}

/// Adds each setting of the file to the header.
fn read_rules(
    source: &Source,
    lines: &mut Lines,
    header: &mut Vec<String>,
) -> Result<Vec<WrittenRule>> {
    let mut rules = Vec::new();
    for raw in RawLine::all_of(&source.text) {
        let refusal = |message: &str, help: &str| {
            let line = SourceLine { origin: &source.origin, number: raw.number, text: raw.text };
            Diagnostic::new(
                DiagnosticKind::Fault,
                (line, raw.text.trim_start().len()),
                message.into(),
                help.into(),
            )
        };
        let values_lines_before = lines.values_line_count;
        let line = lines.read(raw).map_err(with_the_form)?;
        if lines.values_line_count > values_lines_before && !rules.is_empty() {
            bail!(refusal("expected no `values` line after a rule", "a calculus is for one logic"));
        }
        match line.content {
            Content::Empty | Content::Absorbed => {}
            Content::Setting(text) => header.push(text),
            Content::Claim(claim) => {
                ensure!(
                    rules.len() < MOST_RULES,
                    "a calculus has at most {MOST_RULES} rules (a limit)"
                );
                if let Some(message) = flaw(&claim) {
                    bail!(refusal(&message, FORM));
                }
                rules.push(written_rule(&claim, line.label, rules.len() + 1));
            }
        }
    }
    lines.finish_claims(&source.text)?;
    Ok(rules)
}

/// Most faults in a rule come of another way to write premises or contexts.
fn with_the_form(mut fault: Diagnostic) -> Diagnostic {
    fault.help = format!("{}; {NOTATION}", fault.help);
    fault
}

/// Says why a claim is no rule, if it is none.
fn flaw(claim: &Claim) -> Option<String> {
    if !claim.valid {
        return Some("expected a rule, found a denial".into());
    }
    if let Some(other) = claim.conditions().iter().find(|one| one.relation != Relation::Entails) {
        return Some(format!(
            "expected only sequents in a rule, found `{}`",
            other.relation.sign()
        ));
    }
    if claim.conditions().iter().flat_map(condition::formulas).any(|formula| formula.set.is_some())
    {
        return Some("expected no set of values in a rule".into());
    }
    if claim.terms().map(Term::size).sum::<usize>() > MOST_SYMBOLS_IN_A_RULE {
        return Some(format!("a rule has at most {MOST_SYMBOLS_IN_A_RULE} symbols (a limit)"));
    }
    None
}

fn written_rule(claim: &Claim, label: Option<String>, number: usize) -> WrittenRule {
    let name = claim.name.clone().unwrap_or_else(|| format!("rule_{number}"));
    let terms = |side: &Vec<condition::Written>| side.iter().map(|one| one.term.clone()).collect();
    let sequents =
        Vec::from_iter(claim.conditions().iter().map(|one| one.sides.each_ref().map(terms)));
    WrittenRule {
        label: label.unwrap_or_else(|| name.clone()),
        name,
        as_written: sequents.clone(),
        sequents,
        contexts: Contexts::Any,
    }
}

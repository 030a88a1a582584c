//! The rules of a file, in its writer's terms.

use super::contexts::{self, Contexts, has_a_context};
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

const MOST_RULES: usize = 5000;
const MOST_SYMBOLS_IN_A_RULE: usize = 2000;
const FORM: &str =
    "a rule looks like `and_right: ⇒ p; ⇒ q // ⇒ p ∧ q`, and an axiom like `p, ¬p ⇒`";

pub struct WrittenRule {
    /// The name of its claim, which suits a file.
    pub name: String,
    /// What its writer calls it.
    pub label: String,
    /// Its premises, and then its conclusion. The contexts are left out, unless the rule changes them.
    pub sequents: Vec<Sides<Term>>,
    pub contexts: Contexts,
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
        self.leave_out_contexts(&mut rules);

        let states_its_logic = self.logic.is_six() && lines.values_line_count > 0;
        let logic_for_claims =
            if states_its_logic { Stated::of_rules(source).logic()? } else { self.logic.clone() };
        let writer = lines.into_writer();
        let Some(last) = rules.last() else { bail!("{} holds no rule", source.origin) };
        let logic_of_rules = writer.clone().claim(&last.name, &last.sequents)?.logic;
        Ok(RuleFile { rules, logic_of_rules, logic_for_claims, header, writer })
    }

    fn leave_out_contexts(&mut self, rules: &mut [WrittenRule]) {
        let mut formulas = rules.iter().flat_map(|rule| rule.sequents.iter().flatten().flatten());
        let are_written_out = formulas.any(has_a_context);
        for rule in rules.iter_mut() {
            rule.contexts = Contexts::of(&rule.sequents, are_written_out);
            if rule.contexts != Contexts::Changed {
                rule.sequents
                    .iter_mut()
                    .flatten()
                    .for_each(|side| side.retain(|term| !has_a_context(term)));
            }
        }
        let lookalike = rules
            .iter()
            .filter(|rule| rule.contexts != Contexts::Changed)
            .find_map(|rule| Some((&rule.label, contexts::lookalike(&rule.sequents)?)));
        if let Some((label, variable)) = lookalike {
            self.notes.push(format!(
                "in ({label}), {variable} stands for exactly one formula; a context is written Γ or Δ, or \
                 Gamma or Delta"
            ));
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
        let line = lines.read(raw)?;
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
    let sequents = claim.conditions().iter().map(|one| one.sides.each_ref().map(terms)).collect();
    WrittenRule {
        label: label.unwrap_or_else(|| name.clone()),
        name,
        sequents,
        contexts: Contexts::Any,
    }
}

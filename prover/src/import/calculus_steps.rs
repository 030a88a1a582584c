//! Validates a derivation that was written elsewhere, in a matrix's calculus or in a user's.
//!
//! A line names its rule but not its principal formula. Weakening may be implicit, so a premise may
//! lack part of the context, and premises may come in any order.

use crate::calculus::goals::{CASES, Goals};
use crate::calculus::matching;
use crate::calculus::rule::Rule;
use crate::calculus::sequent::{LEFT, RIGHT, Sequent, by_formula, instance, subformulas, within};
use crate::calculus::sets::rules::gap;
use crate::calculus::signs::{SetSigns, Signs};
use crate::calculus::statement::{Comparing, Member, Statement};
use crate::calculus::system::{Name, System};
use crate::matrix::order::Order;
use crate::read::{Signed, pasted};
use crate::syntax::excerpt::{SHOWN_BYTES, shortened};
use crate::syntax::label;
use crate::syntax::term::Term;
use crate::view::calculus::printer::Printer;
use gsix_check::syntax::tables::matrix::Set;

/// A line of a written derivation.
pub struct Step {
    /// This names the rule, in the form that [`label::normal`] gives.
    pub label: String,
    /// The last step has no formulas here, since it is the statement.
    pub formulas: Vec<Signed<Term>>,
    /// These are indices of earlier steps.
    pub premises: Vec<usize>,
}

/// A step that does not follow.
pub struct Slip {
    /// This is the step's index.
    pub step: usize,
    pub reason: String,
}

/// The result of a test, whose error tells the writer why a step is wrong.
type Checked<T = ()> = Result<T, String>;

pub struct Validator<'a> {
    pub system: &'a System,
    /// This is the order of ≤, if the values have one.
    pub order: Option<&'a Order>,
    pub comparing: Comparing,
}

impl Validator<'_> {
    /// Finds the first wrong step, if there is one.
    pub fn slip(&self, steps: &[Step], statement: &Statement) -> Option<Slip> {
        let mut sequents = Vec::new();
        for (index, step) in steps.iter().enumerate() {
            let premises = Vec::from_iter(step.premises.iter().map(|&premise| &sequents[premise]));
            if index + 1 == steps.len() {
                let reason = self.conclude(&step.label, &premises, statement).err()?;
                return Some(Slip { step: index, reason });
            }
            match self.inner_step(step, &premises) {
                Ok(sequent) => sequents.push(sequent),
                Err(reason) => return Some(Slip { step: index, reason }),
            }
        }
        None
    }

    fn goals(&self) -> Goals<'_> {
        Goals { system: self.system, order: self.order, comparing: self.comparing }
    }

    fn quote(&self, sequent: &Sequent) -> String {
        let text = Printer::new(&self.system.calculus.signs).text(sequent);
        format!("`{}`", shortened(&text, SHOWN_BYTES))
    }

    fn quote_all(&self, sequents: &[Sequent]) -> String {
        Vec::from_iter(sequents.iter().map(|sequent| self.quote(sequent))).join(" and ")
    }

    /// Tests a step that is not the last, and returns its sequent.
    fn inner_step(&self, step: &Step, premises: &[&Sequent]) -> Checked<Sequent> {
        let mut sequent = Sequent::new();
        for formula in &step.formulas {
            sequent.extend(self.meaning(formula)?);
        }
        self.infer(&step.label, premises, &sequent)?;
        Ok(sequent)
    }

    /// Tells what a written formula says in the calculus.
    fn meaning(&self, Signed { side, sign, formula }: &Signed<Term>) -> Checked<Sequent> {
        let Some(items) = sign else {
            let said = self.goals().said_by(&Member::plain(formula.clone()), *side);
            let reason = "expected a set of values before each formula, as several are designated";
            return said.ok_or_else(|| reason.into());
        };
        let Signs::Sets(signs) = &self.system.calculus.signs else {
            return Err("expected no set of values in this calculus".into());
        };
        let mut set = 0;
        for item in items.iter().map(|item| item.trim()) {
            let value_named = |name: &str| signs.values.iter().position(|value| value == name);
            let Some(values) = pasted::sets::run(item, value_named) else {
                let matrix = &self.system.matrix.name;
                return Err(format!("expected a value of {matrix}, found {item:.40?}"));
            };
            set |= values;
        }
        Ok(within(formula, if *side == LEFT { signs.all - set } else { set }))
    }

    /// Tests the last step, which leads to the statement.
    fn conclude(&self, label: &str, cited: &[&Sequent], statement: &Statement) -> Checked {
        let goals = self.goals().of(statement).map_err(|error| error.to_string())?;
        if self.goals().is_its_own_goal(statement) {
            return self.infer(label, cited, &goals[0]);
        }
        if label != CASES {
            return Err(format!("expected ({CASES}), as the statement is no plain sequent"));
        }
        if let Some(goal) = goals.iter().find(|goal| !cited.iter().any(|one| one.is_subset(goal))) {
            return Err(format!("expected a line for the case {}, found none", self.quote(goal)));
        }
        if let Some(idle) = cited.iter().find(|one| !goals.iter().any(|goal| one.is_subset(goal))) {
            return Err(format!("{} is no case of the statement", self.quote(idle)));
        }
        Ok(())
    }

    /// Tests whether a line follows from its premises by some rule with this label.
    fn infer(&self, label: &str, premises: &[&Sequent], line: &Sequent) -> Checked {
        // A connective may have the name of a structural rule, so its rules are tried first.
        let attempts = self.attempts(label, premises, line);
        if attempts.iter().any(Result::is_ok) {
            return Ok(());
        }
        match label::structural(label) {
            Some(label::Structural::Identity) => self.by_axiom(premises, line),
            Some(label::Structural::Cut) => {
                attempts.into_iter().next().unwrap_or_else(|| Err("the calculus has no cut".into()))
            }
            Some(_) => self.by_weakening(premises, line),
            None => attempts.into_iter().next().unwrap_or_else(|| {
                let label = shortened(label, SHOWN_BYTES);
                if self.system.name == Name::Users {
                    return Err(format!("the given calculus has no rule ({label})"));
                }
                Err(format!(
                    "there is no rule ({label}) for this claim; `gsix calculus` lists its logic's"
                ))
            }),
        }
    }

    /// Tries each logical rule that the label may name.
    fn attempts(&self, label: &str, premises: &[&Sequent], line: &Sequent) -> Vec<Checked> {
        let calculus = &self.system.calculus;
        let Signs::Sets(signs) = &calculus.signs else {
            let names_cut = matches!(label::structural(label), Some(label::Structural::Cut));
            let is_named =
                |rule: &&Rule| label::names(label, &rule.name) || (names_cut && rule.is_cut());
            let rules = calculus.rules.iter().filter(is_named);
            return rules.map(|rule| self.by_rule(rule, premises, line)).collect();
        };
        let mut attempts = Vec::new();
        for connective in &self.system.matrix.connectives {
            if let Some(least) = least_set(signs, label, &connective.name) {
                attempts.push(self.by_sets(label, &connective.name, least, premises, line));
            }
        }
        attempts
    }

    fn by_axiom(&self, premises: &[&Sequent], line: &Sequent) -> Checked {
        check_count(0, premises)?;
        if !self.system.calculus.signs.has_axiom(line) {
            return Err("expected a formula on both sides, or under all values, found none".into());
        }
        Ok(())
    }

    fn by_weakening(&self, premises: &[&Sequent], line: &Sequent) -> Checked {
        check_count(1, premises)?;
        let lost = premises[0] - line;
        if !lost.is_empty() {
            let lost = self.quote(&lost);
            return Err(format!("expected it to keep every formula, found that it drops {lost}"));
        }
        Ok(())
    }

    /// Tries a listed rule on each formula of the line. A failure is told for the first that fits.
    fn by_rule(&self, rule: &Rule, premises: &[&Sequent], line: &Sequent) -> Checked {
        check_count(rule.premises.len(), premises)?;
        let name = &rule.name;
        let found = Vec::from_iter(premises.iter().map(|&premise| premise - line));
        let mut first_failure = None;
        // A letter that only the premises have, as in a cut, stands for a part of what they add or of the line.
        let others = match matching::key_of(rule) {
            Some(_) => Default::default(),
            None => subformulas(found.iter().flatten().chain(line)),
        };
        for letters in
            matching::instances(rule, line, &others).map_err(|limit| limit.to_string())?
        {
            let wanted = rule.premises_for(&letters);
            if additions_match(&found, &wanted) {
                return Ok(());
            }
            first_failure.get_or_insert_with(|| (instance(&rule.conclusion, &letters), wanted));
        }
        let Some((principal, wanted)) = first_failure else {
            let form = self.quote(&instance(&rule.conclusion, &rule.variables));
            return Err(format!("expected a formula of the form {form} for ({name}), found none"));
        };
        if principal.is_empty() {
            let wanted = self.quote_all(&rule.premises_for(&rule.variables));
            let found = self.quote_all(&found);
            return Err(format!(
                "expected the premises of ({name}) to add {wanted}, found that they add {found}"
            ));
        }
        Err(format!(
            "expected the premises of ({name}) on {} to add {}, found that they add {}",
            self.quote(&principal),
            self.quote_all(&wanted),
            self.quote_all(&found)
        ))
    }

    /// Tries each formula of the line that has this connective and at least this set. A failure is
    /// told for the first.
    fn by_sets(
        &self,
        label: &str,
        connective: &str,
        least: Set,
        premises: &[&Sequent],
        line: &Sequent,
    ) -> Checked {
        let mut first_failure = None;
        for (formula, set) in by_formula(line) {
            if formula.under(connective).is_none() || least & !set != 0 {
                continue;
            }
            let Err(reason) = self.decomposes(formula, premises, line) else { return Ok(()) };
            first_failure.get_or_insert(reason);
        }
        match first_failure {
            Some(reason) => Err(reason),
            None => Err(format!("expected a formula to which ({label}) applies, found none")),
        }
    }

    /// Tests a step where signs are sets. Any premises will do that exclude what the rule's do.
    fn decomposes(&self, formula: &Term, premises: &[&Sequent], line: &Sequent) -> Checked {
        let matrix = &self.system.matrix;
        let whole = shortened(&formula.to_string(), SHOWN_BYTES);
        let mut foreign = Sequent::from_iter(premises.iter().flat_map(|&premise| premise - line));
        foreign.retain(|literal| !formula.operands().contains(&literal.term));
        if !foreign.is_empty() {
            let found = self.quote(&foreign);
            return Err(format!(
                "expected the premises to add only operands of `{whole}`, found {found}"
            ));
        }
        let Some(row) = gap(matrix, formula, line, premises) else { return Ok(()) };
        let values = Vec::from_iter(row.into_iter().map(|value| &*matrix.values[value])).join(", ");
        Err(format!("no premise excludes the values ({values}) for the operands of `{whole}`"))
    }
}

fn check_count(expected: usize, premises: &[&Sequent]) -> Checked {
    let found = premises.len();
    if found != expected {
        return Err(format!("expected {expected} premises for this rule, found {found}"));
    }
    Ok(())
}

/// Tells whether each premise of a rule has a cited line that adds no more than it does, and each
/// cited line has such a premise.
fn additions_match(found: &[Sequent], wanted: &[Sequent]) -> bool {
    wanted.iter().all(|wanted| found.iter().any(|found| found.is_subset(wanted)))
        && found.iter().all(|found| wanted.iter().any(|wanted| found.is_subset(wanted)))
}

/// Finds the values that a label asks of its principal formula's set. Returns `None` if the label
/// names no rule of this connective.
fn least_set(signs: &SetSigns, label: &str, connective: &str) -> Option<Set> {
    const NO_VALUES: Set = 0;
    let name = label::normal(connective);
    match label.strip_prefix(&name) {
        // For a connective `=>`, the labels of both sides read the same.
        Some("⇒") if name == "⇒" => Some(NO_VALUES),
        Some("⇒") => Some(signs.plain()?[LEFT]),
        // Earlier releases have numbered the rules of each derivation anew, so a number tells nothing.
        Some(number) if number.bytes().all(|byte| byte.is_ascii_digit()) => Some(NO_VALUES),
        _ if label.strip_prefix('⇒') == Some(&name) => Some(signs.plain()?[RIGHT]),
        _ => None,
    }
}

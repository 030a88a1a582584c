//! Derivations with every sequent written out, and their validation against a calculus.

use super::{Calculus, Context, LEFT, Literal, RIGHT, Rule, Sequent, Signs, instance};
use crate::matrix::term::Term;
use crate::view::Budget;
use crate::view::figure::{Figure, Kind};
use anyhow::{Context as _, Result, bail, ensure};
use std::collections::HashMap;

const MOST_LINES: usize = 100_000;
const MOST_FORMULAS: usize = 1 << 25;

/// A line's place in its derivation.
pub type LineId = usize;

#[derive(Clone)]
enum Reason {
    Axiom(Term),
    Weakening,
    Cut(Term),
    /// The rule's place among the rules and axioms, and the terms for its letters.
    Rule(usize, Vec<Term>),
}

#[derive(Clone)]
struct Line {
    sequent: Sequent,
    reason: Reason,
    premises: Vec<LineId>,
    /// The lines of its proof as a tree.
    length: usize,
}

struct Validated {
    sequent: Sequent,
    principal: Sequent,
    rule: String,
    kind: Kind,
    premises: Vec<usize>,
}

/// Each line follows by the calculus from earlier ones.
pub struct Derivation(Vec<Validated>);

impl Derivation {
    pub fn lines(&self, is_compact: bool) -> usize {
        self.0.iter().filter(|line| !is_compact || line.kind != Kind::Weakening).count()
    }

    /// Returns `None` if it is too large.
    pub fn figure(&self, signs: &Signs, is_compact: bool, budget: Budget) -> Option<Figure> {
        let bytes = |line: &Validated| {
            line.sequent.iter().map(|literal| 2 * literal.term.size() + 2).sum::<usize>()
        };
        let is_shown = |line: &&Validated| !is_compact || line.kind != Kind::Weakening;
        if !budget.admits(&Vec::from_iter(self.0.iter().filter(is_shown).map(bytes))) {
            return None;
        }
        let (mut figure, mut places, last) =
            (Figure::default(), Vec::new(), self.0.iter().rposition(|line| is_shown(&line))?);
        for (index, line) in self.0.iter().enumerate() {
            let premises = Vec::from_iter(line.premises.iter().map(|&premise| places[premise]));
            if !is_shown(&line) {
                places.push(premises[0]);
                continue;
            }
            let sequent = if index == last { &self.0.last()?.sequent } else { &line.sequent };
            places.push(figure.add(signs.spans(sequent, &line.principal), "", line.kind, premises));
            figure.lines.last_mut()?.rule.clone_from(&line.rule);
        }
        Some(figure)
    }
}

/// Builds derivations, and adds the weakenings that give a rule's premises one context.
pub struct Builder<'a> {
    calculus: &'a Calculus,
    rules: Vec<&'a Rule>,
    lines: Vec<Line>,
    /// The shortest proof of each sequent so far.
    known: HashMap<Sequent, LineId>,
    formulas: usize,
}

impl<'a> Builder<'a> {
    pub fn new(calculus: &'a Calculus) -> Self {
        Self {
            calculus,
            rules: calculus.rules_and_axioms().collect(),
            lines: Vec::new(),
            known: HashMap::new(),
            formulas: 0,
        }
    }

    pub fn sequent(&self, line: LineId) -> &Sequent {
        &self.lines[line].sequent
    }

    pub fn length(&self, line: LineId) -> usize {
        self.lines[line].length
    }

    fn add(&mut self, sequent: Sequent, reason: Reason, premises: Vec<LineId>) -> Result<LineId> {
        let length = premises.iter().map(|&line| self.length(line)).fold(1, usize::saturating_add);
        // Only a translation, which has cut, comes upon much shorter proofs of what it has.
        let known = self
            .known
            .get(&sequent)
            .filter(|&&line| !self.calculus.has_cut || self.length(line) <= length);
        if let Some(&line) = known {
            return Ok(line);
        }
        self.formulas += sequent.len();
        ensure!(
            self.lines.len() < MOST_LINES && self.formulas <= MOST_FORMULAS,
            "the derivation passes {MOST_LINES} lines or {MOST_FORMULAS} formulas (a limit); try `gsix prove --show`"
        );
        self.known.insert(sequent.clone(), self.lines.len());
        self.lines.push(Line { sequent, reason, premises, length });
        Ok(self.lines.len() - 1)
    }

    pub fn axiom(&mut self, term: &Term) -> Result<LineId> {
        self.add(self.calculus.signs.axiom(term), Reason::Axiom(term.clone()), Vec::new())
    }

    pub fn weaken(&mut self, line: LineId, to: Sequent) -> Result<LineId> {
        match self.lines[line].reason {
            _ if *self.sequent(line) == to => Ok(line),
            Reason::Weakening if self.sequent(line).is_subset(&to) => {
                self.add(to, Reason::Weakening, self.lines[line].premises.clone())
            }
            _ => self.add(to, Reason::Weakening, vec![line]),
        }
    }

    pub fn rule(&mut self, index: usize, letters: &[Term], premises: &[LineId]) -> Result<LineId> {
        let rule = self.rules[index];
        let added = rule.premises.iter().map(|premise| instance(premise, letters)).collect();
        self.infer(
            instance(&rule.conclusion, letters),
            added,
            Reason::Rule(index, letters.into()),
            premises,
        )
    }

    pub fn named_rule(
        &mut self,
        name: &str,
        letters: &[&Term],
        premises: &[LineId],
    ) -> Result<LineId> {
        let index = self.rules.iter().position(|rule| rule.name == name);
        let letters = Vec::from_iter(letters.iter().copied().cloned());
        self.rule(index.with_context(|| format!("there is no rule ({name})"))?, &letters, premises)
    }

    /// `first` has the literal, and `second` its opposite. A line that lacks its own needs no cut.
    pub fn cut(&mut self, first: LineId, literal: &Literal, second: LineId) -> Result<LineId> {
        let mut cases = [(first, literal.clone()), (second, literal.opposite())];
        if let Some(&(line, _)) =
            cases.iter().find(|(line, own)| !self.sequent(*line).contains(own))
        {
            return Ok(line);
        }
        cases.sort_by_key(|(_, own)| own.sign == LEFT);
        let added = cases.iter().map(|(_, own)| [own.clone()].into()).collect();
        self.infer(
            Sequent::new(),
            added,
            Reason::Cut(literal.term.clone()),
            &cases.map(|case| case.0),
        )
    }

    fn infer(
        &mut self,
        principal: Sequent,
        added: Vec<Sequent>,
        reason: Reason,
        premises: &[LineId],
    ) -> Result<LineId> {
        let pairs = || premises.iter().zip(&added);
        let context: Sequent =
            pairs().flat_map(|(&line, added)| self.sequent(line) - added).collect();
        let conclusion = &context | &principal;
        if let Some(&enough) =
            premises.iter().find(|&&line| self.sequent(line).is_subset(&conclusion))
        {
            return Ok(enough);
        }
        let lines = pairs()
            .map(|(&line, added)| self.weaken(line, &context | added))
            .collect::<Result<_>>()?;
        self.add(conclusion, reason, lines)
    }

    /// The lines that `root` needs, if each follows by the calculus and the last is `goal`.
    pub fn finish(mut self, root: LineId, goal: &Sequent) -> Result<Derivation> {
        let root = self.weaken(root, goal.clone())?;
        let mut needed = vec![false; root + 1];
        needed[root] = true;
        for line in (0..=root).rev() {
            if needed[line] {
                self.lines[line].premises.iter().for_each(|&premise| needed[premise] = true);
            }
        }
        let (mut validated, mut numbers) = (Vec::new(), vec![0; root + 1]);
        for (id, line) in self.lines[..=root].iter().enumerate().filter(|&(id, _)| needed[id]) {
            let signs = &self.calculus.signs;
            let fault =
                || format!("internal error, please report it: `{}`", signs.print(&line.sequent));
            let (rule, principal) = self.validate(line).with_context(fault)?;
            let premises = line.premises.iter().map(|&premise| numbers[premise]).collect();
            let kind = match line.reason {
                Reason::Axiom(_) if matches!(signs, Signs::Sides) => Kind::Identity,
                Reason::Weakening => Kind::Weakening,
                _ => Kind::Inference,
            };
            numbers[id] = validated.len();
            validated.push(Validated {
                sequent: line.sequent.clone(),
                principal,
                rule,
                kind,
                premises,
            });
        }
        Ok(Derivation(validated))
    }

    /// Returns the line's label, and its principal formulas.
    fn validate(&self, line: &Line) -> Result<(String, Sequent)> {
        let premises = Vec::from_iter(line.premises.iter().map(|&premise| self.sequent(premise)));
        let (name, principal, added, allowed) = match &line.reason {
            Reason::Axiom(term) => {
                let name = if let Signs::Sides = self.calculus.signs { "id" } else { "axiom" };
                (name, self.calculus.signs.axiom(term), Vec::new(), Context::Empty)
            }
            Reason::Weakening => {
                ensure!(
                    matches!(premises[..], [only] if only.is_subset(&line.sequent)),
                    "this is no weakening"
                );
                let added = &line.sequent - premises[0];
                return Ok((if added.len() == 1 { "(w)" } else { "(w)'s" }.into(), added));
            }
            Reason::Cut(_) if !self.calculus.has_cut => bail!("the calculus has no cut"),
            Reason::Cut(term) => {
                let added = [RIGHT, LEFT].map(|sign| [Literal::new(sign, term)].into());
                ("cut", Sequent::new(), added.into(), Context::Any)
            }
            Reason::Rule(index, letters) => {
                let rule = self.rules[*index];
                let added =
                    rule.premises.iter().map(|premise| instance(premise, letters)).collect();
                (&*rule.name, instance(&rule.conclusion, letters), added, rule.context)
            }
        };
        // Sides are sets, so a principal formula may be in the context too.
        let is_context = |context: &Sequent| {
            context.iter().all(|literal| allowed.allows(literal))
                && (context | &principal) == line.sequent
                && premises.iter().copied().cloned().eq(added.iter().map(|added| context | added))
        };
        ensure!(
            [&line.sequent - &principal, line.sequent.clone()].iter().any(is_context),
            "this is no instance of ({name})"
        );
        Ok((format!("({name})"), principal))
    }
}

#[cfg(test)]
mod tests {
    use super::*;
    use crate::calculus::{transcribed, two_sided};

    fn sequent(text: &str) -> Sequent {
        two_sided(&text.parse::<gsix_check::Claim>().unwrap().sequent).unwrap()
    }

    fn refusal(
        calculus: &Calculus,
        goal: &str,
        build: impl Fn(&mut Builder, LineId, &Term) -> Result<LineId>,
    ) -> String {
        let (mut builder, p) = (Builder::new(calculus), Term::atom("p"));
        let identity = builder.axiom(&p).unwrap();
        let root = build(&mut builder, identity, &p).unwrap();
        format!("{:#}", builder.finish(root, &sequent(goal)).err().unwrap())
    }

    #[test]
    fn a_step_outside_the_calculus_is_refused() {
        let older = transcribed::older().unwrap();
        assert!(refusal(&older, "p ⇒ q", |_, identity, _| Ok(identity)).ends_with("no weakening"));
        let beside_no_nabla =
            refusal(&older, "∇p ⇒ p", |b, identity, p| b.named_rule("∇", &[p], &[identity]));
        assert!(beside_no_nabla.ends_with("no instance of (∇)"));
        let with_context = refusal(&older, "q, ¬p ⇒ ¬p", |b, identity, p| {
            let wider = b.weaken(identity, sequent("q, p ⇒ p"))?;
            b.named_rule("¬", &[p, p], &[wider])
        });
        assert!(with_context.ends_with("no instance of (¬)"));
        let premise_missing =
            refusal(&older, "p ∨ p ⇒", |b, _, p| b.named_rule("∨⇒", &[p, p], &[]));
        assert!(premise_missing.ends_with("no instance of (∨⇒)"));
        let cut = refusal(&transcribed::gsix().unwrap(), "¬¬p ⇒ ¬¬p", |b, identity, p| {
            let first = b.named_rule("¬¬⇒", &[p], &[identity])?;
            let second = b.named_rule("⇒¬¬", &[p], &[identity])?;
            b.cut(first, &Literal::new(RIGHT, p), second)
        });
        assert!(cut.ends_with("the calculus has no cut"));
    }
}

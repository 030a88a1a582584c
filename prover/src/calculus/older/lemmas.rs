//! Derives in 𝔖 what each rule of GSix says. So every rule of GSix is derivable there, with cut.

use crate::calculus::derivation::{Builder, LineId};
use crate::calculus::{LEFT, Literal, RIGHT, Sequent};
use crate::matrix::term::Term;
use anyhow::{Result, bail};

fn not(a: &Term) -> Term {
    Term::apply("¬", std::slice::from_ref(a))
}

fn nabla(a: &Term) -> Term {
    Term::apply("∇", std::slice::from_ref(a))
}

fn and(a: &Term, b: &Term) -> Term {
    Term::apply("∧", &[a.clone(), b.clone()])
}

fn or(a: &Term, b: &Term) -> Term {
    Term::apply("∨", &[a.clone(), b.clone()])
}

fn entails(a: &Term, b: &Term) -> Sequent {
    [Literal::new(LEFT, a), Literal::new(RIGHT, b)].into()
}

/// Each method derives the sequent in its comment, or a part of it.
pub struct Lemmas<'a, 'b>(pub &'a mut Builder<'b>);

impl Lemmas<'_, '_> {
    /// The principal formula of a GSix rule, with the opposites of what its premises add: of each
    /// formula if the rule branches, and of `added` if it does not.
    pub fn of_rule(&mut self, name: &str, [a, b]: [&Term; 2], added: &Term) -> Result<LineId> {
        let part = added.operands().first().unwrap_or(added);
        match name {
            "∨⇒" | "⇒∧" => {
                let premises = [self.0.axiom(a)?, self.0.axiom(b)?];
                self.0.named_rule(name, &[a, b], &premises)
            }
            "⇒∨" | "∧⇒" => self.on_identity(name, &[a, b], added),
            "¬¬⇒" | "⇒¬¬" => self.on_identity(name, &[a], a),
            "¬∨⇒" => self.negated_join_out(a, b, part),
            "⇒¬∨" => self.negated_join_in(a, b),
            "¬∧⇒" => self.negated_meet_out(a, b),
            "⇒¬∧" => self.negated_meet_in(a, b, part),
            "⇒∇" if added == a => self.0.named_rule("modal 1", &[a], &[]),
            "⇒∇" => {
                let increasing = self.0.named_rule("modal 1", &[a], &[])?;
                let (middle, weaker) =
                    (self.excluded_middle(a)?, self.contrapose(increasing, a, &nabla(a))?);
                self.chain(middle, &not(&nabla(a)), weaker)
            }
            "∇⇒" => self.on_identity("∇", &[&nabla(a)], &nabla(a)),
            "⇒¬∇" => self.excluded_middle(a),
            "¬∇⇒" => self.non_contradiction(a),
            "∇¬∇⇒" => {
                self.non_contradiction(a).and_then(|line| self.0.named_rule("¬∇⇒", &[a], &[line]))
            }
            "⊥⇒" => self.0.named_rule("⊥", &[], &[]),
            "⇒⊤" => self.0.named_rule("⊤", &[], &[]),
            "¬⊤⇒" => self.negated_top(),
            "⇒¬⊥" => self.negated_bottom(),
            // Every other rule is one of those, with ∇ before each formula.
            _ if name.contains('∇') => self
                .of_rule(&name.replace('∇', ""), [a, b], part)
                .and_then(|line| self.under_nabla(line)),
            _ => bail!("({name}) has no translation"),
        }
    }

    /// From Γ ⇒ Σ, ∇Γ ⇒ ∇Σ.
    fn under_nabla(&mut self, mut line: LineId) -> Result<LineId> {
        for literal in self.0.sequent(line).clone().iter().rev() {
            line = match literal.sign {
                LEFT => self.0.named_rule("∇", &[&literal.term], &[line])?,
                _ => self
                    .0
                    .named_rule("modal 1", &[&literal.term], &[])
                    .and_then(|up| self.0.cut(line, literal, up))?,
            };
        }
        Ok(line)
    }

    fn on_identity(&mut self, rule: &str, letters: &[&Term], formula: &Term) -> Result<LineId> {
        let identity = self.0.axiom(formula)?;
        self.0.named_rule(rule, letters, &[identity])
    }

    /// Cuts a formula that `first` has on the right and `second` on the left.
    fn chain(&mut self, first: LineId, formula: &Term, second: LineId) -> Result<LineId> {
        self.0.cut(first, &Literal::new(RIGHT, formula), second)
    }

    /// From a part of a ⇒ b, ¬b ⇒ ¬a.
    fn contrapose(&mut self, line: LineId, a: &Term, b: &Term) -> Result<LineId> {
        let whole = self.0.weaken(line, entails(a, b))?;
        self.0.named_rule("¬", &[a, b], &[whole])
    }

    /// From a part of ¬a ⇒ b, ¬b ⇒ a.
    pub fn swap_left(&mut self, line: LineId, a: &Term, b: &Term) -> Result<LineId> {
        let (doubled, out) =
            (self.contrapose(line, &not(a), b)?, self.on_identity("¬¬⇒", &[a], a)?);
        self.chain(doubled, &not(&not(a)), out)
    }

    /// From a part of a ⇒ ¬b, b ⇒ ¬a.
    pub fn swap_right(&mut self, line: LineId, a: &Term, b: &Term) -> Result<LineId> {
        let (into, doubled) =
            (self.on_identity("⇒¬¬", &[b], b)?, self.contrapose(line, a, &not(b))?);
        self.chain(into, &not(&not(b)), doubled)
    }

    /// ¬(a ∨ b) ⇒ ¬part
    fn negated_join_out(&mut self, a: &Term, b: &Term, part: &Term) -> Result<LineId> {
        let line = self.on_identity("⇒∨", &[a, b], part)?;
        self.contrapose(line, part, &or(a, b))
    }

    /// ¬part ⇒ ¬(a ∧ b)
    fn negated_meet_in(&mut self, a: &Term, b: &Term, part: &Term) -> Result<LineId> {
        let line = self.on_identity("∧⇒", &[a, b], part)?;
        self.contrapose(line, &and(a, b), part)
    }

    /// ¬a, ¬b ⇒ ¬(a ∨ b)
    fn negated_join_in(&mut self, a: &Term, b: &Term) -> Result<LineId> {
        let (negations, meet) = ([&not(a), &not(b)], and(&not(a), &not(b)));
        let mut case = |part: &Term| {
            let line = self.on_identity("∧⇒", &negations, &not(part))?;
            self.swap_right(line, &meet, part)
        };
        let cases = [case(a)?, case(b)?];
        let joined = self.0.named_rule("∨⇒", &[a, b], &cases)?;
        let (both, swapped) =
            (self.of_rule("⇒∧", negations, a)?, self.swap_right(joined, &or(a, b), &meet)?);
        self.chain(both, &meet, swapped)
    }

    /// ¬(a ∧ b) ⇒ ¬a, ¬b
    fn negated_meet_out(&mut self, a: &Term, b: &Term) -> Result<LineId> {
        let (negations, join) = ([&not(a), &not(b)], or(&not(a), &not(b)));
        let mut case = |part: &Term| {
            let line = self.on_identity("⇒∨", &negations, &not(part))?;
            self.swap_left(line, part, &join)
        };
        let cases = [case(a)?, case(b)?];
        let met = self.0.named_rule("⇒∧", &[a, b], &cases)?;
        let (swapped, either) =
            (self.swap_left(met, &join, &and(a, b))?, self.of_rule("∨⇒", negations, a)?);
        self.chain(swapped, &join, either)
    }

    /// ⇒ ∇a, ¬∇a
    fn excluded_middle(&mut self, a: &Term) -> Result<LineId> {
        let [yes, no] = [nabla(a), not(&nabla(a))];
        let (axiom, either) =
            (self.0.named_rule("modal 2", &[a], &[])?, self.of_rule("∨⇒", [&yes, &no], a)?);
        self.chain(axiom, &or(&yes, &no), either)
    }

    /// ∇a, ¬∇a ⇒
    fn non_contradiction(&mut self, a: &Term) -> Result<LineId> {
        let ([yes, no], top) = ([nabla(a), not(&nabla(a))], Term::apply("⊤", &[]));
        let axiom = self.0.named_rule("modal 2", &[a], &[])?;
        let (denied, absurd) = (self.contrapose(axiom, &top, &or(&yes, &no))?, self.negated_top()?);
        let (neither, refuted) =
            (self.negated_join_in(&yes, &no)?, self.chain(denied, &not(&top), absurd)?);
        let (doubled, clash) = (
            self.on_identity("⇒¬¬", &[&yes], &yes)?,
            self.chain(neither, &not(&or(&yes, &no)), refuted)?,
        );
        self.chain(doubled, &not(&no), clash)
    }

    /// ¬⊤ ⇒
    fn negated_top(&mut self) -> Result<LineId> {
        let [bottom, top] = ["⊥", "⊤"].map(|constant| Term::apply(constant, &[]));
        let (truth, falsity) =
            (self.0.named_rule("⊤", &[], &[])?, self.0.named_rule("⊥", &[], &[])?);
        let swapped = self.swap_left(truth, &bottom, &top)?;
        self.chain(swapped, &bottom, falsity)
    }

    /// ⇒ ¬⊥
    fn negated_bottom(&mut self) -> Result<LineId> {
        let [bottom, top] = ["⊥", "⊤"].map(|constant| Term::apply(constant, &[]));
        let (truth, falsity) =
            (self.0.named_rule("⊤", &[], &[])?, self.0.named_rule("⊥", &[], &[])?);
        let swapped = self.swap_right(falsity, &bottom, &top)?;
        self.chain(truth, &top, swapped)
    }
}

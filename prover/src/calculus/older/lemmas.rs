//! Derives in 𝔖 what each rule of GSix says. So every rule of GSix is derivable there, with cut.
//!
//! Lines are shown in the order in which they are built, so the order of the statements matters.

use crate::calculus::builder::Builder;
use crate::calculus::sequent::{LEFT, Literal, RIGHT, Sequent};
use crate::calculus::validated::LineId;
use crate::syntax::term::Term;
use anyhow::{Result, bail};
use std::slice::from_ref;

fn top() -> Term {
    Term::apply("⊤", &[])
}

fn bottom() -> Term {
    Term::apply("⊥", &[])
}

fn not(a: &Term) -> Term {
    Term::apply("¬", from_ref(a))
}

fn nabla(a: &Term) -> Term {
    Term::apply("∇", from_ref(a))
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
pub struct Lemmas<'a, 'b> {
    builder: &'a mut Builder<'b>,
}

impl<'a, 'b> Lemmas<'a, 'b> {
    pub fn new(builder: &'a mut Builder<'b>) -> Self {
        Self { builder }
    }

    /// Derives the principal formula of a GSix rule, with the opposites of what its premises add: of
    /// each such formula if the rule branches, and of `added` alone if it does not.
    pub fn of_rule(&mut self, name: &str, [a, b]: [&Term; 2], added: &Term) -> Result<LineId> {
        // The rules that use this add a formula under ¬ or ∇, and this is what stands under it.
        let part = added.operands().first().unwrap_or(added);
        match name {
            "∨⇒" | "⇒∧" => self.on_identities(name, a, b),
            "⇒∨" | "∧⇒" => self.on_identity(name, &[a, b], added),
            "¬¬⇒" | "⇒¬¬" => self.on_identity(name, &[a], a),
            "¬∨⇒" => self.negated_join_out(a, b, part),
            "⇒¬∨" => self.negated_join_in(a, b),
            "¬∧⇒" => self.negated_meet_out(a, b),
            "⇒¬∧" => self.negated_meet_in(a, b, part),
            "⇒∇" if added == a => self.increasing(a),
            "⇒∇" => self.possible_or_false(a),
            "∇⇒" => self.on_identity("∇", &[&nabla(a)], &nabla(a)),
            "⇒¬∇" => self.excluded_middle(a),
            "¬∇⇒" => self.non_contradiction(a),
            "∇¬∇⇒" => {
                let line = self.non_contradiction(a)?;
                self.builder.named_rule("¬∇⇒", &[a], &[line])
            }
            "⊥⇒" => self.builder.named_rule("⊥", &[], &[]),
            "⇒⊤" => self.builder.named_rule("⊤", &[], &[]),
            "¬⊤⇒" => self.negated_top(),
            "⇒¬⊥" => self.negated_bottom(),
            // Every other rule is one of those, with ∇ before each formula.
            _ if name.contains('∇') => {
                let line = self.of_rule(&name.replace('∇', ""), [a, b], part)?;
                self.under_nabla(line)
            }
            _ => bail!("({name}) has no translation"),
        }
    }

    /// Derives ∇Γ ⇒ ∇Σ from Γ ⇒ Σ.
    fn under_nabla(&mut self, mut line: LineId) -> Result<LineId> {
        // The right side goes first, since (∇) allows only ∇-formulas there.
        for literal in self.builder.sequent(line).clone().iter().rev() {
            if literal.sign == LEFT {
                line = self.builder.named_rule("∇", &[&literal.term], &[line])?;
            } else {
                let increasing = self.increasing(&literal.term)?;
                line = self.builder.cut(line, literal, increasing)?;
            }
        }
        Ok(line)
    }

    /// Applies a rule to `formula ⇒ formula`.
    fn on_identity(&mut self, rule: &str, letters: &[&Term], formula: &Term) -> Result<LineId> {
        let identity = self.builder.axiom(formula)?;
        self.builder.named_rule(rule, letters, &[identity])
    }

    /// Applies a branching rule to `a ⇒ a` and `b ⇒ b`.
    fn on_identities(&mut self, rule: &str, a: &Term, b: &Term) -> Result<LineId> {
        let premises = [self.builder.axiom(a)?, self.builder.axiom(b)?];
        self.builder.named_rule(rule, &[a, b], &premises)
    }

    /// Cuts a formula that `first` has on the right and `second` on the left.
    fn chain(&mut self, first: LineId, formula: &Term, second: LineId) -> Result<LineId> {
        self.builder.cut(first, &Literal::new(RIGHT, formula), second)
    }

    /// Derives ¬b ⇒ ¬a from a part of a ⇒ b.
    fn contrapose(&mut self, line: LineId, a: &Term, b: &Term) -> Result<LineId> {
        let whole = self.builder.weaken(line, entails(a, b))?;
        self.builder.named_rule("¬", &[a, b], &[whole])
    }

    /// Derives ¬b ⇒ a from a part of ¬a ⇒ b.
    pub fn swap_left(&mut self, line: LineId, a: &Term, b: &Term) -> Result<LineId> {
        let doubled = self.contrapose(line, &not(a), b)?;
        let elimination = self.on_identity("¬¬⇒", &[a], a)?;
        self.chain(doubled, &not(&not(a)), elimination)
    }

    /// Derives b ⇒ ¬a from a part of a ⇒ ¬b.
    pub fn swap_right(&mut self, line: LineId, a: &Term, b: &Term) -> Result<LineId> {
        let introduction = self.on_identity("⇒¬¬", &[b], b)?;
        let doubled = self.contrapose(line, a, &not(b))?;
        self.chain(introduction, &not(&not(b)), doubled)
    }

    /// Derives ¬(a ∨ b) ⇒ ¬part, where the part is a or b.
    fn negated_join_out(&mut self, a: &Term, b: &Term, part: &Term) -> Result<LineId> {
        let line = self.on_identity("⇒∨", &[a, b], part)?;
        self.contrapose(line, part, &or(a, b))
    }

    /// Derives ¬part ⇒ ¬(a ∧ b), where the part is a or b.
    fn negated_meet_in(&mut self, a: &Term, b: &Term, part: &Term) -> Result<LineId> {
        let line = self.on_identity("∧⇒", &[a, b], part)?;
        self.contrapose(line, &and(a, b), part)
    }

    /// Derives ¬a, ¬b ⇒ ¬(a ∨ b).
    fn negated_join_in(&mut self, a: &Term, b: &Term) -> Result<LineId> {
        let [not_a, not_b] = [a, b].map(not);
        let meet = and(&not_a, &not_b);
        let mut case = |part: &Term| {
            let line = self.on_identity("∧⇒", &[&not_a, &not_b], &not(part))?;
            self.swap_right(line, &meet, part)
        };
        let cases = [case(a)?, case(b)?];
        let joined = self.builder.named_rule("∨⇒", &[a, b], &cases)?;
        let both = self.on_identities("⇒∧", &not_a, &not_b)?;
        let swapped = self.swap_right(joined, &or(a, b), &meet)?;
        self.chain(both, &meet, swapped)
    }

    /// Derives ¬(a ∧ b) ⇒ ¬a, ¬b.
    fn negated_meet_out(&mut self, a: &Term, b: &Term) -> Result<LineId> {
        let [not_a, not_b] = [a, b].map(not);
        let join = or(&not_a, &not_b);
        let mut case = |part: &Term| {
            let line = self.on_identity("⇒∨", &[&not_a, &not_b], &not(part))?;
            self.swap_left(line, part, &join)
        };
        let cases = [case(a)?, case(b)?];
        let met = self.builder.named_rule("⇒∧", &[a, b], &cases)?;
        let swapped = self.swap_left(met, &join, &and(a, b))?;
        let either = self.on_identities("∨⇒", &not_a, &not_b)?;
        self.chain(swapped, &join, either)
    }

    /// Derives a ⇒ ∇a.
    fn increasing(&mut self, a: &Term) -> Result<LineId> {
        self.builder.named_rule("modal 1", &[a], &[])
    }

    /// Derives ⇒ ∇a, ¬a.
    fn possible_or_false(&mut self, a: &Term) -> Result<LineId> {
        let increasing = self.increasing(a)?;
        let middle = self.excluded_middle(a)?;
        let contraposed = self.contrapose(increasing, a, &nabla(a))?;
        self.chain(middle, &not(&nabla(a)), contraposed)
    }

    /// Derives ⇒ ∇a, ¬∇a.
    fn excluded_middle(&mut self, a: &Term) -> Result<LineId> {
        let possible = nabla(a);
        let impossible = not(&possible);
        let axiom = self.builder.named_rule("modal 2", &[a], &[])?;
        let either = self.on_identities("∨⇒", &possible, &impossible)?;
        self.chain(axiom, &or(&possible, &impossible), either)
    }

    /// Derives `∇a, ¬∇a ⇒`.
    fn non_contradiction(&mut self, a: &Term) -> Result<LineId> {
        let possible = nabla(a);
        let impossible = not(&possible);
        let middle = or(&possible, &impossible);
        let axiom = self.builder.named_rule("modal 2", &[a], &[])?;
        let denied = self.contrapose(axiom, &top(), &middle)?;
        let absurd = self.negated_top()?;
        let neither = self.negated_join_in(&possible, &impossible)?;
        let refuted = self.chain(denied, &not(&top()), absurd)?;
        let doubled = self.on_identity("⇒¬¬", &[&possible], &possible)?;
        let clash = self.chain(neither, &not(&middle), refuted)?;
        self.chain(doubled, &not(&impossible), clash)
    }

    /// Derives `¬⊤ ⇒`.
    fn negated_top(&mut self) -> Result<LineId> {
        let truth = self.builder.named_rule("⊤", &[], &[])?;
        let falsity = self.builder.named_rule("⊥", &[], &[])?;
        let swapped = self.swap_left(truth, &bottom(), &top())?;
        self.chain(swapped, &bottom(), falsity)
    }

    /// Derives ⇒ ¬⊥.
    fn negated_bottom(&mut self) -> Result<LineId> {
        let truth = self.builder.named_rule("⊤", &[], &[])?;
        let falsity = self.builder.named_rule("⊥", &[], &[])?;
        let swapped = self.swap_right(falsity, &bottom(), &top())?;
        self.chain(truth, &top(), swapped)
    }
}

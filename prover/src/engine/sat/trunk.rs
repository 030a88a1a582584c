//! What the non-branching rules add at the root. The solver never sees these formulas.

use crate::engine::closure::{Closure, Expansion};
use crate::proof::steps::Derivation;
use gsix_check::{Formula, Node, Side, Signed};

pub struct Trunk<'a> {
    pub closure: &'a Closure<'a>,
    /// Each member, after the one whose rule adds it.
    pub members: Vec<(Signed, Option<Signed>)>,
    contains: Vec<bool>,
    /// A variable p has here the formula `⇒ ∇(p ∧ ¬p)` if the trunk has it, as it does under `∘p
    /// ⇒`. Then p is classical: 0 or 1 in any countermodel.
    witnesses: Vec<Option<Signed>>,
}

impl<'a> Trunk<'a> {
    pub fn new(closure: &'a Closure) -> Self {
        let contains = vec![false; closure.signed_count()];
        let witnesses = vec![None; closure.sequent.formulas.nodes().len()];
        let mut trunk = Self { closure, members: Vec::new(), contains, witnesses };
        closure.sequent.signed().for_each(|signed| trunk.add(signed, None));
        let mut next = 0;
        while let Some(&(parent, _)) = trunk.members.get(next) {
            if let Expansion::Both(_, children) = closure.expansion(parent) {
                children.into_iter().for_each(|child| trunk.add(child, Some(parent)));
            }
            if let Some(variable) = trunk.witnessed(parent) {
                trunk.witnesses[variable.index()] = Some(parent);
            }
            next += 1;
        }
        trunk
    }

    fn add(&mut self, signed: Signed, parent: Option<Signed>) {
        if !std::mem::replace(&mut self.contains[signed.index()], true) {
            self.members.push((signed, parent));
        }
    }

    pub fn contains(&self, signed: Signed) -> bool {
        self.contains[signed.index()]
    }

    pub fn witness(&self, variable: Formula) -> Option<Signed> {
        self.witnesses[variable.index()]
    }

    /// p, given `⇒ ∇(p ∧ ¬p)`.
    pub fn witnessed(&self, signed: Signed) -> Option<Formula> {
        let node = |formula| self.closure.sequent.formulas.node(formula);
        let Node::Nabla(inner) = node(signed.formula()) else { return None };
        let Node::And(p, negation) = node(inner) else { return None };
        let fits = matches!(node(p), Node::Variable(_)) && node(negation) == Node::Not(p);
        (fits && signed.side() == Side::Right).then_some(p)
    }

    /// Given p, ¬p, ∇p or ∇¬p with p classical, returns p on the side on which it says the same.
    pub fn classical_form(&self, signed: Signed) -> Option<Signed> {
        let node = |signed: Signed| self.closure.sequent.formulas.node(signed.formula());
        let mut form = signed;
        if let Node::Nabla(operand) = node(form) {
            form = Signed::new(form.side(), operand);
        }
        if let Node::Not(operand) = node(form) {
            form = Signed::new(form.side(), operand).opposite();
        }
        self.witness(form.formula()).map(|_| form)
    }

    /// Closes a goal that has `⇒ ∇p` or `⇒ ∇¬p`, and one formula that contradicts it. The first
    /// gives ¬p ⇒ p; the second gives ¬¬p ⇒ ¬p, and then p ⇒.
    pub fn close_case(&self, case: Signed, present: &[Signed], steps: &mut Derivation) {
        let mut added = [case; 2];
        loop {
            if let Some(both) = added.iter().find(|signed| present.contains(&signed.opposite())) {
                return steps.identity(both.formula());
            }
            let Expansion::Both(rule, next) = self.closure.expansion(added[0]) else { return };
            steps.rule(rule, added[0].formula());
            added = next;
        }
    }

    /// Writes the rules that lead to the needed members. Returns the goal after them, as marks.
    pub fn write(&self, mut needed: Vec<bool>, steps: &mut Derivation) -> Vec<bool> {
        let mut applied = vec![false; needed.len()];
        for &(member, parent) in self.members.iter().rev() {
            if let Some(parent) = parent.filter(|_| needed[member.index()]) {
                (needed[parent.index()], applied[parent.index()]) = (true, true);
            }
        }
        let mut in_goal = vec![false; needed.len()];
        for &(member, parent) in &self.members {
            in_goal[member.index()] |= parent.is_none();
            if let (true, Expansion::Both(rule, added)) =
                (applied[member.index()], self.closure.expansion(member))
            {
                steps.rule(rule, member.formula());
                added.iter().for_each(|child| in_goal[child.index()] = true);
            }
        }
        in_goal
    }
}

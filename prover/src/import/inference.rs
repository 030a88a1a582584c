//! Finds the inference that a line of a written derivation stands for, or says why there is none.
//!
//! A line names its rule but not its principal formula. As sides are sets, the principal formula
//! may stay in the premises or vanish, and a premise may lack part of the context.

use crate::proof::derivation::RuleCode;
use crate::proof::graph::{Graph, Inference, ProofId};
use crate::statement::SHOWN_BYTES;
use gsix_check::{Formula, Formulas, Side, Signed};

/// The rules that the paper also uses in their form before Principle 4, with the premise
/// ¬α ⇒ α, ∇α. That form is the rule followed by (⇒∇).
const WITH_EARLIER_FORM: [&str; 2] = ["¬∇⇒", "∇¬∇⇒"];

#[derive(Clone, Copy)]
pub enum Label {
    Identity,
    /// On one side, or on either.
    Weakening(Option<Side>),
    /// It changes only how a formula is written.
    Unfolding,
    Cut,
    Rule(RuleCode),
}

pub struct Checked {
    /// Sorted.
    formulas: Vec<Signed>,
    pub proof: ProofId,
}

#[derive(Default)]
pub struct Lines {
    pub graph: Graph,
}

/// The formulas of `part` that the sorted `whole` lacks.
fn beyond(part: &[Signed], whole: &[Signed]) -> Vec<Signed> {
    part.iter().copied().filter(|signed| whole.binary_search(signed).is_err()).collect()
}

fn quote(table: &Formulas, part: &[Signed]) -> String {
    format!("`{}`", table.print(part, "⇒", SHOWN_BYTES))
}

impl Lines {
    /// Also returns a note, if the step is not quite one of Table 2.
    pub fn check(
        &mut self,
        table: &mut Formulas,
        label: Label,
        premises: &[&Checked],
        mut formulas: Vec<Signed>,
    ) -> Result<(Checked, Option<String>), String> {
        formulas.sort_unstable();
        let expected = match label {
            Label::Identity => 0,
            Label::Weakening(_) | Label::Unfolding => 1,
            Label::Cut => 2,
            Label::Rule(code) => code.rule().premises.len(),
        };
        if premises.len() != expected {
            return Err(format!(
                "expected {expected} premises for this rule, found {}",
                premises.len()
            ));
        }
        let (proof, note) = match label {
            Label::Identity => (self.identity(&formulas)?, None),
            Label::Weakening(side) => (weakening(table, side, premises[0], &formulas)?, None),
            Label::Unfolding => {
                let reason = |_| {
                    "expected (def) to keep each formula, but for how it is written".to_string()
                };
                (weakening(table, None, premises[0], &formulas).map_err(reason)?, None)
            }
            Label::Cut => (self.cut(table, premises, &formulas)?, None),
            Label::Rule(code) => self.rule(table, code, premises, &formulas)?,
        };
        Ok((Checked { formulas, proof }, note))
    }

    fn identity(&mut self, formulas: &[Signed]) -> Result<ProofId, String> {
        let both = formulas.windows(2).find(|pair| pair[0].opposite() == pair[1]);
        let both = both.ok_or("expected a formula on both sides, found none")?;
        Ok(self.graph.add(Inference::Identity(both[0].formula())))
    }

    fn cut(
        &mut self,
        table: &Formulas,
        premises: &[&Checked],
        formulas: &[Signed],
    ) -> Result<ProofId, String> {
        let extra = [0, 1].map(|k| beyond(&premises[k].formulas, formulas));
        for [right, left] in [[0, 1], [1, 0]] {
            let fits = |&&cut: &&Signed| {
                cut.side() == Side::Right
                    && premises[left].formulas.binary_search(&cut.opposite()).is_ok()
                    && extra[right].iter().all(|&signed| signed == cut)
                    && extra[left].iter().all(|&signed| signed == cut.opposite())
            };
            if let Some(cut) = premises[right].formulas.iter().find(fits) {
                let proofs = [premises[right].proof, premises[left].proof];
                return Ok(self.graph.add(Inference::Cut(cut.formula(), proofs)));
            }
        }
        let [first, second] = extra.map(|part| quote(table, &part));
        Err(format!(
            "expected the premises of (cut) to add one formula on opposite sides, found that they add {first} and {second}"
        ))
    }

    fn rule(
        &mut self,
        table: &mut Formulas,
        code: RuleCode,
        premises: &[&Checked],
        formulas: &[Signed],
    ) -> Result<(ProofId, Option<String>), String> {
        let rule = code.rule();
        let extra =
            Vec::from_iter(premises.iter().map(|premise| beyond(&premise.formulas, formulas)));
        let mut reason = None;
        for principal in formulas.iter().filter(|s| s.side() == rule.side()).map(|s| s.formula()) {
            let Some(added) = instance(table, code, principal)? else { continue };
            let count = premises.len();
            for order in [[0, 1], [1, 0]].iter().take(count.max(1)) {
                let fits = |k: usize| follows(premises[order[k]], &extra[order[k]], &added[k]);
                if (0..count).all(fits) {
                    let proofs = order.map(|k| premises.get(k).map_or(0, |premise| premise.proof));
                    return Ok((self.graph.add(Inference::Rule(code, principal, proofs)), None));
                }
            }
            if WITH_EARLIER_FORM.contains(&rule.name)
                && let Some(nabla) = RuleCode::named("⇒∇")
                && let Some(more) = instance(table, nabla, added[0][0].formula())?
                && follows(premises[0], &extra[0], &[&added[0][..], &more[0]].concat())
            {
                let above = self.graph.add(Inference::Rule(
                    nabla,
                    added[0][0].formula(),
                    [premises[0].proof; 2],
                ));
                let note = format!(
                    "({0}) is in its form before Principle 4, and is read as ({0}) with (⇒∇)",
                    rule.name
                );
                return Ok((
                    self.graph.add(Inference::Rule(code, principal, [above; 2])),
                    Some(note),
                ));
            }
            reason.get_or_insert_with(|| {
                let list = |parts: Vec<&[Signed]>| Vec::from_iter(parts.into_iter().map(|part| quote(table, part))).join(" and ");
                let on = quote(table, &[Signed::new(rule.side(), principal)]);
                let (wanted, found) = (list(added.iter().map(|p| &p[..]).collect()), list(extra.iter().map(|p| &p[..]).collect()));
                format!("expected the premises of ({}) on {on} to add {wanted}, found that they add {found}", rule.name)
            });
        }
        Err(reason.unwrap_or_else(|| {
            format!(
                "expected a formula of the form `{}` for ({}), found none",
                rule.conclusion, rule.name
            )
        }))
    }
}

/// A premise must use some of what the rule adds, and have nothing else that the line lacks.
fn follows(premise: &Checked, extra: &[Signed], added: &[Signed]) -> bool {
    extra.iter().all(|signed| added.contains(signed))
        && added.iter().any(|signed| premise.formulas.binary_search(signed).is_ok())
}

type Premises = Vec<Box<[Signed]>>;

fn instance(
    table: &mut Formulas,
    code: RuleCode,
    principal: Formula,
) -> Result<Option<Premises>, String> {
    let letters = code.rule().letters(table, principal);
    let premises = letters.map(|letters| code.rule().instances(letters, |node| table.intern(node)));
    premises.transpose().map_err(|error| error.to_string())
}

fn weakening(
    table: &Formulas,
    side: Option<Side>,
    premise: &Checked,
    formulas: &[Signed],
) -> Result<ProofId, String> {
    let lost = beyond(&premise.formulas, formulas);
    if !lost.is_empty() {
        return Err(format!(
            "expected a weakening to keep every formula, found that it drops {}",
            quote(table, &lost)
        ));
    }
    let mut misplaced = beyond(formulas, &premise.formulas);
    misplaced.retain(|signed| side.is_some_and(|side| side != signed.side()));
    if !misplaced.is_empty() {
        return Err(format!(
            "expected a weakening on one side, found that it adds {}",
            quote(table, &misplaced)
        ));
    }
    Ok(premise.proof)
}

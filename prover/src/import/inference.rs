//! Finds the inference that a line of a written derivation stands for, or says why there is none.
//!
//! A line names its rule but not its principal formula. As sides are sets, the principal formula
//! may stay in the premises or vanish, and a premise may lack part of the context.

use crate::proof::graph::{Graph, Inference, ProofId};
use crate::proof::steps::RuleCode;
use crate::syntax::excerpt::SHOWN_BYTES;
use crate::syntax::label::Structural;
use gsix_check::{Formula, Formulas, Side, Signed};

/// The paper also uses these rules in their form before Principle 4, with the premise
/// ¬α ⇒ α, ∇α. That form is the rule followed by (⇒∇).
const WITH_EARLIER_FORM: [&str; 2] = ["¬∇⇒", "∇¬∇⇒"];

#[derive(Clone, Copy)]
pub enum Label {
    Structural(Structural),
    Rule(RuleCode),
}

impl Label {
    fn premise_count(self) -> usize {
        match self {
            Self::Structural(Structural::Identity) => 0,
            Self::Structural(Structural::Weakening(_) | Structural::Unfolding) => 1,
            Self::Structural(Structural::Cut) => 2,
            Self::Rule(code) => code.rule().premises.len(),
        }
    }
}

/// A line that follows from the lines that it cites.
pub struct Checked {
    /// The formulas of its sequent are sorted.
    formulas: Vec<Signed>,
    pub proof: ProofId,
    /// A step that is not quite one of Table 2 has a note on how it was read.
    pub note: Option<String>,
}

/// The inferences of the lines that have been checked so far.
#[derive(Default)]
pub struct Inferences {
    pub graph: Graph,
}

/// Returns the formulas of `part` that the sorted `whole` lacks.
fn beyond(part: &[Signed], whole: &[Signed]) -> Vec<Signed> {
    part.iter().copied().filter(|signed| whole.binary_search(signed).is_err()).collect()
}

fn quote(table: &Formulas, part: &[Signed]) -> String {
    format!("`{}`", table.print(part, "⇒", SHOWN_BYTES))
}

/// Quotes what each premise adds.
fn quote_each(table: &Formulas, parts: &[impl AsRef<[Signed]>]) -> String {
    Vec::from_iter(parts.iter().map(|part| quote(table, part.as_ref()))).join(" and ")
}

impl Inferences {
    /// Adds the inference that leads from the premises to these formulas, or says why there is none.
    pub fn check(
        &mut self,
        table: &mut Formulas,
        label: Label,
        premises: &[&Checked],
        mut formulas: Vec<Signed>,
    ) -> Result<Checked, String> {
        formulas.sort_unstable();
        let (expected, found) = (label.premise_count(), premises.len());
        if found != expected {
            return Err(format!("expected {expected} premises for this rule, found {found}"));
        }
        let structural = match label {
            Label::Rule(code) => return self.rule(table, code, premises, formulas),
            Label::Structural(structural) => structural,
        };
        let proof = match structural {
            Structural::Identity => self.identity(&formulas)?,
            Structural::Weakening(side) => weakening(table, side, premises[0], &formulas)?,
            Structural::Unfolding => weakening(table, None, premises[0], &formulas)
                .map_err(|_| "expected (def) to keep each formula, but for how it is written")?,
            Structural::Cut => self.cut(table, premises, &formulas)?,
        };
        Ok(Checked { formulas, proof, note: None })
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
        formulas: Vec<Signed>,
    ) -> Result<Checked, String> {
        let rule = code.rule();
        let extra =
            Vec::from_iter(premises.iter().map(|premise| beyond(&premise.formulas, &formulas)));
        let mut first_mismatch = None;
        for &signed in formulas.iter().filter(|signed| signed.side() == rule.side()) {
            let principal = signed.formula();
            let Some(added) = instance(table, code, principal)? else { continue };
            if let Some(proofs) = in_fitting_order(premises, &extra, &added) {
                let proof = self.graph.add(Inference::Rule(code, principal, proofs));
                return Ok(Checked { formulas, proof, note: None });
            }
            if WITH_EARLIER_FORM.contains(&rule.name)
                && let Some(above) = self.with_nabla(table, premises[0], &extra[0], &added[0])?
            {
                let proof = self.graph.add(Inference::Rule(code, principal, [above; 2]));
                let note = format!(
                    "({0}) is in its form before Principle 4, and is read as ({0}) with (⇒∇)",
                    rule.name
                );
                return Ok(Checked { formulas, proof, note: Some(note) });
            }
            first_mismatch.get_or_insert_with(|| {
                format!(
                    "expected the premises of ({}) on {} to add {}, found that they add {}",
                    rule.name,
                    quote(table, &[signed]),
                    quote_each(table, &added),
                    quote_each(table, &extra)
                )
            });
        }
        Err(first_mismatch.unwrap_or_else(|| {
            format!(
                "expected a formula of the form `{}` for ({}), found none",
                rule.conclusion, rule.name
            )
        }))
    }

    /// Adds the step of (⇒∇) that leads from a premise in the earlier form of a rule to the premise
    /// of its present form, which adds `added`. Returns `None` if the premise is in neither form.
    fn with_nabla(
        &mut self,
        table: &mut Formulas,
        premise: &Checked,
        extra: &[Signed],
        added: &[Signed],
    ) -> Result<Option<ProofId>, String> {
        let Some(nabla) = RuleCode::named("⇒∇") else { return Ok(None) };
        let principal = added[0].formula();
        let Some(more) = instance(table, nabla, principal)? else { return Ok(None) };
        if !follows(premise, extra, &[added, &more[0]].concat()) {
            return Ok(None);
        }
        Ok(Some(self.graph.add(Inference::Rule(nabla, principal, [premise.proof; 2]))))
    }
}

/// Returns the proofs of the premises in the rule's order, if they fit the rule in some order.
/// `extra` has what each premise has beyond the line, and `added` what the rule adds to each.
fn in_fitting_order(
    premises: &[&Checked],
    extra: &[Vec<Signed>],
    added: &Premises,
) -> Option<[ProofId; 2]> {
    let fits =
        |given: usize, of_rule: usize| follows(premises[given], &extra[given], &added[of_rule]);
    // An inference has room for two premises, and ignores those that its rule does not have.
    const UNUSED: ProofId = 0;
    match premises {
        [] => Some([UNUSED; 2]),
        [only] if fits(0, 0) => Some([only.proof, UNUSED]),
        [first, second] if fits(0, 0) && fits(1, 1) => Some([first.proof, second.proof]),
        [first, second] if fits(1, 0) && fits(0, 1) => Some([second.proof, first.proof]),
        _ => None,
    }
}

/// A premise must use some of what the rule adds, and have nothing else that the line lacks.
fn follows(premise: &Checked, extra: &[Signed], added: &[Signed]) -> bool {
    extra.iter().all(|signed| added.contains(signed))
        && added.iter().any(|signed| premise.formulas.binary_search(signed).is_ok())
}

/// What a rule adds to each of its premises.
type Premises = Vec<Box<[Signed]>>;

/// Applies a rule to a principal formula. Returns `None` if the formula does not have its form.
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

//! Rewrites a proof in the paper's own rules: each sequent has only the formulas that its subproof
//! uses, the premises of a rule share its context, and weakening is written out.

use super::figure::{Figure, Line};
use super::proof::{Part, Proof, Selection};
use super::summary;
use crate::proof::graph::{Inference, ProofId};
use gsix_check::{Formula, Side, Signed};
use rustc_hash::FxHashMap;

/// How much a format can take.
#[derive(Clone, Copy)]
pub struct Budget {
    pub lines: usize,
    pub bytes: usize,
    pub sequent_bytes: usize,
}

pub struct TooLarge;

pub fn figure(proof: &Proof, selection: Selection, budget: Budget) -> Result<Figure, TooLarge> {
    let root_formulas = Vec::from_iter(proof.verified.sequent().signed());
    let mut builder = Builder {
        proof,
        budget,
        ranks: root_formulas.iter().copied().zip(0..).collect(),
        texts: FxHashMap::default(),
        figure: Figure::default(),
        sequents: Vec::new(),
        lines: FxHashMap::default(),
    };
    let cited = cited_lemmas(proof, &selection);
    for id in in_postorder(proof, selection.root, &cited, budget.lines)? {
        let line = match cited.get(&id) {
            Some(&index) => {
                let rule = format!("(lemma {})", index + 1);
                builder.add(proof.statements[index].into(), &[], rule, Vec::new())?
            }
            None => builder.infer(&proof.graph[id])?,
        };
        builder.lines.insert(id, line);
    }
    if selection.part == Part::Whole {
        builder.weaken(builder.lines[&selection.root], root_formulas)?;
    }
    builder.figure.caption = caption(proof, selection.part);
    Ok(builder.figure)
}

fn caption(proof: &Proof, part: Part) -> Vec<String> {
    let cited = "A cited lemma stands as it is stated, without the formulas of the goal around it.";
    let mut caption = vec![summary::headline(&proof.verified)];
    caption.extend(match part {
        Part::Whole => None,
        Part::Lemma(0) => Some(format!("This is the main proof only. {cited}")),
        Part::Lemma(number) => Some(format!("This is the proof of lemma {number} only. {cited}")),
        Part::Step(number) => Some(format!("This is the subproof at step {number} only. {cited}")),
    });
    caption
}

/// The proofs at which a partial view stops, each with the index of its lemma.
fn cited_lemmas(proof: &Proof, selection: &Selection) -> FxHashMap<ProofId, usize> {
    let lemmas = proof.lemmas.iter().copied().zip(0..proof.lemmas.len()).rev();
    let is_cited = |&(id, _): &(ProofId, _)| selection.part != Part::Whole && id != selection.root;
    lemmas.filter(is_cited).collect()
}

/// Each inference once, after its premises, the first premise first.
fn in_postorder(
    proof: &Proof,
    root: ProofId,
    cited: &FxHashMap<ProofId, usize>,
    most: usize,
) -> Result<Vec<ProofId>, TooLarge> {
    let (mut order, mut pending) = (Vec::new(), vec![(root, false)]);
    let mut seen = rustc_hash::FxHashSet::default();
    while let Some((id, premises_done)) = pending.pop() {
        if premises_done {
            order.push(id);
        } else if seen.insert(id) {
            pending.push((id, true));
            let premises = if cited.contains_key(&id) { &[] } else { proof.graph[id].premises() };
            pending.extend(premises.iter().rev().map(|&premise| (premise, false)));
        }
        if seen.len() > most {
            return Err(TooLarge);
        }
    }
    Ok(order)
}

struct Builder<'a> {
    proof: &'a Proof,
    budget: Budget,
    /// The root's formulas come first in a line, in their order.
    ranks: FxHashMap<Signed, usize>,
    texts: FxHashMap<Formula, String>,
    figure: Figure,
    sequents: Vec<Vec<Signed>>,
    lines: FxHashMap<ProofId, usize>,
}

impl Builder<'_> {
    fn infer(&mut self, inference: &Inference) -> Result<usize, TooLarge> {
        let added = inference.added(&self.proof.verified.sequent().formulas);
        let premises =
            inference.premises().iter().map(|premise| self.lines[premise]).zip(added.iter());
        let premises = Vec::from_iter(premises);
        let mut context = Vec::new();
        for &(line, added) in &premises {
            context.extend(self.sequents[line].iter().filter(|signed| !added.contains(signed)));
        }
        let mut lines = Vec::new();
        for (line, added) in premises {
            lines.push(self.weaken(line, [&context[..], added].concat())?);
        }
        let name = match inference {
            Inference::Identity(_) => "id",
            Inference::Rule(code, ..) => code.rule().name,
            Inference::Cut(..) => "cut",
        };
        let principal = Vec::from_iter(inference.principal());
        self.add([&context[..], &principal].concat(), &principal, format!("({name})"), lines)
    }

    /// `wanted` has all that the line has.
    fn weaken(&mut self, line: usize, mut wanted: Vec<Signed>) -> Result<usize, TooLarge> {
        self.arrange(&mut wanted);
        let mut kept = self.sequents[line].iter().peekable();
        let new = Vec::from_iter(wanted.iter().copied().filter(|s| kept.next_if_eq(&s).is_none()));
        let rule = match new[..] {
            [] => return Ok(line),
            [only] if only.side() == Side::Left => "(w⇒)",
            [_] => "(⇒w)",
            _ => "(w)'s",
        };
        self.add(wanted, &new, rule.into(), vec![line])
    }

    fn arrange(&self, sequent: &mut Vec<Signed>) {
        let rank = |signed: &Signed| self.ranks.get(signed).copied().unwrap_or(usize::MAX);
        sequent.sort_by_cached_key(|signed| (signed.side(), rank(signed), signed.index()));
        sequent.dedup();
    }

    /// `principal` must be in the order of the line.
    fn add(
        &mut self,
        mut sequent: Vec<Signed>,
        principal: &[Signed],
        rule: String,
        premises: Vec<usize>,
    ) -> Result<usize, TooLarge> {
        self.arrange(&mut sequent);
        let formulas = &self.proof.verified.sequent().formulas;
        let most = self.budget.sequent_bytes.min(self.budget.bytes);
        let mut line = Line { sequent: String::new(), principal: Vec::new(), rule, premises };
        let mut principal = principal.iter().peekable();
        for (side, opening) in [(Side::Left, ""), (Side::Right, " ")] {
            for (place, signed) in sequent.iter().filter(|signed| signed.side() == side).enumerate()
            {
                let print = || formulas.print(&[*signed], "", most);
                let text = self.texts.entry(signed.formula()).or_insert_with(print);
                line.sequent.extend([if place == 0 { opening } else { ", " }, text]);
                let end = line.sequent.len();
                line.principal.extend(principal.next_if_eq(&signed).map(|_| end - text.len()..end));
                if end > most || text.ends_with('…') {
                    return Err(TooLarge);
                }
            }
            if side == Side::Left {
                line.sequent.push_str(if line.sequent.is_empty() { "⇒" } else { " ⇒" });
            }
        }
        self.budget.bytes = self.budget.bytes.checked_sub(line.sequent.len()).ok_or(TooLarge)?;
        self.budget.lines = self.budget.lines.checked_sub(1).ok_or(TooLarge)?;
        self.sequents.push(sequent);
        Ok(self.figure.add(line))
    }
}

//! Rewrites a proof in the paper's own rules. Each sequent has only the formulas that its subproof
//! uses, and a definition is unfolded in a step of its own where a rule looks inside it.
//!
//! In full, the premises of a rule share its context, and weakening is written out. Compact,
//! weakening is implicit, and no line is repeated.

use super::figure::{Figure, Kind, Span};
use super::notation::{Notation, TermId, prefixes_in};
use crate::proof::graph::{Inference, ProofId};
use crate::proof::replayed::{Part, Proof, Selection};
use gsix_check::{Side, Signed};
use rustc_hash::{FxHashMap, FxHashSet};

/// How much a format can take.
#[derive(Clone, Copy)]
pub struct Budget {
    pub lines: usize,
    pub bytes: usize,
    pub sequent_bytes: usize,
}

impl Budget {
    /// Tests whether lines fit that have these numbers of bytes.
    pub fn check(&self, sizes: &[usize]) -> Result<(), TooLarge> {
        let fits = sizes.len() <= self.lines
            && sizes.iter().sum::<usize>() <= self.bytes
            && sizes.iter().all(|&size| size <= self.sequent_bytes);
        if fits { Ok(()) } else { Err(TooLarge) }
    }
}

pub struct TooLarge;

/// A formula of a line, as it is written there.
pub type Shown = (Signed, TermId);

/// `root` is the sequent that the whole proof establishes.
pub fn figure(
    proof: &Proof,
    selection: &Selection,
    root: &[Shown],
    notation: &mut Notation,
    is_compact: bool,
    budget: Budget,
) -> Result<Figure, TooLarge> {
    let cited = cited_lemmas(proof, selection);
    let order = in_postorder(proof, selection.root, &cited, budget.lines)?;
    let mut builder = Builder {
        proof,
        notation,
        is_compact,
        budget,
        ranks: root.iter().map(|&(signed, _)| signed).zip(0..).collect(),
        terms: root.iter().copied().collect(),
        figure: Figure::default(),
        sequents: Vec::new(),
        known: FxHashMap::default(),
    };
    // From the root up, so that a part is written as it stands in the whole.
    order
        .iter()
        .rev()
        .filter(|id| !cited.contains_key(id))
        .for_each(|&id| builder.name_parts(&proof.graph[id]));
    let mut lines = FxHashMap::default();
    for id in order {
        let line = match cited.get(&id) {
            Some(&index) => {
                let stated = builder.shown(&proof.statements[index]);
                builder.add(
                    stated,
                    &[],
                    &format!("lemma {}", index + 1),
                    Kind::Inference,
                    Vec::new(),
                )?
            }
            None => {
                let premises = proof.graph[id].premises().iter().map(|premise| lines[premise]);
                builder.infer(&proof.graph[id], premises.collect())?
            }
        };
        lines.insert(id, line);
    }
    let mut last = lines[&selection.root];
    if selection.part == Part::Whole {
        last = builder.weaken(last, root.into())?;
    }
    let figure = builder.figure.ending_at(last);
    Ok(if is_compact { figure.compact() } else { figure.renumbered() })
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
    let mut seen = FxHashSet::default();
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

struct Builder<'a, 'table> {
    proof: &'a Proof,
    notation: &'a mut Notation<'table>,
    is_compact: bool,
    budget: Budget,
    /// The root's formulas come first in a line, in their order.
    ranks: FxHashMap<Signed, usize>,
    terms: FxHashMap<Signed, TermId>,
    figure: Figure,
    sequents: Vec<Vec<Shown>>,
    /// The line that has each sequent. Kept only for a compact figure.
    known: FxHashMap<Vec<Shown>, usize>,
}

impl Builder<'_, '_> {
    fn term(&mut self, signed: Signed) -> TermId {
        *self.terms.entry(signed).or_insert_with(|| self.notation.fold(signed.formula()))
    }

    fn shown(&mut self, formulas: &[Signed]) -> Vec<Shown> {
        formulas.iter().map(|&signed| (signed, self.term(signed))).collect()
    }

    /// Gives the formulas that a rule adds the terms that it makes of its principal formula's.
    fn name_parts(&mut self, inference: &Inference) {
        let &Inference::Rule(code, formula, _) = inference else { return };
        let (rule, table) = (code.rule(), &self.proof.verified.sequent().formulas);
        let term = self.term(Signed::new(rule.side(), formula));
        let letters = self.notation.exposed(term, rule.conclusion).letters;
        let patterns = rule.premises.iter().flat_map(|premise| premise.split([',', '⇒']));
        let patterns = patterns.map(str::trim).filter(|pattern| !pattern.is_empty());
        for (pattern, signed) in patterns.zip(code.added(table, formula).flatten()) {
            let letter = letters[usize::from(pattern.ends_with('β'))];
            let term = self.notation.prefixed(&prefixes_in(pattern), letter);
            self.terms.entry(signed).or_insert(term);
        }
    }

    fn infer(
        &mut self,
        inference: &Inference,
        mut premises: Vec<usize>,
    ) -> Result<usize, TooLarge> {
        let added = inference.added(&self.proof.verified.sequent().formulas);
        let mut context = Vec::new();
        for (&line, added) in premises.iter().zip(added.iter()) {
            let before = context.len();
            context
                .extend(self.sequents[line].iter().filter(|(signed, _)| !added.contains(signed)));
            if self.is_compact && context.len() - before == self.sequents[line].len() {
                return Ok(line);
            }
        }
        for (line, added) in
            premises.iter_mut().zip(added.iter()).filter(|_| !self.is_compact).collect::<Vec<_>>()
        {
            let wanted = [context.clone(), self.shown(added)].concat();
            *line = self.weaken(*line, wanted)?;
        }
        let folded = self.shown(&Vec::from_iter(inference.principal()));
        let (name, kind, term) = match *inference {
            Inference::Cut(..) => ("cut", Kind::Inference, None),
            Inference::Identity(_) => {
                let terms = folded.iter().map(|&(_, term)| term);
                ("id", Kind::Identity, terms.max_by_key(|&term| self.notation.size(term)))
            }
            Inference::Rule(code, ..) => {
                let exposed = self.notation.exposed(folded[0].1, code.rule().conclusion).term;
                (code.rule().name, Kind::Inference, Some(exposed))
            }
        };
        let exposed = Vec::from_iter(
            folded.iter().map(|&(signed, as_folded)| (signed, term.unwrap_or(as_folded))),
        );
        let line = self.add([&context[..], &exposed].concat(), &exposed, name, kind, premises)?;
        if exposed == folded {
            return Ok(line);
        }
        self.add([&context[..], &folded].concat(), &folded, "def", Kind::Unfolding, vec![line])
    }

    /// Adds a weakening of the line to `wanted`, which has all of its formulas, unless the two are equal.
    fn weaken(&mut self, line: usize, mut wanted: Vec<Shown>) -> Result<usize, TooLarge> {
        self.arrange(&mut wanted);
        let mut kept = self.sequents[line].iter().peekable();
        let new = Vec::from_iter(wanted.iter().copied().filter(|s| kept.next_if_eq(&s).is_none()));
        let rule = match new[..] {
            [] => return Ok(line),
            [(only, _)] if only.side() == Side::Left => "w⇒",
            [_] => "⇒w",
            _ => "w",
        };
        let line = self.add(wanted, &new, rule, Kind::Weakening, vec![line])?;
        self.figure.lines[line].rule += if rule == "w" { "'s" } else { "" };
        Ok(line)
    }

    fn arrange(&self, sequent: &mut Vec<Shown>) {
        let rank = |signed: &Signed| self.ranks.get(signed).copied().unwrap_or(usize::MAX);
        sequent.sort_by_cached_key(|(signed, term)| {
            (signed.side(), rank(signed), signed.index(), *term)
        });
        sequent.dedup();
    }

    fn add(
        &mut self,
        mut sequent: Vec<Shown>,
        principal: &[Shown],
        rule: &str,
        kind: Kind,
        premises: Vec<usize>,
    ) -> Result<usize, TooLarge> {
        self.arrange(&mut sequent);
        if let Some(&line) = self.known.get(&sequent) {
            return Ok(line);
        }
        let sizes = sequent.iter().map(|&(_, term)| self.notation.size(term).saturating_add(2));
        let bytes = sizes.fold(0, usize::saturating_add);
        let room =
            self.budget.bytes.checked_sub(bytes).filter(|_| bytes <= self.budget.sequent_bytes);
        self.budget.bytes = room.ok_or(TooLarge)?;
        self.budget.lines = self.budget.lines.checked_sub(1).ok_or(TooLarge)?;
        let principal = FxHashSet::from_iter(principal);
        let sides = [Side::Left, Side::Right].map(|side| {
            let of_this_side = sequent.iter().filter(|(signed, _)| signed.side() == side);
            let span = |shown: &Shown| Span {
                formula: self.notation.tokens(shown.1),
                is_principal: principal.contains(shown),
            };
            of_this_side.map(span).collect()
        });
        let line = self.figure.add(Span::sequent(sides, '⇒'), rule, kind, premises);
        if self.is_compact {
            self.known.insert(sequent.clone(), line);
        }
        self.sequents.push(sequent);
        Ok(line)
    }
}

//! Derives the solver's clauses from a claim's sequent, and each helping lemma only once.

use super::clauses::{Applied, Reason};
use super::formulas::{SequentIndex, left, right};
use crate::engine::sat::lemmas::{Lemma, Lemmas, Purpose};
use crate::engine::sat::refutation::Fault;
use crate::matrix::ranked::{Interval, Ranked};
use crate::matrix::{cell_index, set_of};
use crate::proof::steps::{Derivation, RuleCode};
use gsix_check::syntax::tables::meaning::Demand;
use gsix_check::syntax::tables::subformulas::Number;
use gsix_check::{Formula, Node, Signed};
use rustc_hash::FxHashMap;
use std::sync::LazyLock;

struct Rules {
    or_left: RuleCode,
    or_right: RuleCode,
    and_right: RuleCode,
    top_right: RuleCode,
}

static RULES: LazyLock<Rules> = LazyLock::new(|| {
    let named = |name| RuleCode::named(name).expect("GSix has this rule");
    Rules {
        or_left: named("∨⇒"),
        or_right: named("⇒∨"),
        and_right: named("⇒∧"),
        top_right: named("⇒⊤"),
    }
});

/// The cells of an application whose operands lie within some intervals, known by the first and the last.
#[derive(Clone, Copy, PartialEq, Eq, Hash)]
struct Region {
    application: Number,
    first_cell: usize,
    last_cell: usize,
}

/// The lemma that no cell of some region has a result in the interval.
#[derive(Clone, Copy)]
struct Exclusion {
    excluded: Interval,
    lemma: Lemma,
}

pub struct Deriver<'a> {
    formulas: &'a SequentIndex<'a>,
    ranked: &'a Ranked,
    exclusions: FxHashMap<Region, Vec<Exclusion>>,
    /// The lemmas that one bound implies a higher one.
    implications: FxHashMap<[Formula; 2], Lemma>,
    inclusions: FxHashMap<(Number, Interval, Formula), Lemma>,
    sets: FxHashMap<Demand, Formula>,
}

impl<'a> Deriver<'a> {
    pub fn new(formulas: &'a SequentIndex, ranked: &'a Ranked) -> Self {
        Self {
            formulas,
            ranked,
            exclusions: FxHashMap::default(),
            implications: FxHashMap::default(),
            inclusions: FxHashMap::default(),
            sets: FxHashMap::default(),
        }
    }

    /// Starts a derivation, and puts each subformula's highest bound on the left of its goal.
    pub fn start(&self) -> Result<Lemmas<'static>, Fault> {
        let formulas = self.formulas;
        let mut in_goal = vec![false; 2 * formulas.sequent.formulas.nodes().len()];
        formulas.sequent.signed().for_each(|signed| in_goal[signed.index()] = true);
        let mut lemmas = Lemmas::new(Derivation::default(), in_goal);
        for subformula in formulas.subformulas() {
            let has_a_value = formulas.has_a_value(subformula);
            let highest = formulas.bound(subformula, formulas.highest_rank());
            if highest == has_a_value {
                continue;
            }
            let lemma = by_rules(vec![right(highest)], &mut lemmas, |steps| {
                self.close_by_inclusion(has_a_value, None, highest, steps);
            });
            lemmas.cut_at_the_root(lemma)?;
        }
        Ok(lemmas)
    }

    /// Proves the clause that has this reason.
    pub fn clause(&mut self, reason: &Reason, lemmas: &mut Lemmas) -> Result<Lemma, Fault> {
        Ok(match *reason {
            Reason::Disjunct { part, whole } => {
                by_rules(vec![left(part), right(whole)], lemmas, |steps| {
                    steps.rule(RULES.or_right, whole);
                    steps.identity(part);
                })
            }
            Reason::Within { subformula, interval, set } => {
                self.inclusion(subformula, interval, set, lemmas)
            }
            Reason::Block(applied, block) => {
                let mut operands = block.operands.clone();
                self.exclusion(applied, &mut operands, block.excluded.low, lemmas)?.lemma
            }
            Reason::Excluded(ref conjuncts) => self.not_all(conjuncts, lemmas),
        })
    }

    /// Proves that no cell within these intervals has a result in the longest interval about `rank`.
    ///
    /// Each interval is shortened by one end. The lemmas for those smaller regions leave only the cell at
    /// which all these ends meet. So there is one lemma for a cell, and the depth of the recursion is below
    /// the number of values times the arity.
    fn exclusion(
        &mut self,
        applied: Applied,
        operands: &mut [Interval],
        rank: usize,
        lemmas: &mut Lemmas,
    ) -> Result<Exclusion, Fault> {
        let count = self.ranked.values.len();
        let region = Region {
            application: applied.number,
            first_cell: cell_index(count, operands.iter().map(|interval| interval.low)),
            last_cell: cell_index(count, operands.iter().map(|interval| interval.high)),
        };
        let mut known = self.exclusions.get(&region).into_iter().flatten();
        if let Some(&exclusion) = known.find(|one| one.excluded.contains(rank)) {
            return Ok(exclusion);
        }
        let mut parts = Vec::new();
        for operand in 0..operands.len() {
            let whole = operands[operand];
            let Some(shorter) = without_its_end(whole) else { continue };
            operands[operand] = shorter;
            parts.push(self.exclusion(applied, operands, rank, lemmas)?);
            operands[operand] = whole;
        }
        let (corner_gap, corner_hints) = self.corner(applied, operands, rank, lemmas);
        let gaps = parts.iter().map(|part| part.excluded).chain([corner_gap]);
        let excluded = gaps.clone().fold(corner_gap, Interval::intersection);

        let mut hints = Vec::new();
        for wider in gaps {
            self.widen(applied.number, excluded, wider, &mut hints, lemmas);
        }
        hints.extend(parts.iter().map(|part| part.lemma).chain(corner_hints));
        let formulas = self.formulas;
        let given = applied.operands.iter().zip(&*operands);
        let given = given.flat_map(|(&operand, &within)| formulas.outside(operand, within));
        let clause = given.chain(formulas.outside(applied.number, excluded));
        let lemma = lemmas.by_propagation(clause, hints, Purpose::Lemma)?;
        let exclusion = Exclusion {
            excluded,
            lemma: lemma.expect("its parts and its corner are all of a region"),
        };
        self.exclusions.entry(region).or_default().push(exclusion);
        Ok(exclusion)
    }

    /// Takes the cell at the ends of these intervals. Returns its gap about `rank`, and the hints that
    /// close a goal whose bounds put the operands at that cell and the result in that gap.
    fn corner(
        &mut self,
        applied: Applied,
        operands: &[Interval],
        rank: usize,
        lemmas: &mut Lemmas,
    ) -> (Interval, Vec<Lemma>) {
        let values = &self.ranked.values;
        let cell = cell_index(values.len(), operands.iter().copied().map(end));
        let gaps = || applied.table.gaps(cell);
        let gap = gaps().find(|gap| gap.contains(rank)).expect("a block excludes it in each cell");

        let (mut hints, mut conjuncts) = (Vec::new(), Vec::new());
        for (&operand, &interval) in applied.operands.iter().zip(operands) {
            let variable = self.formulas.variable(operand, values[end(interval)]);
            conjuncts.push(variable);
            // The lowest bound is the variable itself.
            if end(interval) > 0 {
                hints.push(self.inclusion(
                    operand,
                    Interval::only(end(interval)),
                    variable,
                    lemmas,
                ));
            }
        }
        let outside = set_of(gaps().flat_map(|gap| &values[gap.low..=gap.high]).copied());
        let demand = Demand { subformula: applied.number, values: outside };
        let set = *self.sets.entry(demand).or_insert_with(|| self.formulas.met(demand));
        conjuncts.push(set);
        hints.push(self.inclusion(applied.number, gap, set, lemmas));
        hints.push(self.not_all(&conjuncts, lemmas));
        (gap, hints)
    }

    /// Adds the hints that take a goal from the bounds of one interval to those of a wider one.
    fn widen(
        &mut self,
        subformula: Number,
        narrow: Interval,
        wide: Interval,
        hints: &mut Vec<Lemma>,
        lemmas: &mut Lemmas,
    ) {
        if narrow.high < wide.high && wide.high < self.formulas.highest_rank() {
            hints.push(self.implication(subformula, narrow.high, wide.high, lemmas));
        }
        if 0 < wide.low && wide.low < narrow.low {
            hints.push(self.implication(subformula, wide.low - 1, narrow.low - 1, lemmas));
        }
    }

    /// Proves that the bound of one rank implies that of a higher one.
    fn implication(
        &mut self,
        subformula: Number,
        lower: usize,
        higher: usize,
        lemmas: &mut Lemmas,
    ) -> Lemma {
        let [from, to] = [lower, higher].map(|rank| self.formulas.bound(subformula, rank));
        if let Some(&known) = self.implications.get(&[from, to]) {
            return known;
        }
        let is_adjacent = lower + 1 == higher;
        let shorter =
            (!is_adjacent).then(|| self.implication(subformula, lower, higher - 1, lemmas));
        let clause = [left(from), right(to)];
        lemmas.steps.lemma(clause);
        lemmas.steps.rule(RULES.or_right, to);
        match shorter {
            Some(shorter) => lemmas.weaken(shorter),
            None => lemmas.steps.identity(from),
        }
        let lemma = lemmas.keep(&clause);
        self.implications.insert([from, to], lemma);
        lemma
    }

    /// Proves that a subformula whose rank lies in the interval makes `set` true. That formula is a
    /// disjunction of its variables, with all those of the interval among them.
    fn inclusion(
        &mut self,
        subformula: Number,
        interval: Interval,
        set: Formula,
        lemmas: &mut Lemmas,
    ) -> Lemma {
        if let Some(&known) = self.inclusions.get(&(subformula, interval, set)) {
            return known;
        }
        let formulas = self.formulas;
        let clause = formulas.outside(subformula, interval).chain([right(set)]).collect();
        let upper = formulas.bound(subformula, interval.high);
        let lower = interval.low.checked_sub(1).map(|rank| formulas.bound(subformula, rank));
        let lemma = by_rules(clause, lemmas, |steps| {
            self.close_by_inclusion(upper, lower, set, steps);
        });
        self.inclusions.insert((subformula, interval, set), lemma);
        lemma
    }

    /// Closes a goal that has the disjunction `some` on its left, and `all` on its right. `all` has each
    /// disjunct of `some`, except those of `start`, with which `some` starts and which is on the right too.
    fn close_by_inclusion(
        &self,
        some: Formula,
        start: Option<Formula>,
        all: Formula,
        steps: &mut Derivation,
    ) {
        let table = &self.formulas.sequent.formulas;
        let mut opened = all;
        while opened != some
            && let Node::Or(earlier, _) = table.node(opened)
        {
            steps.rule(RULES.or_right, opened);
            opened = earlier;
        }
        let (mut split, mut later_cases) = (some, Vec::new());
        while split != opened
            && Some(split) != start
            && let Node::Or(earlier, last) = table.node(split)
        {
            steps.rule(RULES.or_left, split);
            later_cases.push(last);
            split = earlier;
        }
        steps.identity(split);
        later_cases.into_iter().rev().for_each(|case| steps.identity(case));
    }

    /// Proves that these do not all hold, since the right of the sequent has their conjunction.
    fn not_all(&self, conjuncts: &[Formula], lemmas: &mut Lemmas) -> Lemma {
        let clause = conjuncts.iter().copied().map(left).collect();
        by_rules(clause, lemmas, |steps| {
            let Some((&first, others)) = conjuncts.split_first() else {
                return steps.rule(RULES.top_right, self.formulas.find(Node::Top));
            };
            let mut so_far = first;
            let mut conjunctions = Vec::with_capacity(others.len());
            for &next in others {
                so_far = self.formulas.find(Node::And(so_far, next));
                conjunctions.push(so_far);
            }
            conjunctions.into_iter().rev().for_each(|one| steps.rule(RULES.and_right, one));
            conjuncts.iter().for_each(|&conjunct| steps.identity(conjunct));
        })
    }
}

fn by_rules(
    mut clause: Vec<Signed>,
    lemmas: &mut Lemmas,
    prove: impl FnOnce(&mut Derivation),
) -> Lemma {
    clause.sort_unstable();
    clause.dedup();
    lemmas.steps.lemma(clause.iter().copied());
    prove(&mut lemmas.steps);
    lemmas.keep(&clause)
}

/// The end by which an interval is shortened. An interval with one bound then still has only one.
fn end(interval: Interval) -> usize {
    if interval.low == 0 { interval.high } else { interval.low }
}

fn without_its_end(Interval { low, high }: Interval) -> Option<Interval> {
    match low {
        _ if low == high => None,
        0 => Some(Interval { low, high: high - 1 }),
        _ => Some(Interval { low: low + 1, high }),
    }
}

//! Turns a proof graph into steps in preorder. Shared subproofs become lemmas at the root.

use super::graph::{Added, Graph, Inference, ProofId};
use super::needs::Needs;
use super::steps::Derivation;
use gsix_check::{Formula, Formulas, Sequent, Side, Signed};
use rustc_hash::FxHashMap;

/// Repeating a subproof of this many steps reads better than citing it.
const LONGEST_REPEATED: u32 = 3;

pub fn linearize(sequent: &Sequent, graph: &Graph, root: ProofId) -> Derivation {
    let mut writer = Writer {
        formulas: &sequent.formulas,
        graph,
        has_cuts: graph.inferences.iter().any(|inference| matches!(inference, Inference::Cut(..))),
        in_goal: vec![0; 2 * sequent.formulas.nodes().len()],
        lemmas: FxHashMap::default(),
        tasks: Vec::new(),
        steps: Derivation::default(),
    };
    sequent.signed().for_each(|signed| writer.in_goal[signed.index()] = 1);
    for (id, lemma) in lemmas(sequent, graph, root) {
        writer.steps.lemma(lemma.iter().copied());
        writer.write(id, lemma);
        writer.lemmas.insert(id, writer.lemmas.len() as u32);
    }
    writer.write(root, Box::default());
    writer.steps
}

/// The subproofs worth stating as lemmas, each after those it uses, with their formulas.
fn lemmas(sequent: &Sequent, graph: &Graph, root: ProofId) -> Vec<(ProofId, Box<[Signed]>)> {
    let uses = graph.uses(root);
    let in_use = || (0..=root).filter(|&id| uses[id as usize] > 0);
    let mut lengths = vec![0_u32; uses.len()];
    for id in in_use() {
        let above = graph[id].premises().iter().map(|&premise| lengths[premise as usize]);
        lengths[id as usize] = above.fold(1, u32::saturating_add);
    }
    let is_lemma = |id: ProofId| uses[id as usize] > 1 && lengths[id as usize] > LONGEST_REPEATED;
    let Some(last) = in_use().rfind(|&id| is_lemma(id)) else { return Vec::new() };
    let mut needs = Needs::new(sequent, &uses);
    let lemma = |id| {
        let set = needs.visit(id, &graph[id]);
        is_lemma(id).then(|| (id, set.iter().copied().collect()))
    };
    in_use().take_while(|&id| id <= last).filter_map(lemma).collect()
}

enum Task {
    /// Prove the goal, with these formulas added and this many lemmas in scope.
    Prove(ProofId, Box<[Signed]>, u32),
    Remove(Box<[Signed]>),
    CutWithNewestLemma,
}

struct Writer<'a> {
    formulas: &'a Formulas,
    graph: &'a Graph,
    /// Only a cut depends on what the goal lacks, so the goal is tracked only for those.
    has_cuts: bool,
    /// This counts, for each signed formula, the steps on this branch that added it.
    in_goal: Vec<u32>,
    /// The position of each lemma on the checker's stack.
    lemmas: FxHashMap<ProofId, u32>,
    tasks: Vec<Task>,
    steps: Derivation,
}

impl Writer<'_> {
    fn write(&mut self, root: ProofId, added: Box<[Signed]>) {
        self.tasks.push(Task::Prove(root, added, self.lemmas.len() as u32));
        while let Some(task) = self.tasks.pop() {
            match task {
                Task::Prove(id, added, scope) => {
                    if !added.is_empty() {
                        added.iter().for_each(|signed| self.in_goal[signed.index()] += 1);
                        self.tasks.push(Task::Remove(added));
                    }
                    self.prove(id, scope);
                }
                Task::Remove(added) => added.iter().for_each(|s| self.in_goal[s.index()] -= 1),
                Task::CutWithNewestLemma => self.steps.cuts(&[0]),
            }
        }
    }

    fn prove(&mut self, id: ProofId, scope: u32) {
        if let Some(position) = self.lemmas.get(&id) {
            return self.steps.weaken(scope - 1 - position);
        }
        let inference = self.graph[id];
        match inference {
            Inference::Identity(formula) => self.steps.identity(formula),
            Inference::Cut(formula, premises) => self.cut(formula, premises, scope),
            Inference::Rule(code, formula, _) => {
                self.steps.rule(code, formula);
                let added =
                    if self.has_cuts { inference.added(self.formulas) } else { Added::default() };
                let mut added = added.iter().map(Box::from);
                for &premise in inference.premises().iter().rev() {
                    self.tasks.push(Task::Prove(
                        premise,
                        added.next_back().unwrap_or_default(),
                        scope,
                    ));
                }
            }
        }
    }

    /// One premise becomes a lemma of one formula, which the goal must lack.
    fn cut(&mut self, formula: Formula, [right, left]: [ProofId; 2], scope: u32) {
        let on_right = Signed::new(Side::Right, formula);
        let choices = [(on_right, right, left), (on_right.opposite(), left, right)];
        match choices.into_iter().find(|(signed, ..)| self.in_goal[signed.index()] == 0) {
            None => self.steps.identity(formula),
            Some((signed, first, second)) => {
                self.steps.lemma([signed]);
                self.tasks.push(Task::Prove(second, [signed.opposite()].into(), scope + 1));
                self.tasks.push(Task::CutWithNewestLemma);
                self.tasks.push(Task::Prove(first, [signed].into(), scope));
            }
        }
    }
}

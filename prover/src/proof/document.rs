//! The content of a certificate, as the numbers that are written.

use super::Evidence;
use super::derivation::{IDENTITY, LEMMA, RULE, RuleCode};
use super::rows::Rows;
use super::table::mark_operands;
use gsix_check::{Formula, Formulas, Node, Sequent, Value};

/// The code of each kind of node.
pub const BOTTOM: u32 = 0;
pub const TOP: u32 = 1;
pub const NOT: u32 = 2;
pub const NABLA: u32 = 3;
pub const AND: u32 = 4;
pub const OR: u32 = 5;

pub enum Body {
    Steps(Rows<u32>),
    Values(Vec<Value>),
}

/// Formulas are numbered as in a certificate: the variables first, then the nodes.
pub struct Document {
    pub variables: Vec<String>,
    pub nodes: Rows<u32>,
    pub sides: [Vec<u32>; 2],
    pub body: Body,
}

impl Document {
    /// Keeps only the formulas that the sequent and the evidence use.
    pub fn new(sequent: &Sequent, evidence: Evidence) -> Self {
        let formulas = &sequent.formulas;
        let used = used_formulas(sequent, &evidence);
        let kept = || formulas.nodes().iter().enumerate().filter(|&(index, _)| used[index]);
        let mut numbers = vec![0; used.len()];
        let mut variables = Vec::new();
        for (index, node) in kept() {
            if let &Node::Variable(variable) = node {
                numbers[index] = variables.len() as u32;
                variables.push(variable as usize);
            }
        }
        let mut nodes = Rows::default();
        for (index, &node) in kept() {
            let next = (variables.len() + nodes.len()) as u32;
            match node {
                Node::Variable(_) => continue,
                Node::Bottom => nodes.push([BOTTOM]),
                Node::Top => nodes.push([TOP]),
                Node::Not(a) => nodes.push([NOT, numbers[a.index()]]),
                Node::Nabla(a) => nodes.push([NABLA, numbers[a.index()]]),
                Node::And(a, b) => nodes.push([AND, numbers[a.index()], numbers[b.index()]]),
                Node::Or(a, b) => nodes.push([OR, numbers[a.index()], numbers[b.index()]]),
            }
            numbers[index] = next;
        }
        let body = match evidence {
            Evidence::Derivation(steps) => Body::Steps(renumbered(steps.0, &numbers)),
            Evidence::Countermodel(all) => {
                Body::Values(variables.iter().map(|&v| all[v]).collect())
            }
        };
        Self {
            variables: variables.iter().map(|&v| formulas.names()[v].clone()).collect(),
            nodes,
            sides: [&sequent.left, &sequent.right].map(|side| side_numbers(side, &numbers)),
            body,
        }
    }
}

/// A library user may list a formula twice; a certificate may not.
fn side_numbers(side: &[Formula], numbers: &[u32]) -> Vec<u32> {
    let mut seen = vec![false; numbers.len()];
    let firsts = side.iter().filter(|formula| !std::mem::replace(&mut seen[formula.index()], true));
    firsts.map(|formula| numbers[formula.index()]).collect()
}

fn used_formulas(sequent: &Sequent, evidence: &Evidence) -> Vec<bool> {
    let formulas = &sequent.formulas;
    let mut used = vec![false; formulas.nodes().len()];
    sequent.signed().for_each(|signed| used[signed.formula().index()] = true);
    if let Evidence::Derivation(steps) = evidence {
        for step in steps.0.iter() {
            match *step {
                [IDENTITY, formula] => used[formula as usize] = true,
                [RULE, rule, formula] => {
                    used[formula as usize] = true;
                    mark_premises(formulas, RuleCode(rule as u8), formula, &mut used);
                }
                [LEMMA, ref lemma @ ..] => lemma.iter().for_each(|&s| used[s as usize / 2] = true),
                _ => {}
            }
        }
    }
    mark_operands(formulas, &mut used);
    used
}

/// A step that does not fit its rule marks nothing, and the checker reports it.
fn mark_premises(formulas: &Formulas, rule: RuleCode, principal: u32, used: &mut [bool]) {
    let premises = formulas
        .get(principal.into())
        .and_then(|principal| rule.rule().apply(formulas, principal).ok());
    for signed in premises.iter().flatten().flatten() {
        used[signed.formula().index()] = true;
    }
}

fn renumbered(mut steps: Rows<u32>, numbers: &[u32]) -> Rows<u32> {
    steps.for_each_mut(|step| match step {
        [IDENTITY, formula] | [RULE, _, formula] => *formula = numbers[*formula as usize],
        [LEMMA, lemma @ ..] => {
            lemma.iter_mut().for_each(|s| *s = 2 * numbers[*s as usize / 2] + *s % 2);
            lemma.sort_unstable();
        }
        _ => {}
    });
    steps
}

//! Which formulas of a table a certificate keeps, and their numbers there.

use super::Evidence;
use super::document::{AND, BOTTOM, NABLA, NOT, OR, TOP};
use super::rows::Rows;
use super::steps::{IDENTITY, LEMMA, RULE, RuleCode};
use super::table::mark_operands;
use gsix_check::{Formula, Formulas, Node, Sequent};
use std::io;

/// The variables come first, then the nodes, each in the order of the table.
pub struct Numbering {
    /// These are indices into the table's names.
    pub variables: Vec<usize>,
    pub nodes: Rows<u32>,
    numbers: Vec<u32>,
}

impl Numbering {
    /// Keeps only the formulas that the sequent and the evidence use.
    pub fn new(sequent: &Sequent, evidence: &Evidence) -> io::Result<Self> {
        let used = used_formulas(sequent, evidence)?;
        let kept = || sequent.formulas.nodes().iter().enumerate().filter(|&(index, _)| used[index]);
        let mut numbers = vec![0; used.len()];
        let mut variables = Vec::with_capacity(sequent.formulas.names().len());
        for (index, node) in kept() {
            if let &Node::Variable(variable) = node {
                numbers[index] = variables.len() as u32;
                variables.push(variable as usize);
            }
        }
        let mut nodes = Rows::with_capacity(used.len(), 3 * used.len());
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
        Ok(Self { variables, nodes, numbers })
    }

    /// A library user may list a formula twice; a certificate may not.
    pub fn side(&self, side: &[Formula]) -> Vec<u32> {
        let mut seen = vec![false; self.numbers.len()];
        let firsts =
            side.iter().filter(|formula| !std::mem::replace(&mut seen[formula.index()], true));
        firsts.map(|formula| self.numbers[formula.index()]).collect()
    }

    pub fn renumber(&self, step: &mut [u32]) {
        match step {
            [IDENTITY, formula] | [RULE, _, formula] => *formula = self.numbers[*formula as usize],
            [LEMMA, lemma @ ..] => {
                lemma.iter_mut().for_each(|s| *s = 2 * self.numbers[*s as usize / 2] + *s % 2);
                lemma.sort_unstable();
            }
            _ => {}
        }
    }
}

fn used_formulas(sequent: &Sequent, evidence: &Evidence) -> io::Result<Vec<bool>> {
    let formulas = &sequent.formulas;
    let mut used = vec![false; formulas.nodes().len()];
    sequent.signed().for_each(|signed| used[signed.formula().index()] = true);
    if let Evidence::Derivation(steps) = evidence {
        // A bit for each rule that has been applied to the formula.
        let mut applied = vec![0_u32; used.len()];
        steps.0.forwards(|step| {
            match *step {
                [IDENTITY, formula] => used[formula as usize] = true,
                [RULE, rule, formula] if applied[formula as usize] >> rule & 1 == 0 => {
                    applied[formula as usize] |= 1 << rule;
                    used[formula as usize] = true;
                    mark_premises(formulas, RuleCode(rule as u8), formula, &mut used);
                }
                [LEMMA, ref lemma @ ..] => lemma.iter().for_each(|&s| used[s as usize / 2] = true),
                _ => {}
            }
            io::Result::Ok(())
        })?;
    }
    mark_operands(formulas, &mut used);
    Ok(used)
}

fn mark_premises(formulas: &Formulas, rule: RuleCode, principal: u32, used: &mut [bool]) {
    let principal = formulas.get(principal.into());
    for signed in principal.into_iter().flat_map(|formula| rule.added(formulas, formula)).flatten()
    {
        used[signed.formula().index()] = true;
    }
}

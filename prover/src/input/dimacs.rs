//! Reads a DIMACS problem as the sequent `∘p1, …, ∘pn, clauses ⇒`, which is valid exactly when
//! the problem is unsatisfiable.

use anyhow::{Context, Result, bail, ensure};
use gsix_check::{Claim, Formula, Formulas, Node, Sequent};
use rustc_hash::FxHashSet;

/// p, ¬p, p ∧ ¬p, and its ∇ and ¬∇.
const FORMULAS_A_VARIABLE: usize = 5;

/// The numbered lines that are neither blank nor comments.
fn content(text: &str) -> impl Iterator<Item = (usize, &str)> {
    let lines = super::split_lines(text.trim_start_matches('\u{FEFF}'));
    (1..).zip(lines.map(str::trim)).filter(|(_, line)| !line.is_empty() && !line.starts_with('c'))
}

/// No claim starts with these two words.
pub fn has_header(text: &str) -> bool {
    content(text).next().is_some_and(|(_, line)| line.split_whitespace().take(2).eq(["p", "cnf"]))
}

pub struct Problem {
    pub claim: Claim,
    /// In the order of the file, with repeats.
    pub clauses: Vec<Formula>,
}

pub fn parse(text: &str) -> Result<Problem> {
    // SATLIB files end with `%` and a `0`, which is no empty clause.
    let mut lines = content(text).take_while(|(_, line)| !line.starts_with('%'));
    let (number, first) = lines.next().context("expected a DIMACS header, found no content")?;
    let (variables, clauses) = header(first).with_context(|| format!("line {number}"))?;
    let mut problem = Builder::new(variables, clauses)?;
    for (number, line) in lines {
        let mut words = line.split_whitespace().take_while(|&word| word != "c");
        words.try_for_each(|word| problem.read(word)).with_context(|| format!("line {number}"))?;
    }
    problem.finish()
}

fn header(line: &str) -> Result<(usize, usize)> {
    if let ["p", "cnf", variables, clauses] = Vec::from_iter(line.split_whitespace().take(5))[..]
        && let (Ok(variables), Ok(clauses)) = (variables.parse(), clauses.parse())
    {
        return Ok((variables, clauses));
    }
    bail!("expected the header `p cnf VARIABLES CLAUSES`, found {:?}", excerpt(line))
}

fn excerpt(text: &str) -> String {
    text.chars().take(40).collect()
}

struct Builder {
    sequent: Sequent,
    /// Each variable and its negation.
    literals: Vec<[Formula; 2]>,
    declared: usize,
    found: usize,
    clause: Option<Formula>,
}

impl Builder {
    fn new(variables: usize, declared: usize) -> Result<Self> {
        let most = Formulas::LIMIT / FORMULAS_A_VARIABLE;
        ensure!(
            variables <= most,
            "the header declares {variables} variables; the limit is {most}"
        );
        let (mut sequent, mut literals) = (Sequent::default(), Vec::new());
        for variable in 1..=variables {
            let formulas = &mut sequent.formulas;
            let plain = formulas.variable(&format!("p{variable}"))?;
            let negated = formulas.intern(Node::Not(plain))?;
            let contradiction = formulas.intern(Node::And(plain, negated))?;
            let possible = formulas.intern(Node::Nabla(contradiction))?;
            sequent.left.push(formulas.intern(Node::Not(possible))?);
            literals.push([plain, negated]);
        }
        Ok(Self { sequent, literals, declared, found: 0, clause: None })
    }

    fn read(&mut self, word: &str) -> Result<()> {
        let literal: i64 = word
            .parse()
            .ok()
            .with_context(|| format!("expected a literal, found {:?}", excerpt(word)))?;
        let Some(index) = literal.unsigned_abs().checked_sub(1) else { return self.end_clause() };
        let Some(forms) = self.literals.get(index as usize) else {
            bail!(
                "found the literal {literal}, but the header declares {} variables",
                self.literals.len()
            );
        };
        let literal = forms[usize::from(literal < 0)];
        self.clause = Some(match self.clause {
            Some(start) => self.sequent.formulas.intern(Node::Or(start, literal))?,
            None => literal,
        });
        Ok(())
    }

    fn end_clause(&mut self) -> Result<()> {
        let clause = match self.clause.take() {
            Some(clause) => clause,
            // A stray 0 after the declared clauses. As an empty clause it would turn SAT into UNSAT.
            None if self.found >= self.declared => return Ok(()),
            None => self.sequent.formulas.intern(Node::Bottom)?,
        };
        self.found += 1;
        self.sequent.left.push(clause);
        Ok(())
    }

    fn finish(mut self) -> Result<Problem> {
        ensure!(self.clause.is_none(), "the last clause has no closing 0; is the file cut short?");
        let (declared, found) = (self.declared, self.found);
        ensure!(
            found == declared,
            "the header declares {declared} clauses, but the file has {found}"
        );
        let clauses = self.sequent.left[self.literals.len()..].to_vec();
        let mut known = FxHashSet::default();
        self.sequent.left.retain(|&clause| known.insert(clause));
        Ok(Problem { claim: Claim { name: None, sequent: self.sequent, valid: true }, clauses })
    }
}

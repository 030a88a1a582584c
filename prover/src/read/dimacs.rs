//! Reads a DIMACS problem as the sequent `∘p1, …, ∘pn, clauses ⇒`, which is valid exactly when
//! the problem is unsatisfiable.

use super::source::split_lines;
use anyhow::{Context, Result, bail, ensure};
use gsix_check::{Claim, Formula, Formulas, Node, Sequent};
use rustc_hash::FxHashSet;

/// A variable p needs the formulas p, ¬p, p ∧ ¬p, ∇(p ∧ ¬p) and ¬∇(p ∧ ¬p).
const FORMULAS_A_VARIABLE: usize = 5;

/// Returns the lines that are neither blank nor comments, each with its number.
fn content(text: &str) -> impl Iterator<Item = (usize, &str)> {
    let lines = split_lines(text.trim_start_matches('\u{FEFF}'));
    (1..).zip(lines.map(str::trim)).filter(|(_, line)| !line.is_empty() && !line.starts_with('c'))
}

/// Tells whether the text starts with `p cnf`, as no claim does.
pub fn has_header(text: &str) -> bool {
    content(text).next().is_some_and(|(_, line)| line.split_whitespace().take(2).eq(["p", "cnf"]))
}

pub struct Problem {
    pub claim: Claim,
    /// These are in the order of the file, and keep its repeats.
    pub clauses: Vec<Formula>,
}

pub fn parse(text: &str) -> Result<Problem> {
    // SATLIB files end with `%` and a `0`, which is no empty clause.
    let mut lines = content(text).take_while(|(_, line)| !line.starts_with('%'));
    let (number, first) = lines.next().context("expected a DIMACS header, found no content")?;
    let mut problem = Builder::new(header(first).with_context(|| format!("line {number}"))?)?;
    for (number, line) in lines {
        let mut words = line.split_whitespace().take_while(|&word| word != "c");
        words.try_for_each(|word| problem.read(word)).with_context(|| format!("line {number}"))?;
    }
    problem.finish()
}

/// How many variables and clauses a problem declares.
struct Header {
    variables: usize,
    clauses: usize,
}

fn header(line: &str) -> Result<Header> {
    if let ["p", "cnf", variables, clauses] = Vec::from_iter(line.split_whitespace().take(5))[..]
        && let (Ok(variables), Ok(clauses)) = (variables.parse(), clauses.parse())
    {
        return Ok(Header { variables, clauses });
    }
    bail!("expected the header `p cnf VARIABLES CLAUSES`, found {:?}", excerpt(line))
}

fn excerpt(text: &str) -> String {
    text.chars().take(40).collect()
}

/// A variable and its negation.
struct Literals {
    plain: Formula,
    negated: Formula,
}

struct Builder {
    sequent: Sequent,
    variables: Vec<Literals>,
    declared_clauses: usize,
    found_clauses: usize,
    /// This is the disjunction of the literals since the last 0, if there are any.
    clause: Option<Formula>,
}

impl Builder {
    fn new(Header { variables, clauses }: Header) -> Result<Self> {
        let most = Formulas::LIMIT / FORMULAS_A_VARIABLE;
        ensure!(
            variables <= most,
            "the header declares {variables} variables; the limit is {most}"
        );
        let mut sequent = Sequent::default();
        let mut literals = Vec::new();
        for variable in 1..=variables {
            let formulas = &mut sequent.formulas;
            let plain = formulas.variable(&format!("p{variable}"))?;
            let negated = formulas.intern(Node::Not(plain))?;
            let contradiction = formulas.intern(Node::And(plain, negated))?;
            let possible = formulas.intern(Node::Nabla(contradiction))?;
            sequent.left.push(formulas.intern(Node::Not(possible))?);
            literals.push(Literals { plain, negated });
        }
        Ok(Self {
            sequent,
            variables: literals,
            declared_clauses: clauses,
            found_clauses: 0,
            clause: None,
        })
    }

    fn read(&mut self, word: &str) -> Result<()> {
        let literal: i64 = word
            .parse()
            .ok()
            .with_context(|| format!("expected a literal, found {:?}", excerpt(word)))?;
        let Some(index) = literal.unsigned_abs().checked_sub(1) else { return self.end_clause() };
        let Some(forms) = self.variables.get(index as usize) else {
            bail!(
                "found the literal {literal}, but the header declares {} variables",
                self.variables.len()
            );
        };
        let literal = if literal < 0 { forms.negated } else { forms.plain };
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
            None if self.found_clauses >= self.declared_clauses => return Ok(()),
            None => self.sequent.formulas.intern(Node::Bottom)?,
        };
        self.found_clauses += 1;
        self.sequent.left.push(clause);
        Ok(())
    }

    fn finish(mut self) -> Result<Problem> {
        ensure!(self.clause.is_none(), "the last clause has no closing 0; is the file cut short?");
        let (declared, found) = (self.declared_clauses, self.found_clauses);
        ensure!(
            found == declared,
            "the header declares {declared} clauses, but the file has {found}"
        );
        let clauses = self.sequent.left[self.variables.len()..].to_vec();
        let mut known = FxHashSet::default();
        self.sequent.left.retain(|&clause| known.insert(clause));
        Ok(Problem { claim: Claim { name: None, sequent: self.sequent, valid: true }, clauses })
    }
}

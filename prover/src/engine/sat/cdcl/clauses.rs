//! Literals, and the clauses that watch them.

use std::ops::Not;

/// Twice its variable, plus one if it is negative.
#[derive(Clone, Copy, PartialEq)]
pub struct Literal(u32);

impl Literal {
    pub const fn new(variable: usize, is_positive: bool) -> Self {
        Self(2 * variable as u32 + !is_positive as u32)
    }

    pub fn of_dimacs(literal: i32) -> Self {
        Self::new(literal.unsigned_abs() as usize - 1, literal > 0)
    }

    pub fn dimacs(self) -> i32 {
        (self.variable() as i32 + 1) * if self.is_positive() { 1 } else { -1 }
    }

    pub fn variable(self) -> usize {
        self.index() / 2
    }

    pub fn is_positive(self) -> bool {
        self.0.is_multiple_of(2)
    }

    pub fn index(self) -> usize {
        self.0 as usize
    }
}

impl Not for Literal {
    type Output = Self;

    fn not(self) -> Self {
        Self(self.0 ^ 1)
    }
}

/// Where a clause starts among the words.
#[derive(Clone, Copy, PartialEq, PartialOrd)]
pub struct Clause(u32);

#[derive(Clone, Copy)]
pub struct Watch {
    /// Another of its literals. While that is true, the clause need not be looked at.
    pub blocker: Literal,
    /// Twice the clause, plus one if it has two literals.
    code: u32,
}

impl Watch {
    pub fn clause(self) -> Clause {
        Clause(self.code / 2)
    }

    pub fn is_binary(self) -> bool {
        self.code % 2 == 1
    }
}

/// The words before a clause's literals.
const LENGTH: usize = 0;
/// This field of a clause's header holds its index in the refutation.
const INDEX: usize = 1;
/// This field holds how many levels the clause had when it was learned.
const GLUE: usize = 2;
/// This field holds how many more reductions the clause will survive.
const GRACE: usize = 3;
/// This field holds where the search for a literal to watch begins.
const RESUME: usize = 4;
const HEADER: usize = 5;

/// A longer clause resumes where it last found one. Always starting over would cost its square.
const SHORT: usize = 256;

pub const MOST_WORDS: usize = 1 << 28;
/// Clauses of this much glue are kept for good, and those up to the second for longer.
const LASTING_GLUE: u32 = 2;
const GOOD_GLUE: u32 = 6;

pub struct Clauses {
    /// Each clause's header and literals. The first two literals are watched.
    words: Vec<Literal>,
    first_learned: Option<Clause>,
    pub watches: Vec<Vec<Watch>>,
}

impl Clauses {
    pub fn new(variables: usize) -> Self {
        Self { words: Vec::new(), first_learned: None, watches: vec![Vec::new(); 2 * variables] }
    }

    pub fn words(&self) -> usize {
        self.words.len()
    }

    fn field(&self, clause: Clause, field: usize) -> u32 {
        self.words[clause.0 as usize + field].0
    }

    pub fn index(&self, clause: Clause) -> u32 {
        self.field(clause, INDEX)
    }

    pub fn literals(&self, clause: Clause) -> &[Literal] {
        &self.words[clause.0 as usize + HEADER..][..self.field(clause, LENGTH) as usize]
    }

    pub fn literals_mut(&mut self, clause: Clause) -> &mut [Literal] {
        let length = self.field(clause, LENGTH) as usize;
        &mut self.words[clause.0 as usize + HEADER..][..length]
    }

    /// Adds a clause of two literals or more. An input has no glue.
    pub fn add(&mut self, literals: &[Literal], index: u32, glue: Option<u32>) -> Clause {
        let clause = Clause(self.words.len() as u32);
        self.first_learned = self.first_learned.or(glue.map(|_| clause));
        self.words.extend([literals.len() as u32, index, glue.unwrap_or(0), 0, 2].map(Literal));
        self.words.extend_from_slice(literals);
        self.watch(clause);
        clause
    }

    fn watch(&mut self, clause: Clause) {
        let literals = self.literals(clause);
        let ([a, b], code) =
            ([literals[0], literals[1]], 2 * clause.0 + u32::from(literals.len() == 2));
        self.watches[a.index()].push(Watch { blocker: b, code });
        self.watches[b.index()].push(Watch { blocker: a, code });
    }

    /// The position of a literal that is wanted, other than the first two.
    pub fn find_unwatched(
        &mut self,
        clause: Clause,
        is_wanted: impl Fn(&Literal) -> bool,
    ) -> Option<usize> {
        let literals = self.literals(clause);
        let find = |start: usize| Some(start + literals[start..].iter().position(&is_wanted)?);
        if literals.len() <= SHORT {
            return find(2);
        }
        let found = find(self.field(clause, RESUME) as usize).or_else(|| find(2))?;
        self.words[clause.0 as usize + RESUME].0 = found as u32;
        Some(found)
    }

    /// Notes that a clause has had a part in a conflict.
    pub fn touch(&mut self, clause: Clause) {
        let grace = if self.field(clause, GLUE) <= GOOD_GLUE { 2 } else { 1 };
        self.words[clause.0 as usize + GRACE].0 = grace;
    }

    /// Deletes the worse three quarters of the learned clauses that have been idle. No clause may be
    /// the reason for a literal above the root, since the others move.
    pub fn reduce(&mut self) {
        let Some(first) = self.first_learned else { return };
        let next =
            |&clause: &Clause| Some(Clause(clause.0 + HEADER as u32 + self.field(clause, LENGTH)));
        let is_there = |clause: &Clause| (clause.0 as usize) < self.words.len();
        let all =
            std::iter::successors(Some(first).filter(is_there), |one| next(one).filter(is_there));
        let (mut idle, mut kept): (Vec<_>, Vec<_>) = all
            .partition(|&one| self.field(one, GRACE) == 0 && self.field(one, GLUE) > LASTING_GLUE);
        idle.sort_by_key(|&one| (self.field(one, GLUE), self.field(one, LENGTH)));
        kept.extend_from_slice(&idle[..idle.len() / 4]);
        kept.sort_unstable_by_key(|clause| clause.0);
        self.watches.iter_mut().for_each(|all| all.retain(|watch| watch.clause() < first));
        let mut end = first.0 as usize;
        for clause in kept {
            let (start, size) = (clause.0 as usize, HEADER + self.field(clause, LENGTH) as usize);
            self.words[start + GRACE].0 = self.field(clause, GRACE).saturating_sub(1);
            self.words.copy_within(start..start + size, end);
            self.watch(Clause(end as u32));
            end += size;
        }
        self.words.truncate(end);
    }
}

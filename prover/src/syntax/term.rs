//! A formula of any logic, as a tree that may share its parts.
//!
//! A term that was read from text may be very deep, so walking, comparing and dropping a term use
//! no recursion. The methods that do recurse say so, and need a term whose size has been checked.

use gsix_check::syntax::symbols::Form;
use gsix_check::syntax::tables::names;
use rustc_hash::FxBuildHasher;
use std::cmp::Ordering;
use std::hash::{BuildHasher, Hash, Hasher};
use std::sync::Arc;

/// Larger terms are ordered by size and hash, which spares a walk through both.
const LARGEST_IN_READING_ORDER: usize = 64;
/// A deeper term is taken apart in a loop, since dropping it part by part could overflow the stack.
const DEEPEST_DROPPED_BY_RECURSION: usize = 64;

/// A variable, or a connective with its operands. A copy shares its parts with the original.
#[derive(Clone)]
pub struct Term(Arc<Parts>);

struct Parts {
    head: Head,
    operands: Box<[Term]>,
    hash: u64,
    /// The number of its symbols, up to `usize::MAX`.
    size: usize,
    /// The length of the longest path into it, which goes on through the body of a definition.
    depth: usize,
}

/// The outermost symbol of a term.
#[derive(Clone)]
pub struct Head {
    pub name: Box<str>,
    pub kind: Kind,
    /// How the symbol stands among its operands. Terms that differ only in this are equal.
    pub form: Form,
}

/// What gives a symbol its meaning.
#[derive(Clone)]
pub enum Kind {
    Variable,
    /// In the body of a definition, the parameter with this index.
    Parameter(usize),
    /// A connective of Six, or one that has a table. Its name tells which one it is.
    Connective,
    Defined(Arc<Definition>),
}

/// A `def` line of a claims file.
pub struct Definition {
    /// How many definitions stand before it in its file.
    pub index: usize,
    pub name: String,
    pub form: Form,
    pub parameters: Vec<String>,
    pub body: Term,
    /// The line as `gsix fmt` writes it.
    pub line: String,
}

impl Head {
    /// The head of a connective that is written as the checker would read a table with its name.
    pub fn connective(name: &str, arity: usize) -> Self {
        Self { name: name.into(), kind: Kind::Connective, form: names::form(name, arity) }
    }

    pub fn variable(name: &str) -> Self {
        Self { name: name.into(), kind: Kind::Variable, form: Form::Alone }
    }

    pub fn defined(definition: &Arc<Definition>) -> Self {
        let name = definition.name.as_str().into();
        Self { name, kind: Kind::Defined(definition.clone()), form: definition.form }
    }
}

impl PartialEq for Head {
    fn eq(&self, other: &Self) -> bool {
        match (&self.kind, &other.kind) {
            (Kind::Variable, Kind::Variable) => self.name == other.name,
            (Kind::Connective, Kind::Connective) => self.name == other.name,
            (Kind::Parameter(first), Kind::Parameter(second)) => first == second,
            (Kind::Defined(first), Kind::Defined(second)) => Arc::ptr_eq(first, second),
            _ => false,
        }
    }
}

impl Term {
    pub fn new(head: Head, operands: Vec<Term>) -> Self {
        let hash = FxBuildHasher.hash_one((&*head.name, &operands[..]));
        let size = operands.iter().map(Term::size).fold(1, usize::saturating_add);
        let mut depth_below = 0;
        for operand in &operands {
            depth_below = depth_below.max(operand.0.depth);
        }
        if let Kind::Defined(definition) = &head.kind {
            depth_below = depth_below.max(definition.body.0.depth);
        }
        let depth = depth_below + 1;
        Self(Arc::new(Parts { head, operands: operands.into(), hash, size, depth }))
    }

    /// A variable, or a schematic letter.
    pub fn atom(name: &str) -> Self {
        Self::new(Head::variable(name), Vec::new())
    }

    pub fn parameter(index: usize, name: &str) -> Self {
        let head = Head { name: name.into(), kind: Kind::Parameter(index), form: Form::Alone };
        Self::new(head, Vec::new())
    }

    pub fn apply(connective: &str, operands: &[Term]) -> Self {
        Self::new(Head::connective(connective, operands.len()), operands.into())
    }

    /// The same head on other operands.
    pub fn with_operands(&self, operands: Vec<Term>) -> Self {
        Self::new(self.0.head.clone(), operands)
    }

    pub fn head(&self) -> &Head {
        &self.0.head
    }

    /// The name of the variable, or of the outermost connective.
    pub fn name(&self) -> &str {
        &self.0.head.name
    }

    /// Whether it is a variable, a letter or a parameter.
    pub fn is_atom(&self) -> bool {
        matches!(self.0.head.kind, Kind::Variable | Kind::Parameter(_))
    }

    /// The definition of its outermost symbol, if that has one.
    pub fn definition(&self) -> Option<&Arc<Definition>> {
        match &self.0.head.kind {
            Kind::Defined(definition) => Some(definition),
            _ => None,
        }
    }

    pub fn operands(&self) -> &[Term] {
        &self.0.operands
    }

    /// The operands, if this is the outermost connective.
    pub fn under(&self, connective: &str) -> Option<&[Term]> {
        if self.is_atom() || self.name() != connective {
            return None;
        }
        Some(self.operands())
    }

    /// The number of its symbols, with each definition counted as one.
    pub fn size(&self) -> usize {
        self.0.size
    }

    /// The term and all its subterms, from left to right. A shared part comes once for each use.
    pub fn subterms(&self) -> impl Iterator<Item = &Term> {
        let mut pending = vec![self];
        std::iter::from_fn(move || {
            let term = pending.pop()?;
            pending.extend(term.operands().iter().rev());
            Some(term)
        })
    }

    /// Works out a result for each subterm from the results for its operands, innermost first, and
    /// returns the one for the whole. It stops at the first error.
    pub fn try_fold<'a, T, E>(
        &'a self,
        mut combine: impl FnMut(&'a Term, Vec<T>) -> Result<T, E>,
    ) -> Result<T, E> {
        // Each term that encloses the current one waits with the results for its earlier operands.
        let mut enclosing: Vec<(&Term, Vec<T>)> = Vec::new();
        let mut current = self;
        let mut results = Vec::new();
        loop {
            if let Some(operand) = current.operands().get(results.len()) {
                enclosing.push((current, std::mem::take(&mut results)));
                current = operand;
                continue;
            }
            let result = combine(current, results)?;
            let Some(waiting) = enclosing.pop() else { return Ok(result) };
            (current, results) = waiting;
            results.push(result);
        }
    }

    /// Like [`Self::try_fold`], where nothing can fail.
    pub fn fold<'a, T>(&'a self, mut combine: impl FnMut(&'a Term, Vec<T>) -> T) -> T {
        let Ok(result) = self
            .try_fold(|term, operands| Ok::<T, std::convert::Infallible>(combine(term, operands)));
        result
    }

    /// Unfolds a use of a definition whose body is this term: each parameter becomes its operand.
    pub fn with_parameters(&self, operands: &[Term]) -> Term {
        self.fold(|part, its_operands| match part.head().kind {
            Kind::Parameter(index) => operands[index].clone(),
            _ => part.with_operands(its_operands),
        })
    }

    fn is_shared_with(&self, other: &Term) -> bool {
        Arc::ptr_eq(&self.0, &other.0)
    }
}

impl Parts {
    /// Moves out the terms that it holds, so that dropping it goes no deeper.
    fn release_into(&mut self, released: &mut Vec<Term>) {
        released.extend(std::mem::take(&mut self.operands));
        if let Kind::Defined(definition) = std::mem::replace(&mut self.head.kind, Kind::Connective)
            && let Some(unshared) = Arc::into_inner(definition)
        {
            released.push(unshared.body);
        }
    }
}

impl Drop for Parts {
    fn drop(&mut self) {
        if self.depth <= DEEPEST_DROPPED_BY_RECURSION {
            return;
        }
        let mut released = Vec::new();
        self.release_into(&mut released);
        while let Some(Term(parts)) = released.pop() {
            if let Some(mut unshared) = Arc::into_inner(parts) {
                unshared.release_into(&mut released);
            }
        }
    }
}

impl PartialEq for Term {
    fn eq(&self, other: &Self) -> bool {
        if self.is_shared_with(other) {
            return true;
        }
        let mut pending = Vec::new();
        let mut next = Some((self, other));
        while let Some((first, second)) = next {
            let look_alike = first.0.hash == second.0.hash
                && first.head() == second.head()
                && first.operands().len() == second.operands().len();
            if !look_alike {
                return false;
            }
            let pairs = first.operands().iter().zip(second.operands());
            pending.extend(pairs.filter(|(left, right)| !left.is_shared_with(right)));
            next = pending.pop();
        }
        true
    }
}

impl Eq for Term {}

impl Hash for Term {
    fn hash<H: Hasher>(&self, state: &mut H) {
        state.write_u64(self.0.hash);
    }
}

/// The calculi search in this order, so it decides which derivation is found. It recurses, and it
/// is meant for terms whose definitions are unfolded.
impl Ord for Term {
    fn cmp(&self, other: &Self) -> Ordering {
        if self.is_shared_with(other) {
            return Ordering::Equal;
        }
        // Small terms come first, atoms before the others, and then by name and by operands.
        let [first, second] = [self, other].map(|term| {
            let is_large = term.size() > LARGEST_IN_READING_ORDER;
            let size_and_hash = if is_large { Some((term.size(), term.0.hash)) } else { None };
            (size_and_hash, !term.is_atom(), term.name(), term.operands())
        });
        first.cmp(&second)
    }
}

impl PartialOrd for Term {
    fn partial_cmp(&self, other: &Self) -> Option<Ordering> {
        Some(self.cmp(other))
    }
}

#[cfg(test)]
mod tests {
    use super::*;

    const DEPTH: usize = 200_000;

    fn negations() -> Term {
        (0..DEPTH).fold(Term::atom("p"), |inner, _| Term::apply("¬", &[inner]))
    }

    #[test]
    fn a_deep_term_is_walked_compared_and_dropped_on_a_small_stack() {
        let term = negations();
        assert!(term == negations());
        assert!(term != Term::apply("¬", &[negations()]));
        assert_eq!(term.subterms().count(), DEPTH + 1);
        assert_eq!(term.fold(|_, below: Vec<usize>| below.iter().sum::<usize>() + 1), DEPTH + 1);
    }

    #[test]
    fn a_long_chain_of_definitions_is_dropped_on_a_small_stack() {
        let mut term = Term::atom("p");
        let mut first = None;
        for index in 0..DEPTH {
            let definition = Arc::new(Definition {
                index,
                name: "c".into(),
                form: Form::Alone,
                parameters: Vec::new(),
                body: term,
                line: String::new(),
            });
            first.get_or_insert_with(|| Arc::downgrade(&definition));
            term = Term::new(Head::defined(&definition), Vec::new());
        }
        let first = first.unwrap();
        assert!(first.upgrade().is_some());
        drop(term);
        assert!(first.upgrade().is_none());
    }
}
